import { check, compileComparison, compileFieldComparison, PLACEMENTS, type Quantity } from '../comparison';
import { operatorOf } from '../cursor';
import type { Predicate, Scope } from '../field';
import { fold, HOLDS } from '../folding';
import { withPresentName } from '../lasting-names';
import type { Literal } from '../literals';
import type { Term } from '../syntax';
import { isQuantity, type Operand, readAs } from './operand';

export function compareWithValues(field: Operand, sign: Term, values: Literal[], scope: Scope): Predicate {
  for (const { text, span } of values) if (span) scope.onMention?.({ field, span, value: text });
  return compileComparison({ field, operator: operatorOf(sign), values, span: sign.span }, scope.unitLengths);
}

/** Against a plain value it means just what it does in a search. */
export function compare(left: Operand, sign: Term, right: Operand, scope: Scope): Predicate {
  const operator = operatorOf(sign);
  if (right.literal === '' && operator.endsWith('EQUAL')) {
    return compareWithValues(
      left,
      { ...sign, text: operator === 'EQUAL' ? 'is empty' : 'is not empty' },
      [],
      scope,
    );
  }
  if (right.literal !== undefined)
    return compareWithValues(left, sign, [{ text: right.literal, span: right.span }], scope);
  if (
    left.literal &&
    operator.endsWith('EQUAL') &&
    right.items?.idOf(withPresentName(right, { text: left.literal }).text)
  ) {
    return compare(right, sign, left, scope);
  }
  check({ field: left, operator, values: [{ text: right.name }], span: sign.span });
  if (isQuantity(left.type)) {
    const type = left.type === 'PERCENT' ? 'NUMBER' : left.type;
    return compileFieldComparison(left as Quantity, operator, {
      ...right,
      get: readAs(type, right, scope),
    } as Quantity);
  }
  const [first, second] = [left, right].map((operand) => readAs('TEXT', operand, scope));
  const holds = HOLDS[PLACEMENTS[operator] ?? 'WHOLE'];
  const items = left.type === 'LIST' ? left.get : (row: number): string[] => [first(row) ?? ''];
  return (row) => {
    const other = second(row);
    return (
      (other !== null && items(row).some((item) => holds(fold(item), fold(other)))) !==
      (operator === 'NOT_EQUAL')
    );
  };
}
