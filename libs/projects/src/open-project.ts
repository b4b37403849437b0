import { type AppliedBatch, applyEdits, type Edit, Plan, PlanError, revertChanges } from '@longpole/plan';
import type { Schedule } from '@longpole/schedule';
import type { ChangeLog, NewBatch, Receipt, Store } from '@longpole/store';
import { Views } from '@longpole/view';
import { digestOf, scheduleOf } from './digest';
import { type Preview, previewEdits } from './preview';
import { Turns } from './turns';

const REQUEST_ID = /^\P{C}{1,200}$/u;

type Entry = Pick<NewBatch, 'kind' | 'actor' | 'requestId'>;
type Attempt = (log: ChangeLog) => Promise<{ batch: AppliedBatch; reverts?: number }>;

export function missingProject(id: number | string): PlanError {
  return new PlanError('NOT_FOUND', `There is no project ${id}.`);
}

/**
 * A project in memory: a cache of one revision in the database.
 *
 * A batch changes the plan before it commits, so readers take a turn (`reach`) and then read without waiting for
 * anything. That is enough, as a writer's turn begins by waiting for the database.
 */
export class OpenProject {
  readonly schedule: Schedule;
  readonly views: Views;
  private readonly turns = new Turns();

  private constructor(
    private readonly store: Store,
    readonly id: number,
    readonly plan: Plan,
    public revision: number,
  ) {
    this.schedule = scheduleOf(plan);
    this.views = new Views(plan, this.schedule);
  }

  static async load(store: Store, id: number): Promise<OpenProject> {
    const stored = await store.load(id);
    if (!stored) throw missingProject(id);
    return new OpenProject(store, id, new Plan(stored.facts), stored.revision);
  }

  /** Settles once the plan holds this revision or a later one, and nothing uncommitted. */
  reach(revision: number): Promise<void> {
    return this.turns.take(() => this.catchUp(this.store.log(this.id), revision));
  }

  apply(edits: readonly Edit[], actor: string, requestId?: string | null): Promise<Receipt> {
    if (requestId != null && !REQUEST_ID.test(requestId)) {
      return Promise.reject(new PlanError('INVALID', 'A request id must have 1 to 200 printable characters.'));
    }
    return this.commit({ kind: 'EDIT', actor, requestId }, async () => ({ batch: applyEdits(this.plan, this.schedule, edits) }));
  }

  preview(edits: readonly Edit[]): Promise<Preview> {
    return this.turns.take(() => previewEdits(this.plan, this.schedule, edits));
  }

  undo(actor: string): Promise<Receipt> {
    return this.commit({ kind: 'UNDO', actor }, async (log) => this.revert(log, await log.undoable(actor), 'undo'));
  }

  redo(actor: string): Promise<Receipt> {
    return this.commit({ kind: 'REDO', actor }, async (log) => this.revert(log, await log.redoable(actor), 'redo'));
  }

  private async revert(log: ChangeLog, revision: number | null, verb: string): ReturnType<Attempt> {
    if (revision === null) throw new PlanError('NOT_FOUND', `There is nothing to ${verb}.`);
    const changes = await log.changesBetween(revision - 1, revision);
    return { batch: revertChanges(this.plan, this.schedule, changes), reverts: revision };
  }

  private async catchUp(log: ChangeLog, revision: number): Promise<void> {
    if (revision <= this.revision) return;
    for (const change of await log.changesBetween(this.revision, revision)) this.plan.apply(change);
    this.revision = revision;
    this.schedule.refresh();
  }

  /** The one path of every change: lock, catch up, apply, write, commit. */
  private commit(entry: Entry, attempt: Attempt): Promise<Receipt> {
    return this.turns.take(async () => {
      let uncommitted: AppliedBatch | undefined;
      try {
        const receipt = await this.store.withLock(this.id, async (log, latest) => {
          await this.catchUp(log, latest);
          const earlier = entry.requestId && (await log.receiptFor(entry.actor, entry.requestId));
          if (earlier) return earlier;
          const { batch, reverts } = await attempt(log);
          uncommitted = batch;
          const next = { revision: latest + 1, created: batch.created };
          await log.append({ ...entry, ...next, reverts, changes: batch.changes }, this.plan, digestOf(this.schedule));
          return next;
        });
        if (!receipt) throw missingProject(this.id);
        this.revision = Math.max(this.revision, receipt.revision);
        return receipt;
      } catch (error) {
        // If the commit went through and only its answer was lost, the next reader finds it in the log.
        uncommitted?.rollBack();
        throw error;
      }
    });
  }
}
