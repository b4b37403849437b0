import {
  ChangeDetectionStrategy,
  Component,
  computed,
  DestroyRef,
  inject,
  input,
  linkedSignal,
  model,
} from '@angular/core';
import {
  blankCondition,
  choiceLabel,
  type Condition,
  type FilterField,
  isComplete,
  listText,
  type Operator,
  OPERATORS,
  valuesIn,
} from '../model/condition';

const TYPING_PAUSE_MS = 300;
const YES_OR_NO = [
  { value: 'true', label: 'Yes' },
  { value: 'false', label: 'No' },
];

/**
 * An operator and its values, with the controls that suit the field's type. The condition is null while it is
 * incomplete.
 */
@Component({
  selector: 'lp-condition-editor',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { '[class.compact]': 'compact()', '[class.active]': 'condition() !== null' },
  templateUrl: './condition-editor.html',
  styleUrl: './condition-editor.css',
})
export class ConditionEditor {
  readonly field = input.required<FilterField>();
  readonly condition = model<Condition | null>(null);
  /** Fits a grid cell: a symbol for the operator, and one value at most. */
  readonly compact = input(false);

  private typing?: ReturnType<typeof setTimeout>;

  /** The same condition, given anew, must not undo what has been typed since. */
  private readonly given = computed(this.condition, {
    equal: (a, b) => JSON.stringify(a) === JSON.stringify(b),
  });

  protected readonly draft = linkedSignal<Condition | null, Condition>({
    source: this.given,
    computation: (condition, previous) =>
      condition ?? (previous && !isComplete(previous.value) ? previous.value : blankCondition(this.field())),
  });
  protected readonly operator = computed(() => OPERATORS[this.draft().operator]);
  private readonly isText = computed(() => ['TEXT', 'LIST'].includes(this.field().type));
  protected readonly isDate = computed(() => this.field().type.startsWith('DATE'));
  protected readonly operators = computed(() =>
    this.field()
      .operators.map((value) => ({ value, ...OPERATORS[value] }))
      .filter(
        ({ takes }) =>
          !(this.compact() && takes === 2) && !(takes === 'many' && (this.isDate() || this.choices())),
      )
      .map(({ value, label, dateLabel }) => ({ value, label: (this.isDate() && dateLabel) || label })),
  );
  protected readonly choices = computed(() => {
    const { type, choices } = this.field();
    if (type === 'BOOLEAN') return YES_OR_NO;
    // Users' own choices, such as HVAC, are shown as they were written.
    const areConstants = choices.every((choice) => /^[A-Z]+(_[A-Z]+)+$/.test(choice));
    if (type !== 'CHOICE') return null;
    // A choice that has been deleted is still shown, so that it can be changed.
    const offered = new Set([...choices, ...(this.given()?.values ?? [])]);
    return [...offered].map((value) => ({ value, label: areConstants ? choiceLabel(value) : value }));
  });
  protected readonly placeholder = computed(() => {
    if (this.operator().takes === 'many') return 'a, b, c';
    if (this.compact()) return this.isText() ? 'Filter' : '';
    return this.field().type === 'DURATION' ? '5d' : '';
  });
  /** The text of each control. */
  protected readonly texts = computed(() => {
    const { takes = 1 } = this.operator();
    const { values } = this.draft();
    return takes === 'many'
      ? [listText(values, this.field())]
      : Array.from({ length: takes }, (_, place) => values[place] ?? '');
  });

  constructor() {
    inject(DestroyRef).onDestroy(() => clearTimeout(this.typing));
  }

  protected setOperator(operator: string): void {
    this.commit(operator as Operator, this.texts());
  }

  protected setText(place: number, text: string): void {
    this.commit(this.draft().operator, this.texts().with(place, text));
  }

  /**
   * What cannot be taken stays in its box, which says why. A date changes with every key, so it says so only
   * on Enter.
   */
  protected enter(place: number, box: HTMLInputElement): void {
    const values = this.operator().takes === 'many' ? valuesIn(box.value, this.field()) : [box.value];
    box.setCustomValidity(values.map((value) => this.field().mistakeIn?.(value)).find(Boolean) ?? '');
    if (box.validity.valid) this.setText(place, box.value);
    else if (!this.isDate()) box.reportValidity();
  }

  /** Any part of a text is worth filtering by. Half a date or duration is not, so those wait for Enter. */
  protected type(place: number, text: string): void {
    clearTimeout(this.typing);
    const isFreeText = this.isText() && this.operator().takes !== 'many';
    if (isFreeText) this.draft.update((draft) => ({ ...draft, values: [text] }));
    if (isFreeText || text === '') this.typing = setTimeout(() => this.setText(place, text), TYPING_PAUSE_MS);
  }

  private commit(operator: Operator, texts: string[]): void {
    clearTimeout(this.typing);
    const { takes = 1 } = OPERATORS[operator];
    const values = takes === 'many' ? valuesIn(texts.at(0) ?? '', this.field()) : texts.slice(0, takes);
    const draft = { operator, values };
    this.draft.set(draft);
    this.condition.set(isComplete(draft) ? draft : null);
  }
}
