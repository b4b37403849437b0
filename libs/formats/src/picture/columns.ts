import { formatLag, type Instant } from '@longpole/calendar';
import { dateText } from '@longpole/chart';
import { durationText, predecessorText, resourceText, type TaskId } from '@longpole/plan';
import { Ledger } from '@longpole/resources';
import { type Group, Views } from '@longpole/view';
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

const day = (instant: Instant | null): string | null => (instant === null ? null : dateText(instant));

/** The columns beside the chart, by the names that views give to fields. The usual ones are cut to fit paper. */
export function gridColumns({ plan, schedule }: ScheduledPlan, names: readonly string[] = USUAL): GridColumn[] {
  const { tasks, outline, settings } = plan;
  const ledger = (): Ledger => Ledger.of(plan, schedule);
  const amount = (minutes: number | null, unit: 'DAYS' | 'HOURS' = 'DAYS'): string | null =>
    minutes === null ? null : formatLag({ amount: minutes, unit, elapsed: false }, settings).replace('+', '') || '0';
  // prettier-ignore
  const known: GridColumn[] = [
    { name: 'number', label: '#', width: 14 + 7 * String(tasks.count).length, alignsRight: true, ofTask: (task) => String(outline.number(task)) },
    { name: 'code', label: 'Code', width: 84, ofTask: (task) => tasks.code.get(task) },
    { name: 'wbs', label: 'WBS', width: 70, ofTask: (task) => outline.wbs(task) },
    { name: 'name', label: 'Name', width: 240, ofTask: (task) => tasks.name.get(task), ofGroup: ({ label }) => label || '(none)' },
    { name: 'duration', label: 'Duration', width: 66, alignsRight: true, ofTask: (task) => durationText(plan, task, schedule.duration(task)) },
    { name: 'start', label: 'Start', width: 90, ofTask: (task) => day(schedule.start(task)), ofGroup: ({ start }) => day(start) },
    { name: 'finish', label: 'Finish', width: 90, ofTask: (task) => day(schedule.finish(task)), ofGroup: ({ finish }) => day(finish) },
    { name: 'percentComplete', label: '% done', width: 58, alignsRight: true, ofTask: (task) => `${Math.round(schedule.percentComplete(task))}%` },
    { name: 'totalSlack', label: 'Total slack', width: 76, alignsRight: true, ofTask: (task) => amount(schedule.totalSlack(task)) },
    { name: 'deadline', label: 'Deadline', width: 90, ofTask: (task) => day(tasks.deadline.get(task)) },
    { name: 'predecessors', label: 'Predecessors', width: 100, ofTask: (task) => predecessorText(plan, task, 8) },
    { name: 'resource', label: 'Resources', width: 130, ofTask: (task) => resourceText(plan, task) },
    { name: 'work', label: 'Work', width: 66, alignsRight: true, ofTask: (task) => amount(ledger().work(task) || null, 'HOURS') },
    { name: 'cost', label: 'Cost', width: 90, alignsRight: true, ofTask: (task) => (ledger().cost(task) / 100).toLocaleString('en', { minimumFractionDigits: 2 }) },
  ];
  if (names.length > MOST_COLUMNS) throw new ExportError(`A chart may have at most ${MOST_COLUMNS} columns.`);
  const { fields } = new Views(plan, schedule);
  return names.map((name) => {
    const field = fields.catalogue().require(name);
    const read = fields.reader(name);
    const plain = { name: field.name, label: field.label, width: 100, ofTask: (task: TaskId) => read(task).text };
    return (!field.custom && known.find((column) => column.name === field.name)) || plain;
  });
}
