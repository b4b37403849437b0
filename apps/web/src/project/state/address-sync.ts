import { Location } from '@angular/common';
import { computed, DestroyRef, effect, inject } from '@angular/core';
import { writeAddress } from './address';
import { Browsing } from './browsing';
import { Display } from './display';

/** Browsers limit how often the address may be replaced, and scrolling would pass that limit. */
const INTERVAL_MS = 350;
const AFTER_PAINT_MS = 30;

/** Keeps the URL equal to what is shown, without adding to the history. */
export function keepAddressCurrent(): void {
  const [browsing, display, history] = [inject(Browsing), inject(Display), inject(Location)];
  const query = computed(() => writeAddress({ ...browsing.view(), ...display.layout(), ...browsing.place() }));
  let path: string | undefined;
  let written: string | undefined;
  let pause: ReturnType<typeof setTimeout> | undefined;

  const write = (): void => {
    pause = undefined;
    path ??= location.pathname;
    // On the way to another page, the address changes before this one is destroyed.
    if (query() === written || location.pathname !== path) return;
    history.replaceState(history.path().split('?')[0], (written = query()), history.getState());
    pause = setTimeout(write, INTERVAL_MS);
  };

  effect(() => {
    query();
    // Replacing it takes as long as drawing the rows, so they go first.
    if (!browsing.isLoading()) pause ??= setTimeout(write, AFTER_PAINT_MS);
  });
  inject(DestroyRef).onDestroy(() => clearTimeout(pause));
}
