export { type Bar, type BarSegment, type BarShape, barShape } from './bar-shape';
export { dateText, dateTimeText } from './date-text';
export { headerTiers, type Tick } from './header-tiers';
export { type Link, type LinkEnd, linkPath, linkRoute, type RowBand } from './link-route';
export { lastPosition, positionOfThumb, type ScrollRange, thumbOf } from './scroll-thumb';
export { TimeAxis, WHOLE_DAY, type Workday } from './time-axis';
export { showsTimeOff, timeOff, type WorkingTime } from './time-off';
export { clamp, fitted, instantAt, type Period, scaleThrough, type TimeScale, zoomed } from './time-scale';
