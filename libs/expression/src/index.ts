export { compileComparison } from './comparison';
export { bareName, bracketedName, quotedText } from './cursor';
export { ExpressionError, type Span } from './expression-error';
export type {
  Clock,
  Field,
  FieldType,
  ListDetails,
  Mention,
  NamedItems,
  Predicate,
  Scope,
  Value,
} from './field';
export { fold, foldCharacter } from './folding';
export { compileFormula, type Formula } from './formula/formula';
export { blankOf, isQuantity } from './formula/operand';
export {
  deletedField,
  lastingField,
  readLastingField,
  rewritten,
  searchGist,
  searchWithoutIds,
  valueWithoutId,
  withItemId,
} from './lasting-names';
export { spellingOf } from './literals';
export { AmbiguousText, LocalNumbers } from './local-numbers';
export { allOf, anyOf, negated } from './logic';
export { type Operator, OPERATORS } from './operators';
export { compileSearch, isFormulaSearch } from './search';
export type { Test } from './syntax';
export { tokensOf } from './tokens';
export { readValue, tidy, VALUE_EXAMPLES, valueText } from './value-text';
