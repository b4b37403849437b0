import { instantOf } from '@longpole/calendar';
import { TimeAxis } from '../time-axis';

export const january = (day: number, hour = 0) => instantOf(2027, 1, day, hour);

/** Begins on Monday 4 January 2027, with work from 08:00 to 17:00. */
export const axisOf = (pixelsPerDay: number, width = 800) =>
  new TimeAxis({ start: january(4), pixelsPerDay }, width, { from: 480, to: 1020 });
