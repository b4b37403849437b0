import { test as base } from '@playwright/test';
import { chromiumLaunchOptions } from './chromium';
import { Longpole } from './longpole';

async function withServer(server: Longpole, use: (server: Longpole) => Promise<void>) {
  try {
    await use(server);
  } finally {
    await server.dispose();
  }
}

/**
 * `longpole` is shared by a worker's tests, and pages open on it. `ownServer` is one test's, and not yet
 * started.
 */
export const test = base.extend<{ ownServer: Longpole }, { longpole: Longpole }>({
  launchOptions: [async ({ browserName: _ }, use) => use(await chromiumLaunchOptions()), { scope: 'worker' }],
  longpole: [
    async ({ browserName: _ }, use) => withServer(await new Longpole().start(), use),
    { scope: 'worker', timeout: 120_000 },
  ],
  ownServer: ({ browserName: _ }, use) => withServer(new Longpole(), use),
  baseURL: ({ longpole }, use) => use(longpole.url),
});

export { expect } from '@playwright/test';
