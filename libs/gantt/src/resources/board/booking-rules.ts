import { type Instant, MINUTES_PER_DAY, startOfDay } from '@longpole/calendar';
import type { Period } from '@longpole/chart';
import type { BoardRow, Booking, BookingDraft } from './board-row';

const overlaps = (a: Period, b: Period): boolean => a.start < b.finish && b.start < a.finish;

function isWorkedDuring({ segments = [], ...booking }: Booking, period: Period): boolean {
  return (
    overlaps(booking, period) &&
    (segments.length === 0 || segments.some((segment) => overlaps(segment, period)))
  );
}

function isClosed({ daysOff }: BoardRow, instant: Instant): boolean {
  return daysOff.some(({ start, finish, blocks }) => !blocks && start <= instant && instant < finish);
}

/** Each booking takes the first lane in which it overlaps none. */
export function lanesOf(bookings: readonly Booking[]): number[] {
  const ends: Instant[] = [];
  return bookings.map(({ start, finish }) => {
    const free = ends.findIndex((end) => end <= start);
    const lane = free < 0 ? ends.length : free;
    ends[lane] = Math.max(finish, start + 1);
    return lane;
  });
}

export function openDaysIn(row: BoardRow, { start, finish }: Period): number {
  let days = 0;
  for (let day = startOfDay(start); day < finish; day += MINUTES_PER_DAY) if (!isClosed(row, day)) days++;
  return days;
}

/** The midnight that begins the last of so many open days. */
export function lastOpenDay(row: BoardRow, start: Instant, days: number): Instant {
  let day = startOfDay(start);
  for (let left = days - 1; left > 0;) if (!isClosed(row, (day += MINUTES_PER_DAY))) left--;
  return day;
}

/** The booking so many days later on some row, with as many working days as it has now. */
export function shifted(booking: Booking, from: BoardRow, to: BoardRow, days: number): Period {
  const start = booking.start + days * MINUTES_PER_DAY;
  const timeOfFinish = booking.finish - startOfDay(booking.finish - 1);
  return { start, finish: Math.max(start, lastOpenDay(to, start, openDaysIn(from, booking)) + timeOfFinish) };
}

/** Why the server would refuse it, as far as the rows in hand can tell. */
export function refusalOf(draft: BookingDraft, mayOverlap: boolean): string | null {
  const { row, start } = draft;
  const own = draft.action === 'move' || draft.action === 'resize' ? draft.booking : null;
  if (own?.hasStarted && own.start !== start) return 'It has started';
  if (own?.start !== start && isClosed(row, start)) return `That is a day off for ${row.name}`;
  // Only the server knows where the gaps of a split booking will fall.
  if (own?.segments?.length) return null;
  if (row.daysOff.some((days) => days.blocks && overlaps(days, draft)))
    return `It runs into time off for ${row.name}`;
  const other = mayOverlap
    ? undefined
    : row.bookings.find((booking) => booking.id !== own?.id && isWorkedDuring(booking, draft));
  return other ? `It overlaps ${other.name}` : null;
}
