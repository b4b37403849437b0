// Scores the built scheduler against the dates that Project and P6 saved, and fails if a score falls below
// the figure in docs/scheduling.md. The files are other people's, so they lie outside the repository. Usage:
// node tools/conformance.mjs FOLDER
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';

const LEAST = {
  mspdi: { dates: 100, slack: 97.6 },
  xer: { dates: 99.6, slack: 99.4 },
};

const [folder] = process.argv.slice(2);
const longpole = [process.execPath, 'dist/api/longpole.mjs', 'schedule', '{}', '--json'];

for (const [format, least] of Object.entries(LEAST)) {
  const output = execFileSync(
    process.execPath,
    [join(folder, 'score.mjs'), join(folder, format), '--', ...longpole],
    {
      encoding: 'utf8',
    },
  );
  const total = output.trim().split('\n').at(-1);
  const [dates, slack, unread] = /dates ([\d.]+)%.*slack ([\d.]+)%.*, (\d+) of \d+ files not read/
    .exec(total)
    .slice(1)
    .map(Number);
  console.log(`${format}: ${total}`);
  if (dates >= least.dates && slack >= least.slack && unread === 0) continue;
  console.error(
    `${output}\nExpected every file read, and at least ${least.dates}% of dates and ${least.slack}% of slack.`,
  );
  process.exitCode = 1;
}
