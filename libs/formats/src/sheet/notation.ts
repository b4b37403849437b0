import { DEFAULT_UNIT_LENGTHS, type Duration, type Lag, parseDuration, parseLag } from '@longpole/calendar';
import type { LinkType } from '@longpole/plan';

export interface LinkText {
  key: string;
  type: LinkType;
  lag: Lag | null;
}

const NO_LAG: Lag = { amount: 0, unit: 'DAYS', elapsed: false };
/** A comma parts two links, unless it is the decimal mark of a lag: `3FS+1,5d`. */
const BETWEEN_LINKS = /;|,(?!(?<=[+-]\s*\d+,)\d+\s*(?![fs][fs])[a-z%])/i;
const TYPED_LINK = /^(.+?)\s*(FS|SS|FF|SF)\s*([+-].*)?$/i;
const UNTYPED_LINK = /^(.+?)\s*()([+-][^+-]*[a-z%?])$/i;
const ASSIGNMENT = /([^,;[]+)(?:\[([^\]]*)\])?/g;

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

  /** `12FS+2d,14SS-50%`. An id may itself look like a link, as `A-1d` does, so known ids come first. */
  links(cell: string, isKey: (text: string) => boolean): LinkText[] {
    const links: LinkText[] = [];
    for (const item of cell.split(BETWEEN_LINKS)) {
      const text = item.trim();
      if (text === '') continue;
      const [, key = text, type, lag] = (isKey(text) ? null : (TYPED_LINK.exec(text) ?? UNTYPED_LINK.exec(text))) ?? [];
      links.push({ key: keyOf(key), type: (type?.toUpperCase() as LinkType) || 'FS', lag: lag ? this.lag(lag) : NO_LAG });
    }
    return links;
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

/** `Crane[50%], Riggers` */
export function parseAssignments(cell: string): { name: string; units: number }[] {
  return [...cell.matchAll(ASSIGNMENT)]
    .map(([, name, amount = '']) => ({
      name: name.trim(),
      units: (parseNumber(amount) ?? (amount.endsWith('%') ? 100 : 1)) / (amount.endsWith('%') ? 100 : 1),
    }))
    .filter(({ name }) => name !== '');
}
