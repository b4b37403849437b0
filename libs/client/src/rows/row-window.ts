import { computed, signal } from '@angular/core';
import type { GanttLink, GanttRow, RowRange } from '@longpole/gantt';

export interface Page<Data> {
  totalCount: number;
  matchCount: number | null;
  revision: number;
  rows: readonly GanttRow<Data>[];
  links: readonly GanttLink[];
}

export type PageLoader<Data> = (range: RowRange, signal: AbortSignal) => Promise<Page<Data>>;

export interface WindowListener {
  /** Rows of this revision arrived. If it is news, `open` the view again. */
  sawRevision(revision: number): void;
  /** A page that was scrolled to could not be loaded. */
  failed(error: unknown): void;
}

/**
 * Pages of one view at one revision. Pages of another are never mixed in: their row numbers mean something
 * else.
 */
interface Snapshot<Data> extends Omit<Page<Data>, 'rows' | 'links'> {
  load: PageLoader<Data>;
  pages: ReadonlyMap<number, Page<Data>>;
}

export const PAGE_SIZE = 50;
export const MOST_PAGES = 20;
/** Beyond those in sight: rows that a view waits for before it is shown, and rows that are fetched after. */
const MARGINS = { opening: 8, scrolling: 40 };
/** While the scrollbar is dragged, the server is asked at most this often. */
const FETCH_INTERVAL_MS = 80;

/** The few pages of rows that the browser holds: those in sight, and the nearest that were. */
export class RowWindow<Data> {
  private readonly snapshot = signal<Snapshot<Data> | null>(null);
  private readonly requests = new Map<number, AbortController>();
  private pause?: ReturnType<typeof setTimeout>;
  private readonly sight = signal<RowRange>({ first: 0, count: 40 });
  private readonly wanted = computed(() => pagesAround(this.sight(), MARGINS.scrolling), {
    equal: (a, b) => a.join() === b.join(),
  });

  readonly inSight = this.sight.asReadonly();
  readonly isOpen = computed(() => this.snapshot() !== null);
  readonly rowCount = computed(() => this.snapshot()?.totalCount ?? 0);
  readonly revision = computed(() => this.snapshot()?.revision ?? -1);
  readonly matchCount = computed(() => this.snapshot()?.matchCount ?? null);
  readonly links = computed(() => {
    const links = this.wanted().flatMap((number) => this.snapshot()?.pages.get(number)?.links ?? []);
    return [...new Map(links.map((link) => [`${link.id} ${link.from.row} ${link.to.row}`, link])).values()];
  });

  constructor(private readonly listener: WindowListener) {}

  rowAt(index: number): GanttRow<Data> | undefined {
    return this.snapshot()?.pages.get(Math.floor(index / PAGE_SIZE))?.rows[index % PAGE_SIZE];
  }

  /**
   * Changes to another view or revision in one step, once its rows from `first` on have arrived and `ready`
   * is done.
   */
  async open(
    load: PageLoader<Data>,
    first: number,
    signal: AbortSignal,
    ready?: () => Promise<void>,
  ): Promise<void> {
    const numbers = pagesAround({ first, count: this.sight().count }, MARGINS.opening);
    const loaded = await Promise.all(
      numbers.map(async (number) => [number, await load(rangeOf(number), signal)] as const),
    );
    await ready?.();
    signal.throwIfAborted();
    const { totalCount, matchCount, revision } = loaded
      .map(([, page]) => page)
      .reduce((a, b) => (b.revision > a.revision ? b : a));
    this.close();
    this.snapshot.set({
      load,
      totalCount,
      matchCount,
      revision,
      pages: new Map(loaded.filter(([, page]) => page.revision === revision)),
    });
    this.listener.sawRevision(revision);
    this.pauseFetching();
  }

  /** Rows of the open view, in or out of sight. They are not kept. */
  async read(range: RowRange): Promise<readonly GanttRow<Data>[]> {
    return (await this.snapshot()?.load(range, new AbortController().signal))?.rows ?? [];
  }

  showRows(range: RowRange): void {
    this.sight.set(range);
    if (!this.pause) this.fetchWanted();
  }

  /** Shows a row otherwise until the next `open`, such as opened while its children are on their way. */
  replaceRow(row: GanttRow<Data>): void {
    const number = Math.floor(row.index / PAGE_SIZE);
    const page = this.snapshot()?.pages.get(number);
    if (page) this.keep(number, { ...page, rows: page.rows.with(row.index % PAGE_SIZE, row) });
  }

  close(): void {
    clearTimeout(this.pause);
    this.pause = undefined;
    this.abortAllBut([]);
  }

  private fetchWanted(): void {
    const snapshot = this.snapshot();
    if (!snapshot) return;
    this.abortAllBut(this.wanted());
    const missing = this.wanted().filter(
      (number) =>
        number * PAGE_SIZE < snapshot.totalCount && !snapshot.pages.has(number) && !this.requests.has(number),
    );
    for (const number of missing) void this.fetch(number, snapshot);
    if (missing.length > 0) this.pauseFetching();
  }

  private pauseFetching(): void {
    this.pause = setTimeout(() => {
      this.pause = undefined;
      this.fetchWanted();
    }, FETCH_INTERVAL_MS);
  }

  /**
   * A page that fails or is out of date stays among the requests, so that it is not asked for over and over.
   */
  private async fetch(number: number, { load, revision }: Snapshot<Data>): Promise<void> {
    const request = new AbortController();
    this.requests.set(number, request);
    try {
      const page = await load(rangeOf(number), request.signal);
      if (request.signal.aborted) return;
      if (page.revision !== revision) return this.listener.sawRevision(page.revision);
      this.requests.delete(number);
      this.keep(number, page);
    } catch (error) {
      if (!request.signal.aborted) this.listener.failed(error);
    }
  }

  private keep(number: number, page: Page<Data>): void {
    const distance = (other: number): number => Math.abs(other - this.sight().first / PAGE_SIZE);
    this.snapshot.update((snapshot) => {
      if (!snapshot) return null;
      const nearestFirst = [...new Map(snapshot.pages).set(number, page)].sort(
        ([a], [b]) => distance(a) - distance(b),
      );
      return { ...snapshot, pages: new Map(nearestFirst.slice(0, MOST_PAGES)) };
    });
  }

  private abortAllBut(kept: readonly number[]): void {
    for (const [number, request] of this.requests) {
      if (kept.includes(number)) continue;
      request.abort();
      this.requests.delete(number);
    }
  }
}

function pagesAround({ first, count }: RowRange, margin: number): number[] {
  const firstPage = Math.floor(Math.max(0, first - margin) / PAGE_SIZE);
  const lastPage = Math.floor((first + count + margin) / PAGE_SIZE);
  return Array.from({ length: lastPage - firstPage + 1 }, (_, offset) => firstPage + offset);
}

function rangeOf(pageNumber: number): RowRange {
  return { first: pageNumber * PAGE_SIZE, count: PAGE_SIZE };
}
