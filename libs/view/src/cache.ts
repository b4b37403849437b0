import { type Source, versionOf } from './fields/task-field';

interface Sized {
  readonly byteLength: number;
}

const MAX_ENTRIES = 64;

/**
 * Keeps results until something that they read changes, and drops the least recently used when it is full.
 */
export class Cache {
  private readonly entries = new Map<string, { version: number; value: Sized }>();

  constructor(private readonly maxBytes: number) {}

  get<Value extends Sized>(key: string, sources: readonly Source[], compute: () => Value): Value {
    const version = versionOf(sources);
    const known = this.entries.get(key);
    this.entries.delete(key);
    const entry = known?.version === version ? known : { version, value: compute() };
    this.makeRoom(entry.value.byteLength);
    this.entries.set(key, entry);
    return entry.value as Value;
  }

  private makeRoom(needed: number): void {
    let bytes = needed;
    for (const { value } of this.entries.values()) bytes += value.byteLength;
    for (const [key, { value }] of this.entries) {
      if (bytes <= this.maxBytes && this.entries.size < MAX_ENTRIES) return;
      this.entries.delete(key);
      bytes -= value.byteLength;
    }
  }
}
