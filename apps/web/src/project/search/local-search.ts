import { formatInstant, parseInstant, wallClockNow } from '@longpole/calendar';
import { dateText, parseDateText } from '@longpole/gantt';
import {
  bareName,
  ExpressionError,
  isFormulaSearch,
  type LocalNumbers,
  rewritten,
  searchWithoutIds,
  spellingOf,
  type Test,
  tokensOf,
} from '@longpole/expression';
import { formulaFromLocal, formulaToLocal } from '../fields/local-formula';

// A search is kept with ids, and with numbers and dates as the API spells them. It is typed and shown in the
// reader's way.

export interface SearchedField {
  name: string;
  label: string;
  type: string;
}

interface Respelling {
  amount(text: string): string;
  /** The values of `in (…)`, as one text. */
  amounts(text: string): string;
  date(text: string): string | null;
}

const DAY_LENGTH = '2027-01-04'.length;

/** Throws an `AmbiguousText` for a number that could be two. */
export function searchFromLocal(
  typed: string,
  fields: readonly SearchedField[],
  numbers: LocalNumbers,
): string {
  if (isFormulaSearch(typed)) return formulaFromLocal(typed, numbers);
  const between = numbers.decimalSign === ',' ? /\s*;\s*|,\s+/ : /\s*[,;]\s*/;
  return respelt(typed, fields, {
    amount: (text) => numbers.amount(text),
    amounts: (text) =>
      text
        .split(between)
        .map((each) => numbers.amount(each))
        .join(', '),
    date(text) {
      const date =
        /\d/.test(text) && parseInstant(text) === null ? parseDateText(text, wallClockNow()) : null;
      return (
        date &&
        formatInstant(date.day + (date.minutes ?? 0)).slice(0, date.minutes === null ? DAY_LENGTH : undefined)
      );
    },
  });
}

export function searchToLocal(kept: string, fields: readonly SearchedField[], numbers: LocalNumbers): string {
  const named = searchWithoutIds(kept);
  if (isFormulaSearch(named)) return formulaToLocal(named, numbers);
  return respelt(named, fields, {
    amount: (text) => numbers.local(text),
    amounts: (text) => (numbers.decimalSign === ',' ? numbers.local(text.replace(/\s*,\s*/g, '; ')) : text),
    date(text) {
      const day = text.length === DAY_LENGTH ? parseInstant(text) : null;
      // One with spaces would need quotation marks, and reads no better.
      return day === null || /\s/.test(dateText(day)) ? null : dateText(day);
    },
  });
}

/** Only the field tells a number from a code such as `1.250`. */
function respelt(search: string, fields: readonly SearchedField[], respell: Respelling): string {
  const fieldNamed = (name: string): SearchedField | undefined =>
    fields.find((field) => field.name === name) ??
    fields.findLast((field) => [field.name, field.label].some((own) => spellingOf(own) === spellingOf(name)));
  const replacements = comparisonsIn(search, (name) => fieldNamed(name) !== undefined).flatMap(
    ({ subject, operator, operands }) => {
      // The app does not know a field's other names, such as `slack`, and those of amounts are the ones that
      // matter.
      const type = fieldNamed(bareName(subject.text))?.type ?? 'NUMBER';
      if (type === 'DATE')
        return operands.flatMap(({ span, text }) =>
          [respell.date(text) ?? []].flat().map((date) => ({ span, text: date })),
        );
      if (
        !['NUMBER', 'PERCENT', 'DURATION'].includes(type) ||
        !/^[+−-]?[.,]?\d/.test(operands.at(0)?.text ?? '')
      )
        return [];
      const { position } = operands[0].span;
      const last = operands[operands.length - 1].span;
      const span = { position, length: last.position + last.length - position };
      const text = search.slice(position, position + span.length);
      return [{ span, text: operator === 'ONE_OF' ? respell.amounts(text) : respell.amount(text) }];
    },
  );
  return rewritten(search, replacements);
}

function comparisonsIn(search: string, isField: (name: string) => boolean): Test[] {
  try {
    return tokensOf(search, isField).filter((token) => token.kind === 'test');
  } catch (error) {
    // The server will point at the mistake.
    if (error instanceof ExpressionError) return [];
    throw error;
  }
}
