import { ChangeDetectionStrategy, Component, computed, input, model } from '@angular/core';
import type { Repeat } from '@longpole/client';

const WEEKDAYS = ['Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday', 'Sunday'];

const rule = (frequency: Repeat['frequency'], interval = 1, weekdays: number[] | null = null): Repeat => ({
  frequency,
  interval,
  weekdays,
  ordinal: null,
  dayOfMonth: null,
  month: null,
  days: null,
});

const USUAL_RULES: [label: string, rule: Repeat][] = [
  ...WEEKDAYS.map((name, weekday): [string, Repeat] => [`Every ${name}`, rule('WEEKLY', 1, [weekday])]),
  ['Monday to Friday', rule('WEEKLY', 1, [0, 1, 2, 3, 4])],
  ['Daily', rule('DAILY')],
  ['Weekly', rule('WEEKLY')],
  ['Every two weeks', rule('WEEKLY', 2)],
  ['Monthly', rule('MONTHLY')],
  ['Yearly', rule('YEARLY')],
];

const keyOf = (each: Repeat | null): string =>
  each
    ? String([
        each.frequency,
        each.interval,
        each.weekdays,
        each.ordinal,
        each.dayOfMonth,
        each.month,
        each.days,
      ])
    : '';

/** Offers the usual rules, and keeps any other that came from a file or the API. */
@Component({
  selector: 'lp-repeat-select',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <select #list aria-label="Repeat" (change)="rule.set(options()[list.selectedIndex].rule)">
      @for (option of options(); track option.label) {
        <option [selected]="option.isChosen">{{ option.label }}</option>
      }
    </select>
  `,
  styles: ':host { display: grid; }',
})
export class RepeatSelect {
  readonly rule = model.required<Repeat | null>();
  /** What having no rule is called. */
  readonly none = input.required<string>();

  protected readonly options = computed(() => {
    const all: [string, Repeat | null][] = [[this.none(), null], ...USUAL_RULES];
    const options = all.map(([label, each]) => ({
      label,
      rule: each,
      isChosen: keyOf(each) === keyOf(this.rule()),
    }));
    return options.some(({ isChosen }) => isChosen)
      ? options
      : [...options, { label: 'Its own rule', rule: this.rule(), isChosen: true }];
  });
}
