import type { GanttBar, GanttRow } from '../model/gantt-row';
import { carried, type ChartPoint, type Gesture, periodText, placeOf, type Proposal } from './gesture';

/** Moves a bar, or one of its later segments. A segment that reaches the one before joins it. */
export class MoveDrag<Data> implements Gesture<Data> {
  constructor(
    private readonly row: GanttRow<Data>,
    private readonly bar: GanttBar,
    private readonly segment: number | null,
    private readonly press: ChartPoint,
  ) {}

  propose(point: ChartPoint): Proposal<Data> {
    const { row, bar, segment } = this;
    const from = segment === null ? bar : bar.segments[segment];
    const earliest =
      segment === null ? -Infinity : point.snap.start(placeOf(bar.segments[segment - 1].finish, point.axis));
    const start = Math.max(earliest, point.snap.start(carried(from.start, this.press, point)));
    const period = { start, finish: point.snap.finishOfMoved(from, start) };
    const ghost = { ...period, row: row.index };
    if (segment !== null && start === earliest) {
      return {
        intent: { kind: 'mergeSegments', row, segment: segment - 1 },
        text: 'Join the part before',
        ghost,
      };
    }
    const unmoved = start === point.snap.start(placeOf(from.start, point.axis));
    return {
      intent: unmoved ? null : { kind: 'moveBar', row, segment, period },
      text: periodText(period),
      ghost,
    };
  }
}
