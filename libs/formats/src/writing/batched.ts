import type { Chunks } from './export';

const BATCH_LENGTH = 128 * 1024;

/** Joins many small texts into few buffers. */
export async function* batched(chunks: Chunks): AsyncGenerator<Uint8Array> {
  if (Symbol.asyncIterator in chunks) {
    for await (const chunk of chunks) yield typeof chunk === 'string' ? Buffer.from(chunk) : chunk;
    return;
  }
  yield* batches(chunks);
}

export function* batches(chunks: Iterable<string | Uint8Array>): Generator<Uint8Array> {
  let text = '';
  for (const chunk of chunks) {
    if (typeof chunk === 'string' && (text += chunk).length < BATCH_LENGTH) continue;
    if (text !== '') yield Buffer.from(text);
    if (typeof chunk !== 'string') yield chunk;
    text = '';
  }
  if (text !== '') yield Buffer.from(text);
}
