import type { GanttBar, GanttRow } from '../model/gantt-row';
import { carried, type ChartPoint, type Gesture, periodText, type Proposal } from './gesture';

/** Moves one end of a bar or segment. It never passes the other. */
export class ResizeDrag<Data> implements Gesture<Data> {
  private lastGood: Proposal<Data> | null = null;

  constructor(
    private readonly row: GanttRow<Data>,
    private readonly bar: GanttBar,
    private readonly segment: number | null,
    private readonly end: 'start' | 'finish',
    private readonly press: ChartPoint,
  ) {}

  propose(point: ChartPoint): Proposal<Data> {
    const { row, bar, segment, end } = this;
    const { start, finish } = segment === null ? bar : bar.segments[segment];
    const from = { start, finish };
    const period = { ...from, [end]: point.snap[end](carried(from[end], this.press, point)) };
    if (period.finish <= period.start) return this.lastGood ?? { intent: null, text: periodText(from) };
    return (this.lastGood = {
      intent: period[end] === from[end] ? null : { kind: 'resizeBar', row, segment, end, period },
      text: periodText(period),
      ghost: { ...period, row: row.index },
    });
  }
}
