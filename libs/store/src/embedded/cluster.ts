import { spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { chown, mkdir, open, readFile, rename, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { StoreError } from '../store-error';
import { type Account, accountFor } from './account';

const USER = 'longpole';
const SETTINGS = {
  listen_addresses: '127.0.0.1',
  unix_socket_directories: '',
  max_wal_size: '2GB',
  log_checkpoints: 'off',
};

/** One PostgreSQL data directory, with its password and log, and the programs that run it. */
export class Cluster {
  private constructor(
    private readonly programs: string,
    private readonly folder: string,
    private readonly account?: Account,
  ) {}

  static async in(folder: string, programsFor: (account?: Account) => Promise<string>): Promise<Cluster> {
    await mkdir(folder, { recursive: true, mode: 0o700 });
    const account = await accountFor(folder);
    const cluster = new Cluster(await programsFor(account), folder, account);
    if (!existsSync(join(folder, 'cluster'))) await cluster.create();
    return cluster;
  }

  /** Where it listened when it last ran, unless it has been stopped since. */
  async url(): Promise<string | null> {
    const { port } = await this.status();
    if (!port) return null;
    return `postgresql://${USER}:${await readFile(join(this.folder, 'password'), 'utf8')}@127.0.0.1:${port}/postgres`;
  }

  /**
   * Whether its process lives, ready or not. A dead one's id may have gone to another program, or never been
   * reaped.
   */
  async isRunning(): Promise<boolean> {
    const { pid } = await this.status();
    if (!pid) return false;
    if (existsSync('/proc/self'))
      return (await readFile(`/proc/${pid}/cmdline`, 'utf8').catch(() => '')).includes('postgres');
    try {
      return process.kill(pid, 0);
    } catch {
      return false;
    }
  }

  async start(port: number): Promise<void> {
    // PostgreSQL takes any live process of that id for itself. Only a file that is left over goes, never one
    // just written.
    if ((await this.status()).pid && !(await this.isRunning())) await rm(this.statusFile, { force: true });
    const options = Object.entries({ ...SETTINGS, port }).map(([name, value]) => `-c ${name}=${value}`);
    await this.run('pg_ctl', (at) => [
      'start',
      '-w',
      '-t',
      '600',
      '-D',
      at('cluster'),
      '-l',
      at('log'),
      '-o',
      options.join(' '),
    ]);
  }

  async stop(): Promise<void> {
    await this.run('pg_ctl', (at) => ['stop', '-w', '-m', 'fast', '-D', at('cluster')]);
  }

  private get statusFile(): string {
    return join(this.folder, 'cluster', 'postmaster.pid');
  }

  private async status(): Promise<{ pid: number; port: number }> {
    const lines = (await readFile(this.statusFile, 'utf8').catch(() => '')).split('\n').map(Number);
    return { pid: lines[0], port: lines[3] };
  }

  /** Made under another name first, so that a crash leaves no half-made cluster. */
  private async create(): Promise<void> {
    const password = join(this.folder, 'password');
    await rm(join(this.folder, 'unfinished'), { recursive: true, force: true });
    await writeFile(password, randomBytes(24).toString('hex'), { mode: 0o600, flush: true });
    if (this.account) await chown(password, this.account.uid, this.account.gid);
    const options = ['-U', USER, '--auth=scram-sha-256', '--encoding=UTF8', '--locale=C'];
    await this.run('initdb', (at) => [...options, `--pwfile=${at('password')}`, '-D', at('unfinished')]);
    await rename(join(this.folder, 'unfinished'), join(this.folder, 'cluster'));
  }

  /**
   * Under root, the folder may lie below one that the database's user cannot enter. So it is handed over
   * open, as descriptor 3, and named through /proc.
   */
  private async run(
    program: string,
    argumentsFor: (at: (name: string) => string) => string[],
  ): Promise<void> {
    const handle = this.account && existsSync('/proc/self/fd') ? await open(this.folder, 'r') : undefined;
    try {
      const child = spawn(
        join(this.programs, program),
        argumentsFor((name) => join(handle ? '/proc/self/fd/3' : this.folder, name)),
        {
          ...this.account,
          cwd: this.programs,
          env: {
            PATH: process.env['PATH'],
            SystemRoot: process.env['SystemRoot'],
            ComSpec: process.env['ComSpec'],
          },
          stdio: ['ignore', 'ignore', 'pipe', handle?.fd ?? 'ignore'],
        },
      );
      let complaint = '';
      child.stderr?.on('data', (chunk) => (complaint += chunk));
      const [code] = await once(child, 'exit');
      child.stderr?.destroy();
      if (code === 0) return;
      const cause = complaint.trim().split('\n')[0] || `${program} exited with ${code}`;
      throw new StoreError(
        `The embedded database in ${this.folder} failed (${cause}); its log is in that folder.`,
      );
    } finally {
      await handle?.close();
    }
  }
}
