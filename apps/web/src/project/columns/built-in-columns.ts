import { formatDuration } from '@longpole/calendar';
import { choiceLabel } from '@longpole/gantt';
import type { RowExtra, RowTask } from '@longpole/client';
import { hoursText, moneyText } from '../../ui/amounts';
import { BROWSER_NUMBERS, localAmount } from '../../ui/numbers';
import { daysText, dayText, percentText, varianceText } from '../../ui/text';
import type { ColumnKind } from './column-kind';
import { widthFor } from './declared-column';

type Reader<Value> = (task: RowTask) => Value | null | undefined;

function date(label: string, read: Reader<string>): ColumnKind {
  return { label, width: widthFor(label, 'DATE'), align: 'end', text: (task) => dayText(read(task)) };
}

function days(label: string, read: Reader<number>, needs: RowExtra): ColumnKind {
  const width = widthFor(label, 'DURATION');
  return { label, width, align: 'end', needs, text: (task, lengths) => daysText(read(task), lengths) };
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

function yesOrNo(label: string, read: Reader<boolean>): ColumnKind {
  return {
    label,
    width: 84,
    text: (task) => (read(task) ? 'Yes' : 'No'),
    tone: (task) => (read(task) ? null : 'muted'),
  };
}

/**
 * The columns that have a look of their own, or whose values every row brings anyway to draw its bar. These
 * need not wait for the project's summary. Any other built-in field gets its column from `declaredColumn`.
 */
export const COLUMN_KINDS: Record<string, ColumnKind> = {
  number: { label: '#', width: 52, align: 'end', text: (task) => task.number || null, tone: () => 'muted' },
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
  critical: yesOrNo('Critical', (task) => task.critical),
  predecessors: {
    label: 'Predecessors',
    width: 132,
    needs: 'predecessors',
    text: (task) => localAmount(task.predecessorText ?? ''),
  },
  resource: {
    label: 'Resources',
    width: 190,
    text: (task) => BROWSER_NUMBERS.localResources(task.resourceText),
  },
  work: {
    label: 'Work',
    width: 92,
    align: 'end',
    needs: 'costs',
    text: (task) => hoursText(task.workMinutes),
    total: (group) => hoursText(group.workMinutes),
  },
  cost: {
    label: 'Cost',
    width: 120,
    align: 'end',
    needs: 'costs',
    text: (task, { currency }) => moneyText(task.cost, currency),
    total: (group, { currency }) => moneyText(group.cost, currency),
  },
  levellingDelay: {
    label: 'Levelling delay',
    width: 120,
    align: 'end',
    needs: 'costs',
    text: ({ levellingDelayMinutes: minutes }, units) =>
      minutes
        ? localAmount(formatDuration({ minutes, unit: 'DAYS', elapsed: true, estimated: false }, units))
        : '',
  },
  startVariance: variance('Start variance', (task) => task.baseline?.startVarianceMinutes),
  finishVariance: variance('Finish variance', (task) => task.baseline?.finishVarianceMinutes),
  durationVariance: variance('Duration variance', (task) => task.baseline?.durationVarianceMinutes),
  deadline: date('Deadline', (task) => task.deadline),
  constraint: { label: 'Constraint', width: 170, text: (task) => choiceLabel(task.constraintType) },
  constraintDate: date('Constraint date', (task) => task.constraintDate),
  calendar: { label: 'Calendar', width: 130, needs: 'facts', text: (task) => task.calendar?.name },
  milestone: yesOrNo('Milestone', (task) => task.isMilestone),
  manual: yesOrNo('Manual', (task) => task.manual),
  active: yesOrNo('Active', (task) => task.active),
  taskType: { label: 'Type', width: 120, text: (task) => task.type?.name },
  notes: { label: 'Notes', width: 260, needs: 'facts', text: (task) => task.notes },
};

/** The column that holds the tree, which is always shown. */
export const TREE_COLUMN = 'name';

/** Whether a column's cells come in `Task.values`, as those of custom and declared columns do. */
export function readsValues(id: string): boolean {
  return !Object.hasOwn(COLUMN_KINDS, id);
}

export function numberColumnWidth(taskCount: number): number {
  return Math.max(COLUMN_KINDS['number'].width, 20 + 8.5 * String(taskCount).length);
}
