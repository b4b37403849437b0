import { formatInstant, type Instant, startOfDay, type UnitLengths } from '@longpole/calendar';
import { fold, valueText } from '@longpole/expression';
import type { TaskId } from '@longpole/plan';
import { centsOf, type Ledger } from '@longpole/resources';
import type { FieldValue } from '../fields/field-value';
import type { TaskField } from '../fields/task-field';
import { checkLimit } from '../limits';
import { type Ordering, sortTasks } from '../sorting/ordering';
import { HEADER, type Listing } from '../listing';

export interface Totals {
  count: number;
  start: Instant | null;
  finish: Instant | null;
  durationMinutes: number;
  percentComplete: number;
  workMinutes: number;
  cost: number;
}

export interface Group extends Totals {
  /** The total of any field. */
  totalOf(field: string): FieldValue;
  field: string;
  label: string;
}

export interface Header {
  /** Made of the values that lead to it, so it outlasts edits. */
  id: string;
  field: string;
  label: string;
}

export interface GroupedListing extends Listing {
  /** By position. */
  headers: Map<number, Header>;
}

/** Longer labels are cut, so that ids stay short enough for a URL. */
const LABEL_LENGTH = 250;

export function groupListing(
  tasks: Int32Array,
  groupBy: readonly Ordering[],
  sort: readonly Ordering[],
  unitLengths: UnitLengths,
): GroupedListing {
  const groupings = groupBy.map(({ field, descending }) => ({ field: byWholeDays(field), descending }));
  const { indexes: sorted, ranks } = sortTasks(tasks, [...groupings, ...sort]);

  /** The outermost grouping in which each task differs from the one before. */
  const firstChanges = new Uint8Array(sorted.length);
  let groupCount = 0;
  for (let at = 0; at < sorted.length; at++) {
    let depth = 0;
    while (at > 0 && depth < groupings.length && ranks[depth][sorted[at]] === ranks[depth][sorted[at - 1]])
      depth++;
    firstChanges[at] = depth;
    groupCount += groupings.length - depth;
  }
  checkLimit('groups', groupCount);

  const listing = {
    tasks: new Int32Array(tasks.length + groupCount),
    levels: new Uint16Array(tasks.length + groupCount),
    headers: new Map<number, Header>(),
  };
  const ids = ['group'];
  for (let at = 0, position = 0; at < sorted.length; at++) {
    const task = tasks[sorted[at]];
    for (let depth = firstChanges[at]; depth < groupBy.length; depth++) {
      const { field } = groupBy[depth];
      const label = labelOf(field, task, unitLengths).slice(0, LABEL_LENGTH);
      const value = field.type === 'DURATION' ? String(field.get(task)) : fold(label);
      ids[depth + 1] = `${ids[depth]}/${field.custom ?? field.name}=${value.replace(/[\\/]/g, '\\$&')}`;
      listing.headers.set(position, { id: ids[depth + 1], field: field.name, label });
      listing.tasks[position] = HEADER;
      listing.levels[position++] = depth + 1;
    }
    listing.tasks[position] = task;
    listing.levels[position++] = groupBy.length + 1;
  }
  return listing;
}

function dayOf(field: TaskField, task: TaskId): Instant | null {
  const instant = field.type === 'DATE_RANGE' ? field.get(task)?.[0] : (field.get(task) as Instant | null);
  return instant == null ? null : startOfDay(instant);
}

function byWholeDays(field: TaskField): TaskField {
  return field.type === 'DATE' || field.type === 'DATE_RANGE'
    ? { ...field, sortKey: (task) => dayOf(field, task) }
    : field;
}

export function labelOf(field: TaskField, task: TaskId, unitLengths: UnitLengths): string {
  const value = field.get(task);
  if (value === null) return '';
  if (field.type === 'DATE' || field.type === 'DATE_RANGE')
    return formatInstant(dayOf(field, task) as Instant).slice(0, 10);
  if (field.type !== 'CHOICE' || field.custom) return valueText(field.type, value, unitLengths);
  return String(value)
    .replaceAll('_', ' ')
    .replace(/(?<=.).+/, (rest) => rest.toLowerCase());
}

/** Of the tasks among these rows. A summary adds only the work and cost that are its own. */
export function totalsOf(rows: Int32Array, ledger: Ledger): Totals {
  const { schedule } = ledger;
  const { outline, assignmentsOfTask, tasks } = ledger.plan;
  let work = 0;
  let cents = 0;
  let count = 0;
  let durationMinutes = 0;
  let weightedPercent = 0;
  let plainPercent = 0;
  let start = Infinity;
  let finish = -Infinity;
  for (let at = 0; at < rows.length; at++) {
    const task = rows[at];
    if (task === HEADER) continue;
    if (outline.isSummary(task)) {
      for (const id of ledger.counts(task) ? assignmentsOfTask.of(task) : [])
        [work, cents] = [work + ledger.assignmentWork(id), cents + ledger.assignmentCost(id)];
      cents += ledger.counts(task) ? centsOf(tasks.fixedCost.get(task)) : 0;
      continue;
    }
    const duration = schedule.duration(task) ?? 0;
    const percent = schedule.percentComplete(task);
    count++;
    work += ledger.counts(task) ? ledger.work(task) : 0;
    cents += ledger.counts(task) ? ledger.cost(task) : 0;
    durationMinutes += duration;
    weightedPercent += duration * percent;
    plainPercent += percent;
    start = Math.min(start, schedule.start(task) ?? Infinity);
    finish = Math.max(finish, schedule.finish(task) ?? -Infinity);
  }
  return {
    count,
    start: Number.isFinite(start) ? start : null,
    finish: Number.isFinite(finish) ? finish : null,
    durationMinutes,
    percentComplete: durationMinutes > 0 ? weightedPercent / durationMinutes : plainPercent / (count || 1),
    workMinutes: Math.round(work),
    cost: cents / 100,
  };
}
