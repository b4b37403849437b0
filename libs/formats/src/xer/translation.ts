import { MINUTES_PER_DAY, STANDARD_WEEK } from '@longpole/calendar';
import {
  type CalendarId,
  DEFAULT_SETTINGS,
  type Facts,
  type LinkId,
  type TaskFacts,
  type TaskId,
} from '@longpole/plan';
import type { ScheduledPlan } from '../reading/format';
import { copyOf, scheduledCopy } from '../writing/excerpt';
import { keepDates, type Pin } from '../writing/keep-dates';

/** Of the links between activities that stand in for one between summaries. */
const MOST_STAND_INS = 100;
const ALL_HOURS = { name: '24 hours', week: STANDARD_WEEK.map(() => [{ from: 0, to: MINUTES_PER_DAY }]) };
const UNKNOWN_TO_P6 = ['manual', 'segments', 'elapsed', 'levellingDelay', 'active'] as const;

/** P6 links only activities, with a lag in working time. */
function translateLink({ plan, schedule }: ScheduledPlan, { links, tasks }: Facts, link: LinkId): void {
  const { predecessorId: from, successorId: to, type, lag, lagUnit, lagElapsed, active } = links.row(link);
  const leavesOf = (task: TaskId): TaskId[] =>
    plan.outline.layout.descendantCount[task] > MOST_STAND_INS
      ? []
      : plan.outline.subtree(task).filter((below) => !plan.outline.isSummary(below));
  const anchor = (links.leavesFromStart(link) ? schedule.start(from) : schedule.finish(from)) ?? 0;
  const amount = lagUnit === 'PERCENT' ? (lag / 100) * (schedule.duration(from) ?? 0) : lag;
  const minutes = lagElapsed
    ? Math.sign(amount) * Math.abs(schedule.workingTimeOf(to).between(anchor, anchor + Math.round(amount)))
    : amount;
  const own = { type, lag: minutes, lagUnit: 'DAYS', lagElapsed: false } as const;
  const holds = active && tasks.active.get(from) && tasks.active.get(to);
  if (holds && !plan.outline.isSummary(from) && !plan.outline.isSummary(to)) return links.update(link, own);
  links.remove(link);
  const predecessors = leavesOf(from);
  const successors = leavesOf(to);
  if (!holds || type !== 'FS' || predecessors.length * successors.length > MOST_STAND_INS) return;
  for (const predecessorId of predecessors) {
    for (const successorId of successors) {
      if (plan.linksBetween(predecessorId, successorId).length === 0)
        links.add({ ...own, predecessorId, successorId });
    }
  }
}

function activityOf(
  { plan, schedule }: ScheduledPlan,
  task: TaskId,
  allHours: CalendarId,
): Partial<TaskFacts> {
  const { kind, elapsed, segments, calendarId, manual, percentComplete } = plan.tasks.row(task);
  const start = schedule.start(task);
  const finish = schedule.finish(task);
  const time = schedule.workingTimeOf(task);
  const plain = { manual: false, segments: null, elapsed: false, levellingDelay: 0, active: true };
  if (plan.outline.isSummary(task))
    return {
      ...plain,
      kind: 'WBS',
      constraintType: 'AS_SOON_AS_POSSIBLE',
      constraintDate: null,
      deadline: null,
    };
  if (kind === 'EXTERNAL' || kind === 'WBS') return {};
  const duration =
    (segments || manual) && start !== null && finish !== null
      ? time.between(start, finish)
      : (schedule.duration(task) ?? 0);
  const isMoment = duration === 0 && start === finish && (kind === 'TASK' || kind === 'MILESTONE');
  const actualStart = plan.tasks.actualStart.get(task) ?? (percentComplete > 0 ? start : null);
  return {
    ...plain,
    duration,
    kind: isMoment
      ? start !== null && time.isWorking(start)
        ? 'START_MILESTONE'
        : 'FINISH_MILESTONE'
      : kind === 'MILESTONE'
        ? 'TASK'
        : kind,
    calendarId: elapsed ? allHours : calendarId,
    actualStart,
    actualFinish: plan.tasks.actualFinish.get(task) ?? (percentComplete === 100 ? finish : null),
    remainingDuration: actualStart === null ? null : schedule.remainingDuration(task),
  };
}

function pinning(allHours: CalendarId): Pin {
  return ({ start, finish }, task, { plan, schedule }) => {
    const time = schedule.workingTimeOf(task);
    const actualStart = plan.tasks.actualStart.get(task);
    if (actualStart !== null) {
      const remaining = Math.min(plan.tasks.remainingDuration.get(task) ?? 0, time.between(start, finish));
      return { remainingDuration: remaining, resume: time.nextStart(time.add(finish, -remaining)) };
    }
    const fits =
      start === finish
        ? time.isWorking(start) || time.isWorking(start - 1)
        : time.isWorking(start) && time.isWorking(finish - 1);
    const isFinish = plan.tasks.kind.get(task) === 'FINISH_MILESTONE';
    return {
      constraintType: isFinish ? 'MUST_FINISH_ON' : 'MUST_START_ON',
      constraintDate: start,
      ...(fits
        ? { duration: time.between(start, finish) }
        : { duration: finish - start, calendarId: allHours }),
    };
  };
}

/**
 * The plan in facts that P6 has. A task that its rules would move is held back, or gets a mandatory
 * constraint.
 */
export function inP6Terms(project: ScheduledPlan): ScheduledPlan {
  const { plan, schedule } = project;
  const isP6 = plan.settings.rules === 'PRIMAVERA_P6';
  const isForeign = (link: LinkId): boolean =>
    !plan.links.active.get(link) ||
    plan.links.lagElapsed.get(link) ||
    plan.links.lagUnit.get(link) === 'PERCENT' ||
    [plan.links.predecessorId, plan.links.successorId].some((end) => plan.outline.isSummary(end.get(link)));
  if (isP6 && !UNKNOWN_TO_P6.some((field) => plan.tasks[field].inUse) && !plan.links.ids().some(isForeign))
    return project;
  const facts = copyOf(plan);
  const allHours = facts.calendars.add(ALL_HOURS);
  for (const link of plan.links.ids()) translateLink(project, facts, link);
  for (const task of plan.tasks.ids()) facts.tasks.update(task, activityOf(project, task, allHours));
  if (!isP6) {
    // P6 moves all that has not begun to the data date, which Project leaves where it is.
    const start = Math.min(schedule.projectStart, plan.settings.start);
    const options = { lagCalendar: 'SUCCESSOR', outOfSequence: DEFAULT_SETTINGS.outOfSequence } as const;
    facts.settings = {
      ...facts.settings,
      ...options,
      rules: 'PRIMAVERA_P6',
      scheduleFromFinish: false,
      finish: null,
      start,
      statusDate: start,
    };
  }
  return keepDates(scheduledCopy(facts), schedule, pinning(allHours));
}
