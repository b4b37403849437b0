import type { Minutes } from '@longpole/calendar';
import { LIMITS } from '../limits';

// Each says what is wrong with a value, in words that follow the name of what holds it.

/** PostgreSQL's text cannot hold these. */
const UNSTORABLE = /[\0\p{Surrogate}]/u;
const TOO_LONG = 'longer than the limit of 300 years';

export const within = (value: number, least: number, most: number): boolean =>
  value >= least && value <= most;

export function lengthFault(what: string, minutes: Minutes | null): string | undefined {
  if (minutes === null || within(minutes, 0, LIMITS.minutes)) return undefined;
  return minutes < 0 ? `has a negative ${what}` : `has a ${what} ${TOO_LONG}`;
}

export function textFault(
  what: string,
  text: string | null,
  limit: number = LIMITS.nameLength,
): string | undefined {
  if (text === null) return undefined;
  if (text.length > limit) return `has more than ${limit.toLocaleString('en')} characters in its ${what}`;
  return UNSTORABLE.test(text) ? `has a NUL or half a surrogate pair in its ${what}` : undefined;
}

export function colourFault(colour: string | null): string | undefined {
  return colour === null || /^#[\da-f]{6}$/i.test(colour)
    ? undefined
    : 'has a colour that is not written as #rrggbb';
}

export function moneyFault(what: string, amount: number): string | undefined {
  if (amount === 0) return undefined;
  if (!within(Math.abs(amount), 0, LIMITS.money)) return `has a ${what} of more than ten trillion`;
  return Number(amount.toFixed(2)) === amount
    ? undefined
    : `has a ${what} that is not a whole number of cents`;
}
