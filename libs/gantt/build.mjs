// Builds dist/gantt, an Angular library that needs nothing but Angular. ng-packagr takes in only what lies
// under one folder, so the two libs beneath this one are copied in beside it first.
import { cp, mkdir, readdir, readFile, rm, writeFile } from 'node:fs/promises';
import { dirname, join, relative, resolve } from 'node:path';
import { ngPackagr } from 'ng-packagr';

const STAGE = 'tmp/gantt-library';
const { version, license, devDependencies } = JSON.parse(await readFile('package.json', 'utf8'));
const writeJson = (name, value) => writeFile(join(STAGE, name), JSON.stringify(value, null, 2));

await rm(STAGE, { recursive: true, force: true });
await mkdir(STAGE, { recursive: true });
for (const lib of ['gantt', 'chart', 'calendar'])
  await cp(`libs/${lib}/src`, join(STAGE, lib), { recursive: true });
for (const name of await readdir(STAGE, { recursive: true })) {
  if (!name.endsWith('.ts')) continue;
  const path = join(STAGE, name);
  const pathTo = (lib) => `'./${relative(dirname(path), join(STAGE, lib)).replaceAll('\\', '/')}'`;
  await writeFile(
    path,
    (await readFile(path, 'utf8')).replace(/'@longpole\/(chart|calendar)'/g, (_, lib) => pathTo(lib)),
  );
}

await writeFile(join(STAGE, 'index.ts'), "export * from './gantt';\n");
await cp('LICENSE', join(STAGE, 'LICENSE'));
await writeJson('package.json', {
  name: '@longpole/gantt',
  description: "Longpole's grid and timeline, as Angular components.",
  version,
  license,
  sideEffects: false,
  peerDependencies: {
    '@angular/core': `^${devDependencies['@angular/core']}`,
    '@angular/common': `^${devDependencies['@angular/common']}`,
  },
});
await writeJson('ng-package.json', { dest: resolve('dist/gantt'), lib: { entryFile: 'index.ts' } });
await writeJson('tsconfig.json', {
  extends: resolve('apps/web/tsconfig.json'),
  compilerOptions: { declaration: true, paths: {} },
  angularCompilerOptions: { compilationMode: 'partial' },
  files: ['index.ts'],
});
await ngPackagr()
  .forProject(join(STAGE, 'ng-package.json'))
  .withTsConfig(resolve(STAGE, 'tsconfig.json'))
  .build();
