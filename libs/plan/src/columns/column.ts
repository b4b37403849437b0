import type { Reference } from './reference';

/** What a column holds, for those that must store or parse any column. */
export type ColumnType = 'integer' | 'instant' | 'decimal' | 'flag' | 'choice' | 'text' | 'object';

/**
 * One field of every row of a table, indexed by id. It takes no memory until a value differs from `blank`.
 */
export abstract class Column<Value, Id extends number = number> {
  /** Goes up with every write, so a cache can tell whether what it read still holds. */
  version = 0;
  /** How many ids to make room for at once, if it turns out to be needed at all. */
  capacity = 16;
  /** Set on a column that holds the ids of other rows. */
  reference: Reference | null = null;
  /** False if a copy of a row starts with this column blank. */
  isCopied = true;

  constructor(
    readonly type: ColumnType,
    readonly blank: Value,
  ) {}

  /** False if every value is certainly blank. */
  abstract get inUse(): boolean;
  abstract get(id: Id): Value;
  abstract set(id: Id, value: Value): void;
}

const NULL_INTEGER = -(2 ** 31);

/** A copy with room for `id`: up to `capacity` at once, and after that a quarter more each time. */
export function grown<Values extends Int32Array | Float64Array | Uint8Array>(
  values: Values,
  id: number,
  capacity: number,
  blank: number,
): Values {
  const longer = new (values.constructor as new (length: number) => Values)(
    id < capacity ? capacity : Math.ceil(id * 1.25),
  );
  longer.set(values);
  if (blank !== 0) longer.fill(blank, values.length);
  return longer;
}

export class IntegerColumn<Value extends number | null, Id extends number = number> extends Column<
  Value,
  Id
> {
  private values = new Int32Array(0);

  get inUse(): boolean {
    return this.values.length > 0;
  }

  get(id: Id): Value {
    if (id >= this.values.length) return this.blank;
    const value = this.values[id];
    return (value === NULL_INTEGER ? null : value) as Value;
  }

  set(id: Id, value: Value): void {
    this.version++;
    if (id >= this.values.length) {
      if (value === this.blank) return;
      this.values = grown(this.values, id, this.capacity, this.blank ?? NULL_INTEGER);
    }
    // Saturates, so that a check finds a value that is too large instead of what it would wrap round to.
    this.values[id] =
      value === null ? NULL_INTEGER : Math.max(NULL_INTEGER + 1, Math.min(2 ** 31 - 1, Math.round(value)));
  }
}

export class DecimalColumn<Value extends number = number, Id extends number = number> extends Column<
  Value,
  Id
> {
  private values = new Float64Array(0);

  get inUse(): boolean {
    return this.values.length > 0;
  }

  get(id: Id): Value {
    return id < this.values.length ? (this.values[id] as Value) : this.blank;
  }

  set(id: Id, value: Value): void {
    this.version++;
    if (id >= this.values.length) {
      if (value === this.blank) return;
      this.values = grown(this.values, id, this.capacity, this.blank);
    }
    this.values[id] = value;
  }
}

/** One of a few values, a byte each. The first is the blank. */
export class ChoiceColumn<Value, Id extends number = number> extends Column<Value, Id> {
  private codes = new Uint8Array(0);

  constructor(
    type: ColumnType,
    readonly choices: readonly Value[],
  ) {
    super(type, choices[0]);
  }

  get inUse(): boolean {
    return this.codes.length > 0;
  }

  get(id: Id): Value {
    return id < this.codes.length ? this.choices[this.codes[id]] : this.blank;
  }

  set(id: Id, value: Value): void {
    this.version++;
    const code = this.choices.indexOf(value);
    if (code < 0) throw new RangeError(`${String(value)} is not one of ${this.choices.join(', ')}`);
    if (id >= this.codes.length) {
      if (code === 0) return;
      this.codes = grown(this.codes, id, this.capacity, 0);
    }
    this.codes[id] = code;
  }
}

/** For texts, and other values that most rows have and no typed array holds. */
export class DenseColumn<Value, Id extends number = number> extends Column<Value, Id> {
  private readonly values: Value[] = [];

  get inUse(): boolean {
    return this.values.length > 0;
  }

  get(id: Id): Value {
    return id < this.values.length ? this.values[id] : this.blank;
  }

  /** The lowest id that holds this value, or 0. A scan is quick enough to spare an index's memory. */
  find(value: Value): Id {
    return Math.max(0, this.values.indexOf(value, 1)) as Id;
  }

  set(id: Id, value: Value): void {
    this.version++;
    if (id >= this.values.length && value === this.blank) return;
    while (this.values.length < id) this.values.push(this.blank);
    this.values[id] = value;
  }
}

/** For fields that few rows have. Values are never changed in place. */
export class SparseColumn<Value, Id extends number = number> extends Column<Value, Id> {
  private readonly values = new Map<Id, Value>();

  get inUse(): boolean {
    return this.values.size > 0;
  }

  get(id: Id): Value {
    return this.values.get(id) ?? this.blank;
  }

  /** The ids whose value is not blank, in no particular order. */
  ids(): Iterable<Id> {
    return this.values.keys();
  }

  set(id: Id, value: Value): void {
    this.version++;
    if (value === this.blank) this.values.delete(id);
    else this.values.set(id, value);
  }
}
