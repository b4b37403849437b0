import {
  type AppliedBatch,
  applyEdits,
  type Change,
  type Edit,
  Plan,
  PlanError,
  revertChanges,
  summarise,
} from '@longpole/plan';
import type { Schedule } from '@longpole/schedule';
import {
  type ChangeLog,
  type LogEntry,
  type NewBatch,
  type Receipt,
  storable,
  type Store,
  TrimmedError,
} from '@longpole/store';
import { Selection, type SelectionSpec, Views } from '@longpole/view';
import {
  type BatchOptions,
  checkOptions,
  checkRowsHold,
  meantimeOf,
  namingWhoChanged,
  type RequestedEdit,
  type SentEdit,
} from './batch-request';
import { digestOf, scheduleOf } from './digest';
import { type Preview, previewEdits } from './preview';
import { Slots } from './slots';
import { readTypedEdits } from './typed-edits';

type Entry = Pick<NewBatch, 'kind' | 'actor' | 'requestId' | 'clientId' | 'sessionId'>;
type Attempt = (log: ChangeLog) => Promise<{ batch: AppliedBatch; reverted?: LogEntry }>;

const FAR_BEHIND =
  'The project has changed too much since the revision that this edit is based on. Reload it.';

export function missingProject(): PlanError {
  return new PlanError('NOT_FOUND', 'There is no project here. It may have been deleted.');
}

function entryOf(kind: Entry['kind'], actor: string, options: BatchOptions): Entry {
  checkOptions(options);
  const { requestId, clientId, sessionId } = options;
  return { kind, actor, requestId, clientId, sessionId };
}

/**
 * A project in memory: a cache of one revision in the database.
 *
 * A batch changes the plan before it commits, so readers take a turn (`reach`) and then read without waiting
 * for anything. That is enough, as a writer's turn begins by waiting for the database.
 */
export class OpenProject {
  readonly schedule: Schedule;
  readonly views: Views;
  private readonly turns = new Slots(1);

  private constructor(
    private readonly store: Store,
    readonly id: number,
    readonly plan: Plan,
    public revision: number,
    private readonly history: number,
  ) {
    this.schedule = scheduleOf(plan);
    this.views = new Views(plan, this.schedule);
  }

  static async load(store: Store, id: number, history = Infinity): Promise<OpenProject> {
    const stored = await store.load(id);
    if (!stored) throw missingProject();
    return new OpenProject(store, id, new Plan(stored.facts), stored.revision, history);
  }

  /** Settles once the plan holds this revision or a later one, and nothing uncommitted. */
  reach(revision: number): Promise<void> {
    return this.turns.take(() => this.catchUp(this.store.log(this.id), revision));
  }

  async apply(sent: readonly SentEdit[], actor: string, options: BatchOptions = {}): Promise<Receipt> {
    return this.commit(entryOf('EDIT', actor, options), async (log) => {
      const meantime = await meantimeOf(log, this.revision, sent, options);
      const { edits, notes } = await readTypedEdits(this, sent, meantime);
      const batch = this.applyToPlan(this.resolve(edits, meantime.unseen), meantime.unseen);
      batch.warnings.unshift(...notes);
      return { batch };
    }).catch(async (error) => {
      throw await namingWhoChanged(error, this.store.log(this.id), actor, options);
    });
  }

  preview(sent: readonly SentEdit[]): Promise<Preview> {
    return this.turns.take(async () => {
      const { edits } = await readTypedEdits(this, sent);
      return previewEdits(this.plan, this.schedule, this.resolve(edits, []), (all) =>
        this.applyToPlan(all, []),
      );
    });
  }

  async undo(actor: string, options: BatchOptions = {}): Promise<Receipt> {
    return this.commit(entryOf('UNDO', actor, options), async (log) =>
      this.revert(log, await log.undoable(actor, options.sessionId), 'undo'),
    );
  }

  async redo(actor: string, options: BatchOptions = {}): Promise<Receipt> {
    return this.commit(entryOf('REDO', actor, options), async (log) =>
      this.revert(log, await log.redoable(actor, options.sessionId), 'redo'),
    );
  }

  select(selection: SelectionSpec): Selection {
    return new Selection(this.plan, this.views, selection);
  }

  private applyToPlan(edits: readonly Edit[], unseen: readonly Change[]): AppliedBatch {
    return this.keepingFormulas(() => applyEdits(this.plan, this.schedule, edits, unseen));
  }

  /** The plan cannot check formulas itself, as they read fields that only a view knows. */
  private keepingFormulas(change: () => AppliedBatch): AppliedBatch {
    const faulty = this.views.fields.faulty();
    const batch = change();
    try {
      this.views.fields.check(batch.changes, faulty);
      return batch;
    } catch (error) {
      batch.rollBack();
      throw error;
    }
  }

  /** Selections mean the tasks as they are before the batch. */
  private resolve(edits: readonly RequestedEdit[], unseen: readonly Change[]): Edit[] {
    return edits.flatMap((edit, at) => {
      if (!('selection' in edit)) {
        this.views.fields.refuseBuiltInName(edit);
        return [...this.views.fields.editsBefore(edit, () => edits.slice(0, at) as Edit[]), edit];
      }
      checkRowsHold(edit.selection, unseen);
      return { ...edit, tasks: this.select(edit.selection).tasks };
    });
  }

  private async revert(log: ChangeLog, entry: LogEntry | null, verb: string): ReturnType<Attempt> {
    if (!entry) throw new PlanError('NOT_FOUND', `There is nothing to ${verb}.`);
    const changes = await log.changesBetween(entry.revision - 1, entry.revision);
    return {
      batch: this.keepingFormulas(() => revertChanges(this.plan, this.schedule, changes)),
      reverted: entry,
    };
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
          const { batch, reverted } = await attempt(log);
          uncommitted = batch;
          const next = {
            revision: latest + 1,
            created: batch.created,
            warnings: batch.warnings.map(storable),
          };
          const { changes } = batch;
          const summary = reverted?.summary ?? storable(summarise(this.plan, changes));
          await log.append(
            { ...entry, ...next, summary, reverts: reverted?.revision, changes },
            this.plan,
            digestOf(this.schedule),
          );
          if (next.revision > this.history) await log.trim(next.revision - this.history);
          return next;
        });
        if (!receipt) throw missingProject();
        this.revision = Math.max(this.revision, receipt.revision);
        return receipt;
      } catch (error) {
        // If the commit went through and only its answer was lost, the next reader finds it in the log.
        uncommitted?.rollBack();
        throw error instanceof TrimmedError ? new PlanError('CONFLICT', FAR_BEHIND) : error;
      }
    });
  }
}
