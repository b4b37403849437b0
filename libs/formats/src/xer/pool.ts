import { INHERITED_WEEK, MINUTES_PER_HOUR, STANDARD_WEEK } from '@longpole/calendar';
import type { CalendarId, Facts, ResourceId, TaskId } from '@longpole/plan';
import type { Report } from '../reading/report';
import { parseCalendarData } from './calendar-data';
import type { Database } from './database';
import { priceOf, pricesAndAmountsOf } from './prices';
import type { Row } from './tables';

/** Copies calendars and resources, which P6 shares among projects, into one project's facts. */
export class Pool {
  private readonly calendarIds = new Map<string | null, CalendarId>();
  private readonly resourceIds = new Map<string | null, ResourceId>();

  constructor(
    private readonly database: Database,
    private readonly facts: Facts,
    private readonly report: Report,
  ) {
    for (const [key, calendar] of database.calendars) this.calendarIds.set(key, this.addCalendar(calendar));
    for (const [key, calendar] of database.calendars) {
      facts.calendars.baseId.set(
        this.calendarIds.get(key) as CalendarId,
        this.calendarId(calendar.text('base_clndr_id')),
      );
    }
    for (const [key, resource] of database.resources)
      this.resourceIds.set(key, this.addResource(key, resource));
  }

  calendarId(key: string | null): CalendarId | null {
    return this.calendarIds.get(key) ?? null;
  }

  assign(taskId: TaskId, assignment: Row): void {
    const resourceId = this.resourceIds.get(assignment.text('rsrc_id'));
    if (!resourceId) {
      this.report.note(
        'dropped',
        'Assignments of a role, or of a resource that is not in the file, are left out',
        () => assignment.place,
      );
      return;
    }
    const isWork = this.facts.resources.kind.get(resourceId) === 'WORK';
    const actualWork = (assignment.minutes('act_reg_qty') ?? 0) + (assignment.minutes('act_ot_qty') ?? 0);
    const work = actualWork + (assignment.minutes('remain_qty') ?? assignment.minutes('target_qty') ?? 0);
    this.facts.assignments.add({
      taskId,
      resourceId,
      units: Math.max(0, isWork ? (assignment.number('target_qty_per_hr') ?? 1) : work / MINUTES_PER_HOUR),
      ...priceOf(assignment, this.facts.resources.row(resourceId)),
      ...(isWork && { work: Math.max(0, work), actualWork }),
      delay: assignment.minutes('relag_drtn_hr_cnt') ?? 0,
      actualStart: assignment.instant('act_start_date'),
      actualFinish: assignment.instant('act_end_date'),
    });
  }

  private addCalendar(calendar: Row): CalendarId {
    const name = calendar.text('clndr_name') ?? `Calendar ${calendar.text('clndr_id')}`;
    const { week, exceptions } = parseCalendarData(calendar.text('clndr_data') ?? '');
    const inherits = this.database.calendars.has(calendar.text('base_clndr_id') ?? '');
    if (!week && !inherits)
      this.report.note(
        'guessed',
        'Calendars that state no hours work Monday to Friday, 08:00 to 17:00',
        () => name,
      );
    return this.facts.calendars.add({
      name,
      exceptions,
      week: week ?? (inherits ? INHERITED_WEEK : STANDARD_WEEK),
    });
  }

  private addResource(key: string, resource: Row): ResourceId {
    const parent = this.database.resources.get(resource.text('parent_rsrc_id') ?? '');
    return this.facts.resources.add({
      key,
      name: resource.text('rsrc_name') ?? resource.text('rsrc_short_name') ?? `Resource ${key}`,
      kind: resource.text('rsrc_type') === 'RT_Mat' ? 'MATERIAL' : 'WORK',
      group: parent?.text('rsrc_name'),
      unit: this.database.unitsOfMeasure.get(resource.text('unit_id'))?.[0].text('unit_abbrev'),
      ...pricesAndAmountsOf(resource, this.database.ratesOfResource.get(key) ?? []),
      calendarId: this.calendarId(resource.text('clndr_id')),
    });
  }
}
