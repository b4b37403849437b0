import { clamp } from './time-scale';

/** A window of `visible` units, `position` units into a `total`. The units may be rows, minutes or pixels. */
export interface ScrollRange {
  position: number;
  visible: number;
  total: number;
}

/** A thumb in true proportion to a million rows could not be seen, let alone held. */
const LEAST_THUMB_LENGTH = 32;

export function lastPosition({ visible, total }: Omit<ScrollRange, 'position'>): number {
  return Math.max(0, total - visible);
}

export function thumbOf(range: ScrollRange, trackLength: number): { offset: number; length: number } {
  const last = lastPosition(range);
  if (last === 0) return { offset: 0, length: trackLength };
  const length = Math.min(
    trackLength,
    Math.max(LEAST_THUMB_LENGTH, (trackLength * range.visible) / range.total),
  );
  return { offset: clamp(range.position / last, 0, 1) * (trackLength - length), length };
}

/** The position at which the thumb is `offset` pixels along its track. */
export function positionOfThumb(range: ScrollRange, trackLength: number, offset: number): number {
  const travel = trackLength - thumbOf(range, trackLength).length;
  return travel > 0 ? clamp(offset / travel, 0, 1) * lastPosition(range) : 0;
}
