import { type CalendarException, INHERITED_WEEK, type Week, type WorkWeek } from '@longpole/calendar';
import { object, optionalReference, text } from '../columns/declare';
import { type RowOf, Table } from '../columns/table';

export type CalendarId = number;

export class CalendarTable extends Table {
  readonly noun = 'calendar';

  readonly name = text();
  readonly baseId = optionalReference('calendars', { onDelete: 'refuse', onCopy: 'share' });
  readonly week = object<Week>(INHERITED_WEEK);
  readonly workWeeks = object<WorkWeek[]>([]);
  readonly exceptions = object<CalendarException[]>([]);
}

export type CalendarFacts = RowOf<CalendarTable>;
