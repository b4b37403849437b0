import { computed, InjectionToken, signal, untracked } from '@angular/core';
import { Subject } from 'rxjs';
import { RequestError } from '../connection/request-error';
import type { EditStorage } from './edit-storage';
import { appliedIn, mutationSender, type MutationSender } from './mutations';
import { TemporaryIds } from './temporary-ids';
import {
  type EditOrigin,
  type EditPlace,
  isSamePlace,
  type Mutation,
  randomId,
  type TrackedEdit,
} from './tracked-edit';

/** Makes one request. A page that is closed cannot hand it on, as it can a `Mutation`. */
export type Attempt<Answer = unknown> = (requestId: string, signal: AbortSignal) => Promise<Answer>;

export interface Sending extends Partial<Pick<TrackedEdit, 'lane' | 'needsEarlierEdits'>> {
  /** How long the first request may go unanswered before it is sent again. */
  patienceMs?: number;
}

const SERVER_LANE = 'server';
const USUAL_PATIENCE_MS = 12_000;
/** Patience doubles with each failure up to this many times, since a large batch is slow too. */
const MOST_DOUBLINGS = 3;
const RETRY_WAITS_MS = [200, 800, 2000, 3000];
/** A fault in the server may come back every time, and must not hold up the edits behind it. */
const MOST_FAULTS = 2;
const AT_ONCE_MS = 3000;
const PAGE_CLOSED = 'The page was closed first.';

export const OUTBOX = new InjectionToken<Outbox>('Outbox', { factory: () => new Outbox(mutationSender()) });

/**
 * Holds every edit from the moment that it leaves its editor until it is saved, or its author lets it go.
 * It sends each one until the server answers, always under the same request id.
 */
export class Outbox {
  private readonly list = signal<readonly TrackedEdit[]>([]);
  private readonly senders = new Map<string, { attempt?: Attempt; patienceMs?: number }>();
  private readonly lastTurns = new Map<string, Promise<unknown>>();
  private readonly latestAttempts = new Map<string, Promise<unknown>>();
  private readonly pauses = new Map<string, () => void>();
  private readonly settlements = new Subject<{ edit: TrackedEdit; answer?: unknown }>();
  private storage?: EditStorage;
  private isClosed = false;

  /** The edits that are not saved, oldest first. */
  readonly edits = this.list.asReadonly();
  readonly isSending = computed(() => this.list().some(({ isQueued }) => isQueued));
  /** Tells of each edit once it is no longer being sent. */
  readonly settled = this.settlements.asObservable();
  readonly ids = new TemporaryIds();
  /** The project that is open. Each new edit is marked with it. */
  readonly project = signal<TrackedEdit['project']>(undefined);
  /** They go with every request, and say whose edits these are. */
  headers: Record<string, string> = {};

  constructor(private readonly sender: MutationSender) {}

  /** Makes one request, for an `Attempt`. */
  sendMutation(mutation: Mutation, requestId: string, signal: AbortSignal): Promise<unknown> {
    return this.sender(mutation, requestId, signal, this.headers);
  }

  /** Rejects with a `RequestError` if it is refused. While the server cannot be reached, it waits. */
  send<Answer>(
    origin: EditOrigin,
    request: Mutation | Attempt<Answer>,
    sending: Sending = {},
  ): Promise<Answer> {
    const { lane = SERVER_LANE, needsEarlierEdits, patienceMs } = sending;
    const { id = randomId(), mayHaveArrived = false } = this.unsettledTwinOf(origin) ?? {};
    const isStorable = typeof request !== 'function';
    const mutation = isStorable ? request : undefined;
    this.senders.set(id, { attempt: isStorable ? undefined : request, patienceMs });
    this.add({
      ...origin,
      id,
      lane,
      needsEarlierEdits,
      mutation,
      state: 'waiting',
      reason: '',
      isQueued: true,
      mayHaveArrived,
    });
    return this.enqueue(id, lane) as Promise<Answer>;
  }

  /**
   * For an edit whose request is worked out when its turn comes. From now on, a later page can send it too.
   */
  settleOn(id: string, mutation: Mutation): void {
    this.update(id, { mutation });
  }

  /** Holds text that could not be sent, as a refused edit. */
  keep(origin: EditOrigin, { message: reason, code }: RequestError): void {
    const refused = { state: 'refused', reason, code, isQueued: false, mayHaveArrived: false } as const;
    this.add({ ...origin, ...refused, id: randomId(), lane: SERVER_LANE });
  }

  /** The latest unsaved edit that was made there. */
  at(place: EditPlace): TrackedEdit | undefined {
    const resolved = place.map((part) => this.ids.realId(part));
    return this.list().findLast((edit) => isSamePlace(edit.place, resolved));
  }

  canRetry({ id, mutation, isQueued }: TrackedEdit): boolean {
    return !isQueued && Boolean(mutation ?? this.senders.get(id)?.attempt);
  }

  /**
   * To overwrite is to send it with no base revision or version, so that a colleague's change no longer stops
   * it.
   */
  retry(id: string, overwrites = false): void {
    const edit = this.find(id);
    if (!edit || !this.canRetry(edit)) return;
    const { mutation } = edit;
    const insisting = mutation && {
      ...mutation,
      variables: { ...mutation.variables, baseRevision: null, baseVersion: null },
    };
    this.add({
      ...edit,
      mutation: overwrites ? insisting : mutation,
      state: 'waiting',
      reason: '',
      code: undefined,
      isQueued: true,
    });
    this.enqueue(id, edit.lane).catch(() => undefined);
  }

  discard(id: string): void {
    const edit = this.find(id);
    if (!edit) return;
    if (edit.isQueued) this.refuseUndoAfter(edit);
    this.senders.delete(id);
    this.change((edits) => edits.filter((other) => other.id !== id));
    if (!edit.isQueued) return;
    this.wake(edit.lane);
    this.settlements.next({ edit });
  }

  /** Resolves once all that has been queued in a lane so far is settled. */
  drained(lane: string): Promise<unknown> {
    return this.lastTurns.get(lane) ?? Promise.resolve();
  }

  /**
   * Asks at once about the edit that the server may already have, and resolves when that request has ended.
   */
  async answered(lane: string): Promise<unknown> {
    if (this.wake(lane)) await new Promise((next) => setTimeout(next));
    return this.latestAttempts.get(lane);
  }

  /** Cuts short every pause between attempts. */
  hurry(): void {
    for (const lane of [...this.pauses.keys()]) this.wake(lane);
  }

  /** From now on the edits are stored, and those that earlier pages left are sent or shown. */
  useStorage(storage: EditStorage): void {
    this.storage = storage;
    const adopted = storage.adopt().map(afterClosing);
    this.change((edits) => [...adopted.filter(({ id }) => !this.find(id)), ...edits]);
    for (const { id, lane, isQueued } of adopted) if (isQueued) this.enqueue(id, lane).catch(() => undefined);
  }

  /** Once the page is closed, the next one may take over its edits. False if they could not be stored. */
  store(isClosed = this.isClosed): boolean {
    this.isClosed = isClosed;
    return this.storage?.write(this.list(), isClosed) ?? this.list().length === 0;
  }

  private enqueue(id: string, lane: string): Promise<unknown> {
    const turn = this.drained(lane).then(() => this.deliver(id));
    this.lastTurns.set(
      lane,
      turn.catch(() => undefined),
    );
    return turn;
  }

  private async deliver(id: string): Promise<unknown> {
    let faults = 0;
    for (let failures = 0; ; failures++) {
      const edit = this.find(id);
      if (!edit?.isQueued) throw new RequestError(edit?.reason ?? 'The change was withdrawn.', 'WITHDRAWN');
      const wasOnline = navigator.onLine;
      const attempt = this.attempt(edit, failures);
      this.latestAttempts.set(
        edit.lane,
        attempt.catch(() => undefined),
      );
      try {
        return this.saved(edit, await attempt);
      } catch (cause) {
        const error = RequestError.from(cause);
        // A request that the browser made with no network has not left it.
        const mayHaveArrived = edit.mayHaveArrived || (error.isInconclusive && wasOnline);
        if (!error.isInconclusive || (!error.isOutage && ++faults > MOST_FAULTS))
          throw this.stopped(id, error, mayHaveArrived);
        this.update(id, {
          state: mayHaveArrived ? 'unknown' : 'waiting',
          reason: error.message,
          mayHaveArrived,
        });
        await this.pause(edit.lane, failures);
      }
    }
  }

  private async attempt({ id, mutation }: TrackedEdit, failures: number): Promise<unknown> {
    const { attempt, patienceMs = USUAL_PATIENCE_MS } = this.senders.get(id) ?? {};
    const request = new AbortController();
    const silence = RequestError.unanswered();
    const patience = patienceMs * 2 ** Math.min(failures, MOST_DOUBLINGS);
    const timers = [
      setTimeout(() => this.update(id, { state: 'unknown', reason: silence.message }), patienceMs / 4),
    ];
    const givenUp = new Promise((_, reject) => timers.push(setTimeout(() => reject(silence), patience)));
    if (navigator.onLine) this.update(id, { mayHaveArrived: true });
    try {
      const answer = mutation
        ? this.sendMutation(mutation, id, request.signal)
        : attempt?.(id, request.signal);
      return await Promise.race([answer, givenUp]);
    } finally {
      timers.forEach(clearTimeout);
      request.abort();
    }
  }

  private saved(edit: TrackedEdit, answer: unknown): unknown {
    const { created = [], warnings = [] } = appliedIn(answer) ?? {};
    this.ids.learn(created);
    this.senders.delete(edit.id);
    const others = this.list().filter(({ id }) => id !== edit.id);
    this.change(() => (created.length > 0 ? others.map((other) => this.ids.resolveEdit(other)) : others));
    this.settlements.next({
      edit: { ...edit, state: 'saved', reason: warnings.join('\n'), isQueued: false },
      answer,
    });
    return answer;
  }

  private stopped(id: string, error: RequestError, mayHaveArrived: boolean): RequestError {
    const edit = this.find(id);
    if (!edit) return error;
    // A server that turns the caller away has not said what became of an earlier request.
    const isUnknown = mayHaveArrived && (error.isInconclusive || error.isAboutAccess);
    this.refuseUndoAfter(edit);
    const state = isUnknown ? 'unknown' : 'refused';
    this.update(id, {
      state,
      reason: error.message,
      code: error.code,
      isQueued: false,
      mayHaveArrived: isUnknown,
    });
    const stopped = this.find(id) ?? edit;
    // A command that is refused at once has no text to lose, and its caller is still there to say why.
    const isCommand = !edit.typed?.length && !edit.place;
    const isAtOnce = edit.reason === '' && Date.now() - edit.madeAt < AT_ONCE_MS;
    if (isCommand && isAtOnce && !isUnknown) this.discard(id);
    this.settlements.next({ edit: stopped });
    return error;
  }

  private refuseUndoAfter(failed: TrackedEdit): void {
    if (failed.needsEarlierEdits) return;
    const reason = 'An earlier change was not saved, so this would have taken back a different one.';
    for (const { id, lane, isQueued, needsEarlierEdits } of this.list().slice(
      this.list().indexOf(failed) + 1,
    )) {
      if (lane !== failed.lane || !isQueued || !needsEarlierEdits) continue;
      this.update(id, { state: 'refused', reason, isQueued: false, mutation: undefined });
    }
  }

  /** The same text, sent again from the same place, is the same request, and must not be applied twice. */
  private unsettledTwinOf({ place, typed }: EditOrigin): TrackedEdit | undefined {
    const earlier = place && this.at(place);
    const isUnsettled = earlier?.state === 'unknown' && !earlier.isQueued;
    return isUnsettled && JSON.stringify(earlier.typed) === JSON.stringify(typed) ? earlier : undefined;
  }

  private pause(lane: string, failures: number): Promise<void> {
    return new Promise((resume) => {
      const timer = setTimeout(
        () => this.wake(lane),
        RETRY_WAITS_MS[Math.min(failures, RETRY_WAITS_MS.length - 1)],
      );
      this.pauses.set(lane, () => resume(clearTimeout(timer)));
    });
  }

  /** False if the lane was not pausing. */
  private wake(lane: string): boolean {
    this.pauses.get(lane)?.();
    return this.pauses.delete(lane);
  }

  private find(id: string): TrackedEdit | undefined {
    return this.list().find((edit) => edit.id === id);
  }

  private add(given: Omit<TrackedEdit, 'madeAt'>): void {
    const edit = this.ids.resolveEdit({ project: untracked(this.project), madeAt: Date.now(), ...given });
    const isReplaced = (other: TrackedEdit): boolean =>
      other.id === edit.id || (other.state === 'refused' && isSamePlace(other.place, edit.place));
    this.change((edits) => [...edits.filter((other) => !isReplaced(other)), edit]);
  }

  private update(id: string, changes: Partial<TrackedEdit>): void {
    this.change((edits) => edits.map((edit) => (edit.id === id ? { ...edit, ...changes } : edit)));
  }

  private change(update: (edits: readonly TrackedEdit[]) => readonly TrackedEdit[]): void {
    this.list.update(update);
    this.store();
  }
}

/** What an edit of a closed page comes to. One that only needed its author to sign in is sent again. */
function afterClosing(edit: TrackedEdit): TrackedEdit {
  if (!edit.isQueued && edit.code !== 'UNAUTHENTICATED') return edit;
  const isQueued = edit.mutation !== undefined;
  const state = edit.mayHaveArrived ? 'unknown' : isQueued ? 'waiting' : 'refused';
  return { ...edit, state, isQueued, code: undefined, reason: PAGE_CLOSED };
}
