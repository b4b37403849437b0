import { clamp } from '@longpole/chart';
import type { GanttBar, GanttRow } from '../model/gantt-row';
import { type ChartPoint, type Gesture, placeOf, type Proposal } from './gesture';

const STEP = 5;

export class ProgressDrag<Data> implements Gesture<Data> {
  constructor(
    private readonly row: GanttRow<Data>,
    private readonly bar: GanttBar,
  ) {}

  propose({ place, axis }: ChartPoint): Proposal<Data> {
    const { row, bar } = this;
    const pieces = bar.segments.length > 0 ? bar.segments : [{ ...bar, durationMinutes: 1 }];
    let done = 0;
    let total = 0;
    for (const { start, finish, durationMinutes } of pieces) {
      const left = placeOf(start, axis);
      done += durationMinutes * clamp((place - left) / Math.max(1, placeOf(finish, axis) - left), 0, 1);
      total += durationMinutes;
    }
    const percent = Math.round((100 * done) / total / STEP) * STEP;
    return {
      intent: percent === bar.percentComplete ? null : { kind: 'setProgress', row, percent },
      text: `${percent}% complete`,
      ghost: { row: row.index, start: bar.start, finish: Math.round(clamp(place, bar.start, bar.finish)) },
    };
  }
}
