import type { AssignmentId, ConstraintType, TaskId } from '@longpole/plan';
import { Ledger } from '@longpole/resources';
import type { ScheduledPlan } from '../reading/format';
import { codeOf } from '../writing/codes';
import { CONSTRAINTS, EFFORT_TYPES, KINDS, PRIORITIES } from './activity';
import { dateOf, type Fields, hoursOf } from './write-rows';

const constraintCode = (type: ConstraintType | null): string | null =>
  type && type !== 'AS_SOON_AS_POSSIBLE' ? codeOf(CONSTRAINTS, type) : null;

/** A row of TASK, less the ids that place it. */
export function activityFields({ plan, schedule }: ScheduledPlan, task: TaskId): Fields {
  const { tasks } = plan;
  const kind = tasks.kind.get(task);
  const actualStart = tasks.actualStart.get(task);
  const actualFinish = tasks.actualFinish.get(task);
  const start = dateOf(schedule.start(task));
  const finish = dateOf(schedule.finish(task));
  const duration = tasks.duration.get(task) ?? 0;
  const isDone = actualFinish !== null;
  const priority = Math.min(900, 100 + 200 * Math.floor(tasks.priority.get(task) / 200));
  return {
    phys_complete_pct: Math.round(tasks.percentComplete.get(task)),
    rev_fdbk_flag: false,
    est_wt: 1,
    lock_plan_flag: false,
    auto_compute_act_flag: true,
    complete_pct_type: 'CP_Drtn',
    task_type: kind === 'EXTERNAL' || kind === 'MILESTONE' ? 'TT_Task' : codeOf(KINDS, kind),
    duration_type: codeOf(EFFORT_TYPES, tasks.effortType.get(task)),
    status_code: isDone ? 'TK_Complete' : actualStart === null ? 'TK_NotStart' : 'TK_Active',
    total_float_hr_cnt: isDone ? null : hoursOf(schedule.totalSlack(task)),
    free_float_hr_cnt: isDone ? null : hoursOf(schedule.freeSlack(task)),
    remain_drtn_hr_cnt: hoursOf(
      actualStart === null
        ? duration
        : (tasks.remainingDuration.get(task) ?? schedule.remainingDuration(task)),
    ),
    target_drtn_hr_cnt: hoursOf(duration),
    cstr_date: dateOf(tasks.constraintDate.get(task)),
    act_start_date: dateOf(actualStart),
    act_end_date: dateOf(actualFinish),
    late_start_date: dateOf(schedule.lateStart(task)),
    late_end_date: dateOf(schedule.lateFinish(task)),
    expect_end_date: dateOf(tasks.expectedFinish.get(task)),
    early_start_date: start,
    early_end_date: finish,
    target_start_date: start,
    target_end_date: finish,
    cstr_type: constraintCode(tasks.constraintType.get(task)),
    priority_type: codeOf(PRIORITIES, priority),
    suspend_date: dateOf(tasks.stop.get(task)),
    resume_date: dateOf(tasks.resume.get(task)),
    cstr_date2: dateOf(tasks.secondConstraintDate.get(task)),
    cstr_type2: constraintCode(tasks.secondConstraintType.get(task)),
    external_late_end_date: dateOf(tasks.deadline.get(task)),
  };
}

/** A row of TASKRSRC, less its ids. */
export function assignmentFields({ plan, schedule }: ScheduledPlan, id: AssignmentId): Fields {
  const ledger = Ledger.of(plan, schedule);
  const { resourceId, units, work, segment, actualWork, delay, actualStart, actualFinish, rate, fixedCost } =
    plan.assignments.row(id);
  const isWork = plan.resources.kind.get(resourceId) === 'WORK';
  const minutes = isWork
    ? segment === null
      ? work
      : ledger.assignmentWork(id)
    : ledger.assignmentQuantity(id) * 60;
  const dates = schedule.assignmentDates(id);
  const cost = ledger.assignmentCost(id) / 100;
  return {
    cost_qty_link_flag: fixedCost === 0,
    remain_qty: hoursOf(minutes - actualWork),
    target_qty: hoursOf(minutes),
    remain_qty_per_hr: units,
    target_lag_drtn_hr_cnt: hoursOf(delay),
    target_qty_per_hr: units,
    act_reg_qty: hoursOf(actualWork),
    relag_drtn_hr_cnt: hoursOf(delay),
    cost_per_qty: rate ?? plan.resources.rate.get(resourceId),
    target_cost: cost,
    remain_cost: cost,
    act_start_date: dateOf(actualStart),
    act_end_date: dateOf(actualFinish),
    target_start_date: dateOf(dates?.start),
    target_end_date: dateOf(dates?.finish),
    rate_type: 'COST_PER_QTY',
    rsrc_type: isWork ? 'RT_Labor' : 'RT_Mat',
    cost_per_qty_source_type: rate === null ? 'ST_Rsrc' : 'ST_Custom',
  };
}
