import type { GanttRow } from '../model/gantt-row';
import { type ChartPoint, type Gesture, periodText, type Proposal } from './gesture';

/** Gives dates to a row that has none. */
export class DrawDrag<Data> implements Gesture<Data> {
  constructor(
    private readonly row: GanttRow<Data>,
    private readonly press: ChartPoint,
  ) {}

  propose({ place, snap }: ChartPoint): Proposal<Data> {
    const { row, press } = this;
    const period = {
      start: snap.start(Math.min(place, press.place)),
      finish: snap.finish(Math.max(place, press.place)),
    };
    if (period.finish <= period.start) return { intent: null, text: 'Drag across some working time' };
    return {
      intent: { kind: 'drawBar', row, period },
      text: periodText(period),
      ghost: { ...period, row: row.index },
    };
  }
}
