import {
  type CalendarException,
  MINUTES_PER_DAY,
  MINUTES_PER_HOUR,
  MINUTES_PER_WEEK,
  parseInstant,
  type Shift,
  startOfDay,
} from '@longpole/calendar';
import { quoted } from '@longpole/plan';
import type { Report } from '../../reading/report';
import { OFFICE_DAY } from '../../stated/working-days';
import type { Item } from '../item';
import type { WidgetPlan } from '../widget-plan';

export const DAY_NAMES = ['Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat', 'Sun'];
const WEEKLY_RULE = /^(?:(?:on|every)\s+([a-z, -]+?))?\s*(?:at\s+(\d\d?):(\d\d)\s*(am|pm)?)?$/i;

function daysIn(words: string): number[] {
  if (/weekday/i.test(words)) return [0, 1, 2, 3, 4];
  if (/weekend/i.test(words)) return [5, 6];
  const named = DAY_NAMES.flatMap((name, day) =>
    words === 'day' || words.toLowerCase().includes(name.toLowerCase()) ? [day] : [],
  );
  return /through|-/.test(words)
    ? DAY_NAMES.map((_, day) => day).slice(named[0], (named.at(-1) ?? 0) + 1)
    : named;
}

/**
 * The minutes of the week at which a rule such as `every weekday at 8:00` fires. None if it is not weekly.
 */
function momentsOf(rule: string | null): number[] {
  const parts = rule === null ? null : WEEKLY_RULE.exec(rule);
  if (!parts) return [];
  const [, days = 'day', hours = '0', minutes = '0', half] = parts;
  const hour = half ? (Number(hours) % 12) + (half.toLowerCase() === 'pm' ? 12 : 0) : Number(hours);
  return daysIn(days).map((day) => day * MINUTES_PER_DAY + hour * MINUTES_PER_HOUR + Number(minutes));
}

function shiftsIn(minutes: Uint8Array): Shift[] {
  const shifts: Shift[] = [];
  for (let from = minutes.indexOf(1); from >= 0; from = minutes.indexOf(1, shifts[shifts.length - 1].to)) {
    shifts.push({ from, to: minutes.includes(0, from) ? minutes.indexOf(0, from) : MINUTES_PER_DAY });
  }
  return shifts;
}

/** A calendar of whole days, which is Bryntum's usual kind, gets office hours on each. */
export function calendarOf(calendar: Item, report: Report): NonNullable<WidgetPlan['calendar']> {
  const working = new Uint8Array(MINUTES_PER_WEEK).fill(
    Number(calendar.flag('unspecifiedtimeisworking') ?? true),
  );
  const exceptions: CalendarException[] = [];
  for (const interval of calendar.list('intervals')) {
    const isWorking = interval.flag('isworking') ?? false;
    const [from, to] = ['startdate', 'enddate'].map((field) =>
      parseInstant(interval.text(field)?.slice(0, 16) ?? ''),
    );
    const [starts, ends] = ['recurrentstartdate', 'recurrentenddate'].map((field) =>
      momentsOf(interval.text(field)),
    );
    if (from !== null && to !== null && starts.length === 0) {
      const days = { from: startOfDay(from), to: startOfDay(Math.max(from, to - 1)) };
      exceptions.push({
        ...days,
        name: interval.text('name') ?? '',
        shifts: isWorking ? OFFICE_DAY : [],
        recurrence: null,
      });
    } else if (starts.length === 0 || ends.length === 0) {
      report.note('dropped', 'Calendar rules that are neither weekly nor dated are left out', () =>
        quoted(interval.text('recurrentstartdate') ?? interval.place),
      );
    }
    for (const start of ends.length > 0 ? starts : []) {
      const length = Math.min(
        ...ends.map((end) => (end - start + MINUTES_PER_WEEK) % MINUTES_PER_WEEK || MINUTES_PER_WEEK),
      );
      for (let minute = start; minute < start + length; minute++)
        working[minute % MINUTES_PER_WEEK] = Number(isWorking);
    }
  }
  const days = DAY_NAMES.map((_, day) =>
    shiftsIn(working.subarray(day * MINUTES_PER_DAY, (day + 1) * MINUTES_PER_DAY)),
  );
  const runsAllNight = days.flat().every(({ from, to }) => to - from === MINUTES_PER_DAY);
  const week = runsAllNight ? days.map((shifts) => (shifts.length > 0 ? OFFICE_DAY : [])) : days;
  return { name: calendar.text('name') ?? 'Standard', week, workWeeks: [], exceptions, runsAllNight };
}
