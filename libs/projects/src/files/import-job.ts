import {
  demoPlan,
  type ImportChoices,
  type ImportedFile,
  ImportError,
  importFile,
  type ImportWarning,
} from '@longpole/formats';
import type { Plan } from '@longpole/plan';
import type { Schedule } from '@longpole/schedule';
import type { Provenance, Store } from '@longpole/store';
import { newProject } from '../digest';
import type { JobContext } from '../workers';

export interface GivenFile {
  name: string;
  bytes: Uint8Array;
  choices?: ImportChoices;
}

export type ImportSource = GivenFile | { demoTasks: number };

export interface ImportJob {
  source: ImportSource;
  provenance: Provenance;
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

export type ImportAnswer = { report: ImportReport } | { refusal: string };

async function read(
  source: ImportSource,
): Promise<Omit<ImportedFile, 'projects'> & { projects: { plan: Plan; schedule?: Schedule }[] }> {
  if ('bytes' in source) return importFile(source.name, source.bytes, source.choices);
  return { projects: [{ plan: demoPlan(source.demoTasks) }], format: 'Demo', warnings: [], fullWarnings: [] };
}

async function readAndStore({ source, provenance }: ImportJob, store: Store): Promise<ImportReport> {
  const earlier = await store.requests.answerTo<ImportReport>(provenance.request);
  if (earlier) return earlier;
  const { projects, format, warnings, fullWarnings } = await read(source);
  const report = 'bytes' in source ? { fileName: source.name, format, warnings: fullWarnings } : undefined;
  const answer = (ids: number[]): ImportReport => ({
    projects: projects.map(({ plan }, at) => ({
      id: String(ids[at]),
      name: plan.settings.name,
      taskCount: plan.tasks.count,
      dependencyCount: plan.links.count,
      resourceCount: plan.resources.count,
      calendarCount: plan.calendars.count,
    })),
    format,
    warnings,
  });
  const newProjects = projects.map(({ plan, schedule }) => newProject(plan, schedule));
  return store.insertAnswering(newProjects, { ...provenance, report }, answer);
}

export async function importJob(job: ImportJob, { store }: JobContext<never>): Promise<ImportAnswer> {
  try {
    return { report: await readAndStore(job, store) };
  } catch (error) {
    if (error instanceof ImportError) return { refusal: error.message };
    throw error;
  }
}
