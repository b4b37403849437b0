// Seeded plans of any size, made without any of the product's code. Tasks are numbered from 0 in outline
// order.
import { seeded } from '@longpole/e2e';

const VERBS = [
  'Design',
  'Survey',
  'Procure',
  'Install',
  'Weld',
  'Inspect',
  'Paint',
  'Test',
  'Commission',
  'Pour',
  'Route',
  'Approve',
];
const NOUNS = [
  'pump',
  'valve',
  'cable tray',
  'foundation',
  'turbine',
  'façade',
  'duct',
  'switchgear',
  'piping',
  'roof',
  'boiler',
  'crane',
];
const CHAIN_LENGTH = 25;
const TREE_DEPTH = 4;
const DEEP_DEPTH = 1000;

/** A Monday. */
export const START = '2027-01-04';
export const SHAPES = ['tree', 'flat', 'chain', 'deep'] as const;
export type Shape = (typeof SHAPES)[number];

export interface ReferencePlan {
  size: number;
  /** Of lengths and lags. */
  unit: 'd' | 'm';
  /** -1 for a top task. */
  parent: Int32Array;
  level: Int32Array;
  names: string[];
  /** 0 for a summary. */
  length: Int32Array;
  /** The links into a task are those from `firstLink[task]` up to `firstLink[task + 1]`. */
  firstLink: Int32Array;
  from: Int32Array;
  /** 1 for start-to-start, 0 for finish-to-start. */
  fromStart: Uint8Array;
  lag: Int32Array;
}

function levelsOf(shape: Shape, size: number): Int32Array {
  const level = new Int32Array(size).fill(1);
  // Each level of the deep outline holds some leaves, then the next level.
  if (shape === 'deep') return level.map((_, task) => 1 + Math.floor((task * DEEP_DEPTH) / size));
  if (shape !== 'tree') return level;
  const fanout = Math.ceil(size ** (1 / TREE_DEPTH));
  let count = 0;
  const grow = (depth: number): void => {
    for (let child = 0; child < fanout && count < size; child++) {
      level[count++] = depth;
      if (depth < TREE_DEPTH) grow(depth + 1);
    }
  };
  grow(1);
  return level;
}

/**
 * Leaves of 1 to 10 days in chains of 25, a third of them also waiting for some earlier leaf; or one chain of
 * minutes.
 */
export function makePlan(shape: Shape, size: number): ReferencePlan {
  const pick = seeded(7);
  const level = levelsOf(shape, size);
  const latestAtLevel = [-1];
  const parent = level.map((depth, task) => ((latestAtLevel[depth] = task), latestAtLevel[depth - 1]));
  const names: string[] = [];
  const length = new Int32Array(size);
  const firstLink = new Int32Array(size + 1);
  const [from, fromStart, lag, leaves]: number[][] = [[], [], [], []];
  const link = (leaf: number, isFromStart = false, wait = 0): void => {
    from.push(leaf);
    fromStart.push(Number(isFromStart));
    lag.push(wait);
  };
  for (let task = 0; task < size; task++) {
    firstLink[task] = from.length;
    names.push(`${VERBS[pick(12)]} ${NOUNS[pick(12)]} ${1000 + pick(9000)}`);
    if (parent[task + 1] === task) continue;
    const previous = leaves[leaves.length - 1];
    if (shape === 'chain') {
      length[task] = 1;
      if (task > 0) link(previous);
    } else {
      length[task] = 1 + pick(10);
      if (leaves.length % CHAIN_LENGTH > 0) link(previous, pick(10) === 0, pick(8) === 0 ? 1 + pick(3) : 0);
      if (leaves.length > 50 && pick(3) === 0) link(leaves[pick(leaves.length - 30)]);
    }
    leaves.push(task);
  }
  firstLink[size] = from.length;
  const links = {
    firstLink,
    from: Int32Array.from(from),
    fromStart: Uint8Array.from(fromStart),
    lag: Int32Array.from(lag),
  };
  return { size, unit: shape === 'chain' ? 'm' : 'd', parent, level, names, length, ...links };
}

/** Microsoft Project's columns. Only the first leaf carries a date. */
export function toCsv({
  size,
  unit,
  level,
  names,
  length,
  firstLink,
  from,
  fromStart,
  lag,
}: ReferencePlan): string {
  const lines = ['ID,Name,Outline Level,Duration,Start,Predecessors'];
  const firstLeaf = length.findIndex(Boolean);
  for (let task = 0; task < size; task++) {
    const links: string[] = [];
    for (let at = firstLink[task]; at < firstLink[task + 1]; at++) {
      links.push(`${from[at] + 1}${fromStart[at] ? 'SS' : 'FS'}${lag[at] ? `+${lag[at]}${unit}` : ''}`);
    }
    const duration = length[task] ? `${length[task]}${unit}` : '';
    lines.push(
      [
        task + 1,
        names[task],
        level[task],
        duration,
        task === firstLeaf ? START : '',
        links.length ? `"${links}"` : '',
      ].join(),
    );
  }
  return `${lines.join('\n')}\n`;
}
