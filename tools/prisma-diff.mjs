// Prints the SQL that takes one Prisma schema to another, with no database and no native engine.
// Usage: node tools/prisma-diff.mjs OLD.prisma|empty NEW.prisma
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { bindMigrationAwareSqlAdapterFactory, ColumnTypeEnum } from '@prisma/driver-adapter-utils';
import * as bindings from '@prisma/schema-engine-wasm/schema_engine_bg';

const wasmFile = createRequire(import.meta.url)
  .resolve('@prisma/schema-engine-wasm/schema_engine_bg')
  .replace(/\.js$/, '.wasm');
const wasm = new WebAssembly.Instance(new WebAssembly.Module(readFileSync(wasmFile)), {
  './schema_engine_bg.js': bindings,
});
bindings.__wbg_set_wasm(wasm.exports);
wasm.exports.__wbindgen_start();

// The engine asks the server's version once as it starts; a diff of two schemas needs nothing else.
const driver = { provider: 'postgres', adapterName: 'offline' };
const connect = async () => ({
  ...driver,
  queryRaw: async () => ({
    columnNames: ['exists', 'version', 'numeric_version'],
    columnTypes: [ColumnTypeEnum.Boolean, ColumnTypeEnum.Text, ColumnTypeEnum.Int32],
    rows: [[true, 'PostgreSQL 18.0', 180000]],
  }),
  executeRaw: refuse,
  executeScript: refuse,
  startTransaction: refuse,
  dispose: async () => undefined,
  getConnectionInfo: () => ({ supportsRelationJoins: true }),
});

async function refuse() {
  throw new Error('There is no database here.');
}

const schemaAt = (path) =>
  path === 'empty'
    ? { tag: 'empty' }
    : { tag: 'schemaDatamodel', files: [{ path: 'schema.prisma', content: readFileSync(path, 'utf8') }] };

const [from, to] = process.argv.slice(2);
const engine = await bindings.SchemaEngine.new(
  { datamodels: [['schema.prisma', readFileSync(to, 'utf8')]] },
  () => undefined,
  bindMigrationAwareSqlAdapterFactory({ ...driver, connect, connectToShadowDb: connect }),
);
const filters = { externalTables: [], externalEnums: [] };
process.stdout.write(
  (await engine.diff({ from: schemaAt(from), to: schemaAt(to), script: true, exitCode: false, filters }))
    .stdout,
);
