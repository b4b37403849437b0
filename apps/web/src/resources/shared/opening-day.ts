import { type Instant, wallClockNow } from '@longpole/calendar';
import type { Period } from '@longpole/gantt';

/** Today while the project is under way, and otherwise its start. */
export function openingDay({ start, finish }: Period): Instant {
  const now = wallClockNow();
  return start <= now && now <= finish ? now : start;
}
