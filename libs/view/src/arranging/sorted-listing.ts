import { type Ordering, ranked, sortedIndexes } from '../sorting/ordering';
import type { Listing } from './listing';

/**
 * Orders the children of every parent. One sort of all rows does it, whatever the tree's shape: taken in that order, each
 * row claims room for its subtree after its parent's earlier children.
 */
export function sortListing({ tasks, levels }: Listing, orderings: readonly Ordering[]): Listing {
  const count = tasks.length;
  const sorted = sortedIndexes(
    count,
    orderings.map((ordering) => ranked(tasks, ordering)),
  );
  const { parents, sizes } = shapeOf(levels);

  const claimed = new Int32Array(count + 1);
  const positions = new Int32Array(count + 1);
  for (let at = 0; at < count; at++) {
    const row = sorted[at];
    positions[row] = claimed[parents[row]];
    claimed[parents[row]] += sizes[row];
  }

  const listing = { tasks: new Int32Array(count), levels: new Uint16Array(count) };
  positions[count] = -1;
  for (let row = 0; row < count; row++) {
    const position = (positions[row] += positions[parents[row]] + 1);
    listing.tasks[position] = tasks[row];
    listing.levels[position] = levels[row];
  }
  return listing;
}

/** Each row's parent, and its count of rows with those below it. The parent of the top rows is one past the end. */
function shapeOf(levels: Uint16Array): { parents: Int32Array; sizes: Int32Array } {
  const parents = new Int32Array(levels.length);
  const sizes = new Int32Array(levels.length + 1).fill(1);
  const latestAtLevel = [levels.length];
  for (let row = 0; row < levels.length; row++) {
    parents[row] = latestAtLevel[levels[row] - 1];
    latestAtLevel[levels[row]] = row;
  }
  for (let row = levels.length - 1; row >= 0; row--) sizes[parents[row]] += sizes[row];
  return { parents, sizes };
}
