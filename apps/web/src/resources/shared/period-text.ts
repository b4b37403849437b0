import { type Instant, MINUTES_PER_DAY } from '@longpole/calendar';
import { dateText, dateTimeText, type Period } from '@longpole/gantt';

const MS_PER_MINUTE = 60_000;

/** Returns a function that writes some parts of a date, in the browser's locale. */
export function datePartWriter(parts: Intl.DateTimeFormatOptions): (instant: Instant) => string {
  const format = new Intl.DateTimeFormat(undefined, { ...parts, timeZone: 'UTC', calendar: 'gregory' });
  return (instant) => format.format(instant * MS_PER_MINUTE);
}

/** By its first and last day, with the words that both end in said once: `4 – 8 Jan 2027`. */
export function periodText({ start, finish }: Period): string {
  const [first, last] = [start, finish - 1].map((instant) => dateText(instant).split(' '));
  const differing = first.findLastIndex((part, at) => part !== last[at]);
  return differing < 0
    ? last.join(' ')
    : `${first
        .slice(0, differing + 1)
        .join(' ')
        .replace(/,$/, '')} – ${last.join(' ')}`;
}

export function bucketText(bucket: Period): string {
  return bucket.finish - bucket.start < MINUTES_PER_DAY ? dateTimeText(bucket.start) : periodText(bucket);
}
