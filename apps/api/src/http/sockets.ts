import type { Server } from 'node:http';
import { serveGraphqlSockets } from '@longpole/graphql';
import { WebSocketServer } from 'ws';
import type { Site } from './app';

const LARGEST_MESSAGE_BYTES = 2 ** 20;

/** Accepts WebSockets at /graphql. The returned function closes them. */
export function acceptSockets(server: Server, { services, origins, authenticator }: Site): () => unknown {
  const sockets = new WebSocketServer({
    server,
    path: '/graphql',
    maxPayload: LARGEST_MESSAGE_BYTES,
    verifyClient: ({ req }, answer) => answer(origins.objectionTo(req) === null, 403),
  });
  return serveGraphqlSockets(sockets, services, authenticator).dispose;
}
