import { inject } from '@angular/core';
import { OUTBOX, RequestError } from '@longpole/client';
import { OpenEditors } from './open-editors';

/**
 * For a box in which a name is typed and then chosen from a list. If the box goes before the choice is made,
 * its text is kept with the unsaved edits. Call it where `inject` works. It returns the way to keep the text
 * sooner.
 */
export function keepUnchosenText(label: () => string, text: () => string): () => void {
  const outbox = inject(OUTBOX);
  const hasText = (): boolean => label() !== '' && text().trim() !== '';
  const keep = (): void => {
    if (!hasText()) return;
    const reason = new RequestError('Nothing was chosen from the list, so nothing was added.', 'ABANDONED');
    outbox.keep({ label: label(), typed: [{ label: 'Name', text: text() }] }, reason);
  };
  inject(OpenEditors).add({ shows: () => false, hasText, close: keep });
  return keep;
}
