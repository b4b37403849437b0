import type { Services } from '@longpole/graphql';
import type { Store } from '@longpole/store';
import express, { type Express } from 'express';
import type { Logger } from 'pino';
import { bundledPath } from '../bundled';
import { type Authenticator, viewersOnly } from './caller';
import { answerFailure, notFound } from './failures';
import { fileRoutes } from './file-routes';
import { graphqlRoute } from './graphql-route';
import { measureRequests, metricsRoute, probeRoutes } from './monitoring';
import type { Origins } from './origins';
import { securityHeaders } from './security-headers';
import { sessionRoutes } from './session-routes';
import { webApp } from './web-app';

export interface Site {
  services: Services;
  store: Store;
  authenticator: Authenticator;
  origins: Origins;
  log: Logger;
  /** How many proxies stand in front, whose word on a caller's address is believed. */
  proxies: number;
}

export async function createApp({
  services,
  store,
  authenticator,
  origins,
  log,
  proxies,
}: Site): Promise<Express> {
  return express()
    .disable('etag')
    .set('trust proxy', proxies)
    .use(measureRequests(log), securityHeaders, origins.handlers, probeRoutes(store))
    .use(metricsRoute(services.projects, authenticator))
    .use(
      authenticator.accounts ? sessionRoutes(authenticator.accounts, authenticator, log) : express.Router(),
    )
    .use(['/graphql', '/import', '/export'], authenticator.admit)
    .all('/graphql', await graphqlRoute(services))
    .use('/export', viewersOnly)
    .use(fileRoutes(services.projects))
    .use('/explorer', express.static(bundledPath('explorer')))
    .use(webApp(bundledPath('../web'), authenticator))
    .use(notFound)
    .use(answerFailure(services));
}
