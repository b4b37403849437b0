import { DestroyRef, inject, Injectable, signal } from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import { ActivatedRoute } from '@angular/router';
import { type FollowingEnd, ProjectApi, RequestError, type Role, watchRevisions } from '@longpole/client';
import { fromEvent, interval, merge, Subject } from 'rxjs';
import { Viewer } from './viewer';

export const PROBE_INTERVAL_MS = 2000;
const PROBE_PATIENCE_MS = 30_000;

/** The server says which it was only to those who were listening at the time. */
export type Loss = 'DELETED' | 'REMOVED' | 'UNEXPLAINED';

/** Follows a project's revision, and the user's access to it, whichever of its screens is shown. */
@Injectable()
export class ProjectWatch {
  readonly projectId: string = inject(ActivatedRoute).snapshot.params['id'];

  private readonly api = new ProjectApi(this.projectId);
  private readonly viewer = inject(Viewer);
  private readonly destruction = inject(DestroyRef);
  private readonly knownRole = signal<Role | null>(null);
  private readonly knownLoss = signal<Loss | null>(null);
  private readonly revisions = new Subject<number>();
  private readonly roleChanges = new Subject<Role>();
  private readonly failures = new Subject<RequestError>();
  /** It is null once the subscription has ended. */
  private unsubscribe: (() => void) | null = null;
  private isHearing = false;
  private isProbing = false;

  /** Null until the server has said. */
  readonly role = this.knownRole.asReadonly();
  readonly loss = this.knownLoss.asReadonly();
  /** Gives the revision whenever the server tells it, changed or not. */
  readonly heard = this.revisions.asObservable();
  readonly roleChanged = this.roleChanges.asObservable();
  readonly failed = this.failures.asObservable();

  constructor() {
    this.subscribe();
    this.destruction.onDestroy(() => this.unsubscribe?.());
    // Asking takes over while the subscription is down, which it always is behind a proxy that blocks
    // WebSockets.
    interval(PROBE_INTERVAL_MS)
      .pipe(takeUntilDestroyed())
      .subscribe(() => void (this.isHearing || this.probe()));
    merge(fromEvent(window, 'offline'), fromEvent(window, 'online'))
      .pipe(takeUntilDestroyed())
      .subscribe(() => void this.probe());
  }

  /** A screen may learn the role first, and a change from that one is news too. */
  sawRole(role: Role): void {
    this.knownRole.update((known) => known ?? role);
  }

  /** Asks the server now. */
  async probe(): Promise<void> {
    if (this.isProbing || document.hidden) return;
    this.isProbing = true;
    const formerLoss = this.loss();
    try {
      const { revision, role } = await this.api.standing(AbortSignal.timeout(PROBE_PATIENCE_MS));
      // An answer that the subscription has overtaken must not open the project again.
      if (this.loss() !== formerLoss || this.destruction.destroyed) return;
      this.hear(revision, this.isHearing ? undefined : role);
      if (!this.unsubscribe) this.subscribe();
    } catch (cause) {
      const error = RequestError.from(cause);
      if (error.code === 'NO_PROJECT') this.knownLoss.update((loss) => loss ?? 'UNEXPLAINED');
      else if (error.code === 'UNAUTHENTICATED') this.viewer.reload();
      else this.failures.next(error);
    } finally {
      this.isProbing = false;
    }
  }

  private subscribe(): void {
    this.unsubscribe = watchRevisions(this.projectId, {
      heard: (revision, role) => {
        this.isHearing = revision !== null;
        if (revision !== null) this.hear(revision, role);
      },
      interrupted: () => (this.isHearing = false),
      ended: (reason) => this.end(reason),
    });
  }

  private hear(revision: number, role: Role | undefined): void {
    const formerRole = this.role();
    this.knownLoss.set(null);
    if (role) this.knownRole.set(role);
    if (role && formerRole && role !== formerRole) this.roleChanges.next(role);
    this.revisions.next(revision);
  }

  /**
   * The browser may hold a newer session than the socket did, so it is for the server to say whether that has
   * ended too.
   */
  private end(reason: FollowingEnd | null): void {
    this.unsubscribe?.();
    this.unsubscribe = null;
    this.isHearing = false;
    if (reason === 'SIGNED_OUT') this.viewer.reload();
    else if (reason) this.knownLoss.set(reason);
  }
}
