import { print } from 'graphql';
import { createClient } from 'graphql-ws';
import { ProjectChangedDocument, type ProjectChangedSubscription } from '../generated/operations';

export interface RevisionListener {
  /** On connecting, and after every change. Null once the project is deleted. */
  heard(revision: number | null): void;
  /** Changes may be missed from now until the next `heard`. */
  interrupted(): void;
}

const PING_INTERVAL_MS = 10_000;
const PONG_WAIT_MS = 8000;
const LONGEST_RETRY_WAIT_MS = 5000;

/** Follows a project over a WebSocket that reconnects by itself. Returns the way to stop. */
export function watchRevisions(projectId: string, listener: RevisionListener): () => void {
  let silence: ReturnType<typeof setTimeout> | undefined;
  const client = createClient({
    url: new URL('graphql', document.baseURI).href.replace(/^http/, 'ws'),
    keepAlive: PING_INTERVAL_MS,
    retryAttempts: Infinity,
    shouldRetry: () => true,
    retryWait: (retries) => new Promise((retry) => setTimeout(retry, Math.min(250 * 2 ** retries, LONGEST_RETRY_WAIT_MS))),
    on: {
      // A dead network closes nothing, so only an unanswered ping reveals it.
      ping: (received) => void (received || (silence = setTimeout(() => client.terminate(), PONG_WAIT_MS))),
      pong: (received) => void (received && clearTimeout(silence)),
      closed: () => listener.interrupted(),
    },
  });
  const unsubscribe = client.subscribe<ProjectChangedSubscription>(
    { query: print(ProjectChangedDocument), variables: { projectId } },
    {
      next: ({ data }) => (data ? listener.heard(data.projectChanged.revision) : listener.interrupted()),
      error: () => listener.interrupted(),
      complete: () => listener.interrupted(),
    },
  );
  return () => {
    clearTimeout(silence);
    unsubscribe();
  };
}
