import assert from 'node:assert/strict';
import type { ProjectApi } from './api';
import { matchesWithAncestors, schedule } from './floor';
import { type ReferencePlan, START } from './reference-plan';

const MINUTES_PER_UNIT = { d: 480, m: 1 };

/** The wall clock at the beginning of this working minute, on the standard calendar. */
function clockAt(workingMinute: number, later = 0): string {
  const workday = Math.floor(workingMinute / 480);
  const ofDay = workingMinute % 480;
  const minutes =
    (Math.floor(workday / 5) * 7 + (workday % 5)) * 1440 + 480 + ofDay + (ofDay >= 240 ? 60 : 0) + later;
  return new Date(Date.parse(START) + minutes * 60_000).toISOString().slice(0, 16);
}

/** A fast wrong answer is no result, so pages from all over the plan are held to the reference's. */
export async function checkAnswers(api: ProjectApi, plan: ReferencePlan): Promise<void> {
  const { start, finish, lateFinish } = schedule(plan);
  const unit = MINUTES_PER_UNIT[plan.unit];
  for (const offset of [0, 0.3, 0.6, 0.9].map((share) => Math.floor(share * plan.size))) {
    for (const [at, { task: shown }] of (await api.page({}, offset)).rows.entries()) {
      const task = offset + at;
      assert.deepEqual(
        [shown.start, shown.finish],
        [clockAt(start[task] * unit), clockAt(finish[task] * unit - 1, 1)],
        `task ${task}`,
      );
      if (plan.length[task])
        assert.equal(
          shown.totalSlackMinutes,
          (lateFinish[task] - finish[task]) * unit,
          `slack of task ${task}`,
        );
    }
  }
}

export async function checkSearch(api: ProjectApi, plan: ReferencePlan, word: string): Promise<void> {
  assert.equal((await api.page({ search: word })).totalCount, matchesWithAncestors(plan, word).length);
}
