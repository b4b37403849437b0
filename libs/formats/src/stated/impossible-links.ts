import { describeTask, type Facts, LIMITS, type Plan, type TaskId } from '@longpole/plan';
import type { Report } from '../reading/report';

function isWithin({ tasks }: Facts, task: TaskId, summary: TaskId): boolean {
  // The outline has not been checked yet, and may loop.
  for (
    let above = task, steps = 0;
    above && steps <= LIMITS.outlineDepth;
    above = tasks.parentId.get(above), steps++
  ) {
    if (above === summary) return true;
  }
  return false;
}

/**
 * Tools that only draw their links allow one between a task and itself or its own summary. True if this is
 * one.
 */
export function dropsFamilyLink(facts: Facts, from: TaskId, to: TaskId, report: Report): boolean {
  if (!isWithin(facts, from, to) && !isWithin(facts, to, from)) return false;
  report.note('dropped', 'Links between a task and its own summary, or itself, cannot be scheduled', () =>
    describe(facts, from, to),
  );
  return true;
}

/** Takes out the last link of the file that leads from one task of the loop to another. */
export function breakLoop(plan: Plan, loop: readonly TaskId[], report: Report): boolean {
  const { links, linksInto } = plan;
  const members = new Set(loop);
  const inside = loop
    .flatMap((task) => linksInto.of(task))
    .filter((link) => members.has(links.predecessorId.get(link)));
  if (inside.length === 0) return false;
  const id = inside.reduce((last, link) => Math.max(last, link));
  const before = links.row(id);
  plan.apply({ table: 'links', id, before, after: null });
  report.note('dropped', 'Links that close a loop cannot be scheduled', () =>
    describe(plan, before.predecessorId, before.successorId),
  );
  return true;
}

function describe(facts: Facts, from: TaskId, to: TaskId): string {
  return `${describeTask(facts, from)} to ${describeTask(facts, to)}`;
}
