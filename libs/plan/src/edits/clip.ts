import { byTable } from '../facts/facts';
import type { LinkFacts } from '../facts/link';
import type { TaskFacts, TaskId } from '../facts/task';
import { Plan } from '../plan';

/** Subtrees as a plan of their own, with what they were in the plan that they came from. */
export class Clip extends Plan {
  origin: Plan | null = null;
  /** The id that each row here has in the original. */
  readonly originalIds = byTable(() => new Map<number, number>());
  /** The links to tasks that were not copied, by the ids of the original. */
  readonly outerLinks: LinkFacts[] = [];
  /** The keys and codes of the original, which only one task of a project may have. */
  readonly labels = new Map<TaskId, Pick<TaskFacts, 'key' | 'code'>>();
}
