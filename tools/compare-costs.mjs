// Compares each task's work and cost with the totals that Microsoft Project saved, and lists those that
// differ. The files are other people's, so they lie outside the repository. Usage: node
// tools/compare-costs.mjs FOLDER
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const [folder] = process.argv.slice(2);
const field = (xml, name) => new RegExp(`<${name}>([^<]*)`).exec(xml)?.[1];

/** Each is null where the file has none, and is met within the half unit that rounding may take. */
const MEASURES = {
  workMinutes(xml) {
    const [, hours, minutes, seconds] = /^PT(\d+)H(\d+)M([\d.]+)S$/.exec(field(xml, 'Work')) ?? [];
    return hours === undefined ? null : hours * 60 + Number(minutes) + seconds / 60;
  },
  cents: (xml) => (field(xml, 'Cost') === undefined ? null : Number(field(xml, 'Cost'))),
};

const counts = { workMinutes: { same: 0, all: 0 }, cents: { same: 0, all: 0 } };
for (const name of readdirSync(folder).filter((each) => each.endsWith('.xml'))) {
  const file = join(folder, name);
  const output = execFileSync(
    process.execPath,
    ['dist/api/longpole.mjs', 'schedule', file, '--costs', '--json'],
    {
      stdio: 'pipe',
    },
  );
  const tasks = new Map(
    JSON.parse(output).tasks.map((task) => [task.key, { ...task, cents: Math.round(task.cost * 100) }]),
  );
  for (const [record] of readFileSync(file, 'utf8').matchAll(/<Task>[^]*?<\/Task>/g)) {
    const xml = record.replace(/<Baseline>[^]*<\/Baseline>/, '');
    const task = tasks.get(field(xml, 'UID'));
    for (const [measure, read] of task ? Object.entries(MEASURES) : []) {
      const saved = read(xml);
      if (saved === null) continue;
      counts[measure].all++;
      if (Math.abs(saved - task[measure]) <= 0.5) counts[measure].same++;
      else console.log(`${name}  task ${task.key}  ${measure} ${task[measure]}, saved ${saved}`);
    }
  }
}
const { workMinutes: work, cents: cost } = counts;
console.log(`work agrees on ${work.same} of ${work.all} tasks, cost on ${cost.same} of ${cost.all}`);
