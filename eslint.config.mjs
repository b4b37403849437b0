import js from '@eslint/js';
import nx from '@nx/eslint-plugin';
import angular from 'angular-eslint';
import typescript from 'typescript-eslint';

const PLAN_AND_BELOW = ['plan', 'expression', 'calendar'];
const VIEW_AND_BELOW = ['view', 'resources', 'schedule', ...PLAN_AND_BELOW];
const PROJECTS_AND_BELOW = ['projects', 'accounts', 'store', 'formats', 'chart', ...VIEW_AND_BELOW];

/** The architecture: what each project may import. */
const MAY_IMPORT = {
  calendar: [],
  expression: ['calendar'],
  plan: PLAN_AND_BELOW,
  schedule: PLAN_AND_BELOW,
  resources: ['schedule', ...PLAN_AND_BELOW],
  view: VIEW_AND_BELOW,
  chart: ['calendar'],
  formats: ['chart', ...VIEW_AND_BELOW],
  store: PLAN_AND_BELOW,
  accounts: ['store'],
  projects: PROJECTS_AND_BELOW,
  graphql: ['projects', 'accounts', ...VIEW_AND_BELOW],
  gantt: ['chart', 'calendar'],
  client: ['gantt', 'calendar'],
  api: ['graphql', ...PROJECTS_AND_BELOW],
  web: ['gantt', 'client', 'expression', 'calendar'],
  e2e: ['*'],
  bench: ['*'],
};

const ANGULAR_PROJECTS = '{apps/web,libs/gantt,libs/client,examples}';

export default typescript.config(
  { ignores: ['**/generated', 'dist', 'tmp', '.nx', '.angular', 'test-results', 'playwright-report'] },
  {
    files: ['**/*.{ts,mjs}'],
    extends: [js.configs.recommended, typescript.configs.strict],
    plugins: { '@nx': nx },
    languageOptions: { globals: { process: 'readonly', console: 'readonly', URL: 'readonly' } },
    rules: {
      eqeqeq: ['error', 'always', { null: 'ignore' }],
      '@typescript-eslint/no-extraneous-class': ['error', { allowWithDecorator: true }],
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
      '@nx/enforce-module-boundaries': [
        'error',
        {
          // The benchmark drives the server through the end-to-end tests' harness.
          allow: ['@longpole/e2e'],
          depConstraints: Object.entries(MAY_IMPORT).map(([sourceTag, onlyDependOnLibsWithTags]) => ({
            sourceTag,
            onlyDependOnLibsWithTags,
          })),
        },
      ],
    },
  },
  {
    files: ['**/*.ts'],
    ignores: ['**/*.spec.ts', '**/testing/**', 'apps/e2e/**'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  {
    files: [`${ANGULAR_PROJECTS}/**/*.ts`],
    extends: [angular.configs.tsRecommended],
    processor: angular.processInlineTemplates,
  },
  {
    files: [`${ANGULAR_PROJECTS}/**/*.html`],
    extends: [angular.configs.templateRecommended, angular.configs.templateAccessibility],
  },
);
