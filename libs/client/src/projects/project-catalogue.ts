import { inject, Injectable } from '@angular/core';
import { dataOf } from '../connection/requests';
import * as gql from '../generated/operations';
import { ServerChanges } from '../saving/server-changes';
import type { EditOrigin } from '../saving/tracked-edit';

/** The projects on the server. */
@Injectable({ providedIn: 'root' })
export class ProjectCatalogue {
  private readonly changes = inject(ServerChanges);
  private readonly listing = inject(gql.ProjectsGQL);

  async list(): Promise<gql.ProjectListingFragment[]> {
    return (await dataOf(this.listing.fetch())).projects;
  }

  /** Resolves to the new project's id. */
  async create(name: string, start: string | null, origin: EditOrigin): Promise<string> {
    return (
      await this.changes.send<gql.CreateProjectMutation>(gql.CreateProjectDocument, { name, start }, origin)
    ).createProject.id;
  }

  async createSample(origin: EditOrigin): Promise<string> {
    return (
      await this.changes.send<gql.CreateSampleProjectMutation>(gql.CreateSampleProjectDocument, {}, origin)
    ).createSampleProject.id;
  }

  delete(id: string, origin: EditOrigin): Promise<unknown> {
    return this.changes.send(gql.DeleteProjectDocument, { id }, origin);
  }
}
