import { headerTiers, linkPath, linkRoute, showsTimeOff, type TimeAxis, timeOff } from '@longpole/chart';
import { ROOT } from '@longpole/plan';
import type { Row, RowLink } from '@longpole/view';
import type { ScheduledPlan } from '../reading/format';
import type { Bars } from './bars';
import { HEADER_HEIGHT, ROW_HEIGHT } from './grid';
import { COLOURS, line, rect, type Shape, text, textWidth } from './shapes';

/** The rows of one page. */
export interface Band {
  rows: Row[];
  links: RowLink[];
}

const TIER_HEIGHT = HEADER_HEIGHT / 2;

/** What every page of one stretch of time has in common. */
export class Timeline {
  private readonly header: Shape[];
  private readonly rules: number[];
  private readonly daysOff: { left: number; width: number }[];

  constructor(
    private readonly project: ScheduledPlan,
    readonly axis: TimeAxis,
    private readonly bars: Bars,
    private readonly showsCritical: boolean,
  ) {
    const { upper, lower } = headerTiers(axis);
    const time = project.schedule.workingTime(project.plan.settings.calendarId);
    const within = { start: axis.period.start - 1440, finish: axis.period.finish + 1440 };
    this.daysOff = showsTimeOff(axis)
      ? timeOff({ within, periods: time.periods(within.start, within.finish) }, axis)
      : [];
    this.rules = (this.daysOff.length > 0 ? upper : lower).map(({ left }) => left);
    this.header = [
      rect(0, 0, axis.width, HEADER_HEIGHT, COLOURS.header),
      line(0, TIER_HEIGHT, axis.width, TIER_HEIGHT),
    ];
    [upper, lower].forEach((ticks, tier) => {
      const style = { size: 10, bold: tier === 0, fill: COLOURS.muted };
      for (const { left, width, label } of ticks) {
        const from = Math.max(0, left);
        const to = Math.min(axis.width, left + width);
        const spare = to - from - textWidth(label, style);
        this.header.push(line(left, tier * TIER_HEIGHT, left, (tier + 1) * TIER_HEIGHT));
        if (spare >= (tier ? 0 : 6))
          this.header.push(
            ...text(label, from + (tier ? spare / 2 : 5), (tier + 0.5) * TIER_HEIGHT, Infinity, style),
          );
      }
    });
  }

  /** With its header, from `x` at the top. */
  shapes({ rows, links }: Band, x: number): Shape[] {
    const { axis } = this;
    const height = rows.length * ROW_HEIGHT;
    const band = { first: rows[0]?.index ?? 0, count: rows.length, rowHeight: ROW_HEIGHT };
    const arrows = links.flatMap((link): Shape[] => {
      const from = { row: link.fromRow, at: link.fromDate, shape: link.fromShape };
      const route = linkRoute(
        { type: link.type, from, to: { row: link.toRow, at: link.toDate, shape: link.toShape } },
        axis,
        band,
      );
      const stroke = this.showsCritical && link.critical ? COLOURS.criticalProgress : COLOURS.link;
      return route ? [{ kind: 'path', data: linkPath(route), stroke, dashed: !link.active }] : [];
    });
    const body = [
      ...this.daysOff.map(({ left, width }) => rect(left, 0, width, height, COLOURS.dayOff)),
      ...this.rules.map((left) => line(left, 0, left, height, COLOURS.faintLine)),
      ...this.markers(height),
      ...arrows,
      ...rows.flatMap((row, at) => this.bars.shapes(row, axis, (at + 0.5) * ROW_HEIGHT)),
    ];
    return [
      { kind: 'frame', x, y: 0, width: axis.width, height: HEADER_HEIGHT, shapes: this.header },
      { kind: 'frame', x, y: HEADER_HEIGHT, width: axis.width, height, shapes: body },
    ];
  }

  private markers(height: number): Shape[] {
    const { markers, markersOfTask, settings } = this.project.plan;
    const { start, finish } = this.axis.period;
    const lines = markersOfTask.of(ROOT).flatMap((marker) =>
      markers.occurrences(marker, start, finish).map((when) => ({
        at: when.start,
        name: markers.name.get(marker),
        colour: markers.colour.get(marker),
      })),
    );
    if (settings.statusDate !== null)
      lines.push({ at: settings.statusDate, name: 'Status date', colour: null });
    return lines.flatMap(({ at, name, colour }): Shape[] => {
      const x = this.axis.clippedX(at);
      const fill = colour ?? COLOURS.marker;
      return [
        { kind: 'path', data: `M${x},0v${height}`, stroke: fill, dashed: true },
        ...text(name, x + 3, height - 7, 140, { size: 9, fill }),
      ];
    });
  }
}
