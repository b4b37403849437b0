import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative } from 'node:path';
import { findInstalledPrograms } from './installed-programs';

const scratch = mkdtempSync(join(tmpdir(), 'longpole-programs-'));
afterAll(() => rmSync(scratch, { recursive: true }));

function install(version, { programs = ['initdb', 'pg_ctl', 'postgres'], mode = 0o755 } = {}) {
  const folder = mkdtempSync(join(scratch, 'bin-'));
  for (const name of programs)
    writeFileSync(join(folder, name), `#!/bin/sh\necho "${name} (PostgreSQL) ${version}"\n`, { mode });
  return folder;
}

describe("the machine's own PostgreSQL", () => {
  it('is the first whole install of the right major version', () => {
    const right = install('18.6 (Debian 18.6-1)');
    expect(
      findInstalledPrograms(undefined, [install('15.18'), install('19.1'), right, install('18.1')]),
    ).toBe(right);
  });

  it('is not a client, one that cannot be run, or one named from the working folder', () => {
    const unusable = [
      install('18.6', { programs: ['initdb', 'pg_ctl'] }),
      install('18.6', { mode: 0o644 }),
      relative('.', install('18.6')),
      join(scratch, 'missing'),
    ];
    expect(findInstalledPrograms(undefined, unusable)).toBeUndefined();
  });
});
