import type { Table } from '@longpole/plan';

const WHOLE_NUMBER = /^[1-9]\d{0,8}$/;

/**
 * Hands out the numbers that a file's records go by. A record keeps the one it was imported with, where it
 * can.
 */
export class Numbering {
  private readonly taken = new Set<number>();
  private next = 1;

  /**
   * By id. `keyOf` gives what a row was called; claim for every table that shares these numbers before any
   * `fill`.
   */
  claim(table: Table, keyOf: (id: number) => string | null): Int32Array {
    const numbers = new Int32Array(table.nextId);
    for (const id of table.ids()) {
      const key = keyOf(id) ?? '';
      if (WHOLE_NUMBER.test(key) && this.take(Number(key))) numbers[id] = Number(key);
    }
    return numbers;
  }

  /** Numbers those of `ids` that have none yet. */
  fill(numbers: Int32Array, ids: Iterable<number>): Int32Array {
    for (const id of ids) numbers[id] ||= this.fresh();
    return numbers;
  }

  /** False if it has been handed out. */
  take(number: number): boolean {
    if (number < this.next || this.taken.has(number)) return false;
    this.taken.add(number);
    return true;
  }

  fresh(): number {
    while (this.taken.has(this.next)) this.next++;
    return this.next++;
  }
}

/** The numbers of one table's rows, by id. */
export function numbersOf(
  table: Table & { key: { get(id: number): string | null } },
  order: Iterable<number> = table.ids(),
): Int32Array {
  const numbering = new Numbering();
  return numbering.fill(
    numbering.claim(table, (id) => table.key.get(id)),
    order,
  );
}
