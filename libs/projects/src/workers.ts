import { on } from 'node:events';
import { parentPort, type Transferable, Worker, workerData } from 'node:worker_threads';
import { Store } from '@longpole/store';
import { Slots } from './slots';
import { SpareThreads } from './spare-threads';

/**
 * What a job can use. It reads and writes the database itself, as copying a plan to it would stall the
 * server.
 */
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

type Message<News, Result> = { news: News } | { result: Result; heldBytes: number };

const WORKER_HEAP_MB = 6144;
/** Each may hold a whole plan, so their number is what bounds their memory. */
const MOST_AT_ONCE = 6;
/** So that many jobs of one kind leave room for the others. */
const MOST_OF_A_KIND = 4;
/** Only ending a thread gives its memory back, so one that has grown past this does no second job. */
const MOST_KEPT_BYTES = 128 * 2 ** 20;

/** Runs heavy jobs in threads of their own, so that a large project never stalls a small one. */
export class Workers {
  private readonly slots = new Slots(MOST_AT_ONCE);
  private readonly slotsByKind = new Map<string, Slots>();
  private readonly spares = new SpareThreads();

  /** `folder` holds a script for each job, named for it, that calls `serveJob`. */
  constructor(
    private readonly folder: URL,
    private readonly databaseUrl: string,
  ) {}

  run<Result, News = never>(job: string, input: unknown, options: JobOptions<News> = {}): Promise<Result> {
    const ofItsKind = this.slotsByKind.get(job) ?? new Slots(MOST_OF_A_KIND);
    this.slotsByKind.set(job, ofItsKind);
    return ofItsKind.take(() => this.slots.take(() => this.start(job, input, options)));
  }

  private async start<Result, News>(
    job: string,
    input: unknown,
    { signal, onNews }: JobOptions<News>,
  ): Promise<Result> {
    signal?.throwIfAborted();
    const worker = this.spares.take(job) ?? this.spawn(job);
    let isReusable = false;
    try {
      worker.postMessage(input);
      const messages = on(worker, 'message', { signal, close: ['exit'] }) as AsyncIterable<
        [Message<News, Result>]
      >;
      for await (const [message] of messages) {
        if ('news' in message) {
          await onNews?.(message.news);
          continue;
        }
        isReusable = message.heldBytes <= MOST_KEPT_BYTES;
        return message.result;
      }
      throw new Error(`The ${job} job ended with no result.`);
    } finally {
      if (isReusable) this.spares.keep(job, worker);
      else await worker.terminate();
    }
  }

  private spawn(job: string): Worker {
    return new Worker(new URL(`${job}.mjs`, this.folder), {
      workerData: this.databaseUrl,
      resourceLimits: { maxOldGenerationSizeMb: WORKER_HEAP_MB },
    });
  }
}

/** The whole of a job's script. A job that throws ends its thread. */
export function serveJob<Input, News>(
  job: (input: Input, context: JobContext<News>) => Promise<unknown>,
): void {
  const tell = (news: News, transfer?: Transferable[]): void => parentPort?.postMessage({ news }, transfer);
  parentPort?.on('message', async (input: Input) => {
    const store = new Store(workerData as string);
    const result = await job(input, { store, tell }).finally(() => store.close());
    const { heapTotal, external } = process.memoryUsage();
    parentPort?.postMessage({ result, heldBytes: heapTotal + external });
  });
}
