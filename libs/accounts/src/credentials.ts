import { createHash, randomBytes } from 'node:crypto';
import type { Credential, People, RequestKey } from '@longpole/store';
import { AccountError } from './account-error';
import { Caller } from './caller';

export const SESSION_DAYS = 30;

const MS_PER_DAY = 86_400_000;
const MOST_TOKENS = 100;
const MOST_TOKEN_DAYS = 3650;
/** How stale `lastUsedAt` may be, so that reading does not mean writing. */
const USE_NOTED_EVERY_MS = 60_000;

/** A secret is 256 random bits, so a quick hash is enough. */
const hashOf = (secret: string): string => createHash('sha256').update(secret).digest('hex');
const newSecret = (): string => `lp_${randomBytes(32).toString('base64url')}`;
const inDays = (days: number | null): Date | null =>
  days === null ? null : new Date(Date.now() + days * MS_PER_DAY);

export interface Issued {
  credential: Credential;
  /** Never stored, so it cannot be shown again. */
  secret: string;
}

/** Sessions and API tokens. */
export class Credentials {
  constructor(private readonly people: People) {}

  /** Always asks the database, so a revocation holds at once on every server. */
  async identify(secret: string | undefined): Promise<Caller> {
    const holder = secret ? await this.people.holderOf(hashOf(secret)) : null;
    if (!holder)
      throw new AccountError('UNAUTHENTICATED', 'You are not signed in. Sign in, or send a valid API token.');
    if (Date.now() - Number(holder.lastUsedAt) > USE_NOTED_EVERY_MS)
      await this.people.noteUse(holder.credentialId);
    return new Caller(holder);
  }

  async startSession(userId: number): Promise<Issued> {
    const secret = newSecret();
    const session = { userId, name: '', secretHash: hashOf(secret), expiresAt: inDays(SESSION_DAYS) };
    return { secret, credential: await this.people.addCredential({ ...session, kind: 'SESSION' }) };
  }

  tokensOf(userId: number): Promise<Credential[]> {
    return this.people.tokensOf(userId);
  }

  /** A secret is not stored, so a repeated request gets the same token with a new secret. */
  async createToken(
    userId: number,
    name: string,
    days: number | null,
    request?: RequestKey,
  ): Promise<Issued> {
    if (!/^\P{C}{1,100}$/u.test(name.trim()))
      throw new AccountError('BAD_USER_INPUT', 'A token needs a name of up to 100 characters.');
    if (days !== null && (days < 1 || days > MOST_TOKEN_DAYS)) {
      throw new AccountError('BAD_USER_INPUT', 'A token may last from 1 to 3,650 days, or for ever.');
    }
    const secret = newSecret();
    const token = { userId, name: name.trim(), secretHash: hashOf(secret), expiresAt: inDays(days) };
    const id = await this.people.exclusively(async (people) => {
      if ((await people.tokensOf(userId)).length >= MOST_TOKENS) {
        throw new AccountError(
          'LIMIT_EXCEEDED',
          `A user may have at most ${MOST_TOKENS} tokens. Revoke one first.`,
        );
      }
      return (await people.addCredential({ ...token, kind: 'TOKEN' })).id;
    }, request);
    const credential = await this.people.replaceSecret(id, token.secretHash);
    if (!credential) throw new AccountError('NOT_FOUND', 'That token was made, and has been revoked since.');
    return { secret, credential };
  }

  /** False unless the user has one with this id. */
  async revoke(userId: number, id: string | number): Promise<boolean> {
    return /^\d{1,9}$/.test(String(id)) && this.people.removeCredential(userId, Number(id));
  }
}
