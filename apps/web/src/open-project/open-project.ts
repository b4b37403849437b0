import { computed, DestroyRef, effect, inject, Injectable, signal, untracked } from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import {
  type Batch,
  EditingApi,
  type EditInput,
  type EditOrigin,
  EditQueue,
  FieldsApi,
  OUTBOX,
  ProjectApi,
  type Receipt,
  type RequestError,
} from '@longpole/client';
import { interval } from 'rxjs';
import { PROBE_INTERVAL_MS, ProjectWatch } from '../session/project-watch';
import { remote } from '../ui/remote';
import { BY_VALUE } from './by-value';
import { isCustomId, isOwnField } from './own-field';

const MOST_CONFLICTS = 200;

/** The project of this page: its summary, its edits, and word of anyone else's. */
@Injectable()
export class OpenProject {
  private readonly watch = inject(ProjectWatch);

  readonly api = new ProjectApi(this.watch.projectId);
  readonly editingApi = new EditingApi(this.api.projectId);
  readonly fieldsApi = new FieldsApi(this.api.projectId);
  readonly queue = new EditQueue(this.api.projectId);

  private readonly changeCount = signal(0);
  private readonly outage = signal<RequestError | null>(null);
  private revision: number | null = null;
  private ownRevision = -1;

  /** Goes up whenever what was loaded may be out of date. Read it to be loaded again. */
  readonly changes = this.changeCount.asReadonly();
  readonly summary = remote(this.changes, async (_, signal) => {
    const summary = await this.api.summary(signal);
    this.sawRevision(summary.revision);
    this.watch.sawRole(summary.role);
    return summary;
  });
  /** These wait for the summary, so that they never delay the first rows. */
  readonly conflicts = remote(this.summary.value, (_, signal) => this.api.conflicts(MOST_CONFLICTS, signal));
  readonly undoSteps = remote(this.summary.value, (_, signal) => this.editingApi.undoSteps(signal));
  readonly canEdit = computed(() => this.watch.role() !== 'VIEWER');
  readonly fields = computed(() => this.summary.value()?.fields ?? [], BY_VALUE);
  readonly customFields = computed(() => this.fields().filter(isOwnField));
  readonly error = computed(() => this.outage() ?? this.summary.error());

  constructor() {
    const outbox = inject(OUTBOX);
    effect(() => {
      const name = this.summary.value()?.name;
      if (name !== undefined) outbox.project.set({ id: this.api.projectId, name });
    });
    // The editors that close with the page hand over their text first.
    inject(DestroyRef).onDestroy(() => queueMicrotask(() => outbox.project.set(undefined)));
    this.watch.heard.pipe(takeUntilDestroyed()).subscribe((revision) => {
      this.sawRevision(revision);
      if (this.error()) this.reload();
    });
    this.watch.failed.pipe(takeUntilDestroyed()).subscribe((error) => this.lostConnection(error));
    this.queue.settled.pipe(takeUntilDestroyed()).subscribe((revision) => this.editSettled(revision));
    interval(PROBE_INTERVAL_MS)
      .pipe(takeUntilDestroyed())
      .subscribe(() => void (this.error() && this.watch.probe()));
    effect(() => {
      if (this.summary.error()?.code === 'NO_PROJECT') untracked(() => void this.watch.probe());
    });
  }

  labelOf(field: string): string {
    return this.fields().find(({ id, columnId }) => id === field || columnId === field)?.label ?? field;
  }

  /**
   * Whether it is the id of a custom field that the project does not have. Until the summary is here, none
   * is.
   */
  hasLost(field: string): boolean {
    return (
      isCustomId(field) && this.fields().length > 0 && !this.customFields().some(({ id }) => id === field)
    );
  }

  /** The revision of the summary on the screen. A form notes it when it opens. */
  shownRevision(): number | undefined {
    return this.summary.value()?.revision;
  }

  /** One edit, based on what is shown now. Resolves to the ids of what it created. */
  async apply(edit: EditInput, origin?: EditOrigin): Promise<string[]> {
    return (await this.submit({ edits: [edit], baseRevision: this.shownRevision(), origin })).createdIds;
  }

  /** One batch, and so one step of undo. */
  submit(batch: Batch): Promise<Receipt> {
    return this.queue.apply(batch);
  }

  undo(): Promise<Receipt> {
    return this.queue.revert('undo');
  }

  redo(): Promise<Receipt> {
    return this.queue.revert('redo');
  }

  /** Whether this page made the latest change that it has heard of. */
  madeLatestChange(): boolean {
    return this.revision === this.ownRevision;
  }

  /**
   * Two answers of different revisions cannot both be current. While edits are queued, the last one's answer
   * reloads.
   */
  sawRevision(revision: number): void {
    if (this.revision !== null && revision !== this.revision && !this.queue.isBusy()) this.reload();
    this.revision = Math.max(revision, this.revision ?? 0);
  }

  /** The next request that gets through loads everything again. */
  lostConnection(error: RequestError): void {
    this.outage.set(error);
  }

  reload(): void {
    this.outage.set(null);
    this.changeCount.update((count) => count + 1);
  }

  private editSettled(revision: number | null): void {
    if (revision !== null) {
      this.ownRevision = revision;
      this.revision = Math.max(revision, this.revision ?? 0);
    }
    if (!this.queue.isBusy()) this.reload();
  }
}
