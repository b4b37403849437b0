import {
  type Duration,
  exactAmountText,
  formatDuration,
  formatLag,
  type Instant,
  type UnitLengths,
} from '@longpole/calendar';
import { spellingOf, valueText } from '@longpole/expression';
import { durationText, type LinkId, resourceText, storedFields, type TaskId } from '@longpole/plan';
import { type TaskField, Views } from '@longpole/view';
import type { ScheduledPlan } from '../reading/format';
import { customColumns } from '../writing/custom-values';
import type { Export, ListedRow } from '../writing/export';
import { numbersOf } from '../writing/numbering';

/** A percentage is 50 for a half. */
export type Cell = string | number | boolean | { date: Instant } | { percent: number } | null;

export interface TableColumn {
  header: string;
  /** In characters. */
  width: number;
  cell(row: ListedRow): Cell;
}

/** One that a list of links can name without doubt. */
const PLAIN_KEY = /^\w[\w.:-]*$/;

/** The ids that the tasks came with, if all have one. */
function labelsOf({ plan: { tasks, outline } }: ScheduledPlan): (task: TaskId) => string {
  const keys = Array.from(tasks.ids(), (task) => tasks.key.get(task) ?? '');
  if (keys.every((key) => PLAIN_KEY.test(key)) && new Set(keys).size === keys.length)
    return (task) => tasks.key.get(task) as string;
  const numbers = numbersOf(tasks, outline.layout.order);
  return (task) => String(numbers[task]);
}

/** In minutes, where its own unit would round it. */
function exactDuration({ plan, schedule }: ScheduledPlan, task: TaskId): string | null {
  const minutes = schedule.duration(task);
  const text = durationText(plan, task, minutes);
  if (
    minutes === null ||
    !text ||
    !/\.\d\d/.test(text) ||
    /\.[27]5/.test(text) ||
    plan.outline.isSummary(task)
  )
    return text;
  const duration: Duration = {
    minutes,
    unit: minutes % 15 ? 'MINUTES' : 'HOURS',
    elapsed: plan.tasks.elapsed.get(task),
    estimated: text.endsWith('?'),
  };
  return formatDuration(duration, plan.settings);
}

/** A field's value as a sheet holds it. A duration is written so that it loses no minute. */
function cellOf(field: TaskField, task: TaskId, lengths: UnitLengths): Cell {
  const value = field.get(task);
  if (value === null || typeof value === 'boolean') return value;
  if (typeof value !== 'number') return valueText(field.type, value, lengths);
  if (field.type === 'DURATION')
    return exactAmountText({ amount: value, unit: 'DAYS', elapsed: false }, lengths);
  return field.type === 'DATE' ? { date: value } : field.type === 'PERCENT' ? { percent: value } : value;
}

/** The built-in fields that are declared for sheets and in use, and then those that the export asks for. */
function furtherFields({ project: { plan, schedule }, choices }: Export): TaskField[] {
  const inUse = storedFields.filter(({ inSheets, column }) => inSheets && plan.tasks[column].inUse);
  const names = [...inUse.flatMap(({ declaration }) => declaration?.name ?? []), ...(choices.columns ?? [])];
  if (names.length === 0) return [];
  const catalogue = new Views(plan, schedule).fields.catalogue(choices.view?.baselineId);
  return [...new Set(names.map((name) => catalogue.require(name)))].filter(({ custom }) => !custom);
}

/**
 * The columns of a sheet that lists these rows, and reads back as them. Links to other tasks are left out.
 */
export function taskTable(job: Export, rows: readonly ListedRow[]): TableColumn[] {
  const { project } = job;
  const { plan, schedule } = project;
  const { tasks, links, linksInto, settings } = plan;
  const isListed = new Uint8Array(tasks.nextId);
  for (const { task } of rows) if (task) isListed[task] = 1;
  const labelOf = labelsOf(project);
  const column = (header: string, width: number, cell: (task: TaskId) => Cell): TableColumn => ({
    header,
    width,
    cell: ({ task }) => (task ? cell(task) : null),
  });
  const dated = (date: Instant | null): Cell => (date === null ? null : { date });
  const linkText = (link: LinkId): string => {
    const type = links.type.get(link);
    const lag = formatLag(links.lagOf(link), settings);
    return labelOf(links.predecessorId.get(link)) + (type === 'FS' && lag === '' ? '' : type) + lag;
  };
  const isKept = (link: LinkId): boolean =>
    links.active.get(link) && isListed[links.predecessorId.get(link)] === 1;
  const usual: TableColumn[] = [
    column('ID', 8, (task) => (/^[1-9]\d{0,8}$/.test(labelOf(task)) ? Number(labelOf(task)) : labelOf(task))),
    { header: 'Name', width: 52, cell: ({ label, task }) => label || (task ? '' : '(none)') },
    { header: 'Outline Level', width: 15, cell: ({ level }) => level },
    column('Duration', 11, (task) => exactDuration(project, task)),
    column('Start', 19, (task) => dated(schedule.start(task))),
    column('Predecessors', 18, (task) => linksInto.of(task).filter(isKept).map(linkText).join(',')),
    column('Finish', 19, (task) => dated(schedule.finish(task))),
    column('% Complete', 14, (task) => ({ percent: Math.round(schedule.percentComplete(task) * 100) / 100 })),
    ...(plan.assignments.count > 0
      ? [column('Resource Names', 28, (task) => resourceText(plan, task, true))]
      : []),
    ...(tasks.code.inUse ? [column('WBS', 14, (task) => tasks.code.get(task))] : []),
    ...(tasks.deadline.inUse ? [column('Deadline', 19, (task) => dated(tasks.deadline.get(task)))] : []),
    ...(tasks.notes.inUse ? [column('Notes', 40, (task) => tasks.notes.get(task))] : []),
  ];
  const isListedAs = (header: string): boolean =>
    usual.some((each) => spellingOf(each.header) === spellingOf(header));
  return [
    ...usual,
    ...furtherFields(job).flatMap((field) => {
      const { name, label } = field;
      // The usual column "WBS" holds the tasks' codes, so the outline's own numbers need another header
      // beside it.
      const header =
        name === 'wbs' && tasks.code.inUse
          ? 'Outline Number'
          : name === 'resource'
            ? 'Resource Names'
            : label;
      if (isListedAs(header)) return [];
      return column(header, Math.max(19, header.length + 4), (task) => cellOf(field, task, settings));
    }),
    ...customColumns(project).map(({ name, type, value, text }) =>
      column(name, Math.max(16, name.length + 4), (task) => {
        const own = value(task);
        if (typeof own === 'boolean' || own === null) return own;
        if (typeof own !== 'number' || type === 'DURATION') return text(task);
        return type === 'DATE' ? { date: own } : type === 'PERCENT' ? { percent: own } : own;
      }),
    ),
  ];
}
