import type { Field } from '@longpole/expression';
import type { TaskId } from '@longpole/plan';

/** A column, an index or the schedule. Its version only ever goes up. */
export interface Source {
  readonly version: number;
}

export type TaskField = Field & {
  label: string;
  aliases?: readonly string[];
  /** All that its values depend on besides the outline, on which every view depends. */
  sources: readonly Source[];
  /** For a field that does not sort by its value. */
  sortKey?(task: TaskId): number | null;
  /** Whether plain words are looked for in it, unless the view says otherwise. */
  isSearched?(): boolean;
};
