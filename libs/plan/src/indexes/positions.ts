import { generateKeyBetween } from 'fractional-indexing';
import type { TaskTable } from '../facts/task';

/**
 * Orders every task's children by their ids. Equal keys share one string, which matters at a million tasks.
 */
export function positionInIdOrder(tasks: TaskTable): void {
  const keys: string[] = [];
  const placed = new Int32Array(tasks.nextId);
  for (const task of tasks.ids()) {
    const index = placed[tasks.parentId.get(task)]++;
    if (index === keys.length) keys.push(generateKeyBetween(keys.at(-1) ?? null, null));
    tasks.position.set(task, keys[index]);
  }
}
