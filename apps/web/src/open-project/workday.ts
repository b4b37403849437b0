import { MINUTES_PER_DAY } from '@longpole/calendar';
import type { ProjectSummary } from '@longpole/client';
import type { Workday } from '@longpole/gantt';

/**
 * From the earliest start to the latest end of the project's usual shifts; the whole day if any runs through
 * midnight.
 */
export function workdayOf({ calendar }: ProjectSummary): Workday {
  const shifts = calendar?.week.flatMap((day) => day ?? []) ?? [];
  const from = Math.min(...shifts.map((shift) => shift.from));
  const to = Math.max(...shifts.map((shift) => shift.to));
  return from < to && to <= MINUTES_PER_DAY ? { from, to } : { from: 0, to: MINUTES_PER_DAY };
}
