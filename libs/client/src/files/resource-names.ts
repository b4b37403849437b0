import { inject, Injectable } from '@angular/core';
import { queryProject } from '../connection/requests';
import { ExportResourceNamesGQL } from '../generated/operations';

/** For choosing whose calendar to export. */
@Injectable({ providedIn: 'root' })
export class ResourceNames {
  private readonly operation = inject(ExportResourceNamesGQL);

  async of(projectId: string, signal?: AbortSignal): Promise<{ id: string; name: string }[]> {
    return (await queryProject(this.operation, { projectId }, signal)).resources.resources;
  }
}
