import { CombinedGraphQLErrors, ServerError } from '@apollo/client';

/** These pass by themselves, so the request is worth sending again for as long as it takes. */
const OUTAGES = ['UNREACHABLE', 'UNAVAILABLE'];
const FAULTS = ['SERVER_ERROR', 'INTERNAL_SERVER_ERROR'];
const ACCESS_REFUSALS = ['UNAUTHENTICATED', 'FORBIDDEN', 'NOT_FOUND', 'LIMIT_EXCEEDED'];
const GATEWAY_STATUSES = [502, 503, 504];

/** GraphQL's own complaint about a variable ends with the reason, which is all that a person needs of it. */
const BAD_VARIABLE = /^Variable "\$.*; (?:Expected type "\w+"\. )?/s;
/** The server repeats the id that it was given, which the user has never seen. */
const MISSING_ITEM = /^There is no ([a-z ]+) ["“](?:\d+|new-\w+)["”]\.$/;

interface Refusal {
  __typename: string;
  message?: string;
  position?: number | null;
  length?: number | null;
}

export function isConflict(code: string | undefined): boolean {
  return code === 'EditConflict' || code === 'CONFLICT';
}

/** Why a request came to nothing, in words for the user. */
export class RequestError extends Error {
  constructor(
    message: string,
    /** The server's own code, the type of a refused edit, or UNREACHABLE, SERVER_ERROR or NO_PROJECT. */
    readonly code: string,
    /** The stretch of a search or a formula that is at fault. */
    readonly mistake: { position: number; length: number } | null = null,
  ) {
    super(message);
  }

  get isOutage(): boolean {
    return OUTAGES.includes(this.code);
  }

  /** It does not tell whether the server did what was asked. */
  get isInconclusive(): boolean {
    return this.isOutage || FAULTS.includes(this.code);
  }

  /** Someone has changed the same thing since its author saw it. */
  get isConflict(): boolean {
    return isConflict(this.code);
  }

  /** The server turned the caller away without looking at the request. */
  get isAboutAccess(): boolean {
    return ACCESS_REFUSALS.includes(this.code);
  }

  static unreachable(): RequestError {
    return new RequestError('The server cannot be reached.', 'UNREACHABLE');
  }

  static unanswered(): RequestError {
    return new RequestError('The server has not answered.', 'UNREACHABLE');
  }

  static abandoned(editor: string): RequestError {
    return new RequestError(`The ${editor} was closed before this was saved.`, 'ABANDONED');
  }

  /** For an answer that is not GraphQL's, such as a proxy's. */
  static ofStatus(status: number, message = `The server answered with status ${status}.`): RequestError {
    if (GATEWAY_STATUSES.includes(status)) return new RequestError(message, 'UNAVAILABLE');
    if (status === 401) return new RequestError(message, 'UNAUTHENTICATED');
    return new RequestError(message, status >= 500 && status !== 507 ? 'SERVER_ERROR' : 'REFUSED');
  }

  static refusing({ __typename, message = '', position, length }: Refusal): RequestError {
    const words = message.replace(MISSING_ITEM, 'That $1 is not in the project any more.');
    return new RequestError(words, __typename, position == null ? null : { position, length: length ?? 1 });
  }

  static from(cause: unknown): RequestError {
    if (cause instanceof RequestError) return cause;
    if (ServerError.is(cause)) return RequestError.ofStatus(cause.statusCode);
    if (!CombinedGraphQLErrors.is(cause)) return RequestError.unreachable();
    const [{ message, extensions = {} }] = cause.errors;
    const { code, position, length } = extensions;
    return new RequestError(
      message.replace(BAD_VARIABLE, ''),
      String(code),
      typeof position === 'number' ? { position, length: Number(length ?? 1) } : null,
    );
  }
}
