export { type Bar, type BarSegment, type BarShape, barShape } from './bar-shape';
export { parseDateText, type TypedDate } from './date-reading';
export { dateText, dateTimeText, startOfWeek } from './date-text';
export {
  headerTiers,
  type Tick,
  TIER_UNITS,
  type TierChoice,
  type TierUnit,
  USUAL_TIERS,
} from './header-tiers';
export { distanceToRoute, type Link, type LinkEnd, linkPath, linkRoute, type RowBand } from './link-route';
export { lastPosition, positionOfThumb, type ScrollRange, thumbOf } from './scroll-thumb';
export { Snapping } from './snapping';
export { type Extent, TimeAxis, WHOLE_DAY, type Workday } from './time-axis';
export { showsTimeOff, timeOff, type WorkingTime } from './time-off';
export { clamp, fitted, instantAt, type Period, scaleThrough, type TimeScale, zoomed } from './time-scale';
