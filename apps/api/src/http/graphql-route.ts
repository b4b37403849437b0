import { expressMiddleware } from '@as-integrations/express5';
import { contextFor, createGraphqlServer, objectionToQuery, type Services } from '@longpole/graphql';
import express, { type RequestHandler } from 'express';
import { abandonmentOf } from './abandonment';
import { callerOf } from './caller';
import { HttpError } from './failures';

const LARGEST_REQUEST_BYTES = 16 * 2 ** 20;

const refuseExcess: RequestHandler = (request, _, next) => {
  // Apollo insists on a body, even for a GET.
  const query: unknown = (request.method === 'GET' ? request.query : (request.body ?? {})).query;
  request.body ??= {};
  const objection = typeof query === 'string' ? objectionToQuery(query) : undefined;
  next(objection && new HttpError(400, 'LIMIT_EXCEEDED', objection.message));
};

export async function graphqlRoute(services: Services): Promise<RequestHandler[]> {
  const server = createGraphqlServer(services);
  await server.start();
  return [
    express.json({ limit: LARGEST_REQUEST_BYTES }),
    refuseExcess,
    expressMiddleware(server, {
      context: ({ res }) => contextFor(services, async () => callerOf(res), abandonmentOf(res)),
    }),
  ];
}
