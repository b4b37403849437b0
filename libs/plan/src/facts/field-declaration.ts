import type { FieldType } from '@longpole/expression';
import type { Aggregate } from './aggregate';

/** Fields are offered topic by topic, in this order. The task panel has a section for most topics. */
export const FIELD_TOPICS = [
  'IDENTITY',
  'DATES',
  'SLACK',
  'LINKS',
  'COST',
  'BASELINE',
  'PROGRESS',
  'CONSTRAINTS',
  'LOOK',
  'OTHER',
] as const;
export type FieldTopic = (typeof FIELD_TOPICS)[number];

/** How a planner types a field: in a cell, in the panel, in a paste or for many tasks at once. */
export interface FieldEntry {
  /** The field of `TaskChanges` that takes the value. */
  input: string;
  /** A number must be from 0 to this. */
  most?: number;
  isWhole?: boolean;
  /** A date with no time means the end of that day's work, not its start. */
  isFinish?: boolean;
  /** The value cannot be emptied. */
  isRequired?: boolean;
  /** A summary works the value out from its tasks, so it cannot be typed there. */
  rollsUp?: boolean;
  /** A paste also knows the column by these headings. */
  headings?: readonly string[];
}

/** What is said of every built-in field of a task, whether it is stored or computed. */
export interface FieldDeclaration {
  /** Filters, sorts and saved views spell it so, and so it never changes. */
  name: string;
  label: string;
  /** The grid's header, where that is not the label. */
  header?: string;
  aliases?: readonly string[];
  /** What saved layouts call its column, where that is not its name. */
  columnId?: string;
  type: FieldType;
  isMoney?: boolean;
  /** How it is totalled, unless a pivot table says otherwise. */
  aggregate?: Aggregate;
  topic: FieldTopic;
  /** The column's width in pixels, where its type and header would give a poor one. */
  width?: number;
  inPanel?: boolean;
  /** The field of `Task` in the GraphQL schema that gives the value as it is. */
  api?: string;
  /** A field with no entry is read-only in the app. */
  entry?: FieldEntry;
}
