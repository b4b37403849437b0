import { ROOT, type TaskId } from '@longpole/plan';
import type { Read } from './readers';

/**
 * Tasks are asked for in outline order, so a parent's code is nearly always at hand, however deep it lies.
 */
export const readWbs: Read<string> = ({ plan: { outline } }) => {
  const latestAtLevel: { version: number; task: TaskId; code: string }[] = [];
  const get = (task: TaskId): string => {
    const { level, siblingNumber } = outline.layout;
    const { version } = outline;
    const parent = outline.parent(task);
    const above = latestAtLevel[level[task] - 1];
    const isAtHand = above?.task === parent && above.version === version;
    const prefix = parent === ROOT ? '' : `${isAtHand ? above.code : outline.wbs(parent)}.`;
    const code = prefix + siblingNumber[task];
    if (!isAtHand) latestAtLevel[level[task] - 1] = { version, task: parent, code: prefix.slice(0, -1) };
    if (outline.isSummary(task)) latestAtLevel[level[task]] = { version, task, code };
    return code;
  };
  return { sources: [], get, sortKey: (task) => outline.number(task) };
};
