import { computed, signal } from '@angular/core';
import { type Period, Snapping, type TimeAxis, type WorkingTime } from '@longpole/chart';
import type { DragAdviser, Forecast, TimelineIntent } from '../editing/intent';
import type { GanttRow } from '../model/gantt-row';
import { type ChartPoint, type Gesture, periodText, type Proposal } from './gesture';

export interface DropForecast extends Forecast {
  /** Where the bar would really be. */
  period?: Period;
  /** A drop would change nothing, so none is asked for. */
  isFutile?: boolean;
}

/** An adviser that may also know how each row's own calendar and links shape a drop. */
export interface DropAdviser<Data> extends DragAdviser<Data> {
  forecast(intent: TimelineIntent<Data>): Promise<DropForecast>;
  /** The row's own working time around a period. Without it, drags snap to the chart's. */
  workingTimeOf?(row: GanttRow<Data>, around: Period): Promise<WorkingTime | null>;
}

/** One drag on the timeline: where it stands, and what the adviser says of a drop there. */
export class DragSession<Data> {
  private readonly answer = signal<{ about: string; forecast: DropForecast | null } | null>(null);
  private readonly asked = signal<Proposal<Data> | null>(null);
  /** The forecast, once it is about the place where the pointer is now. */
  private readonly verdict = computed(() =>
    this.answer()?.about === this.asked()?.text ? this.answer()?.forecast : null,
  );
  private isAsking = false;
  private point: ChartPoint<Data> | null = null;
  private ownTime: WorkingTime | null = null;

  /** In the timeline's body. */
  readonly pointer = signal({ x: 0, y: 0 });
  readonly forecast = computed(() => (this.asked()?.intent ? (this.answer()?.forecast ?? null) : null));
  readonly proposal = computed(() => {
    const asked = this.asked();
    const period = this.verdict()?.period;
    return asked?.ghost && period
      ? { ...asked, text: periodText(period), ghost: { ...asked.ghost, ...period } }
      : asked;
  });

  constructor(
    readonly gesture: Gesture<Data>,
    private readonly adviser: DropAdviser<Data> | null,
  ) {}

  /** Makes the drag snap to a row's own working time, as soon as the adviser gives it. */
  async snapToTimeOf(row: GanttRow<Data>, { period }: TimeAxis): Promise<void> {
    const { start, finish } = row.bar ?? period;
    const around = { start: Math.min(start, period.start), finish: Math.max(finish, period.finish) };
    this.ownTime = (await this.adviser?.workingTimeOf?.(row, around).catch(() => null)) ?? null;
    this.propose();
  }

  moveTo(point: ChartPoint<Data>, pointer: { x: number; y: number }): void {
    this.point = point;
    this.pointer.set(pointer);
    this.propose();
  }

  /** Ends it, and gives what it came to: what the tooltip last showed. */
  finish(): TimelineIntent<Data> | null {
    const intent = this.verdict()?.isFutile ? null : (this.asked()?.intent ?? null);
    this.point = null;
    this.asked.set(null);
    return intent;
  }

  private propose(): void {
    const { point, ownTime } = this;
    if (!point) return;
    this.asked.set(
      this.gesture.propose(ownTime ? { ...point, snap: new Snapping(point.axis, ownTime) } : point),
    );
    void this.consult();
  }

  /** One question at a time, and always about the latest place, however fast the pointer moves. */
  private async consult(): Promise<void> {
    const proposal = this.asked();
    if (!this.adviser || !proposal?.intent || this.isAsking || proposal.text === this.answer()?.about) return;
    this.isAsking = true;
    this.answer.set({
      about: proposal.text,
      forecast: await this.adviser.forecast(proposal.intent).catch(() => null),
    });
    this.isAsking = false;
    void this.consult();
  }
}
