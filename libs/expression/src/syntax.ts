import type { Span } from './expression-error';
import type { Operator } from './operators';

/** A name or a value, as typed. Only checking it against the fields tells which. */
export interface Term {
  kind: 'term';
  text: string;
  /** In quotation marks, so certainly text. */
  quoted: boolean;
  span: Span;
}

export interface Test {
  kind: 'test';
  subject: Term;
  operator: Operator;
  operands: Term[];
  /** Of the operator. */
  span: Span;
}

export type Expression =
  Term | Test | { kind: 'and' | 'or'; operands: Expression[] } | { kind: 'not'; operand: Expression };
