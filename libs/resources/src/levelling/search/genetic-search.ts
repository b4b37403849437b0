import { byRank } from '../precedence';
import { seededRandom } from './random';
import type { SlotProblem } from './slot-problem';
import { SlotScheduler } from './slot-schedule';

interface Candidate {
  order: Int32Array;
  finishes: Int32Array;
  length: number;
  /** Lower is better. */
  score: number;
  /** Tells schedules apart. */
  fingerprint: number;
}

/** A slot past a task's limit counts as this many on the project. */
const LATENESS_WEIGHT = 1000;
/** A population that has bred this many times its size with no better schedule is replaced. */
const PATIENCE = 15;
const MOST_MUTATIONS = 8;

/**
 * Looks for the order that gives the shortest schedule. A child takes one stretch of time from its mother and
 * the rest from its father, and gets forward-backward improvement: it is packed against the end, and then
 * against the start.
 */
export class GeneticSearch {
  /** Each pass in either direction is one. */
  scheduleCount = 0;
  private readonly forward: SlotScheduler;
  private readonly backward: SlotScheduler;
  private readonly random: (below: number) => number;

  constructor(
    private readonly problem: SlotProblem,
    seed: number,
  ) {
    this.forward = new SlotScheduler(problem.forward);
    this.backward = new SlotScheduler(problem.backward);
    this.random = seededRandom(seed);
  }

  /** Stops early at a schedule as short as the one with no delays. */
  run(firstOrder: Int32Array, budget: number, onProgress: (fraction: number) => void): Int32Array {
    const { releases, lengths } = this.problem.forward;
    const shortest = releases.reduce((most, release, step) => Math.max(most, release + lengths[step]), 0);
    // A small problem gains more from many fresh starts than from one large population.
    const size = Math.max(2, Math.min(2 * lengths.length, Math.round(Math.sqrt(budget) / 2)));
    const first = this.evaluate(firstOrder);
    let best = first;
    let population = [] as Candidate[];
    let barren = 0;
    let bestOfPopulation = Infinity;
    while (this.scheduleCount + 2 <= budget && best.score > shortest) {
      const isFull = population.length === size;
      const keys = isFull
        ? this.breed(population)
        : this.scatter(first, this.scheduleCount === 1 ? 0 : 2 * first.length);
      const child = this.improve(keys);
      if (child.score < best.score) best = child;
      barren = child.score < bestOfPopulation ? 0 : barren + 1;
      bestOfPopulation = Math.min(bestOfPopulation, child.score);
      if (isFull) this.admit(child, population);
      else population.push(child);
      if (barren > PATIENCE * size) [population, barren, bestOfPopulation] = [[], 0, Infinity];
      onProgress(this.scheduleCount / budget);
    }
    return best.order;
  }

  private scatter({ finishes }: Candidate, spread: number): Int32Array {
    return finishes.map((finish) => finish + this.random(spread));
  }

  private breed(population: Candidate[]): Int32Array {
    const { random } = this;
    const pick = (): Candidate => population[random(population.length)];
    const one = pick();
    const other = pick();
    const mother = pick();
    const father = one.score <= other.score ? one : other;
    const span = father.length;
    const width = Math.floor(span / 4) + random(span / 2);
    const from = random(span - width + 1);
    const keys = new Int32Array(father.finishes.length);
    for (let step = 0; step < keys.length; step++) {
      const finish = father.finishes[step];
      keys[step] =
        finish < from
          ? finish - span
          : finish > from + width
            ? finish + mother.length
            : mother.finishes[step];
    }
    for (let mutations = random(MOST_MUTATIONS); mutations > 0; mutations--)
      keys[random(keys.length)] += random(span / 2) - Math.floor(span / 4);
    return keys;
  }

  /** It takes the place of the worst, unless it is worse still or already there. */
  private admit(child: Candidate, population: Candidate[]): void {
    let worst = 0;
    for (let at = 0; at < population.length; at++) {
      if (population[at].fingerprint === child.fingerprint) return;
      if (population[at].score > population[worst].score) worst = at;
    }
    if (child.score > population[worst].score) return;
    population.splice(worst, 1);
    population.push(child);
  }

  /** `finishes` need only put the steps in order. */
  private improve(finishes: Int32Array): Candidate {
    const { forward, backward, ranks } = this.problem;
    const packedLate = this.backward.run(backward.precedence.orderBy(turned(finishes)));
    this.scheduleCount++;
    const order = forward.precedence.orderBy(turned(packedLate));
    return this.evaluate(ranks ? byRank(order, ranks) : order);
  }

  private evaluate(order: Int32Array): Candidate {
    const { limits } = this.problem;
    const finishes = this.forward.run(order);
    this.scheduleCount++;
    let length = 0;
    let lateness = 0;
    let fingerprint = 0;
    for (let step = 0; step < finishes.length; step++) {
      const finish = finishes[step];
      if (finish > length) length = finish;
      if (finish > limits[step]) lateness += finish - limits[step];
      fingerprint = (Math.imul(fingerprint, 31) + finish) | 0;
    }
    return { order, finishes, length, score: length + LATENESS_WEIGHT * lateness, fingerprint };
  }
}

/** Finishes in one direction of time as starts in the other. It overwrites them. */
function turned(finishes: Int32Array): Int32Array {
  for (let step = 0; step < finishes.length; step++) finishes[step] = -finishes[step];
  return finishes.reverse();
}
