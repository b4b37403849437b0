import type { DayRange, Flavoured, Instant, Recurrence } from '@longpole/calendar';
import {
  choice,
  decimal,
  notCopied,
  object,
  optionalReference,
  optionalText,
  text,
} from '../columns/declare';
import { type RowOf, Table } from '../columns/table';
import type { CalendarId } from './calendar';

export type ResourceId = Flavoured<'resource'>;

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

/**
 * Days on which there is more or less of a resource: every day of the range, or those in it that `recurrence`
 * picks.
 */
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

export class ResourceTable extends Table<ResourceId> {
  readonly noun = 'resource';

  readonly key = notCopied(optionalText<ResourceId>());
  readonly name = text<ResourceId>();
  readonly kind = choice<ResourceId, ResourceKind>(RESOURCE_KINDS);
  readonly group = optionalText<ResourceId>();
  /** 1 is one, full time. */
  readonly maxUnits = decimal<ResourceId>(1);
  readonly availability = object<ResourceId, readonly AvailabilityRange[]>([]);
  readonly calendarId = optionalReference<ResourceId, CalendarId>('calendars', {
    onDelete: 'refuse',
    onCopy: 'share',
  });

  /** These three hold until the first of `rateChanges`, which are in date order. */
  readonly rate = decimal<ResourceId>();
  readonly overtimeRate = decimal<ResourceId>();
  readonly costPerUse = decimal<ResourceId>();
  readonly rateChanges = object<ResourceId, readonly RateChange[]>([]);
  readonly accrual = choice<ResourceId, Accrual>(ACCRUALS);

  /** What a material is measured in. */
  readonly unit = optionalText<ResourceId>();
  /** With none, a material's stock is not tracked. */
  readonly deliveries = object<ResourceId, readonly Delivery[]>([]);
}

export type ResourceFacts = RowOf<ResourceTable>;
