import type { IntegerColumn } from '../columns/column';
import { integer } from '../columns/declare';
import type { CustomFieldId, CustomValue, CustomValueId, CustomValueTable } from '../facts/custom-field';
import type { TaskId } from '../facts/task';

/** Finds a task's value in a custom field as quickly as in a column. */
export class CustomCells {
  private readonly entriesByField = new Map<CustomFieldId, IntegerColumn<CustomValueId, TaskId>>();

  constructor(private readonly values: CustomValueTable) {
    for (const entry of values.ids()) this.add(entry);
  }

  /** The id of the cell's row in `customValues`, or 0. */
  entry(task: TaskId, field: CustomFieldId): CustomValueId {
    return this.entriesByField.get(field)?.get(task) ?? 0;
  }

  entriesOf(task: TaskId): CustomValueId[] {
    return Array.from(this.entriesByField.values(), (entries) => entries.get(task)).filter(Boolean);
  }

  reader(field: CustomFieldId): (task: TaskId) => CustomValue | null {
    const entries = this.entriesIn(field);
    const { value } = this.values;
    return (task) => value.get(entries.get(task));
  }

  add(entry: CustomValueId): void {
    this.entriesIn(this.values.fieldId.get(entry)).set(this.values.taskId.get(entry), entry);
  }

  remove(entry: CustomValueId): void {
    this.entriesIn(this.values.fieldId.get(entry)).set(this.values.taskId.get(entry), 0);
  }

  private entriesIn(field: CustomFieldId): IntegerColumn<CustomValueId, TaskId> {
    let entries = this.entriesByField.get(field);
    if (!entries) this.entriesByField.set(field, (entries = integer()));
    return entries;
  }
}
