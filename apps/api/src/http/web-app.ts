import express, { type Router } from 'express';

const HASHED_NAME = /-[A-Z0-9]{8}\.\w+$/;

/** The built Angular app. Any page that is not a file is one of its routes. */
export function webApp(folder: string): Router {
  return express
    .Router()
    .use(
      express.static(folder, {
        setHeaders: (response, path) =>
          response.setHeader('Cache-Control', HASHED_NAME.test(path) ? 'public, max-age=31536000, immutable' : 'no-cache'),
      }),
    )
    .get(/^[^.]*$/, (_, response) => response.set('Cache-Control', 'no-cache').sendFile('index.html', { root: folder }));
}
