import { WorkingTime } from '@longpole/calendar';
import { type CalendarId, type Plan, PlanError, quoted, type TaskId } from '@longpole/plan';

/** The working time of each of a plan's calendars, and of their combinations, built once. */
export class Calendars {
  readonly project: WorkingTime;
  /** Those with no working time at all. */
  readonly idle = new Set<CalendarId>();
  private readonly times: WorkingTime[] = [];
  private readonly combined = { intersect: new Combinations('intersect'), union: new Combinations('union') };

  constructor(private readonly plan: Plan) {
    for (const calendar of plan.calendars.ids()) this.build(calendar);
    this.project = this.times[plan.settings.calendarId];
  }

  of(calendar: CalendarId): WorkingTime {
    return this.times[calendar];
  }

  idOf(task: TaskId): CalendarId {
    return this.plan.tasks.calendarId.get(task) ?? this.plan.settings.calendarId;
  }

  /** The task's own calendar or the project's, whatever its resources do. */
  ofTask(task: TaskId): WorkingTime {
    const calendar = this.plan.tasks.calendarId.get(task);
    return calendar === null ? this.project : this.times[calendar];
  }

  whenBoth(first: WorkingTime, second: WorkingTime): WorkingTime {
    return this.combined.intersect.of(first, second);
  }

  whenEither(first: WorkingTime, second: WorkingTime): WorkingTime {
    return this.combined.union.of(first, second);
  }

  private build(calendar: CalendarId): void {
    const { calendars } = this.plan;
    const unbuilt: CalendarId[] = [];
    for (let id: CalendarId | null = calendar; id !== null && !this.times[id]; id = calendars.baseId.get(id))
      unbuilt.push(id);
    for (const id of unbuilt.reverse()) {
      const rules = calendars.row(id);
      try {
        this.times[id] =
          rules.baseId === null ? WorkingTime.of([rules]) : this.times[rules.baseId].derive(rules);
      } catch (error) {
        throw error instanceof RangeError
          ? new PlanError('INVALID', `The calendar ${quoted(rules.name)} ${error.message}.`)
          : error;
      }
      if (!this.times[id].hasWork) this.idle.add(id);
    }
  }
}

class Combinations {
  private readonly known = new Map<WorkingTime, Map<WorkingTime, WorkingTime>>();

  constructor(private readonly how: 'intersect' | 'union') {}

  of(first: WorkingTime, second: WorkingTime): WorkingTime {
    if (first === second) return first;
    const partners = this.known.get(first) ?? new Map<WorkingTime, WorkingTime>();
    const time = partners.get(second) ?? first[this.how](second);
    this.known.set(first, partners.set(second, time));
    return time;
  }
}
