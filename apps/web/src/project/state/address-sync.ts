import { Location } from '@angular/common';
import { computed, DestroyRef, effect, inject } from '@angular/core';
import { rememberView } from '../views/last-view';
import { writeDefinition } from '../views/view-definition';
import { writeAddress } from './address';
import { Browsing } from './browsing';
import { OpenProject } from './open-project';

/** Browsers limit how often the address may be replaced, and scrolling would pass that limit. */
const INTERVAL_MS = 350;
const AFTER_PAINT_MS = 30;

/** Keeps the URL equal to what is shown, without adding to the history, and remembers the view for the next visit. */
export function keepAddressCurrent(): void {
  const [browsing, project, history] = [inject(Browsing), inject(OpenProject), inject(Location)];
  const query = computed(() => writeAddress(browsing.address()));
  // Merely to follow someone's link leaves one's own view as it was.
  let remembered = writeDefinition(browsing.address());
  let path: string | undefined;
  let written: string | undefined;
  let pause: ReturnType<typeof setTimeout> | undefined;

  const remember = (): void => {
    const definition = writeDefinition(browsing.address());
    if (definition !== remembered) rememberView(project.api.projectId, (remembered = definition));
  };

  const write = (): void => {
    pause = undefined;
    path ??= location.pathname;
    // On the way to another page, the address changes before this one is destroyed.
    if (query() === written || location.pathname !== path) return;
    history.replaceState(history.path().split('?')[0], (written = query()), history.getState());
    remember();
    pause = setTimeout(write, INTERVAL_MS);
  };

  effect(() => {
    query();
    // Replacing it takes as long as drawing the rows, so they go first.
    if (!browsing.isLoading()) pause ??= setTimeout(write, AFTER_PAINT_MS);
  });
  addEventListener('pagehide', remember);
  inject(DestroyRef).onDestroy(() => {
    clearTimeout(pause);
    removeEventListener('pagehide', remember);
    remember();
  });
}
