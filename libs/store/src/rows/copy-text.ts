import { formatInstant, instantOf } from '@longpole/calendar';
import type { ChoiceColumn, Column, ColumnType } from '@longpole/plan';

// Values in the text format of PostgreSQL's COPY. They are read straight from bytes, as a plan has tens of
// millions.

const MINUS = 0x2d;
const ZERO = 0x30;
const LETTER_T = 0x74;

const ESCAPES: Record<string, string> = { '\\': '\\\\', '\t': '\\t', '\n': '\\n', '\r': '\\r' };
const UNESCAPES: Record<string, string> = { b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v' };

const escape = (text: string): string => text.replace(/[\\\t\n\r]/g, (special) => ESCAPES[special]);

const WRITERS: Record<ColumnType, (value: never) => string> = {
  integer: String,
  decimal: String,
  choice: String,
  instant: formatInstant,
  flag: (value: boolean) => (value ? 't' : 'f'),
  text: escape,
  object: (value: object) => escape(JSON.stringify(value)),
};

export function cellText({ type }: Column<unknown>, value: unknown): string {
  return value === null ? '\\N' : WRITERS[type](value as never);
}

export type CellReader = (bytes: Buffer, from: number, to: number) => unknown;

export function readInteger(bytes: Buffer, from: number, to: number): number {
  const isNegative = bytes[from] === MINUS;
  let value = 0;
  for (let at = isNegative ? from + 1 : from; at < to; at++) value = value * 10 + bytes[at] - ZERO;
  return isNegative ? -value : value;
}

function readText(bytes: Buffer, from: number, to: number): string {
  const text = bytes.toString('utf8', from, to);
  return text.includes('\\')
    ? text.replace(/\\(.)/g, (_, letter: string) => UNESCAPES[letter] ?? letter)
    : text;
}

/** `2027-01-04 08:00:00` */
function readInstant(bytes: Buffer, from: number): number {
  const part = (at: number, length = 2): number => readInteger(bytes, from + at, from + at + length);
  return instantOf(part(0, 4), part(5), part(8), part(11), part(14));
}

export function spells(word: Buffer, bytes: Buffer, from: number, to: number): boolean {
  if (word.length !== to - from) return false;
  for (let at = 0; at < word.length; at++) if (word[at] !== bytes[from + at]) return false;
  return true;
}

function choiceReader({ choices }: ChoiceColumn<unknown>): CellReader {
  const words = choices.map((choice) => Buffer.from(String(choice)));
  return (bytes, from, to) => {
    for (let code = 0; code < words.length; code++)
      if (spells(words[code], bytes, from, to)) return choices[code];
    return readText(bytes, from, to);
  };
}

const READERS: Record<Exclude<ColumnType, 'choice'>, CellReader> = {
  integer: readInteger,
  decimal: (bytes, from, to) =>
    to - from === 1 ? bytes[from] - ZERO : Number(bytes.toString('latin1', from, to)),
  instant: readInstant,
  flag: (bytes, from) => bytes[from] === LETTER_T,
  text: readText,
  object: (bytes, from, to) => JSON.parse(readText(bytes, from, to)),
};

/** For cells that are not blank, so never null. */
export function cellReader(column: Column<unknown>): CellReader {
  return column.type === 'choice' ? choiceReader(column as ChoiceColumn<unknown>) : READERS[column.type];
}
