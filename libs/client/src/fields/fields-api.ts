import { inject } from '@angular/core';
import { RequestError } from '../connection/request-error';
import { queryProject } from '../connection/requests';
import * as gql from '../generated/operations';
import { byField } from '../rows/field-values';
import type { RowGroup } from '../rows/row-page';

/**
 * What is asked about one project's fields. Construct it where `inject` works. Failures are `RequestError`s.
 */
export class FieldsApi {
  private readonly operations = {
    valuesLost: inject(gql.ValuesLostGQL),
    trySearch: inject(gql.TrySearchGQL),
    lastingNames: inject(gql.LastingNamesGQL),
    totals: inject(gql.TotalsGQL),
  };

  constructor(private readonly projectId: string) {}

  async valuesLostBy(id: string, changes: gql.CustomFieldChanges): Promise<number> {
    const { customField } = await queryProject(this.operations.valuesLost, {
      projectId: this.projectId,
      id,
      changes,
    });
    return customField?.valuesLostBy ?? 0;
  }

  /** Why a search would be refused, if it would be. It is tried on one task only. */
  async mistakeIn(search: string, signal?: AbortSignal): Promise<RequestError | null> {
    try {
      await queryProject(this.operations.trySearch, { projectId: this.projectId, search }, signal);
      return null;
    } catch (cause) {
      const error = RequestError.from(cause);
      if (error.code === 'UNREACHABLE') throw error;
      return error;
    }
  }

  /** Searches and filters' values in the form that outlasts a renaming. */
  lastingNames(
    question: { searches: string[]; values: gql.FilterValueInput[] },
    signal?: AbortSignal,
  ): Promise<{ searches: { text: string; mistake: string | null }[]; values: string[] }> {
    return queryProject(this.operations.lastingNames, { ...question, projectId: this.projectId }, signal);
  }

  async totals(
    question: { view: gql.ViewInput; fields: string[]; costs: boolean },
    signal: AbortSignal,
  ): Promise<RowGroup> {
    const { totals } = await queryProject(
      this.operations.totals,
      { ...question, projectId: this.projectId },
      signal,
    );
    return { ...totals, custom: byField(question.fields, totals.values) };
  }
}
