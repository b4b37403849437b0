import { print } from 'graphql';
import { createClient } from 'graphql-ws';
import { RequestError } from '../connection/request-error';
import * as gql from '../generated/operations';

/** Null if the socket fails. Aborting unsubscribes, which ends the server's job. */
export function followLevelling(
  variables: gql.LevellingProgressSubscriptionVariables,
  onProgress: (percent: number) => void,
  signal: AbortSignal,
): Promise<gql.LevellingProposalFragment | null> {
  const client = createClient({
    url: new URL('graphql', document.baseURI).href.replace(/^http/, 'ws'),
    retryAttempts: 0,
  });
  return new Promise((resolve, reject) => {
    const unsubscribe = client.subscribe<gql.LevellingProgressSubscription>(
      { query: print(gql.LevellingProgressDocument), variables },
      {
        next({ data, errors: [error] = [] }) {
          if (error) reject(new RequestError(error.message, String(error.extensions?.['code'])));
          else if (data?.levelling.levelling) resolve(data.levelling.levelling);
          else if (data) onProgress(data.levelling.percentDone);
        },
        error: () => resolve(null),
        complete: () => resolve(null),
      },
    );
    signal.addEventListener('abort', () => (reject(signal.reason), unsubscribe()));
  });
}
