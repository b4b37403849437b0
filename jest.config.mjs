const swc = { jsc: { parser: { syntax: 'typescript' }, target: 'es2022' }, module: { type: 'commonjs' } };

export default {
  maxWorkers: '100%',
  projects: [
    {
      displayName: 'node',
      // Reaching a global from inside jest's sandbox is slow, and the scheduler's loops do it at every step.
      sandboxInjectedGlobals: ['Math', 'Number', 'Array', 'Object'],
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
