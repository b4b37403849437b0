import { describeTask, type Plan, quoted, type TaskId } from '@longpole/plan';
import { CommandError } from './command-error';
import { dateText, isoText, printable, printLines } from './output';
import { type ScheduledPlan, schedulePlanFile } from './plan-file';

type FoundTask = ScheduledPlan & { task: TaskId };
type Step = ReturnType<ScheduledPlan['schedule']['explain']>['steps'][number];

const CANDIDATES_LISTED = 5;

/** The ways to name a task, the surest first. */
const MATCHERS: ((plan: Plan, task: TaskId, wanted: string) => boolean)[] = [
  ({ tasks }, task, wanted) => tasks.key.get(task) === wanted,
  ({ tasks }, task, wanted) => tasks.code.get(task) === wanted,
  ({ tasks }, task, wanted) => tasks.name.get(task).toLowerCase() === wanted.toLowerCase(),
  ({ tasks }, task, wanted) => tasks.name.get(task).toLowerCase().includes(wanted.toLowerCase()),
];

function findTask(file: string, projects: ScheduledPlan[], wanted: string): FoundTask {
  for (const matches of MATCHERS) {
    const found = projects.flatMap((project) => {
      const { plan } = project;
      const tasks = plan.outline.layout.order.filter(
        (task) => plan.tasks.kind.get(task) !== 'EXTERNAL' && matches(plan, task, wanted),
      );
      return Array.from(tasks, (task) => ({ ...project, task }));
    });
    if (found.length === 1) return found[0];
    if (found.length === 0) continue;
    const some = found.slice(0, CANDIDATES_LISTED).map(({ plan, task }) => describeTask(plan, task));
    const list = some.join(', ') + (found.length > some.length ? ', …' : '');
    throw new CommandError(
      printable(
        `${file} has ${found.length} tasks that match ${quoted(wanted)}: ${list}. Give the id of one.`,
      ),
    );
  }
  throw new CommandError(`${file} has no task with the id or name ${quoted(wanted)}.`);
}

function* sentences({ plan, schedule, task }: FoundTask, steps: Step[]): Generator<string> {
  for (const step of steps) {
    const dates = [schedule.start(step.taskId), schedule.finish(step.taskId)].map(dateText).filter(Boolean);
    yield printable(`${describeTask(plan, step.taskId)}  ${dates.join(' to ')}`);
    for (const sentence of step.sentences) yield `  ${printable(sentence)}`;
  }
  for (const { message } of schedule.conflictsOf(task)) yield `Conflict: ${printable(message)}`;
}

function asJson({ plan, schedule, task }: FoundTask, steps: Step[]): string {
  return JSON.stringify({
    steps: steps.map(({ taskId, cause, linkId, allowedDate, calendarId, sentences }) => ({
      key: plan.tasks.key.get(taskId),
      name: plan.tasks.name.get(taskId),
      start: isoText(schedule.start(taskId)),
      finish: isoText(schedule.finish(taskId)),
      cause,
      linkType: linkId === null ? null : plan.links.type.get(linkId),
      allowedDate: isoText(allowedDate),
      calendar: calendarId === null ? null : plan.calendars.name.get(calendarId),
      sentences,
    })),
    conflicts: schedule.conflictsOf(task),
  });
}

export async function printExplanation(
  file: string,
  wanted: string,
  options: { json?: boolean },
): Promise<void> {
  const found = findTask(file, await schedulePlanFile(file, options), wanted);
  const { steps } = found.schedule.explain(found.task, 0, Infinity);
  await printLines(options.json ? [asJson(found, steps)] : sentences(found, steps));
}
