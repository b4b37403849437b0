export type { DateCause } from './passes/limit';
export type { Conflict, ConflictKind } from './readings/conflicts';
export type { Explanation, ExplanationStep } from './readings/explanation';
export type { DatedSegment } from './readings/stretches';
export { Schedule, type Variance } from './schedule';
export { type Step, Trial } from './trial';
