import type { IdArray, TaskId } from '@longpole/plan';

/**
 * A tree written out with every row open, each parent just before its children. A row's index here is its
 * position.
 */
export interface Listing {
  /** `HEADER` where a group's header stands. */
  tasks: IdArray<TaskId>;
  /** 1 for a top row. */
  levels: Uint16Array;
}

export const HEADER = 0;
