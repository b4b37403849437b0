import { formatLag } from '@longpole/calendar';
import { durationText, type TaskId } from '@longpole/plan';
import { dateText, isoText, printable, printLines } from './output';
import { type ScheduledPlan, schedulePlanFile } from './plan-file';

const WIDEST_NAME = 60;
const HEADERS = ['ID', 'Name', 'Duration', 'Start', 'Finish', 'Slack'];
const RIGHT_ALIGNED = new Set(['ID', 'Duration', 'Slack']);

/** In outline order, less the stubs that stand for other projects' tasks. */
function realTasks({ plan }: ScheduledPlan): Int32Array {
  return plan.outline.layout.order.filter((task) => plan.tasks.kind.get(task) !== 'EXTERNAL');
}

function* jsonLines(projects: ScheduledPlan[]): Generator<string> {
  let opening = '{"tasks":[';
  for (const project of projects) {
    const { plan, schedule } = project;
    for (const task of realTasks(project)) {
      yield (
        opening +
        JSON.stringify({
          key: plan.tasks.key.get(task),
          name: plan.tasks.name.get(task),
          level: plan.outline.layout.level[task],
          start: isoText(schedule.start(task)),
          finish: isoText(schedule.finish(task)),
          totalSlackMinutes: schedule.totalSlack(task),
        })
      );
      opening = ',';
    }
  }
  yield opening === ',' ? ']}' : `${opening}]}`;
}

function cellsOf({ plan, schedule }: ScheduledPlan, task: TaskId): string[] {
  const indent = '  '.repeat(Math.min(plan.outline.layout.level[task] - 1, WIDEST_NAME / 4));
  const name = indent + printable(plan.tasks.name.get(task));
  const slack = schedule.totalSlack(task);
  return [
    printable(plan.tasks.code.get(task) ?? plan.tasks.key.get(task) ?? ''),
    name.length > WIDEST_NAME ? `${name.slice(0, WIDEST_NAME - 1)}…` : name,
    durationText(plan, task, schedule.duration(task)) ?? '',
    dateText(schedule.start(task)),
    dateText(schedule.finish(task)),
    slack === null ? '' : formatLag({ amount: slack, unit: 'DAYS', elapsed: false }, plan.settings).replace('+', '') || '0d',
  ];
}

function* tableLines(projects: ScheduledPlan[]): Generator<string> {
  for (const project of projects) {
    if (projects.length > 1) yield `${project === projects[0] ? '' : '\n'}${printable(project.plan.settings.name)}`;
    const rows = [HEADERS, ...Array.from(realTasks(project), (task) => cellsOf(project, task))];
    const widths = HEADERS.map((_, column) => rows.reduce((widest, row) => Math.max(widest, row[column].length), 0));
    for (const row of rows) {
      const cells = row.map((cell, at) => (RIGHT_ALIGNED.has(HEADERS[at]) ? cell.padStart(widths[at]) : cell.padEnd(widths[at])));
      yield cells.join('  ').trimEnd();
    }
  }
}

export async function printSchedule(file: string, options: { json?: boolean }): Promise<void> {
  const projects = await schedulePlanFile(file, options);
  await printLines(options.json ? jsonLines(projects) : tableLines(projects));
}
