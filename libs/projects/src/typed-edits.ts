import { readPaste, type ScheduledPlan } from '@longpole/formats';
import { LIMITS, parseLinks, type TaskChanges } from '@longpole/plan';
import type { Meantime, RequestedEdit, SentEdit } from './batch-request';
import {
  checkListHolds,
  checkResourceNames,
  formerResourceNames,
  removedRows,
  rowNumberCheck,
} from './typed-references';

export interface TypedEdits {
  edits: RequestedEdit[];
  /** What each paste came to. */
  notes: string[];
}

const NO_MEANTIME: Meantime = { unseen: [], changesSince: () => Promise.resolve([]) };

/** Reads pastes, and refuses typed lists that no longer mean what they did. */
export async function readTypedEdits(
  project: ScheduledPlan,
  sent: readonly SentEdit[],
  meantime = NO_MEANTIME,
): Promise<TypedEdits> {
  const { plan } = project;
  const { unseen } = meantime;
  const checkNumber = rowNumberCheck(plan, unseen);
  const checksByRevision = new Map<number, (number: number) => void>();
  const removed = removedRows(unseen);
  const formerNames = formerResourceNames(plan, unseen);

  async function checkFor(numberedAt: number | null | undefined): Promise<(number: number) => void> {
    if (numberedAt == null) return checkNumber;
    const check =
      checksByRevision.get(numberedAt) ?? rowNumberCheck(plan, await meantime.changesSince(numberedAt), true);
    checksByRevision.set(numberedAt, check);
    return (number) => (check(number), checkNumber(number));
  }

  async function checked(
    { numberedAt, ...changes }: TaskChanges & { numberedAt?: number | null },
    task = 0,
  ): Promise<TaskChanges> {
    const { predecessors, resources } = changes;
    if (predecessors) {
      const check = await checkFor(numberedAt);
      for (const { key } of parseLinks(predecessors)) if (/^\d+$/.test(key)) check(Number(key));
      checkListHolds(plan, task, 'predecessors', removed);
    }
    if (resources) {
      checkResourceNames(resources, formerNames);
      checkListHolds(plan, task, 'resources', removed);
    }
    return changes;
  }

  const edits: RequestedEdit[] = [];
  const notes: string[] = [];
  for (const [at, edit] of sent.entries()) {
    if (edit.kind === 'pasteTasks') {
      const reading = readPaste(project, edit, {
        idPrefix: at === 0 ? 'line ' : `edit ${at + 1}, line `,
        checkNumber,
      });
      edits.push(...reading.edits);
      notes.push(...reading.notes);
    } else if (edit.kind === 'createTask') edits.push({ ...edit, task: await checked(edit.task) });
    else if (edit.kind === 'updateTask')
      edits.push({ ...edit, changes: await checked(edit.changes, Number(edit.id)) });
    else if (edit.kind === 'updateTasks') edits.push({ ...edit, changes: await checked(edit.changes) });
    else edits.push(edit);
    // The batch will be refused for its length.
    if (edits.length > LIMITS.batchEdits) break;
  }
  return { edits, notes };
}
