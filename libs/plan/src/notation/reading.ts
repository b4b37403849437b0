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
const ASSIGNMENT = /([^,;[]+)(?:\[([^\]]*)\])?/g;

/** `12FS+2d,14SS-50%`. An id may itself look like a link, as `A-1d` does, so known ids come first. */
export function parseLinks(cell: string, isKey: (text: string) => boolean = () => false): TypedLink[] {
  const links: TypedLink[] = [];
  for (const item of cell.split(BETWEEN_LINKS)) {
    const text = item.trim();
    if (text === '') continue;
    const [, key = text, type, lag = ''] = (isKey(text) ? null : (TYPED_LINK.exec(text) ?? UNTYPED_LINK.exec(text))) ?? [];
    links.push({ key, type: (type?.toUpperCase() as LinkType) || 'FS', lag });
  }
  return links;
}

/** `Crane[50%], Riggers`. Units are null where the brackets hold no number. */
export function parseAssignments(cell: string): { name: string; units: number | null }[] {
  return [...cell.matchAll(ASSIGNMENT)]
    .map(([, name, amount = '1']) => {
      const number = Number(amount.replace(',', '.').replace(/%\s*$/, '').trim() || NaN);
      return { name: name.trim(), units: Number.isFinite(number) ? number / (amount.includes('%') ? 100 : 1) : null };
    })
    .filter(({ name }) => name !== '');
}
