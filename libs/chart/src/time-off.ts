import { MINUTES_PER_DAY, startOfDay } from '@longpole/calendar';
import type { Extent, TimeAxis } from './time-axis';
import type { Period } from './time-scale';

/** What is known of a calendar: its stretches of work, in order, within one period. */
export interface WorkingTime {
  within: Period;
  periods: readonly Period[];
}

/** Narrower days would turn weekends into stripes that say nothing. */
const LEAST_SHADED_DAY_WIDTH = 3.6;

export function showsTimeOff(axis: TimeAxis): boolean {
  return axis.scale.pixelsPerDay >= LEAST_SHADED_DAY_WIDTH;
}

/** The stretches to shade: every pause where hours are shown, else the days with no work at all. */
export function timeOff({ within, periods }: WorkingTime, axis: TimeAxis): Extent[] {
  if (!showsTimeOff(axis)) return [];
  const starts = [within.start, ...periods.map((period) => period.finish)];
  return starts
    .map((start, index) => ({ start, finish: periods.at(index)?.start ?? within.finish }))
    .map((pause) => (axis.showsHours ? pause : wholeDaysOf(pause)))
    .filter(({ start, finish }) => start < finish && start < axis.period.finish && finish > axis.period.start)
    .map((pause) => axis.extent(pause));
}

function wholeDaysOf({ start, finish }: Period): Period {
  return { start: startOfDay(start + MINUTES_PER_DAY - 1), finish: startOfDay(finish) };
}
