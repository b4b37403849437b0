import type { Field } from '@longpole/expression';
import type { Aggregate, CustomFieldId, FieldDeclaration, TaskId } from '@longpole/plan';

/** A column, an index or the schedule. Its version only ever goes up. */
export interface Source {
  readonly version: number;
}

/** Versions only go up, so their sum changes whenever one does. */
export function versionOf(sources: readonly Source[]): number {
  return sources.reduce((sum, source) => sum + source.version, 0);
}

export type TaskField = Field & {
  label: string;
  /** A custom field has none. */
  declaration?: FieldDeclaration;
  /** All that its values depend on besides the outline, on which every view depends. */
  sources: readonly Source[];
  /** For a field that does not sort by its value. */
  sortKey?(task: TaskId): number | null;
  /** Whether plain words are looked for in it, unless the view says otherwise. */
  isSearched?(): boolean;
  custom?: CustomFieldId;
  isMoney?: boolean;
  /** How it is totalled, unless a pivot table says otherwise. */
  aggregate?: Aggregate | null;
  /**
   * What a task adds to a total by itself, by resource. Without it, a summary adds nothing and any other task
   * its value.
   */
  parts?(task: TaskId): [resource: string, amount: number][];
  /** What a summary shows where that is not of the field's own type: how many below it have a value. */
  countBelow?(task: TaskId): number | null;
  /** Why a cell has no value, or needs one. */
  troubleAt?(task: TaskId): string | null;
};
