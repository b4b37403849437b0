export interface BucketSize {
  unit: 'HOUR' | 'DAY' | 'WEEK' | 'MONTH' | 'QUARTER' | 'YEAR';
  size: number;
}

const LEAST_WIDTH = 7;
const DAYS_IN: [BucketSize['unit'], number][] = [
  ['HOUR', 1 / 24],
  ['DAY', 1],
  ['WEEK', 7],
  ['MONTH', 30],
  ['QUARTER', 91],
];

/** The finest buckets that are wide enough to see and to click at this zoom. */
export function bucketSizeFor(pixelsPerDay: number): BucketSize {
  const unit = DAYS_IN.find(([, days]) => days * pixelsPerDay >= LEAST_WIDTH)?.[0];
  return unit ? { unit, size: 1 } : { unit: 'YEAR', size: Math.ceil(LEAST_WIDTH / (365 * pixelsPerDay)) };
}
