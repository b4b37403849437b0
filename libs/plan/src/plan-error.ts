import type { Facts } from './facts/facts';
import type { TaskId } from './facts/task';

export type PlanErrorKind = 'INVALID' | 'NOT_FOUND' | 'CYCLE' | 'CONFLICT';

/** Facts or an edit that cannot stand. The message is for a planner. */
export class PlanError extends Error {
  constructor(
    readonly kind: PlanErrorKind,
    message: string,
    /** The tasks concerned, so that a reader can name their rows. For a cycle, the loop in order, each once. */
    readonly taskIds: readonly TaskId[] = [],
    /** The stretch of a formula that is at fault. */
    readonly span?: { position: number; length: number },
  ) {
    super(message);
  }
}

const LONGEST_QUOTED_NAME = 80;

export function quoted(name: string): string {
  return `"${name.length > LONGEST_QUOTED_NAME ? `${name.slice(0, LONGEST_QUOTED_NAME)}…` : name}"`;
}

/** A task as messages call it: by name, with the id that its file gave it, as names repeat. */
export function describeTask({ tasks }: Pick<Facts, 'tasks'>, task: TaskId): string {
  const name = tasks.name.get(task);
  const label = tasks.code.get(task) ?? tasks.key.get(task);
  if (name === '') return `task ${label ?? task}`;
  return label === null ? quoted(name) : `${quoted(name)} (${label})`;
}

/** `constraintDate` as "constraint date". */
export function wordsFor(field: string): string {
  return field.replace(/Id$/, '').replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`);
}
