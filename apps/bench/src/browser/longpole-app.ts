import type { Browser } from '@playwright/test';
import { type Contender, heapMb, openFresh } from './repaint';

export interface Scrolling {
  /** The browser reports only those over 50 ms. */
  longTasks: number[];
  heapMb: number;
}

const WHEEL_STEPS = 150;
const DRAG_STEPS = 100;

export function longpoleApp(serverUrl: string, projectId: string): Contender {
  return {
    url: `${serverUrl}/projects/${projectId}`,
    names: 'lp-grid-row .name',
    filter: (word) => {
      const box = document.querySelector('[role=searchbox]') as HTMLInputElement;
      box.value = word;
      box.dispatchEvent(new Event('input'));
      box.dispatchEvent(new KeyboardEvent('keydown', { key: word ? 'Enter' : 'Escape' }));
    },
    sortByDuration: () => {
      const headers = [...document.querySelectorAll<HTMLElement>('[role=columnheader] button')];
      headers.find((header) => header.textContent?.includes('Duration'))?.click();
    },
  };
}

/** Spins the wheel, then drags the scrollbar from top to bottom, about a step a frame. */
export async function measureScrolling(browser: Browser, app: Contender): Promise<Scrolling> {
  const [context, page] = await openFresh(browser, app);
  try {
    await page.waitForTimeout(1000);
    const longTasks = await page.evaluateHandle(() => {
      const durations: number[] = [];
      new PerformanceObserver((list) =>
        durations.push(...list.getEntries().map(({ duration }) => duration)),
      ).observe({
        type: 'longtask',
      });
      return durations;
    });
    await page.getByRole('treegrid').hover();
    for (let step = 0; step < WHEEL_STEPS; step++)
      await page.mouse.wheel(0, 120).then(() => page.waitForTimeout(16));
    const scrollbar = page.getByRole('scrollbar', { name: 'Rows' });
    const track = await scrollbar.boundingBox();
    if (!track) throw new Error('The rows have no scrollbar.');
    await scrollbar.locator('.thumb').hover();
    await page.mouse.down();
    for (let step = 1; step <= DRAG_STEPS; step++) {
      await page.mouse.move(track.x + track.width / 2, track.y + (track.height * step) / DRAG_STEPS);
      await page.waitForTimeout(16);
    }
    await page.mouse.up();
    const rowCount = await page.getByRole('treegrid').getAttribute('aria-rowcount');
    await page.locator(`[aria-rowindex="${rowCount}"] .name`).waitFor();
    return { longTasks: await longTasks.jsonValue(), heapMb: await heapMb(page) };
  } finally {
    await context.close();
  }
}
