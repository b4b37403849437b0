import type { Accounts, Caller } from '@longpole/accounts';
import type { Projects } from '@longpole/projects';

export interface Services {
  projects: Projects;
  accounts: Accounts;
  /** Hears of what went wrong through no fault of the caller. */
  onFault(error: unknown): void;
  /**
   * Whether the database's disk is known to be full. PostgreSQL cannot say so itself once that has stopped
   * it.
   */
  isOutOfRoom?(): boolean;
}

export interface Context extends Services {
  caller: Caller;
  /** The caller's name. Undo and request ids are theirs alone. */
  actor: string;
  /** The caller as they are now, for a subscription, which may outlast their session or their role. */
  identify(): Promise<Caller>;
  /** How much of the limit on a reply's size has been used. */
  spent: { cost: number };
  /** Tells long work that the caller has stopped waiting. */
  signal?: AbortSignal;
}

export async function contextFor(
  services: Services,
  identify: () => Promise<Caller>,
  signal?: AbortSignal,
): Promise<Context> {
  const caller = await identify();
  return { ...services, caller, actor: caller.name, identify, spent: { cost: 0 }, signal };
}
