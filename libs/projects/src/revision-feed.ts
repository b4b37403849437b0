import { EventEmitter, on } from 'node:events';
import type { Store } from '@longpole/store';

/** A notification can be lost without a sign, so each follower also looks this often. */
const RECHECK_MS = 15_000;

/** Tells followers of each new revision of a project, whichever server made it. */
export class RevisionFeed {
  private readonly nudges = new EventEmitter().setMaxListeners(0);
  private isListening = false;

  constructor(private readonly store: Store) {}

  /** The present revision, then each later one; a slow follower skips some. It ends with null if the project is deleted. */
  follow(id: number): AsyncIterableIterator<number | null> {
    this.listen();
    const nudges = on(this.nudges, String(id));
    const revisions = this.revisions(id, nudges);
    return {
      next: () => revisions.next(),
      // A generator that is waiting cannot be closed, so what it waits for is closed first.
      return: async () => (await nudges.return?.(), revisions.return()),
      [Symbol.asyncIterator](): AsyncIterableIterator<number | null> {
        return this;
      },
    };
  }

  private async *revisions(id: number, nudges: AsyncIterator<unknown>): AsyncGenerator<number | null, void> {
    let known: number | null = -1;
    try {
      do {
        // While the database is away, the next nudge tries again.
        const summary = await this.store.find(id).catch(() => undefined);
        const revision: number | null = summary === undefined ? known : (summary?.revision ?? null);
        if (revision !== known) yield (known = revision);
      } while (known !== null && !(await nudges.next()).done);
    } finally {
      await nudges.return?.();
    }
  }

  private listen(): void {
    if (this.isListening) return;
    this.isListening = true;
    const nudgeAll = (): void => this.nudges.eventNames().forEach((name) => name !== 'error' && this.nudges.emit(name));
    this.store.onChange((id) => (id === null ? nudgeAll() : this.nudges.emit(String(id))));
    setInterval(nudgeAll, RECHECK_MS).unref();
  }
}
