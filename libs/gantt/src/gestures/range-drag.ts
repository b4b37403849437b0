import type { Period } from '@longpole/chart';
import { type ChartPoint, type Gesture, periodText, type Proposal } from './gesture';

/** Picks a stretch of time to zoom to. It edits nothing. */
export class RangeDrag<Data> implements Gesture<Data> {
  period: Period | null = null;

  constructor(private readonly press: ChartPoint) {}

  propose({ place }: ChartPoint): Proposal<Data> {
    const [start, finish] = [place, this.press.place].map(Math.round).sort((a, b) => a - b);
    this.period = { start, finish };
    return { intent: null, text: `Zoom to ${periodText(this.period)}`, ghost: { start, finish, row: null } };
  }
}
