import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import {
  distanceToRoute,
  type LinkEnd,
  linkPath,
  linkRoute,
  type RowBand,
  type TimeAxis,
} from '@longpole/chart';
import type { GanttLink } from '../model/gantt-source';

/** A link that only passes through is drawn while one of its ends is this many rows from sight. */
const PASSING_ROWS = 30;
/** How near a line the pointer must be, in pixels. */
const REACH = 4;
/** From the bottom up. */
const LAYERS = ['', 'critical', 'focused', 'lit'] as const;

@Component({
  selector: 'lp-link-layer',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <svg>
      @for (stroke of strokes(); track stroke.classes) {
        <path [attr.d]="stroke.path" [attr.class]="stroke.classes" [attr.data-links]="stroke.count" />
      }
      <path class="hovered" [attr.d]="hoveredPath()" />
    </svg>
  `,
  styleUrl: './link-layer.css',
})
export class LinkLayer {
  readonly links = input.required<readonly GanttLink[]>();
  readonly axis = input.required<TimeAxis>();
  readonly band = input.required<RowBand>();
  readonly showCritical = input.required<boolean>();
  readonly focusedRow = input.required<number | null>();
  readonly lit = input.required<ReadonlySet<string> | undefined>();
  readonly hovered = input<string>();

  private readonly arrows = computed(() => {
    const band = this.band();
    const isNear = (row: number | null): boolean =>
      row !== null && row >= band.first - PASSING_ROWS && row < band.first + band.count + PASSING_ROWS;
    return this.links()
      .filter(({ from, to }) => isNear(from.row) || isNear(to.row))
      .flatMap((link) => {
        const route = linkRoute(link, this.axis(), band);
        if (!route) return [];
        const emphasis = this.emphasisOf(link);
        const classes = [emphasis, route.stub ? 'stub' : reachOf(link), !link.active && 'inactive'];
        return {
          id: link.id,
          route,
          path: linkPath(route),
          classes: classes.filter(Boolean).join(' '),
          layer: LAYERS.indexOf(emphasis),
        };
      })
      .sort((a, b) => a.layer - b.layer);
  });

  /** All the links of one look are one element, which the browser restyles far sooner than a hundred. */
  protected readonly strokes = computed(() => {
    const strokes = new Map<string, { classes: string; path: string; count: number }>();
    for (const { classes, path } of this.arrows()) {
      const before = strokes.get(classes) ?? { path: '', count: 0 };
      strokes.set(classes, { classes, path: before.path + path, count: before.count + 1 });
    }
    return [...strokes.values()];
  });
  protected readonly hoveredPath = computed(
    () => this.arrows().find(({ id }) => id === this.hovered())?.path,
  );

  /** The id of the topmost link at a point of the band. */
  linkAt(x: number, y: number): string | undefined {
    return this.arrows().findLast(({ route }) => distanceToRoute(route, [x, y]) <= REACH)?.id;
  }

  private emphasisOf({ id, from, to, critical }: GanttLink): (typeof LAYERS)[number] {
    if (this.lit()?.has(id)) return 'lit';
    const isOwn = ({ row, shape }: LinkEnd): boolean => row === this.focusedRow() && shape !== 'HIDDEN';
    if (!this.lit() && (isOwn(from) || isOwn(to))) return 'focused';
    return critical && this.showCritical() ? 'critical' : '';
  }
}

/** Links that cannot be followed to their end by eye are drawn more faintly. */
function reachOf({ from, to }: GanttLink): 'indirect' | 'far' | '' {
  if (from.shape === 'HIDDEN' || to.shape === 'HIDDEN') return 'indirect';
  return Math.abs((from.row ?? 0) - (to.row ?? 0)) > PASSING_ROWS ? 'far' : '';
}
