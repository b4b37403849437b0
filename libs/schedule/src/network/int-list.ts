/** A list of integers that grows, and keeps its memory when it is emptied. */
export class IntList {
  length = 0;
  items = new Int32Array(64);

  push(value: number): void {
    if (this.length === this.items.length) this.items = withRoomFor(this.items, 2 * this.length);
    this.items[this.length++] = value;
  }

  /** A view that holds until the next push. */
  get values(): Int32Array {
    return this.items.subarray(0, this.length);
  }
}

/** The array itself if it is long enough, or a copy with room to spare. */
export function withRoomFor<Values extends Int32Array | Uint8Array>(
  values: Values,
  size: number,
  blank = 0,
): Values {
  if (size <= values.length) return values;
  const longer = new (values.constructor as new (length: number) => Values)(size + (size >> 4) + 16);
  longer.set(values);
  if (blank !== 0) longer.fill(blank, values.length);
  return longer;
}
