import { Fault } from './import-error';
import type { TextFile } from './text-file';

export type JsonObject = Record<string, unknown>;

/** The lenient parser is some twenty times slower. */
const MOST_LENIENT_CHARACTERS = 8 * 2 ** 20;
const LONGEST_STRING = 2 ** 29 - 24;

export const isObject = (value: unknown): value is JsonObject =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

export const looksLikeJson = ({ head }: TextFile): boolean =>
  /^\s*(\{\s*(["'}/]|\w+\s*:)|\[\s*[{\]/]|\/[/*][^]*[[{])/.test(head);

/**
 * Widgets' data is often typed by hand, with comments, bare keys and trailing commas, which their loaders
 * accept.
 */
export async function readJson(file: TextFile): Promise<unknown> {
  let text = '';
  for (const chunk of file.chunks()) {
    if (text.length + chunk.length > LONGEST_STRING)
      throw new Fault(null, 'The JSON is too long. Split it into several projects.');
    text += chunk;
  }
  try {
    return JSON.parse(text);
  } catch (error) {
    if (text.length > MOST_LENIENT_CHARACTERS) throw damage(null, (error as Error).message);
  }
  const { default: json5 } = await import('json5');
  try {
    return json5.parse(text);
  } catch (error) {
    const { lineNumber, message } = error as Error & { lineNumber: number };
    throw damage(`line ${lineNumber}`, message.replace(/^JSON5: | at \d+:\d+$/g, ''));
  }
}

function damage(place: string | null, message: string): Fault {
  const cause = /end of (JSON )?input/.test(message)
    ? 'The JSON was cut short'
    : `The JSON is damaged: ${message}`;
  return new Fault(place, `${cause}. Save or copy it again.`);
}
