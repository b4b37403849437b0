import { createHash } from 'node:crypto';
import type { People, Throttle, User } from '@longpole/store';
import { AccountError } from './account-error';
import { verifyPassword } from './passwords';
import { findUser, plainName } from './users';

const WINDOW_SECONDS = 15 * 60;

/**
 * Checks passwords, and allows few wrong ones. The tightest count is of one name from one address, so that a
 * stranger cannot easily lock a user out.
 */
export class PasswordGate {
  private readonly byBoth: Throttle;
  private readonly byEither: Throttle;

  constructor(private readonly people: People) {
    this.byBoth = people.throttle('both', 10, WINDOW_SECONDS);
    this.byEither = people.throttle('either', 100, WINDOW_SECONDS);
  }

  /** A try is counted before it is checked, so that many at once get no further than many in turn. */
  async pass(name: string, password: string, address: string): Promise<User | null> {
    const user = await findUser(this.people, name);
    // Tries count against the password of the time, so a new password or a new account begins with none.
    const target = user?.passwordHash ?? plainName(name);
    const [both, ...either] = [
      [target, address],
      ['address', address],
      ['name', target],
    ].map((parts) => createHash('sha256').update(JSON.stringify(parts)).digest('hex'));
    await count(this.byBoth, both);
    for (const key of either) await count(this.byEither, key);
    if (!(await verifyPassword(password, user?.passwordHash))) return null;
    await Promise.all([this.byBoth.delete(both), ...either.map((key) => this.byEither.reward(key))]);
    return user;
  }
}

async function count(throttle: Throttle, key: string): Promise<void> {
  await throttle.consume(key).catch((refusal: Error | { msBeforeNext: number }) => {
    if (!('msBeforeNext' in refusal)) throw refusal;
    const seconds = Math.ceil(refusal.msBeforeNext / 1000);
    throw new AccountError(
      'LIMIT_EXCEEDED',
      `Too many wrong passwords. Try again in ${Math.ceil(seconds / 60)} minutes.`,
      seconds,
    );
  });
}
