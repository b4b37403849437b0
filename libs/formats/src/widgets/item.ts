import { quoted } from '@longpole/plan';
import { Fault } from '../reading/import-error';
import { isObject, type JsonObject } from '../reading/json';
import { parseNumber, remembering } from '../stated/notation';

const DOT_NET_DATE = /^\/Date\((-?\d+)/;
/** Milliseconds since 1970 have at least this many digits from 1973 on. */
const EPOCH_TIME = /^\d{12,14}$/;

/** Widgets let each app name its fields, so `TaskID`, `taskId` and `task_id` are one. */
export class Spellings {
  readonly of: (name: string) => string = remembering((name) => name.toLowerCase().replace(/[\s_-]/g, ''));
}

/**
 * One record of a widget's data. Each getter takes the names that a field may go by, and marks it as
 * understood.
 */
export class Item {
  private readonly names = new Map<string, string>();
  private readonly understood = new Set<string>();

  constructor(
    private readonly fields: JsonObject,
    readonly place: string,
    private readonly spellings = new Spellings(),
  ) {
    for (const name in fields) this.names.set(spellings.of(name), name);
  }

  has(...spellings: string[]): boolean {
    return spellings.some((spelling) => this.names.has(spelling));
  }

  raw(...spellings: string[]): unknown {
    for (const spelling of spellings) {
      const name = this.names.get(spelling);
      if (name === undefined) continue;
      this.understood.add(name);
      if ((this.fields[name] ?? '') !== '') return this.fields[name];
    }
    return null;
  }

  text(...spellings: string[]): string | null {
    const value = this.raw(...spellings);
    return typeof value === 'object' ? null : String(value).trim() || null;
  }

  number(...spellings: string[]): number | null {
    const text = this.text(...spellings);
    if (text === null) return null;
    return (
      parseNumber(text) ??
      this.refuse(`${this.nameOf(spellings)} is ${quoted(text)}, which is not a number. Correct it.`)
    );
  }

  flag(...spellings: string[]): boolean | null {
    const text = this.text(...spellings);
    return text === null ? null : /^(1|true|yes)$/i.test(text);
  }

  /** As text for `DateCells`. */
  date(...spellings: string[]): string | null {
    const text = this.text(...spellings);
    const milliseconds = text && (DOT_NET_DATE.exec(text)?.[1] ?? EPOCH_TIME.exec(text)?.[0]);
    return milliseconds ? (new Date(Number(milliseconds)).toJSON() ?? text) : text;
  }

  coded<Value>(spelling: string, meanings: Readonly<Record<string, Value>>): Value | null {
    const code = this.text(spelling);
    if (code === null || Object.hasOwn(meanings, code)) return code === null ? null : meanings[code];
    return this.refuse(
      `${this.nameOf([spelling])} is ${quoted(code)}, which is none of ${Object.keys(meanings).join(', ')}. Correct it.`,
    );
  }

  /** The record in a field, if it holds one. */
  part(...spellings: string[]): Item | null {
    const value = this.raw(...spellings);
    return isObject(value) ? new Item(value, this.place, this.spellings) : null;
  }

  /** The records of the first field that lists some, directly or wrapped as a server's reply is. */
  list(...spellings: string[]): Item[] {
    for (const spelling of spellings) {
      const name = this.names.get(spelling);
      if (name === undefined) continue;
      const value = this.fields[name];
      const records = isObject(value) ? (value['rows'] ?? value['data'] ?? value['children']) : value;
      if (!Array.isArray(records) || !records.every(isObject)) continue;
      this.understood.add(name);
      // A deep path would be longer than it is helpful.
      const path = `${this.place.length > 80 ? `…${this.place.slice(-60)}` : this.place}${this.place && name ? '.' : ''}${name}`;
      if (records.length > 0)
        return records.map((record, at) => new Item(record, `${path}[${at}]`, this.spellings));
    }
    return [];
  }

  /** The fields that no getter has asked for. */
  *rest(): Generator<[name: string, value: unknown]> {
    for (const name of this.names.values()) if (!this.understood.has(name)) yield [name, this.fields[name]];
  }

  refuse(message: string): never {
    throw new Fault(this.place, message);
  }

  private nameOf(spellings: string[]): string | undefined {
    return spellings.map((spelling) => this.names.get(spelling)).find(Boolean);
  }
}
