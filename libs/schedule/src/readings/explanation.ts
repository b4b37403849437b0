import { dateText, type Instant, WorkingTime } from '@longpole/calendar';
import { type CalendarId, describeTask, type LinkId, quoted, type TaskId } from '@longpole/plan';
import { NONE } from '../passes/dates';
import type { DateCause } from '../passes/limit';
import type { Passes } from '../passes/passes';
import { constraintsOf } from '../rules/constraints';
import type { Scope } from '../scope';
import { AUTOMATIC, HAMMOCK, PLAIN } from '../work/roles';
import type { Causes, Question, Reason } from './causes';
import type { Conflicts } from './conflicts';
import { lengthText, linkText } from './wording';

/** Why one task has its dates. */
export interface ExplanationStep {
  taskId: TaskId;
  cause: DateCause;
  linkId: LinkId | null;
  /** The date that the cause allows, before calendars and delays move it. */
  allowedDate: Instant | null;
  /** The calendar whose non-working time moved it past `allowedDate`, if one did. */
  calendarId: CalendarId | null;
  sentences: string[];
}

export interface Explanation {
  totalCount: number;
  steps: ExplanationStep[];
}

/** Follows a task's causes back to the first, and puts a page of them into words. */
export class Explainer {
  constructor(
    private readonly scope: Scope,
    private readonly passes: Passes,
    private readonly causes: Causes,
    private readonly conflicts: Conflicts,
  ) {}

  explain(task: TaskId, offset: number, limit: number): Explanation {
    const steps: ExplanationStep[] = [];
    let totalCount = 0;
    for (let question: Question | undefined = { task, end: 'finish' }; question; totalCount++) {
      const reason = this.causes.reasonFor(question);
      if (totalCount >= offset && steps.length < limit) steps.push(this.stepFor(question.task, reason));
      question = reason.next;
    }
    return { totalCount, steps };
  }

  private stepFor(task: TaskId, reason: Reason): ExplanationStep {
    const calendarId = this.calendarThatMoved(task, reason);
    const sentences = [
      `${describeTask(this.scope.plan, task)} ${this.causeText(task, reason)}.`,
      ...this.otherInfluences(task, reason.allowed, calendarId),
      ...this.conflicts.of(task).map(({ message }) => message),
    ];
    const allowedDate = reason.allowed === NONE ? null : reason.allowed;
    return {
      taskId: task,
      cause: reason.cause,
      linkId: reason.link || null,
      allowedDate,
      calendarId,
      sentences,
    };
  }

  private causeText(task: TaskId, reason: Reason): string {
    const { plan, rules } = this.scope;
    const { end, link, allowed, holder } = reason;
    const start = this.passes.startOf(task);
    const finish = this.passes.finishOf(task);
    const verb = end === 'start' && plan.tasks.actualStart.get(task) !== null ? 'resume' : end;
    switch (reason.cause) {
      case 'PROJECT_START':
        return `can start when the project does, on ${dateText(allowed)}`;
      case 'PROJECT_FINISH':
        return `ends with the project, which is scheduled back from ${dateText(plan.settings.finish as Instant)}`;
      case 'STATUS_DATE':
        return `cannot ${verb} before the data date, ${dateText(allowed)}`;
      case 'LINK':
        return `can ${verb} ${linkText(plan, link)}: ${dateText(allowed)}`;
      case 'SUMMARY': {
        const { summary, cause } = holder as NonNullable<Reason['holder']>;
        return `is part of ${describeTask(plan, summary)}, which ${this.causeText(summary, { ...reason, cause })}`;
      }
      case 'ROLL_UP':
        return this.spanText(task, reason);
      case 'CONSTRAINT': {
        const constraint = constraintsOf(plan.tasks, task).find(({ date }) => date === allowed);
        return `${constraint?.words} ${dateText(allowed)}`;
      }
      case 'AS_LATE_AS_POSSIBLE':
        return `is as late as it can be without delaying ${rules.lateTasksUse === 'FREE_SLACK' ? 'a successor' : 'the project'}`;
      case 'MANUAL':
        return `is scheduled by hand, from ${dateText(start)} to ${dateText(finish)}`;
      case 'ACTUAL':
        if (plan.tasks.actualFinish.get(task) !== null)
          return `is done: it ran from ${dateText(start)} to ${dateText(finish)}`;
        return `is under way, and its work goes on from ${dateText(this.passes.placed.dates.resume[task])}`;
      case 'EXTERNAL':
        return `belongs to another project, where it runs from ${dateText(start)} to ${dateText(finish)}`;
      case 'UNSCHEDULED':
        return plan.outline.isSummary(task)
          ? 'has no active, scheduled task below it'
          : 'has no duration or dates yet';
    }
  }

  private spanText(task: TaskId, { end, next }: Reason): string {
    const { plan, roles } = this.scope;
    const dates = `from ${dateText(this.passes.startOf(task))} to ${dateText(this.passes.finishOf(task))}`;
    const isEffort = plan.tasks.kind.get(task) === 'LEVEL_OF_EFFORT';
    const what =
      roles.role[task] !== HAMMOCK
        ? 'the tasks below it'
        : isEffort
          ? 'the tasks that it is linked to'
          : 'its WBS element';
    return `spans ${what}, ${dates}${next ? `; ${describeTask(plan, next.task)} sets its ${end}` : ''}`;
  }

  private otherInfluences(task: TaskId, allowed: Instant, calendar: CalendarId | null): string[] {
    const { plan, roles, workloads, rules } = this.scope;
    const { tasks } = plan;
    const notes = roles.inactive[task] === 1 ? ['It is inactive, so it moves no active task.'] : [];
    if (
      (roles.role[task] !== PLAIN && roles.role[task] !== AUTOMATIC) ||
      tasks.actualFinish.get(task) !== null
    )
      return notes;
    const time = roles.time[task];
    const { start, resume, finish } = this.passes.placed.dates;
    const delay = tasks.levellingDelay.get(task);
    const duration = tasks.duration.get(task);
    const hasStarted = tasks.actualStart.get(task) !== null;
    const from = dateText(resume[task]);
    const to = dateText(finish[task]);
    if (calendar !== null) {
      const name = quoted(plan.calendars.name.get(calendar));
      notes.push(
        `The calendar ${name} has no working time from then until ${dateText(time.nextStart(allowed))}.`,
      );
    }
    if (delay > 0 && !hasStarted) {
      notes.push(
        `Levelling holds it back by ${lengthText(plan, delay, tasks.levellingDelayElapsed.get(task) ? WorkingTime.ALWAYS : time)}.`,
      );
    }
    const segments = tasks.segments.get(task);
    if (segments) notes.push(`It is split into ${segments.length} parts.`);
    if (rules.usesExpectedFinish && tasks.expectedFinish.get(task) !== null)
      notes.push(`Its expected finish has it run from ${from} to ${to}.`);
    else if (hasStarted) {
      const remaining = lengthText(plan, workloads.remainingOf(task), time);
      notes.push(
        `It began on ${dateText(start[task])}, and the remaining ${remaining} runs from ${from} to ${to}.`,
      );
    } else
      notes.push(
        duration
          ? `It takes ${lengthText(plan, duration, time)}, from ${from} to ${to}.`
          : `It falls on ${to}.`,
      );
    return notes;
  }

  /** A resource's calendar if the task's own was working at the time, and otherwise the task's. */
  private calendarThatMoved(task: TaskId, { end, allowed }: Reason): CalendarId | null {
    const { roles, calendars, workloads } = this.scope;
    const isMoved = end === 'start' && allowed !== NONE && this.passes.placed.dates.resume[task] > allowed;
    if (!isMoved || roles.time[task].isWorking(allowed)) return null;
    const ofResources = workloads.crewOf(task).map((assignment) => workloads.resourceCalendarOf(assignment));
    const isOwnToBlame = calendars.ofTask(task).nextStart(allowed) === roles.time[task].nextStart(allowed);
    return (isOwnToBlame ? null : ofResources.find((calendar) => calendar !== null)) ?? calendars.idOf(task);
  }
}
