import type { Precedence } from '../precedence';

/**
 * A levelling problem on one clock of equal slots, in whole numbers. Its arrays are by step, unless they say
 * otherwise.
 */
export interface SlotModel {
  precedence: Precedence;
  lengths: Int32Array;
  releases: Int32Array;
  /** A step's needs lie from `firstNeed[step]` up to `firstNeed[step + 1]` in the two arrays that follow. */
  firstNeed: Int32Array;
  neededSupply: Int32Array;
  neededUnits: Int32Array;
  supplyCount: number;
  /** By slot, then supply. Past its end there is no limit. */
  capacity: Int32Array;
}

/**
 * Serial schedule generation on slots. It is the search's inner loop, so it knows nothing of dates or
 * calendars.
 */
export class SlotScheduler {
  private readonly free: Int32Array;
  private slotsUsed = 0;

  constructor(readonly model: SlotModel) {
    this.free = model.capacity.slice();
  }

  /** The slot at which each step finishes. */
  run(order: Int32Array): Int32Array {
    const { free } = this;
    const { lengths, releases, firstNeed, neededSupply, neededUnits, supplyCount, capacity } = this.model;
    const { first, awaited, gaps } = this.model.precedence;
    const slotCount = capacity.length / supplyCount;
    const finishes = new Int32Array(order.length);
    free.set(capacity.subarray(0, this.slotsUsed * supplyCount));
    let slotsUsed = 0;
    for (let position = 0; position < order.length; position++) {
      const step = order[position];
      const length = lengths[step];
      const firstOwn = firstNeed[step];
      const lastOwn = firstNeed[step + 1];
      let start = releases[step];
      for (let at = first[step]; at < first[step + 1]; at++) {
        const allowed = finishes[awaited[at]] - lengths[awaited[at]] + gaps[at];
        if (allowed > start) start = allowed;
      }
      if (firstOwn < lastOwn) {
        // Looking from the far end lets a shortage skip the most, and what was found free is not looked at
        // again.
        let known = start;
        let end = Math.min(start + length, slotCount);
        for (let slot = end - 1; slot >= known; slot--) {
          const row = slot * supplyCount;
          let at = firstOwn;
          while (at < lastOwn && free[row + neededSupply[at]] >= neededUnits[at]) at++;
          if (at === lastOwn) continue;
          start = slot + 1;
          known = end;
          slot = end = Math.min(start + length, slotCount);
        }
        for (let row = start * supplyCount; row < end * supplyCount; row += supplyCount) {
          for (let at = firstOwn; at < lastOwn; at++) free[row + neededSupply[at]] -= neededUnits[at];
        }
        if (end > slotsUsed) slotsUsed = end;
      }
      finishes[step] = start + length;
    }
    this.slotsUsed = slotsUsed;
    return finishes;
  }
}
