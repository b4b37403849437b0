import { MINUTES_PER_DAY, parseInstant, parseLag, type UnitLengths } from '@longpole/calendar';
import { mistake, type Span } from './expression-error';
import type { Field } from './field';
import { fold } from './folding';

/** A value as it was typed. What it means depends on the field it is compared with. */
export interface Literal {
  text: string;
  span?: Span;
}

/** The values that a literal stands for, both ends included: a date with no time is its whole day. */
export type Range = [least: number, most: number];

const DECIMAL = /^[+-]?(\d+\.?\d*|\.\d+)$/;
const DAY_TEXT_LENGTH = '2027-01-04'.length;
export const TRUTHS = new Map(
  Object.entries({ true: true, yes: true, 1: true, false: false, no: false, 0: false }),
);

export function rangeOf(field: Field, literal: Literal, unitLengths: UnitLengths): Range {
  const text = literal.text.trim();
  if (field.type === 'DATE' || field.type === 'DATE_RANGE') {
    const instant =
      parseInstant(text) ?? refuse(field, literal, 'a date such as 2027-01-04 or 2027-01-04T08:00');
    return [instant, text.length === DAY_TEXT_LENGTH ? instant + MINUTES_PER_DAY - 1 : instant];
  }
  if (field.type === 'DURATION') {
    const lag = parseLag(text, unitLengths);
    return lag && lag.unit !== 'PERCENT'
      ? [lag.amount, lag.amount]
      : refuse(field, literal, 'a duration such as 5d, 4h or 2w');
  }
  const digits = field.type === 'PERCENT' ? text.replace(/\s*%$/, '') : text;
  return DECIMAL.test(digits) ? [Number(digits), Number(digits)] : refuse(field, literal, 'a number');
}

export function truthOf(field: Field, literal: Literal): boolean {
  return TRUTHS.get(literal.text.trim().toLowerCase()) ?? refuse(field, literal, 'true or false');
}

export function choiceOf(field: Field, literal: Literal): string {
  const choices = field.choices ?? [];
  const choice =
    choices.find((candidate) => candidate === literal.text) ??
    choices.find((candidate) => spellingOf(candidate) === spellingOf(literal.text));
  return choice ?? refuse(field, literal, `one of: ${choices.map(choiceText).join(', ')}`);
}

/** A built-in choice such as `MUST_START_ON` is offered in words, which are taken too. */
function choiceText(choice: string): string {
  return /^[A-Z]+(_[A-Z]+)+$/.test(choice) ? `"${choice.toLowerCase().replaceAll('_', ' ')}"` : choice;
}

/** Makes `Total slack`, `total_slack` and `totalSlack` the same name. */
export function spellingOf(name: string): string {
  return fold(name).replace(/[\s_-]/g, '');
}

export function refuse(field: Field, { text, span }: Literal, expected: string): never {
  throw mistake(`"${text}" does not suit ${field.name}, which takes ${expected}.`, span);
}
