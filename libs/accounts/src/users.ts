import type { People, RequestKey, User } from '@longpole/store';
import { AccountError } from './account-error';
import { Caller } from './caller';
import { hashPassword } from './passwords';

const NAME = /^[\p{L}\p{N}][\p{L}\p{M}\p{N}._@+-]{0,99}$/u;

export const plainName = (name: string): string => name.trim().normalize('NFKC').toLowerCase();

export function findUser(people: People, name: string): Promise<User | null> {
  return NAME.test(plainName(name)) ? people.user(plainName(name)) : Promise.resolve(null);
}

export async function requireUser(people: People, name: string): Promise<User> {
  const user = await findUser(people, name);
  if (user) return user;
  throw new AccountError('NOT_FOUND', `There is no user "${name.slice(0, 100)}".`);
}

/** A user without their password's hash, which must not be kept with the answer to a request. */
export type Profile = Omit<User, 'passwordHash'>;

const profileOf = ({ id, name, isAdministrator }: User): Profile => ({ id, name, isAdministrator });

/** Who has an account. There is always an administrator, once there is anyone. */
export class Users {
  constructor(private readonly people: People) {}

  list(): Promise<User[]> {
    return this.people.users();
  }

  /** The first is an administrator, and gets the projects made so far. */
  async add(
    typedName: string,
    password: string,
    isAdministrator: boolean,
    request?: RequestKey,
  ): Promise<Profile> {
    const name = plainName(typedName);
    if (!NAME.test(name) || name === Caller.LOCAL_NAME) {
      throw new AccountError(
        'BAD_USER_INPUT',
        'A user name has up to 100 letters, digits and . _ @ + -, and is not "local".',
      );
    }
    const passwordHash = await hashPassword(password);
    return this.change(async (people) => {
      if (await people.user(name))
        throw new AccountError('BAD_USER_INPUT', `There is already a user "${name}".`);
      const isFirst = (await people.users()).length === 0;
      return profileOf(
        await people.addUser({ name, passwordHash, isAdministrator: isAdministrator || isFirst }),
      );
    }, request);
  }

  /** A new password ends the user's sessions, but for the one that set it. */
  async update(
    name: string,
    changes: { password?: string | null; isAdministrator?: boolean | null },
    keptSessionId?: number,
    request?: RequestKey,
  ): Promise<Profile> {
    const passwordHash = changes.password == null ? undefined : await hashPassword(changes.password);
    return this.change(async (people) => {
      const { id } = await requireUser(people, name);
      if (passwordHash) await people.removeSessions(id, keptSessionId);
      return profileOf(
        await people.updateUser(id, { passwordHash, isAdministrator: changes.isAdministrator ?? undefined }),
      );
    }, request);
  }

  /** Projects that only they owned go to the first administrator. False if there is no such user. */
  remove(name: string, request?: RequestKey): Promise<boolean> {
    // The answer is tied to no user, as callers may remove themselves.
    return this.change(
      async (people) => {
        const user = await findUser(people, name);
        if (user) await people.removeUser(user.id);
        return user !== null;
      },
      request && { key: request.key },
    );
  }

  private change<Result>(work: (people: People) => Promise<Result>, request?: RequestKey): Promise<Result> {
    return this.people.exclusively(async (people) => {
      const result = await work(people);
      if (!(await people.users()).some((user) => user.isAdministrator)) {
        throw new AccountError(
          'BAD_USER_INPUT',
          'That would leave no administrator. Make another one first.',
        );
      }
      await people.adoptOrphans();
      return result;
    }, request);
  }
}
