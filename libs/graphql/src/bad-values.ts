// GraphQL refuses a variable of the wrong type before any resolver sees it, in words meant for a programmer.
// Variables hold what people type, so those refusals are said again in theirs.

const REFUSED_VARIABLE = /^Variable "\$(\w+)" (?:got invalid value |of (?:non-null|required) type )/;
const PATH_AND_CAUSE =
  /^.*?(?: at "([\w.[\]]+)")?; ((?:(?:Int|Float|String|Boolean|ID|Enum) |Write a |Expected non-null|Value ").*)$/s;

const CAUSES: [cause: RegExp, words: string][] = [
  [/^Int cannot represent non 32-bit/, 'is too large'],
  [/^Int /, 'must be a whole number'],
  [/^Float /, 'must be a number'],
  [/^Boolean /, 'must be yes or no'],
  [/^(String|ID) /, 'must be text'],
  [/^(Enum|Value) /, 'is not one of the choices'],
  [/^Expected non-null/, 'cannot be empty'],
];

/** `edits[0].updateTask.changes.actualStart` is "actual start". */
function fieldWords(path: string): string {
  const field = path.replace(/\[\d+\]/g, '').replace(/^.*\./, '');
  return field.replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`);
}

/** Undefined for any other message, such as that for a field which the schema lacks. */
export function wordsForBadValue(message: string): string | undefined {
  const variable = REFUSED_VARIABLE.exec(message)?.[1];
  if (!variable) return undefined;
  if (!message.includes(' got invalid value '))
    return `The value for "${fieldWords(variable)}" cannot be empty.`;
  const [, path = variable, cause] = PATH_AND_CAUSE.exec(message) ?? [];
  if (!cause) return undefined;
  const words = CAUSES.find(([pattern]) => pattern.test(cause))?.[1];
  return `The value for "${fieldWords(path)}" ${words ? `${words}.` : `cannot be used. ${cause}`}`;
}
