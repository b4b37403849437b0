import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, isAbsolute, join } from 'node:path';
import type { Account } from './account';

/** No other major version can open the data folders that this one made. */
const MAJOR_VERSION = 18;
const PROGRAMS = ['initdb', 'pg_ctl', 'postgres'].map((name) =>
  process.platform === 'win32' ? `${name}.exe` : name,
);

/** The `PATH`, then where Debian and Red Hat keep a server's programs. */
const usualFolders = (): string[] => [
  ...(process.env['PATH'] ?? '').split(delimiter),
  `/usr/lib/postgresql/${MAJOR_VERSION}/bin`,
  `/usr/pgsql-${MAJOR_VERSION}/bin`,
];

function isUsable(folder: string, account?: Account): boolean {
  // A client-only install has some of the programs.
  if (!isAbsolute(folder) || !PROGRAMS.every((name) => existsSync(join(folder, name)))) return false;
  const { stdout } = spawnSync(join(folder, 'postgres'), ['--version'], {
    ...account,
    cwd: folder,
    encoding: 'utf8',
  });
  return stdout?.includes(`(PostgreSQL) ${MAJOR_VERSION}.`) ?? false;
}

/** The folder of the machine's own PostgreSQL, if it has the right version and the account can run it. */
export function findInstalledPrograms(account?: Account, folders = usualFolders()): string | undefined {
  return folders.find((folder) => isUsable(folder, account));
}
