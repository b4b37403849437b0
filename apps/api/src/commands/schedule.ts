import { formatLag, MINUTES_PER_HOUR } from '@longpole/calendar';
import { durationText, type TaskId } from '@longpole/plan';
import { Ledger } from '@longpole/resources';
import type { LevellingFlags } from '../options/levelling';
import { levelAll } from './level';
import { dateText, isoText, printable, printLines } from './output';
import { type ScheduledPlan, schedulePlanFile } from './plan-file';

const WIDEST_NAME = 60;
const HEADERS = ['ID', 'Name', 'Duration', 'Start', 'Finish', 'Slack'];
const COST_HEADERS = ['Work', 'Cost'];
const RIGHT_ALIGNED = new Set(['ID', 'Duration', 'Slack', ...COST_HEADERS]);

/** In outline order, less the stubs that stand for other projects' tasks. */
function realTasks({ plan }: ScheduledPlan): Int32Array {
  return plan.outline.layout.order.filter((task) => plan.tasks.kind.get(task) !== 'EXTERNAL');
}

function* jsonLines(projects: ScheduledPlan[], withCosts: boolean): Generator<string> {
  let opening = '{"tasks":[';
  for (const project of projects) {
    const { plan, schedule } = project;
    const ledger = Ledger.of(plan, schedule);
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
          ...(withCosts && { workMinutes: Math.round(ledger.work(task)), cost: ledger.cost(task) / 100 }),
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
    slack === null
      ? ''
      : formatLag({ amount: slack, unit: 'DAYS', elapsed: false }, plan.settings).replace('+', '') || '0d',
  ];
}

function costCellsOf({ plan, schedule }: ScheduledPlan, task: TaskId): string[] {
  const ledger = Ledger.of(plan, schedule);
  return [
    `${Number((ledger.work(task) / MINUTES_PER_HOUR).toFixed(2))}h`,
    (ledger.cost(task) / 100).toFixed(2),
  ];
}

function* tableLines(projects: ScheduledPlan[], withCosts: boolean): Generator<string> {
  for (const project of projects) {
    if (projects.length > 1)
      yield `${project === projects[0] ? '' : '\n'}${printable(project.plan.settings.name)}`;
    const headers = withCosts ? [...HEADERS, ...COST_HEADERS] : HEADERS;
    const rowOf = (task: TaskId): string[] => [
      ...cellsOf(project, task),
      ...(withCosts ? costCellsOf(project, task) : []),
    ];
    const rows = [headers, ...Array.from(realTasks(project), rowOf)];
    const widths = headers.map((_, column) =>
      rows.reduce((widest, row) => Math.max(widest, row[column].length), 0),
    );
    for (const row of rows) {
      const cells = row.map((cell, at) =>
        RIGHT_ALIGNED.has(headers[at]) ? cell.padStart(widths[at]) : cell.padEnd(widths[at]),
      );
      yield cells.join('  ').trimEnd();
    }
  }
}

export async function printSchedule(
  file: string,
  options: LevellingFlags & { json?: boolean; costs?: boolean },
): Promise<void> {
  const projects = await schedulePlanFile(file, options);
  if (options.level) levelAll(projects, options);
  await printLines((options.json ? jsonLines : tableLines)(projects, options.costs ?? false));
}
