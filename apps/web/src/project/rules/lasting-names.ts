import { type OwnField, spelledName } from '../fields/own-field';

type Named = Pick<OwnField, 'id' | 'name'>;

/** A quoted text, a name in brackets, or the words that a comparison begins with. */
const MENTION =
  /"[^"]*"|\[((?:[^\]]|\]\])+)\]|(?<=^|\(|\b(?:and|or|not) ) *(?!(?:and|or|not) )(\p{L}(?:(?! (?:and|or) )[\p{L}\d ])*?)(?= *[=!<>]| (?:is|in|contains|begins|ends)\b)/giu;

/** A search with ids for the custom fields that it compares, so that it outlasts their renaming. */
export function withFieldIds(search: string, fields: readonly Named[]): string {
  return search.replace(MENTION, (mention, bracketed?: string, bare?: string) => {
    const name = (bracketed?.replaceAll(']]', ']') ?? bare)?.toLowerCase();
    const field = fields.find((each) => each.name.toLowerCase() === name);
    return field ? `[${field.id}]` : mention;
  });
}

export function withFieldNames(search: string, fields: readonly Named[]): string {
  return search.replace(/\[(#\d+)\]/g, (mention, id: string) => {
    const field = fields.find((each) => each.id === id);
    return field ? spelledName(field.name) : mention;
  });
}
