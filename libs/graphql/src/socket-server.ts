import type { IncomingMessage } from 'node:http';
import { AccountError, type Caller } from '@longpole/accounts';
import { type ExecutionArgs, GraphQLError, type GraphQLFormattedError, parse, validate } from 'graphql';
import type { Context as Connection, SubscribePayload } from 'graphql-ws';
import { type Extra, useServer } from 'graphql-ws/use/ws';
import type { WebSocket, WebSocketServer } from 'ws';
import { contextFor, type Services } from './context';
import { objectionToQuery } from './guards/query-shape';
import { formatError, refusal } from './refusals';
import { schema } from './schema';

const MOST_OPERATIONS = 100;
const MOST_UNSENT_BYTES = 64 * 2 ** 20;
const TRY_AGAIN_LATER = 1013;

/** `authorization` is from the connection's parameters, as a browser cannot give a WebSocket headers. */
export type Identify = (request: IncomingMessage, authorization: unknown) => Promise<Caller>;

export interface SocketGate {
  /** For each thing that the caller asks, which counts against their rate. */
  identify: Identify;
  /** For the server's own checks that a subscriber may still hear, which do not count. */
  recognise: Identify;
}

type Peer = Connection<Record<string, unknown> | undefined, Extra>;

/** The replies to a caller who asks and does not read would fill the server's memory. */
function dropIfNotReading(socket: WebSocket): void {
  if (socket.bufferedAmount > MOST_UNSENT_BYTES) socket.terminate();
}

/**
 * A bad message, or a caller who leaves during a reply, only closes the socket. graphql-ws would log each as
 * its own fault.
 */
function keepOutOfLog(socket: WebSocket): void {
  socket.removeAllListeners('error').on('error', () => undefined);
  const send = socket.send.bind(socket);
  socket.send = ((message: string, sent: () => void) => send(message, () => sent())) as WebSocket['send'];
}

function codedAs(code: string, { message, nodes, source, positions }: GraphQLError): GraphQLError {
  return new GraphQLError(message, { nodes, source, positions, extensions: { code } });
}

/** What is to be run, or else its mistakes, with the codes that they have over HTTP. */
function readOperation({
  query,
  operationName,
  variables,
}: SubscribePayload): ExecutionArgs | GraphQLError[] {
  const objection = objectionToQuery(query);
  if (objection) return [objection];
  try {
    const document = parse(query);
    const mistakes = validate(schema, document).map((mistake) =>
      codedAs('GRAPHQL_VALIDATION_FAILED', mistake),
    );
    return mistakes.length > 0 ? mistakes : { schema, document, operationName, variableValues: variables };
  } catch (error) {
    if (error instanceof GraphQLError) return [codedAs('GRAPHQL_PARSE_FAILED', error)];
    throw error;
  }
}

/** Serves the same schema over the graphql-ws protocol, which subscriptions need. */
export function serveGraphqlSockets(
  sockets: WebSocketServer,
  services: Services,
  gate: SocketGate,
): { dispose(): unknown } {
  const format = (error: GraphQLError): GraphQLFormattedError => formatError(error.toJSON(), error, services);
  const ask = (how: keyof SocketGate, { extra, connectionParams }: Peer): Promise<Caller> =>
    gate[how](extra.request, connectionParams?.['authorization']);
  const departures = new WeakMap<WebSocket, AbortSignal>();

  const server = useServer(
    {
      schema,
      onConnect: async (peer) => {
        try {
          await ask('identify', peer);
          return true;
        } catch (error) {
          // A refusal means that the caller is not signed in, which is not known while the database is away.
          const isSignedOut = error instanceof AccountError && error.code === 'UNAUTHENTICATED';
          if (!isSignedOut) peer.extra.socket.close(TRY_AGAIN_LATER, 'Try again later');
          return false;
        }
      },
      onSubscribe: async (peer, _id, payload) => {
        if (Object.keys(peer.subscriptions).length > MOST_OPERATIONS) {
          return [
            refusal('LIMIT_EXCEEDED', `A socket may have at most ${MOST_OPERATIONS} operations under way.`),
          ];
        }
        try {
          const context = await contextFor(
            services,
            () => ask('identify', peer),
            departures.get(peer.extra.socket),
          );
          const operation = readOperation(payload);
          if (Array.isArray(operation)) return operation;
          return { ...operation, contextValue: { ...context, identify: () => ask('recognise', peer) } };
        } catch (error) {
          return [new GraphQLError((error as Error).message, { originalError: error as Error })];
        }
      },
      onError: (_peer, _id, _payload, errors) => errors.map(format),
      onNext: ({ extra }, _id, _payload, _args, { data, errors }) => {
        dropIfNotReading(extra.socket);
        return { data, errors: errors?.map(format) };
      },
    },
    sockets,
  );

  sockets.on('connection', (socket) => {
    const departure = new AbortController();
    departures.set(socket, departure.signal);
    socket.on('close', () => departure.abort());
    socket.on('message', () => dropIfNotReading(socket));
    socket.on('ping', () => dropIfNotReading(socket));
    keepOutOfLog(socket);
  });
  return server;
}
