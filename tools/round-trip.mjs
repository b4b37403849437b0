// Writes every Project and P6 file of a folder in its own format and in Longpole's, reads that back, and
// fails unless the schedule is the same. The files are other people's, so they lie outside the repository.
// Usage: node tools/round-trip.mjs FOLDER
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { extname, join } from 'node:path';

const [folder] = process.argv.slice(2);
const scratch = mkdtempSync(join(tmpdir(), 'longpole-round-trip-'));
const longpole = (...words) =>
  execFileSync(process.execPath, ['dist/api/longpole.mjs', ...words], {
    encoding: 'utf8',
    stdio: 'pipe',
    maxBuffer: 2 ** 28,
  });
const scheduleOf = (file) =>
  JSON.parse(longpole('schedule', file, '--json')).tasks.map((task) => JSON.stringify(task));

const files = ['mspdi', 'xer'].flatMap((format) =>
  readdirSync(join(folder, format)).map((name) => join(folder, format, name)),
);
let failures = files.length === 0 ? 1 : 0;
try {
  for (const file of files) {
    const before = scheduleOf(file);
    for (const extension of [extname(file), '.json']) {
      const copy = join(scratch, `copy${extension}`);
      longpole('convert', file, copy);
      const after = scheduleOf(copy);
      const at = [...before, undefined].findIndex((task, index) => task !== after[index]);
      if (at < 0) continue;
      console.error(`${file} as ${extension}:\n  was ${before[at]}\n  now ${after[at]}`);
      failures++;
    }
  }
} finally {
  rmSync(scratch, { recursive: true });
}
console.log(`round trips: ${files.length} files, ${failures} that differ`);
process.exitCode = Number(failures > 0);
