import { inject } from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import { OUTBOX } from '@longpole/client';

/**
 * Loads a page's list again whenever an edit settles, even one from an earlier page. Call it where `inject`
 * works.
 */
export function reloadAfterEdits(reload: () => void): void {
  inject(OUTBOX)
    .settled.pipe(takeUntilDestroyed())
    .subscribe(() => reload());
}
