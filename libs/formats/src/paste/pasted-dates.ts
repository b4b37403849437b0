import { civilTimeOf, startOfDay } from '@longpole/calendar';
import { applyEdits, type Edit, needsDate, PlanError, quoted } from '@longpole/plan';
import type { DateOrder } from '../reading/choices';
import type { ScheduledPlan } from '../reading/format';
import type { Report } from '../reading/report';
import { parseDate } from '../stated/dates';

/** A pasted task that states when it starts. */
export interface DatedTask {
  edit: Edit<'createTask'>;
  start: number;
  /** Its constraint is only there to keep that start. */
  isHeld: boolean;
}

/** The order that some dates show, or else the user's own; and the year for those that have none. */
export function dateHabits(
  texts: readonly string[],
  usual: DateOrder,
  near: number,
  report: Report,
): { dateOrder: DateOrder; year: number } {
  const { year } = civilTimeOf(near);
  const other = usual === 'dmy' ? 'mdy' : 'dmy';
  const distinct = [...new Set(texts)];
  const dayOf = (text: string, order: DateOrder): number | undefined => parseDate(text, order, year)?.day;
  const showsOther = distinct.some(
    (text) => dayOf(text, usual) === undefined && dayOf(text, other) !== undefined,
  );
  const areDotted = distinct.every(
    (text) => /^\D*\d\d?\. ?\d\d?\./.test(text) && dayOf(text, 'dmy') !== undefined,
  );
  const dateOrder = areDotted ? 'dmy' : showsOther ? other : usual;
  const isUnclear = (text: string): boolean =>
    dayOf(text, usual) !== dayOf(text, other) && dayOf(text, usual) !== undefined;
  if (distinct.some(isUnclear))
    report.note('guessed', `Dates were read with the ${dateOrder === 'dmy' ? 'day' : 'month'} first`);
  if (distinct.some((text) => dayOf(text, dateOrder) !== undefined && !parseDate(text, dateOrder))) {
    report.note('guessed', `Dates with no year were put in ${year}`);
  }
  return { dateOrder, year };
}

/**
 * Tries the paste, frees the tasks that get their dates anyway, and reports those that are held or cannot
 * keep theirs.
 */
export function settleDates(
  { plan, schedule }: ScheduledPlan,
  edits: readonly Edit[],
  dated: readonly DatedTask[],
  report: Report,
): void {
  if (dated.length === 0) return;
  let trial;
  try {
    trial = applyEdits(plan, schedule, edits);
  } catch (error) {
    // The batch itself will be refused for the same cause.
    if (error instanceof PlanError) return;
    throw error;
  }
  const ids = new Map(trial.created.map(({ tempId, id }) => [tempId, id]));
  for (const { edit, start, isHeld } of dated) {
    const task = ids.get(edit.tempId ?? null) as number;
    const name = (): string => quoted(edit.task.name ?? '');
    const hasMoved =
      plan.tasks.duration.get(task) !== 0 && startOfDay(schedule.start(task) ?? start) !== startOfDay(start);
    if (hasMoved)
      report.note(
        'moved',
        'Links, constraints or the calendar give some tasks another start than was pasted',
        name,
      );
    if (!isHeld || !needsDate(plan.tasks.constraintType.get(task))) continue;
    if (start <= plan.settings.start || plan.linksInto.of(task).some((link) => schedule.isDriving(link))) {
      edit.task = { ...edit.task, constraintType: undefined, constraintDate: undefined };
    } else {
      report.note(
        'guessed',
        'Tasks that could start earlier have a start-no-earlier-than constraint, to keep their dates',
        name,
      );
    }
  }
  trial.rollBack();
}
