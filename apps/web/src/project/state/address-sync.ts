import { Location } from '@angular/common';
import { computed, DestroyRef, effect, inject } from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import { NavigationStart, Router } from '@angular/router';
import { writeAddress } from '../../open-project/address';
import { LastView } from '../../open-project/last-view';
import { OpenProject } from '../../open-project/open-project';
import { writeDefinition } from '../../open-project/view-definition';
import { GANTT, ScreenAddresses } from '../../session/screen-addresses';
import { Viewer } from '../../session/viewer';
import { Browsing } from './browsing';

/** Browsers limit how often the address may be replaced, and scrolling would pass that limit. */
const INTERVAL_MS = 350;
const AFTER_PAINT_MS = 30;

/**
 * Keeps the URL equal to what is shown, without adding to the history, and remembers the view for the next
 * visit.
 */
export function keepAddressCurrent(): void {
  const browsing = inject(Browsing);
  const history = inject(Location);
  const screens = inject(ScreenAddresses);
  const user = inject(Viewer).id();
  const lastView = new LastView(inject(OpenProject).api.projectId);
  const query = computed(() => writeAddress(browsing.address()));
  const path = location.pathname;
  // Merely to follow someone's link leaves one's own view as it was.
  let remembered = writeDefinition(browsing.address());
  let written: string | undefined;
  let pause: ReturnType<typeof setTimeout> | undefined;

  const remember = (): void => {
    const definition = writeDefinition(browsing.address());
    if (definition !== remembered) lastView.remember((remembered = definition));
  };

  const write = (): void => {
    clearTimeout(pause);
    pause = undefined;
    // On the way to another page, the address changes before this one is destroyed.
    if (query() === written || location.pathname !== path) return;
    history.replaceState(history.path().split('?')[0], (written = query()), {
      ...(history.getState() as object),
      user,
    });
    remember();
    pause = setTimeout(write, INTERVAL_MS);
  };

  effect(() => {
    query();
    // Replacing it takes as long as drawing the rows, so they go first.
    if (!browsing.isLoading()) pause ??= setTimeout(write, AFTER_PAINT_MS);
  });
  // Back must find even what was chosen in the last moment before leaving.
  inject(Router)
    .events.pipe(takeUntilDestroyed())
    .subscribe((event) => event instanceof NavigationStart && write());
  addEventListener('pagehide', remember);
  inject(DestroyRef).onDestroy(() => {
    write();
    clearTimeout(pause);
    removeEventListener('pagehide', remember);
    remember();
    screens.remember(GANTT, query());
  });
}
