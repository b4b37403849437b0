import type { DateOrder } from '../reading/choices';

/** What a vendor's documentation says that its data means. */
export interface Conventions {
  name: string;
  /** Whether an end date is the day after the last. */
  endIsExclusive: boolean;
  /** Unless the file has a calendar, or its durations show otherwise. */
  countsEveryDay: boolean;
  /** The progress of a finished task. */
  wholeProgress: 1 | 100;
  dateOrder: DateOrder;
}
