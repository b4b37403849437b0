import { linkList } from './link-lists';
import { readResourceNames } from './named-items';
import {
  fromBaseline,
  fromOutline,
  fromSchedule,
  type ReadableField,
  readCost,
  readWork,
  varianceOf,
} from './readers';
import { readWbs } from './wbs';

/**
 * The fields that are worked out. Those that are read straight from a column are `STORED_FIELDS`, in
 * `libs/plan`.
 */
// prettier-ignore
export const COMPUTED_FIELDS: readonly ReadableField[] = [
  {
    name: 'number', label: 'Number', header: '#', type: 'NUMBER', topic: 'IDENTITY', api: 'number',
    read: fromOutline((outline) => (task) => outline.number(task)),
  },
  {
    name: 'wbs', label: 'WBS', type: 'TEXT', topic: 'IDENTITY', width: 88, api: 'wbs',
    read: readWbs,
  },
  {
    name: 'duration', label: 'Duration', type: 'DURATION', aggregate: 'SUM', topic: 'DATES', inPanel: true,
    api: 'durationMinutes', entry: { input: 'durationMinutes', rollsUp: true },
    read: fromSchedule((schedule) => (task) => schedule.duration(task)),
  },
  {
    name: 'start', label: 'Start', type: 'DATE', aggregate: 'MIN', topic: 'DATES', inPanel: true,
    api: 'start', entry: { input: 'start' },
    read: fromSchedule((schedule) => (task) => schedule.start(task)),
  },
  {
    name: 'finish', label: 'Finish', type: 'DATE', aggregate: 'MAX', topic: 'DATES', inPanel: true,
    api: 'finish', entry: { input: 'finish', isFinish: true, rollsUp: true },
    read: fromSchedule((schedule) => (task) => schedule.finish(task)),
  },
  {
    name: 'percentComplete', label: '% complete', header: 'Done', aliases: ['progress', '% done'], type: 'PERCENT',
    topic: 'DATES', inPanel: true,
    api: 'percentComplete', entry: { input: 'percentComplete', most: 100, rollsUp: true },
    read: fromSchedule((schedule) => (task) => schedule.percentComplete(task)),
  },
  {
    name: 'totalSlack', label: 'Total slack', aliases: ['slack', 'totalFloat'], type: 'DURATION',
    topic: 'SLACK', inPanel: true, api: 'totalSlackMinutes',
    read: fromSchedule((schedule) => (task) => schedule.totalSlack(task)),
  },
  {
    name: 'freeSlack', label: 'Free slack', aliases: ['freeFloat'], type: 'DURATION',
    topic: 'SLACK', inPanel: true, api: 'freeSlackMinutes',
    read: fromSchedule((schedule) => (task) => schedule.freeSlack(task)),
  },
  {
    name: 'lateStart', label: 'Late start', type: 'DATE', topic: 'SLACK', inPanel: true, api: 'lateStart',
    read: fromSchedule((schedule) => (task) => schedule.lateStart(task)),
  },
  {
    name: 'lateFinish', label: 'Late finish', type: 'DATE', topic: 'SLACK', inPanel: true, api: 'lateFinish',
    read: fromSchedule((schedule) => (task) => schedule.lateFinish(task)),
  },
  {
    name: 'critical', label: 'Critical', type: 'BOOLEAN', topic: 'SLACK', api: 'critical',
    read: fromSchedule((schedule) => (task) => schedule.isCritical(task)),
  },
  {
    name: 'predecessors', label: 'Predecessors', aliases: ['predecessor'], type: 'LIST', topic: 'LINKS',
    entry: { input: 'predecessors' },
    read: linkList('predecessors'),
  },
  {
    name: 'successors', label: 'Successors', aliases: ['successor'], type: 'LIST', topic: 'LINKS',
    read: linkList('successors'),
  },
  {
    name: 'resource', label: 'Resources', type: 'LIST', topic: 'COST', entry: { input: 'resources' },
    read: readResourceNames,
  },
  {
    name: 'work', label: 'Work', type: 'DURATION', aggregate: 'SUM', topic: 'COST', api: 'workMinutes',
    read: readWork,
  },
  {
    name: 'cost', label: 'Cost', type: 'NUMBER', isMoney: true, aggregate: 'SUM', topic: 'COST', api: 'cost',
    read: readCost,
  },
  {
    name: 'baselineStart', label: 'Baseline start', type: 'DATE', topic: 'BASELINE', inPanel: true,
    read: fromBaseline('start'),
  },
  {
    name: 'baselineFinish', label: 'Baseline finish', type: 'DATE', topic: 'BASELINE', inPanel: true,
    read: fromBaseline('finish'),
  },
  {
    name: 'baselineDuration', label: 'Baseline duration', type: 'DURATION', aggregate: 'SUM', topic: 'BASELINE',
    read: fromBaseline('duration'),
  },
  {
    name: 'startVariance', label: 'Start variance', type: 'DURATION', topic: 'BASELINE',
    read: varianceOf('start'),
  },
  {
    name: 'finishVariance', label: 'Finish variance', type: 'DURATION', topic: 'BASELINE', inPanel: true,
    read: varianceOf('finish'),
  },
  {
    name: 'durationVariance', label: 'Duration variance', type: 'DURATION', topic: 'BASELINE',
    read: varianceOf('duration'),
  },
  {
    name: 'actualStart', label: 'Actual start', type: 'DATE', topic: 'PROGRESS', inPanel: true,
    api: 'actualStart', entry: { input: 'actualStart', rollsUp: true },
    read: fromSchedule((schedule) => (task) => schedule.actualStart(task)),
  },
  {
    name: 'actualFinish', label: 'Actual finish', type: 'DATE', topic: 'PROGRESS', inPanel: true,
    api: 'actualFinish', entry: { input: 'actualFinish', isFinish: true, rollsUp: true },
    read: fromSchedule((schedule) => (task) => schedule.actualFinish(task)),
  },
  {
    name: 'remainingDuration', label: 'Remaining duration', header: 'Remaining', type: 'DURATION', aggregate: 'SUM',
    topic: 'PROGRESS', inPanel: true,
    api: 'remainingDurationMinutes', entry: { input: 'remainingDurationMinutes', isRequired: true, rollsUp: true },
    read: fromSchedule((schedule) => (task) => schedule.remainingDuration(task)),
  },
  {
    name: 'milestone', label: 'Milestone', type: 'BOOLEAN', topic: 'OTHER',
    api: 'isMilestone', entry: { input: 'milestone', rollsUp: true },
    read: fromSchedule((schedule) => (task) => schedule.isMilestone(task)),
  },
  {
    name: 'summary', label: 'Summary', type: 'BOOLEAN', topic: 'OTHER', api: 'isSummary',
    read: fromOutline((outline) => (task) => outline.isSummary(task)),
  },
  {
    name: 'conflict', label: 'Conflict', type: 'BOOLEAN', topic: 'OTHER',
    read: fromSchedule((schedule) => (task) => schedule.hasConflict(task)),
  },
  {
    name: 'dates', label: 'Dates', type: 'DATE_RANGE', topic: 'OTHER',
    read: fromSchedule((schedule) => (task) => {
      const start = schedule.start(task);
      const finish = schedule.finish(task);
      return start === null || finish === null ? null : ([start, finish] as const);
    }),
  },
  {
    name: 'level', label: 'Outline level', header: 'Level', type: 'NUMBER', topic: 'OTHER', width: 64, api: 'level',
    read: fromOutline((outline) => (task) => outline.layout.level[task]),
  },
];
