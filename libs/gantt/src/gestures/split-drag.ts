import { dateTimeText } from '@longpole/chart';
import type { GanttBar, GanttRow } from '../model/gantt-row';
import type { ChartPoint, Gesture, Proposal } from './gesture';

/** Stops work where the bar was pressed, and carries the rest to the drop. */
export class SplitDrag<Data> implements Gesture<Data> {
  constructor(
    private readonly row: GanttRow<Data>,
    private readonly bar: GanttBar,
    private readonly press: ChartPoint,
  ) {}

  propose({ place, snap }: ChartPoint): Proposal<Data> {
    const { row, bar, press } = this;
    const at = snap.finish(press.place);
    const resume = snap.start(place);
    if (resume <= snap.start(press.place)) return { intent: null, text: 'Drag to where work resumes' };
    return {
      intent: { kind: 'splitBar', row, at, resume },
      text: `Resume on ${dateTimeText(resume)}`,
      ghost: {
        row: row.index,
        start: resume,
        finish: snap.finishOfMoved({ start: at, finish: bar.finish }, resume),
      },
    };
  }
}
