import { RequestError } from '../connection/request-error';

export interface ExportRequest {
  projectId: string;
  extension: string;
  parameters: Record<string, string>;
}

/** Servers and proxies refuse longer addresses. */
const LONGEST_ADDRESS = 6000;
const KEPT_FOR_MS = 60_000;

const pathOf = ({ projectId, extension }: ExportRequest): string => `export/${projectId}.${extension}`;

/**
 * Fetches the file before handing it to the browser, which would show a refusal only as a failed download.
 */
export async function downloadExport(
  request: ExportRequest,
  name: string,
  signal: AbortSignal,
): Promise<void> {
  const response = await fetch(pathOf(request), {
    method: 'POST',
    body: new URLSearchParams(request.parameters),
    signal,
  });
  if (!response.ok) {
    const refusal = await response.json().catch(() => null);
    throw new RequestError(
      refusal?.error ?? `The server answered with status ${response.status}.`,
      'BAD_EXPORT',
    );
  }
  saveFile(await response.blob(), `${name}.${request.extension}`);
}

export function saveFile(content: Blob, name: string): void {
  const href = URL.createObjectURL(content);
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEPT_FOR_MS);
}

/** In a tab of its own. */
export function openExport(request: ExportRequest): void {
  const address = `${pathOf(request)}?${new URLSearchParams(request.parameters)}`;
  if (address.length <= LONGEST_ADDRESS) return void window.open(address);
  const form = Object.assign(document.createElement('form'), {
    method: 'POST',
    action: pathOf(request),
    target: '_blank',
  });
  for (const [name, value] of Object.entries(request.parameters)) {
    form.append(Object.assign(document.createElement('input'), { type: 'hidden', name, value }));
  }
  document.body.append(form);
  form.submit();
  form.remove();
}
