import { type Instant, type Minutes, WorkingTime } from '@longpole/calendar';
import type { LinkId, LinkTable, TaskId } from '@longpole/plan';
import type { Scope } from '../scope';
import { PLAIN, SUMMARY } from '../work/roles';
import { type EarlyDates, NEVER, NONE } from './dates';

/** What a link asks of the tasks at its ends. */
export class LinkTiming {
  private readonly links: LinkTable;

  constructor(
    private readonly scope: Scope,
    private readonly dates: EarlyDates,
  ) {
    this.links = scope.plan.links;
  }

  /** The earliest that the link lets its successor start or finish. `NONE` if it does not bind. */
  earliestAllowedBy(link: LinkId): Instant {
    const { links, dates } = this;
    const { inactive, role } = this.scope.roles;
    const predecessor = links.predecessorId.get(link);
    const anchor = links.leavesFromStart(link) ? dates.start[predecessor] : dates.finish[predecessor];
    if (anchor === NONE || !links.active.get(link)) return NONE;
    if (inactive[predecessor] === 1 && inactive[links.successorId.get(link)] === 0) return NONE;
    return role[predecessor] === PLAIN ? this.afterLag(link, anchor) : this.afterProgress(link, anchor);
  }

  /** The latest that the link lets its predecessor start or finish, if its successor is due then. */
  latestAllowedBy(link: LinkId, due: Instant): Instant {
    if (due === NEVER || !this.links.active.get(link)) return NEVER;
    return this.links.lag.get(link) === 0 ? due : this.timeOf(link).add(due, -this.remainingLagOf(link));
  }

  /** Minutes, with a percentage worked out. */
  lagOf(link: LinkId): Minutes {
    const { links } = this;
    const lag = links.lag.get(link);
    return links.lagUnit.get(link) === 'PERCENT'
      ? Math.round((lag * this.durationOf(links.predecessorId.get(link))) / 100)
      : lag;
  }

  /** The working time that the lag runs on. */
  timeOf(link: LinkId): WorkingTime {
    const { links } = this;
    const { calendars, rules, plan } = this.scope;
    const predecessor = links.predecessorId.get(link);
    const isShareOfElapsed = links.lagUnit.get(link) === 'PERCENT' && plan.tasks.elapsed.get(predecessor);
    if (links.lagElapsed.get(link) || isShareOfElapsed || rules.lagCalendar === 'TWENTY_FOUR_HOUR')
      return WorkingTime.ALWAYS;
    if (rules.lagCalendar === 'PROJECT') return calendars.project;
    return calendars.ofTask(rules.lagCalendar === 'PREDECESSOR' ? predecessor : links.successorId.get(link));
  }

  private afterLag(link: LinkId, anchor: Instant): Instant {
    if (this.links.lag.get(link) === 0) return anchor;
    const time = this.timeOf(link);
    const lag = this.lagOf(link);
    const date = time.add(anchor, lag);
    const isFinishLead = lag < 0 && this.links.type.get(link) === 'FF';
    return isFinishLead && this.scope.rules.finishLeadEndsOnEvening ? time.previousFinish(date) : date;
  }

  /**
   * With a data date, a link from an actual date counts from the data date at the latest. It also waits for
   * where that work now stands, plus the lag still to run.
   */
  private afterProgress(link: LinkId, anchor: Instant): Instant {
    const { rules, plan } = this.scope;
    if (rules.dataDate === null || this.actualAnchorOf(link) === null) return this.afterLag(link, anchor);
    const predecessor = this.links.predecessorId.get(link);
    const fromActual = this.afterLag(link, rules.actualDatesBind ? anchor : Math.min(anchor, rules.dataDate));
    const resume = this.dates.resume[predecessor];
    const waits =
      plan.tasks.actualFinish.get(predecessor) === null
        ? rules.startLagFromRemainder
        : resume > rules.dataDate;
    return waits
      ? Math.max(fromActual, this.timeOf(link).add(resume, this.remainingLagOf(link)))
      : fromActual;
  }

  private remainingLagOf(link: LinkId): Minutes {
    const { dataDate } = this.scope.rules;
    const lag = this.lagOf(link);
    const actual = dataDate === null ? null : this.actualAnchorOf(link);
    if (dataDate === null || actual === null || lag < 0) return lag;
    return Math.max(0, lag - Math.max(0, this.timeOf(link).between(actual, dataDate)));
  }

  private actualAnchorOf(link: LinkId): Instant | null {
    const { actualStart, actualFinish } = this.scope.plan.tasks;
    const predecessor = this.links.predecessorId.get(link);
    if (this.scope.roles.role[predecessor] === SUMMARY) return null;
    return (this.links.leavesFromStart(link) ? actualStart : actualFinish).get(predecessor);
  }

  private durationOf(task: TaskId): Minutes {
    const { roles, plan } = this.scope;
    const duration = roles.role[task] === SUMMARY ? null : plan.tasks.duration.get(task);
    return duration ?? roles.time[task].between(this.dates.start[task], this.dates.finish[task]);
  }
}
