import type { IncomingMessage } from 'node:http';
import type { Caller } from '@longpole/accounts';
import { GraphQLError, type GraphQLFormattedError } from 'graphql';
import { useServer } from 'graphql-ws/use/ws';
import type { WebSocketServer } from 'ws';
import { contextFor, type Services } from './context';
import { objectionToQuery } from './guards/query-shape';
import { formatError, refusal } from './refusals';
import { schema } from './schema';

const MOST_OPERATIONS = 100;

/** `authorization` is from the connection's parameters, as a browser cannot give a WebSocket headers. */
export type Identify = (request: IncomingMessage, authorization: unknown) => Promise<Caller>;

/** Serves the same schema over the graphql-ws protocol, which subscriptions need. */
export function serveGraphqlSockets(sockets: WebSocketServer, services: Services, identify: Identify): { dispose(): unknown } {
  const format = (error: GraphQLError): GraphQLFormattedError => formatError(error.toJSON(), error, services.onFault);
  const identifier =
    ({ extra, connectionParams }: { extra: { request: IncomingMessage }; connectionParams?: Record<string, unknown> }) =>
    (): Promise<Caller> =>
      identify(extra.request, connectionParams?.['authorization']);
  const contexts = new WeakMap<object, Awaited<ReturnType<typeof contextFor>>>();
  return useServer(
    {
      schema,
      onConnect: (socket) =>
        identifier(socket)().then(
          () => true,
          () => false,
        ),
      onSubscribe: async (socket, _id, payload) => {
        if (Object.keys(socket.subscriptions).length > MOST_OPERATIONS) {
          return [refusal('LIMIT_EXCEEDED', `A socket may have at most ${MOST_OPERATIONS} operations under way.`)];
        }
        try {
          contexts.set(payload, await contextFor(services, identifier(socket)));
        } catch (error) {
          return [new GraphQLError((error as Error).message, { originalError: error as Error })];
        }
        const objection = objectionToQuery(payload.query);
        return objection && [objection];
      },
      context: (_socket, _id, payload) => contexts.get(payload),
      onError: (_socket, _id, _payload, errors) => errors.map(format),
      onNext: (_socket, _id, _payload, _args, { data, errors }) => ({ data, errors: errors?.map(format) }),
    },
    sockets,
  );
}
