import { ChangeDetectionStrategy, Component, computed, inject, input, viewChild } from '@angular/core';
import { isConflict, OUTBOX } from '@longpole/client';
import { explanationOf, STATE_NAMES } from '../saving/edit-words';
import { LiveControl, type LiveValue } from '../saving/live-control';
import { OpenEditors } from '../saving/open-editors';
import { OpenProject } from './open-project';

/** A live control of any kind, with the state of its edit beneath it. */
@Component({
  selector: 'lp-live-field',
  imports: [LiveControl],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @if (!isLocked() && choices(); as choices) {
      <select #list="lpLive" [lpLive]="value()" [attr.aria-label]="label()">
        @for (choice of choices; track $index) {
          <option [value]="choice" [selected]="choice === list.shown()">{{ choice }}</option>
        }
      </select>
    } @else if (multiline()) {
      <textarea rows="4" [lpLive]="value()" [readOnly]="isLocked()" [attr.aria-label]="label()"></textarea>
    } @else {
      <input
        autocomplete="off"
        [lpLive]="value()"
        [attr.aria-label]="label()"
        [placeholder]="isLocked() ? '' : placeholder()"
        [readOnly]="isLocked()"
      />
    }
    @let edit = unsaved();
    @if (edit?.isQueued) {
      @if (edit?.reason) {
        <p class="pending" role="status">{{ pendingText() }}</p>
      }
    } @else if (edit?.state === 'refused') {
      <p>
        <span class="alert" role="alert">{{ edit?.reason }}</span>
        @if (isConflict(edit?.code)) {
          <span class="muted theirs">It now reads: {{ value().text || '(empty)' }}</span>
        }
        @if (resendLabel(); as words) {
          <button type="button" class="link" (click)="control()?.resend()">{{ words }}</button>
        }
        <button type="button" class="link" (click)="control()?.revert()">Discard</button>
      </p>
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
      height: var(--height, 26px);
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
    }
    .alert,
    .theirs {
      display: block;
      max-height: 72px;
      overflow: auto;
      white-space: pre-wrap;
    }
    .link {
      margin-right: 12px;
    }
    p {
      margin: 2px 0 4px;
      font-size: 12px;
    }
  `,
})
export class LiveField {
  readonly label = input.required<string>();
  readonly value = input.required<LiveValue>();
  readonly readOnly = input(false);
  readonly placeholder = input('');
  readonly choices = input<readonly string[]>();
  readonly multiline = input(false);

  private readonly project = inject(OpenProject);
  private readonly outbox = inject(OUTBOX);

  protected readonly isConflict = isConflict;
  protected readonly control = viewChild(LiveControl);
  protected readonly unsaved = computed(() =>
    this.control()?.isTyping() ? undefined : this.outbox.at(this.value().place),
  );
  protected readonly isLocked = computed(() => this.readOnly() || !this.project.canEdit());
  protected readonly pendingText = computed(() => {
    const edit = this.unsaved();
    return edit && `${STATE_NAMES[edit.state]}. ${explanationOf(edit)}`;
  });
  protected readonly resendLabel = computed(() => {
    const code = this.unsaved()?.code;
    if (this.isLocked() || code === 'InvalidEdit') return null;
    return isConflict(code) ? 'Save mine anyway' : 'Save';
  });

  constructor() {
    inject(OpenEditors).add({
      shows: (edit) => edit.state === 'refused' && this.control() !== undefined && edit === this.unsaved(),
    });
  }
}
