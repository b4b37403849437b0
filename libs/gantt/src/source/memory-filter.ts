import { parseInstant, startOfDay } from '@longpole/calendar';
import type { Condition, FieldType, Operator } from '../model/condition';

export type CellValue = string | number | boolean | null;
type Test = (value: string | number, wanted: (string | number)[]) => boolean;

const equal: Test = (value, wanted) => wanted.includes(value);
const begins: Test = (value, [wanted]) => String(value).startsWith(String(wanted));
const ends: Test = (value, [wanted]) => String(value).endsWith(String(wanted));
const contains: Test = (value, wanted) => wanted.some((each) => String(value).includes(String(each)));
const empty: Test = (value) => value === '';
const not =
  (test: Test): Test =>
  (value, wanted) =>
    !test(value, wanted);
const filled =
  (test: Test): Test =>
  (value, wanted) =>
    value !== '' && test(value, wanted);
const between = filled((value, [least, most]) => value >= least && value <= most);

const TESTS: Record<Operator, Test> = {
  EQUAL: equal,
  NOT_EQUAL: not(equal),
  LESS: filled((value, [wanted]) => value < wanted),
  AT_MOST: filled((value, [wanted]) => value <= wanted),
  GREATER: filled((value, [wanted]) => value > wanted),
  AT_LEAST: filled((value, [wanted]) => value >= wanted),
  BEGINS_WITH: begins,
  NOT_BEGINS_WITH: not(begins),
  ENDS_WITH: ends,
  NOT_ENDS_WITH: not(ends),
  CONTAINS: contains,
  NOT_CONTAINS: not(contains),
  ONE_OF: equal,
  BETWEEN: between,
  EMPTY: empty,
  NOT_EMPTY: not(empty),
  OVERLAPS: between,
  USES: contains,
};

/** Case is ignored, and dates are compared by the day. */
export function meets(value: CellValue, { operator, values }: Condition, type?: FieldType): boolean {
  if (typeof value !== 'number')
    return TESTS[operator](
      String(value ?? '').toLowerCase(),
      values.map((text) => text.toLowerCase()),
    );
  if (type !== 'DATE') return TESTS[operator](value, values.map(parseFloat));
  return TESTS[operator](
    startOfDay(value),
    values.map((text) => startOfDay(parseInstant(text) ?? NaN)),
  );
}

const COLLATOR = new Intl.Collator(undefined, { numeric: true });

/** Empty values go last in either direction. */
export function compareValues(a: CellValue, b: CellValue, descending: boolean): number {
  const [lacksA, lacksB] = [a, b].map((value) => value === null || value === '');
  if (lacksA || lacksB) return Number(lacksA) - Number(lacksB);
  const order =
    typeof a === 'number' && typeof b === 'number' ? a - b : COLLATOR.compare(String(a), String(b));
  return descending ? -order : order;
}
