import { once } from 'node:events';
import { parentPort, Worker, workerData } from 'node:worker_threads';
import { demoPlan, ImportError, importFile, type ImportWarning } from '@longpole/formats';
import type { Plan } from '@longpole/plan';
import type { Schedule } from '@longpole/schedule';
import { Store } from '@longpole/store';
import { newProject } from './digest';

export type ImportSource = { name: string; bytes: Uint8Array } | { demoTasks: number };

export interface ImportJob {
  databaseUrl: string;
  source: ImportSource;
  origin?: string;
}

export interface ImportReport {
  projects: {
    id: string;
    name: string;
    taskCount: number;
    dependencyCount: number;
    resourceCount: number;
    calendarCount: number;
  }[];
  format: string;
  warnings: ImportWarning[];
}

type Answer = { report: ImportReport } | { refusal: string };

const WORKER_HEAP_MB = 6144;

async function read(
  source: ImportSource,
): Promise<Omit<ImportReport, 'projects'> & { projects: { plan: Plan; schedule?: Schedule }[] }> {
  if ('bytes' in source) return importFile(source.name, source.bytes);
  return { projects: [{ plan: demoPlan(source.demoTasks) }], format: 'Demo', warnings: [] };
}

async function readAndStore({ databaseUrl, source, origin }: ImportJob): Promise<ImportReport> {
  const { projects, format, warnings } = await read(source);
  const store = new Store(databaseUrl);
  try {
    const ids = await store.insert(
      projects.map(({ plan, schedule }) => newProject(plan, schedule)),
      origin,
    );
    const stored = projects.map(({ plan }, at) => ({
      id: String(ids[at]),
      name: plan.settings.name,
      taskCount: plan.tasks.count,
      dependencyCount: plan.links.count,
      resourceCount: plan.resources.count,
      calendarCount: plan.calendars.count,
    }));
    return { projects: stored, format, warnings };
  } finally {
    await store.close();
  }
}

/** The whole of the script that `importInWorker` runs. */
export async function runImportWorker(): Promise<void> {
  const answer: Answer = await readAndStore(workerData as ImportJob).then(
    (report) => ({ report }),
    (error: unknown) => {
      if (error instanceof ImportError) return { refusal: error.message };
      throw error;
    },
  );
  parentPort?.postMessage(answer);
}

/** The worker writes to the database itself, so a large file never stalls the server. Cancelling it rolls back. */
export async function importInWorker(script: URL, job: ImportJob, signal?: AbortSignal): Promise<ImportReport> {
  const worker = new Worker(script, { workerData: job, resourceLimits: { maxOldGenerationSizeMb: WORKER_HEAP_MB } });
  try {
    const [answer] = (await once(worker, 'message', { signal })) as [Answer];
    if ('refusal' in answer) throw new ImportError(answer.refusal);
    return answer.report;
  } finally {
    await worker.terminate();
  }
}
