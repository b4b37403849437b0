import { exactAmountText, type Lag } from '@longpole/calendar';
import {
  type Edit,
  type Facts,
  type LinkType,
  type Place,
  type Plan,
  quoted,
  type Ref,
  ROOT,
  type TaskId,
} from '@longpole/plan';
import type { Report } from '../reading/report';
import type { OuterLink } from '../sheet/host';

export interface LinkSetting {
  plan: Plan;
  place: Place;
  report: Report;
  /** Whether the lines have IDs of their own. */
  isNumbered: boolean;
  /** What the batch calls a pasted task. */
  refOf(task: TaskId): string;
  /** Throws if a number no longer means the row that the user saw. */
  checkNumber(number: number): void;
}

/** The links among pasted tasks, and those to the project's tasks, which go by row number, code or name. */
export function pastedLinks(pasted: Facts, outerLinks: readonly OuterLink[], setting: LinkSetting): Edit[] {
  const { plan, report, refOf } = setting;
  const edits = new Map<string, Edit>();
  const add = (predecessorId: Ref, successorId: Ref, type: LinkType, lag: Lag): void => {
    const dependency = { predecessorId, successorId, type, lag: exactAmountText(lag, plan.settings) };
    edits.set([predecessorId, successorId, type].join(), { kind: 'addDependency', dependency });
  };
  for (const id of pasted.links.ids()) {
    const { predecessorId, successorId, type } = pasted.links.row(id);
    add(refOf(predecessorId), refOf(successorId), type, pasted.links.lagOf(id));
  }
  const find = taskFinder(pasted, setting);
  for (const { task, key, column, type, lag } of outerLinks) {
    const name = quoted(pasted.tasks.name.get(task));
    const other = find(key);
    if (other === undefined) {
      report.note('dropped', 'Links that name no one task were left out', () => `${quoted(key)} on ${name}`);
      continue;
    }
    if (typeof other === 'number') {
      const example = (): string => `${key} on ${name} is ${quoted(plan.tasks.name.get(other))}`;
      report.note('guessed', 'Some links lead to tasks that were already in the project', example);
    }
    if (column === 'predecessors') add(other, refOf(task), type, lag);
    else add(refOf(task), other, type, lag);
  }
  return [...edits.values()];
}

function taskFinder(
  pasted: Facts,
  { plan, place, isNumbered, refOf, checkNumber }: LinkSetting,
): (key: string) => Ref | undefined {
  const { tasks, outline } = plan;
  const follows = isAtEnd(plan, place) && !isNumbered;
  let byAlias: Map<string, TaskId | undefined> | undefined;
  return (key) => {
    if (!/^\d+$/.test(key)) return (byAlias ??= aliasesOf(plan)).get(key.toLowerCase());
    const number = Number(key);
    checkNumber(number);
    if (number <= tasks.count) return outline.layout.order[number - 1];
    // Lines at the end of the project may use the numbers that they are about to get.
    return follows && pasted.tasks.has(number - tasks.count) ? refOf(number - tasks.count) : undefined;
  };
}

function isAtEnd({ tasks, outline }: Plan, { afterId, beforeId, parentId }: Place): boolean {
  const task = Number(afterId ?? parentId ?? ROOT);
  if (beforeId != null || !tasks.has(task)) return beforeId == null && task === ROOT;
  return outline.number(task) + outline.layout.descendantCount[task] === tasks.count;
}

/** A code or a name that several tasks share means none. */
function aliasesOf({ tasks }: Plan): Map<string, TaskId | undefined> {
  const aliases = new Map<string, TaskId | undefined>();
  for (const task of tasks.ids()) {
    for (const alias of new Set([tasks.code.get(task)?.toLowerCase(), tasks.name.get(task).toLowerCase()])) {
      if (alias) aliases.set(alias, aliases.has(alias) ? undefined : task);
    }
  }
  return aliases;
}
