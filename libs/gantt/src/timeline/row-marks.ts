import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import { dateTimeText, type TimeAxis } from '@longpole/chart';
import type { GanttRow } from '../model/gantt-row';

/**
 * What stands on a row beside its bar: slack, actual dates, rolled-up tasks, a constraint, a deadline and
 * flags.
 */
@Component({
  selector: 'lp-row-marks',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @for (mark of marks(); track $index) {
      <div
        [class]="mark.kind"
        [attr.data-grip]="mark.grip"
        [attr.data-marker]="mark.id"
        [style.left.px]="mark.left"
        [style.width.px]="mark.width"
        [style.--colour]="mark.colour"
        [title]="mark.title"
      >
        {{ mark.label }}
      </div>
    }
  `,
  styleUrl: './row-marks.css',
})
export class RowMarks {
  readonly row = input.required<GanttRow>();
  readonly axis = input.required<TimeAxis>();

  protected readonly marks = computed(() => marksOf(this.row(), this.axis()));
}

interface Mark {
  kind: string;
  title: string;
  left: number;
  width?: number;
  grip?: string;
  id?: string;
  label?: string;
  colour?: string | null;
}

export function hasMarks({ bar, flags }: GanttRow): boolean {
  return Boolean(
    flags?.length ||
    (bar &&
      (bar.deadline !== null || bar.constraint || bar.slackUntil || bar.actual || bar.rolledUp?.length)),
  );
}

function marksOf({ bar, flags = [] }: GanttRow, axis: TimeAxis): Mark[] {
  const dated = (grip: string, label: string, at: number): Mark => ({
    kind: grip,
    grip,
    left: axis.clippedX(at),
    title: `${label}: ${dateTimeText(at)}`,
  });
  const marks: Mark[] = flags.map((flag) => ({ ...flag, ...dated('flag', flag.label, flag.at) }));
  if (!bar) return marks;
  const { slackUntil, actual, rolledUp = [], constraint, deadline } = bar;
  if (slackUntil) {
    const title = `Can slip until ${dateTimeText(slackUntil)}`;
    marks.push({ kind: 'slack', title, ...axis.extent({ start: bar.finish, finish: slackUntil }) });
  }
  if (actual)
    marks.push({
      kind: 'actual',
      title: `Began on ${dateTimeText(actual.start)}`,
      ...axis.extent(actual, 2),
    });
  for (const { label, milestone, colour, ...period } of rolledUp) {
    const extent = milestone ? { left: axis.clippedX(period.finish) } : axis.extent(period, 2);
    marks.push({ kind: milestone ? 'rolled-up moment' : 'rolled-up', title: label, colour, ...extent });
  }
  if (constraint)
    marks.push({
      ...dated('constraint', constraint.label, constraint.at),
      kind: `constraint ${constraint.side}`,
    });
  if (deadline !== null) {
    marks.push({
      ...dated('deadline', 'Deadline', deadline),
      kind: bar.finish > deadline ? 'deadline missed' : 'deadline',
    });
  }
  return marks;
}
