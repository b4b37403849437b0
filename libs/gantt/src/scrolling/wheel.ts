const PIXELS_PER_LINE = 28;
const PIXELS_PER_PAGE = 600;

/** In pixels, along one axis only, so that a trackpad scrolling the rows does not drift through time. */
export function wheelTravel(event: WheelEvent): { dx: number; dy: number } {
  const unit = [1, PIXELS_PER_LINE, PIXELS_PER_PAGE][event.deltaMode];
  const dx = event.deltaX * unit;
  const dy = event.deltaY * unit;
  if (Math.abs(dx) > Math.abs(dy)) return { dx, dy: 0 };
  return event.shiftKey ? { dx: dy, dy: 0 } : { dx: 0, dy };
}
