import { computed, inject } from '@angular/core';
import { filter, map } from 'rxjs';
import { RequestError } from '../connection/request-error';
import { dataOf } from '../connection/requests';
import * as gql from '../generated/operations';
import { type Applied, appliedIn, mutationOf } from '../saving/mutations';
import { type Attempt, OUTBOX } from '../saving/outbox';
import { type EditOrigin, type Mutation, randomId } from '../saving/tracked-edit';
import { browserSessionId } from './browser-session';

export interface Batch {
  /**
   * A function is called when the batch's turn comes, so that what it asks the server follows the earlier
   * batches.
   */
  edits: gql.EditInput[] | (() => Promise<gql.EditInput[]>);
  /** The revision that the user saw. The batch is refused if someone has changed the same field since. */
  baseRevision?: number | null;
  /** A batch that holds typed text must say where it came from. A command is named after its first edit. */
  origin?: EditOrigin;
}

export interface Receipt {
  revision: number;
  createdIds: string[];
}

/** What this page has sent itself never makes its next edit stale. */
const CLIENT_ID = randomId();

/**
 * One project's lane of the outbox. A batch may name what an earlier one creates by its temporary id.
 * Construct it where `inject` works.
 */
export class EditQueue {
  private readonly outbox = inject(OUTBOX);
  private readonly previewing = inject(gql.PreviewEditsGQL);
  private readonly lane: string;
  private readonly queued = computed(() =>
    this.outbox.edits().filter(({ lane, isQueued }) => lane === this.lane && isQueued),
  );

  readonly isBusy = computed(() => this.queued().length > 0);
  /** An edit has met a lost connection or a silent server. */
  readonly isHeldUp = computed(() => this.queued().some(({ reason }) => reason !== ''));
  /**
   * Gives the revision of each batch that is saved, and null for each that is not, whichever page queued it.
   */
  readonly settled = this.outbox.settled.pipe(
    filter(({ edit }) => edit.lane === this.lane),
    map(({ answer }) => appliedIn(answer)?.revision ?? null),
  );

  constructor(private readonly projectId: string) {
    this.lane = `project ${projectId}`;
  }

  temporaryId(): string {
    return this.outbox.ids.next();
  }

  /** The real id for a temporary one, once there is one. Any other id is its own. */
  realId(id: string): string {
    return this.outbox.ids.realId(id);
  }

  temporaryIdOf(realId: string): string | undefined {
    return this.outbox.ids.temporaryIdOf(realId);
  }

  /** Rejects with a `RequestError` whose code is the refusal's type. */
  apply({ edits, baseRevision = null, origin = { label: labelOf(edits) } }: Batch): Promise<Receipt> {
    const mutationFor = (resolved: gql.EditInput[]): Mutation =>
      mutationOf<gql.ApplyEditsMutationVariables>(gql.ApplyEditsDocument, {
        ...this.caller(),
        edits: this.outbox.ids.resolve(resolved),
        baseRevision: origin.overwrites ? null : baseRevision,
      });
    if (Array.isArray(edits)) return this.send(origin, mutationFor(edits));
    return this.send(origin, async (requestId, signal) => {
      const mutation = mutationFor(await edits());
      signal.throwIfAborted();
      this.outbox.settleOn(requestId, mutation);
      return this.outbox.sendMutation(mutation, requestId, signal);
    });
  }

  revert(direction: 'undo' | 'redo'): Promise<Receipt> {
    const isUndo = direction === 'undo';
    const mutation = mutationOf<gql.UndoMutationVariables>(
      isUndo ? gql.UndoDocument : gql.RedoDocument,
      this.caller(),
    );
    return this.send({ label: isUndo ? 'Undo' : 'Redo' }, mutation, true);
  }

  async preview(edits: gql.EditInput[]): Promise<gql.EditForecastFragment> {
    if (this.isHeldUp()) throw RequestError.unreachable();
    await this.drained();
    const variables = { projectId: this.projectId, edits: this.outbox.ids.resolve(edits) };
    const { result } = await dataOf(this.previewing.mutate({ variables }));
    if ('movedCount' in result) return result;
    throw RequestError.refusing(result);
  }

  /** Resolves once all that has been queued so far is answered. */
  drained(): Promise<unknown> {
    return this.outbox.drained(this.lane);
  }

  /** Resolves once the batch that the server may already have has been asked about. */
  answered(): Promise<unknown> {
    return this.outbox.answered(this.lane);
  }

  private caller(): { projectId: string; clientId: string; sessionId: string } {
    return { projectId: this.projectId, clientId: CLIENT_ID, sessionId: browserSessionId() };
  }

  private async send(
    origin: EditOrigin,
    request: Mutation | Attempt,
    needsEarlierEdits = false,
  ): Promise<Receipt> {
    const answer = await this.outbox.send(origin, request, { lane: this.lane, needsEarlierEdits });
    const { revision, created } = appliedIn(answer) as Applied;
    return { revision, createdIds: created.map(({ id }) => id) };
  }
}

/** `updateDependency` becomes "Change link". */
function labelOf(edits: Batch['edits']): string {
  const [kind = 'updatePlan'] = Array.isArray(edits) ? Object.keys(edits[0] ?? {}) : [];
  const words = kind
    .replace(/[A-Z]/g, ' $&')
    .toLowerCase()
    .replace('update', 'change')
    .replace('dependency', 'link');
  return words[0].toUpperCase() + words.slice(1);
}
