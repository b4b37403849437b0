/** A view that cannot be shown. The message is for a planner. */
export class ViewError extends Error {
  /** Where the mistake is in the search text, from 0. */
  readonly position?: number;
  readonly length?: number;

  constructor(
    readonly code: 'BAD_SEARCH' | 'BAD_FILTER' | 'BAD_USER_INPUT' | 'UNKNOWN_FIELD' | 'LIMIT_EXCEEDED',
    message: string,
    span?: { position: number; length: number },
  ) {
    super(message);
    this.position = span?.position;
    this.length = span?.length;
  }
}
