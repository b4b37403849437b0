import { ChangeDetectionStrategy, Component, computed, inject, input, signal } from '@angular/core';
import { reasonOf } from '../editing/editor';
import { OpenProject } from '../state/open-project';

/** Saves a text, given the revision at which the user began to type it. Rejects if it is refused. */
export type SaveText = (text: string, baseRevision: number) => Promise<{ revision: number }>;

/** A control that saves when it is left. Others' changes show in it, except while it holds text of the user's own. */
@Component({
  selector: 'lp-live-field',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { '(input)': 'type($event)', '(change)': 'commit()', '(keydown.escape)': 'escape($event)' },
  template: `
    @if (choices(); as choices) {
      <select [attr.aria-label]="label()" [disabled]="isLocked()">
        @for (choice of choices; track $index) {
          <option [value]="choice" [selected]="choice === shown()">{{ choice }}</option>
        }
      </select>
    } @else if (multiline()) {
      <textarea rows="4" [readOnly]="isLocked()" [attr.aria-label]="label()" [value]="shown()"></textarea>
    } @else {
      <input
        autocomplete="off"
        [attr.aria-label]="label()"
        [attr.aria-invalid]="refusal() !== ''"
        [placeholder]="isLocked() ? '' : placeholder()"
        [readOnly]="isLocked()"
        [value]="shown()"
      />
    }
    @if (refusal()) {
      <p class="alert" role="alert">{{ refusal() }}</p>
    }
  `,
  styles: `
    :host {
      display: block;
      min-width: 0;
    }
    input,
    select,
    textarea {
      display: block;
      width: 100%;
      border: 1px solid var(--lp-line);
    }
    input,
    select {
      height: 26px;
    }
    select {
      padding-left: 4px;
    }
    textarea {
      padding: 5px 8px;
      border-radius: 6px;
      background: none;
      color: inherit;
      font: inherit;
      resize: vertical;
    }
    input:read-only {
      border-color: transparent;
    }
    [aria-invalid='true'] {
      border-color: var(--lp-alert);
      outline-color: var(--lp-alert);
    }
    p {
      margin: 2px 0 4px;
      font-size: 12px;
    }
  `,
})
export class LiveField {
  readonly label = input.required<string>();
  /** Null if it cannot be edited, and `fallback` is shown. */
  readonly value = input.required<string | null>();
  readonly revision = input.required<number>();
  readonly save = input.required<SaveText>();
  readonly fallback = input('');
  readonly placeholder = input('');
  readonly choices = input<readonly string[]>();
  readonly multiline = input(false);

  private readonly project = inject(OpenProject);
  /** `until` is set once it is saved: the text then stands until a later revision arrives. */
  private readonly typed = signal<{ text: string; since: number; until?: number } | null>(null);

  protected readonly isLocked = computed(() => this.value() === null || !this.project.canEdit());
  protected readonly refusal = signal('');
  protected readonly shown = computed(() => {
    const typed = this.typed();
    return typed && this.revision() < (typed.until ?? Infinity) ? typed.text : (this.value() ?? this.fallback());
  });

  protected type({ target }: Event): void {
    const former = this.typed();
    const isGoingOn = former && former.until === undefined && !this.refusal();
    this.typed.set({ text: (target as HTMLInputElement).value, since: isGoingOn ? former.since : this.revision() });
    this.refusal.set('');
  }

  protected async commit(): Promise<void> {
    const typed = this.typed();
    if (!typed || typed.text === this.value()) return this.giveUp();
    try {
      const { revision } = await this.save()(typed.text.trim(), typed.since);
      this.typed.update((now) => (now === typed ? { ...typed, until: revision } : now));
    } catch (cause) {
      this.refusal.set(reasonOf(cause));
    }
  }

  /** The first Escape takes back the typing, and only the next leaves the panel. */
  protected escape(event: Event): void {
    const typed = this.typed();
    if (typed && typed.until === undefined) event.stopPropagation();
    this.giveUp();
  }

  private giveUp(): void {
    this.typed.set(null);
    this.refusal.set('');
  }
}
