import type { Instant } from '@longpole/calendar';
import { dateTimeText } from '@longpole/chart';
import type { TimelineIntent } from '../editing/intent';
import { carried, type ChartPoint, type Gesture, placeOf, type Proposal } from './gesture';

/** Something that stands at one date: a deadline, a constraint, a flag or a marker. */
export interface DatedMark<Data> {
  label: string;
  at: Instant;
  /** Null for a line through all rows. */
  row: number | null;
  /** Whether it belongs at the start of work or at its finish. */
  side: 'start' | 'finish';
  intentAt(at: Instant): TimelineIntent<Data>;
}

export class DateDrag<Data> implements Gesture<Data> {
  constructor(
    private readonly mark: DatedMark<Data>,
    private readonly press: ChartPoint,
  ) {}

  propose(point: ChartPoint): Proposal<Data> {
    const { label, at: from, row, side, intentAt } = this.mark;
    const at = point.snap[side](carried(from, this.press, point));
    const unmoved = at === point.snap[side](placeOf(from, point.axis));
    return {
      intent: unmoved ? null : intentAt(at),
      text: `${label}: ${dateTimeText(at)}`,
      ghost: { row, start: at, finish: at },
    };
  }
}
