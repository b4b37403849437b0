import { DEFAULT_UNIT_LENGTHS, parseLag } from '@longpole/calendar';
import { bareName, Cursor, NAMES, operatorOf, required, VERB } from './cursor';
import type { Span } from './expression-error';
import { arityOf, type Operator } from './operators';
import type { Term, Test } from './syntax';

export type Token = Term | Test | { kind: '(' | ')' | '-'; span: Span };

const SIGN = /==|!=|<>|<=|>=|=(?!>)|<(?!-)|>/y;
const WORD = /[^\s()]+/y;
const EXCLUSION = /-(?=[^\s)-])/y;
const SPACED_DURATION = /[+-]?[\d.,]+ +[a-z]+(?![^\s()])/iy;
const SPACED_TIME = /\d{4}-\d\d-\d\d \d\d:\d\d/y;

/** A comparison is one token. It is recognised only after a name, so `<b>`, `R&D` and `A->B` stay words. */
export function tokensOf(text: string, isField: (name: string) => boolean): Token[] {
  const scanner = new Scanner(text, (name) => isField(bareName(name)));
  const tokens: Token[] = [];
  for (let token = scanner.next(); token; token = scanner.next()) tokens.push(token);
  return tokens;
}

class Scanner extends Cursor {
  constructor(
    text: string,
    private readonly isField: (name: string) => boolean,
  ) {
    super(text);
  }

  next(): Token | null {
    const mark = this.take(/[()]/y) ?? this.take(EXCLUSION);
    if (mark) return { kind: mark.text as '(' | ')' | '-', span: mark.span };
    return this.test() ?? this.phrase() ?? this.bracketedField() ?? this.take(WORD);
  }

  private test(): Test | null {
    const start = this.at;
    for (const name of NAMES) {
      const subject = this.take(name);
      const sign = subject && this.signAfter(subject);
      if (subject && sign) {
        const operator = operatorOf(sign);
        return { kind: 'test', subject, operator, operands: this.operands(operator, sign), span: sign.span };
      }
      this.at = start;
    }
    return null;
  }

  /**
   * An unknown word is taken for a misspelt field in `colour = red`, but not in `pipes >50mm`, where the sign
   * leans to one side.
   */
  private signAfter({ text: name }: Term): Term | null {
    if (this.isField(name)) return this.take(SIGN) ?? this.take(VERB);
    const isSpacedBefore = this.text[this.at] === ' ';
    const sign = name.includes(' ') && !name.startsWith('[') ? null : this.take(SIGN);
    return isSpacedBefore === (this.text[this.at] === ' ') ? sign : null;
  }

  private operands(operator: Operator, sign: Term): Term[] {
    const arity = arityOf(operator);
    if (arity !== 1) return arity === 0 ? [] : this.list(sign);
    const duration = (): Term | null =>
      this.takeIf(SPACED_DURATION, (text) => parseLag(text, DEFAULT_UNIT_LENGTHS));
    return [
      required(
        this.phrase() ?? this.bracketedField() ?? this.take(SPACED_TIME) ?? duration() ?? this.take(WORD),
        sign,
      ),
    ];
  }

  private bracketedField(): Term | null {
    return this.takeIf(NAMES[0], this.isField);
  }
}
