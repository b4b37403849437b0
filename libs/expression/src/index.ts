export { compileComparison } from './comparison';
export { ExpressionError } from './expression-error';
export type { Field, FieldType, Predicate, Scope } from './field';
export { fold, foldCharacter } from './folding';
export { spellingOf } from './literals';
export { allOf, anyOf, negated } from './logic';
export { type Operator, OPERATORS } from './operators';
export { compileSearch } from './search';
