import { formatLag, type Instant } from '@longpole/calendar';
import { dateText } from '@longpole/chart';
import { isQuantity } from '@longpole/expression';
import { durationText, predecessorText, resourceText, type TaskId } from '@longpole/plan';
import { Ledger } from '@longpole/resources';
import { type Group, type TaskField, Views } from '@longpole/view';
import type { ScheduledPlan } from '../reading/format';
import { ExportError } from '../writing/export-error';

export interface GridColumn {
  name: string;
  label: string;
  width: number;
  alignsRight?: boolean;
  ofTask(task: TaskId): string | null;
  ofGroup?(group: Group): string | null;
}

const USUAL = ['number', 'name', 'duration', 'start', 'finish'];
const MOST_COLUMNS = 20;
/** Print is smaller than the screen's text. */
const PRINTED_SCALE = 0.8;
const CHARACTER_WIDTH = 6.6;
const PADDING = 12;

const day = (instant: Instant | null): string | null => (instant === null ? null : dateText(instant));

/**
 * The columns beside the chart, by the names that views give to fields. The usual ones are cut to fit paper.
 */
export function gridColumns(
  { plan, schedule }: ScheduledPlan,
  names: readonly string[] = USUAL,
): GridColumn[] {
  const { tasks, outline, settings } = plan;
  const ledger = (): Ledger => Ledger.of(plan, schedule);
  const amount = (minutes: number | null, unit: 'DAYS' | 'HOURS' = 'DAYS'): string | null =>
    minutes === null
      ? null
      : formatLag({ amount: minutes, unit, elapsed: false }, settings).replace('+', '') || '0';
  // prettier-ignore
  const special: GridColumn[] = [
    { name: 'number', label: '#', width: 14 + 7 * String(tasks.count).length, alignsRight: true, ofTask: (task) => String(outline.number(task)) },
    { name: 'name', label: 'Name', width: 240, ofTask: (task) => tasks.name.get(task), ofGroup: ({ label }) => label || '(none)' },
    { name: 'duration', label: 'Duration', width: 66, alignsRight: true, ofTask: (task) => durationText(plan, task, schedule.duration(task)) },
    { name: 'start', label: 'Start', width: 90, ofTask: (task) => day(schedule.start(task)), ofGroup: ({ start }) => day(start) },
    { name: 'finish', label: 'Finish', width: 90, ofTask: (task) => day(schedule.finish(task)), ofGroup: ({ finish }) => day(finish) },
    { name: 'percentComplete', label: '% done', width: 58, alignsRight: true, ofTask: (task) => `${Math.round(schedule.percentComplete(task))}%` },
    { name: 'totalSlack', label: 'Total slack', width: 76, alignsRight: true, ofTask: (task) => amount(schedule.totalSlack(task)) },
    { name: 'predecessors', label: 'Predecessors', width: 100, ofTask: (task) => predecessorText(plan, task, 8) },
    { name: 'resource', label: 'Resources', width: 130, ofTask: (task) => resourceText(plan, task) },
    { name: 'work', label: 'Work', width: 66, alignsRight: true, ofTask: (task) => amount(ledger().work(task) || null, 'HOURS') },
  ];
  if (names.length > MOST_COLUMNS) throw new ExportError(`A chart may have at most ${MOST_COLUMNS} columns.`);
  const { fields } = new Views(plan, schedule);
  return names.map((name) => {
    const field = fields.catalogue().require(name);
    const read = fields.reader(name);
    const plain = {
      name: field.name,
      label: field.label,
      width: 100,
      ofTask: (task: TaskId) => read(task).text,
    };
    if (field.custom) return plain;
    return special.find((column) => column.name === field.name) ?? { ...plain, ...lookOf(field) };
  });
}

/** How a built-in field is printed, where its type asks for more than its text. */
function lookOf(field: TaskField): Partial<GridColumn> {
  if (field.type === 'DATE') return { width: 90, ofTask: (task) => day(field.get(task)) };
  if (field.type === 'NUMBER' && field.isMoney) {
    const ofTask = (task: TaskId): string | null =>
      field.get(task)?.toLocaleString('en', { minimumFractionDigits: 2 }) ?? null;
    return { width: 90, alignsRight: true, ofTask };
  }
  const width = field.declaration?.width;
  return {
    width: width ? width * PRINTED_SCALE : Math.max(100, PADDING + field.label.length * CHARACTER_WIDTH),
    alignsRight: isQuantity(field.type),
  };
}
