import { choiceLabel, type GanttBar, type GanttLink, type GanttRow } from '@longpole/gantt';
import { instantFrom, instantOrNull, periodFrom, periodOrNull } from '../connection/instants';
import type { RowGroupFragment, RowPageFragment, RowTaskFragment } from '../generated/operations';
import type { Page } from './row-window';

/** Exactly one is present. */
export interface RowData {
  task: RowTaskFragment | null;
  group: RowGroupFragment | null;
}

export type ProjectRow = GanttRow<RowData>;

/** Values of a choice reach us as the API spells them. */
const CONSTANT = /^[A-Z]+(_[A-Z]+)+$/;

interface Shown {
  baseline: boolean;
  marks: boolean;
}

export function pageFrom({ rows, links, ...counts }: RowPageFragment, shown: Shown): Page<RowData> {
  return { ...counts, rows: rows.map((row) => rowFrom(row, shown)), links: links.map(linkFrom) };
}

function rowFrom({ task, group, ...place }: RowPageFragment['rows'][number], shown: Shown): ProjectRow {
  return {
    ...place,
    marked: place.marked && shown.marks,
    kind: group ? 'group' : task?.isSummary ? 'summary' : 'task',
    name: group ? groupName(group) : (task?.name ?? ''),
    badge: group && group.count.toLocaleString('en'),
    warnings: task?.conflicts.map((conflict) => conflict.message) ?? [],
    bar: task ? taskBar(task, shown.baseline) : group && groupBar(group),
    data: { task, group },
  };
}

function groupName({ field, label }: RowGroupFragment): string {
  const fieldName = choiceLabel(field.replace(/[A-Z]/g, '_$&'));
  return `${fieldName}: ${CONSTANT.test(label) ? choiceLabel(label) : label || 'none'}`;
}

function taskBar(task: RowTaskFragment, showBaseline: boolean): GanttBar | null {
  const period = periodOrNull(task);
  return (
    period && {
      ...period,
      label: task.name,
      detail: task.resourceText,
      milestone: task.isMilestone && !task.isSummary,
      critical: task.critical,
      manual: task.manual,
      active: task.active,
      percentComplete: task.percentComplete,
      segments: task.segments.map((segment) => ({ ...segment, ...periodFrom(segment) })),
      baseline: showBaseline && task.baseline ? periodOrNull(task.baseline) : null,
      deadline: instantOrNull(task.deadline),
    }
  );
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
