import { TOUCH_SLACK } from '../scrolling/touch-pan';

export interface PointerFollower {
  /** When the press becomes a drag. False ends it there. */
  begin?(): boolean;
  /** At each move past the slack of a click, and at each frame while `scroll` is scrolling. */
  move(event: PointerEvent): void;
  /** Once. `dropped` is false after Escape, or when the press never became a drag. */
  end(dropped: boolean): void;
  /** Scrolls if the pointer is at an edge, and says whether it did. */
  scroll(event: PointerEvent): boolean;
}

/** A press that moves less than this is a click. */
const SLACK = 4;
const EDGE = 20;
const FASTEST_PIXELS_PER_FRAME = 28;

/** Follows a press of a mouse, pen or finger until it is released, or cancelled by Escape. */
export function trackPointer(press: PointerEvent, surface: HTMLElement, follower: PointerFollower): void {
  const tracking = new AbortController();
  const { signal } = tracking;
  const { ownerDocument } = surface;
  const slack = press.pointerType === 'touch' ? TOUCH_SLACK : SLACK;
  let latest: PointerEvent | null = null;

  const eachFrame = (): void => {
    if (signal.aborted || !latest) return;
    if (!surface.isConnected) return end(false);
    if (follower.scroll(latest)) follower.move(latest);
    requestAnimationFrame(eachFrame);
  };
  const move = (event: PointerEvent): void => {
    if (event.pointerId !== press.pointerId) return;
    if (!latest) {
      if (Math.hypot(event.clientX - press.clientX, event.clientY - press.clientY) < slack) return;
      if (follower.begin?.() === false) return end(false);
      // The element that was pressed may be reused for another row while the chart scrolls.
      surface.setPointerCapture(event.pointerId);
      requestAnimationFrame(eachFrame);
    }
    follower.move((latest = event));
  };
  const end = (dropped: boolean): void => {
    tracking.abort();
    follower.end(dropped && latest !== null);
  };
  const escape = (event: KeyboardEvent): void => {
    if (event.key !== 'Escape') return;
    event.stopPropagation();
    end(false);
  };
  ownerDocument.addEventListener('pointermove', move, { signal });
  ownerDocument.addEventListener('pointerup', ({ pointerId }) => pointerId === press.pointerId && end(true), {
    signal,
  });
  ownerDocument.addEventListener('pointercancel', () => end(false), { signal });
  ownerDocument.addEventListener('keydown', escape, { signal, capture: true });
}

/** Pixels to scroll in a frame: none well inside, and more the further out the pointer is. */
export function edgeSpeed(position: number, from: number, to: number): number {
  const overshoot = Math.min(0, position - from - EDGE) + Math.max(0, position - to + EDGE);
  return Math.sign(overshoot) * Math.min(FASTEST_PIXELS_PER_FRAME, Math.abs(overshoot) / 3);
}
