import { inject, Injectable } from '@angular/core';
import { dataOf } from '../connection/requests';
import {
  CreateProjectGQL,
  CreateSampleProjectGQL,
  DeleteProjectGQL,
  type ProjectListingFragment,
  ProjectsGQL,
} from '../generated/operations';

/** The projects on the server. */
@Injectable({ providedIn: 'root' })
export class ProjectCatalogue {
  private readonly listing = inject(ProjectsGQL);
  private readonly creation = inject(CreateProjectGQL);
  private readonly sampleCreation = inject(CreateSampleProjectGQL);
  private readonly deletion = inject(DeleteProjectGQL);

  async list(): Promise<ProjectListingFragment[]> {
    return (await dataOf(this.listing.fetch())).projects;
  }

  /** Resolves to the new project's id. */
  async create(name: string, start: string | null): Promise<string> {
    return (await dataOf(this.creation.mutate({ variables: { name, start } }))).createProject.id;
  }

  async createSample(): Promise<string> {
    return (await dataOf(this.sampleCreation.mutate())).createSampleProject.id;
  }

  async delete(id: string): Promise<void> {
    await dataOf(this.deletion.mutate({ variables: { id } }));
  }
}
