import { inject } from '@angular/core';
import { queryProject } from '../connection/requests';
import { saveFile } from '../files/export-file';
import * as gql from '../generated/operations';

type Question = Omit<gql.PivotQueryVariables, 'projectId'>;

/** One project's pivot tables. Construct it where `inject` works. */
export class PivotApi {
  private readonly operations = {
    fields: inject(gql.PivotFieldsGQL),
    table: inject(gql.PivotGQL),
    csv: inject(gql.PivotCsvGQL),
  };

  constructor(private readonly projectId: string) {}

  async fields(signal: AbortSignal): Promise<gql.PivotFieldFragment[]> {
    return (await queryProject(this.operations.fields, { projectId: this.projectId }, signal)).fields;
  }

  async table(question: Question, signal: AbortSignal): Promise<gql.PivotTableFragment> {
    return (await queryProject(this.operations.table, { ...question, projectId: this.projectId }, signal))
      .pivot;
  }

  async download(question: Question, name: string): Promise<void> {
    const { pivot } = await queryProject(this.operations.csv, { ...question, projectId: this.projectId });
    saveFile(new Blob([pivot.csv], { type: 'text/csv' }), `${name}.csv`);
  }
}
