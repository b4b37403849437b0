import { formatInstant } from '@longpole/calendar';
import type { Change } from '../change';
import { TABLE_NAMES, type TableName } from '../facts/facts';
import { durationText } from '../notation/writing';
import type { Plan } from '../plan';
import { quoted, wordsFor } from '../plan-error';

/** The table that says most about a batch comes first. */
const TELLING_FIRST: TableName[] = [
  'baselines',
  'customFields',
  'taskTypes',
  'tasks',
  'links',
  'assignments',
  ...TABLE_NAMES,
];
/** Fields that change only along with others. */
const UNSPOKEN = new Set([
  'durationUnit',
  'estimated',
  'remainingDuration',
  'position',
  'lagUnit',
  'lagElapsed',
  'levellingDelayElapsed',
]);

const rowOf = (plan: Plan, { table, id, before, after }: Change): Record<string, unknown> =>
  after ? plan[table as TableName].row(id) : (before ?? {});

function nameOf(plan: Plan, change: Change): string {
  const row = rowOf(plan, change);
  const task = (field: string): string => quoted(plan.tasks.name.get(row[field] as number));
  if (change.table === 'links') return `the link from ${task('predecessorId')} to ${task('successorId')}`;
  if (change.table === 'assignments')
    return `${quoted(plan.resources.name.get(row['resourceId'] as number))} on ${task('taskId')}`;
  const { noun } = plan[change.table as TableName];
  if (!row['name']) return `a ${noun}`;
  return (change.table === 'tasks' ? '' : `the ${noun} `) + quoted(row['name'] as string);
}

function valueText(plan: Plan, { table, id }: Change, field: string, value: unknown): string | null {
  const type = plan[table as TableName].columns.get(field)?.type;
  if (type === 'object' || field.endsWith('Id') || field === 'notes') return null;
  if (value === null || value === '') return 'none';
  if (table === 'tasks' && field === 'duration') return durationText(plan, id, value as number);
  if (type === 'instant') return formatInstant(value as number).replace('T', ' ');
  if (type === 'choice')
    return String(value).length > 2 ? String(value).toLowerCase().replaceAll('_', ' ') : String(value);
  if (type === 'flag') return value ? 'yes' : 'no';
  return type === 'text' ? quoted(value as string) : String(Number((value as number).toFixed(2)));
}

function alteration(plan: Plan, changes: Change[], subject: string): string {
  const fields = new Set(changes.flatMap(({ after }) => Object.keys(after ?? {})));
  if (fields.has('parentId') || fields.has('position')) return `Moved ${subject}`;
  const spoken = [...fields].filter((field) => !UNSPOKEN.has(field));
  const change = changes.find(({ after }) => after && spoken[0] in after);
  if (!change) return `Changed ${subject}`;
  const text = `Changed the ${[...new Set(spoken.map(wordsFor))].slice(0, 3).join(', ')} of ${subject}`;
  if (spoken.length > 1 || change.table === 'settings' || changes.some(({ id }) => id !== change.id))
    return text;
  const [from, to] = [change.before, change.after].map((side) =>
    valueText(plan, change, spoken[0], side?.[spoken[0]]),
  );
  return from === null || to === null ? text : `${text} from ${from} to ${to}`;
}

function fillingOf(plan: Plan, changes: readonly Change[]): string {
  const [fields, tasks] = ['fieldId', 'taskId'].map((field) => [
    ...new Set(changes.map((change) => rowOf(plan, change)[field] as number)),
  ]);
  const named = fields
    .slice(0, 3)
    .map((field) => quoted(plan.customFields.name.get(field)))
    .join(', ');
  return `Changed ${named} of ${tasks.length === 1 ? quoted(plan.tasks.name.get(tasks[0])) : `${tasks.length.toLocaleString('en')} tasks`}`;
}

/** One line for the history, from changes that the plan has just taken. */
export function summarise(plan: Plan, changes: readonly Change[]): string {
  if (changes.length > 0 && changes.every(({ table }) => table === 'customValues'))
    return fillingOf(plan, changes);
  const isAddedOrRemoved = ({ before, after }: Change): boolean => !before || !after;
  for (const wanted of [isAddedOrRemoved, (): boolean => true]) {
    const table = TELLING_FIRST.find((name) =>
      changes.some((change) => change.table === name && wanted(change)),
    );
    if (!table) continue;
    if (table === 'customValues' && changes.some((change) => change.table !== table)) continue;
    const all = changes.filter((change) => change.table === table && wanted(change));
    const alike = all.filter(({ before, after }) => !before === !all[0].before && !after === !all[0].after);
    const count = new Set(alike.map(({ id }) => id)).size;
    const subject =
      count === 1 ? nameOf(plan, alike[0]) : `${count.toLocaleString('en')} ${plan[table].noun}s`;
    if (isAddedOrRemoved(alike[0])) return `${alike[0].after ? 'Added' : 'Removed'} ${subject}`;
    return alteration(plan, alike, subject);
  }
  return changes.length > 0 ? alteration(plan, [...changes], 'the project') : 'Changed nothing';
}
