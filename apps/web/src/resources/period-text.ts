import { MINUTES_PER_DAY } from '@longpole/calendar';
import { dateText, dateTimeText, type Period } from '@longpole/gantt';

/** By its first and last day: `4 – 8 Jan 2027`. */
export function periodText({ start, finish }: Period): string {
  const [first, last] = [start, finish - 1].map((instant) => dateText(instant).split(' '));
  const differing = first.findLastIndex((part, at) => part !== last[at]);
  return differing < 0 ? last.join(' ') : `${first.slice(0, differing + 1).join(' ')} – ${last.join(' ')}`;
}

export function bucketText(bucket: Period): string {
  return bucket.finish - bucket.start < MINUTES_PER_DAY ? dateTimeText(bucket.start) : periodText(bucket);
}
