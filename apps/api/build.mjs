import { cp, readFile, rm } from 'node:fs/promises';
import { build } from 'esbuild';
import { writeExplorer } from './explorer.mjs';

const { version, dependencies } = JSON.parse(await readFile('package.json', 'utf8'));
const outdir = process.argv[2] ?? 'dist/api';

await rm(outdir, { recursive: true, force: true });
await build({
  entryPoints: ['apps/api/src/longpole.ts', 'apps/api/src/workers/*.ts'],
  outdir,
  outExtension: { '.js': '.mjs' },
  bundle: true,
  splitting: true,
  platform: 'node',
  format: 'esm',
  target: 'node20',
  external: Object.keys(dependencies),
  define: { LONGPOLE_VERSION: JSON.stringify(version) },
  logLevel: 'warning',
});
await cp('prisma/migrations', `${outdir}/migrations`, { recursive: true });
await writeExplorer(`${outdir}/explorer`);
