import type { ConstraintType, Facts, TaskId, TaskKind } from '@longpole/plan';
import type { ScheduledPlan } from '../reading/format';
import { copyOf, scheduledCopy } from '../writing/excerpt';
import { keepDates, manually } from '../writing/keep-dates';

const KINDS: Partial<Record<TaskKind, TaskKind>> = {
  START_MILESTONE: 'MILESTONE',
  FINISH_MILESTONE: 'MILESTONE',
  RESOURCE_DEPENDENT: 'TASK',
  LEVEL_OF_EFFORT: 'TASK',
  WBS_SUMMARY: 'TASK',
  WBS: 'TASK',
};
const CONSTRAINTS: Partial<Record<ConstraintType, ConstraintType>> = {
  START_ON: 'MUST_START_ON',
  FINISH_ON: 'MUST_FINISH_ON',
};

/** Only a resource's calendar may have a base in Project. */
function mergeBases({ calendars, tasks, settings }: Facts): void {
  for (const id of new Set([
    settings.calendarId,
    ...Array.from(tasks.ids(), (task) => tasks.calendarId.get(task) ?? 0),
  ])) {
    for (let own = calendars.row(id); own.baseId !== null; own = calendars.row(id)) {
      const base = calendars.row(own.baseId);
      calendars.update(id, {
        baseId: base.baseId,
        week: own.week.map((day, at) => day ?? base.week[at]),
        workWeeks: [...base.workWeeks, ...own.workWeeks],
        exceptions: [...base.exceptions, ...own.exceptions],
      });
    }
  }
}

/** The plan in facts that Project has. A task that its rules would move is held back, or becomes manual. */
export function inProjectTerms(project: ScheduledPlan): ScheduledPlan {
  const { plan, schedule } = project;
  const isForeign = (task: TaskId): boolean =>
    plan.tasks.kind.get(task) in KINDS || plan.tasks.constraintType.get(task) in CONSTRAINTS;
  const isP6 = plan.settings.rules === 'PRIMAVERA_P6';
  if (!isP6 && !plan.tasks.secondConstraintType.inUse && !plan.tasks.ids().some(isForeign)) return project;
  const facts = copyOf(plan);
  const { tasks, links } = facts;
  facts.settings = { ...facts.settings, rules: 'MICROSOFT_PROJECT' };
  mergeBases(facts);
  for (const task of tasks.ids()) {
    const { kind, constraintType, calendarId } = tasks.row(task);
    tasks.update(task, {
      kind: KINDS[kind] ?? kind,
      constraintType: CONSTRAINTS[constraintType] ?? constraintType,
      secondConstraintType: null,
      secondConstraintDate: null,
      expectedFinish: null,
      ...(isP6 &&
        kind !== 'RESOURCE_DEPENDENT' && {
          calendarId: calendarId ?? facts.settings.calendarId,
          ignoresResourceCalendars: true,
        }),
    });
    const start = schedule.start(task);
    const finish = schedule.finish(task);
    if (kind !== 'LEVEL_OF_EFFORT' && kind !== 'WBS_SUMMARY') continue;
    // It stretches over others and moves none.
    for (const link of [...plan.linksInto.of(task), ...plan.linksOutOf.of(task)])
      if (links.has(link)) links.remove(link);
    tasks.update(task, {
      manual: true,
      manualStart: start,
      manualFinish: finish,
      duration: schedule.duration(task),
    });
  }
  // Project goes by actual dates before typed ones, and a percentage alone still shows the progress.
  const unstarted = {
    actualStart: null,
    actualFinish: null,
    remainingDuration: null,
    stop: null,
    resume: null,
  };
  return keepDates(scheduledCopy(facts), schedule, (dates, task, copy) => ({
    ...manually(dates, task, copy),
    ...(copy.schedule.actualStart(task) !== null &&
      copy.schedule.actualStart(task) !== dates.start &&
      unstarted),
  }));
}
