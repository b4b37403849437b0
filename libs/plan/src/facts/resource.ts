import { choice, decimal, optionalInteger, optionalText, text } from '../columns/declare';
import { type RowOf, Table } from '../columns/table';

export type ResourceId = number;

export const RESOURCE_KINDS = ['WORK', 'MATERIAL', 'COST'] as const;
export type ResourceKind = (typeof RESOURCE_KINDS)[number];

export class ResourceTable extends Table {
  readonly key = optionalText();
  readonly name = text();
  readonly kind = choice(RESOURCE_KINDS);
  readonly group = optionalText();
  /** 1 is one, full time. */
  readonly maxUnits = decimal(1);
  readonly calendarId = optionalInteger();
}

export type ResourceFacts = RowOf<ResourceTable>;
