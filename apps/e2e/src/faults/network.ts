import type { Page } from '@playwright/test';

function isWrite({ url, postData = '' }: { url: string; postData?: string }) {
  const { pathname } = new URL(url);
  if (pathname !== '/graphql') return pathname === '/import';
  return postData.includes('"query":"mutation') && !postData.includes('dryRun');
}

/**
 * Breaks or holds the page's writes, on their way out or back, until the function that it resolves to is called.
 * It speaks to the browser itself, since Playwright's routes cannot pass on the body of an upload.
 */
async function interceptWrites(page: Page, requestStage: 'Request' | 'Response', fate: 'broken' | 'held') {
  let isOn = true;
  const browser = await page.context().newCDPSession(page);
  browser.on('Fetch.requestPaused', ({ request, requestId }) => {
    const isCaught = isOn && isWrite(request);
    if (isCaught && fate === 'held') return;
    const order = isCaught
      ? browser.send('Fetch.failRequest', { requestId, errorReason: 'ConnectionReset' })
      : browser.send('Fetch.continueRequest', { requestId });
    // The page may have given the request up.
    order.catch(() => undefined);
  });
  await browser.send('Fetch.enable', { patterns: ['*/graphql', '*/import?*'].map((urlPattern) => ({ urlPattern, requestStage })) });
  return () => void (isOn = false);
}

/** The server does what it is asked, and the browser is told that the connection broke. */
export function loseReplies(page: Page) {
  return interceptWrites(page, 'Response', 'broken');
}

/** The server does what it is asked, and the browser hears nothing. */
export function withholdReplies(page: Page) {
  return interceptWrites(page, 'Response', 'held');
}

export function blockWrites(page: Page) {
  return interceptWrites(page, 'Request', 'broken');
}
