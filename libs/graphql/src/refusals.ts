import { AccountError } from '@longpole/accounts';
import { PlanError } from '@longpole/plan';
import { isDiskFull, isOutage } from '@longpole/projects';
import { ViewError } from '@longpole/view';
import { GraphQLError, type GraphQLFormattedError } from 'graphql';
import { wordsForBadValue } from './bad-values';
import type { Services } from './context';

const LONGEST_PAGE = 1000;

export function refusal(code: 'BAD_USER_INPUT' | 'LIMIT_EXCEEDED', message: string): GraphQLError {
  return new GraphQLError(message, { extensions: { code } });
}

/** The range of a list that a page covers. */
export function pageBounds({ offset, limit }: { offset: number; limit: number }): [from: number, to: number] {
  if (offset < 0 || limit < 0)
    throw refusal('BAD_USER_INPUT', 'A page cannot have a negative offset or limit.');
  if (limit > LONGEST_PAGE)
    throw refusal(
      'LIMIT_EXCEEDED',
      `A page may hold at most 1,000 items, not ${limit.toLocaleString('en')}.`,
    );
  return [offset, offset + limit];
}

/** Gives each refused query its code, and keeps the details of a fault from the caller. */
export function formatError(
  formatted: GraphQLFormattedError,
  error: unknown,
  services: Services,
): GraphQLFormattedError {
  const cause = error instanceof GraphQLError && error.originalError ? error.originalError : error;
  if (cause instanceof ViewError) {
    return { ...formatted, extensions: { code: cause.code, position: cause.position, length: cause.length } };
  }
  if (cause instanceof PlanError) {
    return {
      ...formatted,
      extensions: {
        code: cause.kind === 'NOT_FOUND' || cause.kind === 'CONFLICT' ? cause.kind : 'BAD_USER_INPUT',
      },
    };
  }
  if (cause instanceof AccountError) return { ...formatted, extensions: { code: cause.code } };
  if (cause instanceof GraphQLError) {
    const message = wordsForBadValue(formatted.message);
    if (message)
      return { ...formatted, message, extensions: { code: 'BAD_USER_INPUT', detail: formatted.message } };
    // One with a path and no code is a value that the server could not write.
    if (!formatted.path || cause.extensions['code']) return formatted;
  }
  const isAbandoned = cause instanceof Error && cause.name === 'AbortError';
  if (!isAbandoned) services.onFault(cause);
  return { ...formatted, ...faultFor(cause, services) };
}

export type FaultCode = 'DISK_FULL' | 'UNAVAILABLE' | 'INTERNAL_SERVER_ERROR';

const MAKE_ROOM = 'Ask whoever runs the server to make room, and then try again.';

/** All that a caller is told of a fault. Only `DISK_FULL` promises that nothing was changed. */
export function faultFor(
  cause: unknown,
  { isOutOfRoom }: Services,
): { message: string; extensions: { code: FaultCode } } {
  const fault = (code: FaultCode, message: string): ReturnType<typeof faultFor> => ({
    message,
    extensions: { code },
  });
  if (isDiskFull(cause))
    return fault('DISK_FULL', `The server's disk is full, so this was not done. ${MAKE_ROOM}`);
  if (isOutage(cause) && isOutOfRoom?.())
    return fault('UNAVAILABLE', `The database has stopped, as its disk is full. ${MAKE_ROOM}`);
  if (isOutage(cause)) return fault('UNAVAILABLE', 'The database cannot be reached. Try again.');
  return fault('INTERNAL_SERVER_ERROR', 'The server failed to answer. Its log has the cause.');
}
