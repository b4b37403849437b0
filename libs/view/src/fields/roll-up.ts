import { blankOf } from '@longpole/expression';
import type { Aggregate, Outline, TaskId } from '@longpole/plan';
import { type TaskField, versionOf } from './task-field';
import { measureOf, Tally } from './tally';

/** Each summary's aggregate of the tasks below it that are not summaries, in one pass up the outline. */
function rollUp(field: TaskField, aggregate: Aggregate, outline: Outline): Map<TaskId, number | null> {
  const { layout } = outline;
  const { order, level, descendantCount } = layout;
  const measure = measureOf(field);
  const results = new Map<TaskId, number | null>();
  /** For each level, what has been met there since the last summary above it. */
  const tallies = Array.from({ length: layout.depth + 1 }, () => new Tally());
  for (let at = order.length - 1; at >= 0; at--) {
    const task = order[at];
    // An inactive task adds nothing to an active summary. An inactive summary still shows what lies below it.
    const counts = outline.isActive(task) === outline.isActive(outline.parent(task));
    if (descendantCount[task] === 0) {
      if (counts) tallies[level[task]].add(measure(task));
      continue;
    }
    const below = tallies[level[task] + 1];
    results.set(task, below.result(aggregate, field));
    if (counts) tallies[level[task]].merge(below);
    tallies[level[task] + 1] = new Tally();
  }
  return results;
}

/**
 * The field, with its aggregate on summaries. That is worked out when first asked for, and kept until a
 * source changes.
 */
export function withRollUp(field: TaskField, outline: Outline): TaskField {
  const { aggregate } = field;
  if (!aggregate) return field;
  const sources = [...field.sources, outline.activity];
  let known: { version: number; results: Map<TaskId, number | null> } | undefined;
  const resultFor = (summary: TaskId): number | null => {
    const version = outline.version + versionOf(sources);
    if (known?.version !== version) known = { version, results: rollUp(field, aggregate, outline) };
    return known.results.get(summary) ?? null;
  };
  const blank = blankOf(field.type);
  const isOwnType = aggregate !== 'COUNT' || (field.type === 'NUMBER' && !field.isMoney);
  return {
    ...field,
    sources,
    get: (task: TaskId) => (!outline.isSummary(task) ? field.get(task) : isOwnType ? resultFor(task) : blank),
    countBelow: (task) => (!isOwnType && outline.isSummary(task) ? resultFor(task) : null),
  } as TaskField;
}
