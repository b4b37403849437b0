import {
  type CalendarException,
  type Flavoured,
  INHERITED_WEEK,
  type Week,
  type WorkWeek,
} from '@longpole/calendar';
import { object, optionalReference, text } from '../columns/declare';
import { type RowOf, Table } from '../columns/table';

export type CalendarId = Flavoured<'calendar'>;

export class CalendarTable extends Table<CalendarId> {
  readonly noun = 'calendar';

  readonly name = text<CalendarId>();
  readonly baseId = optionalReference<CalendarId, CalendarId>('calendars', {
    onDelete: 'refuse',
    onCopy: 'share',
  });
  readonly week = object<CalendarId, Week>(INHERITED_WEEK);
  readonly workWeeks = object<CalendarId, WorkWeek[]>([]);
  readonly exceptions = object<CalendarId, CalendarException[]>([]);
}

export type CalendarFacts = RowOf<CalendarTable>;
