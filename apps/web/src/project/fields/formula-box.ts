import { ChangeDetectionStrategy, Component, computed, inject, model } from '@angular/core';
import { OpenProject } from '../../open-project/open-project';
import { spelledName } from '../../open-project/own-field';

// prettier-ignore
const FUNCTIONS = [
  'if(test, then, else)', 'coalesce(a, b)', 'min(a, b)', 'max(a, b)',
  'round(number, places)', 'floor(number)', 'ceiling(number)', 'abs(number)', 'days(duration)', 'hours(duration)',
  'year(date)', 'month(date)', 'day(date)', 'week(date)', 'weekday(date)', 'today()', 'statusDate()',
  'text(value)', 'upper(text)', 'lower(text)', 'trim(text)', 'length(text)', 'left(text, n)', 'right(text, n)', 'count(list)',
];

/** A formula, with lists of the fields and functions that can be put into it. */
@Component({
  selector: 'lp-formula-box',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <div>
      <label class="spacer" for="formula">Formula</label>
      <select #field aria-label="Insert a field" (change)="insert(field, box)">
        <option value="">Field…</option>
        @for (each of fields(); track each.id) {
          <option [value]="spelledName(each.name)">{{ each.label }}</option>
        }
      </select>
      <select #call aria-label="Insert a function" (change)="insert(call, box)">
        <option value="">Function…</option>
        @for (each of functions; track each) {
          <option [value]="each.split('(')[0] + '()'">{{ each }}</option>
        }
      </select>
    </div>
    <textarea
      #box
      id="formula"
      rows="3"
      spellcheck="false"
      [placeholder]="placeholder"
      [value]="formula()"
      (input)="formula.set(box.value)"
    ></textarea>
  `,
  styles: `
    :host {
      display: grid;
      gap: 4px;
    }
    div {
      display: flex;
      gap: 4px;
      align-items: end;
    }
    label {
      font-weight: 500;
    }
    select {
      width: 104px;
      height: 24px;
      padding: 0 4px;
      font-size: 12px;
    }
    textarea {
      padding: 6px 8px;
      border: 1px solid var(--border);
      border-radius: 6px;
      background: var(--lp-surface);
      color: inherit;
      font:
        12.5px / 1.5 ui-monospace,
        monospace;
      resize: vertical;
    }
  `,
})
export class FormulaBox {
  readonly formula = model.required<string>();

  private readonly project = inject(OpenProject);

  protected readonly functions = FUNCTIONS;
  protected readonly spelledName = spelledName;
  protected readonly placeholder = 'None, so values are typed. Or such as\nif(finish > deadline, "late", "")';
  protected readonly fields = computed(() =>
    this.project.fields().toSorted((a, b) => a.label.localeCompare(b.label)),
  );

  protected insert(list: HTMLSelectElement, box: HTMLTextAreaElement): void {
    box.setRangeText(list.value, box.selectionStart, box.selectionEnd, 'end');
    if (list.value.endsWith('()')) box.selectionEnd--;
    list.value = '';
    box.focus();
    this.formula.set(box.value);
  }
}
