import { Caller } from '@longpole/accounts';
import type { Paste } from '@longpole/formats';
import { type Change, type Edit, PlanError } from '@longpole/plan';
import type { ChangeLog } from '@longpole/store';
import type { SelectionSpec } from '@longpole/view';

type WithSelection<Each> = Each extends { tasks: unknown }
  ? Omit<Each, 'tasks'> & { selection: SelectionSpec }
  : never;

/** An edit as a caller sends it: one of many tasks may name them by a selection. */
export type RequestedEdit = Edit | WithSelection<Edit>;

/** A paste comes to many edits. */
export type SentEdit = RequestedEdit | ({ kind: 'pasteTasks' } & Paste);

/** `applyEdits` in the GraphQL schema describes each. */
export interface BatchOptions {
  requestId?: string | null;
  clientId?: string | null;
  sessionId?: string | null;
  baseRevision?: number | null;
}

const CALLERS_ID = /^\P{C}{1,200}$/u;

export function checkOptions({ requestId, clientId, sessionId }: BatchOptions): void {
  if ([requestId, clientId, sessionId].some((id) => id != null && !CALLERS_ID.test(id))) {
    throw new PlanError(
      'INVALID',
      'A request, client or session id must have 1 to 200 printable characters.',
    );
  }
}

/** What has happened since a batch was typed. */
export interface Meantime {
  /** What others have changed since its base revision. */
  unseen: readonly Change[];
  /** All changes since a revision, its author's too. */
  changesSince(revision: number): Promise<Change[]>;
}

/** What others have changed since the revision that a batch was based on. */
async function unseenChanges(
  log: ChangeLog,
  latest: number,
  { baseRevision, clientId }: BatchOptions,
): Promise<Change[]> {
  if (baseRevision == null || baseRevision === latest) return [];
  if (baseRevision > latest || baseRevision < 0) {
    throw new PlanError(
      'CONFLICT',
      `This edit is based on revision ${baseRevision}, but the project is at ${latest}. Reload it.`,
    );
  }
  return log.changesBetween(baseRevision, latest, clientId);
}

export async function meantimeOf(
  log: ChangeLog,
  latest: number,
  edits: readonly SentEdit[],
  options: BatchOptions,
): Promise<Meantime> {
  // A levelling was worked out for one revision, so even its author's own later edits outdate it.
  const isLevelling = edits.some(({ kind }) => kind === 'applyLevelling');
  return {
    unseen: await unseenChanges(log, latest, isLevelling ? { ...options, clientId: null } : options),
    changesSince: (baseRevision) => unseenChanges(log, latest, { baseRevision }),
  };
}

/** Adds to a conflict who the "someone" in it is, if only one person has edited since its batch was typed. */
export async function namingWhoChanged(
  error: unknown,
  log: ChangeLog,
  actor: string,
  options: BatchOptions,
): Promise<unknown> {
  const { baseRevision, clientId } = options;
  if (!(error instanceof PlanError) || !error.message.startsWith('Someone') || baseRevision == null)
    return error;
  const [other, ...more] = await log.actorsSince(baseRevision, clientId);
  // Without accounts, everyone has the same name.
  if (other === undefined || more.length > 0 || other === Caller.LOCAL_NAME) return error;
  const who = other === actor ? 'you, in another tab or program' : other;
  return new PlanError(error.kind, `${error.message} That was ${who}.`);
}

/**
 * Row numbers mean other tasks once rows have come, gone or moved, and in a sorted or filtered view any
 * change can do that.
 */
export function checkRowsHold({ rows, view }: SelectionSpec, unseen: readonly Change[]): void {
  if (!rows || unseen.length === 0) return;
  const isReshaped = Boolean(view?.search || view?.filter || view?.sort?.length || view?.groupBy?.length);
  const moves = ({ table, after }: Change): boolean =>
    table === 'tasks' && (!after || 'position' in after || 'parentId' in after);
  if (isReshaped || unseen.some(moves)) {
    throw new PlanError(
      'CONFLICT',
      'Someone has changed the project in the meantime, so those rows may hold other tasks now.',
    );
  }
}
