import type { BrowserResults } from './browser/browser-jobs';
import type { EditingTimes } from './browser/editing';
import type { ServerResults } from './server-jobs';
import { duration, printTable } from './table';
import { median } from './timing';

const verdict = (isMet: boolean): string => (isMet ? 'met' : 'MISSED');

interface Job {
  key: keyof ServerResults['times'];
  label: string;
  target: { times: number; floor: keyof ServerResults['floor'] } | { ms: number };
}

const MEMORY_TARGET_MB = 1000;

const JOBS: Job[] = [
  { key: 'schedule', label: 'Full schedule, both passes', target: { times: 8, floor: 'schedule' } },
  { key: 'edit', label: 'Change a duration, commit, read the page', target: { times: 3, floor: 'schedule' } },
  { key: 'search', label: 'A new search, first page', target: { times: 3, floor: 'search' } },
  { key: 'sort', label: 'A new sort, first page', target: { times: 3, floor: 'sort' } },
  { key: 'page', label: 'Any page of a known view', target: { ms: 25 } },
  { key: 'expand', label: 'Expanding a row', target: { ms: 25 } },
  { key: 'import', label: 'CSV import, stored', target: { ms: 60_000 } },
  { key: 'restart', label: 'First page after a restart', target: { ms: 10_000 } },
];

export function printTargets({ times, floor, memoryMb }: ServerResults): void {
  const rows = JOBS.map(({ key, label, target }) => {
    const ms = median(times[key]);
    const slowest = times[key].length > 1 ? duration(Math.max(...times[key])) : '';
    if ('ms' in target)
      return [label, duration(ms), slowest, '', duration(target.ms), verdict(ms <= target.ms)];
    const ratio = ms / floor[target.floor];
    const against = `${ratio.toFixed(1)} × ${duration(floor[target.floor])}`;
    return [label, duration(ms), slowest, against, `${target.times} ×`, verdict(ratio <= target.times)];
  });
  rows.push([
    'Server memory, settled',
    `${memoryMb.toFixed(0)} MB`,
    '',
    '',
    '1 GB',
    verdict(memoryMb <= MEMORY_TARGET_MB),
  ]);
  printTable('A million tasks', ['Job', 'Median', 'Slowest', 'Against the floor', 'Target', ''], rows);
}

export function printGrowth(results: Map<string, ServerResults>): void {
  const all = [...results.values()];
  const rows = JOBS.map(({ key, label }) => [
    label,
    ...all.map(({ times }) => (times[key].length ? duration(median(times[key])) : '–')),
  ]);
  rows.push(['Server memory, settled', ...all.map(({ memoryMb }) => `${memoryMb.toFixed(0)} MB`)]);
  printTable('Sizes and shapes (medians)', ['Job', ...results.keys()], rows);
}

const BROWSER_JOBS = [
  { key: 'firstRows', label: 'First rows painted' },
  { key: 'filter', label: 'Filter' },
  { key: 'sort', label: 'Sort' },
] as const;

function describeLongTasks(times: number[]): string {
  return times.length === 0 ? 'none' : `${times.length}, the longest ${duration(Math.max(...times))}`;
}

export function printBrowser(results: Map<string, BrowserResults>): void {
  const all = [...results.values()];
  const beside = (ours: number, theirs?: number): string =>
    duration(ours) + (theirs ? ` (DHTMLX ${duration(theirs)}, ${(theirs / ours).toFixed(1)} ×)` : '');
  const rows = BROWSER_JOBS.map(({ key, label }) => [
    label,
    ...all.map(({ longpole, dhtmlx }) => beside(longpole[key], dhtmlx?.[key])),
  ]);
  const heaps = all.map(
    ({ longpole, dhtmlx }) =>
      `${longpole.heapMb.toFixed(0)} MB${dhtmlx ? ` (DHTMLX ${dhtmlx.heapMb.toFixed(0)} MB)` : ''}`,
  );
  printTable(
    'In the browser (medians)',
    ['Job', ...results.keys()],
    [
      ...rows,
      ['Heap at first rows', ...heaps],
      ['Heap after scrolling', ...all.map(({ scrolling }) => `${scrolling.heapMb.toFixed(0)} MB`)],
      [
        'Tasks over 50 ms while scrolling',
        ...all.map(({ scrolling }) => describeLongTasks(scrolling.longTasks)),
      ],
    ],
  );
}

export function printEditing({ row, shown, rescheduled }: EditingTimes): void {
  printTable(
    `Editing row ${row.toLocaleString('en')} under a filter, in the browser (medians)`,
    ['From Enter to', 'Time'],
    [
      ['The typed duration, painted', duration(shown)],
      ["The server's new dates, painted", duration(rescheduled)],
    ],
  );
}
