import { once } from 'node:events';
import { exportChoicesOf, ExportError, exportFormatOf, importChoicesOf, ImportError, MAX_FILE_BYTES } from '@longpole/formats';
import type { GivenFile, Projects } from '@longpole/projects';
import express, { type Request, type RequestHandler, type Response, type Router } from 'express';
import { abandonmentOf } from './abandonment';
import { provenanceOf } from './caller';

/** A view may list 20,000 toggled rows, which no address can hold. */
const LARGEST_FORM_BYTES = 2 ** 20;
/** What a user's text might smuggle into a chart can neither run nor load anything. */
const INERT = "default-src 'none'; style-src 'unsafe-inline'; base-uri 'none'; form-action 'none'";

/** Says no before the upload, where the body's length is known. */
const refuseLarge: RequestHandler = (request, response, next) => {
  if (!(Number(request.headers['content-length']) > MAX_FILE_BYTES)) return next();
  response.set('Connection', 'close');
  next({ status: 413, limit: MAX_FILE_BYTES });
};

/** Work that stops when its caller leaves, and whose refusals are answered as such. */
function cancellable(work: (request: Request, response: Response, signal: AbortSignal) => Promise<unknown>): RequestHandler {
  return async (request, response) => {
    const signal = abandonmentOf(response);
    try {
      await work(request, response, signal);
    } catch (error) {
      if (signal.aborted) return;
      // Half a file must not look like a whole one.
      if (response.headersSent) return void response.destroy(error as Error);
      if (!(error instanceof ImportError || error instanceof ExportError)) throw error;
      // The print view is opened in a tab, where a person reads the answer.
      if (request.path.endsWith('.html') && request.accepts('json', 'html') === 'html')
        response.status(422).type('text').send(error.message);
      else response.status(422).json({ error: error.message });
    }
  };
}

function fileIn({ query, body }: Request): GivenFile {
  const name = typeof query['name'] === 'string' && query['name'].trim() ? query['name'] : 'Imported plan';
  return { name, bytes: body ?? new Uint8Array(), choices: importChoicesOf(query) };
}

export function fileRoutes(projects: Projects): Router {
  const importFile = cancellable(async (request, response, signal) =>
    response.status(201).json(await projects.files.import(fileIn(request), provenanceOf(response), signal)),
  );
  const previewFile = cancellable(async (request, response, signal) =>
    response.json({ preview: await projects.files.preview(fileIn(request), signal) }),
  );
  const exportFile = cancellable(async (request, response, signal) => {
    const [id, extension] = [String(request.params[0]), String(request.params[1])];
    const project = await projects.find(id);
    if (!project) return response.status(404).json({ error: 'There is no such project.' });
    const format = exportFormatOf(extension);
    const choices = exportChoicesOf({ ...request.query, ...request.body });
    const send = async (chunk: Uint8Array): Promise<void> => {
      if (!response.headersSent) {
        const name = project.name
          .replace(/[\p{Cc}\\/:*?"<>|]+/gu, ' ')
          .slice(0, 100)
          .replace(/\p{Surrogate}/u, '')
          .trim();
        if (format.extension !== 'html') response.attachment(`${name || 'Project'}.${format.extension}`);
        response.set({ 'Content-Type': format.mediaType, 'Content-Security-Policy': INERT, 'Cache-Control': 'no-store' });
      }
      if (!response.write(chunk)) await once(response, 'drain', { signal });
    };
    await projects.files.export({ projectId: project.id, extension: format.extension, choices }, send, signal);
    return response.end();
  });

  const upload = [refuseLarge, express.raw({ type: () => true, limit: MAX_FILE_BYTES })];
  const exportPath = /^\/export\/(\d+)\.([\w.]+)$/;
  return express
    .Router()
    .post('/import', ...upload, importFile)
    .post('/import/preview', ...upload, previewFile)
    .get(exportPath, exportFile)
    .post(exportPath, express.urlencoded({ limit: LARGEST_FORM_BYTES }), exportFile);
}
