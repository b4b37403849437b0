import type { Longpole } from '../harness/longpole';

export async function applyEdits(longpole: Longpole, projectId: string, edits: object[]) {
  const { applyEdits } = await longpole.graphql<{ applyEdits: { message?: string } }>(
    `mutation ($projectId: ID!, $edits: [EditInput!]!) {
      applyEdits(projectId: $projectId, edits: $edits) { ... on EditError { message } }
    }`,
    { projectId, edits },
  );
  if (applyEdits.message) throw new Error(applyEdits.message);
}

/**
 * From Monday 2047-01-07, so that no screen opens on today. Ada has two tasks at once, and Ben is away on the
 * 16th and 17th.
 */
export async function createYard(longpole: Longpole, settings: object = {}) {
  const { createProject } = await longpole.graphql<{ createProject: { id: string } }>(
    'mutation { createProject(name: "Yard", start: "2047-01-07T08:00") { id } }',
  );
  const leave = { from: '2047-01-16', to: '2047-01-17', effect: 'SET', units: 0 };
  await applyEdits(longpole, createProject.id, [
    { updateProject: { currency: 'EUR', ...settings } },
    { createResource: { resource: { name: 'Ada', rate: 50 } } },
    { createResource: { resource: { name: 'Ben', rate: 40, availability: [leave] } } },
    { createTask: { task: { name: 'Weld', duration: '3d', resources: 'Ada', priority: 600 } } },
    { createTask: { task: { name: 'Grind', duration: '2d', resources: 'Ada' } } },
    { createTask: { task: { name: 'Paint', duration: '2d', fixedCost: 99.99 } } },
  ]);
  return createProject.id;
}

/** Each task as `name resources first-day last-day`, by days of January. */
export async function tasksOf(longpole: Longpole, id: string) {
  const { project } = await longpole.graphql<{
    project: { rows: { rows: { task: Record<string, string> }[] } };
  }>('query ($id: ID!) { project(id: $id) { rows { rows { task { name resourceText start finish } } } } }', {
    id,
  });
  return project.rows.rows.map(({ task }) =>
    [task['name'], task['resourceText'], task['start'].slice(8, 10), task['finish'].slice(8, 10)]
      .filter(Boolean)
      .join(' '),
  );
}
