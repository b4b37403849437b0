import { inject } from '@angular/core';
import { Apollo } from 'apollo-angular';
import { type DocumentNode, parse, print } from 'graphql';
import { RequestError } from '../connection/request-error';
import { dataOf } from '../connection/requests';
import type { OutcomeFragment } from '../generated/operations';
import type { Mutation } from './tracked-edit';

/** Sends a mutation once. Rejects with a `RequestError`, whose code is the type of a refused edit. */
export type MutationSender = (
  mutation: Mutation,
  requestId: string,
  signal: AbortSignal,
  headers: Record<string, string>,
) => Promise<unknown>;

export type Applied = Extract<OutcomeFragment, { created: unknown }>;

export function mutationOf<Variables extends Record<string, unknown>>(
  document: DocumentNode,
  variables: Omit<Variables, 'requestId'>,
): Mutation {
  return { query: print(document), variables };
}

/** Operations that change a plan call their `EditResult` "result". */
export function appliedIn(answer: unknown): Applied | undefined {
  const outcome = outcomeIn(answer);
  return outcome && 'created' in outcome ? outcome : undefined;
}

/** Call it where `inject` works. */
export function mutationSender(): MutationSender {
  const apollo = inject(Apollo);
  return async ({ query, variables }, requestId, signal, headers) => {
    const context = { fetchOptions: { signal }, headers };
    const answer = await dataOf(
      apollo.mutate({ mutation: parse(query), variables: { ...variables, requestId }, context }),
    );
    const outcome = outcomeIn(answer);
    if (outcome && !('created' in outcome)) throw RequestError.refusing(outcome);
    return answer;
  };
}

function outcomeIn(answer: unknown): OutcomeFragment | undefined {
  return (answer as { result?: OutcomeFragment } | undefined)?.result;
}
