import type { OperationVariables } from '@apollo/client';
import type { Query } from 'apollo-angular';
import { firstValueFrom, type Observable } from 'rxjs';
import { RequestError } from './request-error';

/** Rejects with a `RequestError`. */
export async function dataOf<Data>(request: Observable<{ data?: Data | null }>): Promise<Data> {
  try {
    return (await firstValueFrom(request)).data as Data;
  } catch (cause) {
    throw RequestError.from(cause);
  }
}

/**
 * The `project` of a query's answer. Once `signal` is aborted it never resolves, even if the answer had
 * arrived.
 */
export async function queryProject<Project, Variables extends OperationVariables>(
  query: Query<{ project: Project | null }, Variables>,
  variables: NoInfer<Variables>,
  signal?: AbortSignal,
): Promise<Project> {
  const untyped = query as Query<{ project: Project | null }, OperationVariables>;
  const { project } = await dataOf(untyped.fetch({ variables, context: { fetchOptions: { signal } } }));
  signal?.throwIfAborted();
  if (!project)
    throw new RequestError('There is no such project, or you are not a member of it.', 'NO_PROJECT');
  return project;
}
