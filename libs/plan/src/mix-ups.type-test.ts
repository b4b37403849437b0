// Nothing runs this file. The type check fails if the compiler accepts a line that is marked as an error.
import type { Column } from './columns/column';
import type { RowOf } from './columns/table';
import type { Batch } from './edits/batch';
import type { IdIn, TableName } from './facts/facts';
import type { LinkId } from './facts/link';
import type { TaskId } from './facts/task';
import type { Plan } from './plan';

declare const plan: Plan;
declare const batch: Batch;
declare const task: TaskId;
declare const link: LinkId;
declare const plain: number;

// A plain number passes for any id, and any id for a plain number.
plan.tasks.name.get(plain);
plan.links.add({ predecessorId: 1, successorId: plain });
plan.linksInto.of(task) satisfies number[];
plan.tasks.ids() satisfies Int32Array;

// @ts-expect-error A column takes the ids of its own table.
plan.tasks.name.get(link);
// @ts-expect-error So does a table.
plan.tasks.has(link);
// @ts-expect-error A reference gives an id of the table that it refers to.
plan.resources.name.get(plan.assignments.taskId.get(plain));
// @ts-expect-error It takes one too.
plan.links.add({ predecessorId: link, successorId: task });
// @ts-expect-error A new row's id has its table's kind.
plan.outline.parent(plan.links.add({}));
// @ts-expect-error So have the ids that a table lists.
for (const each of plan.links.ids()) plan.outline.parent(each);
// @ts-expect-error The outline lists tasks.
plan.links.lagOf(plan.outline.layout.order[0]);
// @ts-expect-error A task owns a list of links.
plan.linksInto.first(link);
// @ts-expect-error The list holds links.
plan.tasks.name.get(plan.linksInto.first(task));
// @ts-expect-error A batch resolves a reference to an id of the table that is named.
plan.tasks.name.get(batch.resolve('links', '1'));
// @ts-expect-error A batch gives a new row an id of that table.
plan.tasks.name.get(batch.add('links', {}));
// @ts-expect-error A batch updates a row by an id of that table.
batch.update('tasks', link, {});
// @ts-expect-error A batch removes a row by an id of that table.
batch.remove('tasks', link);

// @ts-expect-error A duration is not an instant.
plan.tasks.deadline.set(task, plan.tasks.duration.get(task));
// @ts-expect-error An instant is not a duration.
batch.update('tasks', task, { duration: plan.tasks.deadline.get(task) });
// @ts-expect-error Nor is it an amount of work.
plan.assignments.work.set(plain, plan.settings.start);
// @ts-expect-error An id is neither.
plan.tasks.duration.set(task, task);

type KindOf<Id> = Id extends { __kind?: infer Kind } ? Kind : never;
type KindTakenBy<Declared> =
  Declared extends Column<unknown> ? KindOf<Parameters<Declared['get']>[0]> : never;

/** The columns of a table that were declared without its id, or with another table's. */
type StrayColumns<Name extends TableName> = {
  [Field in keyof Plan[Name] & keyof RowOf<Plan[Name]>]: [KindOf<IdIn<Name>>] extends [
    KindTakenBy<Plan[Name][Field]>,
  ]
    ? never
    : Field;
}[keyof Plan[Name] & keyof RowOf<Plan[Name]>];

declare const strayColumn: { [Name in TableName]: StrayColumns<Name> }[TableName];
strayColumn satisfies never;
