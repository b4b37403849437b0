import { computed, signal } from '@angular/core';
import type { DragAdviser, Forecast, TimelineIntent } from '../editing/intent';
import type { ChartPoint, Gesture, Proposal } from './gesture';

/** One drag on the timeline: where it stands, and what the adviser says of a drop there. */
export class DragSession<Data> {
  private readonly answer = signal<Forecast | null>(null);
  private askedAbout: string | null = null;
  private isAsking = false;

  /** In the timeline's body. */
  readonly pointer = signal({ x: 0, y: 0 });
  readonly proposal = signal<Proposal<Data> | null>(null);
  readonly forecast = computed(() => (this.proposal()?.intent ? this.answer() : null));

  constructor(
    readonly gesture: Gesture<Data>,
    private readonly adviser: DragAdviser<Data> | null,
  ) {}

  moveTo(point: ChartPoint<Data>, pointer: { x: number; y: number }): void {
    this.pointer.set(pointer);
    this.proposal.set(this.gesture.propose(point));
    void this.consult();
  }

  /** Ends it, and gives what it came to. */
  finish(): TimelineIntent<Data> | null {
    const intent = this.proposal()?.intent ?? null;
    this.proposal.set(null);
    return intent;
  }

  /** One question at a time, and always about the latest place, however fast the pointer moves. */
  private async consult(): Promise<void> {
    const proposal = this.proposal();
    if (!this.adviser || !proposal?.intent || this.isAsking || proposal.text === this.askedAbout) return;
    this.isAsking = true;
    this.askedAbout = proposal.text;
    this.answer.set(await this.adviser.forecast(proposal.intent).catch(() => null));
    this.isAsking = false;
    void this.consult();
  }
}
