import type { Locator, Page } from '@playwright/test';
import type { ApiClient } from '../harness/api-client';
import { expect, test as base } from '../harness/fixtures';
import { Longpole } from '../harness/longpole';
import { addUser, startWithAccounts } from '../harness/team';
import { ProjectPage } from '../pages/project-page';
import { Network } from './network';

/** Ids count from 1 in this order. The year keeps every screen from opening on today. */
const PLAN = [
  { createResource: { resource: { name: 'Crane', rate: 50 } } },
  { createTask: { task: { name: 'Dig', duration: '4d', resources: 'Crane' } } },
  { createTask: { task: { name: 'Pour', duration: '2d', predecessors: '1' } } },
  { createTask: { task: { name: 'Lift', duration: '2d', resources: 'Crane' } } },
  { createTaskType: { taskType: { name: 'Earthwork' } } },
  { createMarker: { marker: { name: 'Audit', start: '2047-01-09T08:00' } } },
  { createCustomField: { field: { name: 'Area', type: 'TEXT' } } },
  { updateProject: { statusDate: '2047-01-08T17:00' } },
];

/**
 * A small project on a server with accounts, a browser that is signed in, and the API for a colleague's
 * edits.
 */
export class Office {
  readonly project: ProjectPage;
  readonly tray: Locator;
  /** It tells this test's users, tokens and projects from those of others on the same server. */
  readonly tag = Math.random().toString(36).slice(2, 10);
  readonly network = new Network();
  projectId = '';

  constructor(
    readonly page: Page,
    readonly api: ApiClient,
  ) {
    this.project = new ProjectPage(page);
    this.tray = page.getByRole('region', { name: 'Changes to look at' });
  }

  async prepare() {
    const creation = 'mutation { createProject(name: "Site", start: "2047-01-07T08:00") { id } }';
    this.projectId = (await this.api.graphql<{ createProject: { id: string } }>(creation)).createProject.id;
    await this.edit(...PLAN);
    await this.signIn(this.api);
    await this.network.attach(this.page);
  }

  async signIn({ headers, url }: ApiClient) {
    const [name, value] = headers['cookie'].split('=');
    await this.page.context().addCookies([{ name, value, url }]);
  }

  /** A path that does not begin with a slash is within the project. */
  async visit(path = '') {
    const isInProject = !path.startsWith('/');
    const within = path === '' || path.startsWith('?') ? path : `/${path}`;
    await this.page.goto(this.api.url + (isInProject ? `/projects/${this.projectId}${within}` : path));
  }

  /** Clicks buttons, menu items or tasks by their names. */
  async click(...names: string[]) {
    for (const name of names) {
      const named = (role: 'button' | 'menuitem') => this.page.getByRole(role, { name, exact: true });
      await named('button')
        .or(named('menuitem'))
        .or(this.project.grid.row(name).locator('.name'))
        .last()
        .click();
    }
  }

  /** Edits as a colleague would. */
  async edit(...edits: object[]) {
    const { applyEdits } = await this.api.graphql<{ applyEdits: { message?: string } }>(
      `mutation ($projectId: ID!, $edits: [EditInput!]!) {
        applyEdits(projectId: $projectId, edits: $edits) { ... on EditError { message } }
      }`,
      { projectId: this.projectId, edits },
    );
    if (applyEdits.message) throw new Error(applyEdits.message);
  }

  /** The answer to a query of the project's fields. */
  async ask<Answer>(fields: string) {
    return (await this.api.graphql<{ project: Answer }>(`{ project(id: ${this.projectId}) { ${fields} } }`))
      .project;
  }

  /** Each task as `name duration`. */
  async tasks() {
    const { rows } = await this.ask<{ rows: { rows: { task: { name: string; duration: string } }[] } }>(
      'rows { rows { task { name duration } } }',
    );
    return rows.rows.map(({ task }) => `${task.name} ${task.duration}`);
  }

  /** All that a person could read on the screen, what is in its boxes included. */
  screenText() {
    return this.page.evaluate(() => {
      const boxes = [...document.querySelectorAll<HTMLInputElement>('input, textarea')];
      return [document.body.innerText, ...boxes.map(({ value }) => value)].join('\n');
    });
  }
}

export const test = base.extend<{ office: Office }, { administrator: ApiClient }>({
  administrator: [
    async ({ browserName: _ }, use) => {
      const server = new Longpole();
      try {
        const administrator = await startWithAccounts(server);
        for (const name of ['ben', 'cy']) await addUser(administrator, name);
        await use(administrator);
      } finally {
        await server.dispose();
      }
    },
    { scope: 'worker', timeout: 120_000 },
  ],
  baseURL: ({ administrator }, use) => use(administrator.url),
  office: async ({ page, administrator }, use) => {
    const office = new Office(page, administrator);
    await office.prepare();
    const errors: string[] = [];
    page.on('pageerror', ({ message }) => errors.push(message));
    page.on('console', (message) => message.text().startsWith('ERROR') && errors.push(message.text()));
    await use(office);
    expect(errors).toEqual([]);
  },
});
