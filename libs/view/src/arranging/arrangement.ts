import type { IdArray, TaskId } from '@longpole/plan';
import { countBelow } from '../bisect';
import type { Header } from './groups';
import { HEADER, type Listing } from '../listing';
import { Reason, tasksWhere } from './selection';

/** The rows that have children, in order, so that opening and closing never has to look at the others. */
export interface Branches {
  positions: Int32Array;
  /** The position after each one's last descendant. */
  ends: Int32Array;
  /** The index of each one's parent, or -1. */
  parents: Int32Array;
}

/** Roughly, with its texts and its entries in two maps. */
const HEADER_BYTES = 400;

/**
 * A view's rows, filtered, sorted and grouped, before any is closed. This is the part that is worth keeping.
 */
export class Arrangement implements Listing {
  readonly tasks: IdArray<TaskId>;
  readonly levels: Uint16Array;
  readonly branches: Branches;
  readonly byteLength: number;
  private readonly positionsOfTasks: Int32Array;
  private readonly positionsOfHeaders = new Map<string, number>();

  constructor(
    { tasks, levels }: Listing,
    idCount: number,
    private readonly reasons: Uint8Array | null,
    readonly headers: ReadonlyMap<number, Header> = new Map(),
  ) {
    this.tasks = tasks;
    this.levels = levels;
    this.branches = branchesOf(levels);
    this.positionsOfTasks = positionsOf(tasks, idCount);
    for (const [position, { id }] of headers) this.positionsOfHeaders.set(id, position);
    const arrays = [tasks, levels, this.positionsOfTasks, ...Object.values(this.branches)];
    this.byteLength = arrays.reduce(
      (sum, array) => sum + array.byteLength,
      (reasons?.length ?? 0) + headers.size * HEADER_BYTES,
    );
  }

  positionOf(task: TaskId): number | null {
    const position = this.positionsOfTasks[task];
    return task !== HEADER && this.tasks[position] === task ? position : null;
  }

  idAt(position: number): string {
    return this.headers.get(position)?.id ?? String(this.tasks[position]);
  }

  positionOfId(id: string): number | null {
    return (
      this.positionsOfHeaders.get(id) ?? (String(Number(id)) === id ? this.positionOf(Number(id)) : null)
    );
  }

  /** Whether the task passed the tests itself, or is shown for another's sake. */
  isMatch(task: TaskId): boolean {
    return this.reasons?.[task] === Reason.MATCHES;
  }

  isDimmed(task: TaskId): boolean {
    return this.reasons?.[task] === Reason.ABOVE_A_MATCH;
  }

  undimmed(): Int32Array {
    return this.reasons ? tasksWhere(this.tasks, (task) => !this.isDimmed(task)) : this.tasks;
  }

  hasChildren(position: number): boolean {
    return this.levels[position + 1] > this.levels[position];
  }

  /** All below a row that has children. */
  descendants(position: number): Int32Array {
    return this.tasks.subarray(
      position + 1,
      this.branches.ends[countBelow(this.branches.positions, position)],
    );
  }

  /** The positions of the rows above this one, nearest first. */
  ancestors(position: number): number[] {
    const { positions, ends, parents } = this.branches;
    const ancestors: number[] = [];
    for (let branch = countBelow(positions, position) - 1; branch >= 0; branch = parents[branch]) {
      if (ends[branch] > position) ancestors.push(positions[branch]);
    }
    return ancestors;
  }
}

function positionsOf(tasks: Int32Array, idCount: number): Int32Array {
  const positions = new Int32Array(idCount);
  for (let position = 0; position < tasks.length; position++) positions[tasks[position]] = position;
  return positions;
}

function branchesOf(levels: Uint16Array): Branches {
  let count = 0;
  for (let position = 1; position < levels.length; position++)
    if (levels[position] > levels[position - 1]) count++;
  const positions = new Int32Array(count);
  const ends = new Int32Array(count).fill(levels.length);
  const parents = new Int32Array(count);
  for (let position = 1, open = -1, next = 0; position < levels.length; position++) {
    if (levels[position] > levels[position - 1]) {
      positions[next] = position - 1;
      parents[next] = open;
      open = next++;
    }
    for (let level = levels[position - 1]; level > levels[position]; level--) {
      ends[open] = position;
      open = parents[open];
    }
  }
  return { positions, ends, parents };
}
