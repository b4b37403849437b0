import type { ServerResponse } from 'node:http';

/** Aborts if the caller leaves before the whole answer is sent. */
export function abandonmentOf(response: ServerResponse): AbortSignal {
  const cancel = new AbortController();
  response.on('close', () => response.writableFinished || cancel.abort());
  return cancel.signal;
}
