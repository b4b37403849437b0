import type { DayRange, Instant, Recurrence } from '@longpole/calendar';
import { choice, decimal, notCopied, object, optionalReference, optionalText, text } from '../columns/declare';
import { type RowOf, Table } from '../columns/table';

export type ResourceId = number;

export const RESOURCE_KINDS = ['WORK', 'MATERIAL', 'COST'] as const;
export type ResourceKind = (typeof RESOURCE_KINDS)[number];

/** When in a task a material is consumed, or a cost falls due. */
export const ACCRUALS = ['EVENLY', 'START', 'MIDDLE', 'END'] as const;
export type Accrual = (typeof ACCRUALS)[number];

/** In the currency's units. */
export interface Rates {
  /** For an hour of work, or one unit of anything else. */
  rate: number;
  overtimeRate: number;
  /** For each assignment; of a work resource, for each of its units. */
  costPerUse: number;
}

export interface RateChange extends Rates {
  from: Instant;
}

/** Days on which there is more or less of a resource: every day of the range, or those in it that `recurrence` picks. */
export interface AvailabilityRange extends DayRange {
  name: string;
  /** Where ranges overlap, the last that sets gives the amount, and all that add or subtract then count. */
  effect: 'ADD' | 'SUBTRACT' | 'SET';
  units: number;
  recurrence: Recurrence | null;
}

export interface Delivery {
  at: Instant;
  quantity: number;
  recurrence: Recurrence | null;
  /** The last day on which it may repeat. Null for no end. */
  until: Instant | null;
}

export class ResourceTable extends Table {
  readonly noun = 'resource';

  readonly key = notCopied(optionalText());
  readonly name = text();
  readonly kind = choice(RESOURCE_KINDS);
  readonly group = optionalText();
  /** 1 is one, full time. */
  readonly maxUnits = decimal(1);
  readonly availability = object<readonly AvailabilityRange[]>([]);
  readonly calendarId = optionalReference('calendars', { onDelete: 'refuse', onCopy: 'share' });

  /** These three hold until the first of `rateChanges`, which are in date order. */
  readonly rate = decimal();
  readonly overtimeRate = decimal();
  readonly costPerUse = decimal();
  readonly rateChanges = object<readonly RateChange[]>([]);
  readonly accrual = choice(ACCRUALS);

  /** What a material is measured in. */
  readonly unit = optionalText();
  /** With none, a material's stock is not tracked. */
  readonly deliveries = object<readonly Delivery[]>([]);
}

export type ResourceFacts = RowOf<ResourceTable>;
