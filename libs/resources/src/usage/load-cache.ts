import type { WorkingTime } from '@longpole/calendar';
import type { Change, Plan, ResourceId, TaskId } from '@longpole/plan';
import type { Schedule } from '@longpole/schedule';
import type { Load } from './load';

interface Entry {
  load: Load;
  /** A new one means that the schedule began afresh, as it does when a calendar or a setting changes. */
  time: WorkingTime;
  /** Each of the resource's tasks, then its start and its finish. */
  dates: number[];
  checkedAt: number;
}

/**
 * Keeps each resource's load until one of its tasks is edited or moves, so that an edit costs what it
 * touches.
 */
export class LoadCache {
  private readonly entries = new Map<ResourceId, Entry>();

  constructor(
    private readonly plan: Plan,
    private readonly schedule: Schedule,
  ) {
    plan.onChange((change) => this.entries.size > 0 && this.note(change));
  }

  get(resource: ResourceId, time: WorkingTime, make: () => Load): Load {
    const { plan, schedule } = this;
    let entry = this.entries.get(resource);
    if (entry?.time !== time || (entry.checkedAt !== schedule.version && !this.stillHold(entry.dates))) {
      const dates: number[] = [];
      for (const assignment of plan.assignmentsOfResource.of(resource)) {
        const task = plan.assignments.taskId.get(assignment);
        dates.push(task, schedule.start(task) ?? 0, schedule.finish(task) ?? 0);
      }
      this.entries.set(resource, (entry = { load: make(), time, dates, checkedAt: 0 }));
    }
    entry.checkedAt = schedule.version;
    return entry.load;
  }

  private stillHold(dates: readonly number[]): boolean {
    const { schedule } = this;
    for (let at = 0; at < dates.length; at += 3) {
      if (
        (schedule.start(dates[at]) ?? 0) !== dates[at + 1] ||
        (schedule.finish(dates[at]) ?? 0) !== dates[at + 2]
      )
        return false;
    }
    return true;
  }

  private note({ table, id, before, after }: Change): void {
    const { assignments } = this.plan;
    const reshapesOutline =
      table === 'tasks' && (!before || !after || 'parentId' in after || 'active' in after);
    if (reshapesOutline || table === 'resources') this.entries.clear();
    else if (table === 'tasks') this.forgetCrewOf(id);
    else if (table === 'assignments') {
      this.entries.delete(before?.['resourceId'] as ResourceId);
      this.forgetCrewOf(after ? assignments.taskId.get(id) : (before?.['taskId'] as TaskId));
    }
  }

  private forgetCrewOf(task: TaskId): void {
    const { assignments, assignmentsOfTask } = this.plan;
    for (const assignment of assignmentsOfTask.of(task))
      this.entries.delete(assignments.resourceId.get(assignment));
  }
}
