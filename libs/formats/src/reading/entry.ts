import { type Instant, parseInstant } from '@longpole/calendar';
import { quoted } from '@longpole/plan';
import { Fault } from './import-error';

const DECIMAL = /^[+-]?(\d+[.,]?\d*|[.,]\d+)(e[+-]?\d+)?$/i;
/** What writers put for "no date". */
const NO_DATE = /^(NA$|0001-01-01|1984-01-01T00:00)/;
/** A plan's times are those of its own wall clock. */
const ZONE_SUFFIX = /(Z|[+-]\d\d:\d\d)$/;

/**
 * One record of a file that a program wrote, with typed access to its named fields. A blank field is null.
 */
export abstract class Entry {
  constructor(readonly line: number) {}

  protected abstract raw(field: string): string | undefined;

  get place(): string {
    return `line ${this.line}`;
  }

  text(field: string): string | null {
    return this.raw(field)?.trim() || null;
  }

  required(field: string): string {
    const text = this.text(field);
    if (text === null) throw new Fault(this.place, `This record has no ${field}. Export the file again.`);
    return text;
  }

  number(field: string): number | null {
    return this.parsed(field, 'a number', (text) =>
      DECIMAL.test(text) ? Number(text.replace(',', '.')) : null,
    );
  }

  flag(field: string): boolean | null {
    return this.parsed(field, 'yes or no', (text) =>
      /^(1|y|true)$/i.test(text) ? true : /^(0|n|false)$/i.test(text) ? false : null,
    );
  }

  instant(field: string): Instant | null {
    if (NO_DATE.test(this.text(field) ?? '')) return null;
    return this.parsed(field, 'a date such as 2027-01-04 08:00', (text) =>
      parseInstant(text.replace(ZONE_SUFFIX, '')),
    );
  }

  /** The meaning of a field that holds one of a few codes. */
  coded<Value>(field: string, meanings: Readonly<Record<string, Value>>): Value | null {
    return this.parsed(field, 'one of its known codes', (code) =>
      Object.hasOwn(meanings, code) ? meanings[code] : null,
    );
  }

  parsed<Value>(field: string, expected: string, parse: (text: string) => Value | null): Value | null {
    const text = this.text(field);
    if (text === null) return null;
    const value = parse(text);
    if (value !== null) return value;
    throw new Fault(
      this.place,
      `${field} is ${quoted(text)}, which is not ${expected}. Correct it, or export the file again.`,
    );
  }
}
