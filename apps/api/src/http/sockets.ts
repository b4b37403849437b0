import type { Server } from 'node:http';
import { serveGraphqlSockets } from '@longpole/graphql';
import type { Projects } from '@longpole/projects';
import { WebSocketServer } from 'ws';
import { LOCAL_USER, objectionTo } from './local-only';

const LARGEST_MESSAGE_BYTES = 2 ** 20;

/** Accepts WebSockets at /graphql. The returned function closes them. */
export function acceptSockets(server: Server, projects: Projects): () => unknown {
  const sockets = new WebSocketServer({
    server,
    path: '/graphql',
    maxPayload: LARGEST_MESSAGE_BYTES,
    verifyClient: ({ req }, answer) => answer(objectionTo(req) === null, 403),
  });
  const { dispose } = serveGraphqlSockets(sockets, { projects, actor: LOCAL_USER });
  return dispose;
}
