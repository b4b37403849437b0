import { budgetFor, type LevellingOptions } from './options';
import { byRank } from './precedence';
import type { Problem } from './problem';
import { GeneticSearch } from './search/genetic-search';
import { slotProblemOf } from './search/slot-problem';
import { type Outcome, SerialPass } from './serial-pass';

/** How often tasks that found no room are moved to the front. */
const SECOND_CHANCES = 3;
const ABOVE_EVERY_PRIORITY = 1001;

const isBetter = (a: Outcome, b: Outcome): boolean =>
  (a.stuck.length - b.stuck.length || a.missedDeadlineCount - b.missedDeadlineCount || a.finish - b.finish) <
  0;

/**
 * Tries the latest-start rule, then the search's order. A tie goes to the rule, whose choices a planner can
 * follow.
 */
export function bestOutcome(
  problem: Problem,
  options: LevellingOptions,
  onProgress: (fraction: number) => void,
): Outcome & { scheduleCount: number } {
  const { precedence, ranks, lateStarts, ledger } = problem;
  let scheduleCount = 0;
  const pass = (order: Int32Array): Outcome => (scheduleCount++, new SerialPass(problem).run(order));
  const attempt = (order: Int32Array): Outcome => {
    const raised = ranks.slice();
    let best = pass(order);
    for (let [latest, chance] = [best, 0]; latest.stuck.length > 0 && chance < SECOND_CHANCES; chance++) {
      for (const step of latest.stuck) raised[step] = ABOVE_EVERY_PRIORITY + chance;
      latest = pass(byRank(order, precedence.passBack(raised)));
      if (isBetter(latest, best)) best = latest;
    }
    return best;
  };

  const byRule = attempt(byRank(precedence.orderBy(lateStarts.slice()), ranks));
  const budget = budgetFor(ledger.plan.tasks.count, options) - scheduleCount;
  const isIdeal = byRule.stuck.length === 0 && byRule.finish <= ledger.schedule.projectFinish;
  const slotProblem = isIdeal || budget < 4 ? null : slotProblemOf(problem, byRule.finish);
  if (!slotProblem) return { ...byRule, scheduleCount };
  const search = new GeneticSearch(slotProblem, options.seed ?? 1);
  const searched = attempt(search.run(byRule.order, budget - 1, onProgress));
  return {
    ...(isBetter(searched, byRule) ? searched : byRule),
    scheduleCount: scheduleCount + search.scheduleCount,
  };
}
