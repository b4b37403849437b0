import type { Lag, WorkingTime } from '@longpole/calendar';
import type { LinkType, Settings, TaskId } from '@longpole/plan';

/** A link from a row to a task that no row of the sheet is. */
export interface OuterLink {
  task: TaskId;
  /** How the cell names the other task. */
  key: string;
  column: 'predecessors' | 'successors';
  type: LinkType;
  lag: Lag;
}

/**
 * The project that a sheet is pasted into. Its days and its calendar hold, and links may lead to its tasks.
 */
export interface Host {
  settings: Settings;
  workingTime: WorkingTime;
  /** Filled as the sheet is read. */
  outerLinks: OuterLink[];
}
