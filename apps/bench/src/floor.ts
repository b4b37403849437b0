// The least that each job can cost in Node: bare loops over typed arrays, one calendar, no API. Also the
// right answers.
import type { ReferencePlan } from './reference-plan';
import { median } from './timing';

export interface ReferenceDates {
  /** In working units from the project's start. */
  start: Int32Array;
  finish: Int32Array;
  lateFinish: Int32Array;
}

export interface Floor {
  schedule: number;
  search: number;
  sort: number;
}

export function schedule({
  size,
  parent,
  length,
  firstLink,
  from,
  fromStart,
  lag,
}: ReferencePlan): ReferenceDates {
  const start = new Int32Array(size);
  const finish = new Int32Array(size);
  const lateFinish = new Int32Array(size);
  let end = 0;
  for (let task = 0; task < size; task++) {
    let earliest = length[task] ? 0 : 2 ** 30;
    for (let at = firstLink[task]; at < firstLink[task + 1]; at++) {
      earliest = Math.max(earliest, (fromStart[at] ? start : finish)[from[at]] + lag[at]);
    }
    start[task] = earliest;
    if (length[task]) end = Math.max(end, (finish[task] = earliest + length[task]));
  }
  lateFinish.fill(end);
  for (let task = size - 1; task >= 0; task--) {
    for (let at = firstLink[task]; at < firstLink[task + 1]; at++) {
      const latest = lateFinish[task] - length[task] - lag[at] + (fromStart[at] ? length[from[at]] : 0);
      if (latest < lateFinish[from[at]]) lateFinish[from[at]] = latest;
    }
    const owner = parent[task];
    if (owner < 0) continue;
    start[owner] = Math.min(start[owner], start[task]);
    finish[owner] = Math.max(finish[owner], finish[task]);
  }
  return { start, finish, lateFinish };
}

export function matchesWithAncestors({ size, parent, names }: ReferencePlan, word: string): number[] {
  const shown = new Uint8Array(size);
  for (let task = size - 1; task >= 0; task--) {
    if (names[task].toLowerCase().includes(word)) shown[task] = 1;
    if (shown[task] && parent[task] >= 0) shown[parent[task]] = 1;
  }
  const rows: number[] = [];
  for (let task = 0; task < size; task++) if (shown[task]) rows.push(task);
  return rows;
}

function medianMs(job: () => unknown, runs = 7): number {
  return median(
    Array.from({ length: runs }, () => {
      const began = performance.now();
      job();
      return performance.now() - began;
    }),
  );
}

export function measureFloor(plan: ReferencePlan): Floor {
  const { parent, length } = plan;
  const order = new Int32Array(plan.size);
  return {
    schedule: medianMs(() => schedule(plan)),
    search: medianMs(() => matchesWithAncestors(plan, 'turbine')),
    sort: medianMs(
      () => order.map((_, task) => task).sort((a, b) => parent[a] - parent[b] || length[a] - length[b]),
      3,
    ),
  };
}
