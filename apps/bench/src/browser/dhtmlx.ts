import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { schedule } from '../floor';
import { type ReferencePlan, START } from '../reference-plan';
import type { Contender } from './repaint';

declare const gantt: { sort(field: string): void };
declare function showMatches(word: string): void;

const LIBRARY = 'node_modules/dhtmlx-gantt/codebase/dhtmlxgantt';

/** Its quickest documented set-up: smart rendering is on by default, and the range of dates is fixed. */
const pageFor = (end: string): string => `<!doctype html>
<link rel="stylesheet" href="/gantt.css"><script src="/gantt.js"></script>
<body style="margin: 0"><div id="gantt" style="height: 100vh"></div><script>
  let shown = null;
  function showMatches(word) {
    shown = word ? new Set() : null;
    if (word) for (const task of Object.values(gantt.getDatastore('task').pull)) {
      if (!task.text.toLowerCase().includes(word)) continue;
      for (let id = task.id; id && !shown.has(id); id = gantt.getParent(id)) shown.add(id);
    }
    gantt.refreshData();
  }
  gantt.attachEvent('onBeforeTaskDisplay', (id) => !shown || shown.has(id));
  Object.assign(gantt.config, {
    date_format: '%Y-%m-%d', open_tree_initially: true, static_background: true, scales: [{ unit: 'month', format: '%M %Y' }],
    start_date: new Date('${START}'), end_date: new Date('${end}'),
  });
  gantt.init('gantt');
  fetch('/plan.json').then((response) => response.json()).then((plan) => gantt.parse(plan));
</script>`;

const dayOf = (workday: number): string =>
  new Date(Date.parse(START) + (Math.floor(workday / 5) * 7 + (workday % 5)) * 864e5)
    .toISOString()
    .slice(0, 10);

/** The free edition does not schedule, so it is handed finished dates. */
export async function serveDhtmlx(plan: ReferencePlan): Promise<Contender & { close(): void }> {
  const { start, finish } = schedule(plan);
  const data = plan.names.map((text, task) => ({
    id: task + 1,
    text,
    parent: plan.parent[task] + 1,
    start_date: dayOf(start[task]),
    duration: finish[task] - start[task],
  }));
  const links = data.flatMap(({ id }, task) =>
    Array.from(plan.from.subarray(plan.firstLink[task], plan.firstLink[task + 1]), (from, at) => {
      const link = plan.firstLink[task] + at;
      return { id: link + 1, source: from + 1, target: id, type: String(plan.fromStart[link]) };
    }),
  );
  const files: Record<string, [type: string, body: string | Buffer]> = {
    '/': ['text/html', pageFor(dayOf(finish.reduce((latest, day) => Math.max(latest, day))))],
    '/gantt.js': ['text/javascript', readFileSync(`${LIBRARY}.js`)],
    // Less its web fonts, which it would fetch from another host.
    '/gantt.css': [
      'text/css',
      readFileSync(`${LIBRARY}.css`, 'utf8').replace(/@font-face\s*\{[^}]*https?:[^}]*\}|@import[^;]*;/g, ''),
    ],
    '/plan.json': ['application/json', JSON.stringify({ data, links })],
  };
  const server = createServer((request, response) => {
    const [type, body] = files[request.url ?? ''] ?? ['text/plain', ''];
    response.writeHead(200, { 'Content-Type': `${type}; charset=utf-8` }).end(body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`,
    names: '.gantt_row .gantt_cell_tree .gantt_tree_content',
    filter: (word) => showMatches(word),
    sortByDuration: () => gantt.sort('duration'),
    close: () => server.close(),
  };
}
