import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import { linkPath, linkRoute, type RowBand, type TimeAxis } from '@longpole/chart';
import type { GanttLink } from '../source/gantt-source';

/** A link that only passes through is drawn while one of its ends is this many rows from sight. */
const PASSING_ROWS = 30;

@Component({
  selector: 'lp-link-layer',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <svg>
      @for (arrow of arrows(); track $index) {
        <path [attr.d]="arrow.path" [attr.class]="arrow.classes" [attr.data-link]="arrow.id" />
      }
    </svg>
  `,
  styleUrl: './link-layer.css',
})
export class LinkLayer {
  readonly links = input.required<readonly GanttLink[]>();
  readonly axis = input.required<TimeAxis>();
  readonly band = input.required<RowBand>();
  readonly showCritical = input.required<boolean>();
  readonly lit = input.required<ReadonlySet<string> | undefined>();

  protected readonly arrows = computed(() => {
    const band = this.band();
    const isNear = (row: number | null): boolean =>
      row !== null && row >= band.first - PASSING_ROWS && row < band.first + band.count + PASSING_ROWS;
    return this.links()
      .filter(({ from, to }) => isNear(from.row) || isNear(to.row))
      .flatMap((link) => {
        const route = linkRoute(link, this.axis(), band);
        if (!route) return [];
        const indirect = !route.stub && (link.from.shape === 'HIDDEN' || link.to.shape === 'HIDDEN');
        const emphasis = this.lit()?.has(link.id) ? 'lit' : this.showCritical() && link.critical && 'critical';
        const classes = [emphasis, route.stub && 'stub', indirect && 'indirect', !link.active && 'inactive'];
        return { id: link.id, path: linkPath(route), classes: classes.filter(Boolean).join(' '), onTop: emphasis ? 1 : 0 };
      })
      .sort((a, b) => a.onTop - b.onTop);
  });
}
