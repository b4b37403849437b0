import type { Flavoured, Instant } from '@longpole/calendar';
import type { FieldType } from '@longpole/expression';
import {
  choice,
  denseObject,
  flag,
  notCopied,
  object,
  optionalText,
  reference,
  text,
} from '../columns/declare';
import { type RowOf, Table } from '../columns/table';
import { type Aggregate, AGGREGATES } from './aggregate';
import type { TaskId } from './task';

export * from './aggregate';

export type CustomFieldId = Flavoured<'custom field'>;
export type CustomValueId = Flavoured<'custom value'>;

/** What a field of each type holds. */
export interface CustomValueOf {
  TEXT: string;
  LONG_TEXT: string;
  NUMBER: number;
  /** In the currency's units, to the cent. */
  MONEY: number;
  /** 50 is a half. */
  PERCENT: number;
  /** Working minutes. */
  DURATION: number;
  DATE: Instant;
  DATE_RANGE: readonly [start: Instant, finish: Instant];
  BOOLEAN: boolean;
  /** The name of one of the field's choices. */
  CHOICE: string;
  CHOICES: readonly string[];
  LINK: string;
}

export const CUSTOM_FIELD_TYPES = [
  'TEXT',
  'LONG_TEXT',
  'NUMBER',
  'MONEY',
  'PERCENT',
  'DURATION',
  'DATE',
  'DATE_RANGE',
  'BOOLEAN',
  'CHOICE',
  'CHOICES',
  'LINK',
] as const satisfies (keyof CustomValueOf)[];
export type CustomFieldType = (typeof CUSTOM_FIELD_TYPES)[number];
export type CustomValue = CustomValueOf[CustomFieldType];

/** How searches, sorts and formulas see each. */
export const FIELD_TYPE_OF: Record<CustomFieldType, FieldType> = {
  TEXT: 'TEXT',
  LONG_TEXT: 'TEXT',
  NUMBER: 'NUMBER',
  MONEY: 'NUMBER',
  PERCENT: 'PERCENT',
  DURATION: 'DURATION',
  DATE: 'DATE',
  DATE_RANGE: 'DATE_RANGE',
  BOOLEAN: 'BOOLEAN',
  CHOICE: 'CHOICE',
  CHOICES: 'LIST',
  LINK: 'TEXT',
};

/** A name for the field that outlasts its renaming. */
export const lastingNameOf = (field: CustomFieldId): string => `#${field}`;

/** Anything can be counted, but dates have no sum. */
export function aggregatesFor(type: FieldType): Aggregate[] {
  if (type === 'DATE') return ['MIN', 'MAX', 'COUNT'];
  // The first is the usual one, and a sum of percentages seldom means anything.
  if (type === 'PERCENT') return ['AVERAGE', ...AGGREGATES.filter((aggregate) => aggregate !== 'AVERAGE')];
  return type === 'NUMBER' || type === 'DURATION' ? [...AGGREGATES] : ['COUNT'];
}

export interface Choice {
  name: string;
  icon: string | null;
  /** The name that it first had, if that is not its name now. */
  id?: string;
}

/** A column of a planner's own. */
export class CustomFieldTable extends Table<CustomFieldId> {
  readonly noun = 'field';

  /** What the imported file called it, such as Project's field id. */
  readonly key = notCopied(optionalText<CustomFieldId>());
  readonly name = text<CustomFieldId>();
  readonly type = choice<CustomFieldId, CustomFieldType>(CUSTOM_FIELD_TYPES);
  readonly format = optionalText<CustomFieldId>();
  readonly choices = object<CustomFieldId, readonly Choice[]>([]);
  /** With one, the field holds no values of its own. */
  readonly formula = notCopied(optionalText<CustomFieldId>());
  /** How a summary's or a group's value follows from its tasks'. */
  readonly aggregate = choice<CustomFieldId, Aggregate | null>([null, ...AGGREGATES]);
  readonly required = flag<CustomFieldId>();
  readonly readOnly = flag<CustomFieldId>();
  readonly least = object<CustomFieldId, number | null>(null);
  readonly most = object<CustomFieldId, number | null>(null);
}

/** One task's value in one field. An empty cell has no row. */
export class CustomValueTable extends Table<CustomValueId> {
  readonly noun = 'field value';

  readonly fieldId = reference<CustomValueId, CustomFieldId>('customFields', {
    onDelete: 'cascade',
    onCopy: 'share',
  });
  readonly taskId = reference<CustomValueId, TaskId>('tasks', { onDelete: 'cascade', onCopy: 'follow' });
  readonly value = denseObject<CustomValueId, CustomValue>();
}

export type CustomFieldFacts = RowOf<CustomFieldTable>;
