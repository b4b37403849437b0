import { inject } from '@angular/core';
import { dataOf, queryProject } from '../connection/requests';
import * as gql from '../generated/operations';

export type SavedView = gql.SavedViewFragment;

/** One project's saved views. Construct it where `inject` works. Failures are `RequestError`s. */
export class SavedViewsApi {
  private readonly operations = {
    list: inject(gql.SavedViewsGQL),
    save: inject(gql.SaveViewGQL),
    delete: inject(gql.DeleteViewGQL),
  };

  constructor(private readonly projectId: string) {}

  async list(signal?: AbortSignal): Promise<SavedView[]> {
    return (await queryProject(this.operations.list, { projectId: this.projectId }, signal)).savedViews;
  }

  /** With an id, it replaces that view. */
  async save(view: Omit<SavedView, 'id'> & { id?: string }): Promise<void> {
    await dataOf(this.operations.save.mutate({ variables: { ...view, projectId: this.projectId } }));
  }

  async delete(id: string): Promise<void> {
    await dataOf(this.operations.delete.mutate({ variables: { projectId: this.projectId, id } }));
  }
}
