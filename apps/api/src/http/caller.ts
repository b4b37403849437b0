import { createHash } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import { AccountError, type Accounts, Caller } from '@longpole/accounts';
import type { Provenance } from '@longpole/store';
import { parse } from 'cookie';
import type { RequestHandler, Response } from 'express';
import { RateLimiterMemory } from 'rate-limiter-flexible';

export const SESSION_COOKIE = 'longpole_session';
const AUTHOR_HEADER = 'Longpole-User';

/** Finds out who sent a request, and counts it against their rate. */
export class Authenticator {
  private readonly rate: RateLimiterMemory | null;

  /** With no `accounts`, everyone is the local user. A rate of 0 is no limit. */
  constructor(
    readonly accounts: Accounts | null,
    private readonly requestsPerMinute: number,
  ) {
    this.rate =
      requestsPerMinute > 0 ? new RateLimiterMemory({ points: requestsPerMinute, duration: 60 }) : null;
  }

  /** Does not count against the caller's rate. */
  async recognise(
    { headers }: IncomingMessage,
    authorization: unknown = headers.authorization,
  ): Promise<Caller> {
    const token = /^Bearer +(\S+)$/i.exec(String(authorization))?.[1];
    return (
      (await this.accounts?.credentials.identify(token ?? parse(headers.cookie ?? '')[SESSION_COOKIE])) ??
      Caller.LOCAL
    );
  }

  async identify(request: IncomingMessage, authorization?: unknown): Promise<Caller> {
    const caller = await this.recognise(request, authorization);
    await this.rate
      ?.consume(caller.userId ?? caller.name)
      .catch(({ msBeforeNext }: { msBeforeNext: number }) => {
        const message = `The rate limit is ${this.requestsPerMinute.toLocaleString('en')} requests a minute for each user.`;
        throw new AccountError('LIMIT_EXCEEDED', message, Math.ceil(msBeforeNext / 1000));
      });
    return caller;
  }

  /** Lets no one past who is not signed in, before their request's body is read. */
  readonly admit: RequestHandler = async (request, response, next) => {
    const caller = await this.identify(request);
    // A browser's cookie changes for every tab when someone else signs in, and an edit that waited must not
    // become theirs.
    const author = request.get(AUTHOR_HEADER);
    if (author !== undefined && author !== String(caller.userId)) {
      throw new AccountError('UNAUTHENTICATED', 'Someone else is signed in now.');
    }
    response.locals['caller'] = caller;
    next();
  };
}

export function callerOf(response: Response): Caller {
  return response.locals['caller'];
}

/** For the routes under /export, each of which begins with a project's id. */
export const viewersOnly: RequestHandler = (request, response, next) => {
  callerOf(response).requireRole(/^\/(\d+)\./.exec(request.path)?.[1] ?? '', 'VIEWER');
  next();
};

/** An import of the same file that is sent again with the same `Idempotency-Key` gets its first answer. */
export function provenanceOf(response: Response, bytes: Uint8Array): Provenance {
  const caller = callerOf(response);
  const key = response.req.get('Idempotency-Key');
  if (!key) return { ownerId: caller.userId };
  const file = createHash('sha256').update(bytes).digest('hex');
  return { ownerId: caller.userId, request: caller.request(`${response.req.originalUrl} ${file}`, key) };
}
