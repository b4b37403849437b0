import { readFileSync } from 'node:fs';
import type { ApiClient } from '@longpole/e2e';

export const PAGE_ROWS = 100;

/** The app's own query, so that a page here costs what it costs there. */
const ROWS = readFileSync('libs/client/src/rows/rows.graphql', 'utf8');
/** Of its optional parts, those that cost most: slack needs the backward pass. */
const WITH_SLACK = Object.fromEntries(
  [...ROWS.matchAll(/\$(\w+): Boolean!/g)].map(([, part]) => [
    part,
    part === 'slack' || part === 'predecessors',
  ]),
);
const APPLY = `mutation($id: ID!, $edit: EditInput!) {
  applyEdits(projectId: $id, edits: [$edit]) { ... on EditError { message } } }`;

export interface Page {
  totalCount: number;
  rows: { id: string; task: { start: string; finish: string; totalSlackMinutes: number } }[];
}

/** One project, through HTTP. */
export class ProjectApi {
  constructor(
    private readonly server: ApiClient,
    readonly id: string,
  ) {}

  async page(view: object, offset = 0, limit = PAGE_ROWS): Promise<Page> {
    const variables = { projectId: this.id, view, offset, limit, ...WITH_SLACK };
    return (await this.server.graphql<{ project: { rows: Page } }>(ROWS, variables)).project.rows;
  }

  async edit(edit: object): Promise<void> {
    const { applyEdits } = await this.server.graphql<{ applyEdits: { message?: string } }>(APPLY, {
      id: this.id,
      edit,
    });
    if (applyEdits.message) throw new Error(applyEdits.message);
  }
}
