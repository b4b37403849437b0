import type { Instant } from '@longpole/calendar';
import { NO_GAP, Precedence } from '../precedence';
import type { Problem } from '../problem';
import { SerialPass } from '../serial-pass';
import type { SlotModel } from './slot-schedule';

/** The problem in both directions of time, and what a schedule of it is judged by. */
export interface SlotProblem {
  forward: SlotModel;
  backward: SlotModel;
  /** The last slot at which each step may finish. */
  limits: Int32Array;
  /** Null if all are equal. */
  ranks: Int32Array | null;
}

/** Slots are exact unless the average task would have more than this many. */
const MOST_SLOTS_PER_TASK = 16;
const MOST_CELLS = 2 ** 24;
const UNITS_OF_A_SUPPLY = 2 ** 20;
const NO_LIMIT = 2 ** 30;

const gcd = (a: number, b: number): number => (b === 0 ? a : gcd(b, a % b));

/**
 * The search only proposes an order, which the exact pass then follows, so this may simplify: one calendar,
 * whole slots, and each demand for the whole of its task. Null if slots that are fine enough would not fit in
 * memory.
 */
export function slotProblemOf(problem: Problem, knownFinish: Instant): SlotProblem | null {
  const { time, precedence, starts, finishes, demands, ledger } = problem;
  const origin = time.workedBy(ledger.schedule.projectStart);
  const sinceOrigin = (instant: Instant): number => Math.max(0, time.workedBy(instant) - origin);
  const minutes = starts.map((start, step) => time.between(start, finishes[step]));
  const needs = Array.from(starts, (_, step) => (problem.isPinned(step) ? [] : needsOf(problem, step)));
  const contested = minutes.filter((_, step) => needs[step].length > 0);
  const mean = contested.reduce((sum, each) => sum + each, 0) / contested.length;
  if (!(mean > 0)) return null;
  const exact = [minutes, starts.map(sinceOrigin), precedence.gaps.filter((gap) => gap !== NO_GAP)].reduce(
    (divisor, values) => values.reduce((each, value) => gcd(each, Math.abs(value)), divisor),
    0,
  );
  const slot = mean / exact <= MOST_SLOTS_PER_TASK ? exact : Math.ceil((2 * mean) / MOST_SLOTS_PER_TASK);
  const slots = (length: number): number => Math.round(length / slot);
  const supplyCount = demands.supplies.length;
  const slotCount = 2 * slots(sinceOrigin(knownFinish)) + 1;
  if (slotCount * supplyCount > MOST_CELLS) return null;

  const scaled = (supply: number, units: number): number =>
    Math.min(NO_LIMIT, (units / demands.supplies[supply].mostUnits) * UNITS_OF_A_SUPPLY);
  const { profiles } = new SerialPass(problem);
  const capacity = Int32Array.from({ length: slotCount * supplyCount }, (_, cell) => {
    const worked = origin + Math.floor(cell / supplyCount) * slot;
    const supply = cell % supplyCount;
    return Math.ceil(
      scaled(supply, profiles[supply].leastIn(time.startAfter(worked), time.finishOf(worked + slot), time)),
    );
  });
  const lengths = minutes.map((length, step) => Math.max(slots(length), Math.sign(needs[step].length)));
  const slotted = new Precedence(
    precedence.first,
    precedence.awaited,
    precedence.gaps.map((gap) => (gap === NO_GAP ? gap : slots(gap))),
  );
  const flatten = (lists: typeof needs): Pick<SlotModel, 'firstNeed' | 'neededSupply' | 'neededUnits'> => {
    const firstNeed = new Int32Array(lists.length + 1);
    lists.forEach((list, step) => (firstNeed[step + 1] = firstNeed[step] + list.length));
    const all = lists.flat();
    return {
      firstNeed,
      neededSupply: Int32Array.from(all, ([supply]) => supply),
      neededUnits: Int32Array.from(all, ([supply, units]) => Math.floor(scaled(supply, units))),
    };
  };
  return {
    forward: {
      precedence: slotted,
      lengths,
      releases: starts.map((start) => slots(sinceOrigin(start))),
      ...flatten(needs),
      supplyCount,
      capacity,
    },
    // Going backwards only suggests an order, so it heeds no dates.
    backward: {
      precedence: slotted.mirrored(lengths),
      lengths: lengths.toReversed(),
      releases: new Int32Array(lengths.length),
      ...flatten(needs.toReversed()),
      supplyCount,
      capacity: capacity.map(() => UNITS_OF_A_SUPPLY),
    },
    limits: problem.limits.map((limit, step) =>
      needs[step].length > 0 ? slots(sinceOrigin(limit)) + lengths[step] : NO_LIMIT,
    ),
    ranks: problem.ranks.every((rank) => rank === problem.ranks[0]) ? null : problem.ranks,
  };
}

/** The most that the step takes of each supply. */
function needsOf(problem: Problem, step: number): [supply: number, units: number][] {
  const most = new Map<number, number>();
  for (const { supply, units } of problem.demandsAt(step))
    most.set(supply, Math.max(units, most.get(supply) ?? 0));
  return [...most];
}
