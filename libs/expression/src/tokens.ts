import { DEFAULT_UNIT_LENGTHS, parseLag } from '@longpole/calendar';
import { mistake, type Span } from './expression-error';
import { arityOf, type Operator } from './operators';
import type { Term, Test } from './syntax';

export type Token = Term | Test | { kind: '(' | ')' | '-'; span: Span };

const SIGNS: Record<string, Operator> = {
  '=': 'EQUAL',
  '==': 'EQUAL',
  '!=': 'NOT_EQUAL',
  '<>': 'NOT_EQUAL',
  '<': 'LESS',
  '<=': 'AT_MOST',
  '>': 'GREATER',
  '>=': 'AT_LEAST',
};
const VERBS: Record<string, Operator> = {
  contains: 'CONTAINS',
  'begins with': 'BEGINS_WITH',
  'starts with': 'BEGINS_WITH',
  'ends with': 'ENDS_WITH',
  'is empty': 'EMPTY',
  'is not empty': 'NOT_EMPTY',
  in: 'ONE_OF',
};

const SPACE = /\s*/y;
const SIGN = /==|!=|<>|<=|>=|=(?!>)|<(?!-)|>/y;
const VERB = /(?:contains|(?:begins|starts|ends) with|is (?:not )?empty)(?![^\s()])|in(?=\s*\()/iy;
/** Labels have up to three words. The longest is tried first, or `actual start` would be a word and `start`. */
const NAMES = [2, 1, 0].map((more) => new RegExp(String.raw`[\p{L}%][\p{L}\d_]*(?: +\p{L}[\p{L}\d_]*){${more}}`, 'uy'));
const PHRASE = /["“„][^"“”]*["“”]/y;
const OPENING_QUOTE = /["“„]/y;
const WORD = /[^\s()]+/y;
const LISTED_WORD = /[^\s(),]+(?: +[^\s(),]+)*/y;
const EXCLUSION = /-(?=[^\s)-])/y;
const SPACED_DURATION = /[+-]?[\d.]+ +[a-z]+(?![^\s()])/iy;
const SPACED_TIME = /\d{4}-\d\d-\d\d \d\d:\d\d/y;

/** A comparison is one token. It is recognised only after a name, so `<b>`, `R&D` and `A->B` stay words. */
export function tokensOf(text: string, isField: (name: string) => boolean): Token[] {
  const scanner = new Scanner(text, isField);
  const tokens: Token[] = [];
  for (let token = scanner.next(); token; token = scanner.next()) tokens.push(token);
  return tokens;
}

class Scanner {
  private at = 0;

  constructor(
    private readonly text: string,
    private readonly isField: (name: string) => boolean,
  ) {}

  next(): Token | null {
    const mark = this.take(/[()]/y) ?? this.take(EXCLUSION);
    if (mark) return { kind: mark.text as '(' | ')' | '-', span: mark.span };
    return this.test() ?? this.phrase() ?? this.take(WORD);
  }

  private test(): Test | null {
    const start = this.at;
    for (const name of NAMES) {
      const subject = this.take(name);
      const sign = subject && this.signAfter(subject);
      if (subject && sign) {
        const operator = SIGNS[sign.text] ?? VERBS[sign.text.toLowerCase()];
        return { kind: 'test', subject, operator, operands: this.operands(operator, sign), span: sign.span };
      }
      this.at = start;
    }
    return null;
  }

  /** An unknown word is taken for a misspelt field in `colour = red`, but not in `pipes >50mm`, where the sign leans to one side. */
  private signAfter({ text: name }: Term): Term | null {
    if (this.isField(name)) return this.take(SIGN) ?? this.take(VERB);
    const isSpacedBefore = this.text[this.at] === ' ';
    const sign = name.includes(' ') ? null : this.take(SIGN);
    return isSpacedBefore === (this.text[this.at] === ' ') ? sign : null;
  }

  private operands(operator: Operator, sign: Term): Term[] {
    const arity = arityOf(operator);
    if (arity === 0) return [];
    const required = (value: Term | null): Term => {
      if (!value) throw mistake(`A value is missing after "${sign.text}".`, sign.span);
      return value;
    };
    if (arity === 1) return [required(this.phrase() ?? this.take(SPACED_TIME) ?? this.spacedDuration() ?? this.take(WORD))];
    const opening = this.take(/\(/y) as Term;
    const values: Term[] = [];
    do values.push(required(this.phrase() ?? this.take(LISTED_WORD)));
    while (this.take(/,/y));
    if (!this.take(/\)/y)) throw mistake('This list is never closed. Add ")".', opening.span);
    return values;
  }

  /** `5 days` */
  private spacedDuration(): Term | null {
    const start = this.at;
    const duration = this.take(SPACED_DURATION);
    if (duration && parseLag(duration.text, DEFAULT_UNIT_LENGTHS)) return duration;
    this.at = start;
    return null;
  }

  private phrase(): Term | null {
    const phrase = this.take(PHRASE);
    if (phrase) return { ...phrase, text: phrase.text.slice(1, -1), quoted: true };
    const quote = this.take(OPENING_QUOTE);
    if (quote) throw mistake('This quotation mark is never closed.', quote.span);
    return null;
  }

  private take(pattern: RegExp): Term | null {
    SPACE.lastIndex = this.at;
    SPACE.test(this.text);
    const position = (pattern.lastIndex = SPACE.lastIndex);
    const text = pattern.exec(this.text)?.[0];
    if (text === undefined) return null;
    this.at = position + text.length;
    return { kind: 'term', text, quoted: false, span: { position, length: text.length } };
  }
}
