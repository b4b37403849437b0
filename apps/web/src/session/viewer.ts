import { computed, inject, Injectable, signal } from '@angular/core';
import { AccountApi, RequestError, type User } from '@longpole/client';
import { Subject } from 'rxjs';

const PATIENCE_MS = 20_000;

/**
 * A page belongs to the first user that it hears of. Their session is replaced when another signs in on this
 * browser.
 */
export type SessionState = 'unknown' | 'open' | 'ended' | 'replaced';

/** Who is signed in, and whether they still are. */
@Injectable({ providedIn: 'root' })
export class Viewer {
  private readonly api = inject(AccountApi);
  private readonly known = signal<User | null | undefined>(undefined, {
    equal: (one, other) => JSON.stringify(one) === JSON.stringify(other),
  });
  private readonly state = signal<SessionState>('unknown');
  private readonly failure = signal<RequestError | null>(null);
  private readonly confirmations = new Subject<void>();
  private isAsking = false;

  /** Null on a server without accounts, and undefined until that is known. */
  readonly user = this.known.asReadonly();
  /** It is empty on a server without accounts. */
  readonly id = computed(() => this.user()?.id ?? '');
  readonly session = this.state.asReadonly();
  /** Why the latest question went unanswered. */
  readonly error = this.failure.asReadonly();
  /** Tells of each time that the server says that the user is still signed in. */
  readonly confirmed = this.confirmations.asObservable();
  readonly reload = (): void => void this.ask();

  /** The session is over by then, so the page must not offer to stay. */
  isSigningOut = false;

  constructor() {
    this.reload();
  }

  /**
   * The key under which the browser keeps something for this user alone. Without accounts it is the plain
   * key.
   */
  ownKey(key: string): string {
    return this.id() ? `${key}@${this.id()}` : key;
  }

  /** It loads a fresh page, so that nothing of this user's stays in memory. */
  async signOut(): Promise<void> {
    await this.api.signOut();
    this.isSigningOut = true;
    location.replace('sign-in');
  }

  private async ask(): Promise<void> {
    if (this.isAsking) return;
    this.isAsking = true;
    try {
      this.hear(await this.api.viewer(AbortSignal.timeout(PATIENCE_MS)));
    } catch (cause) {
      const error = RequestError.from(cause);
      if (error.code === 'UNAUTHENTICATED') this.state.set('ended');
      else this.failure.set(error);
    }
    this.isAsking = false;
  }

  private hear(user: User | null): void {
    this.failure.set(null);
    if (this.user() !== undefined && user?.id !== this.user()?.id) return this.state.set('replaced');
    this.known.set(user);
    this.state.set('open');
    this.confirmations.next();
  }
}
