import { describeTask, type Facts, ROOT, type TaskId } from '@longpole/plan';
import { Fault } from '../reading/import-error';
import type { SheetRow } from './sheet';

const SPACES_IN_A_TAB = 4;
const DOTTED_NUMBER = /^\d+(\.\d+)*\.?$/;

/** Puts each task under the nearest before it that is less deep. */
function nest({ tasks }: Facts, order: Iterable<TaskId>, depths: readonly number[]): void {
  const path: TaskId[] = [];
  for (const task of order) {
    while (path.length > 0 && (depths[path[path.length - 1]] ?? 0) >= (depths[task] ?? 0)) path.pop();
    tasks.parentId.set(task, path.at(-1) ?? ROOT);
    path.push(task);
  }
}

/** `1.2` lies under `1` or `1.0`. A row with no code lies under the last that has one. */
export function nestByCode({ tasks }: Facts, codeOf: (task: TaskId) => string): void {
  const idByCode = new Map<string, TaskId>();
  const bare = (task: TaskId): string => codeOf(task).replace(/(\.0+)*\.?$/, '');
  for (const task of tasks.ids()) if (!idByCode.has(bare(task))) idByCode.set(bare(task), task);
  let latest = ROOT;
  for (const task of tasks.ids()) {
    let code = bare(task);
    let parent = code === '' ? latest : undefined;
    if (code !== '') latest = task;
    while (parent === undefined && /[.-]/.test(code)) {
      code = code.replace(/[.-][^.-]*$/, '');
      parent = code === '' ? ROOT : idByCode.get(code);
    }
    tasks.parentId.set(task, parent ?? ROOT);
  }
}

/** The outline as a level column gives it. */
export class Levels {
  /** The latest task at each level. */
  private readonly path: TaskId[] = [ROOT];
  top = 1;

  constructor(
    private readonly facts: Facts,
    private readonly placeOf: (task: TaskId) => string,
  ) {}

  place(task: TaskId, level: number): void {
    const depth = level - this.top + 1;
    if (depth > this.path.length) {
      const cause = `${describeTask(this.facts, task)} is at outline level ${level}, with no row at level ${level - 1} above it`;
      throw new Fault(this.placeOf(task), `${cause} to be its parent. Correct its level, or add the parent.`);
    }
    this.facts.tasks.parentId.set(task, this.path[depth - 1]);
    this.path.length = depth;
    this.path.push(task);
  }
}

/** The outline as the look of a sheet gives it, where no column does. */
export class Looks {
  private readonly groups: number[] = [0];
  private readonly indents: number[] = [0];

  add({ cells, indents, group = 0 }: SheetRow, nameColumn: number): void {
    const name = cells[nameColumn] ?? '';
    const spaces = name
      .slice(0, name.length - name.trimStart().length)
      .replaceAll('\t', ' '.repeat(SPACES_IN_A_TAB)).length;
    this.groups.push(group);
    // One space is more often a slip of the hand than a level.
    this.indents.push((indents?.[nameColumn] ?? 0) * 1000 + (spaces > 1 ? spaces : spaces / 2));
  }

  /** Says where it came from, or null if the sheet is flat. */
  nest(facts: Facts): string | null {
    const { groups, indents } = this;
    const { tasks } = facts;
    const ids = tasks.ids();
    const keyOf = (task: TaskId): string => tasks.key.get(task) ?? '';
    const varies = (depths: number[]): boolean => ids.some((task) => depths[task] !== depths[1]);
    if (varies(groups)) {
      // Excel puts a group's summary below it, unless told otherwise.
      nest(facts, groups[1] > groups[ids.length] ? ids.reverse() : ids, groups);
      return 'the grouping of rows';
    }
    const slips = ids.filter((task) => indents[task] === 0.5).length;
    const depths = slips >= ids.length / 3 ? indents : indents.map(Math.floor);
    if (varies(depths)) {
      nest(facts, ids, depths);
      return 'the indentation of names';
    }
    if (
      !ids.some((task) => keyOf(task).includes('.')) ||
      !ids.every((task) => DOTTED_NUMBER.test(keyOf(task)))
    )
      return null;
    nestByCode(facts, keyOf);
    return 'the dots in IDs';
  }
}
