import { inject } from '@angular/core';
import { queryProject } from '../connection/requests';
import * as gql from '../generated/operations';
import { ServerChanges } from '../saving/server-changes';
import type { EditOrigin } from '../saving/tracked-edit';

export type SavedView = gql.SavedViewFragment;

/** One project's saved views. Construct it where `inject` works. Failures are `RequestError`s. */
export class SavedViewsApi {
  private readonly changes = inject(ServerChanges);
  private readonly listing = inject(gql.SavedViewsGQL);

  constructor(private readonly projectId: string) {}

  async list(signal?: AbortSignal): Promise<SavedView[]> {
    return (await queryProject(this.listing, { projectId: this.projectId }, signal)).savedViews;
  }

  /** With an id, it replaces that view, unless someone has saved it since the `version` given. */
  save(
    { version, ...view }: Omit<SavedView, 'id' | 'version'> & Partial<SavedView>,
    origin: EditOrigin,
  ): Promise<unknown> {
    const baseVersion = origin.overwrites ? null : version;
    return this.changes.send(
      gql.SaveViewDocument,
      { ...view, baseVersion, projectId: this.projectId },
      origin,
    );
  }

  delete(id: string, origin: EditOrigin): Promise<unknown> {
    return this.changes.send(gql.DeleteViewDocument, { projectId: this.projectId, id }, origin);
  }
}
