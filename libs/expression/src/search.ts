import { check, compileComparison, compileFieldComparison, type Quantity } from './comparison';
import { bareName } from './cursor';
import { ExpressionError, mistake } from './expression-error';
import type { Field, Predicate, Scope } from './field';
import { compileCondition } from './formula/formula';
import { isQuantity } from './formula/operand';
import { deletedField, readLastingField } from './lasting-names';
import { allOf, anyOf, negated } from './logic';
import { refuseNearMisses } from './near-misses';
import { parse } from './parser';
import type { Expression, Term, Test } from './syntax';
import { tokensOf } from './tokens';

export const SEARCH_LIMITS = { length: 1000, terms: 50 } as const;

/** Without the space it may be a task's name, as spreadsheets are full of those. */
export const isFormulaSearch = (text: string): boolean => /^= +\S/.test(text);

/** The test that the text of a search box stands for, or null if it is blank. */
export function compileSearch(text: string, scope: Scope): Predicate | null {
  if (text.length > SEARCH_LIMITS.length) {
    throw new ExpressionError(
      'LIMIT_EXCEEDED',
      `A search may have at most ${SEARCH_LIMITS.length.toLocaleString('en')} characters.`,
    );
  }
  if (isFormulaSearch(text)) return compileCondition(text.replace('=', ' '), scope);
  const tokens = tokensOf(text, (name) => scope.field(name) !== undefined || readLastingField(name) !== null);
  if (tokens.filter(({ kind }) => kind === 'term' || kind === 'test').length > SEARCH_LIMITS.terms) {
    throw new ExpressionError(
      'LIMIT_EXCEEDED',
      `A search may have at most ${SEARCH_LIMITS.terms} words and comparisons.`,
    );
  }
  if (tokens.length === 0) return null;
  const hasComparison = tokens.some(({ kind }) => kind === 'test');

  function compile(node: Expression): Predicate {
    switch (node.kind) {
      case 'and':
        return allOf(node.operands.map(compile));
      case 'or':
        return anyOf(node.operands.map(compile));
      case 'not':
        return negated(compile(node.operand));
      case 'test':
        return compileTest(node, scope);
      case 'term': {
        // Beside a comparison, `critical` is the field; among words it is a word.
        const field = hasComparison ? fieldNamedBy(node, scope) : undefined;
        if (field?.type !== 'BOOLEAN') return compileWord(node, scope);
        scope.onMention?.({ field, span: node.span });
        return field.get;
      }
    }
  }
  const test = compile(parse(tokens, hasComparison));
  const quiet = { ...scope, onMention: undefined };
  refuseNearMisses(text, tokens, scope, (token) =>
    token.kind === 'test' ? compileTest(token, quiet) : compileWord(token, quiet),
  );
  return test;
}

function compileWord(word: Term, { wordFields, unitLengths }: Scope): Predicate {
  return anyOf(
    wordFields.map((field) =>
      compileComparison({ field, operator: 'CONTAINS', values: [word], span: word.span }, unitLengths),
    ),
  );
}

function compileTest({ subject, operator, operands, span }: Test, scope: Scope): Predicate {
  const field = scope.field(bareName(subject.text));
  if (!field) {
    const message = `There is no field "${subject.text}". To search for this as text, put it in quotation marks.`;
    throw (
      deletedField(bareName(subject.text), subject.span) ??
      new ExpressionError('UNKNOWN_FIELD', message, subject.span)
    );
  }
  scope.onMention?.({ field, span: subject.span });
  const comparison = { field, operator, values: operands, span };
  const other =
    isQuantity(field.type) && operator !== 'ONE_OF' && operands.length === 1
      ? fieldNamedBy(operands[0], scope)
      : undefined;
  if (!other) {
    for (const operand of operands) scope.onMention?.({ field, span: operand.span, value: operand.text });
    return compileComparison(comparison, scope.unitLengths);
  }
  scope.onMention?.({ field: other, span: operands[0].span });
  check(comparison);
  if (other.type !== field.type)
    throw mistake(`${field.name} and ${other.name} hold different sorts of value.`, operands[0].span);
  return compileFieldComparison(field as Quantity, operator, other as Quantity);
}

function fieldNamedBy(term: Term, scope: Scope): Field | undefined {
  if (term.quoted) return undefined;
  const field = scope.field(bareName(term.text));
  const deleted = !field && term.text.startsWith('[') && deletedField(bareName(term.text), term.span);
  if (deleted) throw deleted;
  return field;
}
