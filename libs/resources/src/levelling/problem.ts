import { type Instant, instantOf, LAST_YEAR, type WorkingTime } from '@longpole/calendar';
import { applyEdits, type Edit, type IdArray, type ResourceId, ROOT, type TaskId } from '@longpole/plan';
import { type Step, Trial } from '@longpole/schedule';
import type { Ledger } from '../ledger';
import { type Demand, Demands } from './demands';
import type { LevellingOptions } from './options';
import { Precedence } from './precedence';

/** As in Project, the highest priority means "do not level". */
const NEVER_DELAYED = 1000;
const END_OF_TIME = instantOf(LAST_YEAR, 1, 1);
const NO_DEMANDS: readonly Demand[] = [];

/**
 * What levelling must work round, read from a plan whose delays have been cleared. Its arrays are by step.
 */
export class Problem {
  readonly trial: Trial;
  /** The project's own, in which the gaps of `precedence` are counted. */
  readonly time: WorkingTime;
  readonly precedence: Precedence;
  readonly demands: Demands;
  readonly tasks: IdArray<TaskId>;
  /** With no delays. */
  readonly starts: Int32Array;
  readonly finishes: Int32Array;
  /** The latest starts that keep the project's finish and its deadlines. */
  readonly lateStarts: Int32Array;
  /** The latest starts that levelling may give. */
  readonly limits: Int32Array;
  /** A task's priority, or that of a more urgent one that waits for it. */
  readonly ranks: Int32Array;

  constructor(
    readonly ledger: Ledger,
    resources: readonly ResourceId[],
    options: LevellingOptions,
  ) {
    const { plan, schedule } = ledger;
    const { priority, levellingDelay } = plan.tasks;
    const trial = (this.trial = new Trial(plan, (task) => schedule.start(task)));
    const tasks = (this.tasks = Int32Array.from({ length: trial.stepCount }, (_, step) =>
      trial.taskAt(step),
    ));
    this.time = schedule.workingTime(plan.settings.calendarId);
    this.precedence = Precedence.of(trial.stepCount, (step) => trial.waitsOf(step, this.time));
    this.starts = tasks.map((task) => (task ? trial.start(task) : schedule.projectStart));
    this.finishes = tasks.map((task) => (task ? trial.finish(task) : schedule.projectStart));
    const placed = new Set(tasks);
    this.demands = new Demands(ledger, resources, options, (task) => placed.has(task));

    const lowest = tasks.reduce(
      (least, task) => (task ? Math.min(least, priority.get(task)) : least),
      NEVER_DELAYED,
    );
    this.ranks = this.precedence.passBack(tasks.map((task) => (task ? priority.get(task) : lowest)));
    const lateStarts = (): Int32Array =>
      tasks.map((task, step) => (task && schedule.lateStart(task)) || this.starts[step]);
    this.lateStarts = lateStarts();
    const limits = options.withinSlack ? this.lateStarts : this.withOpenEnd(lateStarts);
    // A delay that was not cleared lies outside what is being levelled, and stays as it is.
    const isFree = (task: TaskId): boolean =>
      trial.canDelay(task) && priority.get(task) < NEVER_DELAYED && levellingDelay.get(task) === 0;
    this.limits = limits.map((limit, step) =>
      Math.max(this.starts[step], tasks[step] && isFree(tasks[step]) ? limit : -Infinity),
    );
  }

  demandsAt(step: Step): readonly Demand[] {
    return (this.tasks[step] !== ROOT && this.demands.ofTask.get(this.tasks[step])) || NO_DEMANDS;
  }

  /** Levelling cannot delay it, so it has its resources before any other task. */
  isPinned(step: Step): boolean {
    return this.limits[step] === this.starts[step];
  }

  /**
   * Reads the plan as if it had all the time in the world, so that only constraints and typed dates set late
   * dates.
   */
  private withOpenEnd<Result>(read: () => Result): Result {
    const { plan, schedule } = this.ledger;
    const withDeadlines = this.tasks.filter((task) => plan.tasks.deadline.get(task) !== null);
    const summaries = plan.tasks.deadline.inUse
      ? plan.tasks.ids().filter((task) => plan.outline.isSummary(task))
      : [];
    const end: Instant = Math.max(END_OF_TIME, schedule.projectFinish);
    const edits: Edit[] = [
      { kind: 'updateProject', changes: { finish: null, openEndsAreCritical: false } },
      { kind: 'updateTasks', tasks: [...withDeadlines, ...summaries], changes: { deadline: null } },
      { kind: 'createTask', task: { manual: true, durationMinutes: 0, start: end } },
    ];
    const batch = applyEdits(plan, schedule, edits);
    try {
      return read();
    } finally {
      batch.rollBack();
    }
  }
}
