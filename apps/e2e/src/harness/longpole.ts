import { type ChildProcess, spawn, spawnSync, type SpawnSyncReturns } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';

/** Tests and the benchmark run from the workspace's root. */
const COMMAND = resolve(process.env['LONGPOLE_COMMAND'] ?? 'dist/api/longpole.mjs');

/** Without `DATABASE_URL`, so that a test never writes to someone's real database. */
const environment = (extra: NodeJS.ProcessEnv = {}): NodeJS.ProcessEnv => ({ ...process.env, DATABASE_URL: undefined, ...extra });

export interface GraphqlReply<Data> {
  data?: Data;
  errors?: { message: string; extensions?: Record<string, unknown> }[];
}

export function runLongpole(args: string[], env?: NodeJS.ProcessEnv): SpawnSyncReturns<string> {
  return spawnSync(process.execPath, [COMMAND, ...args], { encoding: 'utf8', env: environment(env), timeout: 60_000 });
}

/** The built server, with an embedded database in a folder of its own. */
export class Longpole {
  url = '';
  readonly dataFolder = mkdtempSync(join(tmpdir(), 'longpole-'));
  private child?: ChildProcess;

  get pid(): number | undefined {
    return this.child?.pid;
  }

  /** A restart keeps the port, so open pages go on working. */
  async start(args: string[] = [], env?: NodeJS.ProcessEnv): Promise<this> {
    const port = this.url ? new URL(this.url).port : '0';
    const child = spawn(process.execPath, [COMMAND, 'serve', '--port', port, '--data', this.dataFolder, ...args], {
      env: environment(env),
      stdio: ['ignore', 'pipe', 'inherit'],
    });
    this.child = child;
    this.url = await new Promise((ready, fail) => {
      child.stdout.on('data', (text) => {
        const address = /ready at (\S+)/.exec(String(text));
        if (address) ready(address[1]);
      });
      child.on('exit', (code) => fail(new Error(`The server exited with ${code} before it was ready.`)));
    });
    return this;
  }

  async stop(signal: NodeJS.Signals = 'SIGTERM'): Promise<void> {
    const { child } = this;
    if (!child || child.exitCode !== null || child.signalCode !== null) return;
    child.kill(signal);
    await once(child, 'exit');
  }

  async dispose(): Promise<void> {
    await this.stop();
    rmSync(this.dataFolder, { recursive: true, force: true });
  }

  async request<Data>(query: string, variables?: object): Promise<GraphqlReply<Data>> {
    const response = await fetch(`${this.url}/graphql`, {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify({ query, variables }),
    });
    return (await response.json()) as GraphqlReply<Data>;
  }

  /** Throws if the reply has errors. */
  async graphql<Data>(query: string, variables?: object): Promise<Data> {
    const { data, errors } = await this.request<Data>(query, variables);
    if (errors || !data) throw new Error(JSON.stringify(errors));
    return data;
  }

  upload(name: string, body: string | Uint8Array<ArrayBuffer>): Promise<Response> {
    return fetch(`${this.url}/import?name=${encodeURIComponent(name)}`, { method: 'POST', body });
  }

  /** The id of the file's first project. */
  async import(name: string, body: string | Uint8Array<ArrayBuffer>): Promise<string> {
    const response = await this.upload(name, body);
    const reply = (await response.json()) as { projects: { id: string }[]; error?: string };
    if (response.status !== 201) throw new Error(reply.error);
    return reply.projects[0].id;
  }

  async createSample(): Promise<string> {
    return (await this.graphql<{ createSampleProject: { id: string } }>('mutation { createSampleProject { id } }'))
      .createSampleProject.id;
  }
}
