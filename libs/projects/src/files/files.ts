import { type ExportChoices, ExportError, ImportError, type SheetPreview } from '@longpole/formats';
import type { Provenance } from '@longpole/store';
import type { Workers } from '../workers';
import type { ExportAnswer, ExportJob } from './export-job';
import type { GivenFile, ImportAnswer, ImportJob, ImportReport, ImportSource } from './import-job';
import type { PreviewAnswer } from './preview-job';

/** Projects into and out of files. */
export class Files {
  constructor(private readonly workers: Workers) {}

  async import(source: ImportSource, provenance: Provenance, signal?: AbortSignal): Promise<ImportReport> {
    const answer = await this.workers.run<ImportAnswer>(
      'import',
      { source, provenance } satisfies ImportJob,
      { signal },
    );
    if ('refusal' in answer) throw new ImportError(answer.refusal);
    return answer.report;
  }

  /** Null for a file that is no sheet. Nothing is stored. */
  async preview(file: GivenFile, signal?: AbortSignal): Promise<SheetPreview | null> {
    const answer = await this.workers.run<PreviewAnswer>('preview', file, { signal });
    if ('refusal' in answer) throw new ImportError(answer.refusal);
    return answer.preview;
  }

  /** The writer keeps only a few chunks ahead of `send`. A refusal comes before the first. */
  async export(
    request: { projectId: number; extension: string; choices: ExportChoices },
    send: (chunk: Uint8Array) => Promise<void>,
    signal?: AbortSignal,
  ): Promise<void> {
    const unsent = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
    const onNews = async (chunk: Uint8Array): Promise<void> => {
      await send(chunk);
      Atomics.sub(unsent, 0, 1);
      Atomics.notify(unsent, 0);
    };
    const { refusal } = await this.workers.run<ExportAnswer, Uint8Array>(
      'export',
      { ...request, unsent } satisfies ExportJob,
      {
        signal,
        onNews,
      },
    );
    if (refusal !== null) throw new ExportError(refusal);
  }
}
