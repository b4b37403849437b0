import { mistake } from './expression-error';
import type { Operator } from './operators';
import type { Term } from './syntax';

// What searches and formulas spell alike.

const OPERATOR_SPELLINGS: Record<string, Operator> = {
  '=': 'EQUAL',
  '==': 'EQUAL',
  '!=': 'NOT_EQUAL',
  '<>': 'NOT_EQUAL',
  '<': 'LESS',
  '<=': 'AT_MOST',
  '>': 'GREATER',
  '>=': 'AT_LEAST',
  contains: 'CONTAINS',
  'begins with': 'BEGINS_WITH',
  'starts with': 'BEGINS_WITH',
  'ends with': 'ENDS_WITH',
  'is empty': 'EMPTY',
  'is not empty': 'NOT_EMPTY',
  in: 'ONE_OF',
};

export const operatorOf = ({ text }: Term): Operator => OPERATOR_SPELLINGS[text.toLowerCase()];

export const VERB = /(?:contains|(?:begins|starts|ends) with|is (?:not )?empty)(?![^\s(),])|in(?=\s*\()/iy;
const LISTED_WORD = /[^\s(),]+(?: +[^\s(),]+)*/y;

/**
 * A field's name: any text in square brackets, or up to four words. The longest is tried first, or
 * `actual start` would be a word and `start`.
 */
export const NAMES = [
  /\[(?:[^\]]|\]\])+\]/y,
  ...[3, 2, 1, 0].map(
    (more) => new RegExp(String.raw`[\p{L}%][\p{L}\p{M}\d_]*(?: +[\p{L}\d][\p{L}\p{M}\d_]*){${more}}`, 'uy'),
  ),
];

export const bareName = (name: string): string =>
  name.startsWith('[') ? name.slice(1, -1).replaceAll(']]', ']') : name;
export const bracketedName = (name: string): string => `[${name.replaceAll(']', ']]')}]`;
export const quotedText = (text: string): string => `"${text.replaceAll('"', '""')}"`;

const SPACE = /\s*/y;
const PHRASE = /["“„](?:[^"“”]|"")*["“”]/y;
const OPENING_QUOTE = /["“„]/y;

/** A place in the text of an expression. */
export class Cursor {
  at = 0;

  constructor(readonly text: string) {}

  /** Passes over space, and then over the pattern if it is next. */
  take(pattern: RegExp): Term | null {
    SPACE.lastIndex = this.at;
    SPACE.test(this.text);
    const position = (pattern.lastIndex = SPACE.lastIndex);
    const text = pattern.exec(this.text)?.[0];
    if (text === undefined) return null;
    this.at = position + text.length;
    return { kind: 'term', text, quoted: false, span: { position, length: text.length } };
  }

  /** The same, but only if it passes a test too. */
  takeIf(pattern: RegExp, test: (text: string) => unknown): Term | null {
    const start = this.at;
    const term = this.take(pattern);
    if (term && test(term.text)) return term;
    this.at = start;
    return null;
  }

  phrase(): Term | null {
    const phrase = this.take(PHRASE);
    if (phrase) return { ...phrase, text: phrase.text.slice(1, -1).replaceAll('""', '"'), quoted: true };
    const quote = this.take(OPENING_QUOTE);
    if (quote) throw mistake('This quotation mark is never closed.', quote.span);
    return null;
  }

  /** `(Crane, "Steel, light")`, after `in`. */
  list(verb: Term): Term[] {
    const opening = this.take(/\(/y) as Term;
    const values: Term[] = [];
    do values.push(required(this.phrase() ?? this.take(LISTED_WORD), verb));
    while (this.take(/,/y));
    if (!this.take(/\)/y)) throw mistake('This list is never closed. Add ")".', opening.span);
    return values;
  }
}

export function required<Value>(value: Value | null, sign: Term): Value {
  if (!value) throw mistake(`A value is missing after "${sign.text}".`, sign.span);
  return value;
}
