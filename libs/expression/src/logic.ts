import type { Predicate } from './field';

export function allOf(tests: readonly Predicate[]): Predicate {
  return tests.length === 0
    ? () => true
    : tests.reduce((first, second) => (row) => first(row) && second(row));
}

export function anyOf(tests: readonly Predicate[]): Predicate {
  return tests.length === 0
    ? () => false
    : tests.reduce((first, second) => (row) => first(row) || second(row));
}

export function negated(test: Predicate): Predicate {
  return (row) => !test(row);
}
