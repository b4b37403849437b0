export type FieldType =
  'TEXT' | 'NUMBER' | 'PERCENT' | 'DURATION' | 'DATE' | 'DATE_RANGE' | 'BOOLEAN' | 'CHOICE' | 'LIST';

export interface OperatorText {
  symbol: string;
  label: string;
  /** Its name when dates are compared. */
  dateLabel?: string;
  /** How many values it takes, if not one. */
  takes?: 0 | 2 | 'many';
}

const OPERATOR_TEXTS = {
  EQUAL: { symbol: '=', label: 'is', dateLabel: 'is on' },
  NOT_EQUAL: { symbol: '≠', label: 'is not', dateLabel: 'is not on' },
  LESS: { symbol: '<', label: 'is less than', dateLabel: 'is before' },
  AT_MOST: { symbol: '≤', label: 'is at most', dateLabel: 'is on or before' },
  GREATER: { symbol: '>', label: 'is more than', dateLabel: 'is after' },
  AT_LEAST: { symbol: '≥', label: 'is at least', dateLabel: 'is on or after' },
  BEGINS_WITH: { symbol: 'a…', label: 'begins with' },
  NOT_BEGINS_WITH: { symbol: '!a…', label: 'does not begin with' },
  ENDS_WITH: { symbol: '…z', label: 'ends with' },
  NOT_ENDS_WITH: { symbol: '!…z', label: 'does not end with' },
  CONTAINS: { symbol: '≈', label: 'contains' },
  NOT_CONTAINS: { symbol: '!≈', label: 'does not contain' },
  ONE_OF: { symbol: 'in', label: 'is one of', takes: 'many' },
  BETWEEN: { symbol: '↔', label: 'is between', takes: 2 },
  EMPTY: { symbol: 'Ø', label: 'is empty', takes: 0 },
  NOT_EMPTY: { symbol: '!Ø', label: 'is not empty', takes: 0 },
  OVERLAPS: { symbol: '↔', label: 'overlap', takes: 2 },
  USES: { symbol: 'in', label: 'include one of', takes: 'many' },
} satisfies Record<string, OperatorText>;

export type Operator = keyof typeof OPERATOR_TEXTS;
export const OPERATORS: Record<Operator, OperatorText> = OPERATOR_TEXTS;

export interface FilterField {
  label: string;
  type: FieldType;
  operators: readonly Operator[];
  choices: readonly string[];
  /** A comma that is the decimal sign does not part the values of a list. */
  decimalSign?: string;
  /** Why a value cannot be taken, if it cannot. */
  mistakeIn?(text: string): string | null;
}

export interface Condition {
  operator: Operator;
  /** As they were typed. */
  values: string[];
}

/** By the id of the column. */
export type ColumnFilters = Readonly<Partial<Record<string, Condition>>>;

export function withCondition(
  filters: ColumnFilters,
  columnId: string,
  condition: Condition | null,
): ColumnFilters {
  const { [columnId]: former, ...others } = filters;
  if (condition) return { ...others, [columnId]: condition };
  return former ? others : filters;
}

const USUAL_OPERATORS: Partial<Record<FieldType, Operator>> = {
  TEXT: 'CONTAINS',
  LIST: 'CONTAINS',
  PERCENT: 'AT_LEAST',
  DURATION: 'AT_LEAST',
  DATE: 'AT_LEAST',
};

export function blankCondition({ type, operators }: FilterField): Condition {
  const usual = USUAL_OPERATORS[type] ?? 'EQUAL';
  return { operator: operators.includes(usual) ? usual : operators[0], values: [] };
}

export function isComplete({ operator, values }: Condition): boolean {
  const { takes = 1 } = OPERATORS[operator];
  return values.filter((value) => value !== '').length >= (takes === 'many' ? 1 : takes);
}

/** `a, b, "Smith, John"` or `1,5; 2` */
export function valuesIn(text: string, { decimalSign }: FilterField): string[] {
  const value =
    decimalSign === ','
      ? /(?:[^,;]|,(?=\d))+/g
      : decimalSign
        ? /[^,;]+/g
        : /\s*"(?:[^"]|"")+"\s*(?=,|$)|[^,]+/g;
  const unquoted = (item: string): string =>
    /^".+"$/s.test(item) ? item.slice(1, -1).replaceAll('""', '"') : item;
  return (text.match(value) ?? []).map((item) => unquoted(item.trim())).filter(Boolean);
}

export function listText(values: readonly string[], { decimalSign }: FilterField): string {
  if (decimalSign === ',') return values.join('; ');
  return values.map((value) => (/,|^"/.test(value) ? `"${value.replaceAll('"', '""')}"` : value)).join(', ');
}

/** `START_NO_EARLIER_THAN` reads as `Start no earlier than`. */
export function choiceLabel(choice: string): string {
  return choice.charAt(0).toUpperCase() + choice.slice(1).toLowerCase().replaceAll('_', ' ');
}

/** For conditions that come from outside, such as from an address. */
export function isCondition(value: unknown): value is Condition {
  const { operator, values } = Object(value);
  return (
    Object.hasOwn(OPERATORS, operator) &&
    Array.isArray(values) &&
    values.every((text) => typeof text === 'string')
  );
}
