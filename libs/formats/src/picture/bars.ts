import type { Instant, Period } from '@longpole/calendar';
import { type Bar, barShape, type TimeAxis } from '@longpole/chart';
import { type BaselineId, resourceText } from '@longpole/plan';
import type { Row } from '@longpole/view';
import type { ScheduledPlan } from '../reading/format';
import type { ExportChoices } from '../writing/choices';
import { COLOURS, rect, type Shape, text } from './shapes';

const HEIGHT = 12;
const RADIUS = 6;

const diamond = (x: number, y: number, fill: string): Shape => ({
  kind: 'path',
  data: `M${x},${y - RADIUS}l${RADIUS},${RADIUS}l${-RADIUS},${RADIUS}l${-RADIUS},${-RADIUS}Z`,
  fill,
});

function bracket(x: number, y: number, width: number): Shape {
  const tip = Math.min(4, width / 2);
  return {
    kind: 'path',
    data: `M${x},${y - 4}h${width}v9l${-tip},-4H${x + tip}l${-tip},4Z`,
    fill: COLOURS.summary,
  };
}

const deadlineMark = (x: number, y: number): Shape => ({
  kind: 'path',
  data: `M${x - 4},${y - 9}h8l-4,7Z`,
  fill: COLOURS.marker,
});
const bar = (x: number, y: number, width: number, fill: string): Shape =>
  rect(x, y - HEIGHT / 2, width, HEIGHT, fill);
const baselineBar = (x: number, y: number, width: number): Shape => rect(x, y, width, 3, COLOURS.baseline);

/** Halfway to white, for the part of a coloured bar that is not done. */
function tint(colour: string): string {
  return colour.replace(/[\da-f]{2}/gi, (part) => Math.round((parseInt(part, 16) + 255) / 2).toString(16));
}

/** Draws rows' bars, and says what their shapes mean. */
export class Bars {
  private readonly baseline: BaselineId;

  constructor(
    private readonly project: ScheduledPlan,
    private readonly choices: ExportChoices,
  ) {
    const { baselines } = project.plan;
    const chosen = Number(choices.view?.baselineId);
    this.baseline = baselines.has(chosen) ? chosen : (baselines.ids()[0] ?? 0);
  }

  /** Each sample is 22 wide. */
  get legend(): [label: string, sample: (x: number, y: number) => Shape][] {
    const entries: ([string, (x: number, y: number) => Shape] | false | undefined)[] = [
      ['Task', (x, y) => bar(x, y, 22, COLOURS.task)],
      ['Done', (x, y) => bar(x, y, 22, COLOURS.progress)],
      this.choices.critical && ['Critical', (x, y) => bar(x, y, 22, COLOURS.critical)],
      ['Summary', (x, y) => bracket(x, y, 22)],
      ['Milestone', (x, y) => diamond(x + 15, y, COLOURS.summary)],
      this.baseline > 0 && ['Baseline', (x, y) => baselineBar(x, y - 1, 22)],
      this.project.plan.tasks.deadline.inUse && ['Deadline', (x, y) => deadlineMark(x + 17, y + 5)],
    ];
    return entries.flatMap((entry) => (entry ? [entry] : []));
  }

  shapes(row: Row, axis: TimeAxis, y: number): Shape[] {
    const { plan, schedule } = this.project;
    const { taskId: task } = row;
    const facts = this.barOf(row);
    if (!facts) return [];
    const { left, width, pieces, baseline, deadline } = barShape(facts, axis);
    const shapes = baseline
      ? [baselineBar(baseline.left - (baseline.width ? 0 : 2), y + HEIGHT / 2 + 1, baseline.width || 4)]
      : [];
    if (deadline !== null) shapes.push(deadlineMark(deadline, y));
    if (!task || plan.outline.isSummary(task)) return [...shapes, bracket(left, y, width)];
    const own = plan.tasks.active.get(task)
      ? (plan.tasks.colour.get(task) ?? plan.taskTypes.colour.get(plan.tasks.typeId.get(task) ?? 0))
      : COLOURS.baseline;
    const isCritical = this.choices.critical && schedule.isCritical(task);
    const [rest, done] = isCritical
      ? [COLOURS.critical, COLOURS.criticalProgress]
      : own
        ? [tint(own), own]
        : [COLOURS.task, COLOURS.progress];
    if (facts.milestone) shapes.push(diamond(left, y, isCritical || own ? done : COLOURS.summary));
    if (pieces.length > 1)
      shapes.push({ kind: 'path', data: `M${left},${y}h${width}`, stroke: done, dashed: true });
    for (const piece of pieces)
      shapes.push(
        bar(piece.left, y, piece.width, rest),
        ...(piece.done > 0 ? [bar(piece.left, y, piece.done, done)] : []),
      );
    const label = left + width + (facts.milestone ? 14 : 10);
    return [
      ...shapes,
      ...text(resourceText(plan, task), label, y, Math.min(220, axis.width - label - 2), {
        size: 9.5,
        fill: COLOURS.muted,
      }),
    ];
  }

  private barOf({ taskId: task, group }: Row): Bar | null {
    const { plan, schedule } = this.project;
    const periodOf = (start?: Instant | null, finish?: Instant | null): Period | null =>
      start == null || finish == null ? null : { start, finish };
    const dates = task
      ? periodOf(schedule.start(task), schedule.finish(task))
      : periodOf(group?.start, group?.finish);
    if (!dates || !task)
      return (
        dates && {
          ...dates,
          milestone: false,
          percentComplete: 0,
          segments: [],
          baseline: null,
          deadline: null,
        }
      );
    const entry = plan.baselineEntry(task, this.baseline);
    return {
      ...dates,
      milestone: schedule.isMilestone(task),
      percentComplete: schedule.percentComplete(task),
      segments: schedule.segments(task).map((segment) => ({ ...segment, durationMinutes: segment.duration })),
      baseline: periodOf(plan.baselineTasks.start.get(entry), plan.baselineTasks.finish.get(entry)),
      deadline: plan.tasks.deadline.get(task),
    };
  }
}
