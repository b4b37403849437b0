import type { IncomingMessage } from 'node:http';
import type { RequestHandler } from 'express';

export const LOCAL_USER = 'local';

const LOOPBACK = /^(localhost|127(\.\d{1,3}){3}|::1|\[::1\])$/i;

export function isLoopback(host: string): boolean {
  return LOOPBACK.test(host);
}

/** Every caller counts as the local user, so a page from elsewhere must not get in, by its own origin or a rebound name. */
export function objectionTo({ headers: { host = '', origin } }: IncomingMessage): string | null {
  if (!isLoopback(host.replace(/:\d+$/, ''))) return 'Longpole answers only to localhost and loopback addresses.';
  return origin === undefined || origin === `http://${host}` ? null : 'Longpole refuses requests from pages of other origins.';
}

export const localOnly: RequestHandler = (request, response, next) => {
  const error = objectionTo(request);
  if (error) response.status(403).json({ error });
  else next();
};
