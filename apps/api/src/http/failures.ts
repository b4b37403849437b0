import type { ErrorRequestHandler, Request, Response } from 'express';

interface HttpError {
  status?: number;
  limit?: number;
  message: string;
}

/** GraphQL clients expect their own shape of error. */
function fail(request: Request, response: Response, status: number, message: string): void {
  response.status(status).json(request.path === '/graphql' ? { errors: [{ message }] } : { error: message });
}

export function notFound(request: Request, response: Response): void {
  fail(request, response, 404, 'There is nothing at this address.');
}

export const answerFailure: ErrorRequestHandler = (error: HttpError, request, response, _next) => {
  const { status = 500, limit = 0, message } = error;
  if (status === 404) return notFound(request, response);
  if (status === 413) return fail(request, response, status, `The request is larger than the limit of ${limit / 2 ** 20} MiB.`);
  if (status < 500) return fail(request, response, status, message);
  console.error(error);
  fail(request, response, status, 'The server failed to answer. Its log has the cause.');
};
