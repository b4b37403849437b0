const swc = { jsc: { parser: { syntax: 'typescript' }, target: 'es2022' }, module: { type: 'commonjs' } };

export default {
  maxWorkers: '100%',
  projects: [
    {
      displayName: 'node',
      roots: ['<rootDir>/libs', '<rootDir>/apps/api'],
      testMatch: ['**/*.spec.ts'],
      testPathIgnorePatterns: ['/libs/gantt/', '/libs/client/'],
      moduleNameMapper: { '^@longpole/(.*)$': '<rootDir>/libs/$1/src/index.ts' },
      transform: { '\\.[jt]s$': ['@swc/jest', swc] },
      // Published as ES modules alone.
      transformIgnorePatterns: ['/node_modules/(?!fractional-indexing|env-paths|is-safe-filename)'],
    },
    '<rootDir>/libs/client/jest.config.mjs',
  ],
};
