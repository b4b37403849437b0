import { computed, DestroyRef, inject, Injectable, signal } from '@angular/core';
import { ActivatedRoute } from '@angular/router';
import { type EditInput, ProjectApi, RequestError } from '@longpole/client';
import { remote } from '../../ui/remote';

const POLL_INTERVAL_MS = 3000;
const MOST_CONFLICTS = 200;

/** The project of this page: its summary, its edits, and word of anyone else's. */
@Injectable()
export class OpenProject {
  readonly api = new ProjectApi(inject(ActivatedRoute).snapshot.params['id']);

  private readonly changeCount = signal(0);
  private readonly pollError = signal<RequestError | null>(null);
  private revision: number | null = null;
  private polling = false;

  /** Goes up whenever what was loaded may be out of date. Read it to be loaded again. */
  readonly changes = this.changeCount.asReadonly();
  readonly summary = remote(this.changes, async (_, signal) => {
    const summary = await this.api.summary(signal);
    this.sawRevision(summary.revision);
    return summary;
  });
  /** Waits for the summary, so that it never delays the first rows. */
  readonly conflicts = remote(this.summary.value, (_, signal) => this.api.conflicts(MOST_CONFLICTS, signal));
  readonly fields = computed(() => this.summary.value()?.fields ?? []);
  readonly error = computed(() => this.pollError() ?? this.summary.error());

  constructor() {
    const poll = (): void => void (document.hidden || this.poll());
    const timer = setInterval(poll, POLL_INTERVAL_MS);
    addEventListener('focus', poll);
    inject(DestroyRef).onDestroy(() => {
      clearInterval(timer);
      removeEventListener('focus', poll);
    });
  }

  labelOf(field: string): string {
    return this.fields().find(({ name }) => name === field)?.label ?? field;
  }

  /** Resolves to the ids of what the edits created. */
  async apply(...edits: EditInput[]): Promise<string[]> {
    const created = await this.api.apply(edits);
    this.revision = null;
    this.reload();
    return created;
  }

  /** Two answers of different revisions cannot both be current. */
  sawRevision(revision: number): void {
    if (this.revision !== null && revision !== this.revision) this.reload();
    this.revision = Math.max(revision, this.revision ?? 0);
  }

  /** The next poll that gets through loads everything again. */
  lostConnection(error: RequestError): void {
    this.pollError.set(error);
  }

  reload(): void {
    this.pollError.set(null);
    this.changeCount.update((count) => count + 1);
  }

  private async poll(): Promise<void> {
    if (this.polling) return;
    this.polling = true;
    try {
      this.sawRevision(await this.api.revision());
      if (this.error()) this.reload();
    } catch (error) {
      this.pollError.set(RequestError.from(error));
    } finally {
      this.polling = false;
    }
  }
}
