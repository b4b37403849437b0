import { type Client, createClient } from 'graphql-ws';
import { WebSocket } from 'ws';
import type { ApiClient } from './api-client';

/** A graphql-ws connection with the caller's headers. Dispose of it. */
export function socketOf({ url, headers }: ApiClient, connectionParams?: Record<string, unknown>): Client {
  class SocketWithHeaders extends WebSocket {
    constructor(address: string, protocol: string) {
      super(address, protocol, { headers });
    }
  }
  return createClient({
    url: `${url.replace('http', 'ws')}/graphql`,
    webSocketImpl: SocketWithHeaders,
    retryAttempts: 0,
    connectionParams,
  });
}

/**
 * Returns a function that waits for the project's next revision: null once it is deleted, undefined once the
 * news ends.
 */
export function follow(socket: Client, projectId: string): () => Promise<number | null | undefined> {
  const query = `subscription { projectChanged(projectId: ${projectId}) { revision } }`;
  const events = socket.iterate<{ projectChanged: { revision: number | null } }>({ query });
  return async () => (await events.next()).value?.data?.projectChanged.revision;
}
