import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { Accounts } from '@longpole/accounts';
import { ImportError } from '@longpole/formats';
import { type ImportSource, Projects } from '@longpole/projects';
import { StoreError } from '@longpole/store';
import { type Logger, pino } from 'pino';
import { bundledPath, bundledUrl } from '../bundled';
import { createApp, type Site } from '../http/app';
import { Authenticator } from '../http/caller';
import { isLoopback, Origins } from '../http/origins';
import { acceptSockets } from '../http/sockets';
import { REQUESTS_PER_MINUTE, type ServerOptions } from '../options/server';
import { CommandError, refuseIf } from './command-error';
import { type Database, type DatabaseOptions, openDatabase } from './database';
import { printWarnings, readPlanFile } from './plan-file';

type ServeOptions = ServerOptions & DatabaseOptions & { demo?: number };
type Closer = () => unknown;

const SHUTDOWN_GRACE_MS = 8000;
/**
 * Longer than a proxy's usual minute, so that the proxy closes an idle connection first and no request is
 * lost.
 */
const KEEP_ALIVE_MS = 65_000;

async function listen(server: Server, { port, host }: ServeOptions): Promise<string> {
  await once(server.listen(port, host), 'listening').catch((error: NodeJS.ErrnoException) => {
    const cause = error.code === 'EADDRINUSE' ? 'something else is using it' : error.message;
    throw new CommandError(
      `Cannot listen on port ${port} of ${host} (${cause}), so choose another with --port or --host.`,
    );
  });
  return `http://${host.includes(':') ? `[${host}]` : host}:${(server.address() as AddressInfo).port}`;
}

/** Takes no new connections, and lets the requests under way finish. */
async function drain(server: Server): Promise<void> {
  const impatience = setTimeout(() => server.closeAllConnections(), SHUTDOWN_GRACE_MS);
  const sweep = setInterval(() => server.closeIdleConnections(), 50);
  server.prependListener('request', (_, response) => response.setHeader('Connection', 'close'));
  await new Promise((closed) => server.close(closed));
  clearTimeout(impatience);
  clearInterval(sweep);
}

function siteFor({ store, isOutOfRoom }: Database, options: ServeOptions, log: Logger): Site {
  const hasAccounts = options.auth === true || !isLoopback(options.host);
  const accounts = new Accounts(store.people);
  const projects = new Projects(store, bundledUrl('workers/'), {
    memoryBytes: options.memoryBudget * 2 ** 20,
    history: options.history,
  });
  return {
    services: {
      projects,
      accounts,
      isOutOfRoom,
      onFault: (error) => log.error({ err: error }, 'request failed'),
    },
    authenticator: new Authenticator(
      hasAccounts ? accounts : null,
      options.rateLimit ?? (hasAccounts ? REQUESTS_PER_MINUTE : 0),
    ),
    origins: new Origins(hasAccounts, options.corsOrigin ?? []),
    proxies: options.trustProxy,
    store,
    log,
  };
}

/** The same command line can be used for every start: what it has imported before is left as it is now. */
async function importOnce(projects: Projects, source: ImportSource): Promise<void> {
  const origin =
    'bytes' in source
      ? `sha256:${createHash('sha256').update(source.bytes).digest('hex')}`
      : `demo:${source.demoTasks}`;
  if ((await projects.list({ origin })).length > 0) return;
  console.log(
    'bytes' in source
      ? `Importing ${source.name}…`
      : `Making a plan of ${source.demoTasks.toLocaleString('en')} tasks…`,
  );
  printWarnings((await projects.files.import(source, { origin })).warnings);
}

async function start(files: string[], options: ServeOptions, log: Logger, closers: Closer[]): Promise<void> {
  const sources: ImportSource[] = await Promise.all(files.map((file) => readPlanFile(file, options)));
  if (options.demo) sources.push({ demoTasks: options.demo });

  // The port is taken first, so that a clash is reported before any slow work.
  const server = createServer({ keepAliveTimeout: KEEP_ALIVE_MS }, (_, response) =>
    response.writeHead(503, { 'Retry-After': '1' }).end('Longpole is starting.'),
  );
  const address = await listen(server, options);

  const database = await openDatabase(options, { guest: false });
  const { store, close } = database;
  closers.push(close, () => drain(server));
  const isFirstStart = await store.migrate(bundledPath('migrations'));
  const site = siteFor(database, options, log);
  const { projects, accounts } = site.services;
  if (isFirstStart && sources.length === 0) await projects.createSample();
  for (const source of sources.splice(0)) await importOnce(projects, source);
  await accounts.members.adoptOrphans();

  const app = await createApp(site);
  server.removeAllListeners('request').on('request', app);
  closers.push(acceptSockets(server, site));
  log.info({ address, accounts: site.authenticator.accounts !== null }, 'ready');
  console.log(`Longpole is ready at ${address}`);
  if (site.authenticator.accounts && (await accounts.users.list()).length === 0) {
    console.log('No one can sign in yet. Make the first administrator with: longpole user add NAME');
  }
}

export async function serve(files: string[], options: ServeOptions): Promise<void> {
  const level = options.logLevel ?? (process.stderr.isTTY ? 'warn' : 'info');
  const log = pino(
    { level, timestamp: pino.stdTimeFunctions.isoTime, formatters: { level: (label) => ({ level: label }) } },
    process.stderr,
  );
  const closers: Closer[] = [];
  let closing: Promise<void> | undefined;
  const closeAll = async (): Promise<void> => {
    for (const close of closers.reverse())
      await Promise.resolve(close()).catch((error) => log.error({ err: error }, 'stopping failed'));
  };
  const stop = (): Promise<void> => (closing ??= closeAll());
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) {
    process.on(signal, () => {
      log.info({ signal }, 'stopping');
      void stop().then(() => process.exit());
    });
  }

  await start(files, options, log, closers).catch(async (error: unknown) => {
    await stop();
    refuseIf(StoreError, ImportError)(error);
  });
}
