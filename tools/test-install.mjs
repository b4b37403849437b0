// Installs Longpole in an empty folder, and serves a plan with it. Usage: node tools/test-install.mjs
// tarball|git. The tarball is packed from the last build, and git builds for itself.
import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';

const scratch = mkdtempSync(join(tmpdir(), 'longpole-install-'));
const { fetch } = globalThis;
// As in a user's own shell: none of what `npm run` sets, such as this checkout's ban on install scripts.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_config_(ignore_scripts|local_prefix)|DATABASE_URL)$/.test(name),
  ),
);
env.NX_SKIP_NX_CACHE = 'true';
const run = (cwd, program, ...args) =>
  execFileSync(program, args, { cwd, env, encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] });

async function checkServing(folder, longpole) {
  const server = spawn(
    longpole,
    ['serve', 'plan.xml', '--port', '0', '--data', 'data', '--log-level', 'warn'],
    {
      cwd: folder,
      env,
      stdio: ['ignore', 'pipe', 'inherit'],
    },
  );
  const exited = once(server, 'exit');
  try {
    const url = await new Promise((ready, fail) => {
      server.stdout.on('data', (text) => /ready at/.test(text) && ready(/ready at (\S+)/.exec(text)[1]));
      exited.then(() => fail(new Error('The server ended before it was ready.')));
    });
    const body = JSON.stringify({ query: '{ projects { taskCount finish } }' });
    const reply = await fetch(`${url}/graphql`, {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body,
    });
    assert.deepEqual(await reply.json(), {
      data: { projects: [{ taskCount: 2, finish: '2027-01-06T17:00' }] },
    });
    for (const [path, part] of Object.entries({
      '/': '<lp-app',
      '/explorer/': 'graphiql.js',
      '/export/1.pdf': '%PDF',
      '/export/1.png': 'PNG',
      '/export/1.xlsx': 'PK',
    })) {
      assert.ok((await (await fetch(url + path)).text()).includes(part), path);
    }
  } finally {
    server.kill();
    await exited;
  }
}

async function checkInstall(name, source) {
  const folder = join(scratch, name);
  mkdirSync(folder);
  run(
    folder,
    'npm',
    'install',
    '--prefix',
    '.',
    '--loglevel=error',
    '--no-audit',
    '--no-fund',
    '--prefer-offline',
    source,
  );
  for (const tool of ['nx', '@angular/core', 'jest'])
    assert.ok(!existsSync(join(folder, 'node_modules', tool)), `${tool} is not needed to run`);
  const longpole = join(folder, 'node_modules/.bin/longpole');
  writeFileSync(
    join(folder, 'plan.csv'),
    'ID,Name,Duration,Start,Predecessors\n1,Dig,2d,2027-01-04,\n2,Pour,1d,,1\n',
  );
  run(folder, longpole, 'convert', 'plan.csv', 'plan.xml');
  await checkServing(folder, longpole);
  console.log(`The install from ${name} works.`);
}

const SOURCES = {
  tarball: () =>
    join(
      scratch,
      run('.', 'npm', 'pack', '--loglevel=error', '--pack-destination', scratch).trim().split('\n').at(-1),
    ),
  git: () =>
    `git+${pathToFileURL('.').href.replace(/\/$/, '')}#${run('.', 'git', 'rev-parse', 'HEAD').trim()}`,
};

try {
  const [name] = process.argv.slice(2);
  assert.ok(name in SOURCES, 'Say which install to test: tarball or git.');
  await checkInstall(name, SOURCES[name]());
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
