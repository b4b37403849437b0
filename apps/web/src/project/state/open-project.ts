import { computed, DestroyRef, inject, Injectable, signal } from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import { ActivatedRoute } from '@angular/router';
import {
  type Batch,
  EditingApi,
  type EditInput,
  type EditOrigin,
  EditQueue,
  FieldsApi,
  ProjectApi,
  type Receipt,
  RequestError,
  watchRevisions,
} from '@longpole/client';
import { remote } from '../../ui/remote';
import { isCustomId, isOwnField } from '../fields/own-field';
import { BY_VALUE } from './by-value';

const PROBE_INTERVAL_MS = 2000;
const PROBE_PATIENCE_MS = 30_000;
const MOST_CONFLICTS = 200;

/** The project of this page: its summary, its edits, and word of anyone else's. */
@Injectable()
export class OpenProject {
  readonly api = new ProjectApi(inject(ActivatedRoute).snapshot.params['id']);
  readonly editingApi = new EditingApi(this.api.projectId);
  readonly fieldsApi = new FieldsApi(this.api.projectId);
  readonly queue = new EditQueue(this.api.projectId);

  private readonly changeCount = signal(0);
  private readonly outage = signal<RequestError | null>(null);
  private revision: number | null = null;
  private ownRevision = -1;
  private isHearing = false;
  private isProbing = false;

  /** Goes up whenever what was loaded may be out of date. Read it to be loaded again. */
  readonly changes = this.changeCount.asReadonly();
  readonly summary = remote(this.changes, async (_, signal) => {
    const summary = await this.api.summary(signal);
    this.sawRevision(summary.revision);
    return summary;
  });
  /** These wait for the summary, so that they never delay the first rows. */
  readonly conflicts = remote(this.summary.value, (_, signal) => this.api.conflicts(MOST_CONFLICTS, signal));
  readonly undoSteps = remote(this.summary.value, (_, signal) => this.editingApi.undoSteps(signal));
  readonly canEdit = computed(() => this.summary.value()?.role !== 'VIEWER');
  readonly fields = computed(() => this.summary.value()?.fields ?? [], BY_VALUE);
  readonly customFields = computed(() => this.fields().filter(isOwnField));
  readonly error = computed(() => this.outage() ?? this.summary.error());

  constructor() {
    const stopWatching = watchRevisions(this.api.projectId, {
      heard: (revision) => {
        this.isHearing = revision !== null;
        if (revision === null || this.error()) this.reload();
        else this.sawRevision(revision);
      },
      interrupted: () => (this.isHearing = false),
    });
    // Asking takes over while the subscription is down, which it always is behind a proxy that blocks WebSockets.
    const timer = setInterval(() => void ((!this.isHearing || this.error()) && this.probe()), PROBE_INTERVAL_MS);
    const listening = new AbortController();
    for (const change of ['offline', 'online']) addEventListener(change, () => void this.probe(), listening);
    this.queue.settled.pipe(takeUntilDestroyed()).subscribe((revision) => this.editSettled(revision));
    inject(DestroyRef).onDestroy(() => {
      stopWatching();
      clearInterval(timer);
      listening.abort();
    });
  }

  labelOf(field: string): string {
    return this.fields().find(({ id }) => id === field)?.label ?? field;
  }

  /** Whether it is the id of a custom field that the project does not have. Until the summary is here, none is. */
  hasLost(field: string): boolean {
    return isCustomId(field) && this.fields().length > 0 && !this.customFields().some(({ id }) => id === field);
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

  /** Two answers of different revisions cannot both be current. While edits are queued, the last one's answer reloads. */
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

  private async probe(): Promise<void> {
    if (this.isProbing || document.hidden) return;
    this.isProbing = true;
    try {
      this.sawRevision(await this.api.revision(AbortSignal.timeout(PROBE_PATIENCE_MS)));
      if (this.error()) this.reload();
    } catch (error) {
      this.outage.set(RequestError.from(error));
    } finally {
      this.isProbing = false;
    }
  }
}
