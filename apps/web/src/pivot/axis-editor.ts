import { ChangeDetectionStrategy, Component, computed, input, model } from '@angular/core';
import type { PivotField, PivotFieldInput } from '@longpole/client';
import { choiceLabel } from '@longpole/gantt';
import { Icon } from '../ui/icon';
import { PERIODS } from './pivot-choice';

const MOST_FIELDS = 4;

/** The fields that head the rows, or the columns. */
@Component({
  selector: 'lp-axis-editor',
  imports: [Icon],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { role: 'group', '[attr.aria-label]': 'label()' },
  template: `
    <h2>{{ label() }}</h2>
    @for (chosen of axis(); track chosen.field) {
      @let name = labelOf(chosen.field);
      <div class="chosen">
        <span class="clipped spacer">{{ name }}</span>
        @if (chosen.period) {
          <select
            #period
            [attr.aria-label]="'Period of ' + name"
            (change)="setPeriod(chosen, period.selectedIndex)"
          >
            @for (each of periods; track each) {
              <option [selected]="each === chosen.period">{{ choiceLabel(each) }}</option>
            }
          </select>
        }
        <button type="button" class="button small" [title]="'Remove ' + name" (click)="remove(chosen)">
          <lp-icon name="close" />
        </button>
      </div>
    }
    @if (hasRoom()) {
      <select #adding [attr.aria-label]="'Add to ' + label().toLowerCase()" (change)="add(adding)">
        <option value="">Add a field…</option>
        @for (field of others(); track field.id) {
          <option [value]="field.id">{{ field.label }}</option>
        }
      </select>
    }
  `,
  styles: `
    :host {
      display: grid;
      grid-template-columns: 100%;
      gap: 6px;
    }
    h2 {
      color: var(--lp-muted);
      font-size: 12px;
    }
    .chosen {
      display: flex;
      gap: 4px;
      align-items: center;
      min-height: 34px;
      padding: 0 4px 0 10px;
      border-radius: 6px;
      background: var(--accent-wash);
      font-weight: 500;
    }
    .chosen select {
      height: 26px;
    }
  `,
})
export class AxisEditor {
  readonly label = input.required<string>();
  readonly fields = input.required<readonly PivotField[]>();
  readonly axis = model.required<PivotFieldInput[]>();

  protected readonly periods = PERIODS;
  protected readonly choiceLabel = choiceLabel;
  protected readonly hasRoom = computed(() => this.axis().length < MOST_FIELDS);
  protected readonly others = computed(() =>
    this.fields().filter(({ id }) => !this.axis().some(({ field }) => field === id)),
  );

  protected labelOf(field: string): string {
    return this.fields().find(({ id }) => id === field)?.label ?? field;
  }

  protected add(box: HTMLSelectElement): void {
    const field = box.value;
    const isDated = this.fields()
      .find(({ id }) => id === field)
      ?.type.startsWith('DATE');
    box.value = '';
    this.axis.update((axis) => [...axis, { field, period: isDated ? 'MONTH' : undefined }]);
  }

  protected remove(chosen: PivotFieldInput): void {
    this.axis.update((axis) => axis.filter((other) => other !== chosen));
  }

  protected setPeriod(chosen: PivotFieldInput, index: number): void {
    this.axis.update((axis) =>
      axis.map((other) => (other === chosen ? { ...other, period: PERIODS[index] } : other)),
    );
  }
}
