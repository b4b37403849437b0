import { type Instant, type Period, WorkingTime } from '@longpole/calendar';
import type { LinkFacts, Plan } from '@longpole/plan';
import { remembered } from './remembered';
import { slowClock } from './slow-clock';

type End = 'start' | 'finish';

const fromEnd = ({ type }: LinkFacts): End => (type[0] === 'S' ? 'start' : 'finish');
const toEnd = ({ type }: LinkFacts): End => (type[1] === 'S' ? 'start' : 'finish');

/**
 * The slow twin of the engine under P6's rules: progress against the data date, the three ways with work out
 * of sequence, the four lag calendars, milestones and levels of effort. It recurses, and steps an hour at a
 * time.
 */
export function slowP6Schedule({ tasks, links, calendars, settings }: Plan) {
  const { outOfSequence, lagCalendar } = settings;
  const dataDate = settings.statusDate ?? settings.start;
  const calendarClock = (calendar: number) => slowClock(WorkingTime.of([calendars.row(calendar)]));
  const clockOf = remembered((task) => calendarClock(tasks.calendarId.get(task) ?? settings.calendarId));
  const lagClock = ({ predecessorId, successorId }: LinkFacts) =>
    ({
      PREDECESSOR: clockOf(predecessorId),
      SUCCESSOR: clockOf(successorId),
      PROJECT: calendarClock(settings.calendarId),
      TWENTY_FOUR_HOUR: slowClock({ isWorking: () => true }),
    })[lagCalendar];

  const actual = (task: number, end: End) =>
    (end === 'start' ? tasks.actualStart : tasks.actualFinish).get(task);
  const isStarted = (task: number) => actual(task, 'start') !== null;
  const isFinished = (task: number) => actual(task, 'finish') !== null;
  const remaining = (task: number) =>
    (tasks.remainingDuration.get(task) ?? tasks.duration.get(task)) as number;
  /** An actual date after the data date counts as the data date, unless actual dates are to be heeded. */
  const heeded = (date: Instant) => (outOfSequence === 'ACTUAL_DATES' ? date : Math.min(date, dataDate));

  // A level of effort moves nothing, so the network leaves out its links.
  const isLevelOfEffort = (task: number) => tasks.kind.get(task) === 'LEVEL_OF_EFFORT';
  const activities = [...tasks.ids()].filter((task) => !isLevelOfEffort(task));
  const allLinks = [...links.ids()].map((link) => links.row(link));
  const network = allLinks.filter((link) => ![link.predecessorId, link.successorId].some(isLevelOfEffort));

  /** Whether a link still holds back its successor, whose work may have begun out of sequence. */
  function binds(link: LinkFacts) {
    if (isFinished(link.successorId)) return outOfSequence === 'RETAINED_LOGIC';
    return !(outOfSequence === 'PROGRESS_OVERRIDE' && toEnd(link) === 'start' && isStarted(link.successorId));
  }

  /** Lag runs out between an actual date and the data date. A lead does not. */
  function remainingLag(link: LinkFacts) {
    const since = actual(link.predecessorId, fromEnd(link));
    if (since === null || since > dataDate || link.lag < 0) return link.lag;
    return Math.max(0, link.lag - lagClock(link).between(since, dataDate));
  }

  function earliestAllowedBy(link: LinkFacts): Instant {
    const { add } = lagClock(link);
    const predecessor = early(link.predecessorId);
    const since = actual(link.predecessorId, fromEnd(link));
    if (since === null) return add(predecessor[fromEnd(link)], link.lag);
    const waits = isFinished(link.predecessorId)
      ? predecessor.resume > dataDate
      : settings.startLagFromEarlyStart;
    return Math.max(
      add(heeded(since), link.lag),
      waits ? add(predecessor.resume, remainingLag(link)) : -Infinity,
    );
  }

  /**
   * `resume` is where the remaining work begins. A finished task has none, but passes on what it waits for.
   */
  const early = remembered((task): Period & { resume: Instant } => {
    const { add, nextStart, previousFinish } = clockOf(task);
    const binding = network.filter((link) => link.successorId === task && binds(link));
    const starts = binding.filter((link) => toEnd(link) === 'start').map(earliestAllowedBy);
    const finishes = binding.filter((link) => toEnd(link) === 'finish').map(earliestAllowedBy);
    const start = actual(task, 'start');
    if (isFinished(task))
      return { start, finish: actual(task, 'finish'), resume: Math.max(...starts, ...finishes) };

    starts.push(dataDate, start === null ? settings.start : heeded(start));
    const limit = Math.max(...starts, ...finishes.map((finish) => add(finish, -remaining(task))));
    const staysOnEvening = tasks.kind.get(task) === 'FINISH_MILESTONE' && previousFinish(limit) === limit;
    const resume = staysOnEvening ? limit : nextStart(limit);
    const worked = add(resume, remaining(task));
    // A link that ends a task in its time off carries the finish to the next working moment.
    const finish = Math.max(worked, ...finishes.filter((date) => date > worked).map(nextStart));
    return { start: start ?? resume, finish: Math.max(finish, start ?? -Infinity), resume };
  });

  const projectFinish = settings.finish ?? Math.max(...activities.map((task) => early(task).finish));

  function latestAllowedBy(link: LinkFacts): Instant {
    const happened = outOfSequence === 'ACTUAL_DATES' ? actual(link.successorId, toEnd(link)) : null;
    if (happened === null && !binds(link)) return Infinity;
    return lagClock(link).add(happened ?? lateWork(link.successorId)[toEnd(link)], -remainingLag(link));
  }

  /** The latest dates of the remaining work. */
  const lateWork = remembered((task): Period => {
    const { add, nextStart, previousFinish } = clockOf(task);
    const onward = network.filter((link) => link.predecessorId === task);
    const starts = onward.filter((link) => fromEnd(link) === 'start').map(latestAllowedBy);
    const finishes = onward.filter((link) => fromEnd(link) === 'finish').map(latestAllowedBy);
    const minutes = isFinished(task) ? 0 : remaining(task);
    const limit = Math.min(...starts, add(Math.min(projectFinish, ...finishes), -minutes));
    if (isFinished(task) || minutes > 0) return { start: limit, finish: add(limit, minutes) };
    const staysOnMorning = tasks.kind.get(task) !== 'FINISH_MILESTONE' && nextStart(limit) === limit;
    const moment = staysOnMorning ? limit : previousFinish(limit);
    return { start: moment, finish: moment };
  });

  /** It runs from the first date that a link gives its start to the last that one gives its finish. */
  function levelOfEffort(task: number): Period {
    const { add, nextStart, previousFinish } = clockOf(task);
    const given: Record<End, Instant[]> = { start: [], finish: [] };
    for (const link of allLinks) {
      const { predecessorId, successorId, lag } = link;
      if (successorId === task && !isLevelOfEffort(predecessorId)) {
        given[toEnd(link)].push(lagClock(link).add(early(predecessorId)[fromEnd(link)], lag));
      } else if (predecessorId === task && !isLevelOfEffort(successorId)) {
        given[fromEnd(link)].push(lagClock(link).add(early(successorId)[toEnd(link)], -lag));
      }
    }
    const linkedStart = given.start.length > 0 ? Math.min(...given.start) : dataDate;
    const start = actual(task, 'start') ?? nextStart(Math.max(dataDate, linkedStart));
    const unlinkedFinish = add(Math.max(start, dataDate), remaining(task));
    const finish = given.finish.length > 0 ? previousFinish(Math.max(...given.finish)) : unlinkedFinish;
    return { start, finish: actual(task, 'finish') ?? Math.max(start, finish) };
  }

  function dates(task: number): Period {
    const { start, finish } = isLevelOfEffort(task) ? levelOfEffort(task) : early(task);
    return { start, finish };
  }

  function totalSlack(task: number) {
    return isFinished(task) ? null : clockOf(task).between(early(task).finish, lateWork(task).finish);
  }

  return { dates, lateWork, totalSlack, activities };
}
