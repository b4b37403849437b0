import { setTimeout as pause } from 'node:timers/promises';
import type { ApiClient } from '../harness/api-client';

/** Returns a function that picks a whole number below its bound. */
export function seeded(seed: number): (bound: number) => number {
  return (bound) => {
    seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0;
    return Math.floor((seed / 2 ** 32) * bound);
  };
}

const RETRY_MS = 50;
const MOST_TRIES = 1200;

/** Sends again, as a careful client would, until the server answers. */
export async function persistently<Result>(
  attempt: () => Promise<Result>,
  onRetry?: () => void,
): Promise<Result> {
  for (let tries = 1; ; tries++) {
    try {
      return await attempt();
    } catch (error) {
      if (tries === MOST_TRIES) throw error;
      if (tries === 1) onRetry?.();
      await pause(RETRY_MS);
    }
  }
}

export interface EditAnswer {
  __typename: string;
  revision?: number;
  message?: string;
}

export async function applyEdits(
  caller: ApiClient,
  projectId: string,
  edits: object[],
  requestId?: string,
): Promise<EditAnswer> {
  const query = `mutation($projectId: ID!, $edits: [EditInput!]!, $requestId: String) {
    applyEdits(projectId: $projectId, edits: $edits, requestId: $requestId) {
      __typename ... on EditApplied { revision } ... on EditError { message } } }`;
  return (await caller.graphql<{ applyEdits: EditAnswer }>(query, { projectId, edits, requestId }))
    .applyEdits;
}

export interface TaskState {
  id: string;
  name: string;
  predecessorText: string;
}

/** Every task, with its place, links and dates. */
export async function readWhole(
  caller: ApiClient,
  id: string,
): Promise<{ revision: number; tasks: TaskState[] }> {
  const query = `query($id: ID!, $offset: Int!) { project(id: $id) { rows(offset: $offset, limit: 1000) { revision totalCount
    rows { task { id name wbs start finish totalSlackMinutes predecessorText resourceText } } } } }`;
  type Reply = { project: { rows: { revision: number; totalCount: number; rows: { task: TaskState }[] } } };
  for (const tasks: TaskState[] = []; ;) {
    const { revision, totalCount, rows } = (await caller.graphql<Reply>(query, { id, offset: tasks.length }))
      .project.rows;
    tasks.push(...rows.map(({ task }) => task));
    if (tasks.length >= totalCount) return { revision, tasks };
  }
}

/** A chain of one-hour tasks. */
export function chainCsv(size: number): string {
  const rows = Array.from(
    { length: size },
    (_, at) => `${at + 1},Task ${at + 1},1h,${at === 0 ? '2027-01-04' : ''},${at || ''}`,
  );
  return ['ID,Name,Duration,Start,Predecessors', ...rows].join('\n');
}
