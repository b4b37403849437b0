import type { Contour } from '@longpole/plan';

const BACK_LOADED = [10, 15, 25, 50, 50, 75, 75, 100, 100, 100];
const EARLY_PEAK = [25, 50, 100, 100, 75, 50, 50, 25, 15, 10];

/** The percentage of its units that an assignment uses in each equal part of its time. */
export const CONTOUR_SHAPES: Record<Contour, readonly number[]> = {
  FLAT: [100],
  BACK_LOADED,
  FRONT_LOADED: BACK_LOADED.toReversed(),
  DOUBLE_PEAK: [25, 50, 100, 50, 25, 25, 50, 100, 50, 25],
  EARLY_PEAK,
  LATE_PEAK: EARLY_PEAK.toReversed(),
  BELL: [10, 20, 40, 80, 100, 100, 80, 40, 20, 10],
  TURTLE: [25, 50, 75, 100, 100, 100, 100, 75, 50, 25],
};
