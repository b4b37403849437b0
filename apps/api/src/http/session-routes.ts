import { AccountError, type Accounts, SESSION_DAYS } from '@longpole/accounts';
import express, { type CookieOptions, type Request, type Router } from 'express';
import type { Logger } from 'pino';
import { type Authenticator, SESSION_COOKIE } from './caller';

const MS_PER_DAY = 86_400_000;

/** Behind a proxy that is not trusted, the page's origin still tells that it came over TLS. */
function cookieOptions(request: Request): CookieOptions {
  return {
    httpOnly: true,
    sameSite: 'lax',
    secure: request.secure || request.get('Origin')?.startsWith('https:') === true,
  };
}

export function sessionRoutes(accounts: Accounts, authenticator: Authenticator, log: Logger): Router {
  return express
    .Router()
    .post('/session', express.json({ limit: 2 ** 16 }), async (request, response) => {
      const { name, password } = request.body ?? {};
      if (typeof name !== 'string' || typeof password !== 'string') {
        throw new AccountError('BAD_USER_INPUT', 'Send JSON with a name and a password.');
      }
      const secret = await accounts.signIn(name, password, request.ip ?? '').catch(async (error: unknown) => {
        log.warn({ address: request.ip }, 'sign-in refused');
        if ((await accounts.users.list()).length > 0) throw error;
        throw new AccountError(
          'UNAUTHENTICATED',
          'There are no accounts yet. Make the first on the server: longpole user add NAME',
        );
      });
      log.info({ user: name, address: request.ip }, 'signed in');
      response
        .cookie(SESSION_COOKIE, secret, { ...cookieOptions(request), maxAge: SESSION_DAYS * MS_PER_DAY })
        .sendStatus(204);
    })
    .delete('/session', async (request, response) => {
      // A session that has ended already still has a cookie to clear.
      const caller = await authenticator.recognise(request).catch((error: unknown) => {
        if (!(error instanceof AccountError)) throw error;
      });
      if (caller) await accounts.signOut(caller);
      response.clearCookie(SESSION_COOKIE, cookieOptions(request)).sendStatus(204);
    });
}
