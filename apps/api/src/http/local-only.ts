import type { RequestHandler } from 'express';

const LOOPBACK = /^(localhost|127(\.\d{1,3}){3}|::1|\[::1\])$/i;

export function isLoopback(host: string): boolean {
  return LOOPBACK.test(host);
}

/** Every caller counts as the local user, so a page from elsewhere must not get in, by its own origin or a rebound name. */
export const localOnly: RequestHandler = (request, response, next) => {
  const { host, origin } = request.headers;
  if (!isLoopback(request.hostname ?? '')) {
    response.status(403).json({ error: 'Longpole answers only to localhost and loopback addresses.' });
  } else if (origin !== undefined && origin !== `http://${host}`) {
    response.status(403).json({ error: 'Longpole refuses requests from pages of other origins.' });
  } else {
    next();
  }
};
