import { defineConfig } from '@playwright/test';

export default defineConfig({
  testDir: 'src',
  outputDir: '../../test-results',
  timeout: 120_000,
  expect: { timeout: 20_000 },
  workers: 2,
  // A test that passes only when run again is reported as flaky.
  retries: process.env['CI'] ? 1 : 0,
  forbidOnly: true,
  reporter: 'list',
  use: { viewport: { width: 1440, height: 900 }, locale: 'en-GB', screenshot: 'only-on-failure' },
});
