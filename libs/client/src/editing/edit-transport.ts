import { inject } from '@angular/core';
import { RequestError } from '../connection/request-error';
import { dataOf } from '../connection/requests';
import { ApplyEditsGQL, PreviewEditsGQL, RedoGQL, UndoGQL } from '../generated/operations';
import type { EditTransport } from './edit-queue';

/** Call it where `inject` works. */
export function editTransport(projectId: string): EditTransport {
  const [applying, previewing] = [inject(ApplyEditsGQL), inject(PreviewEditsGQL)];
  const reverting = { undo: inject(UndoGQL), redo: inject(RedoGQL) };
  return {
    apply: async (request) => (await dataOf(applying.mutate({ variables: { projectId, ...request } }))).result,
    revert: async (direction, clientId) =>
      (await dataOf(reverting[direction].mutate({ variables: { projectId, clientId } }))).result,
    async preview(edits) {
      const { result } = await dataOf(previewing.mutate({ variables: { projectId, edits } }));
      if ('movedCount' in result) return result;
      throw new RequestError('message' in result ? result.message : '', result.__typename);
    },
  };
}
