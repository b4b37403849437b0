import { type BrowserResults, measureBrowser } from './browser/browser-jobs';
import { measureEditing } from './browser/editing';
import { makePlan, type Shape } from './reference-plan';
import { printBrowser, printEditing, printGrowth, printTargets } from './report';
import { measureServer, type ServerResults } from './server-jobs';
import { withServer } from './with-server';

const HEADLINE = 'tree:1000000';

export const ALL_PLANS = [
  'tree:10000',
  'tree:100000',
  HEADLINE,
  'flat:1000000',
  'chain:1000000',
  'deep:1000000',
];

/** Each plan is given as SHAPE:SIZE. Trees are also measured in the browser. */
export async function benchScale(plans: string[]): Promise<void> {
  const results = new Map<string, ServerResults>();
  const browserResults = new Map<string, BrowserResults>();
  for (const name of plans) {
    const [shape, size] = name.split(':') as [Shape, string];
    console.error(`Measuring ${name}…`);
    await withServer(async (server) => {
      const plan = makePlan(shape, Number(size));
      const measured = await measureServer(await server.start(), plan);
      results.set(name, measured);
      if (name === HEADLINE) printTargets(measured);
      if (shape === 'tree') browserResults.set(name, await measureBrowser(server, measured.projectId, plan));
      if (name === HEADLINE) printEditing(await measureEditing(server, measured.projectId, plan.size));
    });
  }
  printGrowth(results);
  if (browserResults.size > 0) printBrowser(browserResults);
}
