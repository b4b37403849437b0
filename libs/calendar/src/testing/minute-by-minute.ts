import type { CalendarException, CalendarRules, Shift } from '../calendar-rules';
import { civilTimeOf, type Instant, MINUTES_PER_DAY as DAY, startOfDay, weekdayOf } from '../instant';

function falls({ from, to, recurrence: rule }: CalendarException, day: Instant) {
  if (day < from || day > to) return false;
  if (!rule) return true;
  const first = civilTimeOf(from);
  const date = civilTimeOf(day);
  const days = (day - from) / DAY;
  if (rule.frequency === 'DAILY') return days % rule.interval === 0;
  const isListed = (rule.weekdays ?? [first.weekday]).includes(date.weekday);
  if (rule.frequency === 'WEEKLY')
    return isListed && Math.floor((days + first.weekday) / 7) % rule.interval === 0;
  const month = Array.from({ length: 31 }, (_, at) => day + (at + 1 - date.day) * DAY).filter(
    (d) => civilTimeOf(d).month === date.month,
  );
  const listed = month.filter((other) => (rule.weekdays ?? [first.weekday]).includes(weekdayOf(other)));
  const picked = rule.ordinal
    ? listed.at(rule.ordinal > 0 ? rule.ordinal - 1 : -1)
    : (month[(rule.dayOfMonth ?? first.day) - 1] ?? month.at(-1));
  const years = date.year - first.year;
  if (rule.frequency === 'MONTHLY')
    return picked === day && (years * 12 + date.month - first.month) % rule.interval === 0;
  return picked === day && date.month === (rule.month ?? first.month) && years % rule.interval === 0;
}

function shiftsOn(chain: CalendarRules[], day: Instant): Shift[] {
  for (const { exceptions } of chain) {
    for (const frequency of [undefined, 'DAILY', 'YEARLY', 'MONTHLY', 'WEEKLY']) {
      const exception = exceptions.findLast(
        (one) => one.recurrence?.frequency === frequency && falls(one, day),
      );
      if (exception) return exception.shifts;
    }
  }
  for (const { workWeeks, week } of chain) {
    const shifts =
      workWeeks.findLast(({ from, to }) => from <= day && day <= to)?.week[weekdayOf(day)] ??
      week[weekdayOf(day)];
    if (shifts) return shifts;
  }
  return [];
}

/** The slow twin of `WorkingTime`: a 1 for each minute of the range that is worked. */
export function minuteByMinute(chain: CalendarRules[], from: Instant, to: Instant): Uint8Array {
  const worked = new Uint8Array(to - from);
  for (let day = startOfDay(from) - DAY; day < to; day += DAY) {
    for (const shift of shiftsOn(chain, day))
      worked.fill(1, Math.max(0, day + shift.from - from), Math.max(0, day + shift.to - from));
  }
  return worked;
}
