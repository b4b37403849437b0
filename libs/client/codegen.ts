import type { CodegenConfig } from '@graphql-codegen/cli';

/**
 * Under jest, a service that repeats its parent's constructor cannot be injected; without it, it inherits the
 * parent's.
 */
const REDUNDANT_CONSTRUCTOR = /\s*constructor\(apollo: Apollo\.Apollo\) \{\s*super\(apollo\);\s*\}/g;

const config: CodegenConfig = {
  schema: 'libs/graphql/schema/*.graphql',
  documents: 'libs/client/src/**/*.graphql',
  generates: {
    'libs/client/src/generated/operations.ts': {
      plugins: ['typescript-operations', 'typescript-apollo-angular'],
      config: {
        scalars: { LocalDateTime: 'string', ID: 'string' },
        addExplicitOverride: true,
        skipTypename: true,
      },
      hooks: {
        beforeOneFileWrite: (_path: string, content: string) => content.replace(REDUNDANT_CONSTRUCTOR, ''),
      },
    },
  },
};

export default config;
