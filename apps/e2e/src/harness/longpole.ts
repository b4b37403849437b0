import { type ChildProcess, spawn, spawnSync, type SpawnSyncReturns } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { ApiClient } from './api-client';

/** Tests and the benchmark run from the workspace's root. */
const COMMAND = resolve(process.env['LONGPOLE_COMMAND'] ?? 'dist/api/longpole.mjs');

/** Without `DATABASE_URL`, so that a test never writes to someone's real database. */
const environment = (extra: NodeJS.ProcessEnv = {}): NodeJS.ProcessEnv => ({
  ...process.env,
  DATABASE_URL: undefined,
  LONGPOLE_LOG_LEVEL: 'error',
  ...extra,
});

export function runLongpole(
  args: string[],
  env?: NodeJS.ProcessEnv,
  input?: string,
): SpawnSyncReturns<string> {
  return spawnSync(process.execPath, [COMMAND, ...args], {
    encoding: 'utf8',
    env: environment(env),
    input,
    timeout: 60_000,
  });
}

/** The built server, with an embedded database in a folder of its own. */
export class Longpole extends ApiClient {
  readonly dataFolder = mkdtempSync(join(tmpdir(), 'longpole-'));
  /** What it has written to standard error. */
  log = '';
  private child?: ChildProcess;

  get pid(): number | undefined {
    return this.child?.pid;
  }

  /** The embedded database, while it runs. */
  get database(): { pid: number; url: string } {
    const read = (path: string): string => readFileSync(join(this.dataFolder, 'database', path), 'utf8');
    const [pid, , , port] = read('cluster/postmaster.pid').split('\n').map(Number);
    return { pid, url: `postgresql://longpole:${read('password')}@127.0.0.1:${port}/postgres` };
  }

  /** Runs another command on the same data folder. */
  run(args: string[], input?: string): SpawnSyncReturns<string> {
    return runLongpole([...args, '--data', this.dataFolder], {}, input);
  }

  /** A restart keeps the port, so open pages go on working. */
  async start(args: string[] = [], env?: NodeJS.ProcessEnv): Promise<this> {
    const port = this.url ? new URL(this.url).port : '0';
    const child = spawn(
      process.execPath,
      [COMMAND, 'serve', '--port', port, '--data', this.dataFolder, ...args],
      {
        env: environment(env),
        stdio: ['ignore', 'pipe', 'pipe'],
      },
    );
    child.stderr.on('data', (text) => {
      this.log += text;
      if (!env?.['LONGPOLE_LOG_LEVEL']) process.stderr.write(text);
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
}
