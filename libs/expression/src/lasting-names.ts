import { bareName, bracketedName, quotedText } from './cursor';
import { ExpressionError, mistake, type Span } from './expression-error';
import type { Field } from './field';
import { fold } from './folding';
import type { Literal } from './literals';

// What is saved names a field as `[#3:Qty]`, and a choice or a resource as `#[12:Crane]`. Only the id counts.
// The name is the last that was known: it is what people see, and it says what is missing after a deletion.

const LASTING_FIELD = /^(#\d+)(?::(.*))?$/s;
const LASTING_VALUE = /^#\[([^:]*):(.*)\]$/s;
const PHRASE_OR_NAME = /"(?:[^"]|"")*"|\[(?:[^\]]|\]\])+\]/g;
const PLAIN_WORD = /^(?!(?:and|or|not|true|false|yes|no)$)\p{L}[\p{L}\d]*$/iu;

export const lastingField = (id: string, name: string): string => bracketedName(`${id}:${name}`);

export function lastingValue(id: string, name: string): string {
  return `#[${id.replaceAll('%', '%25').replaceAll(':', '%3A')}:${name}]`;
}

export function readLastingField(text: string): { id: string; name?: string } | null {
  const [, id, name] = LASTING_FIELD.exec(text) ?? [];
  return id === undefined ? null : { id, name };
}

export function readLastingValue(text: string): { id: string; name: string } | null {
  const [, id, name] = LASTING_VALUE.exec(text) ?? [];
  return id === undefined ? null : { id: id.replaceAll('%3A', ':').replaceAll('%25', '%'), name };
}

/** Null unless the name is a field's id. */
export function deletedField(name: string, span?: Span): ExpressionError | null {
  const lasting = readLastingField(name);
  const subject = lasting?.name ? `The field "${lasting.name}"` : 'A custom field that is used here';
  return lasting && new ExpressionError('UNKNOWN_FIELD', `${subject} has been deleted.`, span);
}

/** A value that names an item by its id, with the item's present name. Any other value stays as it is. */
export function withPresentName({ items }: Field, literal: Literal): Literal {
  const lasting = readLastingValue(literal.text);
  if (!lasting) return literal;
  // The field may have become plain text since.
  const text = items ? items.nameOf(lasting.id) : lasting.name;
  if (text === undefined)
    throw mistake(`The ${items?.noun} "${lasting.name}" has been deleted.`, literal.span);
  return { ...literal, text };
}

/**
 * A value with its item's id, if it names one. The name stays as it was typed for as long as that means the
 * same.
 */
export function withItemId({ items }: Field, text: string): string {
  const { name, id = items?.idOf(name) ?? items?.formerIdOf?.(name) } = readLastingValue(text) ?? {
    name: text,
  };
  const present = id === undefined ? undefined : items?.nameOf(id);
  if (id === undefined || present === undefined) return text;
  return lastingValue(id, fold(present) === fold(name) ? name : present);
}

export const valueWithoutId = (text: string): string => readLastingValue(text)?.name ?? text;

/** A search as people read and type it. */
export function searchWithoutIds(search: string): string {
  return search.replace(PHRASE_OR_NAME, (text) => {
    if (text.startsWith('[')) {
      const name = readLastingField(bareName(text))?.name;
      return name === undefined ? text : PLAIN_WORD.test(name) ? name : bracketedName(name);
    }
    const name = readLastingValue(text.slice(1, -1).replaceAll('""', '"'))?.name;
    // In a formula, a bare word might be taken for a field.
    return name === undefined
      ? text
      : PLAIN_WORD.test(name) && !search.startsWith('=')
        ? name
        : quotedText(name);
  });
}

/** The same for a search before and after it is given its ids. */
export const searchGist = (search: string): string => searchWithoutIds(search).replace(/["“”„[\]]/g, '');

/** The text with some stretches replaced. They must not overlap. */
export function rewritten(text: string, replacements: readonly { span: Span; text: string }[]): string {
  return [...replacements]
    .sort((a, b) => b.span.position - a.span.position)
    .reduce(
      (whole, { span, text: part }) =>
        whole.slice(0, span.position) + part + whole.slice(span.position + span.length),
      text,
    );
}
