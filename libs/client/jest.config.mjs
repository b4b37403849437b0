import presets from 'jest-preset-angular/presets/index.js';

/** The specs of all code that needs Angular. */
export default {
  ...presets.createCjsPreset({ tsconfig: '<rootDir>/apps/web/tsconfig.spec.json', diagnostics: false }),
  displayName: 'browser',
  rootDir: '../..',
  roots: ['<rootDir>/libs/gantt', '<rootDir>/libs/client', '<rootDir>/apps/web'],
  testMatch: ['**/*.spec.ts'],
  moduleNameMapper: { '^@longpole/(.*)$': '<rootDir>/libs/$1/src/index.ts' },
  setupFiles: ['@angular/compiler'],
  setupFilesAfterEnv: ['<rootDir>/apps/web/jest.setup.ts'],
};
