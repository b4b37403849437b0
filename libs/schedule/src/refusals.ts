import { FIRST_YEAR, LAST_YEAR } from '@longpole/calendar';
import { type CalendarId, describeTask, type Plan, PlanError, quoted, type TaskId } from '@longpole/plan';

const MOST_NAMED = 8;

function namesOf(plan: Plan, tasks: readonly TaskId[]): string[] {
  const name = (task: TaskId): string => describeTask(plan, task);
  if (tasks.length <= MOST_NAMED) return tasks.map(name);
  const skipped = (tasks.length - MOST_NAMED + 1).toLocaleString('en');
  return [
    ...tasks.slice(0, MOST_NAMED - 2).map(name),
    `${skipped} more tasks`,
    name(tasks[tasks.length - 1]),
  ];
}

export function cycleError(plan: Plan, loop: readonly TaskId[]): PlanError {
  const path = [...namesOf(plan, loop), describeTask(plan, loop[0])].join(' → ');
  const note = loop.some((task) => plan.outline.isSummary(task))
    ? " A summary's links bind every task below it."
    : '';
  return new PlanError(
    'CYCLE',
    `These tasks would wait for each other in a loop: ${path}.${note} Remove one of the links.`,
    loop,
  );
}

export function idleCalendarError(plan: Plan, calendar: CalendarId, tasks: readonly TaskId[]): PlanError {
  const name = quoted(plan.calendars.name.get(calendar));
  const victims = tasks.length > 0 ? namesOf(plan, tasks).join(', ') : 'the project';
  const message = `The calendar ${name} has no working time, so ${victims} could never be done. Give it working hours, or use another.`;
  return new PlanError('INVALID', message, tasks);
}

export function outOfRangeError(plan: Plan, task: TaskId): PlanError {
  const message =
    `${describeTask(plan, task)} would fall outside the years ${FIRST_YEAR} to ${LAST_YEAR}. ` +
    'Shorten it, or the tasks and lags that lead to it, or give its calendar more working time.';
  return new PlanError('INVALID', message, [task]);
}
