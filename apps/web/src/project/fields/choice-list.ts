import {
  afterNextRender,
  ChangeDetectionStrategy,
  Component,
  type ElementRef,
  inject,
  Injector,
  model,
  viewChildren,
} from '@angular/core';
import { Icon } from '../../ui/icon';
import type { ChoiceDraft } from './field-draft';

/** A field's choices, in the order that they sort in. */
@Component({
  selector: 'lp-choice-list',
  imports: [Icon],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { role: 'group', 'aria-label': 'Choices' },
  template: `
    @for (choice of choices(); track $index) {
      <div>
        <input
          #icon
          class="icon"
          maxlength="16"
          list="choice-icons"
          placeholder="Icon"
          [attr.aria-label]="'Icon ' + ($index + 1)"
          [value]="choice.icon"
          (input)="change($index, { icon: icon.value })"
        />
        <input
          #name
          class="spacer"
          autocomplete="off"
          [attr.aria-label]="'Choice ' + ($index + 1)"
          [value]="choice.name"
          (input)="change($index, { name: name.value })"
          (keydown.enter)="$event.preventDefault(); add()"
        />
        <button type="button" class="button" title="Move up" [disabled]="$first" (click)="raise($index)">
          <lp-icon name="up" />
        </button>
        <button
          type="button"
          class="button"
          title="Remove"
          (click)="choices.set(choices().toSpliced($index, 1))"
        >
          <lp-icon name="close" />
        </button>
      </div>
    }
    <div>
      <button type="button" class="button outlined" (click)="add()">
        <lp-icon name="add" />Add a choice
      </button>
      @if (choices().length === 0) {
        <span class="muted">If you add none, the values in use become the choices.</span>
      }
    </div>
    <datalist id="choice-icons">
      @for (icon of icons; track icon) {
        <option [value]="icon"></option>
      }
    </datalist>
  `,
  styles: `
    :host {
      display: grid;
      gap: 4px;
    }
    div {
      display: flex;
      gap: 4px;
      align-items: center;
    }
    .icon {
      width: 68px;
    }
    .muted {
      margin-left: 6px;
      font-size: 12px;
    }
  `,
})
export class ChoiceList {
  readonly choices = model.required<readonly ChoiceDraft[]>();

  private readonly injector = inject(Injector);
  private readonly names = viewChildren<ElementRef<HTMLInputElement>>('name');
  protected readonly icons = ['🟢', '🟡', '🔴', '🔵', '✓', '✗', '★', '⚑', '▲', '▼', '⚠'];

  protected add(): void {
    this.choices.update((choices) => [...choices, { name: '', icon: '' }]);
    afterNextRender(() => this.names().at(-1)?.nativeElement.focus(), { injector: this.injector });
  }

  protected change(index: number, changes: Partial<ChoiceDraft>): void {
    this.choices.update((choices) => choices.with(index, { ...choices[index], ...changes }));
  }

  protected raise(index: number): void {
    this.choices.update((choices) => choices.toSpliced(index - 1, 2, choices[index], choices[index - 1]));
  }
}
