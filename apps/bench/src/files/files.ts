import { createWriteStream, mkdtempSync, readFileSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import type { ReadableStream } from 'node:stream/web';
import type { Longpole } from '@longpole/e2e';
import { makePlan, toCsv } from '../reference-plan';
import { printTable } from '../table';
import { timed } from '../timing';
import { withServer } from '../with-server';

const SIZES = [25_000, 100_000];
const FORMATS = [
  'csv',
  'xlsx',
  'xml',
  'xer',
  'json',
  'dhtmlx.json',
  'bryntum.json',
  'svar.json',
  'syncfusion.json',
  'ics',
];
const SAMPLE_EVERY_MS = 20;

/** Where the system does not say, NaN. */
function residentMb(pid: number | undefined): number {
  try {
    return Number(/VmRSS:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))?.[1]) / 1024;
  } catch {
    return NaN;
  }
}

/** Its time, and the most memory that the server held meanwhile. */
async function measured(server: Longpole, job: () => Promise<unknown>): Promise<string> {
  let peak = 0;
  const sampler = setInterval(() => (peak = Math.max(peak, residentMb(server.pid))), SAMPLE_EVERY_MS);
  const time = await timed(job).finally(() => clearInterval(sampler));
  return `${(time / 1000).toFixed(1)} s, ${Math.round(peak)} MB`;
}

async function download(server: Longpole, path: string, file: string): Promise<void> {
  const response = await fetch(new URL(path, server.url));
  if (!response.ok) throw new Error(`${path}: ${await response.text()}`);
  await pipeline(Readable.fromWeb(response.body as ReadableStream), createWriteStream(file));
}

async function upload(server: Longpole, file: string, size: number): Promise<void> {
  const response = await fetch(new URL('/import?name=again', server.url), {
    method: 'POST',
    body: readFileSync(file),
  });
  const report = (await response.json()) as { projects?: { taskCount: number }[] };
  if (report.projects?.[0].taskCount !== size)
    throw new Error(`${file} came back as ${JSON.stringify(report).slice(0, 500)}`);
}

/** The reference plan out of each data format over HTTP, and that file back in. */
export async function benchFiles(): Promise<void> {
  const rows = FORMATS.map((format) => [`\`.${format}\``]);
  const folder = mkdtempSync(join(tmpdir(), 'longpole-files-'));
  for (const size of SIZES) {
    await withServer(async (server) => {
      await server.start();
      const id = await server.import('reference.csv', toCsv(makePlan('tree', size)));
      for (const [at, format] of FORMATS.entries()) {
        const file = join(folder, `plan.${format}`);
        rows[at].push(await measured(server, () => download(server, `/export/${id}.${format}`, file)));
        rows[at].push(
          format === 'ics' ? 'Not read' : await measured(server, () => upload(server, file, size)),
        );
        if (size === SIZES.at(-1)) rows[at].push(`${Math.round(statSync(file).size / 2 ** 20)} MB`);
        rmSync(file);
      }
    });
  }
  rmSync(folder, { recursive: true });
  const header = [
    'Format',
    ...SIZES.flatMap((size) => ['out', 'in'].map((way) => `${size.toLocaleString('en')} tasks ${way}`)),
    'File',
  ];
  printTable('Files, with the most memory that the server held', header, rows);
}
