import {
  changing,
  type ProjectRow,
  type RowData,
  type RowTask,
  type Sketch,
  type TaskChanges,
} from '@longpole/client';
import type { GanttBar } from '@longpole/gantt';

const NEW_TASK: RowTask = {
  number: 0,
  name: '',
  isSummary: false,
  isMilestone: false,
  manual: false,
  active: true,
  critical: false,
  start: null,
  finish: null,
  duration: null,
  percentComplete: 0,
  deadline: null,
  resourceText: '',
  constraintType: 'AS_SOON_AS_POSSIBLE',
  constraintDate: null,
  colour: null,
  type: null,
  segments: [],
  conflicts: [],
  flags: [],
  rolledUp: [],
};

export function newRow(
  place: Pick<ProjectRow, 'id' | 'index' | 'level' | 'name'>,
  revision: number,
): ProjectRow {
  return {
    ...place,
    kind: 'task',
    badge: null,
    hasChildren: false,
    expanded: false,
    dimmed: false,
    marked: false,
    warnings: [],
    bar: null,
    bundledPredecessors: 0,
    bundledSuccessors: 0,
    data: { task: { ...NEW_TASK, name: place.name }, group: null, revision },
  };
}

/** Shows what was typed. What follows from it is for the server to work out. */
export function taskSketch(
  ids: readonly string[],
  { predecessors, resources, values: entered, ...changes }: TaskChanges,
): Sketch<RowData> {
  const values = {
    ...changes,
    ...(predecessors != null && { predecessorText: predecessors }),
    ...(resources != null && { resourceText: resources }),
  };
  const custom = Object.fromEntries(
    (entered ?? []).map(({ field, text, items }) => [
      field,
      { text: items?.join(', ') ?? text ?? '', items: items ?? null, number: null, error: null },
    ]),
  );
  return changing(ids, (row) => {
    const task =
      row.data.task &&
      ({ ...row.data.task, ...values, custom: { ...row.data.task.custom, ...custom } } as RowTask);
    const bar = row.bar &&
      task && { ...row.bar, label: row.bar.label && task.name, percentComplete: task.percentComplete };
    return { ...row, name: task?.name ?? row.name, bar, data: { ...row.data, task } };
  });
}

export function barSketch({ id }: ProjectRow, changes: Partial<GanttBar>): Sketch<RowData> {
  return changing([id], (row) => ({ ...row, bar: row.bar && { ...row.bar, ...changes } }));
}
