import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { test as base, expect, type Page } from '@playwright/test';
import { chromiumLaunchOptions } from '../harness/chromium';
import { TaskGrid } from '../pages/task-grid';

export const ROOT = join(__dirname, '../../../..');
const ORIGIN = 'http://localhost';

/**
 * Pages open on examples/embedding, built against dist/gantt. It has no server, so its files are handed to
 * the browser.
 */
export const test = base.extend<object, { example: string }>({
  launchOptions: [async ({ browserName: _ }, use) => use(await chromiumLaunchOptions()), { scope: 'worker' }],
  example: [
    async ({ browserName: _ }, use) => {
      await promisify(execFile)('npx', ['nx', 'build', 'embedding'], { cwd: ROOT });
      await use(join(ROOT, 'dist/embedding'));
    },
    { scope: 'worker', timeout: 300_000 },
  ],
  baseURL: ORIGIN,
  page: async ({ page, example }, use) => {
    const errors: string[] = [];
    page.on('pageerror', ({ message }) => errors.push(message));
    page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
    await page.context().route('**', (route) => {
      const { origin, pathname } = new URL(route.request().url());
      if (origin !== ORIGIN || pathname === '/favicon.ico') return route.fulfill({ body: '' });
      return route.fulfill({ path: join(example, pathname === '/' ? 'index.html' : pathname) });
    });
    await use(page);
    expect(errors).toEqual([]);
  },
});

export async function openTour(page: Page) {
  await page.goto('/?tour');
  const grid = new TaskGrid(page);
  await expect(grid.names.first()).toHaveText('Floor 1');
  const bar = (name: string) => page.locator('lp-row-bar .bar').filter({ hasText: name });
  const topRow = async () =>
    Number(await page.locator('lp-timeline .row').first().getAttribute('data-index'));
  return { grid, bar, topRow };
}
