import type { People, Role, User } from '@longpole/store';
import { AccountError } from './account-error';
import { requireUser } from './users';

/** Who has which role in a project. */
export class Members {
  constructor(private readonly people: People) {}

  of(projectId: number): Promise<{ user: User; role: Role }[]> {
    return this.people.members(projectId);
  }

  /** No role takes the user off the project. */
  set(projectId: number, name: string, role: Role | null): Promise<void> {
    return this.people.exclusively(async (people) => {
      await people.setRole(projectId, (await requireUser(people, name)).id, role);
      if (!(await people.members(projectId)).some((member) => member.role === 'OWNER')) {
        throw new AccountError('BAD_USER_INPUT', 'That would leave the project with no owner. Make another one first.');
      }
    });
  }

  /** Projects made without accounts, or on the command line, go to the first administrator. */
  adoptOrphans(): Promise<void> {
    return this.people.adoptOrphans();
  }
}
