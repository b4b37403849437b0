import { ChangeDetectionStrategy, Component, computed, inject, signal } from '@angular/core';
import { RouterLink } from '@angular/router';
import { isConflict, OUTBOX, type TrackedEdit } from '@longpole/client';
import { Icon } from '../ui/icon';
import { Notices } from '../ui/notices';
import { counted } from '../ui/text';
import { explanationOf, STATE_NAMES } from './edit-words';
import { OpenEditors } from './open-editors';
import { SavedWarnings } from './saved-warnings';

/** To send the same again cannot mend these. */
const LASTING_REFUSALS = ['InvalidEdit', 'BAD_USER_INPUT', 'UNAUTHENTICATED', 'NOT_FOUND'];

/** Shows every edit that is not plainly saved, unless its own editor does. It is there on every screen. */
@Component({
  selector: 'lp-edit-tray',
  imports: [Icon, RouterLink],
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './edit-tray.html',
  styleUrl: './edit-tray.css',
})
export class EditTray {
  protected readonly outbox = inject(OUTBOX);
  protected readonly warnings = inject(SavedWarnings);
  private readonly editors = inject(OpenEditors);
  private readonly notices = inject(Notices);

  protected readonly stateNames = STATE_NAMES;
  protected readonly explanationOf = explanationOf;
  protected readonly isOpen = signal(true);
  /** An edit that is merely on its way is listed only once it, or one ahead of it, is held up. */
  private readonly unsaved = computed(() => {
    const edits = this.outbox.edits();
    const heldUp = new Set(
      edits.filter(({ isQueued, reason }) => isQueued && reason).map(({ lane }) => lane),
    );
    return edits.filter((edit) => (!edit.isQueued || heldUp.has(edit.lane)) && !this.editors.show(edit));
  });
  protected readonly edits = computed(() => [...this.unsaved(), ...this.warnings.edits()]);
  protected readonly heading = computed(() => {
    const unsaved = this.unsaved();
    if (unsaved.length === 0) return 'Saved, with something to note';
    const isRefused = ({ state }: TrackedEdit): boolean => state === 'refused';
    const standing = unsaved.every(isRefused)
      ? 'not saved'
      : unsaved.every(({ isQueued }) => isQueued)
        ? 'waiting for the server'
        : 'to look at';
    return `${counted(unsaved.length, 'change')} ${standing}`;
  });

  protected retryLabel(edit: TrackedEdit): string | null {
    if (edit.state === 'saved' || !this.outbox.canRetry(edit) || LASTING_REFUSALS.includes(edit.code ?? ''))
      return null;
    if (isConflict(edit.code)) return edit.mayOverwrite ? 'Save mine anyway' : null;
    return 'Try again';
  }

  protected retry(edit: TrackedEdit): void {
    this.outbox.retry(edit.id, isConflict(edit.code));
  }

  /** What may have been saved cannot be called back, so the button does not promise that. */
  protected dismissLabel({ state, mayHaveArrived, isQueued }: TrackedEdit): string {
    if (state === 'saved') return 'OK';
    if (mayHaveArrived) return isQueued ? 'Stop asking' : 'Dismiss';
    return 'Discard';
  }

  protected dismiss(edit: TrackedEdit): void {
    if (edit.state === 'saved') this.warnings.dismiss(edit);
    else this.outbox.discard(edit.id);
  }

  /** A page without TLS has no clipboard, and the selection is then all that can be done. */
  protected copy(text: HTMLElement): void {
    getSelection()?.selectAllChildren(text);
    void navigator.clipboard?.writeText(text.innerText).then(() => this.notices.show('The text is copied.'));
  }
}
