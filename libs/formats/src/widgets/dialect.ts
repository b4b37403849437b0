import type { DateOrder } from '../reading/choices';
import type { WidgetPlan } from './widget-plan';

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

export interface Dialect<Document> extends Conventions {
  recognises(document: Document): boolean;
  /** Where a file can set its own. */
  conventionsIn?(document: Document): Partial<Conventions>;
  read(document: Document, plan: WidgetPlan): void;
}
