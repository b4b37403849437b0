import type { UnitLengths } from '@longpole/calendar';
import {
  allOf,
  anyOf,
  compileComparison,
  compileSearch,
  ExpressionError,
  negated,
  type Operator,
  type Predicate,
} from '@longpole/expression';
import type { Catalogue } from './fields/catalogue';
import type { Source, TaskField } from './fields/task-field';
import { checkLimit } from './limits';
import { ViewError } from './view-error';
import type { FilterSpec, ViewSpec } from './view-spec';

/** A search or a filter, ready to run. */
export interface Criterion {
  test: Predicate;
  /** Equal for criteria that mean the same. */
  key: unknown;
  sources: Source[];
}

/** Where a search's plain words are looked for. */
export function wordFieldsOf({ searchFields }: ViewSpec, catalogue: Catalogue): TaskField[] {
  checkLimit('searchFields', searchFields?.length ?? 0);
  const chosen = searchFields?.length
    ? searchFields.map((name) => catalogue.require(name))
    : catalogue.fields.filter((field) => field.isSearched?.());
  const wordFields = chosen.map((field): TaskField =>
    field.type === 'CHOICE' ? { ...field, type: 'TEXT' } : field,
  );
  const untextual = wordFields.find(({ type }) => type !== 'TEXT' && type !== 'LIST');
  if (untextual)
    throw new ViewError(
      'BAD_SEARCH',
      `Words cannot be looked for in ${untextual.name}, which holds no text.`,
    );
  return wordFields;
}

export function searchOf(spec: ViewSpec, catalogue: Catalogue): Criterion | null {
  const { search } = spec;
  const wordFields = wordFieldsOf(spec, catalogue);
  const sources = new Set(wordFields.flatMap((word) => word.sources));
  const test = refusingAs('BAD_SEARCH', () =>
    compileSearch(search ?? '', catalogue.scope(sources, wordFields)),
  );
  return test && { test, key: [search, wordFields.map(({ name }) => name)], sources: [...sources] };
}

export function filterOf(
  { filter, filterEnabled }: ViewSpec,
  catalogue: Catalogue,
  unitLengths: UnitLengths,
): Criterion | null {
  if (!filter || filterEnabled === false) return null;
  const sources: Source[] = [];
  let parts = 0;

  function compile(
    { and, or, not, field: name, operator, values, exact }: FilterSpec,
    depth: number,
  ): Predicate {
    checkLimit('filterDepth', depth);
    checkLimit('filterParts', ++parts);
    if (
      [and, or, not, name ?? operator].filter((part) => part != null).length !== 1 ||
      (name == null) !== (operator == null)
    ) {
      throw new ViewError(
        'BAD_FILTER',
        'Each part of a filter takes exactly one of "and", "or", "not", or "field" with "operator".',
      );
    }
    if (and) return allOf(and.map((part) => compile(part, depth + 1)));
    if (or) return anyOf(or.map((part) => compile(part, depth + 1)));
    if (not) return negated(compile(not, depth + 1));
    checkLimit('filterValues', values?.length ?? 0);
    for (const value of values ?? []) checkLimit('valueLength', value.length);
    const field = catalogue.require(name as string);
    sources.push(...field.sources);
    const literals = (values ?? []).map((text) => ({ text }));
    return compileComparison(
      { field, operator: operator as Operator, values: literals, exact: exact ?? false },
      unitLengths,
    );
  }

  return { test: refusingAs('BAD_FILTER', () => compile(filter, 1)), key: filter, sources };
}

function refusingAs<Result>(code: 'BAD_SEARCH' | 'BAD_FILTER', compile: () => Result): Result {
  try {
    return compile();
  } catch (error) {
    if (!(error instanceof ExpressionError)) throw error;
    throw new ViewError(error.kind === 'MISTAKE' ? code : error.kind, error.message, error.span);
  }
}
