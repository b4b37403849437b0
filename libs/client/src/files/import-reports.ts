import { inject, Injectable } from '@angular/core';
import { queryProject } from '../connection/requests';
import * as gql from '../generated/operations';

/** The answer to an upload has no heading or items. The report that a project keeps has both. */
export interface ImportWarning {
  kind: string;
  message: string;
  count: number;
  heading?: string;
  items?: readonly string[];
}

/** The reports that projects keep of their imports. Both answers are null for a project that has none. */
@Injectable({ providedIn: 'root' })
export class ImportReports {
  private readonly naming = inject(gql.ImportedFileNameGQL);
  private readonly reading = inject(gql.KeptImportReportGQL);

  async fileName(projectId: string, signal?: AbortSignal): Promise<string | null> {
    return (await queryProject(this.naming, { projectId }, signal)).importReport?.fileName ?? null;
  }

  async read(projectId: string, signal?: AbortSignal): Promise<gql.KeptImportReportFragment | null> {
    return (await queryProject(this.reading, { projectId }, signal)).importReport;
  }
}
