import { readdirSync, readFileSync } from 'node:fs';
import type { CodegenConfig } from '@graphql-codegen/cli';
import { type GraphQLSchema, printSchema } from 'graphql';

const ITEMS = [
  'Task',
  'Dependency',
  'Resource',
  'Assignment',
  'Calendar',
  'Baseline',
  'TaskType',
  'Marker',
  'CustomField',
];

/** Joined here, as the generator would take the files in whatever order they finish loading. */
const schema = readdirSync('libs/graphql/schema')
  .sort()
  .map((file) => readFileSync(`libs/graphql/schema/${file}`, 'utf8'))
  .join('\n');

/** The schema as a string, so that the server needs no `.graphql` files at run time. */
const typeDefs = {
  plugin: (schema: GraphQLSchema): string =>
    `export const typeDefs = \`\n${printSchema(schema).replace(/[\\`$]/g, '\\$&')}\n\`;\n`,
};

const config: CodegenConfig = {
  schema,
  config: { sort: false },
  pluginLoader: (name) => (name.endsWith('type-defs') ? typeDefs : import(name)),
  generates: {
    'libs/graphql/src/generated/type-defs.ts': { plugins: ['type-defs'] },
    'libs/graphql/src/generated/resolver-types.ts': {
      plugins: ['typescript', 'typescript-resolvers'],
      config: {
        useTypeImports: true,
        enumsAsTypes: true,
        immutableTypes: false,
        strictScalars: true,
        scalars: { LocalDateTime: 'number', ID: { input: 'string', output: 'string | number' } },
        contextType: '../context#Context',
        mapperTypeSuffix: 'Model',
        mappers: {
          Project: '../models#ProjectHandle',
          Selection: '../models#OpenSelection',
          Overload: '../resolvers/resources/overload-model#FoundOverload',
          FieldEntry: '@longpole/plan#FieldEntry',
          Group: '@longpole/view#Group',
          Pivot: '@longpole/view#Pivot',
          HistoryEntry: '@longpole/projects#LogEntry',
          ...Object.fromEntries(ITEMS.map((type) => [type, `../models#${type}Item`])),
        },
      },
    },
  },
};

export default config;
