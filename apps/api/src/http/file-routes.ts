import { ImportError, MAX_FILE_BYTES } from '@longpole/formats';
import type { Projects } from '@longpole/projects';
import express, { type RequestHandler, type Router } from 'express';
import { provenanceOf } from './caller';

/** Says no before the upload, where the body's length is known. */
const refuseLarge: RequestHandler = (request, response, next) => {
  if (!(Number(request.headers['content-length']) > MAX_FILE_BYTES)) return next();
  response.set('Connection', 'close');
  next({ status: 413, limit: MAX_FILE_BYTES });
};

export function fileRoutes(projects: Projects): Router {
  const importBody: RequestHandler = async (request, response) => {
    const name =
      typeof request.query['name'] === 'string' && request.query['name'].trim() ? request.query['name'] : 'Imported plan';
    const cancel = new AbortController();
    response.on('close', () => cancel.abort());
    try {
      const report = await projects.files.import(
        { name, bytes: request.body ?? new Uint8Array() },
        provenanceOf(response),
        cancel.signal,
      );
      response.status(201).json(report);
    } catch (error) {
      if (error instanceof ImportError) response.status(422).json({ error: error.message });
      else if (!cancel.signal.aborted) throw error;
    }
  };
  return express.Router().post('/import', refuseLarge, express.raw({ type: () => true, limit: MAX_FILE_BYTES }), importBody);
}
