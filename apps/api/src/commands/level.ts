import { applyEdits, PlanError, quoted } from '@longpole/plan';
import { level } from '@longpole/resources';
import type { LevellingFlags } from '../options/levelling';
import { CommandError, refuseIf } from './command-error';
import { printable } from './output';
import type { ScheduledPlan } from './plan-file';

/** Levels each project by itself. What remains overloaded goes to standard error. */
export function levelAll(projects: readonly ScheduledPlan[], flags: LevellingFlags): void {
  const { withinSlack, levelResource: names, levelFrom: from, levelTo: to, budget, seed } = flags;
  const unknown = names?.find((name) => projects.every(({ plan }) => !plan.resources.name.find(name)));
  if (unknown !== undefined) throw new CommandError(`There is no resource ${printable(quoted(unknown))}.`);
  for (const { plan, schedule } of projects) {
    const resourceIds =
      names && [...plan.resources.ids()].filter((id) => names.includes(plan.resources.name.get(id)));
    try {
      const { delays, unresolved } = level(plan, schedule, {
        withinSlack,
        resourceIds,
        from,
        to,
        budget,
        seed,
      });
      applyEdits(plan, schedule, [{ kind: 'applyLevelling', delays }]);
      for (const { message } of unresolved) console.error(`unresolved: ${printable(message)}`);
    } catch (error) {
      refuseIf(PlanError)(error);
    }
  }
}
