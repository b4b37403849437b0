import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { samplePlan } from '@longpole/formats';
import { PlanError } from '@longpole/plan';
import { startEmbeddedDatabase, Store } from '@longpole/store';
import fc from 'fast-check';
import { digestOf, newProject, scheduleOf } from './digest';
import { OpenProject } from './open-project';
import { Projects } from './projects';
import { at } from './testing/desk';
import { OPENING_EDITS, randomEdit } from './testing/random-edits';
import { snapshot } from './testing/snapshot';

jest.setTimeout(180_000);

const folder = mkdtempSync(join(tmpdir(), 'longpole-'));
let database;
let store: Store;

const newServer = () => new Projects(store, new URL('file:///no-imports'));
const rename = (id, name) => [{ kind: 'updateTask', id, changes: { name } }];

async function opened(projects = newServer()) {
  const project = await projects.open(await projects.create('Test', at('01-04T08:00')));
  await project.apply(OPENING_EDITS, 'author');
  return project;
}

function ignoreRefusal(error) {
  if (!(error instanceof PlanError)) throw error;
}

beforeAll(async () => {
  database = await startEmbeddedDatabase(folder, __filename);
  store = new Store(database.url);
  await store.migrate('prisma/migrations');
});

afterAll(async () => {
  await store.close();
  await database.stop();
  rmSync(folder, { recursive: true });
});

it('gives back a stored plan whole', async () => {
  const plan = samplePlan();
  const [id] = await store.insert([newProject(plan)]);
  expect(snapshot(await OpenProject.load(store, id))).toEqual(snapshot({ plan, schedule: scheduleOf(plan) }));
});

it('holds memory, a fresh load and another server equal through any batches, and undoes them all', async () => {
  await fc.assert(
    fc.asyncProperty(
      fc.array(fc.array(randomEdit, { minLength: 1, maxLength: 2 }), { minLength: 20, maxLength: 30 }),
      async (batches) => {
        const project = await opened();
        const replica = newServer();
        const start = snapshot(await replica.open(String(project.id)));
        for (const edits of batches) await project.apply(edits, 'planner').catch(ignoreRefusal);
        const end = snapshot(project);
        expect(snapshot(await OpenProject.load(store, project.id))).toEqual(end);
        expect(snapshot(await replica.open(String(project.id)))).toEqual(end);

        while (await store.log(project.id).undoable('planner')) await project.undo('planner');
        expect(snapshot(project)).toEqual(start);
        expect(snapshot(await OpenProject.load(store, project.id))).toEqual(start);
        while (await store.log(project.id).redoable('planner')) await project.redo('planner');
        expect(snapshot(project)).toEqual(end);
      },
    ),
    { seed: 3, numRuns: 15, endOnFailure: true },
  );
});

it('orders the writes of two servers', async () => {
  const first = await opened();
  const second = await newServer().open(String(first.id));
  const add = (project) => project.apply([{ kind: 'createTask', task: {} }], 'planner');
  const receipts = await Promise.all([first, second, first, second, first, second].map(add));
  expect(receipts.map(({ revision }) => revision).sort()).toEqual([2, 3, 4, 5, 6, 7]);
  expect(new Set(receipts.map(({ created }) => created[0].id)).size).toBe(6);
});

it('applies a retried request once, and answers it the same', async () => {
  const project = await opened();
  const send = () =>
    project.apply([{ kind: 'createTask', tempId: 'new', task: {} }], 'planner', { requestId: 'request-1' });
  const first = await send();
  const again = await send();
  expect(again).toEqual(first);
  expect([project.revision, project.plan.tasks.count]).toEqual([2, 7]);
});

it("keeps a batch's warnings for a retry", async () => {
  const { id, plan, schedule } = await opened();
  const receipt = { revision: 2, created: [], warnings: ['"Dig" starts later than was typed.'] };
  const batch = { ...receipt, kind: 'EDIT', actor: 'planner', requestId: 'warned', summary: '', changes: [] };
  await store.withLock(id, (log) => log.append(batch, plan, digestOf(schedule)));
  const project = await newServer().open(String(id));
  expect(await project.apply([], 'planner', { requestId: 'warned' })).toEqual(receipt);
});

it('takes a batch out of memory when the database refuses it', async () => {
  const project = await opened();
  const before = snapshot(project);
  await expect(project.apply(rename(1, 'Lost'), 'not\0storable')).rejects.toThrow();
  expect([project.revision, snapshot(project)]).toEqual([1, before]);
});

it("undoes the caller's own batch, unless that would overwrite a later change", async () => {
  const project = await opened();
  await project.apply(rename(1, 'Mine'), 'planner');
  await project.apply(rename(2, 'Also mine'), 'planner');
  await project.apply(rename(1, 'Theirs'), 'colleague');
  await project.undo('planner');
  expect(project.plan.tasks.name.get(2)).toBe('Task 2');
  await expect(project.undo('planner')).rejects.toThrow('The name of "Theirs" has been changed since.');
});

it('has nothing to redo after a new edit', async () => {
  const project = await opened();
  await project.apply(rename(1, 'One'), 'planner');
  await project.undo('planner');
  await project.apply(rename(1, 'Two'), 'planner');
  await expect(project.redo('planner')).rejects.toThrow('There is nothing to redo.');
});

it('deletes a project for every server', async () => {
  const here = newServer();
  const there = newServer();
  const project = await opened(there);
  expect(await here.delete(String(project.id))).toBe(true);
  expect(await there.find(String(project.id))).toBeNull();
  await expect(project.apply(rename(1, 'Gone'), 'planner')).rejects.toThrow('There is no project');
});
