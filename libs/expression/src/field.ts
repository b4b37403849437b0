import type { Instant, UnitLengths, WorkingTime } from '@longpole/calendar';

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
  get(row: number): Values[Type];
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
}

export interface Clock {
  workingTime(): WorkingTime;
  today(): Instant;
  statusDate(): Instant | null;
}
