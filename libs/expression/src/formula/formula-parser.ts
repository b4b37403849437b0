import { bareName, Cursor, NAMES, operatorOf, required, VERB } from '../cursor';
import { ExpressionError, mistake, type Span } from '../expression-error';
import type { Field, FieldType, Predicate, Scope } from '../field';
import { deletedField } from '../lasting-names';
import { allOf, anyOf, negated } from '../logic';
import { arityOf } from '../operators';
import type { Term } from '../syntax';
import { readValue, VALUE_EXAMPLES } from '../value-text';
import { calculate } from './arithmetic';
import { compare, compareWithValues } from './conditions';
import { FUNCTIONS } from './functions';
import { ifPresent, type Operand, type Outcome, readAs } from './operand';

const DEEPEST = 32;

const keyword = (word: string): RegExp => new RegExp(`${word}(?![\\p{L}\\d_])`, 'iuy');
const [OR, AND, NOT] = ['or', 'and', 'not'].map(keyword);
const SIGN = /==|!=|<>|<=|>=|[=<>]/y;
const CALL = /\p{L}+(?=\s*\()/uy;
const WORD = /\p{L}[\p{L}\p{M}\d_]*(?![\p{L}\p{M}\d_]|\s*[(&*/+-])/uy;
/** From the loosest to the tightest. */
const ARITHMETIC = [/&/y, /[+-]/y, /[*/]/y];
const DIGITS = String.raw`(?:\d+\.?\d*|\.\d+)`;
const LITERALS: [FieldType, RegExp][] = [
  ['DATE', /\d{4}-\d\d-\d\d(?:[T ]\d\d:\d\d)?/y],
  ['PERCENT', new RegExp(`${DIGITS}%`, 'y')],
  ['DURATION', new RegExp(`${DIGITS}(?:[a-z]+| +(?:minute|hour|day|week|month)s?\\b)`, 'iy')],
  ['NUMBER', new RegExp(DIGITS, 'y')],
  ['BOOLEAN', keyword('(?:true|false|yes|no)')],
];

/**
 * Checks a formula as it reads it, and builds it out of closures: its text is never run as code.
 *
 *     either     = all { "or" all }
 *     all        = negation { "and" negation }
 *     negation   = "not" negation | comparison
 *     comparison = joined [ sign joined | verb ... ]
 *     joined     = sum { "&" sum }, and so on through "+" "-" and "*" "/"
 *     single     = "-" single | "(" either ")" | function "(" either, ... ")" | field | literal
 */
export class FormulaParser extends Cursor {
  readonly references: { field: Field; span: Span }[] = [];
  private depth = 0;

  constructor(
    text: string,
    private readonly scope: Scope,
  ) {
    super(text);
  }

  whole(): Operand {
    const formula = this.either();
    const rest = this.take(/[^\s(),]+|\S/y);
    if (rest)
      throw mistake(
        rest.text === ')' ? 'This bracket closes nothing.' : `"${rest.text}" is not expected here.`,
        rest.span,
      );
    if (!formula) throw mistake('The formula is empty.', { position: 0, length: 0 });
    return formula;
  }

  private either(): Operand | null {
    return this.joinedBy(OR, anyOf, () => this.joinedBy(AND, allOf, () => this.negation()));
  }

  private joinedBy(
    word: RegExp,
    join: (tests: Predicate[]) => Predicate,
    next: () => Operand | null,
  ): Operand | null {
    const first = next();
    if (!first) return null;
    const operands = [first];
    for (let sign = this.take(word); sign; sign = this.take(word)) operands.push(required(next(), sign));
    if (operands.length === 1) return first;
    return this.from(first, {
      type: 'BOOLEAN',
      get: join(operands.map((operand) => readAs('BOOLEAN', operand, this.scope))),
    });
  }

  private negation(): Operand | null {
    const not = this.take(NOT);
    if (!not) return this.comparison();
    const operand = required(
      this.nested(not, () => this.negation()),
      not,
    );
    return this.from(not, { type: 'BOOLEAN', get: negated(readAs('BOOLEAN', operand, this.scope)) });
  }

  private comparison(): Operand | null {
    const left = this.arithmetic(0);
    const sign = left && (this.take(SIGN) ?? this.take(VERB));
    if (!left || !sign) return left;
    const arity = arityOf(operatorOf(sign));
    const word = arity === 1 && ['TEXT', 'CHOICE', 'LIST'].includes(left.type) ? this.plainWord() : null;
    const get =
      arity === 1 && !word
        ? compare(left, sign, required(this.arithmetic(0), sign), this.scope)
        : compareWithValues(left, sign, word ? [word] : arity === 0 ? [] : this.list(sign), this.scope);
    return this.from(left, { type: 'BOOLEAN', get });
  }

  /** As in `resource = Crane`. */
  private plainWord(): Term | null {
    const start = this.at;
    const isField = this.name() !== null;
    this.at = start;
    return isField ? null : this.take(WORD);
  }

  private arithmetic(level: number): Operand | null {
    if (level === ARITHMETIC.length) return this.single();
    let left = this.arithmetic(level + 1);
    for (let sign: Term | null; left && (sign = this.take(ARITHMETIC[level]));) {
      left = this.from(left, calculate(left, sign, required(this.arithmetic(level + 1), sign), this.scope));
    }
    return left;
  }

  private single(): Operand | null {
    const mark = this.take(/[(-]/y);
    if (mark)
      return this.nested(mark, () => (mark.text === '-' ? this.negative(mark) : this.bracketed(mark)));
    const call = this.takeIf(CALL, (name) => FUNCTIONS.has(name.toLowerCase()));
    return call
      ? this.nested(call, () => this.call(call))
      : (this.field() ?? this.literal() ?? this.unknown());
  }

  private negative(minus: Term): Operand {
    const operand = required(this.single(), minus);
    const type = operand.type === 'DURATION' || operand.type === 'PERCENT' ? operand.type : 'NUMBER';
    const read = readAs(type, operand, this.scope);
    const literal = operand.literal && !operand.literal.startsWith('-') ? `-${operand.literal}` : undefined;
    return {
      ...this.from(minus, { type, get: (row) => ifPresent(read(row), (value) => 0 - value) }),
      literal,
    };
  }

  private bracketed(opening: Term): Operand {
    const inner = required(this.either(), opening);
    this.close(opening);
    return { ...inner, ...this.from(opening, inner) };
  }

  private call(name: Term): Operand {
    const { takes, compile } = FUNCTIONS.get(name.text.toLowerCase()) as NonNullable<
      ReturnType<typeof FUNCTIONS.get>
    >;
    const opening = this.take(/\(/y) as Term;
    const first = this.either();
    const operands = first ? [first] : [];
    for (let comma: Term | null; first && (comma = this.take(/[,;]/y));)
      operands.push(required(this.either(), comma));
    this.close(opening);
    if (operands.length < takes[0] || operands.length > takes[1]) {
      throw mistake(
        `${name.text}() takes ${[...new Set(takes)].join(' to ')} ${takes[1] === 1 ? 'value' : 'values'}, not ${operands.length}.`,
        name.span,
      );
    }
    return this.from(name, compile(operands, this.scope));
  }

  private field(): Operand | null {
    const name = this.name();
    if (!name) return null;
    const field = this.scope.field(bareName(name.text)) as Field;
    this.references.push({ field, span: name.span });
    this.scope.onMention?.({ field, span: name.span });
    const { choices, items, details } = field;
    return { ...this.from(name, field), choices, items, details };
  }

  private name(): Term | null {
    for (const pattern of NAMES) {
      const name = this.takeIf(pattern, (text) => this.scope.field(bareName(text)));
      if (name) return name;
    }
    return null;
  }

  private literal(): Operand | null {
    const phrase = this.phrase();
    if (phrase)
      return { ...this.from(phrase, { type: 'TEXT', get: () => phrase.text || null }), literal: phrase.text };
    for (const [type, pattern] of LITERALS) {
      const term = this.take(pattern);
      if (!term) continue;
      const value = readValue(type, term.text, this.scope.unitLengths);
      if (value === undefined) throw mistake(`"${term.text}" is not ${VALUE_EXAMPLES[type]}.`, term.span);
      return { ...this.from(term, { type, get: () => value }), literal: term.text };
    }
    return null;
  }

  private unknown(): null {
    const call = this.take(CALL);
    if (call)
      throw mistake(
        `There is no function "${call.text}". The functions are: ${[...FUNCTIONS.keys()].join(', ')}.`,
        call.span,
      );
    const name = this.take(NAMES[0]) ?? this.take(NAMES[NAMES.length - 1]);
    if (name)
      throw (
        deletedField(bareName(name.text), name.span) ??
        new ExpressionError(
          'UNKNOWN_FIELD',
          `There is no field "${bareName(name.text)}". Put text in quotation marks.`,
          name.span,
        )
      );
    return null;
  }

  private close(opening: Term): void {
    if (this.take(/\)/y)) return;
    const stray = this.take(/[^\s(),]+|\S/y);
    throw stray
      ? mistake(`"${stray.text}" is not expected here.`, stray.span)
      : mistake('This bracket is never closed.', opening.span);
  }

  private nested<Result>(opening: Term, read: () => Result): Result {
    if (++this.depth > DEEPEST)
      throw new ExpressionError(
        'LIMIT_EXCEEDED',
        `A formula may be nested at most ${DEEPEST} deep.`,
        opening.span,
      );
    const result = read();
    this.depth--;
    return result;
  }

  /** What was read from the start of `first` to here. */
  private from({ span: { position } }: { span: Span }, { type, get }: Outcome): Operand {
    return {
      type,
      get,
      name: this.text.slice(position, this.at),
      span: { position, length: this.at - position },
    } as Operand;
  }
}
