import type { Browser, BrowserContext, Page } from '@playwright/test';

/** A Gantt chart on a page. `filter` and `sort` run inside the page. */
export interface Contender {
  url: string;
  /** Selects the cells that show task names. */
  names: string;
  filter(word: string): void;
  sortByDuration(): void;
}

export interface BrowserTimes {
  firstRows: number;
  filter: number;
  sort: number;
  heapMb: number;
}

declare global {
  interface Window {
    firstRows: Promise<number>;
    repainted(): Promise<number>;
  }
}

/**
 * Runs in the page. `repainted` gives the time just after the first frame that shows other names than it
 * began with.
 */
function watchNames(selector: string): void {
  const names = (): string =>
    Array.from(document.querySelectorAll(selector), (cell) => cell.textContent).join();
  window.repainted = () => {
    const before = names();
    return new Promise((painted, fail) => {
      setTimeout(() => fail(new Error(`The rows stayed as they were: ${before}`)), 120_000);
      const look = (): void => {
        const now = names();
        if (now === '' || now === before) requestAnimationFrame(look);
        else setTimeout(() => painted(performance.now()));
      };
      requestAnimationFrame(look);
    });
  };
  window.firstRows = window.repainted();
}

export async function heapMb(page: Page): Promise<number> {
  const session = await page.context().newCDPSession(page);
  return (await session.send('Runtime.getHeapUsage')).usedSize / 2 ** 20;
}

/** In a new context, so nothing comes from the browser's cache. */
export async function openFresh(
  browser: Browser,
  { url, names }: Contender,
): Promise<[BrowserContext, Page, firstRows: number]> {
  const context = await browser.newContext({ viewport: { width: 1440, height: 900 } });
  await context.addInitScript(watchNames, names);
  const page = await context.newPage();
  await page.goto(url, { waitUntil: 'commit' });
  return [context, page, await page.evaluate(() => window.firstRows)];
}

async function timeToRepaint<Argument>(
  page: Page,
  action: (argument: Argument) => void,
  argument?: Argument,
): Promise<number> {
  await page.waitForTimeout(1000);
  return page.evaluate(`(async () => {
    const [painted, began] = [repainted(), performance.now()];
    (${action})(${JSON.stringify(argument)});
    return (await painted) - began;
  })()`);
}

/** `word` must be new to the server, and its sort by duration out of date. */
export async function measureContender(
  browser: Browser,
  contender: Contender,
  word: string,
): Promise<BrowserTimes> {
  const [context, page, firstRows] = await openFresh(browser, contender);
  try {
    const heap = await heapMb(page);
    const filter = await timeToRepaint(page, contender.filter, word);
    await timeToRepaint(page, contender.filter, '');
    return { firstRows, heapMb: heap, filter, sort: await timeToRepaint(page, contender.sortByDuration) };
  } finally {
    await context.close();
  }
}
