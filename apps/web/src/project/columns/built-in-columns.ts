import { formatDuration } from '@longpole/calendar';
import { choiceLabel } from '@longpole/gantt';
import type { RowExtra, RowTask } from '@longpole/client';
import { hoursText, moneyText } from '../../resources/amounts';
import { BROWSER_NUMBERS, localAmount } from '../../ui/numbers';
import { daysText, dayText, percentText, varianceText } from '../../ui/text';
import type { ColumnKind } from './column-kind';

type Reader<Value> = (task: RowTask) => Value | null | undefined;

function date(label: string, read: Reader<string>, needs?: RowExtra): ColumnKind {
  return { label, width: label.length > 13 ? 124 : 108, align: 'end', needs, text: (task) => dayText(read(task)) };
}

function days(label: string, read: Reader<number>, needs: RowExtra): ColumnKind {
  return { label, width: 28 + label.length * 6.4, align: 'end', needs, text: (task, lengths) => daysText(read(task), lengths) };
}

function slack(label: string, read: Reader<number>): ColumnKind {
  return { ...days(label, read, 'slack'), tone: (task) => ((read(task) ?? 0) < 0 ? 'alert' : null) };
}

function variance(label: string, read: Reader<number>): ColumnKind {
  return {
    ...days(label, read, 'baseline'),
    text: (task, lengths) => varianceText(read(task), lengths),
    tone: (task) => ((read(task) ?? 0) > 0 ? 'alert' : read(task) === 0 ? 'muted' : null),
  };
}

function money(label: string, read: Reader<number>): ColumnKind {
  return { label, width: 120, align: 'end', needs: 'costs', text: (task, { currency }) => moneyText(read(task), currency) };
}

function yesOrNo(label: string, read: Reader<boolean>): ColumnKind {
  return { label, width: 84, text: (task) => (read(task) ? 'Yes' : 'No'), tone: (task) => (read(task) ? null : 'muted') };
}

/** In the order that they are offered. */
export const COLUMN_KINDS: Record<string, ColumnKind> = {
  number: { label: '#', width: 52, align: 'end', text: (task) => task.number || null, tone: () => 'muted' },
  wbs: { label: 'WBS', width: 88, needs: 'facts', text: (task) => task.wbs },
  code: { label: 'Code', width: 104, needs: 'facts', text: (task) => task.code },
  name: { label: 'Task', width: 300, text: (task) => task.name },
  duration: {
    label: 'Duration',
    width: 84,
    align: 'end',
    text: (task) => localAmount(task.duration ?? ''),
    total: (group, lengths) => daysText(group.durationMinutes, lengths),
  },
  start: { ...date('Start', (task) => task.start), total: (group) => dayText(group.start) },
  finish: { ...date('Finish', (task) => task.finish), total: (group) => dayText(group.finish) },
  percentComplete: {
    label: 'Done',
    width: 64,
    align: 'end',
    text: (task) => percentText(task.percentComplete),
    total: (group) => percentText(group.percentComplete),
    tone: (task) => (task.percentComplete === 0 ? 'muted' : null),
  },
  totalSlack: slack('Total slack', (task) => task.totalSlackMinutes),
  freeSlack: slack('Free slack', (task) => task.freeSlackMinutes),
  lateStart: date('Late start', (task) => task.lateStart, 'slack'),
  lateFinish: date('Late finish', (task) => task.lateFinish, 'slack'),
  critical: yesOrNo('Critical', (task) => task.critical),
  predecessors: {
    label: 'Predecessors',
    width: 132,
    needs: 'predecessors',
    text: (task) => localAmount(task.predecessorText ?? ''),
  },
  resource: { label: 'Resources', width: 190, text: (task) => BROWSER_NUMBERS.localResources(task.resourceText) },
  work: {
    label: 'Work',
    width: 92,
    align: 'end',
    needs: 'costs',
    text: (task) => hoursText(task.workMinutes),
    total: (group) => hoursText(group.workMinutes),
  },
  cost: { ...money('Cost', (task) => task.cost), total: (group, { currency }) => moneyText(group.cost, currency) },
  fixedCost: money('Fixed cost', (task) => task.fixedCost),
  levellingDelay: {
    label: 'Levelling delay',
    width: 120,
    align: 'end',
    needs: 'costs',
    text: ({ levellingDelayMinutes: minutes }, units) =>
      minutes ? localAmount(formatDuration({ minutes, unit: 'DAYS', elapsed: true, estimated: false }, units)) : '',
  },
  baselineStart: date('Baseline start', (task) => task.baseline?.start, 'baseline'),
  baselineFinish: date('Baseline finish', (task) => task.baseline?.finish, 'baseline'),
  baselineDuration: days('Baseline duration', (task) => task.baseline?.durationMinutes, 'baseline'),
  startVariance: variance('Start variance', (task) => task.baseline?.startVarianceMinutes),
  finishVariance: variance('Finish variance', (task) => task.baseline?.finishVarianceMinutes),
  durationVariance: variance('Duration variance', (task) => task.baseline?.durationVarianceMinutes),
  actualStart: date('Actual start', (task) => task.actualStart, 'facts'),
  actualFinish: date('Actual finish', (task) => task.actualFinish, 'facts'),
  remainingDuration: days('Remaining', (task) => task.remainingDurationMinutes, 'facts'),
  deadline: date('Deadline', (task) => task.deadline),
  constraint: { label: 'Constraint', width: 170, text: (task) => choiceLabel(task.constraintType) },
  constraintDate: date('Constraint date', (task) => task.constraintDate),
  calendar: { label: 'Calendar', width: 130, needs: 'facts', text: (task) => task.calendar?.name },
  priority: { label: 'Priority', width: 76, align: 'end', needs: 'facts', text: (task) => task.priority },
  milestone: yesOrNo('Milestone', (task) => task.isMilestone),
  manual: yesOrNo('Manual', (task) => task.manual),
  active: yesOrNo('Active', (task) => task.active),
  taskType: { label: 'Type', width: 120, text: (task) => task.type?.name },
  rollUp: { ...yesOrNo('Roll up', (task) => task.rollUp), needs: 'facts' },
  level: { label: 'Level', width: 64, align: 'end', needs: 'facts', text: (task) => task.level },
  key: { label: 'File ID', width: 80, needs: 'facts', text: (task) => task.key },
  notes: { label: 'Notes', width: 260, needs: 'facts', text: (task) => task.notes },
};

/** The column that holds the tree, which is always shown. */
export const TREE_COLUMN = 'name';

export function numberColumnWidth(taskCount: number): number {
  return Math.max(COLUMN_KINDS['number'].width, 20 + 8.5 * String(taskCount).length);
}
