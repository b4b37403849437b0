import type { Instant, UnitLengths, WorkingTime } from '@longpole/calendar';
import type { Span } from './expression-error';

/** What a field of each type holds. Durations are minutes. */
export interface Values {
  TEXT: string | null;
  NUMBER: number | null;
  PERCENT: number | null;
  DURATION: number | null;
  DATE: Instant | null;
  DATE_RANGE: readonly [start: Instant, finish: Instant] | null;
  BOOLEAN: boolean;
  CHOICE: string | null;
  LIST: readonly string[];
}

export type FieldType = keyof Values;

export type Value = Values[FieldType];

export interface FieldOf<Type extends FieldType> {
  name: string;
  type: Type;
  choices?: readonly string[];
  items?: NamedItems;
  details?: ListDetails;
  get(row: number): Values[Type];
}

/**
 * The things whose names are a field's values, such as its choices or a project's resources. They can be
 * renamed.
 */
export interface NamedItems {
  /** What one is called in a message. */
  noun: string;
  nameOf(id: string): string | undefined;
  /** Undefined unless just one has this name. */
  idOf(name: string): string | undefined;
  /** The one that used to have this name, where that is known. */
  formerIdOf?(name: string): string | undefined;
}

/**
 * The longer form of a list of numbers, such as `12FF+2d` for `12`. Any value but a number is compared with
 * it.
 */
export interface ListDetails {
  /** Each item in all the ways that it may be written. */
  get(row: number): readonly string[];
  /** The text that can occur in an item. */
  pattern: RegExp;
  /** What the field takes, for a message. */
  example: string;
}

/** Where an expression names a field or, with `value`, one of the field's items. */
export interface Mention {
  field: Field;
  span: Span;
  value?: string;
}

/** Something known about every row. Rows are numbers, so that a million of them need no objects. */
export type Field = { [Type in FieldType]: FieldOf<Type> }[FieldType];

export type Predicate = (row: number) => boolean;

/** What the names and words of an expression refer to. */
export interface Scope {
  field(name: string): Field | undefined;
  /** Where plain words are looked for. */
  wordFields: readonly Field[];
  unitLengths: UnitLengths;
  /** Called while compiling, by a formula that counts working time or reads the date. */
  clock(): Clock;
  /** Where the formulas that read each other leave word of a cell that has no answer. */
  trouble: { cause: string | null };
  /** Called while compiling. */
  onMention?(mention: Mention): void;
  /**
   * Whether any row passes. It tells a search for a task's name from a comparison that was not understood.
   */
  finds?(test: Predicate): boolean;
}

export interface Clock {
  workingTime(): WorkingTime;
  today(): Instant;
  statusDate(): Instant | null;
}
