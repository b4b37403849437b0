import {
  formatInstant,
  type Instant,
  isSupportedInstant,
  MINUTES_PER_DAY,
  startOfDay,
} from '@longpole/calendar';
import { nodesAt, type XmlNode } from '../reading/xml';

/** What a cell's format makes of its number. */
type Showing = 'number' | 'percent' | 'day' | 'moment' | 'hours';

export interface CellStyle {
  shows: Showing;
  indent: number;
}

export const PLAIN_STYLE: CellStyle = { shows: 'number', indent: 0 };

function builtIn(id: number): Showing {
  if (id === 9 || id === 10) return 'percent';
  if ((id >= 14 && id <= 17) || (id >= 27 && id <= 31) || (id >= 50 && id <= 58)) return 'day';
  return id === 22 ? 'moment' : id === 20 || id === 21 || id === 46 ? 'hours' : 'number';
}

function showingOf(format: string): Showing {
  const codes = format.replace(/"[^"]*"|\\.|[_*].|\[(?!h+\])[^\]]*\]|general/gi, '').toLowerCase();
  if (/[dy]|mmm/.test(codes)) return codes.includes('h') ? 'moment' : 'day';
  if (codes.includes('h')) return 'hours';
  return codes.includes('%') ? 'percent' : 'number';
}

export function cellStylesOf(styles: XmlNode | undefined): CellStyle[] {
  const formats = new Map(
    nodesAt(styles, 'numFmts', 'numFmt').map(({ attributes }) => [
      attributes['numFmtId'],
      attributes['formatCode'],
    ]),
  );
  return nodesAt(styles, 'cellXfs', 'xf').map((style) => {
    const id = style.attributes['numFmtId'];
    const format = formats.get(id);
    return {
      shows: format === undefined ? builtIn(Number(id)) : showingOf(format),
      indent: Number(nodesAt(style, 'alignment')[0]?.attributes['indent']) || 0,
    };
  });
}

/** A number as its owner saw it, but spelled one way: a date that shows no time has none. */
export function numberText(number: number, { shows }: CellStyle, dayZero: Instant): string {
  const rounded = (value: number): number => Number(value.toPrecision(15));
  if (shows === 'percent') return `${rounded(number * 100)}%`;
  if (shows === 'hours') return `${rounded(number * 24)}h`;
  const instant = dayZero + Math.round(number * MINUTES_PER_DAY);
  if (
    (shows !== 'day' && shows !== 'moment') ||
    (number !== 0 && (number < 367 || !isSupportedInstant(instant)))
  )
    return String(rounded(number));
  // A formula that copies an empty cell gives 0.
  if (number === 0) return '';
  const text = formatInstant(instant);
  return shows === 'day' || instant === startOfDay(instant) ? text.slice(0, 10) : text.replace('T', ' ');
}
