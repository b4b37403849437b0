import { MINUTES_PER_DAY, type Period, startOfDay, wallClockNow } from '@longpole/calendar';
import { dateText, TimeAxis, WHOLE_DAY, type Workday } from '@longpole/chart';
import type { View } from '@longpole/view';
import { PAPERS } from '../writing/choices';
import type { Export } from '../writing/export';
import { ExportError } from '../writing/export-error';
import { flatCalendar } from '../writing/flat-calendar';
import { Bars } from './bars';
import { type GridColumn, gridColumns } from './columns';
import { gridShapes, gridWidth, HEADER_HEIGHT, nameWidth, ROW_HEIGHT } from './grid';
import { COLOURS, line, type Picture, rect, type Shape, text, textWidth } from './shapes';
import { type Band, Timeline } from './timeline';

/** A pixel of the picture on paper. */
export const POINTS_PER_PIXEL = 0.7;

const MARGIN = 36;
const TITLE_HEIGHT = 30;
const FOOT_HEIGHT = 30;
const AROUND_ROWS = 2 * MARGIN + TITLE_HEIGHT + HEADER_HEIGHT + FOOT_HEIGHT;
const NARROWEST_TIMELINE = 160;
const IMAGE_TIMELINE = 1100;
const WIDEST_NAME_SHARE = 0.26;
const WIDEST_DAY = 64;
const VIEW_PAGE_ROWS = 1000;

/** A view's chart, as sheets of paper or as one image. */
export class Pages {
  private readonly view: View;
  private readonly columns: GridColumn[];
  private readonly bars: Bars;

  constructor(private readonly job: Export) {
    this.view = job.shown();
    this.columns = gridColumns(job.project, job.choices.columns).map((column) =>
      column.name === 'name' ? this.fitted(column) : column,
    );
    this.bars = new Bars(job.project, job.choices);
  }

  /** In points. */
  get paper(): [width: number, height: number] {
    const [short, long] = PAPERS[this.job.choices.paper ?? 'a4'];
    return this.job.choices.orientation === 'portrait' ? [short, long] : [long, short];
  }

  /** Across, then down. Refuses at once, and draws each page when it is asked for. */
  onPaper(mostPages: number): Iterable<Picture> {
    const [width, height] = this.paper.map((points) => Math.floor(points / POINTS_PER_PIXEL));
    const rowsPerPage = Math.floor((height - AROUND_ROWS) / ROW_HEIGHT);
    const timelines = this.timelines(
      width - 2 * MARGIN - gridWidth(this.columns),
      this.job.choices.pagesAcross ?? 1,
    );
    const count = Math.max(1, Math.ceil(this.view.totalCount / rowsPerPage)) * timelines.length;
    if (count > mostPages) {
      const cause = `The chart would take ${count.toLocaleString('en')} pages, and the limit is ${mostPages.toLocaleString('en')}`;
      throw new ExportError(`${cause}. Filter the view, close some rows, or choose larger paper.`);
    }
    const draw = (page: number): Picture => {
      const band = this.band(Math.floor(page / timelines.length) * rowsPerPage, rowsPerPage);
      return this.draw(band, timelines[page % timelines.length], width, height, page + 1, count);
    };
    return (function* () {
      for (let page = 0; page < count; page++) yield draw(page);
    })();
  }

  asImage(mostRows: number): Picture {
    const { totalCount } = this.view;
    if (totalCount > mostRows) {
      const cause = `The view has ${totalCount.toLocaleString('en')} rows, and such an image may have ${mostRows.toLocaleString('en')}`;
      throw new ExportError(`${cause}. Filter the view, close some rows, or write a PDF.`);
    }
    const [timeline] = this.timelines(IMAGE_TIMELINE, 1);
    const width = 2 * MARGIN + gridWidth(this.columns) + IMAGE_TIMELINE;
    return this.draw(this.band(0, totalCount), timeline, width, AROUND_ROWS + totalCount * ROW_HEIGHT, 1, 1);
  }

  /** As wide as the first names need, within a share of the page. */
  private fitted(column: GridColumn): GridColumn {
    const { rows } = this.view.page(0, VIEW_PAGE_ROWS);
    return {
      ...column,
      width: Math.round(
        Math.min(nameWidth(column, rows), (this.paper[0] / POINTS_PER_PIXEL) * WIDEST_NAME_SHARE),
      ),
    };
  }

  private band(first: number, count: number): Band {
    const parts: Band[] = [];
    for (let at = 0; at < count; at += VIEW_PAGE_ROWS)
      parts.push(this.view.page(first + at, Math.min(VIEW_PAGE_ROWS, count - at)));
    const links = new Map(parts.flatMap((part) => part.links).map((link) => [link.id, link]));
    return { rows: parts.flatMap(({ rows }) => rows), links: [...links.values()] };
  }

  /** That of the view's tasks, with room before it for a milestone and after it for a label. */
  private period(): Period {
    const { project, choices } = this.job;
    let start = Infinity;
    let finish = -Infinity;
    for (const task of this.view.tasksOnRows(0, Infinity)) {
      start = Math.min(start, project.schedule.start(task) ?? Infinity);
      finish = Math.max(finish, project.schedule.finish(task) ?? -Infinity);
    }
    if (start > finish) start = finish = project.schedule.projectStart;
    const unit = Math.max(MINUTES_PER_DAY, (finish - start) / 40 / (choices.pagesAcross ?? 1));
    const from = choices.from ?? startOfDay(Math.min(start - unit, choices.to ?? Infinity));
    return {
      start: from,
      finish: Math.max(from, choices.to ?? startOfDay(finish + 3 * unit)) + MINUTES_PER_DAY,
    };
  }

  private workday(): Workday {
    const shifts = flatCalendar(this.job.project, this.job.project.plan.settings.calendarId).week.flat();
    return shifts.length > 0
      ? { from: Math.min(...shifts.map(({ from }) => from)), to: Math.max(...shifts.map(({ to }) => to)) }
      : WHOLE_DAY;
  }

  private timelines(width: number, across: number): Timeline[] {
    if (width < NARROWEST_TIMELINE)
      throw new ExportError('The columns leave no room for the chart. Choose fewer, or wider paper.');
    const { project, choices } = this.job;
    const { start, finish } = this.period();
    const workday = this.workday();
    const fitted = (width * across * MINUTES_PER_DAY) / (finish - start);
    const pixelsPerDay = choices.to === undefined ? Math.min(WIDEST_DAY, fitted) : fitted;
    return Array.from({ length: across }, (_, at) => {
      const scale = { start: start + (at * width * MINUTES_PER_DAY) / pixelsPerDay, pixelsPerDay };
      return new Timeline(project, new TimeAxis(scale, width, workday), this.bars, choices.critical ?? false);
    });
  }

  private draw(
    band: Band,
    timeline: Timeline,
    width: number,
    height: number,
    page: number,
    pages: number,
  ): Picture {
    const { project, choices } = this.job;
    const words: Record<string, string | number> = {
      project: project.plan.settings.name,
      date: dateText(wallClockNow()),
      page,
      pages,
    };
    const filled = (template: string): string =>
      template.replace(/\{(project|date|page|pages)\}/g, (_, name: string) => String(words[name]));
    const inner = width - 2 * MARGIN;
    const grid = gridWidth(this.columns);
    const bottom = HEADER_HEIGHT + band.rows.length * ROW_HEIGHT;
    const table = [
      ...band.rows.map((_, at) =>
        line(0, HEADER_HEIGHT + at * ROW_HEIGHT, inner, HEADER_HEIGHT + at * ROW_HEIGHT, COLOURS.faintLine),
      ),
      ...gridShapes(this.columns, band.rows),
      ...timeline.shapes(band, grid),
      {
        kind: 'path',
        data: `M0.5,0.5H${inner - 0.5}V${bottom}H0.5ZM0,${HEADER_HEIGHT}H${inner}M${grid},0V${bottom}`,
        stroke: COLOURS.line,
      } as const,
    ];
    const foot = height - MARGIN - FOOT_HEIGHT / 3;
    const legend: Shape[] = [];
    let x = MARGIN;
    for (const [label, sample] of this.bars.legend) {
      legend.push(sample(x, foot), ...text(label, x + 28, foot, Infinity, { size: 10, fill: COLOURS.muted }));
      x += 44 + textWidth(label, { size: 10 });
    }
    const footer = filled(choices.footer ?? (pages > 1 ? 'Page {page} of {pages}' : ''));
    const shapes: Shape[] = [
      rect(0, 0, width, height, '#ffffff'),
      ...text(filled(choices.header ?? '{project}'), MARGIN, MARGIN + TITLE_HEIGHT / 3, inner, {
        size: 15,
        bold: true,
      }),
      { kind: 'frame', x: MARGIN, y: MARGIN + TITLE_HEIGHT, width: inner, height: bottom + 1, shapes: table },
      ...legend,
      ...text(footer, width - MARGIN, foot, width - MARGIN - x, {
        size: 10,
        fill: COLOURS.muted,
        alignsRight: true,
      }),
    ];
    return { width, height, shapes };
  }
}
