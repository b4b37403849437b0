import { formatDuration, formatLag, type Minutes } from '@longpole/calendar';
import type { ResourceKind } from '../facts/resource';
import type { TaskId } from '../facts/task';
import type { Plan } from '../plan';
import { listedName } from './reading';

/**
 * So many minutes in the unit that the task's duration was typed in. What a summary rolls up is working time.
 */
export function durationText(
  { tasks, outline, settings }: Plan,
  task: TaskId,
  minutes: Minutes | null,
): string | null {
  if (minutes === null) return null;
  const isOwn = !outline.isSummary(task) || tasks.manual.get(task);
  const elapsed = isOwn && tasks.elapsed.get(task);
  const estimated = isOwn && tasks.estimated.get(task);
  return formatDuration({ minutes, unit: tasks.durationUnit.get(task), elapsed, estimated }, settings);
}

/** A task's first `limit` predecessors by outline number, as Project writes them: `12FS+2d, 14`. */
export function predecessorText(
  { links, linksInto, outline, settings }: Plan,
  task: TaskId,
  limit = Infinity,
): string {
  const texts = linksInto.of(task, 0, limit).map((link) => {
    const type = links.type.get(link);
    const lag = formatLag(links.lagOf(link), settings);
    return `${outline.number(links.predecessorId.get(link))}${type === 'FS' && lag === '' ? '' : type}${lag}`;
  });
  return texts.join(', ') + (linksInto.count(task) > limit ? ', …' : '');
}

/** The units that `resourceText` is read back as. */
export function shownUnits(kind: ResourceKind, units: number): number {
  return kind === 'COST' ? 1 : kind === 'WORK' ? Number(units.toFixed(4)) : Number(units.toFixed(2));
}

/**
 * A task's assignments as Project writes them: `Crane[50%], Riggers`. In a file, a name with a comma needs
 * `quoteNames`.
 */
export function resourceText(
  { assignments, assignmentsOfTask, resources }: Plan,
  task: TaskId,
  quoteNames = false,
): string {
  const texts = assignmentsOfTask.of(task).map((assignment) => {
    const resource = assignments.resourceId.get(assignment);
    const units = assignments.units.get(assignment);
    const kind = resources.kind.get(resource);
    const amount =
      kind === 'WORK' ? `${Number((shownUnits(kind, units) * 100).toFixed(2))}%` : shownUnits(kind, units);
    const name = resources.name.get(resource);
    return (quoteNames ? listedName(name) : name) + (units === 1 || kind === 'COST' ? '' : `[${amount}]`);
  });
  return texts.join(', ');
}
