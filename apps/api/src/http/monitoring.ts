import type { Projects } from '@longpole/projects';
import type { Store } from '@longpole/store';
import express, { type RequestHandler, type Router } from 'express';
import type { Logger } from 'pino';
import { collectDefaultMetrics, Gauge, Histogram, register } from 'prom-client';
import { callerOf, type Authenticator } from './caller';

const SLOW_SECONDS = 5;
/** Any other path counts as "app", so that a caller cannot make up new series. */
const ROUTE = /^\/(graphql|import|export|session|health|ready|metrics)\b/;

/** Times every request, and logs it without its query or body, which hold people's plans. */
export function measureRequests(log: Logger): RequestHandler {
  const seconds = new Histogram({
    name: 'longpole_request_duration_seconds',
    help: 'How long requests took.',
    labelNames: ['route', 'status'],
    buckets: [0.005, 0.025, 0.1, 0.25, 1, 5, 30],
  });
  return ({ method, path }, response, next) => {
    const stop = seconds.startTimer({ route: ROUTE.exec(path)?.[1] ?? 'app' });
    response.on('close', () => {
      const status = response.statusCode;
      const took = stop({ status });
      const level = took > SLOW_SECONDS || status >= 500 ? 'info' : 'debug';
      log[level](
        { method, path, status, ms: Math.round(took * 1000), user: callerOf(response)?.name },
        'request',
      );
    });
    next();
  };
}

function gauge(name: string, help: string, read: () => number): void {
  const made: Gauge = new Gauge({ name, help, collect: () => made.set(read()) });
}

/** Open to all, as probes bring no credentials. */
export function probeRoutes(store: Store): Router {
  // Probes that come together share one connection.
  let pinging: Promise<boolean> | undefined;
  const isReady = (): Promise<boolean> =>
    (pinging ??= store
      .ping()
      .then(
        () => true,
        () => false,
      )
      .finally(() => (pinging = undefined)));
  return express
    .Router()
    .get('/health', (_, response) => void response.json({ status: 'ok' }))
    .get('/ready', async (_, response) => {
      if (await isReady()) response.json({ status: 'ok' });
      else response.status(503).json({ error: 'The database cannot be reached.' });
    });
}

export function metricsRoute(projects: Projects, authenticator: Authenticator): Router {
  collectDefaultMetrics();
  gauge('longpole_open_projects', 'Projects held in memory.', () => projects.usage.projects);
  gauge(
    'longpole_open_project_bytes',
    'Their size, as the memory budget estimates it.',
    () => projects.usage.bytes,
  );
  return express.Router().get('/metrics', authenticator.admit, async (_, response) => {
    callerOf(response).requireAdministrator();
    response.type(register.contentType).send(await register.metrics());
  });
}
