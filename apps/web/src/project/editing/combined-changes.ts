import type { TaskChanges } from '@longpole/client';

type Revision = (others: TaskChanges) => TaskChanges;

// Some cells mean something else when they are set together with others, as a constraint and its date are.
const revisions = new WeakMap<TaskChanges, Revision>();
const replacements = new WeakMap<TaskChanges, Revision>();

/** Changes that `combined` adds to, once it knows the others. */
export function revisable(changes: TaskChanges, revise: Revision): TaskChanges {
  revisions.set(changes, revise);
  return changes;
}

/**
 * Changes that hold when they are made alone. Among others, `combined` takes what `instead` gives, last of
 * all.
 */
export function yielding(changes: TaskChanges, instead: Revision): TaskChanges {
  replacements.set(changes, instead);
  return changes;
}

/** The changes to several fields as one. */
export function combined(each: readonly (TaskChanges | undefined)[]): TaskChanges {
  const given = each.filter((changes) => changes !== undefined);
  const values = given.flatMap((changes) => changes.values ?? []);
  const all: TaskChanges = Object.assign(
    {},
    ...given.filter((changes) => !replacements.has(changes)),
    values.length > 0 && { values },
  );
  for (const later of [revisions, replacements]) {
    for (const changes of given) Object.assign(all, later.get(changes)?.(all));
  }
  return all;
}
