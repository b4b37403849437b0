import { type Ordering, sortTasks } from '../sorting/ordering';
import type { Listing } from '../listing';

/** Few enough rows that sorting them stays within the processor's cache. */
const BATCH_ROWS = 4096;

/** Orders the children of every parent, in time that grows with the rows alone, whatever the tree's shape. */
export function sortListing(listing: Listing, orderings: readonly Ordering[]): Listing {
  const { tasks, levels } = listing;
  if (!levels.includes(2)) return { tasks: pick(tasks, sortTasks(tasks, orderings).indexes), levels };
  const offsets = offsetsAmongSiblings(listing, orderings);
  const sorted = { tasks: new Int32Array(tasks.length), levels: new Uint16Array(tasks.length) };
  const latestAtLevel = [-1];
  for (let row = 0; row < levels.length; row++) {
    const level = levels[row];
    const position = (latestAtLevel[level] = latestAtLevel[level - 1] + 1 + offsets[row]);
    sorted.tasks[position] = tasks[row];
    sorted.levels[position] = level;
  }
  return sorted;
}

/** Taken in sorted order, each row claims room for its subtree after that of its earlier siblings. */
function offsetsAmongSiblings({ tasks, levels }: Listing, orderings: readonly Ordering[]): Int32Array {
  const { families, sizes, familyCount } = shapeOf(levels);
  const claimed = new Int32Array(familyCount);
  for (const rows of batchesOf(families, familyCount)) {
    const { indexes } = sortTasks(pick(tasks, rows), orderings);
    for (let at = 0; at < indexes.length; at++) {
      const row = rows[indexes[at]];
      const offset = claimed[families[row]];
      claimed[families[row]] += sizes[row];
      sizes[row] = offset;
    }
  }
  return sizes;
}

/** Lists of rows that part no siblings. */
function batchesOf(families: Int32Array, familyCount: number): Int32Array[] {
  const starts = new Int32Array(familyCount + 1);
  for (let row = 0; row < families.length; row++) starts[families[row] + 1]++;
  const rows = new Int32Array(families.length);
  const batches: Int32Array[] = [];
  for (let family = 1, from = 0; family <= familyCount; family++) {
    const to = (starts[family] += starts[family - 1]);
    if (to - from < BATCH_ROWS && family < familyCount) continue;
    batches.push(rows.subarray(from, to));
    from = to;
  }
  for (let row = 0; row < families.length; row++) rows[starts[families[row]]++] = row;
  return batches;
}

function pick(values: Int32Array, indexes: Int32Array): Int32Array {
  const picked = new Int32Array(indexes.length);
  for (let at = 0; at < indexes.length; at++) picked[at] = values[indexes[at]];
  return picked;
}

/** Siblings share a family number. A row's size counts it and all below it. */
function shapeOf(levels: Uint16Array): { families: Int32Array; sizes: Int32Array; familyCount: number } {
  const families = new Int32Array(levels.length);
  const sizes = new Int32Array(levels.length);
  const familyAtLevel = [0];
  const endAtLevel = [0];
  let familyCount = 0;
  for (let row = levels.length - 1, nextLevel = 0; row >= 0; nextLevel = levels[row--]) {
    const level = levels[row];
    // Going backwards, a step down enters the last child of each level on the way.
    for (let entered = nextLevel + 1; entered <= level; entered++) {
      familyAtLevel[entered] = familyCount++;
      endAtLevel[entered] = row + 1;
    }
    families[row] = familyAtLevel[level];
    sizes[row] = endAtLevel[level] - row;
    endAtLevel[level] = row;
  }
  return { families, sizes, familyCount };
}
