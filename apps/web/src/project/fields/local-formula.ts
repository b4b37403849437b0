import { AmbiguousText, type LocalNumbers } from '@longpole/expression';

// A formula is kept with decimal points and commas. Where the decimal sign is a comma it is typed as in a
// spreadsheet, with semicolons between values.

const AS_IT_IS = String.raw`["“„][^"“”]*["“”]|\[(?:[^\]]|\]\])+\]|\d{4}-\d\d-\d\d(?:[T ]\d\d:\d\d)?`;
const WORD = String.raw`\p{L}[\p{L}\p{M}\d_]*(?:\s*\()?`;
const TYPED_PART = new RegExp(String.raw`${AS_IT_IS}|${WORD}|\d+(?:[.,]\d+)*|[();]`, 'gu');
const KEPT_PART = new RegExp(String.raw`${AS_IT_IS}|${WORD}|(\d*\.\d+)|(,)`, 'gu');
const NUMBER = /^\d[\d.,]*$/;
const TAKES_SEVERAL = /^(if|coalesce|min|max|round|floor|ceiling|left|right|in)\s*\($/i;

/** Throws where a comma could be a decimal sign or stand between two values. */
export function formulaFromLocal(typed: string, numbers: LocalNumbers): string {
  if (numbers.decimalSign !== ',') return typed;
  const hasSemicolons = typed.match(TYPED_PART)?.includes(';');
  const openings: string[] = [];
  return typed.replace(TYPED_PART, (part) => {
    if (part.endsWith('(')) openings.push(part);
    if (part === ')') openings.pop();
    if (part === ';') return ',';
    if (!NUMBER.test(part)) return part;
    const digits = numbers.digits(part);
    if (
      part.includes(',') &&
      (digits === null || (!hasSemicolons && TAKES_SEVERAL.test(openings.at(-1) ?? '')))
    ) {
      throw new AmbiguousText(
        `“${part}” could be one number or several. Put semicolons between values, as in round(1,25; 1).`,
      );
    }
    return digits ?? part;
  });
}

export function formulaToLocal(kept: string, numbers: LocalNumbers): string {
  if (numbers.decimalSign !== ',') return kept;
  const respelt = (number: (digits: string) => string): string =>
    kept.replace(KEPT_PART, (part, digits?: string, comma?: string) =>
      digits ? number(digits) : comma ? ';' : part,
    );
  const local = respelt((digits) => numbers.local(digits.replace(/^\./, '0.')));
  try {
    formulaFromLocal(local, numbers);
    return local;
  } catch {
    // `round(1,5)` would be refused. A point is read too, unless it could be between thousands.
    return respelt((digits) => digits.replace(/\.\d{3}$/, '$&0'));
  }
}
