import {
  FIRST_YEAR,
  isSupportedInstant,
  LAST_YEAR,
  MINUTES_PER_DAY,
  MINUTES_PER_WEEK,
} from '@longpole/calendar';
import type { Column } from '../columns/column';
import type { Facts, TableName } from '../facts/facts';
import type { LinkId } from '../facts/link';
import type { MarkerId } from '../facts/marker';
import { storedFields } from '../facts/stored-fields';
import { needsDate, type TaskId } from '../facts/task';
import { LIMITS } from '../limits';
import { describeTask, PlanError, quoted } from '../plan-error';
import { calendarFault, recurrenceFault } from './calendar-faults';
import { customFieldFault, customValueFault } from './custom-field-faults';
import { colourFault, lengthFault, moneyFault, textFault, within } from './faults';
import { assignmentFault, resourceFault } from './resource-faults';
import { storedFieldFault } from './stored-field-faults';

const OUTSIDE_YEARS = `outside the years ${FIRST_YEAR} to ${LAST_YEAR}`;

function taskFault({ tasks }: Facts, task: TaskId): string | undefined {
  if (!within(tasks.percentComplete.get(task), 0, 100)) return 'must be from 0 to 100 percent complete';
  if (!within(tasks.priority.get(task), 0, 1000)) return 'must have a priority from 0 to 1000';
  if (needsDate(tasks.constraintType.get(task)) && tasks.constraintDate.get(task) === null)
    return 'has a constraint with no date';
  const second = tasks.secondConstraintType.get(task);
  if (second && needsDate(second) && tasks.secondConstraintDate.get(task) === null)
    return 'has a second constraint with no date';
  if ((tasks.actualFinish.get(task) ?? Infinity) < (tasks.actualStart.get(task) ?? -Infinity)) {
    return 'has an actual finish before its actual start';
  }
  if ((tasks.manualFinish.get(task) ?? Infinity) < (tasks.manualStart.get(task) ?? -Infinity))
    return 'finishes before it starts';
  return (
    lengthFault('duration', tasks.duration.get(task)) ??
    lengthFault('remaining duration', tasks.remainingDuration.get(task)) ??
    lengthFault('levelling delay', tasks.levellingDelay.get(task)) ??
    textFault('name', tasks.name.get(task)) ??
    textFault('code', tasks.code.get(task)) ??
    textFault('id', tasks.key.get(task)) ??
    textFault('notes', tasks.notes.get(task), LIMITS.notesLength) ??
    colourFault(tasks.colour.get(task)) ??
    moneyFault('fixed cost', tasks.fixedCost.get(task)) ??
    segmentsFault(tasks, task) ??
    declaredLengthFault(tasks, task)
  );
}

const DECLARED_LENGTHS = storedFields.filter(({ declaration }) => declaration?.type === 'DURATION');

function declaredLengthFault(tasks: Facts['tasks'], task: TaskId): string | undefined {
  for (const field of DECLARED_LENGTHS) {
    const fault = storedFieldFault(field, tasks[field.column].get(task));
    if (fault) return fault;
  }
  return undefined;
}

function segmentsFault(tasks: Facts['tasks'], task: TaskId): string | undefined {
  const segments = tasks.segments.get(task);
  if (segments && segments.length > LIMITS.segments)
    return `has more than ${LIMITS.segments.toLocaleString('en')} segments`;
  return segments
    ?.map(
      ({ gap, duration, label }) =>
        lengthFault('gap', gap) ?? lengthFault('segment', duration) ?? textFault('label', label),
    )
    .find(Boolean);
}

function linkFault({ links }: Facts, link: LinkId): string | undefined {
  const size = Math.abs(links.lag.get(link));
  if (links.lagUnit.get(link) !== 'PERCENT') return lengthFault('lag', size);
  return size > LIMITS.lagPercent
    ? `has a lag of more than ${LIMITS.lagPercent.toLocaleString('en')}%`
    : undefined;
}

function markerFault({ markers }: Facts, marker: MarkerId): string | undefined {
  const { name, start, finish, colour, recurrence } = markers.row(marker);
  if (start === null) return 'needs a date';
  if (finish !== null && finish < start) return 'finishes before it starts';
  return textFault('name', name) ?? colourFault(colour) ?? recurrenceFault(recurrence);
}

interface RowCheck {
  fault(facts: Facts, id: number): string | undefined;
  subject(facts: Facts, id: number): string;
  tasks?(facts: Facts, id: number): TaskId[];
}

const ROW_CHECKS: Record<TableName, RowCheck> = {
  tasks: { fault: taskFault, subject: describeTask, tasks: (_, id) => [id] },
  links: {
    fault: linkFault,
    subject: (facts, id) =>
      `The link from ${describeTask(facts, facts.links.predecessorId.get(id))} to ${describeTask(facts, facts.links.successorId.get(id))}`,
    tasks: ({ links }, id) => [links.successorId.get(id)],
  },
  assignments: {
    fault: assignmentFault,
    subject: (facts, id) =>
      `The assignment of ${quoted(facts.resources.name.get(facts.assignments.resourceId.get(id)))} to ` +
      describeTask(facts, facts.assignments.taskId.get(id)),
    tasks: ({ assignments }, id) => [assignments.taskId.get(id)],
  },
  resources: {
    fault: resourceFault,
    subject: ({ resources }, id) => `The resource ${quoted(resources.name.get(id))}`,
  },
  calendars: {
    fault: ({ calendars }, id) => {
      const calendar = calendars.row(id);
      const names = [calendar, ...calendar.exceptions, ...calendar.workWeeks].map(({ name }) => name);
      return names.map((name) => textFault('name', name)).find(Boolean) ?? calendarFault(calendar);
    },
    subject: ({ calendars }, id) => `The calendar ${quoted(calendars.name.get(id))}`,
  },
  baselines: {
    fault: ({ baselines }, id) => textFault('name', baselines.name.get(id)),
    subject: () => 'A baseline',
  },
  baselineTasks: {
    fault: ({ baselineTasks }, id) => lengthFault('duration', baselineTasks.duration.get(id)),
    subject: (facts, id) => `The baseline of ${describeTask(facts, facts.baselineTasks.taskId.get(id))}`,
  },
  taskTypes: {
    fault: ({ taskTypes }, id) =>
      textFault('name', taskTypes.name.get(id)) ?? colourFault(taskTypes.colour.get(id)),
    subject: ({ taskTypes }, id) => `The task type ${quoted(taskTypes.name.get(id))}`,
  },
  markers: { fault: markerFault, subject: ({ markers }, id) => `The marker ${quoted(markers.name.get(id))}` },
  customFields: {
    fault: customFieldFault,
    subject: ({ customFields }, id) => `The field ${quoted(customFields.name.get(id))}`,
  },
  customValues: {
    fault: customValueFault,
    subject: (facts, id) => describeTask(facts, facts.customValues.taskId.get(id)),
    tasks: ({ customValues }, id) => [customValues.taskId.get(id)],
  },
};

/** Refuses the first of these rows that holds a value out of range. */
export function checkRows(facts: Facts, table: TableName, ids: Iterable<number>): void {
  const check = ROW_CHECKS[table];
  const dates = [...facts[table].columns.values()].filter(
    ({ type, inUse }) => type === 'instant' && inUse,
  ) as Column<number | null>[];
  for (const id of ids) {
    const hasStrayDate = dates.some((column) => !isSupportedInstant(column.get(id) ?? 0));
    const fault = hasStrayDate ? `has a date ${OUTSIDE_YEARS}` : check.fault(facts, id);
    if (fault)
      throw new PlanError('INVALID', `${check.subject(facts, id)} ${fault}.`, check.tasks?.(facts, id));
  }
}

function projectFault({ settings, tasks, links, customFields }: Facts): string | undefined {
  if (customFields.count > LIMITS.customFields) return `has more than ${LIMITS.customFields} custom fields`;
  if (tasks.count > LIMITS.tasks) return `has more than ${LIMITS.tasks.toLocaleString('en')} tasks`;
  if (links.count > LIMITS.links) return `has more than ${LIMITS.links.toLocaleString('en')} links`;
  if (
    ![settings.start, settings.finish, settings.statusDate].every((date) => isSupportedInstant(date ?? 0))
  ) {
    return `has a date ${OUTSIDE_YEARS}`;
  }
  if (settings.scheduleFromFinish && settings.finish === null)
    return 'needs a finish date to be scheduled from';
  if (!within(settings.minutesPerDay, 1, MINUTES_PER_DAY)) return 'must have a day of 1 to 1,440 minutes';
  if (!within(settings.minutesPerWeek, 1, MINUTES_PER_WEEK)) return 'must have a week of 1 to 10,080 minutes';
  if (!within(settings.daysPerMonth, 1, 31)) return 'must have a month of 1 to 31 days';
  if (settings.allowedLinkTypes.length === 0) return 'must allow at least one type of link';
  if (settings.currency !== null && !/^[A-Z]{3}$/.test(settings.currency))
    return 'must have a currency of three capitals, such as EUR';
  return settings.name.trim() === '' ? 'needs a name' : textFault('name', settings.name);
}

export function checkProject(facts: Facts): void {
  const fault = projectFault(facts);
  if (fault) throw new PlanError('INVALID', `The project ${fault}.`);
}
