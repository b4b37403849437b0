import { RequestError } from '../connection/request-error';
import type { Outbox } from '../saving/outbox';
import { type EditOrigin, randomId } from '../saving/tracked-edit';

export interface ImportReport {
  format: string;
  projects: {
    id: string;
    name: string;
    taskCount: number;
    dependencyCount: number;
    resourceCount: number;
    calendarCount: number;
  }[];
  warnings: { kind: 'guessed' | 'dropped' | 'moved'; message: string; count: number }[];
}

/** What the user has said about a sheet. Empty text leaves it to the server. */
export interface SheetChoices {
  sheet: string;
  headerRow: string;
  dateOrder: string;
  year: string;
  encoding: string;
  /** Roles by column letter. */
  columns: Readonly<Record<string, string>>;
}

export const NO_CHOICES: SheetChoices = {
  sheet: '',
  headerRow: '',
  dateOrder: '',
  year: '',
  encoding: '',
  columns: {},
};

export interface SheetPreview {
  format: string;
  sheets: string[];
  sheet: string | null;
  layout: 'tasks' | 'resourcesByDay';
  headerRow: number;
  columns: { letter: string; header: string; role: string }[];
  rows: { number: number; cells: string[] }[];
  dateOrder: 'dmy' | 'mdy' | null;
  tasks: {
    name: string;
    level: number;
    duration: string | null;
    start: string | null;
    finish: string | null;
    predecessors: string;
    resources: string;
  }[];
  error: string | null;
}

const OPENING_BYTES = 64;
const LEAST_PATIENCE_MS = 24_000;
const SLOW_BYTES_PER_MS = 50;

/** Uses XMLHttpRequest, since `fetch` cannot say how much it has sent. */
function send<Answer>(
  path: string,
  file: File,
  { columns, ...choices }: SheetChoices,
  signal: AbortSignal,
  { headers = {}, onSent }: { headers?: Record<string, string>; onSent?: (share: number) => void } = {},
): Promise<Answer> {
  const parameters = new URLSearchParams([
    ['name', file.name],
    ...Object.entries(choices).filter(([, value]) => value !== ''),
    ...Object.entries(columns).map(([letter, role]) => ['column', `${letter}=${role}`]),
  ]);
  return new Promise((resolve, reject) => {
    const request = new XMLHttpRequest();
    request.open('POST', `${path}?${parameters}`);
    request.setRequestHeader('Content-Type', 'application/octet-stream');
    for (const [name, value] of Object.entries(headers)) request.setRequestHeader(name, value);
    request.responseType = 'json';
    request.upload.onprogress = ({ loaded, total }) => onSent?.(total > 0 ? loaded / total : 1);
    request.onerror = request.onabort = () => reject(RequestError.unreachable());
    request.onload = () => {
      if (request.status >= 300) reject(RequestError.ofStatus(request.status, request.response?.error));
      else if (request.response) resolve(request.response);
      else reject(RequestError.unanswered());
    };
    signal.addEventListener('abort', () => request.abort());
    request.send(file);
  });
}

/**
 * How long an upload may go unanswered. To send it again starts the work afresh, so a large file gets far
 * longer.
 */
function patienceFor({ size }: File): number {
  return LEAST_PATIENCE_MS + size / SLOW_BYTES_PER_MS;
}

/** Each upload has a lane of its own, so that a large one holds up nothing else. */
export function importFile(
  outbox: Outbox,
  file: File,
  choices: SheetChoices,
  origin: EditOrigin,
  onSent: (share: number) => void,
): Promise<ImportReport> {
  const sending = { lane: randomId(), patienceMs: patienceFor(file) };
  return outbox.send(
    origin,
    (requestId, signal) =>
      send('import', file, choices, signal, {
        headers: { ...outbox.headers, 'Idempotency-Key': requestId },
        onSent,
      }),
    sending,
  );
}

/**
 * Null for a file that is no sheet. XML, JSON and XER are told by their first bytes, so as not to be sent
 * twice.
 */
export async function previewFile(
  file: File,
  choices: SheetChoices,
  signal: AbortSignal,
): Promise<SheetPreview | null> {
  const opening = await file.slice(0, OPENING_BYTES).text();
  if (/^\s*(<[?!\w]|[[{]\s*["{[]|ERMHDR)/.test(opening)) return null;
  const limited = AbortSignal.any([signal, AbortSignal.timeout(patienceFor(file))]);
  return (await send<{ preview: SheetPreview | null }>('import/preview', file, choices, limited)).preview;
}
