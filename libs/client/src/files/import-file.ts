import { RequestError } from '../connection/request-error';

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

/** Uses XMLHttpRequest, since `fetch` cannot say how much it has sent. */
export function importFile(file: File, onSent: (share: number) => void): Promise<ImportReport> {
  return new Promise((resolve, reject) => {
    const request = new XMLHttpRequest();
    request.open('POST', `import?name=${encodeURIComponent(file.name)}`);
    request.setRequestHeader('Content-Type', 'application/octet-stream');
    request.responseType = 'json';
    request.upload.onprogress = ({ loaded, total }) => onSent(total > 0 ? loaded / total : 1);
    request.onerror = () => reject(RequestError.unreachable());
    request.onload = () => {
      if (request.status === 201) return resolve(request.response);
      reject(new RequestError(request.response?.error ?? `The server answered with status ${request.status}.`, 'BAD_FILE'));
    };
    request.send(file);
  });
}
