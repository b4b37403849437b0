import { ImportError } from '@longpole/formats';
import type { Provenance } from '@longpole/store';
import type { Workers } from '../workers';
import type { ImportAnswer, ImportJob, ImportReport, ImportSource } from './import-job';

/** Projects into and out of files. */
export class Files {
  constructor(private readonly workers: Workers) {}

  async import(source: ImportSource, provenance: Provenance, signal?: AbortSignal): Promise<ImportReport> {
    const answer = await this.workers.run<ImportAnswer>('import', { source, provenance } satisfies ImportJob, { signal });
    if ('refusal' in answer) throw new ImportError(answer.refusal);
    return answer.report;
  }
}
