import { DEFAULT_UNIT_LENGTHS, type Instant, type Minutes, type UnitLengths } from '@longpole/calendar';
import type { CalendarId } from './calendar';
import { LINK_TYPES, type LinkType } from './link';

/** The facts about a whole project. `ProjectSettings` in the GraphQL schema describes each. */
export interface Settings extends UnitLengths {
  name: string;
  rules: 'MICROSOFT_PROJECT' | 'PRIMAVERA_P6';
  start: Instant;
  finish: Instant | null;
  scheduleFromFinish: boolean;
  statusDate: Instant | null;
  calendarId: CalendarId;
  allowedLinkTypes: readonly LinkType[];
  criticalSlackMinutes: Minutes;
  honourConstraints: boolean;
  splitInProgressTasks: boolean;
  openEndsAreCritical: boolean;
  outOfSequence: 'RETAINED_LOGIC' | 'PROGRESS_OVERRIDE' | 'ACTUAL_DATES';
  lagCalendar: 'PREDECESSOR' | 'SUCCESSOR' | 'PROJECT' | 'TWENTY_FOUR_HOUR';
  slackMeasure: 'START' | 'FINISH' | 'SMALLEST';
  startLagFromEarlyStart: boolean;
  useExpectedFinish: boolean;
  opensOn: 'GANTT' | 'BOARD';
  currency: string | null;
  bookingsMayOverlap: boolean;
}

export const DEFAULT_SETTINGS: Readonly<Settings> = {
  ...DEFAULT_UNIT_LENGTHS,
  name: '',
  rules: 'MICROSOFT_PROJECT',
  start: 0,
  finish: null,
  scheduleFromFinish: false,
  statusDate: null,
  calendarId: 1,
  allowedLinkTypes: LINK_TYPES,
  criticalSlackMinutes: 0,
  honourConstraints: true,
  splitInProgressTasks: true,
  openEndsAreCritical: false,
  outOfSequence: 'RETAINED_LOGIC',
  lagCalendar: 'PREDECESSOR',
  slackMeasure: 'FINISH',
  startLagFromEarlyStart: true,
  useExpectedFinish: true,
  opensOn: 'GANTT',
  currency: null,
  bookingsMayOverlap: true,
};
