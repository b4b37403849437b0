import { DEFAULT_UNIT_LENGTHS, type Duration, type Lag, parseDuration, parseLag } from '@longpole/calendar';
import { type LinkType, parseLinks } from '@longpole/plan';

export interface LinkText {
  key: string;
  type: LinkType;
  lag: Lag | null;
}

const NO_LAG: Lag = { amount: 0, unit: 'DAYS', elapsed: false };

/** A million cells hold only a few different texts. */
function remembering<Value>(parse: (text: string) => Value): (text: string) => Value {
  const known = new Map<string, Value>();
  return (text) => {
    if (!known.has(text)) known.set(text, parse(text));
    return known.get(text) as Value;
  };
}

/** Project's ways of writing durations and links, as one sheet uses them. */
export class Notation {
  readonly duration: (text: string) => Duration | null = remembering((text) => parseDuration(text, DEFAULT_UNIT_LENGTHS));
  private readonly lag = remembering((text) => parseLag(text, DEFAULT_UNIT_LENGTHS));

  links(cell: string, isKey: (text: string) => boolean): LinkText[] {
    return parseLinks(cell, isKey).map(({ key, type, lag }) => ({ key: keyOf(key), type, lag: lag ? this.lag(lag) : NO_LAG }));
  }
}

/** Tools that treat ids as numbers write 12 as `12.0`. */
export function keyOf(text: string): string {
  return text.endsWith('0') ? text.replace(/^(\d+)[.,]0+$/, '$1') : text;
}

export function parseNumber(text: string): number | null {
  const number = Number(text.replace(',', '.').replace(/\s*%$/, '') || NaN);
  return Number.isFinite(number) ? number : null;
}
