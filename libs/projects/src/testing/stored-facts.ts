import { TABLE_NAMES } from '@longpole/plan';

/**
 * A task's facts as a planner thinks of them: each constraint by its type, whichever slot holds it; the
 * splits and their labels; and the minutes that are done. A position is only how order is stored.
 */
function taskFacts(row) {
  const {
    constraintType,
    constraintDate,
    secondConstraintType,
    secondConstraintDate,
    position: _,
    ...unconstrained
  } = row;
  const { segments, percentComplete, remainingDuration, ...plain } = unconstrained;
  const duration = row.duration ?? 0;
  return {
    ...plain,
    ...(secondConstraintType && { [secondConstraintType]: secondConstraintDate }),
    ...(constraintType !== 'AS_SOON_AS_POSSIBLE' && { [constraintType]: constraintDate }),
    gaps: segments?.slice(1).map(({ gap }) => gap) ?? [],
    labels: segments?.flatMap(({ label }) => label ?? []) ?? [],
    done: duration - (remainingDuration ?? Math.round(duration * (1 - percentComplete / 100))),
  };
}

/** Every stored row, by table and id. The settings are row 0 of their own table. */
export function storedFacts(plan) {
  const rowsOf = (table) =>
    new Map(
      Array.from(plan[table].ids(), (id) => [
        id,
        table === 'tasks' ? taskFacts(plan.tasks.row(id)) : plan[table].row(id),
      ]),
    );
  return {
    settings: new Map([[0, plan.settings]]),
    ...Object.fromEntries(TABLE_NAMES.map((table) => [table, rowsOf(table)])),
  };
}

/**
 * The facts that were there before and are not the same after. A row that is gone has the one field
 * `existence`.
 */
export function changedFacts(before, after) {
  return Object.keys(before).flatMap((table) =>
    [...before[table]].flatMap(([id, row]) => {
      const now = after[table].get(id);
      const differs = (field) => JSON.stringify(row[field]) !== JSON.stringify(now[field]);
      const fields = now ? Object.keys({ ...row, ...now }).filter(differs) : ['existence'];
      return fields.map((field) => ({ table, id, field, row, now }));
    }),
  );
}
