import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { formatInstant, type Instant } from '@longpole/calendar';

const CHUNK_LENGTH = 1 << 16;

export const isoText = (instant: Instant | null): string | null =>
  instant === null ? null : formatInstant(instant);
export const dateText = (instant: Instant | null): string => isoText(instant)?.replace('T', ' ') ?? '';

/** A file's text must not steer the terminal. */
export const printable = (text: string): string => text.replace(/\p{Cc}/gu, ' ');

function* inChunks(lines: Iterable<string>): Generator<string> {
  let chunk = '';
  for (const line of lines) {
    chunk += `${line}\n`;
    if (chunk.length < CHUNK_LENGTH) continue;
    yield chunk;
    chunk = '';
  }
  yield chunk;
}

/** Stops quietly if the reader does, as `head` will. */
export async function printLines(lines: Iterable<string>): Promise<void> {
  await pipeline(Readable.from(inChunks(lines)), process.stdout, { end: false }).catch(
    (error: NodeJS.ErrnoException) => {
      if (error.code !== 'EPIPE') throw error;
    },
  );
}
