import {
  afterRenderEffect,
  computed,
  ElementRef,
  inject,
  signal,
  untracked,
  type WritableSignal,
} from '@angular/core';
import type { ResourceViewInput, RosterPage, RosterWindow } from '@longpole/client';
import { keptInTab } from '../../session/kept-in-tab';

type SortField = NonNullable<ResourceViewInput['sortBy']>;

/** The window moves in steps, and reaches a step above the screen and well below it. */
const STEP = 20;
const WINDOW_ROWS = 90;
/** Of a table, as its styles set it. */
const ROW_HEIGHT = 32;

/**
 * The filter, the sort and the scroll position of a list of resources, and so the rows to load. Construct it
 * where `inject` works.
 */
export class Roster {
  readonly view: WritableSignal<ResourceViewInput>;
  readonly topRow = signal(0);
  readonly window = computed<RosterWindow>(() => ({
    view: this.view(),
    offset: Math.max(0, Math.floor(this.topRow() / STEP) - 1) * STEP,
    limit: WINDOW_ROWS,
  }));

  /** Each screen keeps its own choices. */
  constructor(private readonly screen: string) {
    this.view = keptInTab<ResourceViewInput>(`${screen}.view`, {});
  }

  /**
   * Scrolls the screen's list back to where it was left, once its first rows give it a height. Call it where
   * `inject` works.
   */
  keepScrollOf(selector: string, page: () => unknown): void {
    const host: HTMLElement = inject(ElementRef).nativeElement;
    const scrollTop = keptInTab(`${this.screen}.scrollTop`, 0);
    const waiting = afterRenderEffect(() => {
      const list = page() ? host.querySelector(selector) : null;
      if (!list) return;
      waiting.destroy();
      list.scrollTop = untracked(scrollTop);
      list.addEventListener('scroll', () => scrollTop.set(list.scrollTop));
    });
  }

  change(changes: ResourceViewInput): void {
    this.view.update((view) => ({ ...view, ...changes }));
  }

  /** Ascending, then descending, then not at all. */
  sortBy(field: SortField): void {
    const order = this.orderOf(field);
    this.change({ sortBy: order === 'descending' ? null : field, descending: order === 'ascending' });
  }

  orderOf(field: SortField): 'ascending' | 'descending' | null {
    const { sortBy, descending } = this.view();
    return sortBy !== field ? null : descending ? 'descending' : 'ascending';
  }

  scrollTableTo(pixels: number): void {
    this.topRow.set(Math.floor(pixels / ROW_HEIGHT));
  }

  /** Stands in for the rows of a table that are not loaded. */
  paddingAround(page: RosterPage<unknown> | undefined): { above: number; below: number } {
    const { offset = 0, totalCount = 0, rows = [] } = page ?? {};
    return {
      above: Math.min(offset, totalCount) * ROW_HEIGHT,
      below: Math.max(0, totalCount - offset - rows.length) * ROW_HEIGHT,
    };
  }
}
