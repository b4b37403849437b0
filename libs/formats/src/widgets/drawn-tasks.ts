import { formatInstant, type Instant, MINUTES_PER_DAY, type Period, startOfDay } from '@longpole/calendar';
import type { BaselineId, LinkId, TaskId } from '@longpole/plan';
import type { ScheduledPlan } from '../reading/format';
import { type CustomColumn, customColumns } from '../writing/custom-values';
import { numbersOf } from '../writing/numbering';

/** A custom field so named would be taken for one of the widget's own. */
const RESERVED =
  /^((task|parent|resource)?id|uid|key|text|name|task(name)?|title|label|subject|(start|begin|end|finish)(date|time)?|duration|unit|type|parent|open|progress|complete|notes?|details|info|color|milestone|children|data|items|tasks|segments|resources|predecessors?|owner|assignee|level|order|index|leaf|__proto__)$/i;

export const isoText = (instant: Instant): string => `${formatInstant(instant)}:00`;

/** A plan in the terms that all the widgets share. */
export class DrawnTasks {
  /** By task. */
  readonly ids: Int32Array;
  readonly order: Int32Array;
  private readonly columns: CustomColumn[];

  constructor(
    readonly project: ScheduledPlan,
    private readonly shownBaseline: BaselineId,
  ) {
    const { tasks, outline } = project.plan;
    this.order = outline.layout.order;
    this.ids = numbersOf(tasks, this.order);
    this.columns = customColumns(project);
  }

  parentId(task: TaskId): number {
    return this.ids[this.project.plan.outline.parent(task)];
  }

  isOpen(task: TaskId): true | false | undefined {
    const { outline, tasks } = this.project.plan;
    return outline.isSummary(task) ? tasks.savedOpen.get(task) !== 'CLOSED' : undefined;
  }

  progress(task: TaskId): number {
    return Math.round(this.project.schedule.percentComplete(task) * 100) / 100;
  }

  dates(task: TaskId): Period | null {
    const start = this.project.schedule.start(task);
    const finish = this.project.schedule.finish(task);
    return start === null || finish === null ? null : { start, finish };
  }

  /**
   * Whole working days run from midnight to the midnight after the last, as a widget that counts days
   * expects.
   */
  inDays(task: TaskId, { start, finish }: Period): Period {
    const time = this.project.schedule.workingTimeOf(task);
    const from = startOfDay(start);
    const to = startOfDay(finish - 1) + MINUTES_PER_DAY;
    const isWhole = finish > start && time.between(from, start) === 0 && time.between(finish, to) === 0;
    return isWhole ? { start: from, finish: to } : { start, finish };
  }

  /** In the baseline that the export shows. */
  baseline(task: TaskId): Period | null {
    const { plan } = this.project;
    const entry = plan.baselineEntry(task, this.shownBaseline);
    const start = plan.baselineTasks.start.get(entry);
    const finish = plan.baselineTasks.finish.get(entry);
    return start === null || finish === null ? null : { start, finish };
  }

  lagInDays(link: LinkId): number {
    const { plan, schedule } = this.project;
    const { amount, unit, elapsed } = plan.links.lagOf(link);
    const minutes =
      unit === 'PERCENT'
        ? (amount / 100) * (schedule.duration(plan.links.predecessorId.get(link)) ?? 0)
        : amount;
    return Number((minutes / (elapsed ? MINUTES_PER_DAY : plan.settings.minutesPerDay)).toFixed(4));
  }

  activeLinks(): Int32Array {
    const { links } = this.project.plan;
    return links.ids().filter((link) => links.active.get(link));
  }

  /** Its custom fields, by name. */
  fields(task: TaskId): Record<string, unknown> {
    const fields: Record<string, unknown> = {};
    for (const { name, type, value, text } of this.columns) {
      const own = value(task);
      const isPlain = type === 'NUMBER' || type === 'MONEY' || type === 'BOOLEAN';
      if (own !== null)
        fields[RESERVED.test(name.replace(/[\s-]|(?<=[a-z])_(?=[a-z])/gi, '')) ? `${name} (custom)` : name] =
          isPlain ? own : text(task);
    }
    return fields;
  }
}
