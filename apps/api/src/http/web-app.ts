import { AccountError } from '@longpole/accounts';
import express, { type RequestHandler, type Router } from 'express';
import type { Authenticator } from './caller';

const HASHED_NAME = /-[A-Z0-9]{8}\.\w+$/;
const SIGN_IN = '/sign-in';
const PAGE = /^[^.]*$/;

/** The built Angular app. Any page that is not a file is one of its routes. */
export function webApp(folder: string, authenticator: Authenticator): Router {
  const sendToSignIn: RequestHandler = async (request, response, next) => {
    const isSignedOut = (error: unknown): boolean =>
      error instanceof AccountError && error.code === 'UNAUTHENTICATED';
    if (request.path === SIGN_IN || !(await authenticator.identify(request).then(() => false, isSignedOut)))
      return next();
    response.redirect(
      request.originalUrl === '/' ? SIGN_IN : `${SIGN_IN}?next=${encodeURIComponent(request.originalUrl)}`,
    );
  };
  const page: RequestHandler = (_, response) =>
    response.set('Cache-Control', 'no-cache').sendFile('index.html', { root: folder });
  const files = express.static(folder, {
    index: false,
    redirect: false,
    setHeaders: (response, path) =>
      response.setHeader(
        'Cache-Control',
        HASHED_NAME.test(path) ? 'public, max-age=31536000, immutable' : 'no-cache',
      ),
  });
  return express.Router().use(files).get(PAGE, sendToSignIn, page);
}
