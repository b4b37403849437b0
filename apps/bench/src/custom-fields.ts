import { seeded } from '@longpole/e2e';
import { ProjectApi } from './api';
import { makePlan, toCsv } from './reference-plan';
import { duration, printTable } from './table';
import { median, timed } from './timing';
import { withServer } from './with-server';

const SIZE = 1_000_000;
const TRIES = 5;
const ZONES = ['North', 'South', 'East', 'West', 'Yard', 'Quay', 'Core', 'Roof', 'Plant', 'Road'];
const WORDS = ['turbine', 'valve', 'boiler', 'roof', 'piping'];

/**
 * Each job for a built-in field, a stored one that holds the like, and a formula. A view takes the field and
 * the try.
 */
const JOBS: [label: string, fields: string[], view: (field: string, at: number) => object][] = [
  [
    'Filter by a number',
    ['duration', 'Weight', 'Padded'],
    (field, at) => ({ filter: { field, operator: 'GREATER', values: [`${3 + at}`] } }),
  ],
  [
    'Search a text',
    ['name', 'Remark', 'Title'],
    (field, at) => ({ search: WORDS[at], searchFields: [field] }),
  ],
  ['Sort by a number', ['duration', 'Weight', 'Padded'], (field) => ({ sort: [{ field }] })],
  ['Sort by a text', ['name', 'Remark', 'Title'], (field) => ({ sort: [{ field }] })],
  ['Group', ['duration', 'Zone', 'Size'], (field) => ({ groupBy: [{ field }] })],
];

const FORMULAS = [
  { name: 'Padded', type: 'NUMBER', formula: 'days(duration) + 1' },
  { name: 'Title', type: 'TEXT', formula: 'if(finish > deadline, "late", name)' },
  { name: 'Size', type: 'TEXT', formula: 'if(duration > 5d, "long", "short")' },
];

function planWithColumns(): string {
  const plan = makePlan('tree', SIZE);
  const pick = seeded(9);
  const extra = (task: number): string =>
    task < 0
      ? 'Weight,Remark,Zone'
      : `${1 + pick(10)},${plan.names[pick(SIZE)]},${ZONES[pick(ZONES.length)]}`;
  return toCsv(plan)
    .trim()
    .split('\n')
    .map((line, at) => `${line},${extra(at - 1)}`)
    .join('\n');
}

export function benchCustomFields(): Promise<void> {
  return withServer(async (server) => {
    await server.start();
    const api = new ProjectApi(server, await server.import('columns.csv', planWithColumns()));
    for (const field of FORMULAS) await api.edit({ createCustomField: { field } });
    await api.page({});
    const rows: string[][] = [];
    let edits = 0;
    for (const [label, fields, view] of JOBS) {
      const times: number[][] = fields.map(() => []);
      for (let at = 0; at < TRIES; at++) {
        // Any change to a field's definition leaves no view cached.
        await api.edit({
          updateCustomField: { id: 1, changes: { format: `0.${'0'.repeat(1 + (edits++ % 2))}` } },
        });
        for (const [which, field] of fields.entries())
          times[which].push(await timed(() => api.page(view(field, at))));
      }
      const [builtIn, ...others] = times.map(median);
      rows.push([
        label,
        duration(builtIn),
        ...others.map((ms) => `${duration(ms)} (${(ms / builtIn).toFixed(1)} ×)`),
      ]);
    }
    const pivot = `{ project(id: ${api.id}) { pivot(pivot: { rows: { field: "Zone" }, columns: { field: "finish", period: MONTH }, measure: "Weight" }) { csv } } }`;
    rows.push(['A pivot table, by month', '', duration(await timed(() => server.graphql(pivot))), '']);
    printTable('Custom fields on a million tasks (medians)', ['Job', 'Built in', 'Custom', 'Formula'], rows);
  });
}
