import type { Instant, Period } from '@longpole/calendar';
import { ROOT, type TaskId } from '@longpole/plan';
import type { Step } from '@longpole/schedule';
import type { Demand } from './demands';
import type { Problem } from './problem';
import { Profile } from './profile';

export interface Outcome {
  order: Int32Array;
  /** Minutes of the clock. */
  delays: Map<TaskId, number>;
  /** Those whose resources were free at no start that they may have. */
  stuck: Step[];
  missedDeadlineCount: number;
  finish: Instant;
}

function periodOf({ time, from, to }: Demand, start: Instant, finish: Instant): Period {
  return {
    start: time.nextStart(time.add(start, from)),
    finish: to === null ? finish : Math.min(finish, time.add(start, to)),
  };
}

/**
 * Serial schedule generation: each task in turn takes the first time that its links allow and its resources
 * are free.
 */
export class SerialPass {
  readonly profiles: Profile[];

  /** It begins with the pinned tasks in place. */
  constructor(private readonly problem: Problem) {
    this.profiles = problem.demands.supplies.map(({ levels, onlyTime }) => new Profile(levels, onlyTime));
    problem.tasks.forEach(
      (_, step) => problem.isPinned(step) && this.book(step, problem.starts[step], problem.finishes[step], 1),
    );
  }

  run(order: Int32Array): Outcome {
    const { problem } = this;
    const { trial, tasks, ledger } = problem;
    const outcome: Outcome = {
      order,
      delays: new Map(),
      stuck: [],
      missedDeadlineCount: 0,
      finish: -Infinity,
    };
    for (const step of order) {
      trial.take(step);
      const task = tasks[step];
      if (task === ROOT) continue;
      if (problem.demandsAt(step).length > 0) this.fit(step, outcome);
      if (trial.finish(task) > (ledger.plan.tasks.deadline.get(task) ?? Infinity))
        outcome.missedDeadlineCount++;
      outcome.finish = Math.max(outcome.finish, trial.finish(task));
    }
    return outcome;
  }

  private fit(step: Step, outcome: Outcome): void {
    const { problem } = this;
    const { trial, starts, finishes, limits } = problem;
    const task = problem.tasks[step];
    const earliest = trial.start(task);
    if (problem.isPinned(step)) {
      if (earliest === starts[step] && trial.finish(task) === finishes[step]) return;
      this.book(step, starts[step], finishes[step], -1);
    }
    for (let next = this.nextChance(step); next !== null; next = this.nextChance(step)) {
      if (next <= limits[step]) trial.holdUntil(task, next);
      if (next <= limits[step] && trial.start(task) <= limits[step]) continue;
      trial.take(step);
      outcome.stuck.push(step);
      break;
    }
    if (trial.start(task) > earliest) outcome.delays.set(task, trial.start(task) - earliest);
    this.book(step, trial.start(task), trial.finish(task), 1);
  }

  /** Null if the task fits where it is. Otherwise the next start at which it might. */
  private nextChance(step: Step): Instant | null {
    const { trial, tasks } = this.problem;
    const start = trial.start(tasks[step]);
    const finish = trial.finish(tasks[step]);
    for (const demand of this.problem.demandsAt(step)) {
      const { supply, time, units, from } = demand;
      const period = periodOf(demand, start, finish);
      const until = this.profiles[supply].shortUntil(period.start, period.finish, time, units);
      if (until === Infinity) return until;
      if (until !== null) return Math.max(start + 1, time.add(until, -from));
    }
    return null;
  }

  private book(step: Step, start: Instant, finish: Instant, sign: 1 | -1): void {
    for (const demand of this.problem.demandsAt(step)) {
      const period = periodOf(demand, start, finish);
      if (period.start < period.finish)
        this.profiles[demand.supply].take(period.start, period.finish, sign * demand.units);
    }
  }
}
