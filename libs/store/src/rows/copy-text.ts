import { formatInstant, instantOf } from '@longpole/calendar';
import type { ChoiceColumn, Column, ColumnType } from '@longpole/plan';

// Values in the text format of PostgreSQL's COPY. They are read straight from bytes, as a plan has tens of millions.

const BACKSLASH = 0x5c;
const MINUS = 0x2d;
const ZERO = 0x30;
const LETTER_N = 0x4e;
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

export function cellWriter(column: Column<unknown>): (id: number) => string {
  const write = (value: unknown): string => (value === null ? '\\N' : WRITERS[column.type](value as never));
  const blank = write(column.blank);
  return (id) => {
    const value = column.get(id);
    return value === column.blank ? blank : write(value);
  };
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
  return text.includes('\\') ? text.replace(/\\(.)/g, (_, letter: string) => UNESCAPES[letter] ?? letter) : text;
}

/** `2027-01-04 08:00:00` */
function readInstant(bytes: Buffer, from: number): number {
  const part = (at: number, length = 2): number => readInteger(bytes, from + at, from + at + length);
  return instantOf(part(0, 4), part(5), part(8), part(11), part(14));
}

function spells(word: Buffer, bytes: Buffer, from: number, to: number): boolean {
  if (word.length !== to - from) return false;
  for (let at = 0; at < word.length; at++) if (word[at] !== bytes[from + at]) return false;
  return true;
}

function choiceReader({ choices }: ChoiceColumn<unknown>): CellReader {
  const words = choices.map((choice) => Buffer.from(String(choice)));
  return (bytes, from, to) => {
    for (let code = 0; code < words.length; code++) if (spells(words[code], bytes, from, to)) return choices[code];
    return readText(bytes, from, to);
  };
}

const READERS: Record<Exclude<ColumnType, 'choice'>, CellReader> = {
  integer: readInteger,
  decimal: (bytes, from, to) => (to - from === 1 ? bytes[from] - ZERO : Number(bytes.toString('latin1', from, to))),
  instant: readInstant,
  flag: (bytes, from) => bytes[from] === LETTER_T,
  text: readText,
  object: (bytes, from, to) => JSON.parse(readText(bytes, from, to)),
};

/** For cells that are not null. */
export function cellReader(column: Column<unknown>): CellReader {
  return column.type === 'choice' ? choiceReader(column as ChoiceColumn<unknown>) : READERS[column.type];
}

export function isNullCell(bytes: Buffer, from: number): boolean {
  return bytes[from] === BACKSLASH && bytes[from + 1] === LETTER_N;
}
