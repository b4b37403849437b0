import { on } from 'node:events';
import { parentPort, type Transferable, Worker, workerData } from 'node:worker_threads';
import { Store } from '@longpole/store';
import { Slots } from './turns';

/** What a job can use. It reads and writes the database itself, as copying a plan to it would stall the server. */
export interface JobContext<News> {
  store: Store;
  /** Sends progress, or part of the result, to the server's thread. */
  tell(news: News, transfer?: Transferable[]): void;
}

export interface JobOptions<News> {
  /** Ends the thread, which rolls back its transaction. */
  signal?: AbortSignal;
  onNews?(news: News): void | Promise<void>;
}

type Message<News, Result> = { news: News } | { result: Result };

const WORKER_HEAP_MB = 6144;
/** Each may hold a whole plan, so their number is what bounds their memory. */
const MOST_AT_ONCE = 6;

/** Runs heavy jobs in threads of their own, so that a large project never stalls a small one. */
export class Workers {
  private readonly slots = new Slots(MOST_AT_ONCE);

  /** `folder` holds a script for each job, named for it, that calls `serveJob`. */
  constructor(
    private readonly folder: URL,
    private readonly databaseUrl: string,
  ) {}

  run<Result, News = never>(job: string, input: unknown, options: JobOptions<News> = {}): Promise<Result> {
    return this.slots.take(() => this.start(job, input, options));
  }

  private async start<Result, News>(job: string, input: unknown, { signal, onNews }: JobOptions<News>): Promise<Result> {
    signal?.throwIfAborted();
    const worker = new Worker(new URL(`${job}.mjs`, this.folder), {
      workerData: { databaseUrl: this.databaseUrl, input },
      resourceLimits: { maxOldGenerationSizeMb: WORKER_HEAP_MB },
    });
    try {
      for await (const [message] of on(worker, 'message', { signal, close: ['exit'] }) as AsyncIterable<
        [Message<News, Result>]
      >) {
        if ('result' in message) return message.result;
        await onNews?.(message.news);
      }
      throw new Error(`The ${job} job ended with no result.`);
    } finally {
      await worker.terminate();
    }
  }
}

/** The whole of a job's script. */
export async function serveJob<Input, News>(job: (input: Input, context: JobContext<News>) => Promise<unknown>): Promise<void> {
  const { databaseUrl, input } = workerData as { databaseUrl: string; input: Input };
  const store = new Store(databaseUrl);
  const tell = (news: News, transfer?: Transferable[]): void => parentPort?.postMessage({ news }, transfer);
  const result = await job(input, { store, tell }).finally(() => store.close());
  parentPort?.postMessage({ result });
}
