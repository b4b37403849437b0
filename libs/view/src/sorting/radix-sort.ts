const SHORT_RANGE = 40;
const DIGITS = 256;

/**
 * A list of indexes, each with a key, of which any range can be sorted in linear time. Equal keys keep their
 * order.
 */
export class KeyedIndexes {
  readonly indexes: Int32Array;
  readonly keys: Uint32Array;
  private readonly spareIndexes: Int32Array;
  private readonly spareKeys: Uint32Array;
  private readonly counts = new Int32Array(DIGITS);

  constructor(length: number) {
    this.indexes = new Int32Array(length);
    this.keys = new Uint32Array(length);
    this.spareIndexes = new Int32Array(length);
    this.spareKeys = new Uint32Array(length);
  }

  /** Puts the indexes in their own order. */
  reset(): void {
    const { indexes } = this;
    for (let at = 0; at < indexes.length; at++) indexes[at] = at;
  }

  sort(from: number, to: number): void {
    if (to - from <= SHORT_RANGE) return this.sortByInsertion(from, to);
    const { keys } = this;
    let differing = 0;
    for (let at = from; at < to; at++) differing |= keys[at] ^ keys[from];
    for (let shift = 0; shift < 32; shift += 8)
      if ((differing >>> shift) & 0xff) this.sortByByte(from, to, shift);
  }

  private sortByByte(from: number, to: number, shift: number): void {
    const { indexes, keys, spareIndexes, spareKeys, counts } = this;
    counts.fill(0);
    for (let at = from; at < to; at++) counts[(keys[at] >>> shift) & 0xff]++;
    for (let digit = 0, next = from; digit < DIGITS; digit++) {
      const count = counts[digit];
      counts[digit] = next;
      next += count;
    }
    for (let at = from; at < to; at++) {
      const place = counts[(keys[at] >>> shift) & 0xff]++;
      spareKeys[place] = keys[at];
      spareIndexes[place] = indexes[at];
    }
    keys.set(spareKeys.subarray(from, to), from);
    indexes.set(spareIndexes.subarray(from, to), from);
  }

  private sortByInsertion(from: number, to: number): void {
    const { indexes, keys } = this;
    for (let at = from + 1; at < to; at++) {
      const key = keys[at];
      const index = indexes[at];
      let place = at;
      for (; place > from && keys[place - 1] > key; place--) {
        keys[place] = keys[place - 1];
        indexes[place] = indexes[place - 1];
      }
      keys[place] = key;
      indexes[place] = index;
    }
  }
}
