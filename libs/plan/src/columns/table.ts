import { Column } from './column';
import { flag } from './declare';

/** One row of a table as a plain object. */
export type RowOf<T> = {
  -readonly [Field in keyof T as T[Field] extends { blank: unknown } ? Field : never]: T[Field] extends {
    blank: infer Value;
  }
    ? Value
    : never;
};

export type AnyRow = Record<string, unknown>;

/** The type of a table's ids. */
export type IdOf<T extends Table> = ReturnType<T['add']>;

/** An `Int32Array` whose items are ids of one kind. */
export interface IdArray<Id extends number> extends Int32Array {
  [index: number]: Id;
  [Symbol.iterator](): ArrayIterator<Id>;
}

/**
 * Rows kept as one column a field; a subclass declares the columns as its properties.
 * A row's id is its index in every column. Ids start at 1 and are never reused.
 */
export abstract class Table<Id extends number = number> {
  /** What messages call one row. */
  abstract readonly noun: string;
  nextId = 1;
  count = 0;
  readonly #present = flag();
  #columns?: ReadonlyMap<string, Column<unknown>>;

  get columns(): ReadonlyMap<string, Column<unknown>> {
    return (this.#columns ??= new Map(Object.entries(this).filter(([, value]) => value instanceof Column)));
  }

  /** Goes up whenever a row is added or removed. */
  get version(): number {
    return this.#present.version;
  }

  /** For a table that is about to be filled with rows whose ids lie below `nextId`. */
  expect(nextId: number): void {
    this.nextId = nextId;
    for (const column of [this.#present, ...this.columns.values()]) column.capacity += nextId;
  }

  has(id: Id): boolean {
    return id > 0 && this.#present.get(id) === true;
  }

  ids(): IdArray<Id> {
    const ids = new Int32Array(this.count);
    for (let id = 1, at = 0; at < ids.length; id++) if (this.#present.get(id)) ids[at++] = id;
    return ids as IdArray<Id>;
  }

  row(id: Id): RowOf<this> {
    const row: AnyRow = {};
    for (const [field, column] of this.columns) row[field] = column.get(id);
    return row as RowOf<this>;
  }

  /** Fields left out or undefined are blank. */
  add(row: Partial<RowOf<this>>): Id {
    const id = this.nextId as Id;
    this.insert(id, row);
    return id;
  }

  insert(id: Id, row?: Partial<RowOf<this>>): void {
    this.#present.set(id, true);
    this.count++;
    this.nextId = Math.max(this.nextId, id + 1);
    if (row) this.update(id, row);
  }

  update(id: Id, fields: Partial<RowOf<this>>): void {
    for (const field in fields) {
      const column = this.columns.get(field);
      if (!column) throw new RangeError(`There is no field ${String(field)}`);
      if (fields[field] !== undefined) column.set(id, fields[field]);
    }
  }

  remove(id: Id): void {
    for (const column of this.columns.values())
      if (column.get(id) !== column.blank) column.set(id, column.blank);
    this.#present.set(id, false);
    this.count--;
  }
}
