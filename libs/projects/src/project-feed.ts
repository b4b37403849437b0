import { EventEmitter } from 'node:events';
import { AccountError, type Caller, type Role } from '@longpole/accounts';
import type { Store, Topic } from '@longpole/store';

/**
 * A notification can be lost without a sign, and a session expires without one, so each follower also looks
 * this often.
 */
const RECHECK_MS = 5000;
const ANYTHING = 'anything';

/** `ProjectChange` in the GraphQL schema describes each. */
export interface ProjectChange {
  revision: number | null;
  role: Role | null;
  end: 'DELETED' | 'REMOVED' | 'SIGNED_OUT' | null;
}

export interface Follower {
  caller: Caller;
  /** The caller as they are now. */
  identify(): Promise<Caller>;
}

const ended = (end: ProjectChange['end']): ProjectChange => ({ revision: null, role: null, end });

/** Tells followers of each change to a project or to their access to it, whichever server made it. */
export class ProjectFeed {
  private readonly nudges = new EventEmitter().setMaxListeners(0);
  private isListening = false;

  constructor(private readonly store: Store) {}

  /** The present state, then each later one, up to one that has an `end`. A slow follower skips some. */
  follow(id: number, follower: Follower): AsyncIterableIterator<ProjectChange> {
    this.listen();
    const stop = new AbortController();
    const changes = this.changes(id, follower, stop.signal);
    return {
      next: () => changes.next(),
      // A generator that is waiting cannot be closed, so its wait is ended first.
      return: () => (stop.abort(), changes.return()),
      [Symbol.asyncIterator](): AsyncIterableIterator<ProjectChange> {
        return this;
      },
    };
  }

  private async *changes(
    id: number,
    follower: Follower,
    stopped: AbortSignal,
  ): AsyncGenerator<ProjectChange, void> {
    const topics: (Topic | typeof ANYTHING)[] = [
      `project ${id}`,
      `user ${follower.caller.userId ?? 0}`,
      ANYTHING,
    ];
    let wake = (): void => undefined;
    const nudge = (): void => wake();
    for (const topic of topics) this.nudges.on(topic, nudge);
    stopped.addEventListener('abort', nudge);
    let known: ProjectChange | undefined;
    try {
      while (!stopped.aborted) {
        // The wait begins before the look, so that a change during the look is not missed.
        const nudged = new Promise<void>((resolve) => (wake = resolve));
        // While the database is away, the next nudge tries again.
        const found = await this.look(id, follower).catch(() => known);
        if (found?.end) return yield found;
        if (found && (found.revision !== known?.revision || found.role !== known.role)) yield found;
        known = found;
        await nudged;
      }
    } finally {
      for (const topic of topics) this.nudges.off(topic, nudge);
    }
  }

  /**
   * The project is read after the role, as deleting it takes the role too and must not pass for a removal.
   */
  private async look(id: number, { identify }: Follower): Promise<ProjectChange> {
    let role: Role | null;
    try {
      role = (await identify()).roleIn(id);
    } catch (error) {
      if (error instanceof AccountError && error.code === 'UNAUTHENTICATED') return ended('SIGNED_OUT');
      throw error;
    }
    const summary = await this.store.find(id);
    if (!summary) return ended('DELETED');
    return role ? { revision: summary.revision, role, end: null } : ended('REMOVED');
  }

  private listen(): void {
    if (this.isListening) return;
    this.isListening = true;
    this.store.onChange((topic) => this.nudges.emit(topic ?? ANYTHING));
    setInterval(() => this.nudges.emit(ANYTHING), RECHECK_MS).unref();
  }
}
