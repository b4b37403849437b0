import { DialogRef } from '@angular/cdk/dialog';
import { computed, inject, signal } from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import {
  type EditOrigin,
  isSamePlace,
  OUTBOX,
  randomId,
  RequestError,
  type TypedText,
} from '@longpole/client';
import { explanationOf } from './edit-words';
import { OpenEditors } from './open-editors';
import { type Control, typedIn } from './typed-text';

/**
 * What a form does. It passes `origin` on to the outbox with its edit. It resolves to false if it has a
 * question first.
 */
export type FormAction = (origin: EditOrigin) => Promise<unknown>;

export interface SubmissionOptions {
  /** After a conflict, to submit again replaces what the other person saved. */
  mayOverwrite?: boolean;
  /** After a conflict, this brings the other person's changes into the form, beside the user's. */
  catchUp?: () => Promise<void>;
  /** For a form that has changes which are not typed, such as a row removed. */
  isChanged?: () => boolean;
}

const UNSAVED_WARNING = 'These changes are not saved yet. Cancel, or Esc once more, drops them.';
const CAUGHT_UP_HINT = 'The form now holds their changes with yours on top. Check it, and save again.';
const OVERWRITE_HINT = 'Send this again to replace their change with yours.';

/**
 * A form's way to the outbox. It sends once however often it is pressed, says what state the edit is in, and
 * hands what was typed to the outbox if the form goes unsaved. `lp-form-status` shows it. Construct it where
 * `inject` works.
 */
export class Submission {
  private readonly outbox = inject(OUTBOX);
  private readonly dialog = inject(DialogRef, { optional: true });
  private readonly place = ['form', randomId()];
  private readonly typed = new Map<Control, TypedText>();
  private readonly running = signal(false);
  private readonly failure = signal<RequestError | null>(null);
  private readonly hasCaughtUp = signal(false);
  private readonly hasWarned = signal(false);
  /** The outbox has the text as it now stands, or the user has dropped it. */
  private isHandedOver = false;

  readonly isBusy = this.running.asReadonly();
  readonly error = this.failure.asReadonly();
  readonly edit = computed(() => this.outbox.at(this.place));
  readonly message = computed(() => {
    const edit = this.edit();
    if (this.hasWarned()) return UNSAVED_WARNING;
    if (edit && edit.state !== 'refused') return explanationOf(edit);
    // A mistake at a place in a formula is for the form to point at.
    const reason = this.error()?.mistake ? '' : (this.error()?.message ?? '');
    if (this.hasCaughtUp()) return `${reason} ${CAUGHT_UP_HINT}`;
    return this.overwrites() ? `${reason} ${OVERWRITE_HINT}` : reason;
  });

  /** The label names the form's edit once the form has gone. */
  constructor(
    private readonly label: () => string,
    private readonly options: SubmissionOptions = {},
  ) {
    inject(OpenEditors).add({
      shows: ({ place }) => isSamePlace(place, this.place),
      hasText: () => this.hasUnsentChanges(),
      close: (what) =>
        this.outbox.keep(
          this.origin(),
          this.error() ?? RequestError.abandoned(what === 'page' ? what : 'form'),
        ),
    });
    if (this.dialog) this.guard(this.dialog);
  }

  /** False if it failed or has a question, or if an earlier press is still under way. */
  async run(action: FormAction): Promise<boolean> {
    if (this.isBusy()) return false;
    const origin = { ...this.origin(), overwrites: this.overwrites() };
    this.running.set(true);
    this.failure.set(null);
    this.hasCaughtUp.set(false);
    this.hasWarned.set(false);
    try {
      if ((await action(origin)) === false) return false;
      this.typed.clear();
      this.isHandedOver = true;
      this.dropRefusal();
      return true;
    } catch (cause) {
      const error = RequestError.from(cause);
      // If the other person's changes cannot be loaded, the next press meets the conflict again.
      if (error.isConflict)
        await this.options.catchUp?.().then(
          () => this.hasCaughtUp.set(true),
          () => undefined,
        );
      this.failure.set(error);
      this.isHandedOver = this.edit()?.reason === error.message;
      return false;
    } finally {
      this.running.set(false);
    }
  }

  /** As `run`, and then closes the dialog. */
  async finish(action: FormAction): Promise<void> {
    if (await this.run(action)) this.dialog?.close();
  }

  /**
   * For a form on a page. The action gets the named controls' values, which are cleared once it has
   * succeeded.
   */
  async submit(
    event: Event,
    action: (values: Record<string, string>, origin: EditOrigin) => Promise<unknown>,
  ): Promise<void> {
    event.preventDefault();
    const form = event.target as HTMLFormElement;
    const values: Record<string, string> = {};
    new FormData(form).forEach((value, name) => (values[name] = String(value)));
    if (await this.run((origin) => action(values, origin))) form.reset();
  }

  /** Drops what was typed, and closes the dialog. An edit that is on its way goes on. */
  cancel(): void {
    this.typed.clear();
    this.isHandedOver = true;
    this.failure.set(null);
    this.dropRefusal();
    this.dialog?.close();
  }

  /** Notes what the user has put in a control. */
  record(control: Control): void {
    this.typed.set(control, typedIn(control));
    this.isHandedOver = false;
    this.hasWarned.set(false);
  }

  private hasUnsentChanges(): boolean {
    return !this.isHandedOver && !this.edit()?.isQueued && this.isChanged();
  }

  private isChanged(): boolean {
    return this.options.isChanged?.() ?? this.typed.size > 0;
  }

  private overwrites(): boolean {
    return Boolean(this.options.mayOverwrite && this.error()?.isConflict);
  }

  private origin(): EditOrigin {
    const typed = [...this.typed.values()];
    return { label: this.label(), place: this.place, typed, mayOverwrite: this.options.mayOverwrite };
  }

  private dropRefusal(): void {
    const edit = this.edit();
    if (edit?.state === 'refused') this.outbox.discard(edit.id);
  }

  /** A stray click or key must not cost a form's changes. */
  private guard(dialog: DialogRef): void {
    const leave = (isDeliberate: boolean): void => {
      if (this.isBusy()) dialog.close();
      else if (!this.isChanged() || (isDeliberate && this.hasWarned())) this.cancel();
      else this.hasWarned.set(true);
    };
    dialog.disableClose = true;
    dialog.backdropClick.pipe(takeUntilDestroyed()).subscribe(() => leave(false));
    dialog.keydownEvents.pipe(takeUntilDestroyed()).subscribe(({ key, repeat }) => {
      if (key === 'Escape' && !repeat) leave(true);
    });
  }
}
