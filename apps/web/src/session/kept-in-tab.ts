import { DestroyRef, inject, signal, type WritableSignal } from '@angular/core';
import { ProjectWatch } from './project-watch';
import { Viewer } from './viewer';

/**
 * A choice on one of a project's screens, which is as the user left it when they return in this tab.
 * Its value must be plain data. Call it where `inject` works.
 */
export function keptInTab<Value>(name: string, usual: Value): WritableSignal<Value> {
  const key = inject(Viewer).ownKey(`longpole.screen.${inject(ProjectWatch).projectId}.${name}`);
  const choice = signal(read(key, usual));
  const store = (): void => {
    try {
      if (choice() === usual) sessionStorage.removeItem(key);
      else sessionStorage.setItem(key, JSON.stringify(choice()));
    } catch {
      // The storage is full or turned off, so the screen will open as usual.
    }
  };
  addEventListener('pagehide', store);
  inject(DestroyRef).onDestroy(() => {
    removeEventListener('pagehide', store);
    store();
  });
  return choice;
}

function read<Value>(key: string, usual: Value): Value {
  try {
    return JSON.parse(sessionStorage.getItem(key) ?? 'null') ?? usual;
  } catch {
    return usual;
  }
}
