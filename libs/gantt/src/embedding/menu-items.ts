import { InjectionToken } from '@angular/core';
import type { GanttTarget } from '../editing/intent';

export interface GanttMenuItem<Data = unknown> {
  label: string;
  /** Without it, the item is offered on every row. */
  appliesTo?(target: GanttTarget<Data>): boolean;
  run(target: GanttTarget<Data>): void;
}

/**
 * The chart's own menu, one item for each `multi` provider. A host with a menu of its own listens to
 * `menuRequested`.
 */
export const GANTT_MENU_ITEMS = new InjectionToken<readonly GanttMenuItem[]>('GANTT_MENU_ITEMS', {
  factory: () => [],
});
