import { AccountError } from '@longpole/accounts';
import { PlanError } from '@longpole/plan';
import { isOutage } from '@longpole/projects';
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
export function formatError(
  formatted: GraphQLFormattedError,
  error: unknown,
  onFault: (error: unknown) => void,
): GraphQLFormattedError {
  const cause = error instanceof GraphQLError && error.originalError ? error.originalError : error;
  if (cause instanceof ViewError) {
    return { ...formatted, extensions: { code: cause.code, position: cause.position, length: cause.length } };
  }
  if (cause instanceof PlanError) {
    return {
      ...formatted,
      extensions: { code: cause.kind === 'NOT_FOUND' || cause.kind === 'CONFLICT' ? cause.kind : 'BAD_USER_INPUT' },
    };
  }
  if (cause instanceof AccountError) return { ...formatted, extensions: { code: cause.code } };
  if (cause instanceof GraphQLError) return formatted;
  const isAbandoned = cause instanceof Error && cause.name === 'AbortError';
  if (!isAbandoned) onFault(cause);
  return { ...formatted, ...faultFor(cause) };
}

/** All that a caller is told of a fault. */
export function faultFor(cause: unknown): { message: string; extensions: { code: 'UNAVAILABLE' | 'INTERNAL_SERVER_ERROR' } } {
  if (isOutage(cause)) return { message: 'The database cannot be reached. Try again.', extensions: { code: 'UNAVAILABLE' } };
  return { message: 'The server failed to answer. Its log has the cause.', extensions: { code: 'INTERNAL_SERVER_ERROR' } };
}
