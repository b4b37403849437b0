import { MINUTES_PER_DAY, MINUTES_PER_HOUR, type Shift } from '@longpole/calendar';

/** Minutes after midnight, from `8:00` or `08:00:00`. */
export function parseTimeOfDay(text: string): number | null {
  const parts = /^(\d\d?):([0-5]\d)/.exec(text);
  return parts && Number(parts[1]) <= 24
    ? (Number(parts[1]) * MINUTES_PER_HOUR + Number(parts[2])) % MINUTES_PER_DAY
    : null;
}

/** A shift that ends no later than it starts ends the next day, so 00:00 to 00:00 is the whole day. */
export function shiftBetween(from: number, to: number): Shift {
  return { from, to: to > from ? to : to + MINUTES_PER_DAY };
}

/** Project and P6 number the days from 1 for Sunday. */
export function weekdayFromSundayFirst(day: number): number {
  return (day + 5) % 7;
}
