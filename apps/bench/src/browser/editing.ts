import { chromiumLaunchOptions, type Longpole } from '@longpole/e2e';
import { chromium, type Page } from '@playwright/test';
import { ProjectApi } from '../api';
import { median } from '../timing';

/** Medians, in milliseconds from the press of Enter. */
export interface EditingTimes {
  /** The row that was edited, counted from 1 in the filtered view. */
  row: number;
  /** Until the cell shows what was typed. */
  shown: number;
  /** Until the row shows the finish that the server worked out. */
  rescheduled: number;
}

/** Passes nearly every task, so that there is a row 900,000 under it. */
const FILTER = 'duration > 0d';
const DEPTH = 0.9;
const DURATIONS = ['41d', '52d', '43d', '54d', '45d'];
const PATIENCE_MS = 120_000;

/**
 * Types durations into the row nine tenths of the way through the plan, under a filter, and then undoes them.
 */
export async function measureEditing(
  server: Longpole,
  projectId: string,
  taskCount: number,
): Promise<EditingTimes> {
  const api = new ProjectApi(server, projectId);
  const depth =
    Math.min(Math.round(taskCount * DEPTH), (await api.page({ search: FILTER })).totalCount - 30) - 1;
  const browser = await chromium.launch(await chromiumLaunchOptions());
  try {
    const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
    page.setDefaultTimeout(PATIENCE_MS);
    await page.goto(
      `${server.url}/projects/${projectId}?${new URLSearchParams({ q: FILTER, row: String(depth) })}`,
    );
    const first = page
      .locator('lp-grid-row[data-kind=task]')
      .filter({ has: page.locator('[data-column=percentComplete]', { hasText: /^\s*0%/ }) })
      .first();
    const rowIndex = Number(await first.getAttribute('aria-rowindex'));
    const row = `lp-grid-row[aria-rowindex="${rowIndex}"]`;
    const runs = [];
    for (const duration of DURATIONS) runs.push(await timeEdit(page, row, duration));

    const index = rowIndex - 3;
    const [{ id }] = (await api.page({ search: FILTER }, index)).rows;
    const query =
      'query ($projectId: ID!, $id: ID!) { project(id: $projectId) { task(id: $id) { duration } } }';
    const { project } = await server.graphql<{ project: { task: { duration: string } } }>(query, {
      projectId,
      id,
    });
    if (project.task.duration !== DURATIONS.at(-1))
      throw new Error(`Row ${index + 1} was saved as ${project.task.duration}.`);
    for (let step = 0; step < DURATIONS.length; step++)
      await server.graphql('mutation ($projectId: ID!) { undo(projectId: $projectId) { __typename } }', {
        projectId,
      });
    return {
      row: index + 1,
      shown: median(runs.map(([shown]) => shown)),
      rescheduled: median(runs.map(([, done]) => done)),
    };
  } finally {
    await browser.close();
  }
}

async function timeEdit(page: Page, row: string, duration: string): Promise<number[]> {
  await page.waitForTimeout(1000);
  await page.locator(`${row} [data-column=duration]`).click();
  await page.keyboard.type(duration);
  const watch = await page.evaluateHandle((selector) => {
    const pressed = new Promise<number>((resolve) =>
      addEventListener('keydown', ({ timeStamp }) => resolve(timeStamp), { capture: true, once: true }),
    );
    const times = ['duration', 'finish'].map(async (column) => {
      const cell = `${selector} [data-column=${column}]`;
      const before = document.querySelector(cell)?.textContent;
      while (document.querySelector(cell)?.textContent === before) await new Promise(requestAnimationFrame);
      await new Promise((painted) => setTimeout(painted));
      return performance.now() - (await pressed);
    });
    return { times: Promise.all(times) };
  }, row);
  await page.keyboard.press('Enter');
  const overdue = page
    .waitForTimeout(PATIENCE_MS)
    .then(() => Promise.reject(new Error('The edit never showed.')));
  return Promise.race([watch.evaluate(({ times }) => times), overdue]);
}
