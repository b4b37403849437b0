import { createHash } from 'node:crypto';
import type { Holder, RequestKey, Role } from '@longpole/store';
import { AccountError } from './account-error';

const RANKS: Record<Role, number> = { VIEWER: 1, EDITOR: 2, OWNER: 3 };
export const ROLE_WORDS: Record<Role, string> = {
  VIEWER: 'a viewer',
  EDITOR: 'an editor',
  OWNER: 'an owner',
};

/** Who is calling, and the one place that decides what they may do. It holds for one request or one event. */
export class Caller {
  static readonly LOCAL_NAME = 'local';
  /** Everyone, on a server without accounts. */
  static readonly LOCAL = new Caller(null);

  constructor(private readonly holder: Holder | null) {}

  get name(): string {
    return this.holder?.name ?? Caller.LOCAL_NAME;
  }

  get userId(): number | undefined {
    return this.holder?.userId;
  }

  get isAdministrator(): boolean {
    return this.holder?.isAdministrator ?? true;
  }

  /** An administrator counts as an owner of every project. */
  roleIn(projectId: string | number): Role | null {
    const roles = this.holder?.roles ?? {};
    return this.isAdministrator ? 'OWNER' : Object.hasOwn(roles, projectId) ? roles[projectId] : null;
  }

  /** To a stranger, a project does not exist. */
  requireRole(projectId: string, least: Role): void {
    const role = this.roleIn(projectId);
    if (!role) {
      throw new AccountError(
        'NOT_FOUND',
        'There is no project here for you. It has been deleted, or you are not a member.',
      );
    }
    if (RANKS[role] < RANKS[least]) {
      throw new AccountError(
        'FORBIDDEN',
        `You are ${ROLE_WORDS[role]} of this project, and only ${ROLE_WORDS[least]} may do that.`,
      );
    }
  }

  /** Without accounts everyone has one name, so only the browser tells whose batch is whose. */
  undoSession(sessionId: string | null | undefined): string | null {
    return this.holder ? null : (sessionId ?? null);
  }

  /**
   * Names a request of this caller's, if they gave it an id. `operation` keeps one id from answering for
   * another thing.
   */
  request(operation: string, requestId: string | null | undefined): RequestKey | undefined {
    if (requestId == null) return undefined;
    if (requestId === '') throw new AccountError('BAD_USER_INPUT', 'A request id cannot be empty.');
    const { userId } = this;
    return {
      userId,
      key: createHash('sha256')
        .update(JSON.stringify([userId, operation, requestId]))
        .digest('hex'),
    };
  }

  requireAccount(): Holder {
    if (this.holder) return this.holder;
    throw new AccountError(
      'FORBIDDEN',
      'This server runs without accounts. Start it with --auth to use them.',
    );
  }

  requireAdministrator(): void {
    if (!this.isAdministrator) throw new AccountError('FORBIDDEN', 'Only an administrator may do that.');
  }
}
