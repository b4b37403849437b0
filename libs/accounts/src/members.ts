import type { People, RequestKey, Role, User } from '@longpole/store';
import { AccountError } from './account-error';
import { ROLE_WORDS } from './caller';
import { findUser, requireUser } from './users';

/** Who has which role in a project. */
export class Members {
  constructor(private readonly people: People) {}

  of(projectId: number): Promise<{ user: User; role: Role }[]> {
    return this.people.members(projectId);
  }

  /** No role takes the user off the project, which is done already if they have no account. */
  set(projectId: number, name: string, role: Role | null, request?: RequestKey): Promise<void> {
    return this.people.exclusively(async (people) => {
      const user = await (role ? requireUser : findUser)(people, name);
      if (!user) return;
      await people.setRole(projectId, user.id, role);
      if (!(await people.members(projectId)).some((member) => member.role === 'OWNER')) {
        throw new AccountError(
          'BAD_USER_INPUT',
          'That would leave the project with no owner. Make another one first.',
        );
      }
    }, request);
  }

  /** Never changes the role of someone who is a member already. */
  add(projectId: number, name: string, role: Role, request?: RequestKey): Promise<void> {
    return this.people.exclusively(async (people) => {
      const user = await requireUser(people, name);
      const held = (await people.members(projectId)).find((member) => member.user.id === user.id)?.role;
      if (held && held !== role) {
        const message = `${user.name} is already ${ROLE_WORDS[held]} of this project. Change their role instead.`;
        throw new AccountError('BAD_USER_INPUT', message);
      }
      await people.setRole(projectId, user.id, role);
    }, request);
  }

  /** Projects made without accounts, or on the command line, go to the first administrator. */
  adoptOrphans(): Promise<void> {
    return this.people.adoptOrphans();
  }
}
