// Writes the code that is generated from the GraphQL schema. With --check, fails if what is committed
// differs.
import { execSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const LIBS = ['libs/graphql', 'libs/client'];

function generatedCode(lib) {
  const files = readdirSync(lib, { recursive: true }).filter((path) => /generated[\\/].*\.ts$/.test(path));
  return files.map((path) => readFileSync(join(lib, path), 'utf8')).join();
}

for (const lib of LIBS) {
  const before = generatedCode(lib);
  execSync(`graphql-codegen --config ${lib}/codegen.ts --silent`, { stdio: 'inherit' });
  if (process.argv.includes('--check') && generatedCode(lib) !== before) {
    console.error(`The generated code in ${lib} was out of date. It has been rewritten; commit it.`);
    process.exitCode = 1;
  }
}
