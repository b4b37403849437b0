import { INHERITED_WEEK, MINUTES_PER_DAY } from '@longpole/calendar';
import {
  type AnyRow,
  type Change,
  CONSTRAINT_TYPES,
  EFFORT_TYPES,
  LINK_TYPES,
  type Plan,
  ROOT,
  TASK_KINDS,
  type TableName,
} from '@longpole/plan';
import { at, weekOf } from './picture';

/** Choices that follow from a seed. */
export class Dice {
  constructor(private state: number) {}

  below(bound: number) {
    this.state = (Math.imul(this.state, 1664525) + 1013904223) >>> 0;
    return Math.floor((this.state / 2 ** 32) * bound);
  }

  pick<Value>(values: ArrayLike<Value>) {
    return values[this.below(values.length)];
  }

  /** A whole hour in the project's first weeks. */
  date() {
    return at('01-01') + this.below(25) * MINUTES_PER_DAY + this.pick([0, 8, 8, 10, 13, 17, 17]) * 60;
  }

  minutes() {
    return this.pick([0, 60, 240, 480, 480, 960, 1440, 2400]);
  }

  maybe<Value>(value: Value) {
    return this.below(3) === 0 ? null : value;
  }
}

/** Makes changes of every kind to a plan, and keeps those of the current batch. */
export class RandomChanges {
  batch: Change[] = [];

  constructor(
    private readonly plan: Plan,
    private readonly dice: Dice,
  ) {}

  makeOne() {
    const { plan, dice } = this;
    const task = this.any('tasks');
    const other = this.any('tasks');
    const link = this.any('links');
    const assignment = this.any('assignments');
    const kind = plan.tasks.count < 4 ? 0 : dice.below(30);
    const parentId = dice.below(2) ? ROOT : (other ?? ROOT);
    if (kind < 3) this.add('tasks', { parentId, position: `a${dice.below(9)}`, duration: dice.minutes() });
    else if (kind < 9) this.add('links', { predecessorId: task, successorId: other, ...this.linkFields() });
    else if (kind < 10) this.removeTask(task);
    else if (kind < 12 && !plan.outline.subtree(task).includes(parentId))
      this.update('tasks', task, { parentId });
    else if (kind < 14 && link)
      this.update(
        'links',
        link,
        dice.pick([this.linkFields(), { successorId: task }, { active: !dice.below(2) }]),
      );
    else if (kind < 15 && link) this.remove('links', link);
    else if (kind < 17)
      this.add('assignments', { taskId: task, resourceId: this.any('resources'), work: dice.minutes() });
    else if (kind < 18 && assignment)
      this.update('assignments', assignment, { delay: dice.minutes(), taskId: task, units: 0.5 });
    else if (kind < 19 && assignment) this.remove('assignments', assignment);
    else if (kind < 20) this.changeSurroundings();
    else this.update('tasks', task, this.taskFields());
  }

  private linkFields() {
    const { dice } = this;
    const lag = dice.pick([
      { lag: 0 },
      { lag: dice.minutes() },
      { lag: 0 - dice.minutes() },
      { lag: 50, lagUnit: 'PERCENT' },
    ]);
    return {
      type: dice.pick(['FS', ...LINK_TYPES]),
      lagUnit: 'DAYS',
      lagElapsed: dice.below(8) === 0,
      ...lag,
    };
  }

  private taskFields(): AnyRow {
    const { dice } = this;
    const [start, finish] = [dice.date(), dice.date()].sort((a, b) => a - b);
    const part = (gap: number) => ({ gap, duration: 480, label: null });
    return dice.pick<AnyRow>([
      { duration: dice.minutes(), segments: null },
      { duration: dice.pick([null, 480, 960, 150_000_000]), segments: null },
      { duration: 960, segments: [part(0), part(480)] },
      { constraintType: dice.pick(CONSTRAINT_TYPES), constraintDate: start },
      { constraintType: dice.pick(['AS_LATE_AS_POSSIBLE', 'AS_SOON_AS_POSSIBLE']), constraintDate: null },
      { secondConstraintType: dice.maybe(dice.pick(CONSTRAINT_TYPES)), secondConstraintDate: start },
      { manual: !dice.below(2), manualStart: dice.maybe(start), manualFinish: dice.maybe(finish) },
      {
        actualStart: dice.maybe(start),
        actualFinish: dice.pick([null, null, finish]),
        percentComplete: dice.below(100),
      },
      { remainingDuration: dice.maybe(dice.minutes()), stop: dice.maybe(start), resume: dice.maybe(finish) },
      { kind: dice.pick(TASK_KINDS) },
      { active: !dice.below(2) },
      { elapsed: !dice.below(2), effortType: dice.pick(EFFORT_TYPES) },
      { calendarId: dice.maybe(this.any('calendars')), ignoresResourceCalendars: !dice.below(3) },
      { deadline: dice.maybe(finish) },
      { expectedFinish: dice.maybe(finish) },
      { levellingDelay: dice.minutes(), levellingDelayElapsed: !dice.below(2) },
      { position: `a${dice.below(9)}` },
    ]);
  }

  private changeSurroundings() {
    const { dice } = this;
    const week = dice.pick([
      weekOf('XXXXX'),
      weekOf('X X XX'),
      weekOf('     XX'),
      weekOf(''),
      INHERITED_WEEK,
    ]);
    const kind = dice.below(4);
    if (kind === 0) this.update('calendars', this.any('calendars'), { week });
    else if (kind === 1)
      this.update('resources', this.any('resources'), { calendarId: dice.maybe(this.any('calendars')) });
    else this.changeSettings();
  }

  changeSettings() {
    const { dice } = this;
    this.update('settings', 0, {
      rules: dice.pick(['MICROSOFT_PROJECT', 'PRIMAVERA_P6']),
      ...dice.pick(
        [{ finish: null }, { finish: null }, { finish: at('02-05 17:00') }].map((end) => ({
          ...end,
          scheduleFromFinish: !!end.finish && !!dice.below(3),
        })),
      ),
      statusDate: dice.maybe(dice.date()),
      honourConstraints: !dice.below(2),
      splitInProgressTasks: !dice.below(2),
      openEndsAreCritical: !dice.below(4),
      outOfSequence: dice.pick(['RETAINED_LOGIC', 'PROGRESS_OVERRIDE', 'ACTUAL_DATES']),
      lagCalendar: dice.pick(['PREDECESSOR', 'SUCCESSOR', 'PROJECT', 'TWENTY_FOUR_HOUR']),
      slackMeasure: dice.pick(['START', 'FINISH', 'SMALLEST']),
    });
  }

  private removeTask(top: number) {
    const { outline, linksInto, linksOutOf, assignmentsOfTask } = this.plan;
    for (const task of outline.subtree(top).reverse()) {
      for (const link of new Set([...linksInto.of(task), ...linksOutOf.of(task)])) this.remove('links', link);
      for (const assignment of assignmentsOfTask.of(task)) this.remove('assignments', assignment);
      this.remove('tasks', task);
    }
  }

  private any(table: TableName) {
    return this.dice.pick(this.plan[table].ids());
  }

  private add(table: TableName, after: AnyRow) {
    this.apply({ table, id: this.plan[table].nextId, before: null, after });
  }

  private remove(table: TableName, id: number) {
    this.apply({ table, id, before: this.plan[table].row(id), after: null });
  }

  private update(table: Change['table'], id: number, after: AnyRow) {
    const row: AnyRow = table === 'settings' ? { ...this.plan.settings } : this.plan[table].row(id);
    this.apply({
      table,
      id,
      before: Object.fromEntries(Object.keys(after).map((field) => [field, row[field]])),
      after,
    });
  }

  private apply(change: Change) {
    this.plan.apply(change);
    this.batch.push(change);
  }
}
