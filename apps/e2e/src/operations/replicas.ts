import { deepStrictEqual, ok, strictEqual } from 'node:assert';
import { Longpole } from '../harness/longpole';
import { applyEdits, readWhole, seeded } from './trial';

export const WRITERS = 20;

function randomEdit(pick: (bound: number) => number): object {
  const task = (): number => 1 + pick(170);
  return [
    { updateTask: { id: task(), changes: { duration: `${1 + pick(9)}d` } } },
    { updateTask: { id: task(), changes: { name: `Name ${pick(1000)}`, resources: `Crew ${pick(5)}` } } },
    { createTask: { task: { name: 'New' }, place: { afterId: task() } } },
    { moveTask: { id: task(), place: { beforeId: task() } } },
    { addDependency: { dependency: { predecessorId: task(), successorId: task() } } },
    pick(10) === 0 ? { deleteTask: task() } : { deleteDependency: task() },
  ][pick(6)];
}

/** Runs `work` with a second server on the first one's database. */
export async function withReplica<Result>(
  first: Longpole,
  work: (replica: Longpole) => Promise<Result>,
  args: string[] = [],
): Promise<Result> {
  const replica = new Longpole();
  try {
    return await work(
      await replica.start(args, { DATABASE_URL: first.database.url, LONGPOLE_LOG_LEVEL: 'silent' }),
    );
  } finally {
    await replica.dispose();
  }
}

/**
 * Each writer sends to either server, and at once reads from the other. Throws unless all three agree in the
 * end.
 */
export function writeThroughReplicas(
  first: Longpole,
  editsEach: number,
): Promise<{ applied: number; refused: number }> {
  return withReplica(first, async (second) => {
    const projectId = await first.createSample();
    const read = `{ project(id: ${projectId}) { rows(limit: 1) { revision } } }`;
    const revisions: number[] = [];
    const write = async (writer: number): Promise<void> => {
      const pick = seeded(writer * 7919);
      for (let count = 0; count < editsEach; count++) {
        const [to, from] = pick(2) ? [first, second] : [second, first];
        const { revision } = await applyEdits(to, projectId, [randomEdit(pick)]);
        if (!revision) continue;
        revisions.push(revision);
        const seen = await from.graphql<{ project: { rows: { revision: number } } }>(read);
        ok(seen.project.rows.revision >= revision, 'A write is read on the other server straight after');
      }
    };
    await Promise.all(Array.from({ length: WRITERS }, (_, writer) => write(writer)));

    const state = await readWhole(first, projectId);
    strictEqual(new Set(revisions).size, revisions.length);
    strictEqual(state.revision, revisions.length);
    deepStrictEqual(await readWhole(second, projectId), state);
    deepStrictEqual(await withReplica(first, (fresh) => readWhole(fresh, projectId)), state);
    return { applied: revisions.length, refused: WRITERS * editsEach - revisions.length };
  });
}
