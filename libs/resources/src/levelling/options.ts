import type { Instant } from '@longpole/calendar';
import { type Plan, PlanError, quoted, type ResourceId } from '@longpole/plan';
import { checkRange } from '../usage/buckets';

/** `LevellingOptions` in the GraphQL schema describes each field. */
export interface LevellingOptions {
  resourceIds?: readonly (ResourceId | string)[] | null;
  withinSlack?: boolean | null;
  from?: Instant | null;
  to?: Instant | null;
  budget?: number | null;
  seed?: number | null;
}

export const MOST_SCHEDULES = 1_000_000;

const USUAL_SCHEDULES = 60_000;
/** Schedules times tasks: what the usual budget comes to on 120 tasks, and what no budget may pass. */
const USUAL_PLACEMENTS = 120 * USUAL_SCHEDULES;
const MOST_PLACEMENTS = 120 * MOST_SCHEDULES;

export function checkOptions({ settings }: Plan, { from, to, budget }: LevellingOptions): void {
  if (settings.scheduleFromFinish) {
    throw new PlanError(
      'INVALID',
      'Levelling delays tasks, so the project must be scheduled from its start, not its finish.',
    );
  }
  if (from != null && to != null) checkRange(from, to);
  if (budget != null && (budget < 0 || budget > MOST_SCHEDULES))
    throw new PlanError('INVALID', 'A budget must be from 0 to 1,000,000 schedules.');
}

/** A larger plan gets fewer schedules, so that the search takes about as long. */
export function budgetFor(taskCount: number, { budget }: LevellingOptions): number {
  return Math.floor(
    Math.min(budget ?? USUAL_SCHEDULES, (budget == null ? USUAL_PLACEMENTS : MOST_PLACEMENTS) / taskCount),
  );
}

export function chosenResources({ resources }: Plan, { resourceIds }: LevellingOptions): ResourceId[] {
  const chosen = Array.from(resourceIds ?? resources.ids(), (id) => {
    if (/^\d{1,9}$/.test(String(id)) && resources.has(Number(id))) return Number(id);
    throw new PlanError('NOT_FOUND', `There is no resource ${quoted(String(id))}.`);
  });
  return [...new Set(chosen)].filter((id) => resources.kind.get(id) === 'WORK');
}
