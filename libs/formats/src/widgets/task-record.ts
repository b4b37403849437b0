import { type DurationUnit } from '@longpole/calendar';
import type { TaskFacts } from '@longpole/plan';
import type { Item } from './item';

// The names that widgets, and the apps built on them, give to a task's fields.
export const ID = ['id', 'taskid', 'uid', 'key'];
export const NAME = ['text', 'name', 'taskname', 'task', 'title', 'label', 'subject'];
export const START = ['startdate', 'start', 'begin', 'begindate', 'starttime'];
export const FINISH = ['enddate', 'end', 'finish', 'finishdate', 'endtime'];
export const CHILDREN = ['children', 'subtasks', 'data', 'tasks', 'items', 'child'];
const PARENT = ['parent', 'parentid', 'parenttaskid', 'pid'];
const PROGRESS = ['progress', 'percentdone', 'percentcomplete', 'complete'];
const OPEN = ['open', 'expanded', 'expand', 'expandstate', 'isexpand', 'isexpanded'];

/** A stretch of time as a widget gives it: any two of the three. */
export interface Span {
  start: string | null;
  finish: string | null;
  /** With its unit, as in `3d`. */
  duration: string | null;
}

export interface TaskRecord extends Span {
  place: string;
  key: string | null;
  parentKey: string | null;
  progress: number | null;
  segments: (Span & { label: string | null })[];
  baselines: Span[];
  facts: Partial<TaskFacts>;
}

const UNITS: [RegExp, DurationUnit][] = [
  [/^(M|[Mm]o.*)$/, 'MONTHS'],
  [/^m/i, 'MINUTES'],
  [/^h/i, 'HOURS'],
  [/^w/i, 'WEEKS'],
];
const SUFFIXES: Record<DurationUnit, string> = {
  MINUTES: 'm',
  HOURS: 'h',
  DAYS: 'd',
  WEEKS: 'w',
  MONTHS: 'mo',
};

/** A number and the name of its unit, in Project's notation. */
export function amountText(amount: string | null, unit: string | null): string | null {
  if (amount === null || !/[\d.]$/.test(amount)) return amount;
  return amount + SUFFIXES[UNITS.find(([pattern]) => pattern.test(unit ?? ''))?.[1] ?? 'DAYS'];
}

export function spanOf(item: Item, unit: string | null = null): Span {
  const duration = amountText(item.text('duration'), item.text('durationunit', 'unit') ?? unit);
  return { start: item.date(...START), finish: item.date(...FINISH), duration };
}

/** Null unless it is `#rgb` or `#rrggbb`. */
export function colourOf(text: string | null): string | null {
  const digits = /^#([\da-f]{3}|[\da-f]{6})$/i.exec(text ?? '')?.[1].toLowerCase();
  return digits ? `#${digits.length === 3 ? digits.replace(/./g, '$&$&') : digits}` : null;
}

/** What all the widgets' tasks have in common. */
export function taskRecordOf(item: Item, unit: string | null = null): TaskRecord {
  const span = spanOf(item, unit);
  const isMilestone = item.flag('milestone', 'ismilestone', 'meeting') ?? false;
  const open = item.flag(...OPEN);
  const baseline = {
    start: item.date('baselinestartdate', 'basestart', 'plannedstart'),
    finish: item.date('baselineenddate', 'baseend', 'plannedend'),
    duration: amountText(item.text('baseduration'), unit),
  };
  return {
    ...span,
    ...(isMilestone && { duration: '0d', finish: null, start: span.start ?? span.finish }),
    place: item.place,
    key: item.text(...ID),
    parentKey: item.text(...PARENT),
    progress: item.number(...PROGRESS),
    segments: item
      .list('segments')
      .map((segment) => ({ ...spanOf(segment, unit), label: segment.text(...NAME) })),
    baselines: baseline.start ? [baseline] : item.list('baselines').map((saved) => spanOf(saved, unit)),
    facts: {
      name: item.text(...NAME) ?? '',
      notes: item.text('notes', 'note', 'details', 'info'),
      colour: colourOf(item.text('color', 'eventcolor')),
      rollUp: item.flag('rollup') ?? false,
      savedOpen: open === null ? null : open ? 'OPEN' : 'CLOSED',
    },
  };
}

/** DHTMLX and SVAR mark a milestone by its type. */
export function typedRecordOf(item: Item): TaskRecord {
  const record = taskRecordOf(item);
  if (item.flag('unscheduled')) return { ...record, start: null, finish: null, duration: null };
  return item.text('type') === 'milestone'
    ? { ...record, duration: '0d', finish: null, start: record.start ?? record.finish }
    : record;
}
