import { Plan, PlanError, type PlanErrorKind } from '@longpole/plan';
import { level, type LevellingOptions, type LevellingResult } from '@longpole/resources';
import { scheduleOf } from '../digest';
import { type Preview, previewEdits } from '../preview';
import type { JobContext } from '../workers';

export interface LevellingJob {
  projectId: number;
  options: LevellingOptions;
}

/** What levelling would do to one revision. Nothing has been changed. */
export type LevellingProposal = LevellingResult & { revision: number; preview: Preview };

export type LevellingAnswer =
  { proposal: LevellingProposal } | { refusal: { kind: PlanErrorKind; message: string } };

/** Its news is the percentage done. */
export async function levellingJob(
  { projectId, options }: LevellingJob,
  { store, tell }: JobContext<number>,
): Promise<LevellingAnswer> {
  const stored = await store.load(projectId);
  if (!stored) return { refusal: { kind: 'NOT_FOUND', message: 'The project has been deleted.' } };
  const plan = new Plan(stored.facts);
  const schedule = scheduleOf(plan);
  let told = 0;
  const report = (fraction: number): void => {
    const percent = Math.floor(fraction * 100);
    if (percent > told) tell((told = percent));
  };
  try {
    const result = level(plan, schedule, options, report);
    const preview = previewEdits(plan, schedule, [{ kind: 'applyLevelling', delays: result.delays }]);
    return { proposal: { ...result, revision: stored.revision, preview } };
  } catch (error) {
    if (error instanceof PlanError) return { refusal: { kind: error.kind, message: error.message } };
    throw error;
  }
}
