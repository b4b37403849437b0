import { DestroyRef, Directive, ElementRef, inject, output } from '@angular/core';

/** A finger that moves less than this is tapping or pressing. */
export const TOUCH_SLACK = 8;
/** Speed is taken over this last stretch of a swipe. */
const SPEED_WINDOW_MS = 100;
/** A glide loses all but 1/e of its speed in this time, and stops below this many pixels a millisecond. */
const GLIDE_DECAY_MS = 325;
const LEAST_GLIDE_SPEED = 0.03;
/** A swipe that begins this many times more along one axis keeps to it. */
const AXIS_BIAS = 2;

interface Touch {
  x: number;
  y: number;
  time: number;
}

/** One finger pans, and the pane glides on when it is let go. Two pinch. */
@Directive({ selector: '[lpTouchPan]', host: { '(pointerdown)': 'press($event)' } })
export class TouchPan {
  readonly panned = output<{ dx: number; dy: number }>();
  /** How much further apart the fingers are than at the last step, and their middle from the pane's left. */
  readonly pinched = output<{ factor: number; x: number }>();

  private readonly element: HTMLElement = inject(ElementRef).nativeElement;
  private readonly fingers = new Map<number, Touch>();
  /** Where one finger has lately been. Empty until it leaves the slack. */
  private trail: Touch[] = [];
  private axes = { x: 1, y: 1 };
  private frame = 0;

  constructor() {
    const listening = new AbortController();
    const { signal } = listening;
    const { ownerDocument } = this.element;
    ownerDocument.addEventListener('pointermove', (event) => this.move(event), { signal });
    ownerDocument.addEventListener('pointerup', (event) => this.release(event), { signal });
    ownerDocument.addEventListener('pointercancel', ({ pointerId }) => this.fingers.delete(pointerId), {
      signal,
    });
    for (const type of ['pointerdown', 'wheel', 'keydown']) {
      ownerDocument.addEventListener(type, () => cancelAnimationFrame(this.frame), {
        signal,
        capture: true,
        passive: true,
      });
    }
    inject(DestroyRef).onDestroy(() => {
      listening.abort();
      cancelAnimationFrame(this.frame);
    });
  }

  protected press(event: PointerEvent): void {
    if (event.pointerType !== 'touch') return;
    if (event.isPrimary) this.fingers.clear();
    if (this.fingers.size < 2) this.fingers.set(event.pointerId, touchOf(event));
    this.trail = [];
  }

  private move(event: PointerEvent): void {
    const from = this.fingers.get(event.pointerId);
    if (!from) return;
    const to = touchOf(event);
    const dx = to.x - from.x;
    const dy = to.y - from.y;
    const other = [...this.fingers.values()].find((finger) => finger !== from);
    if (!other && this.trail.length === 0) {
      if (Math.hypot(dx, dy) < TOUCH_SLACK) return;
      this.axes = {
        x: Number(Math.abs(dy) < AXIS_BIAS * Math.abs(dx)),
        y: Number(Math.abs(dx) < AXIS_BIAS * Math.abs(dy)),
      };
      this.trail = [from];
    }
    // The element that was touched may be reused for another row.
    this.element.setPointerCapture(event.pointerId);
    this.fingers.set(event.pointerId, to);
    if (other) return this.pinch(from, to, other);
    this.trail = [...this.trail.filter(({ time }) => to.time - time <= SPEED_WINDOW_MS), to];
    this.panned.emit({ dx: dx * this.axes.x, dy: dy * this.axes.y });
  }

  private pinch(from: Touch, to: Touch, other: Touch): void {
    const gap = ({ x, y }: Touch): number => Math.max(TOUCH_SLACK, Math.hypot(x - other.x, y - other.y));
    this.panned.emit({ dx: (to.x - from.x) / 2, dy: 0 });
    this.pinched.emit({
      factor: gap(to) / gap(from),
      x: (to.x + other.x) / 2 - this.element.getBoundingClientRect().left,
    });
  }

  private release(event: PointerEvent): void {
    if (!this.fingers.delete(event.pointerId)) return;
    const last = touchOf(event);
    const first = this.trail.find(({ time }) => last.time - time <= SPEED_WINDOW_MS);
    this.trail = [];
    if (!first || first.time === last.time) return;
    const speed = (axis: 'x' | 'y'): number =>
      (this.axes[axis] * (last[axis] - first[axis])) / (last.time - first.time);
    this.glide(speed('x'), speed('y'), performance.now());
  }

  private glide(speedX: number, speedY: number, since: number): void {
    if (Math.hypot(speedX, speedY) < LEAST_GLIDE_SPEED) return;
    this.frame = requestAnimationFrame(() => {
      const now = performance.now();
      const kept = Math.exp((since - now) / GLIDE_DECAY_MS);
      const travel = GLIDE_DECAY_MS * (1 - kept);
      this.panned.emit({ dx: speedX * travel, dy: speedY * travel });
      this.glide(speedX * kept, speedY * kept, now);
    });
  }
}

function touchOf({ clientX, clientY, timeStamp }: PointerEvent): Touch {
  return { x: clientX, y: clientY, time: timeStamp };
}
