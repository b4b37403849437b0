import { GraphQLError } from 'graphql';
import { useServer } from 'graphql-ws/use/ws';
import type { WebSocketServer } from 'ws';
import type { Context } from './context';
import { formatError } from './refusals';
import { schema } from './schema';

/** Serves the same schema over the graphql-ws protocol, which subscriptions need. */
export function serveGraphqlSockets(sockets: WebSocketServer, context: Context): { dispose(): unknown } {
  const format = (error: GraphQLError): ReturnType<typeof formatError> => {
    const isFault = error.originalError !== undefined && !(error.originalError instanceof GraphQLError);
    return formatError(isFault ? { ...error.toJSON(), extensions: { code: 'INTERNAL_SERVER_ERROR' } } : error.toJSON(), error);
  };
  return useServer(
    { schema, context, onNext: (_context, _id, _payload, _args, { data, errors }) => ({ data, errors: errors?.map(format) }) },
    sockets,
  );
}
