import { type ExportChoices, ExportError, exportFile, exportFormatOf } from '@longpole/formats';
import { Plan } from '@longpole/plan';
import { Schedule } from '@longpole/schedule';
import type { JobContext } from '../workers';

export interface ExportJob {
  projectId: number;
  extension: string;
  choices: ExportChoices;
  /** One number in shared memory: how many chunks the server has yet to pass on. */
  unsent: Int32Array;
}

export type ExportAnswer = { refusal: string | null };

const MOST_UNSENT_CHUNKS = 16;

/** Writes one revision of the project, no faster than the server takes it. */
export async function exportJob(
  { projectId, extension, choices, unsent }: ExportJob,
  { store, tell }: JobContext<Uint8Array>,
): Promise<ExportAnswer> {
  const stored = await store.load(projectId);
  if (!stored) return { refusal: 'The project has been deleted.' };
  const plan = new Plan(stored.facts);
  const schedule = new Schedule(plan);
  schedule.refresh();
  try {
    for await (const chunk of exportFile([{ plan, schedule }], exportFormatOf(extension), choices)) {
      Atomics.add(unsent, 0, 1);
      const own = new Uint8Array(chunk);
      tell(own, [own.buffer]);
      Atomics.wait(unsent, 0, MOST_UNSENT_CHUNKS);
    }
    return { refusal: null };
  } catch (error) {
    if (error instanceof ExportError) return { refusal: error.message };
    throw error;
  }
}
