import type { IncomingMessage } from 'node:http';
import cors from 'cors';
import type { RequestHandler } from 'express';
import { HttpError } from './failures';

const LOOPBACK = /^(localhost|127(\.\d{1,3}){3}|::1|\[::1\])$/i;

export function isLoopback(host: string): boolean {
  return LOOPBACK.test(host);
}

/**
 * Which pages may call the server. A browser sends its cookie, or counts as the local user, whichever page is
 * asking.
 */
export class Origins {
  constructor(
    private readonly hasAccounts: boolean,
    private readonly allowed: string[],
  ) {}

  objectionTo({ headers: { host = '', origin } }: IncomingMessage): string | null {
    // Without accounts, a page could otherwise get in under its own name, by having that name lead here.
    if (!this.hasAccounts && !isLoopback(host.replace(/:\d+$/, '')))
      return 'Without accounts, Longpole answers only to localhost and loopback addresses.';
    if (origin === undefined || origin.replace(/^https?:\/\//, '') === host || this.allowed.includes(origin))
      return null;
    return 'Longpole refuses requests from pages of other origins, unless --cors-origin names them.';
  }

  get handlers(): RequestHandler[] {
    const refuseOthers: RequestHandler = (request, _, next) => {
      const objection = this.objectionTo(request);
      next(objection && new HttpError(403, 'FORBIDDEN', objection));
    };
    return [
      refuseOthers,
      cors({ origin: this.allowed, exposedHeaders: ['Content-Disposition', 'Retry-After'], maxAge: 600 }),
    ];
  }
}
