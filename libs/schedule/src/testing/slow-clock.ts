import type { Instant } from '@longpole/calendar';

const HOUR = 60;

/** Working-time arithmetic by stepping an hour at a time, for dates and lengths in whole hours. */
export function slowClock(time: { isWorking(date: Instant): boolean }) {
  function add(from: Instant, minutes: number) {
    let date = from;
    for (let left = minutes; left > 0; date += HOUR) if (time.isWorking(date)) left -= HOUR;
    for (let left = minutes; left < 0; date -= HOUR) if (time.isWorking(date - HOUR)) left += HOUR;
    return date;
  }

  function between(from: Instant, to: Instant): number {
    if (to < from) return 0 - between(to, from);
    let minutes = 0;
    for (let date = from; date < to; date += HOUR) if (time.isWorking(date)) minutes += HOUR;
    return minutes;
  }

  const nextStart = (date: Instant) => add(date, HOUR) - HOUR;
  const previousFinish = (date: Instant) => add(date, -HOUR) + HOUR;
  return { add, between, nextStart, previousFinish };
}
