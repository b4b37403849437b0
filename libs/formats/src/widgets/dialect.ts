import type { Conventions } from './conventions';
import type { WidgetPlan } from './widget-plan';

export interface Dialect<Document> extends Conventions {
  recognises(document: Document): boolean;
  /** Where a file can set its own. */
  conventionsIn?(document: Document): Partial<Conventions>;
  read(document: Document, plan: WidgetPlan): void;
}
