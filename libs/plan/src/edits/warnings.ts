import type { TaskId } from '../facts/task';
import type { Plan } from '../plan';
import { describeTask } from '../plan-error';

const MOST_NAMED = 5;
const MOST_WARNINGS = 20;

/** Something that befell a task. Its words follow the name of one task, or a count of many. */
export interface TaskWarning {
  one: string;
  /** Warnings that share these words are told together. */
  many: string;
}

export type Warning = string | (TaskWarning & { task: TaskId });

interface Group {
  first: TaskWarning;
  tasks: Set<TaskId>;
}

function sentenceOf(plan: Plan, { first, tasks }: Group): string {
  const names = [...tasks].slice(0, MOST_NAMED).map((task) => describeTask(plan, task));
  if (tasks.size === 1) return `${names[0]} ${first.one}.`;
  const rest = tasks.size > MOST_NAMED ? ` and ${(tasks.size - MOST_NAMED).toLocaleString('en')} more` : '';
  return `${tasks.size.toLocaleString('en')} tasks ${first.many}: ${names.join(', ')}${rest}.`;
}

/** One sentence for each kind of warning, however many tasks it concerns. */
export function sentencesOf(plan: Plan, warnings: readonly Warning[]): string[] {
  const groups = new Map<string, Group>();
  const general = new Set<string>();
  for (const warning of warnings) {
    if (typeof warning === 'string') general.add(warning);
    else if (plan.tasks.has(warning.task)) {
      const group = groups.get(warning.many) ?? { first: warning, tasks: new Set() };
      groups.set(warning.many, group);
      group.tasks.add(warning.task);
    }
  }
  const all = [...Array.from(groups.values(), (group) => sentenceOf(plan, group)), ...general];
  if (all.length <= MOST_WARNINGS + 1) return all;
  return [
    ...all.slice(0, MOST_WARNINGS),
    `There are ${(all.length - MOST_WARNINGS).toLocaleString('en')} more warnings.`,
  ];
}
