import type { Facts, Segment, TaskId } from '@longpole/plan';
import type { Segment as SegmentRow } from '../generated/client';

export function segmentRows(projectId: number, { tasks }: Facts, taskIds: Iterable<TaskId>): SegmentRow[] {
  return [...taskIds].flatMap((taskId) =>
    (tasks.segments.get(taskId) ?? []).map((segment, index) => ({ projectId, taskId, index, ...segment })),
  );
}

export function readSegmentRows({ tasks }: Facts, rows: SegmentRow[]): void {
  const byTask = new Map<TaskId, Segment[]>();
  for (const { taskId, index, gap, duration, label } of rows) {
    const segments = byTask.get(taskId) ?? [];
    segments[index] = { gap, duration, label };
    byTask.set(taskId, segments);
  }
  for (const [task, segments] of byTask) tasks.segments.set(task, segments);
}
