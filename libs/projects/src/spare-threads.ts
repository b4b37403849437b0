import type { Worker } from 'node:worker_threads';

const KEPT_MS = 30_000;

/** For a while, one idle thread for each kind of job: starting one takes longer than most jobs do. */
export class SpareThreads {
  private readonly spares = new Map<string, { worker: Worker; release(): void }>();

  take(job: string): Worker | undefined {
    const spare = this.spares.get(job);
    spare?.release();
    spare?.worker.ref();
    return spare?.worker;
  }

  keep(job: string, worker: Worker): void {
    if (this.spares.has(job)) return void worker.terminate();
    const discard = (): void => void this.take(job)?.terminate();
    const expiry = setTimeout(discard, KEPT_MS).unref();
    const release = (): void => {
      this.spares.delete(job);
      clearTimeout(expiry);
      worker.off('error', discard);
    };
    worker.on('error', discard).unref();
    this.spares.set(job, { worker, release });
  }
}
