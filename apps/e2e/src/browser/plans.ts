import { HEADER } from '../api/plans';
import type { Longpole } from '../harness/longpole';

export const SHIP = `${HEADER},Resource Names
1,Hull,1,,,,
2,Lay keel,2,5d,2027-01-04,,Crane
3,Plate hull,2,10d,,2,Welders
4,Machinery,1,,,,
5,Engine room,2,,,,
6,Cooling,3,,,,
7,Pumps,4,,,,
8,Prime séa pump,5,1d,,3,Fitters
9,Pump 10,5,3d,,8,Fitters
10,Pump 9,5,2d,,8,Fitters
11,Lift engine,2,2d,,3,Crane
12,Launch,1,0d,,"9,10,11",
`;

export const SHIP_NAMES = SHIP.trim()
  .split('\n')
  .slice(1)
  .map((line) => line.split(',')[1]);

/** A plan with a row for each `name,level,duration,start,predecessors`, numbered from 1. */
export function planOf(rows: string[]) {
  return [HEADER, ...rows.map((row, index) => `${index + 1},${row}`)].join('\n');
}

export function times<Row>(count: number, row: (number: number) => Row) {
  return Array.from({ length: count }, (_, index) => row(index + 1));
}

/**
 * Edits through the API, as another user would. `edit` is given the id of the task with this ID in the file.
 */
export async function editTask(
  longpole: Longpole,
  projectId: string,
  key: number,
  edit: (id: string) => object,
) {
  const { project } = await longpole.graphql<{ project: { taskByKey: { id: string } } }>(
    'query ($projectId: ID!, $key: String!) { project(id: $projectId) { taskByKey(key: $key) { id } } }',
    { projectId, key: String(key) },
  );
  const { applyEdits } = await longpole.graphql<{ applyEdits: { message?: string } }>(
    `mutation ($projectId: ID!, $edits: [EditInput!]!) {
      applyEdits(projectId: $projectId, edits: $edits) { ... on EditError { message } }
    }`,
    { projectId, edits: [edit(project.taskByKey.id)] },
  );
  if (applyEdits.message) throw new Error(applyEdits.message);
}

export function changeTask(longpole: Longpole, projectId: string, key: number, changes: object) {
  return editTask(longpole, projectId, key, (id) => ({ updateTask: { id, changes } }));
}
