import { print } from 'graphql';
import { CloseCode, createClient } from 'graphql-ws';
import {
  type FollowingEnd,
  ProjectChangedDocument,
  type ProjectChangedSubscription,
  type Role,
} from '../generated/operations';

export interface RevisionListener {
  /**
   * On connecting, and after every change of the plan or of the caller's role. Null once the project is
   * deleted.
   */
  heard(revision: number | null, role?: Role): void;
  /** Changes may be missed from now until the next `heard`. */
  interrupted(): void;
  /**
   * Access is lost, or the subscription is over for a reason that the server has not given. It is told once.
   */
  ended?(reason: FollowingEnd | null): void;
}

const PING_INTERVAL_MS = 10_000;
const PONG_WAIT_MS = 8000;
const LONGEST_RETRY_WAIT_MS = 5000;

/** Follows a project over a WebSocket that reconnects by itself. Returns the way to stop. */
export function watchRevisions(projectId: string, listener: RevisionListener): () => void {
  let silence: ReturnType<typeof setTimeout> | undefined;
  let hasEnded = false;
  const end = (reason: FollowingEnd | null): void => {
    if (hasEnded) return;
    hasEnded = true;
    if (reason === 'DELETED') listener.heard(null);
    listener.interrupted();
    listener.ended?.(reason);
  };
  const client = createClient({
    url: new URL('graphql', document.baseURI).href.replace(/^http/, 'ws'),
    keepAlive: PING_INTERVAL_MS,
    retryAttempts: Infinity,
    shouldRetry: () => true,
    retryWait: (retries) =>
      new Promise((retry) => setTimeout(retry, Math.min(250 * 2 ** retries, LONGEST_RETRY_WAIT_MS))),
    on: {
      // A dead network closes nothing, so only an unanswered ping reveals it.
      ping: (received) => void (received || (silence = setTimeout(() => client.terminate(), PONG_WAIT_MS))),
      pong: (received) => void (received && clearTimeout(silence)),
      closed: (event) => {
        if ((event as CloseEvent).code === CloseCode.Forbidden) end('SIGNED_OUT');
        else if (!hasEnded) listener.interrupted();
      },
    },
  });
  const unsubscribe = client.subscribe<ProjectChangedSubscription>(
    { query: print(ProjectChangedDocument), variables: { projectId } },
    {
      next: ({ data }) => {
        const change = data?.projectChanged;
        if (!change || change.end) end(change?.end ?? null);
        else listener.heard(change.revision, change.role ?? undefined);
      },
      error: () => end(null),
      complete: () => end(null),
    },
  );
  return () => {
    hasEnded = true;
    clearTimeout(silence);
    unsubscribe();
  };
}
