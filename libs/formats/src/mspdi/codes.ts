import type { LagUnit } from '@longpole/calendar';
import type { ConstraintType, EffortType, LinkType } from '@longpole/plan';
import { codeOf } from '../writing/codes';

export const LINK_TYPE_CODES: Record<number, LinkType> = { 0: 'FF', 1: 'FS', 2: 'SF', 3: 'SS' };
export const EFFORT_TYPE_CODES: Record<number, EffortType> = {
  0: 'FIXED_UNITS',
  1: 'FIXED_DURATION',
  2: 'FIXED_WORK',
};

export const CONSTRAINT_CODES: Record<number, ConstraintType> = {
  0: 'AS_SOON_AS_POSSIBLE',
  1: 'AS_LATE_AS_POSSIBLE',
  2: 'MUST_START_ON',
  3: 'MUST_FINISH_ON',
  4: 'START_NO_EARLIER_THAN',
  5: 'START_NO_LATER_THAN',
  6: 'FINISH_NO_EARLIER_THAN',
  7: 'FINISH_NO_LATER_THAN',
};

const UNIT_CODES: Partial<Record<number, LagUnit>> = {
  3: 'MINUTES',
  5: 'HOURS',
  7: 'DAYS',
  9: 'WEEKS',
  11: 'MONTHS',
  19: 'PERCENT',
};
const ESTIMATED_OFFSET = 32;

export function timeFormatCode(unit: LagUnit, elapsed: boolean, estimated = false): number {
  return Number(codeOf(UNIT_CODES, unit)) + Number(elapsed) + (estimated ? ESTIMATED_OFFSET : 0);
}

/**
 * A DurationFormat or LagFormat. A unit's elapsed form is the next code, and its estimated form is 32 further
 * on.
 */
export function timeFormatOf(code: number | null): { unit: LagUnit; elapsed: boolean } {
  const plain = (code ?? 0) % ESTIMATED_OFFSET;
  const elapsedUnit = UNIT_CODES[plain - 1];
  return { unit: elapsedUnit ?? UNIT_CODES[plain] ?? 'DAYS', elapsed: elapsedUnit !== undefined };
}
