import {
  choiceLabel,
  dateText,
  type GanttBar,
  type GanttLink,
  type GanttRow,
  type Period,
} from '@longpole/gantt';
import { instantFrom, instantOrNull, periodFrom, periodOrNull } from '../connection/instants';
import type { RowGroupFragment, RowPageFragment, RowTaskFragment } from '../generated/operations';
import { byField, type WithValues } from './field-values';
import type { Page } from './row-window';

/**
 * `passed` holds those of the searches asked about that it matches. Its row numbers are those of the revision
 * `numberedAt`.
 */
export type RowTask = WithValues<Omit<RowTaskFragment, 'durationMinutes'>> & {
  durationMinutes?: number | null;
  passed?: readonly string[];
  numberedAt?: number;
};
export type RowGroup = WithValues<RowGroupFragment>;

/** Exactly one of `task` and `group` is present. */
export interface RowData {
  /** The project's, when the row was read. */
  revision: number;
  task: RowTask | null;
  group: RowGroup | null;
}

export type ProjectRow = GanttRow<RowData>;

/** Values of a choice reach us as the API spells them. */
const CONSTANT = /^[A-Z]+(_[A-Z]+)+$/;
const BUILT_IN_NAME = /^[a-z]+([A-Z][a-z]+)*$/;

export const BAR_LABELS = ['both', 'name', 'resources', 'dates', 'none'] as const;

/** What is drawn with each bar. */
export interface Drawing {
  label: (typeof BAR_LABELS)[number];
  slack: boolean;
  actuals: boolean;
}

interface Shown extends Drawing {
  baseline: boolean;
  marks: boolean;
  fields: readonly string[];
  searches: readonly string[];
}

export function pageFrom({ rows, links, ...counts }: RowPageFragment, shown: Shown): Page<RowData> {
  return {
    ...counts,
    rows: rows.map((row) => rowFrom(row, counts.revision, shown)),
    links: links.map(linkFrom),
  };
}

// Rows are built without spreads, which Angular's compiler turns into helpers slow enough to make scrolling
// stutter.
function rowFrom(row: RowPageFragment['rows'][number], revision: number, shown: Shown): ProjectRow {
  const {
    id,
    index,
    level,
    hasChildren,
    expanded,
    dimmed,
    bundledPredecessors,
    bundledSuccessors,
    task,
    group,
  } = row;
  const passed = shown.searches.filter((_, at) => task?.passes?.[at]);
  return {
    id,
    index,
    level,
    hasChildren,
    expanded,
    dimmed,
    bundledPredecessors,
    bundledSuccessors,
    marked: row.marked && shown.marks,
    kind: group ? 'group' : task?.isSummary ? 'summary' : 'task',
    name: group ? groupName(group) : (task?.name ?? ''),
    badge: group && group.count.toLocaleString(),
    warnings: task?.conflicts.map((conflict) => conflict.message) ?? [],
    bar: task ? taskBar(task, shown) : group && groupBar(group),
    flags: task?.flags.map(({ id, name, start, colour }) => ({
      id,
      label: name,
      at: instantFrom(start),
      colour,
    })),
    data: {
      task:
        task &&
        Object.assign({ custom: byField(shown.fields, task.values), passed, numberedAt: revision }, task),
      group: group && Object.assign({ custom: byField(shown.fields, group.values) }, group),
      revision,
    },
  };
}

function groupName({ field, label }: RowGroupFragment): string {
  const fieldName = BUILT_IN_NAME.test(field) ? choiceLabel(field.replace(/[A-Z]/g, '_$&')) : field;
  return `${fieldName}: ${CONSTANT.test(label) ? choiceLabel(label) : label || 'none'}`;
}

function taskBar(task: RowTaskFragment, shown: Shown): GanttBar | null {
  const period = periodOrNull(task);
  if (!period) return null;
  const { label, detail } = labelOf(task, period, shown.label);
  return {
    start: period.start,
    finish: period.finish,
    label,
    detail,
    milestone: task.isMilestone && !task.isSummary,
    critical: task.critical,
    manual: task.manual,
    active: task.active,
    percentComplete: task.percentComplete,
    segments: task.segments.map((segment) => ({ ...segment, ...periodFrom(segment) })),
    baseline: shown.baseline && task.baseline ? periodOrNull(task.baseline) : null,
    deadline: instantOrNull(task.deadline),
    colour: task.colour ?? task.type?.colour,
    look: task.type?.barStyle.toLowerCase() as GanttBar['look'],
    constraint: constraintOf(task),
    slackUntil:
      shown.slack && !task.isSummary && (task.totalSlackMinutes ?? 0) > 0
        ? instantOrNull(task.lateFinish)
        : null,
    actual: shown.actuals && !task.isSummary ? actualOf(task, period) : null,
    rolledUp: task.rolledUp.flatMap((below) => {
      const dates = periodOrNull(below);
      return dates ? { ...dates, label: below.name, milestone: below.isMilestone, colour: below.colour } : [];
    }),
  };
}

const DECIMAL_SIGN = (0.5).toLocaleString(undefined, { numberingSystem: 'latn' })[1];

/** The server writes units with a point, and a bar shows them as the grid does. */
function withLocalUnits(resourceText: string): string {
  return resourceText.replace(/(?<=\[\d+)\.(?=\d+%?\])/g, DECIMAL_SIGN);
}

function labelOf(
  { name, resourceText }: RowTaskFragment,
  { start, finish }: Period,
  label: Drawing['label'],
): Pick<GanttBar, 'label' | 'detail'> {
  if (label === 'dates')
    return { label: '', detail: [...new Set([start, finish].map(dateText))].join(' – ') };
  return {
    label: label === 'both' || label === 'name' ? name : '',
    detail: label === 'both' || label === 'resources' ? withLocalUnits(resourceText) : '',
  };
}

function constraintOf({ constraintType, constraintDate }: RowTaskFragment): GanttBar['constraint'] {
  if (!constraintDate) return null;
  return {
    label: choiceLabel(constraintType),
    at: instantFrom(constraintDate),
    side: constraintType.includes('FINISH') ? 'finish' : 'start',
  };
}

/** Work under way reaches as far as its progress. */
function actualOf(
  { actualStart, actualFinish, percentComplete }: RowTaskFragment,
  { finish }: Period,
): Period | null {
  const start = instantOrNull(actualStart);
  if (start === null) return null;
  return {
    start,
    finish: instantOrNull(actualFinish) ?? Math.round(start + ((finish - start) * percentComplete) / 100),
  };
}

function groupBar(group: RowGroupFragment): GanttBar | null {
  const period = periodOrNull(group);
  const plain = {
    detail: '',
    milestone: false,
    critical: false,
    manual: false,
    active: true,
    segments: [],
    baseline: null,
    deadline: null,
  };
  return period && { ...plain, ...period, label: groupName(group), percentComplete: group.percentComplete };
}

function linkFrom(link: RowPageFragment['links'][number]): GanttLink {
  const { id, type, critical, active } = link;
  const from = { row: link.fromRow, at: instantFrom(link.fromDate), shape: link.fromShape };
  const to = { row: link.toRow, at: instantFrom(link.toDate), shape: link.toShape };
  return { id, type, critical, active, from, to };
}
