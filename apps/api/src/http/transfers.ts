import { once } from 'node:events';
import type { Readable, Transform } from 'node:stream';
import { createBrotliDecompress, createGunzip, createInflate } from 'node:zlib';
import { MAX_FILE_BYTES } from '@longpole/formats';
import type { Request, Response } from 'express';
import { HttpError } from './failures';
import { Spool } from './spool';

const MOST_SPOOLED_BYTES = 4 * 2 ** 30;
const LONGEST_PAUSE_MS = 10 * 60_000;

const DECODERS = new Map<string, () => Transform>([
  ['gzip', createGunzip],
  ['deflate', createInflate],
  ['br', createBrotliDecompress],
]);

const TOO_LARGE = { status: 413, limit: MAX_FILE_BYTES };

/** The request's body, unpacked if it was sent packed. */
function bodyOf(request: Request): Readable {
  const encoding = request.get('Content-Encoding')?.toLowerCase() ?? 'identity';
  if (encoding === 'identity') return request;
  const decoder = DECODERS.get(encoding)?.();
  if (!decoder)
    throw new HttpError(415, 'BAD_REQUEST', 'Send the file as it is, or packed with gzip, deflate or br.');
  request.on('error', (error) => decoder.destroy(error));
  return request.pipe(decoder);
}

/** One upload or download. */
export class Transfer {
  readonly spool = new Spool();
  /** When it began to wait for its caller, while it does. */
  waitingSince?: number;

  constructor(
    private readonly response: Response,
    private readonly makeRoom: () => void,
  ) {}

  async write(chunk: Uint8Array): Promise<void> {
    await this.spool.write(chunk);
    this.makeRoom();
  }

  /** Reads the whole of the request's body into the spool. */
  async receive(): Promise<void> {
    const request = this.response.req;
    try {
      if (Number(request.get('Content-Length')) > MAX_FILE_BYTES) throw TOO_LARGE;
      const chunks = bodyOf(request).iterator({ destroyOnReturn: false });
      for (;;) {
        const { done, value } = await this.waitFor(chunks.next()).catch(() => {
          throw new HttpError(400, 'BAD_REQUEST', 'The file did not arrive whole. Send it again.');
        });
        if (done) return;
        if (this.spool.length + value.length > MAX_FILE_BYTES) throw TOO_LARGE;
        await this.write(value);
      }
    } catch (error) {
      // A browser reads no answer until it has sent everything, so the rest is let in and dropped.
      request.unpipe().removeAllListeners('readable').resume();
      if (error === TOO_LARGE) this.response.set('Connection', 'close');
      throw error;
    }
  }

  /** Answers with what the spool holds. */
  async send(signal: AbortSignal): Promise<void> {
    const { response, spool } = this;
    response.set('Content-Length', String(spool.length));
    for await (const chunk of spool.chunks()) {
      if (!response.write(chunk)) await this.waitFor(once(response, 'drain', { signal }));
    }
    response.end();
  }

  cut(): void {
    this.response.destroy();
  }

  private async waitFor<Result>(caller: Promise<Result>): Promise<Result> {
    const impatience = setTimeout(() => this.cut(), LONGEST_PAUSE_MS);
    this.waitingSince = Date.now();
    try {
      return await caller;
    } finally {
      clearTimeout(impatience);
      this.waitingSince = undefined;
    }
  }
}

/**
 * The uploads and downloads under way. When together they hold too much, those that have been paused longest
 * are cut.
 */
export class Transfers {
  private readonly underWay = new Set<Transfer>();

  constructor(private readonly mostBytes = MOST_SPOOLED_BYTES) {}

  async run(response: Response, work: (transfer: Transfer) => Promise<unknown>): Promise<void> {
    const transfer = new Transfer(response, () => this.makeRoom());
    this.underWay.add(transfer);
    try {
      await work(transfer);
    } finally {
      this.underWay.delete(transfer);
      await transfer.spool.close();
    }
  }

  private makeRoom(): void {
    let excess = -this.mostBytes;
    for (const { spool } of this.underWay) excess += spool.length;
    if (excess <= 0) return;
    const paused = [...this.underWay].filter(({ waitingSince }) => waitingSince !== undefined);
    for (const transfer of paused.sort((a, b) => Number(a.waitingSince) - Number(b.waitingSince))) {
      if (excess <= 0) return;
      excess -= transfer.spool.length;
      this.underWay.delete(transfer);
      transfer.cut();
    }
  }
}
