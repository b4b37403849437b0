import { type Instant, MINUTES_PER_DAY } from '@longpole/calendar';
import type { BoardRow, Booking, BookingDraft, LooseTask } from './board-row';
import { lastOpenDay, shifted } from './booking-rules';

/** Where the pointer is. */
export interface Spot {
  /** Null off the rows. */
  row: BoardRow | null;
  day: Instant;
  /** Ctrl, Cmd or Alt is held. */
  copies: boolean;
}

/** What letting go at a spot would do. */
export type Gesture = (spot: Spot) => BookingDraft | null;

export function moving(booking: Booking, from: BoardRow, grabbedDay: Instant): Gesture {
  return ({ row, day, copies }) =>
    row && {
      action: copies ? 'copy' : 'move',
      booking,
      row,
      name: booking.name,
      ...shifted(booking, from, row, (day - grabbedDay) / MINUTES_PER_DAY),
    };
}

export function resizing(booking: Booking, row: BoardRow, end: 'start' | 'finish'): Gesture {
  const lastDay = Math.floor((booking.finish - 1) / MINUTES_PER_DAY) * MINUTES_PER_DAY;
  const firstDay = Math.floor(booking.start / MINUTES_PER_DAY) * MINUTES_PER_DAY;
  return ({ day }) => ({
    action: 'resize',
    booking,
    row,
    name: booking.name,
    start: end === 'start' ? Math.min(day, lastDay) : booking.start,
    finish: end === 'start' ? booking.finish : Math.max(day, firstDay) + MINUTES_PER_DAY,
  });
}

export function creating(row: BoardRow, firstDay: Instant): Gesture {
  return ({ day }) => ({
    action: 'create',
    row,
    name: 'New booking',
    start: Math.min(day, firstDay),
    finish: Math.max(day, firstDay) + MINUTES_PER_DAY,
  });
}

export function placing(task: LooseTask): Gesture {
  return ({ row, day }) =>
    row && {
      action: 'place',
      task,
      row,
      name: task.name,
      start: day,
      finish: lastOpenDay(row, day, task.days) + MINUTES_PER_DAY,
    };
}

/** A press that moves less than this is a click. */
const SLACK = 4;

/**
 * Follows a press until it is let go, or Escape is pressed. `end` hears only of a press that became a drag.
 */
export function followPress(
  press: PointerEvent,
  move: (event: PointerEvent) => void,
  end: (isDropped: boolean) => void,
): AbortController {
  const listening = new AbortController();
  let hasMoved = false;
  const stop = (isDropped: boolean): void => {
    listening.abort();
    if (!hasMoved) return;
    end(isDropped);
    if (!isDropped) return;
    // The click that ends a drag is not a click on what lies under it.
    const swallowing = new AbortController();
    addEventListener('click', (click) => click.stopPropagation(), {
      capture: true,
      signal: swallowing.signal,
    });
    setTimeout(() => swallowing.abort());
  };
  const follow = (event: PointerEvent): void => {
    hasMoved ||= Math.hypot(event.clientX - press.clientX, event.clientY - press.clientY) >= SLACK;
    if (hasMoved && event.pointerId === press.pointerId) move(event);
  };
  addEventListener('pointermove', follow, listening);
  addEventListener('pointerup', () => stop(true), listening);
  addEventListener('pointercancel', () => stop(false), listening);
  addEventListener('keydown', ({ key }) => key === 'Escape' && stop(false), listening);
  return listening;
}
