import { computed, Directive, ElementRef, inject, input, signal } from '@angular/core';
import { type EditOrigin, type EditPlace, OUTBOX, RequestError, type TypedText } from '@longpole/client';
import { OpenEditors } from './open-editors';
import { type Control, typedIn } from './typed-text';

/** One stored value, and the way to change it. */
export interface LiveValue {
  place: EditPlace;
  /** Says whose value it is, as in `Notes of “Pour slab”`. */
  label: string;
  text: string;
  /** The revision that `text` is from. */
  revision: number;
  /** Rejects if the text makes no sense, or is refused. */
  save(text: string, batch: { baseRevision: number; origin: EditOrigin }): Promise<{ revision: number }>;
}

/**
 * Makes a control save when it is left. Others' changes show in it, except while it holds text of the user's
 * own. A list must mark the option that is `shown` as selected.
 */
@Directive({
  selector: 'input[lpLive], select[lpLive], textarea[lpLive]',
  exportAs: 'lpLive',
  host: {
    '[value]': 'shown()',
    '[attr.aria-invalid]': 'refused() !== undefined',
    '(input)': 'type()',
    '(change)': 'commit()',
    '(keydown.enter)': 'enter()',
    '(keydown.escape)': 'escape($event)',
  },
})
export class LiveControl {
  readonly value = input.required<LiveValue>({ alias: 'lpLive' });

  private readonly outbox = inject(OUTBOX);
  private readonly control: Control = inject(ElementRef).nativeElement;
  private readonly typing = signal<{ typed: TypedText; since: LiveValue } | null>(null);
  /** Saved text stands until a later revision arrives. */
  private readonly saved = signal<{ text: string; revision: number } | null>(null);

  readonly isTyping = computed(() => this.typing() !== null);
  /** The edit of this value that is in the outbox. */
  private readonly edit = computed(() => (this.typing() ? undefined : this.outbox.at(this.value().place)));
  protected readonly refused = computed(() => (this.edit()?.state === 'refused' ? this.edit() : undefined));
  readonly shown = computed(() => {
    const typed = this.typing()?.typed ?? this.edit()?.typed?.[0];
    if (typed) return typed.value ?? typed.text;
    const saved = this.saved();
    return saved && saved.revision > this.value().revision ? saved.text : this.value().text;
  });

  constructor() {
    inject(OpenEditors).add({
      shows: () => false,
      hasText: this.isTyping,
      close: (what) => (what === 'page' ? this.keep() : void this.commit()),
    });
  }

  /** Sends refused text again, over whatever the value has become. */
  resend(): void {
    this.type();
    void this.commit();
  }

  /** Shows the stored value again. */
  revert(): void {
    this.typing.set(null);
    const refused = this.refused();
    if (refused) this.outbox.discard(refused.id);
    this.control.value = this.shown();
  }

  protected type(): void {
    this.typing.set({ typed: typedIn(this.control), since: this.typing()?.since ?? this.value() });
  }

  protected async commit(): Promise<void> {
    const typing = this.typing();
    if (!typing) return;
    const { typed, since } = typing;
    const text = typed.value ?? typed.text;
    if (text === this.value().text && !this.outbox.at(since.place)?.isQueued) return this.revert();
    this.typing.set(null);
    const origin = originOf(since, typed);
    try {
      const { revision } = await since.save(text.trim(), { baseRevision: since.revision, origin });
      this.saved.set({ text, revision });
    } catch (cause) {
      const error = RequestError.from(cause);
      const isInOutbox = this.outbox.at(since.place)?.reason === error.message;
      if (!isInOutbox && error.code !== 'WITHDRAWN') this.outbox.keep(origin, error);
    }
  }

  protected enter(): void {
    if (this.refused() && this.control instanceof HTMLInputElement) this.resend();
  }

  /** The first Escape takes back the typing, and only the next leaves the panel or the dialog. */
  protected escape(event: Event): void {
    if (this.typing() ?? this.refused()) event.stopPropagation();
    this.revert();
  }

  private keep(): void {
    const typing = this.typing();
    this.typing.set(null);
    if (typing) this.outbox.keep(originOf(typing.since, typing.typed), RequestError.abandoned('page'));
  }
}

function originOf({ place, label }: LiveValue, typed: TypedText): EditOrigin {
  return { place, label, typed: [typed], mayOverwrite: true };
}
