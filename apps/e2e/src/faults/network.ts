import type { Page, Request, Route } from '@playwright/test';

function isWrite(request: Request) {
  const { pathname } = new URL(request.url());
  if (pathname !== '/graphql') return pathname === '/import';
  const { query = '' } = request.postDataJSON() ?? {};
  return query.startsWith('mutation') && !query.includes('dryRun');
}

/** Handles the page's writes until the function that it resolves to is called. */
async function interceptWrites(page: Page, handle: (route: Route) => Promise<unknown>) {
  let isOn = true;
  await page.route(/\/(graphql|import)/, (route) => (isOn && isWrite(route.request()) ? handle(route) : route.fallback()));
  return () => void (isOn = false);
}

/** The server does what it is asked, and the browser is told that the connection broke. */
export function loseReplies(page: Page) {
  return interceptWrites(page, (route) => route.fetch().then(() => route.abort()));
}

/** The server does what it is asked, and the browser hears nothing. */
export function withholdReplies(page: Page) {
  return interceptWrites(page, (route) => route.fetch());
}

export function blockWrites(page: Page) {
  return interceptWrites(page, (route) => route.abort());
}
