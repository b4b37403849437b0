import { type CDPSession, expect, type Page } from '@playwright/test';

type Fault = 'writes blocked' | 'replies lost' | 'replies withheld';

function isWrite({ url, postData = '' }: { url: string; postData?: string }) {
  const { pathname } = new URL(url);
  if (pathname !== '/graphql') return pathname === '/import';
  return postData.includes('"query":"mutation') && !postData.includes('dryRun');
}

/**
 * What happens to a page's writes on their way out and back. Its reads are left alone.
 * It speaks to the browser itself, since Playwright's routes cannot pass on the body of an upload.
 */
export class Network {
  /** With a reply that is lost or withheld, the server does what it was asked. */
  fault: Fault | null = null;
  private hasWithheld = false;

  /** Resolves once the server has answered a write, and the page has been kept from hearing it. */
  async withheld() {
    await expect.poll(() => this.hasWithheld).toBe(true);
  }

  /** Call it before the page loads, as the browser takes a moment to begin. */
  async attach(page: Page) {
    const browser = await page.context().newCDPSession(page);
    browser.on('Fetch.requestPaused', ({ request, requestId, responseStatusCode }) => {
      const fault = isWrite(request) ? this.fault : null;
      const isReply = responseStatusCode !== undefined;
      if (isReply && fault === 'replies withheld') return void (this.hasWithheld = true);
      // The page may have given the request up.
      pass(browser, requestId, fault, isReply).catch(() => undefined);
    });
    await browser.send('Fetch.enable', {
      patterns: [{ urlPattern: '*/graphql' }, { urlPattern: '*/import?*' }],
    });
  }
}

async function pass(browser: CDPSession, requestId: string, fault: Fault | null, isReply: boolean) {
  if (fault === (isReply ? 'replies lost' : 'writes blocked')) {
    await browser.send('Fetch.failRequest', { requestId, errorReason: 'ConnectionReset' });
  } else {
    await browser.send('Fetch.continueRequest', { requestId, interceptResponse: fault !== null && !isReply });
  }
}
