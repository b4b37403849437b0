import {
  DEFAULT_UNIT_LENGTHS,
  type Duration,
  type Lag,
  parseDuration,
  parseLag,
  type UnitLengths,
} from '@longpole/calendar';
import { type LinkType, parseLinks } from '@longpole/plan';
import { LINK_TYPE_NAMES, plain, unitNamed } from './words';

export interface LinkText {
  key: string;
  type: LinkType;
  lag: Lag | null;
}

export const NO_LAG: Lag = { amount: 0, unit: 'DAYS', elapsed: false };
const AMOUNT = /^([+-]?\s*[\d.,]+)\s*([^\d?]*?)\s*(\??)$/;
const FOREIGN_LINK_TYPE = /(?<=\d)\s*(FC|CC|CF|EA|AA|EE|AE|FD|DD|DF|TI|II|TT|IT|TB|BB|BT)(?=\s*([+,;-]|$))/gi;
const LAG = /[+-]\s*[\d.,]+\s*[^\d\s,;+-][^\d,;+-]*(?=[,;]|$)/g;
/** Anything but the notation that Longpole itself writes. */
const UNUSUAL = /[^\d,;+% FSdehmw-]/;

/** A million cells hold only a few different texts. */
export function remembering<Value>(parse: (text: string) => Value): (text: string) => Value {
  const known = new Map<string, Value>();
  return (text) => {
    if (!known.has(text)) known.set(text, parse(text));
    return known.get(text) as Value;
  };
}

/** `14 días` as `14d`. Text that is no amount stays as it is. */
function inEnglish(text: string, bareUnit = ''): string {
  const [, amount, word, estimated] = AMOUNT.exec(plain(text).trim()) ?? [];
  const unit = word === '' ? bareUnit : word && unitNamed(word.replace(/[\s.()-]/g, ''));
  return unit === undefined ? text : amount + unit + estimated;
}

/** Project's ways of writing durations and links, as one file uses them. */
export class Notation {
  readonly duration: (text: string) => Duration | null = remembering((text) =>
    parseDuration(inEnglish(text, this.bareUnit), this.lengths),
  );
  readonly lag: (text: string) => Lag | null = remembering((text) => parseLag(inEnglish(text), this.lengths));

  /** `bareUnit` is that of a duration written as a number alone. */
  constructor(
    private readonly bareUnit = 'd',
    private readonly lengths: UnitLengths = DEFAULT_UNIT_LENGTHS,
  ) {}

  links(cell: string, isKey: (text: string) => boolean): LinkText[] {
    const isUnusual = UNUSUAL.test(cell);
    if (isUnusual && isKey(cell)) return [{ key: cell, type: 'FS', lag: NO_LAG }];
    const english = isUnusual
      ? cell.replace(/[^;\n]+/g, (part) => translated(part, isKey)).replaceAll('\n', ';')
      : cell;
    return parseLinks(english, isKey).map(({ key, type, lag }) => ({
      key: isKey(key) ? key : keyOf(key),
      type,
      lag: lag ? this.lag(lag) : NO_LAG,
    }));
  }
}

function translated(links: string, isKey: (text: string) => boolean): string {
  if (links.split(',').every((link) => isKey(link.trim()))) return links;
  return links
    .replace(FOREIGN_LINK_TYPE, (_, name: string) => LINK_TYPE_NAMES.get(name.toUpperCase()) as string)
    .replace(LAG, (lag) => inEnglish(lag));
}

/** Tools that treat ids as numbers write 12 as `12.0`. */
export function keyOf(text: string): string {
  return text.endsWith('0') ? text.replace(/^(\d+)[.,]0+$/, '$1') : text;
}

export function parseNumber(text: string): number | null {
  const number = Number(text.replace(',', '.').replace(/^%\s*|\s*%$/, '') || NaN);
  return Number.isFinite(number) ? number : null;
}
