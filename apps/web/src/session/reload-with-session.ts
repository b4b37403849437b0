import { inject } from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import { Viewer } from './viewer';

/**
 * Loads a list that depends on who may do what again, each time that the session is checked. Call it where
 * `inject` works.
 */
export function reloadWithSession(reload: () => void): void {
  inject(Viewer)
    .confirmed.pipe(takeUntilDestroyed())
    .subscribe(() => reload());
}
