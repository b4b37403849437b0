import { expressMiddleware } from '@as-integrations/express5';
import { createGraphqlServer } from '@longpole/graphql';
import type { Projects } from '@longpole/projects';
import express, { type Express } from 'express';
import { answerFailure, notFound } from './failures';
import { fileRoutes } from './file-routes';
import { LOCAL_USER, localOnly } from './local-only';
import { webApp } from './web-app';

const LARGEST_QUERY_BYTES = 16 * 2 ** 20;

export async function createApp(projects: Projects, webFolder: string): Promise<Express> {
  const graphql = createGraphqlServer();
  await graphql.start();
  return express()
    .disable('x-powered-by')
    .disable('etag')
    .use(localOnly)
    .get('/health', (_, response) => void response.json({ status: 'ok' }))
    .use(fileRoutes(projects))
    .all(
      '/graphql',
      express.json({ limit: LARGEST_QUERY_BYTES }),
      // Apollo insists on a body, even for a GET.
      (request, _, next) => ((request.body ??= {}), next()),
      expressMiddleware(graphql, { context: async () => ({ projects, actor: LOCAL_USER }) }),
    )
    .use(webApp(webFolder))
    .use(notFound)
    .use(answerFailure);
}
