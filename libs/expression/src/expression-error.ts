/** A stretch of an expression's text, from 0. */
export interface Span {
  position: number;
  length: number;
}

export class ExpressionError extends Error {
  constructor(
    readonly kind: 'MISTAKE' | 'UNKNOWN_FIELD' | 'LIMIT_EXCEEDED',
    message: string,
    readonly span?: Span,
  ) {
    super(message);
  }
}

export function mistake(message: string, span?: Span): ExpressionError {
  return new ExpressionError('MISTAKE', message, span && { position: span.position, length: span.length });
}
