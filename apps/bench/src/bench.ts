// Usage: npm run bench [-- SHAPE:SIZE...], such as `tree:100000 chain:1000000`.
import { Longpole } from '@longpole/e2e';
import { type BrowserResults, measureBrowser } from './browser/browser-jobs';
import { makePlan, type Shape, SHAPES } from './reference-plan';
import { printBrowser, printGrowth, printTargets } from './report';
import { measureServer, type ServerResults } from './server-jobs';

const HEADLINE = 'tree:1000000';
const ALL = ['tree:10000', 'tree:100000', HEADLINE, 'flat:1000000', 'chain:1000000', 'deep:1000000'];

const cases = process.argv.length > 2 ? process.argv.slice(2) : ALL;
const results = new Map<string, ServerResults>();
const browserResults = new Map<string, BrowserResults>();

for (const name of cases) {
  const [shape, size] = name.split(':') as [Shape, string];
  if (!SHAPES.includes(shape) || !(Number(size) > 0))
    throw new Error(`Give SHAPE:SIZE, where SHAPE is one of ${SHAPES.join(', ')}.`);
  console.error(`Measuring ${name}…`);
  const server = new Longpole();
  try {
    await server.start();
    const plan = makePlan(shape, Number(size));
    const measured = await measureServer(server, plan);
    results.set(name, measured);
    if (shape === 'tree') browserResults.set(name, await measureBrowser(server, measured.projectId, plan));
  } finally {
    await server.dispose();
  }
}

const headline = results.get(HEADLINE);
if (headline) printTargets(headline);
printGrowth(results);
if (browserResults.size > 0) printBrowser(browserResults);
