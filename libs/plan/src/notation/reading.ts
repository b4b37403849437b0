import type { LinkType } from '../facts/link';

export interface TypedLink {
  /** How the text names the other task. */
  key: string;
  type: LinkType;
  /** With its sign, or empty. */
  lag: string;
}

/** A comma parts two links, unless it is the decimal mark of a lag: `3FS+1,5d`. */
const BETWEEN_LINKS = /;|,(?!(?<=[+-]\s*\d+,)\d+\s*(?![fs][fs])[a-z%])/i;
const TYPED_LINK = /^(.+?)\s*(FS|SS|FF|SF)\s*([+-].*)?$/i;
const UNTYPED_LINK = /^(.+?)\s*()([+-][^+-]*[a-z%?])$/i;
const BEFORE_NAME = /^[\s,;]+/;
const QUOTED_NAME = /^"((?:[^"]|"")+)"(?=\s*(?:[,;[]|$))/;
const PLAIN_NAME = /^[^,;[]*/;
const UNITS = /^\s*\[([^\]]*)\]?/;
const END_OF_NAME = /^\s*(?:\[[^\]]*\]\s*)?(?:[,;]|$)/;

/** `12FS+2d,14SS-50%`. An id may itself look like a link, as `A-1d` does, so known ids come first. */
export function parseLinks(cell: string, isKey: (text: string) => boolean = () => false): TypedLink[] {
  const links: TypedLink[] = [];
  for (const item of cell.split(BETWEEN_LINKS)) {
    const text = item.trim();
    if (text === '') continue;
    const [, key = text, type, lag = ''] =
      (isKey(text) ? null : (TYPED_LINK.exec(text) ?? UNTYPED_LINK.exec(text))) ?? [];
    links.push({ key, type: (type?.toUpperCase() as LinkType) || 'FS', lag });
  }
  return links;
}

export interface TypedAssignment {
  name: string;
  /** Null where the brackets hold no number. */
  units: number | null;
}

/**
 * `Crane[50%], Riggers, "Smith, John"`. A name may hold commas or brackets if it is in quotation marks, or if
 * it is known. `nameAt` gives the known name that some text begins with.
 */
export function parseAssignments(
  cell: string,
  nameAt: (text: string) => string | undefined = () => undefined,
): TypedAssignment[] {
  const assignments: TypedAssignment[] = [];
  for (let rest = cell.replace(BEFORE_NAME, ''); rest !== ''; rest = rest.replace(BEFORE_NAME, '')) {
    const inQuotes = QUOTED_NAME.exec(rest);
    const written = inQuotes?.[0] ?? nameAt(rest) ?? (PLAIN_NAME.exec(rest) as RegExpExecArray)[0];
    const [brackets = '', amount = '1'] = UNITS.exec(rest.slice(written.length)) ?? [];
    rest = rest.slice(written.length + brackets.length);
    const number = Number(amount.replace(',', '.').replace(/%\s*$/, '').trim() || NaN);
    const name = (inQuotes?.[1].replaceAll('""', '"') ?? written).trim();
    if (name !== '')
      assignments.push({
        name,
        units: Number.isFinite(number) ? number / (amount.includes('%') ? 100 : 1) : null,
      });
  }
  return assignments;
}

/** The start of some text, if it is this name, in any case, and a list's item ends there. */
export function leadingName(text: string, name: string): string | undefined {
  const start = text.slice(0, name.length);
  return name !== '' &&
    start.toLowerCase() === name.toLowerCase() &&
    END_OF_NAME.test(text.slice(name.length))
    ? start
    : undefined;
}

/** A name as a list must hold it for a reader that does not know it. */
export function listedName(name: string): string {
  return /[,;[]|^"/.test(name) ? `"${name.replaceAll('"', '""')}"` : name;
}
