import type { People, RequestKey } from '@longpole/store';
import { AccountError } from './account-error';
import type { Caller } from './caller';
import { Credentials } from './credentials';
import { Members } from './members';
import { PasswordGate } from './password-gate';
import { Users } from './users';

/** The people of a server. It does what it is told: `Caller` says who may ask. */
export class Accounts {
  readonly users: Users;
  readonly members: Members;
  readonly credentials: Credentials;
  private readonly gate: PasswordGate;

  constructor(private readonly people: People) {
    this.users = new Users(people);
    this.members = new Members(people);
    this.credentials = new Credentials(people);
    this.gate = new PasswordGate(people);
  }

  /** Resolves to the secret of a new session. */
  async signIn(name: string, password: string, address: string): Promise<string> {
    const user = await this.gate.pass(name, password, address);
    if (!user) throw new AccountError('UNAUTHENTICATED', 'The name or the password is wrong.');
    return (await this.credentials.startSession(user.id)).secret;
  }

  async signOut(caller: Caller): Promise<void> {
    const { userId, credentialId, kind } = caller.requireAccount();
    if (kind === 'SESSION') await this.credentials.revoke(userId, credentialId);
  }

  async changePassword(
    caller: Caller,
    current: string,
    password: string,
    request?: RequestKey,
  ): Promise<void> {
    const { name, credentialId } = caller.requireAccount();
    if (await this.people.hasAnswered(request)) return;
    const isRight = await this.gate.pass(name, current, `as ${name}`);
    // The first try of this request may have changed the password in the meantime.
    if (!isRight && !(await this.people.hasAnswered(request))) {
      throw new AccountError('BAD_USER_INPUT', 'The current password is wrong.');
    }
    await this.users.update(name, { password }, credentialId, request);
  }
}
