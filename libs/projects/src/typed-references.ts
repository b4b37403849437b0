import {
  type Change,
  describeTask,
  emptyFacts,
  inverseOf,
  Plan,
  PlanError,
  quoted,
  type TaskId,
} from '@longpole/plan';

// Typed text names tasks by row number and resources by name, and both may have changed since it was typed.

const movesRows = ({ table, before, after }: Change): boolean =>
  table === 'tasks' && (!before || !after || 'position' in after || 'parentId' in after);

/** The tasks in the order that they had without some changes. Null if later changes rest on those. */
function orderWithout(plan: Plan, moves: readonly Change[]): Int32Array | null {
  const facts = emptyFacts();
  const { tasks } = facts;
  facts.calendars.add({ name: 'Standard' });
  for (const task of plan.tasks.ids()) {
    tasks.insert(task, { parentId: plan.tasks.parentId.get(task), position: plan.tasks.position.get(task) });
  }
  for (const { id, before, after } of inverseOf(moves)) {
    const spot = { parentId: after?.['parentId'] as number, position: after?.['position'] as string };
    if (!before && !tasks.has(id)) tasks.insert(id, spot);
    else if (tasks.has(id) && after) tasks.update(id, spot);
    else if (tasks.has(id)) tasks.remove(id);
  }
  try {
    return new Plan(facts).outline.layout.order;
  } catch (error) {
    if (error instanceof PlanError) return null;
    throw error;
  }
}

/**
 * Returns a function that refuses a row number if the changes have given it to another task. It is not put
 * right, as the rows on its author's screen may have been renumbered while they typed. `mayBeNew` allows a
 * number that no row had.
 */
export function rowNumberCheck(
  plan: Plan,
  changes: readonly Change[],
  mayBeNew = false,
): (number: number) => void {
  const moves = changes.filter(movesRows);
  let former: Int32Array | null | undefined;
  return (number) => {
    if (moves.length === 0) return;
    if (former === undefined) former = orderWithout(plan, moves);
    const meant: TaskId | undefined = former?.[number - 1];
    if (former && (meant === plan.outline.layout.order[number - 1] || (mayBeNew && !meant))) return;
    const fate = !meant
      ? `Row ${number} may be another task now`
      : plan.tasks.has(meant)
        ? `Row ${number} was ${describeTask(plan, meant)}, which is now row ${plan.outline.number(meant)}`
        : `The task in row ${number} has been deleted`;
    throw new PlanError(
      'CONFLICT',
      `The rows have been renumbered in the meantime. ${fate}. Check the numbers, and enter them again.`,
    );
  };
}

/** A list that its author began before a link or an assignment was removed would bring that back. */
export function checkListHolds(
  plan: Plan,
  task: TaskId,
  list: 'predecessors' | 'resources',
  removed: RemovedRows,
): void {
  if (!plan.tasks.has(task) || !removed[list].has(task)) return;
  throw new PlanError(
    'CONFLICT',
    `Someone has changed the ${list} of ${describeTask(plan, task)} in the meantime.`,
  );
}

/** The tasks that have lost a predecessor, and those that have lost a resource. */
export type RemovedRows = Record<'predecessors' | 'resources', ReadonlySet<unknown>>;

export function removedRows(changes: readonly Change[]): RemovedRows {
  const owners = (name: Change['table'], field: string): Set<unknown> =>
    new Set(
      changes.flatMap(({ table, before, after }) => (table === name && !after ? [before?.[field]] : [])),
    );
  return { predecessors: owners('links', 'successorId'), resources: owners('assignments', 'taskId') };
}

/** The names that resources have lost. Typed now, each would make a new resource. */
export function formerResourceNames({ resources }: Plan, changes: readonly Change[]): string[] {
  const names = changes.flatMap(({ table, before }) =>
    table === 'resources' && before?.['name'] ? [String(before['name'])] : [],
  );
  return [...new Set(names)].filter((name) => !resources.name.find(name));
}

export function checkResourceNames(text: string, formerNames: readonly string[]): void {
  const listed = `,${text
    .replace(/\s*\[[^\]]*\]/g, '')
    .replace(/\s*[,;]\s*/g, ',')
    .trim()},`.toLowerCase();
  const former = formerNames.find((name) =>
    listed.includes(`,${name.replace(/\s*[,;]\s*/g, ',').toLowerCase()},`),
  );
  if (former)
    throw new PlanError(
      'CONFLICT',
      `Someone has renamed or deleted the resource ${quoted(former)} in the meantime.`,
    );
}
