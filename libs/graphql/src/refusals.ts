import { unwrapResolverError } from '@apollo/server/errors';
import { PlanError } from '@longpole/plan';
import { ViewError } from '@longpole/view';
import { GraphQLError, type GraphQLFormattedError } from 'graphql';

const LONGEST_PAGE = 1000;

export function refusal(code: 'BAD_USER_INPUT' | 'LIMIT_EXCEEDED', message: string): GraphQLError {
  return new GraphQLError(message, { extensions: { code } });
}

/** The range of a list that a page covers. */
export function pageBounds({ offset, limit }: { offset: number; limit: number }): [from: number, to: number] {
  if (offset < 0 || limit < 0) throw refusal('BAD_USER_INPUT', 'A page cannot have a negative offset or limit.');
  if (limit > LONGEST_PAGE)
    throw refusal('LIMIT_EXCEEDED', `A page may hold at most 1,000 items, not ${limit.toLocaleString('en')}.`);
  return [offset, offset + limit];
}

/** Gives each refused query its code, and keeps the details of a fault from the caller. */
export function formatError(formatted: GraphQLFormattedError, error: unknown): GraphQLFormattedError {
  const cause = unwrapResolverError(error);
  if (cause instanceof ViewError) {
    return { ...formatted, extensions: { code: cause.code, position: cause.position, length: cause.length } };
  }
  if (cause instanceof PlanError) {
    return { ...formatted, extensions: { code: cause.kind === 'NOT_FOUND' ? 'NOT_FOUND' : 'BAD_USER_INPUT' } };
  }
  if (formatted.extensions?.['code'] !== 'INTERNAL_SERVER_ERROR') return formatted;
  console.error(cause);
  return { ...formatted, message: 'The server failed to answer. Its log has the cause.' };
}
