import { computed, signal } from '@angular/core';
import { RequestError } from '../connection/request-error';
import type { EditForecastFragment, EditInput, OutcomeFragment } from '../generated/operations';

export interface Batch {
  /** A function is called when the batch's turn comes, so that what it asks the server follows the earlier batches. */
  edits: EditInput[] | (() => Promise<EditInput[]>);
  /** The revision that the user saw. The batch is refused if someone has changed the same field since. */
  baseRevision?: number | null;
}

export interface Receipt {
  revision: number;
  createdIds: string[];
}

/** The requests that a queue makes. */
export interface EditTransport {
  apply(request: {
    edits: EditInput[];
    requestId: string;
    clientId: string;
    baseRevision: number | null;
  }): Promise<OutcomeFragment>;
  revert(direction: 'undo' | 'redo', clientId: string): Promise<OutcomeFragment>;
  preview(edits: EditInput[]): Promise<EditForecastFragment>;
}

const RETRY_WAITS_MS = [200, 800];
const TEMPORARY_ID = 'new-';
/** The inputs that name an existing item. */
const REFERENCE = /^id$|(?<!^temp)Id$/;

export function isTemporaryId(id: string): boolean {
  return id.startsWith(TEMPORARY_ID);
}

/** Sends batches one at a time, in the order given. A batch may name what an earlier one creates by its temporary id. */
export class EditQueue {
  // `randomUUID` exists only on pages served over HTTPS or from this machine.
  private readonly clientId = crypto.getRandomValues(new Uint32Array(4)).join('-');
  private readonly realIds = new Map<string, string>();
  private readonly temporaryIds = new Map<string, string>();
  private readonly waiting = signal(0);
  private last: Promise<unknown> = Promise.resolve();
  private current: Promise<unknown> = Promise.resolve();
  private serial = 0;

  readonly isBusy = computed(() => this.waiting() > 0);

  constructor(private readonly transport: EditTransport) {}

  temporaryId(): string {
    return TEMPORARY_ID + ++this.serial;
  }

  /** The real id for a temporary one, once there is one. Any other id is its own. */
  realId(id: string): string {
    return this.realIds.get(id) ?? id;
  }

  temporaryIdOf(realId: string): string | undefined {
    return this.temporaryIds.get(realId);
  }

  /** Rejects with a `RequestError` whose code is the refusal's type. */
  apply({ edits, baseRevision = null }: Batch): Promise<Receipt> {
    const requestId = `${this.clientId}-${++this.serial}`;
    return this.inTurn(async () => {
      const resolved = this.withRealIds(Array.isArray(edits) ? edits : await edits());
      return retried(() => this.transport.apply({ edits: resolved, requestId, clientId: this.clientId, baseRevision }));
    });
  }

  revert(direction: 'undo' | 'redo'): Promise<Receipt> {
    return this.inTurn(() => this.transport.revert(direction, this.clientId));
  }

  async preview(edits: EditInput[]): Promise<EditForecastFragment> {
    await this.drained();
    return this.transport.preview(this.withRealIds(edits));
  }

  /** Resolves once all that has been queued so far is answered. */
  drained(): Promise<unknown> {
    return this.last;
  }

  /** Resolves once the batch that the server may already have is answered. */
  answered(): Promise<unknown> {
    return this.current;
  }

  private inTurn(send: () => Promise<OutcomeFragment>): Promise<Receipt> {
    this.waiting.update((count) => count + 1);
    const turn = this.last.then(async () => {
      this.current = settled;
      try {
        return this.receiptOf(await send());
      } finally {
        this.waiting.update((count) => count - 1);
      }
    });
    const settled: Promise<unknown> = turn.catch(() => undefined);
    this.last = settled;
    return turn;
  }

  private receiptOf(outcome: OutcomeFragment): Receipt {
    if (!('created' in outcome)) {
      const { position = null, length = null } = 'position' in outcome ? outcome : {};
      const mistake = position === null ? null : { position, length: length ?? 1 };
      throw new RequestError('message' in outcome ? outcome.message : '', outcome.__typename, mistake);
    }
    for (const { tempId, id } of outcome.created) {
      if (!tempId || !isTemporaryId(tempId)) continue;
      this.realIds.set(tempId, id);
      this.temporaryIds.set(id, tempId);
    }
    return { revision: outcome.revision, createdIds: outcome.created.map(({ id }) => id) };
  }

  private withRealIds(edits: EditInput[]): EditInput[] {
    const replacer = (key: string, value: unknown): unknown =>
      typeof value === 'string' && REFERENCE.test(key) ? this.realId(value) : value;
    return JSON.parse(JSON.stringify(edits, replacer));
  }
}

/** Safe because of the request id: a batch whose answer was lost is not applied twice. */
async function retried<Answer>(send: () => Promise<Answer>): Promise<Answer> {
  for (const wait of RETRY_WAITS_MS) {
    try {
      return await send();
    } catch (error) {
      if (!['UNREACHABLE', 'UNAVAILABLE'].includes(RequestError.from(error).code)) throw error;
      await new Promise((retry) => setTimeout(retry, wait));
    }
  }
  return send();
}
