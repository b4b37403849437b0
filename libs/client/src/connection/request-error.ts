import { CombinedGraphQLErrors, ServerError } from '@apollo/client';

/** Why a request came to nothing, in words for the user. */
export class RequestError extends Error {
  constructor(
    message: string,
    /** The server's own code, or UNREACHABLE, or NO_PROJECT. */
    readonly code: string,
    /** The stretch of a search or a formula that is at fault. */
    readonly mistake: { position: number; length: number } | null = null,
  ) {
    super(message);
  }

  static unreachable(): RequestError {
    return new RequestError('The server cannot be reached.', 'UNREACHABLE');
  }

  static from(cause: unknown): RequestError {
    if (cause instanceof RequestError) return cause;
    if (ServerError.is(cause)) return new RequestError(`The server answered with status ${cause.statusCode}.`, 'SERVER_ERROR');
    if (!CombinedGraphQLErrors.is(cause)) return RequestError.unreachable();
    const [{ message, extensions = {} }] = cause.errors;
    const { code, position, length } = extensions;
    return new RequestError(
      message,
      String(code),
      typeof position === 'number' ? { position, length: Number(length ?? 1) } : null,
    );
  }
}
