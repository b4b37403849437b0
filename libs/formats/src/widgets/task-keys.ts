import { describeTask, type Facts, type TaskId } from '@longpole/plan';
import { Fault } from '../reading/import-error';
import type { Report } from '../reading/report';

/** The ids that a widget's tasks go by. One that repeats is refused only if something refers to it. */
export class TaskKeys {
  private readonly ids = new Map<string, TaskId>();
  private readonly repeats = new Map<string, TaskId[]>();

  constructor(
    private readonly facts: Facts,
    private readonly placeOf: (task: TaskId) => string,
  ) {}

  add(task: TaskId, key: string): void {
    this.facts.tasks.key.set(task, key);
    if (!this.ids.has(key)) this.ids.set(key, task);
    else if (!this.repeats.get(key)?.push(task)) this.repeats.set(key, [task]);
  }

  find(key: string | null): TaskId | undefined {
    const task = this.ids.get(key ?? '');
    const repeat = this.repeats.get(key ?? '')?.[0];
    if (!task || !repeat) return task;
    const cause = `${describeTask(this.facts, repeat)} has the id ${key}, as has ${describeTask(this.facts, task)} at ${this.placeOf(task)}`;
    throw new Fault(this.placeOf(repeat), `${cause}. Give each its own.`);
  }

  /** Gives a new key to each task that has none of its own. */
  finish(report: Report): void {
    const { tasks } = this.facts;
    for (const task of [...this.repeats.values()].flat()) {
      report.note('guessed', 'Tasks that repeat an id, which nothing refers to, were renumbered', () =>
        describeTask(this.facts, task),
      );
      tasks.key.set(task, null);
    }
    let next = 1;
    for (const task of tasks.ids()) {
      if (tasks.key.get(task) !== null) continue;
      while (this.ids.has(String(next))) next++;
      tasks.key.set(task, String(next++));
    }
  }
}
