import {
  exportChoicesOf,
  ExportError,
  type ExportFormat,
  exportFormatOf,
  importChoicesOf,
  ImportError,
} from '@longpole/formats';
import { type GivenFile, type Projects, Slots } from '@longpole/projects';
import express, { type Request, type RequestHandler, type Response, type Router } from 'express';
import { abandonmentOf } from './abandonment';
import { provenanceOf } from './caller';
import { Transfers } from './transfers';

/** A view may list 20,000 toggled rows, which no address can hold. */
const LARGEST_FORM_BYTES = 2 ** 20;
/** An upload is in memory only while it has one of these turns. */
const MOST_UPLOADS_READ = 4;
/** What a user's text might smuggle into a chart can neither run nor load anything. */
const INERT = "default-src 'none'; style-src 'unsafe-inline'; base-uri 'none'; form-action 'none'";

/** Work that stops when its caller leaves, and whose refusals are answered as such. */
function cancellable(
  work: (request: Request, response: Response, signal: AbortSignal) => Promise<unknown>,
): RequestHandler {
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

function fileIn({ query }: Request, bytes: Uint8Array): GivenFile {
  const name = typeof query['name'] === 'string' && query['name'].trim() ? query['name'] : 'Imported plan';
  return { name, bytes, choices: importChoicesOf(query) };
}

function downloadHeaders(
  response: Response,
  projectName: string,
  { extension, mediaType }: ExportFormat,
): void {
  const name = projectName
    .replace(/[\p{Cc}\\/:*?"<>|]+/gu, ' ')
    .slice(0, 100)
    .replace(/\p{Surrogate}/u, '')
    .trim();
  if (extension !== 'html') response.attachment(`${name || 'Project'}.${extension}`);
  response.set({ 'Content-Type': mediaType, 'Content-Security-Policy': INERT, 'Cache-Control': 'no-store' });
}

export function fileRoutes(projects: Projects): Router {
  const transfers = new Transfers();
  const turns = new Slots(MOST_UPLOADS_READ);
  const uploading = (
    use: (file: GivenFile, response: Response, signal: AbortSignal) => Promise<unknown>,
  ): RequestHandler =>
    cancellable((request, response, signal) =>
      transfers.run(response, async (transfer) => {
        await transfer.receive();
        await turns.take(async () => use(fileIn(request, await transfer.spool.bytes()), response, signal));
      }),
    );

  const importFile = uploading(async (file, response, signal) =>
    response.status(201).json(await projects.files.import(file, provenanceOf(response, file.bytes), signal)),
  );
  const previewFile = uploading(async (file, response, signal) =>
    response.json({ preview: await projects.files.preview(file, signal) }),
  );
  const exportFile = cancellable(async (request, response, signal) => {
    const project = await projects.find(String(request.params[0]));
    if (!project) return response.status(404).json({ error: 'There is no such project.' });
    const format = exportFormatOf(String(request.params[1]));
    const choices = exportChoicesOf({ ...request.query, ...request.body });
    return transfers.run(response, async (transfer) => {
      const wanted = { projectId: project.id, extension: format.extension, choices };
      await projects.files.export(wanted, (chunk) => transfer.write(chunk), signal);
      downloadHeaders(response, project.name, format);
      await transfer.send(signal);
    });
  });

  const exportPath = /^\/export\/(\d+)\.([\w.]+)$/;
  return express
    .Router()
    .post('/import', importFile)
    .post('/import/preview', previewFile)
    .get(exportPath, exportFile)
    .post(exportPath, express.urlencoded({ limit: LARGEST_FORM_BYTES }), exportFile);
}
