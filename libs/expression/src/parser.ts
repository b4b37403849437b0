import { mistake, type Span } from './expression-error';
import type { Expression } from './syntax';
import type { Token } from './tokens';

/**
 *     either = all { "or" all }
 *     all    = single { ["and"] single }
 *     single = ("not" | "-") single | "(" either ")" | test | term
 *
 * A search with no comparison may be a task's name, so there a stray bracket is passed over and a dangling `and`, `or` or
 * `not` is a word. With a comparison it is meant as an expression, and they are mistakes.
 */
export function parse(tokens: readonly Token[], isStrict: boolean): Expression {
  return new Parser(tokens, isStrict).whole();
}

class Parser {
  private at = 0;

  constructor(
    private readonly tokens: readonly Token[],
    private readonly isStrict: boolean,
  ) {}

  whole(): Expression {
    const operands = [this.either()];
    while (this.at < this.tokens.length) {
      this.object('This bracket closes nothing.', this.tokens[this.at++].span);
      operands.push(this.either());
    }
    return { kind: 'and', operands };
  }

  private either(): Expression {
    const operands = [this.all()];
    while (this.takeKeyword('or')) operands.push(this.all());
    return { kind: 'or', operands };
  }

  private all(): Expression {
    const operands: Expression[] = [];
    while (this.hasOperandAt(this.at) && !(operands.length > 0 && this.isKeyword('or'))) {
      const followsWord = operands.length > 0 && !this.takeKeyword('and') && operands.at(-1)?.kind === 'term';
      operands.push(this.single(followsWord));
    }
    return { kind: 'and', operands };
  }

  private single(followsWord = false): Expression {
    const token = this.tokens[this.at];
    // As in "Do not disturb".
    const isProse =
      followsWord &&
      token.kind === 'term' &&
      token.text !== 'NOT' &&
      this.tokens[this.at + 1]?.kind === 'term';
    if (!isProse && this.takeKeyword('not')) return { kind: 'not', operand: this.single() };
    this.at++;
    if (token.kind === 'test') return token;
    if (token.kind === 'term') {
      if (!isProse && !token.quoted && /^(and|or|not)$/i.test(token.text))
        this.object(`"${token.text}" is missing a condition.`, token.span);
      return token;
    }
    if (token.kind === '-') return { kind: 'not', operand: this.single() };
    if (!this.hasOperandAt(this.at)) this.object('A condition is missing after this bracket.', token.span);
    const inner = this.either();
    if (this.tokens[this.at]?.kind === ')') this.at++;
    else this.object('This bracket is never closed.', token.span);
    return inner;
  }

  private hasOperandAt(at: number): boolean {
    return at < this.tokens.length && this.tokens[at].kind !== ')';
  }

  private isKeyword(keyword: string): boolean {
    const token = this.tokens[this.at];
    return (
      token?.kind === 'term' &&
      !token.quoted &&
      token.text.toLowerCase() === keyword &&
      this.hasOperandAt(this.at + 1)
    );
  }

  private takeKeyword(keyword: string): boolean {
    const isThere = this.isKeyword(keyword);
    if (isThere) this.at++;
    return isThere;
  }

  private object(message: string, span: Span): void {
    if (this.isStrict) throw mistake(message, span);
  }
}
