import { type Aggregate, aggregatesFor, type Plan, type TaskId } from '@longpole/plan';
import type { Schedule } from '@longpole/schedule';
import type { Catalogue } from '../fields/catalogue';
import type { FieldValue } from '../fields/field-value';
import { checkLimit } from '../limits';
import { ViewError } from '../view-error';
import { type PeriodKind, Periods } from './periods';
import { Axis, type Heading, type Level, type Share } from './pivot-axis';
import { ownMeasureOf, Tally } from '../fields/tally';

type AxisSpec = readonly { field: string; period?: PeriodKind | null }[];

/** `PivotInput` and `Pivot` in the GraphQL schema describe these. */
export interface PivotSpec {
  rows?: AxisSpec | null;
  columns?: AxisSpec | null;
  measure?: string | null;
  aggregate?: Aggregate | null;
  firstWeekday?: number | null;
}

export interface Pivot {
  rowFields: string[];
  columnFields: string[];
  columns: { labels: string[]; total: FieldValue }[];
  rows: { labels: string[]; cells: (FieldValue | null)[]; total: FieldValue }[];
  total: FieldValue;
}

function levelsOf(axis: AxisSpec | null | undefined, firstWeekday: number, catalogue: Catalogue): Level[] {
  checkLimit('groupFields', axis?.length ?? 0);
  return (axis ?? []).map(({ field: name, period }) => {
    const field = catalogue.require(name);
    const isDated = field.type === 'DATE' || field.type === 'DATE_RANGE';
    if (period && !isDated)
      throw new ViewError('BAD_USER_INPUT', `${field.label} holds no dates to cut into periods.`);
    return { field, periods: isDated ? new Periods(period ?? 'DAY', ((firstWeekday % 7) + 7) % 7) : null };
  });
}

function tallyIn<Key>(tallies: Map<Key, Tally>, key: Key): Tally {
  let tally = tallies.get(key);
  if (!tally) tallies.set(key, (tally = new Tally()));
  return tally;
}

/**
 * Calls `use` for each period that a task's range touches, with the fraction of the range's working time that
 * lies there. A range with no working time falls whole in its first period.
 */
function spreadOver(
  { field, periods }: Level,
  task: TaskId,
  schedule: Schedule,
  use: (period: number | null, fraction: number) => void,
): void {
  const range = field.get(task) as readonly [number, number] | null;
  if (!range || !periods) return use(null, 1);
  const time = schedule.workingTimeOf(task);
  const whole = time.between(...range);
  if (whole === 0) return use(periods.startOf(range[0]), 1);
  for (let from = periods.startOf(range[0]), to; from < range[1]; from = to) {
    to = periods.startOf(from, 1);
    const part = time.between(Math.max(from, range[0]), Math.min(to, range[1]));
    if (part > 0) use(from, part / whole);
  }
}

export function pivotOf(
  spec: PivotSpec,
  tasks: Int32Array,
  plan: Plan,
  schedule: Schedule,
  catalogue: Catalogue,
): Pivot {
  const { outline, settings } = plan;
  const field = catalogue.require(spec.measure ?? 'number');
  const aggregate =
    spec.aggregate ?? field.aggregate ?? (spec.measure == null ? 'COUNT' : aggregatesFor(field.type)[0]);
  if (!aggregatesFor(field.type).includes(aggregate))
    throw new ViewError('BAD_USER_INPUT', `${field.label} has no ${aggregate.toLowerCase()}.`);
  const [rowLevels, columnLevels] = [spec.rows, spec.columns].map((axis) =>
    levelsOf(axis, spec.firstWeekday ?? 0, catalogue),
  );
  const spread = [...rowLevels, ...columnLevels].find((level) => level.field.type === 'DATE_RANGE');
  const rows = new Axis(rowLevels, 'pivotRows', settings, spread);
  const columns = new Axis(columnLevels, 'pivotColumns', settings, spread);
  const splitsByResource = [...rowLevels, ...columnLevels].some(
    (level) => level.field.name === 'resource' && !level.field.custom,
  );

  const cells = new Map<Heading, Map<Heading, Tally>>();
  const totals = new Map<Heading, Tally>();
  const total = new Tally();
  /**
   * Only a sum is divided among periods. For any other aggregate a task counts in each, but once in a total.
   */
  const counted = new Set<Heading>();
  const share: Share = { task: 0, resource: null, period: null };
  let amount = 0;
  const add = (period: number | null, fraction: number): void => {
    share.period = period;
    const row = rows.place(share);
    const column = columns.place(share);
    const part = aggregate === 'SUM' ? amount * fraction : amount;
    if (!cells.has(row)) cells.set(row, new Map());
    tallyIn(cells.get(row) as Map<Heading, Tally>, column).add(part);
    for (const heading of [row, column]) {
      if (!counted.has(heading)) tallyIn(totals, heading).add(part);
      if (spread && aggregate !== 'SUM') counted.add(heading);
    }
  };
  const take = (resource: string | null, own: number | null): void => {
    if (own === null) return;
    [share.resource, amount] = [resource, own];
    total.add(own);
    if (counted.size > 0) counted.clear();
    if (spread) spreadOver(spread, share.task, schedule, add);
    else add(null, 1);
  };
  const measure = ownMeasureOf(field, outline);
  for (const task of tasks) {
    share.task = task;
    if (splitsByResource && field.parts) for (const [resource, own] of field.parts(task)) take(resource, own);
    else take(null, measure(task));
  }

  const rowList = rows.list();
  const columnList = columns.list();
  checkLimit('pivotCells', rowList.length * columnList.length);
  const describe = (tally = new Tally()): FieldValue => tally.describe(aggregate, field, settings);
  const cellAt = (row: Heading, column: Heading): FieldValue | null =>
    cells.get(row)?.has(column) ? describe(cells.get(row)?.get(column)) : null;
  return {
    rowFields: rowLevels.map((level) => level.field.label),
    columnFields: columnLevels.map((level) => level.field.label),
    columns: columnList.map(({ heading, labels }) => ({ labels, total: describe(totals.get(heading)) })),
    rows: rowList.map(({ heading, labels }) => ({
      labels,
      cells: columnList.map((column) => cellAt(heading, column.heading)),
      total: describe(totals.get(heading)),
    })),
    total: describe(total),
  };
}
