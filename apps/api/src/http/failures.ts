import { AccountError } from '@longpole/accounts';
import { type FaultCode, faultFor, type Services } from '@longpole/graphql';
import type { ErrorRequestHandler, RequestHandler } from 'express';

export class HttpError extends Error {
  constructor(
    readonly status: number,
    readonly code: string,
    message: string,
    readonly retryAfterSeconds?: number,
  ) {
    super(message);
  }
}

/** As Express and its body parsers report a bad request. */
interface ExpressError {
  status?: number;
  limit?: number;
  message: string;
}

const GRAPHQL_REPLY = 'application/graphql-response+json';
const STATUSES: Record<AccountError['code'] | FaultCode, number> = {
  BAD_USER_INPUT: 400,
  UNAUTHENTICATED: 401,
  FORBIDDEN: 403,
  NOT_FOUND: 404,
  LIMIT_EXCEEDED: 429,
  INTERNAL_SERVER_ERROR: 500,
  UNAVAILABLE: 503,
  DISK_FULL: 507,
};

const nothingHere = (): HttpError => new HttpError(404, 'NOT_FOUND', 'There is nothing at this address.');
const sizeText = (bytes: number): string =>
  bytes < 2 ** 20 ? `${bytes / 2 ** 10} KiB` : `${bytes / 2 ** 20} MiB`;

function httpErrorOf(error: ExpressError, services: Services): HttpError {
  if (error instanceof HttpError) return error;
  if (error instanceof AccountError)
    return new HttpError(STATUSES[error.code], error.code, error.message, error.retryAfterSeconds);
  const { status = 500, limit = 0 } = error;
  if (status === 404) return nothingHere();
  if (status === 413)
    return new HttpError(
      status,
      'LIMIT_EXCEEDED',
      `The request is larger than the limit of ${sizeText(limit)}.`,
    );
  if (status < 500) return new HttpError(status, 'BAD_REQUEST', error.message);
  services.onFault(error);
  const { message, extensions } = faultFor(error, services);
  return new HttpError(STATUSES[extensions.code], extensions.code, message);
}

export const notFound: RequestHandler = (_request, _response, next) => next(nothingHere());

export function answerFailure(services: Services): ErrorRequestHandler {
  return (error, request, response, _next) => {
    const { status, code, message, retryAfterSeconds } = httpErrorOf(error, services);
    // Cutting the connection is the only way left to say that a download is not whole.
    if (response.headersSent) return void response.destroy();
    if (retryAfterSeconds) response.set('Retry-After', String(retryAfterSeconds));
    if (status === 401) response.set('WWW-Authenticate', 'Bearer');
    response.status(status);
    if (request.path !== '/graphql') return void response.json({ error: message });
    // GraphQL clients expect their own shape of error, and read it only under its own type.
    if (request.get('Accept')?.includes(GRAPHQL_REPLY)) response.type(GRAPHQL_REPLY);
    response.json({ errors: [{ message, extensions: { code } }] });
  };
}
