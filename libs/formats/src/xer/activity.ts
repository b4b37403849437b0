import {
  type ConstraintType,
  type EffortType,
  needsDate,
  type TaskFacts,
  type TaskKind,
} from '@longpole/plan';
import type { Row } from './tables';

export const KINDS: Record<string, TaskKind> = {
  TT_Task: 'TASK',
  TT_Rsrc: 'RESOURCE_DEPENDENT',
  TT_Mile: 'START_MILESTONE',
  TT_FinMile: 'FINISH_MILESTONE',
  TT_LOE: 'LEVEL_OF_EFFORT',
  TT_WBS: 'WBS_SUMMARY',
};

export const CONSTRAINTS: Record<string, ConstraintType> = {
  CS_ASAP: 'AS_SOON_AS_POSSIBLE',
  CS_ALAP: 'AS_LATE_AS_POSSIBLE',
  CS_MSO: 'START_ON',
  CS_MSOA: 'START_NO_EARLIER_THAN',
  CS_MSOB: 'START_NO_LATER_THAN',
  CS_MEO: 'FINISH_ON',
  CS_MEOA: 'FINISH_NO_EARLIER_THAN',
  CS_MEOB: 'FINISH_NO_LATER_THAN',
  CS_MANDSTART: 'MUST_START_ON',
  CS_MANDFIN: 'MUST_FINISH_ON',
};

export const EFFORT_TYPES: Record<string, EffortType> = {
  DT_FixedDrtn: 'FIXED_DURATION',
  DT_FixedDUR2: 'FIXED_DURATION',
  DT_FixedQty: 'FIXED_WORK',
  DT_FixedRate: 'FIXED_UNITS',
};

export const PRIORITIES: Record<string, number> = {
  PT_Top: 900,
  PT_High: 700,
  PT_Normal: 500,
  PT_Low: 300,
  PT_Lowest: 100,
};
const ENTITIES: Record<string, string> = { nbsp: ' ', amp: '&', lt: '<', gt: '>', quot: '"' };

export function activityFactsOf(activity: Row, memos: Row[]): Partial<TaskFacts> {
  const [constraintType, constraintDate] = constraintOf(activity, 'cstr_type', 'cstr_date');
  const [secondConstraintType, secondConstraintDate] = constraintOf(activity, 'cstr_type2', 'cstr_date2');
  return {
    key: activity.text('task_id'),
    code: activity.text('task_code'),
    name: activity.text('task_name') ?? '',
    notes:
      memos
        .map((memo) => plainText(memo.text('task_memo') ?? ''))
        .filter(Boolean)
        .join('\n\n') || null,
    kind: activity.coded('task_type', KINDS) ?? 'TASK',
    effortType: EFFORT_TYPES[activity.text('duration_type') ?? ''],
    priority: PRIORITIES[activity.text('priority_type') ?? ''],
    constraintType: constraintType ?? undefined,
    constraintDate,
    secondConstraintType,
    secondConstraintDate,
    expectedFinish: activity.instant('expect_end_date'),
    ...progressOf(activity),
  };
}

/**
 * An activity of another project, as the end of a link. The saved dates stand only if that project is not
 * scheduled too.
 */
export function externalFactsOf(activity: Row, project: Row): Partial<TaskFacts> {
  const firstOf = (...fields: string[]): number | null =>
    fields.map((field) => activity.instant(field)).find((date) => date !== null) ?? null;
  const manualStart = firstOf('act_start_date', 'early_start_date', 'target_start_date');
  const manualFinish = firstOf('act_end_date', 'early_end_date', 'target_end_date');
  return {
    key: `external:${activity.text('task_id')}`,
    code: activity.text('task_code'),
    name: `${project.text('proj_short_name') ?? 'External'}: ${activity.text('task_name') ?? ''}`,
    kind: 'EXTERNAL',
    duration: progressOf(activity).duration,
    deadline: activity.instant('external_late_end_date'),
    manualStart: manualStart ?? project.instant('last_recalc_date') ?? project.instant('plan_start_date'),
    manualFinish:
      manualStart !== null && manualFinish !== null && manualFinish >= manualStart ? manualFinish : null,
  };
}

function constraintOf(
  activity: Row,
  typeField: string,
  dateField: string,
): [ConstraintType | null, number | null] {
  const type = activity.coded(typeField, CONSTRAINTS);
  if (type === null || !needsDate(type)) return [type, null];
  const date = activity.instant(dateField);
  return date === null ? [null, null] : [type, date];
}

function progressOf(activity: Row): Partial<TaskFacts> {
  const planned = activity.minutes('target_drtn_hr_cnt');
  const remaining = activity.minutes('remain_drtn_hr_cnt');
  const actualStart = activity.instant('act_start_date');
  const actualFinish = activity.instant('act_end_date');
  if (actualStart === null && actualFinish === null) return { duration: remaining ?? planned ?? 0 };
  const duration = Math.max(planned ?? 0, remaining ?? 0);
  const started = { duration, actualStart: actualStart ?? actualFinish };
  if (actualFinish !== null || activity.text('status_code') === 'TK_Complete') {
    return {
      ...started,
      actualFinish: actualFinish ?? actualStart,
      remainingDuration: 0,
      percentComplete: 100,
    };
  }
  return {
    ...started,
    remainingDuration: remaining,
    percentComplete: duration ? Math.round(100 * (1 - (remaining ?? duration) / duration)) : 0,
    stop: activity.instant('suspend_date'),
    resume: activity.instant('resume_date'),
  };
}

/** Notebook topics are HTML. */
function plainText(html: string): string {
  return html
    .replace(/^[^<]*(?=<!DOCTYPE|<html)|<(head|style)\b[^]*?<\/\1>|ï»¿/gi, '')
    .replace(/\s+/g, ' ')
    .replace(/ ?<(br|\/p|\/div|\/li)\b[^<>]*> ?/gi, '\n')
    .replace(/<[^<>]*>/g, '')
    .replace(/&(nbsp|amp|lt|gt|quot);/g, (_, name: string) => ENTITIES[name])
    .trim();
}
