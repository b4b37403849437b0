import { chromiumLaunchOptions, type Longpole } from '@longpole/e2e';
import { type Browser, chromium } from '@playwright/test';
import { ProjectApi } from '../api';
import type { ReferencePlan } from '../reference-plan';
import { median } from '../timing';
import { serveDhtmlx } from './dhtmlx';
import { longpoleApp, measureScrolling, type Scrolling } from './longpole-app';
import { type BrowserTimes, type Contender, measureContender } from './repaint';

export interface BrowserResults {
  longpole: BrowserTimes;
  scrolling: Scrolling;
  dhtmlx?: BrowserTimes;
}

const WORDS = ['duct', 'piping', 'crane', 'survey', 'pump'];
const MOST_DHTMLX_TASKS = 100_000;

async function medians(
  browser: Browser,
  contender: Contender,
  prepare?: (run: number) => Promise<void>,
): Promise<BrowserTimes> {
  const runs: BrowserTimes[] = [];
  for (const [run, word] of WORDS.entries()) {
    await prepare?.(run);
    runs.push(await measureContender(browser, contender, word));
  }
  const of = (key: keyof BrowserTimes): number => median(runs.map((times) => times[key]));
  return { firstRows: of('firstRows'), filter: of('filter'), sort: of('sort'), heapMb: of('heapMb') };
}

export async function measureBrowser(
  server: Longpole,
  projectId: string,
  plan: ReferencePlan,
): Promise<BrowserResults> {
  const browser = await chromium.launch(await chromiumLaunchOptions());
  try {
    const api = new ProjectApi(server, projectId);
    const app = longpoleApp(server.url, projectId);
    // An edit before each run leaves the server no cached sort to answer from.
    const outdateSorts = (run: number): Promise<void> =>
      api.edit({ updateTask: { id: plan.size, changes: { durationMinutes: 60 + run } } });
    const results: BrowserResults = {
      longpole: await medians(browser, app, outdateSorts),
      scrolling: await measureScrolling(browser, app),
    };
    if (plan.size > MOST_DHTMLX_TASKS) return results;
    const dhtmlx = await serveDhtmlx(plan);
    return { ...results, dhtmlx: await medians(browser, dhtmlx).finally(dhtmlx.close) };
  } finally {
    await browser.close();
  }
}
