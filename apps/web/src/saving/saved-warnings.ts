import { inject, Injectable, signal } from '@angular/core';
import { OUTBOX, type TrackedEdit } from '@longpole/client';

const SHOWN_FOR_MS = 20_000;
const MOST_SHOWN = 2;

/** The latest edits that were saved, but not quite as they were asked for. */
@Injectable({ providedIn: 'root' })
export class SavedWarnings {
  private readonly list = signal<readonly TrackedEdit[]>([]);

  readonly edits = this.list.asReadonly();

  constructor() {
    inject(OUTBOX).settled.subscribe(({ edit }) => {
      if (edit.state !== 'saved' || edit.reason === '') return;
      this.list.update((edits) => [...edits, edit].slice(-MOST_SHOWN));
      setTimeout(() => this.dismiss(edit), SHOWN_FOR_MS);
    });
  }

  dismiss({ id }: TrackedEdit): void {
    this.list.update((edits) => edits.filter((edit) => edit.id !== id));
  }
}
