import type { Provider } from '@angular/core';
import { HttpLink, InMemoryCache } from '@apollo/client';
import { RemoveTypenameFromVariablesLink } from '@apollo/client/link/remove-typename';
import { provideApollo } from 'apollo-angular';

/** No request is waited for longer than this, so that no screen says "Loading…" for ever. */
const LONGEST_WAIT_MS = 180_000;

const fetchWithDeadline: typeof fetch = (url, request) => {
  const signals = [AbortSignal.timeout(LONGEST_WAIT_MS), ...(request?.signal ? [request.signal] : [])];
  return fetch(url, { ...request, signal: AbortSignal.any(signals) });
};

/** Connects the services of this library to the server that the page came from. */
export function provideLongpole(): Provider {
  return provideApollo(() => ({
    // Forms send back parts of what they were given, to which Apollo has added `__typename`.
    link: new RemoveTypenameFromVariablesLink().concat(
      new HttpLink({ uri: 'graphql', fetch: fetchWithDeadline }),
    ),
    cache: new InMemoryCache(),
    // A normalised cache would grow with every row ever seen; the row window keeps what is worth keeping.
    defaultOptions: { query: { fetchPolicy: 'no-cache' }, mutate: { fetchPolicy: 'no-cache' } },
    // A request that was aborted must not take its successor with it.
    queryDeduplication: false,
    devtools: { enabled: false },
  }));
}
