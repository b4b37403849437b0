import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';
import { ImportError } from '@longpole/formats';
import { type ImportSource, Projects } from '@longpole/projects';
import { defaultDataFolder, startEmbeddedDatabase, Store, StoreError } from '@longpole/store';
import { createApp } from '../http/app';
import { isLoopback } from '../http/local-only';
import { acceptSockets } from '../http/sockets';
import { CommandError, refuseIf } from './command-error';
import { printWarnings, readPlanFile } from './plan-file';

interface ServeOptions {
  port: number;
  host: string;
  data?: string;
  demo?: number;
}

type Closer = () => unknown;

const SHUTDOWN_GRACE_MS = 5000;

/** The build puts these beside this script. */
const bundled = (path: string): URL => new URL(path, import.meta.url);

async function listen(server: Server, { port, host }: ServeOptions): Promise<string> {
  await once(server.listen(port, host), 'listening').catch((error: NodeJS.ErrnoException) => {
    const cause = error.code === 'EADDRINUSE' ? 'something else is using it' : error.message;
    throw new CommandError(`Cannot listen on port ${port}: ${cause}. Choose another with --port.`);
  });
  return `http://${host.includes(':') ? `[${host}]` : host}:${(server.address() as AddressInfo).port}`;
}

async function drain(server: Server): Promise<void> {
  const impatience = setTimeout(() => server.closeAllConnections(), SHUTDOWN_GRACE_MS);
  await new Promise((closed) => server.close(closed));
  clearTimeout(impatience);
}

async function openStore({ data }: ServeOptions, closers: Closer[]): Promise<Store> {
  let url = process.env['DATABASE_URL'];
  if (!url) {
    const embedded = await startEmbeddedDatabase(data ?? defaultDataFolder(), import.meta.url);
    closers.push(embedded.stop);
    url = embedded.url;
  }
  const store = new Store(url);
  closers.push(() => store.close());
  return store;
}

/** The same command line can be used for every start: what it has imported before is left as it is now. */
async function importOnce(projects: Projects, source: ImportSource): Promise<void> {
  const origin =
    'bytes' in source ? `sha256:${createHash('sha256').update(source.bytes).digest('hex')}` : `demo:${source.demoTasks}`;
  if ((await projects.list({ origin })).length > 0) return;
  console.log(
    'bytes' in source ? `Importing ${source.name}…` : `Making a plan of ${source.demoTasks.toLocaleString('en')} tasks…`,
  );
  printWarnings((await projects.files.import(source, { origin })).warnings);
}

async function start(files: string[], options: ServeOptions, closers: Closer[]): Promise<void> {
  const sources: ImportSource[] = await Promise.all(files.map((file) => readPlanFile(file, options)));
  if (options.demo) sources.push({ demoTasks: options.demo });

  // The port is taken first, so that a clash is reported before any slow work.
  const server = createServer((_, response) => response.writeHead(503, { 'Retry-After': '1' }).end('Longpole is starting.'));
  const address = await listen(server, options);

  const store = await openStore(options, closers);
  closers.push(() => drain(server));
  const isFirstStart = await store.migrate(fileURLToPath(bundled('migrations')));
  const projects = new Projects(store, bundled('workers/'));
  if (isFirstStart && sources.length === 0) await projects.createSample();
  for (const source of sources.splice(0)) await importOnce(projects, source);

  const app = await createApp(projects, fileURLToPath(bundled('../web')));
  server.removeAllListeners('request').on('request', app);
  closers.push(acceptSockets(server, projects));
  console.log(`Longpole is ready at ${address}`);
}

export async function serve(files: string[], options: ServeOptions): Promise<void> {
  if (!isLoopback(options.host)) {
    throw new CommandError(
      `Longpole has no accounts, so it listens only on a loopback address such as 127.0.0.1, not ${options.host}.`,
    );
  }
  const closers: Closer[] = [];
  let closing: Promise<void> | undefined;
  const closeAll = async (): Promise<void> => {
    for (const close of closers.reverse()) await Promise.resolve(close()).catch(console.error);
  };
  const stop = (): Promise<void> => (closing ??= closeAll());
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => void stop().then(() => process.exit()));

  await start(files, options, closers).catch(async (error: unknown) => {
    await stop();
    refuseIf(StoreError, ImportError)(error);
  });
}
