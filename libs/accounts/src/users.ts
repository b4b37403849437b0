import type { People, User } from '@longpole/store';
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

/** Who has an account. There is always an administrator, once there is anyone. */
export class Users {
  constructor(private readonly people: People) {}

  list(): Promise<User[]> {
    return this.people.users();
  }

  /** The first is an administrator, and gets the projects made so far. */
  async add(typedName: string, password: string, isAdministrator: boolean): Promise<User> {
    const name = plainName(typedName);
    if (!NAME.test(name) || name === Caller.LOCAL_NAME) {
      throw new AccountError('BAD_USER_INPUT', 'A user name has up to 100 letters, digits and . _ @ + -, and is not "local".');
    }
    const passwordHash = await hashPassword(password);
    return this.change(async (people) => {
      if (await people.user(name)) throw new AccountError('BAD_USER_INPUT', `There is already a user "${name}".`);
      return people.addUser({ name, passwordHash, isAdministrator: isAdministrator || (await people.users()).length === 0 });
    });
  }

  /** A new password ends the user's sessions, but for the one that set it. */
  async update(
    name: string,
    changes: { password?: string | null; isAdministrator?: boolean | null },
    keptSessionId?: number,
  ): Promise<User> {
    const passwordHash = changes.password == null ? undefined : await hashPassword(changes.password);
    return this.change(async (people) => {
      const { id } = await requireUser(people, name);
      if (passwordHash) await people.removeSessions(id, keptSessionId);
      return people.updateUser(id, { passwordHash, isAdministrator: changes.isAdministrator ?? undefined });
    });
  }

  /** Projects that only they owned go to the first administrator. */
  remove(name: string): Promise<void> {
    return this.change(async (people) => people.removeUser((await requireUser(people, name)).id));
  }

  private change<Result>(work: (people: People) => Promise<Result>): Promise<Result> {
    return this.people.exclusively(async (people) => {
      const result = await work(people);
      if (!(await people.users()).some((user) => user.isAdministrator)) {
        throw new AccountError('BAD_USER_INPUT', 'That would leave no administrator. Make another one first.');
      }
      await people.adoptOrphans();
      return result;
    });
  }
}
