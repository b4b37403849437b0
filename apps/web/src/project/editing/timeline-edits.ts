import { inject, Injectable } from '@angular/core';
import {
  type Duration,
  formatDuration,
  formatInstant,
  MINUTES_PER_DAY,
  parseDuration,
  startOfDay,
} from '@longpole/calendar';
import {
  changing,
  DragApi,
  type DropPreview,
  type EditForecast,
  type EditInput,
  periodFrom,
  type ProjectRow,
  RequestError,
  type RowData,
  type Sketch,
} from '@longpole/client';
import {
  dateText,
  type DragAdviser,
  type Forecast,
  type GanttBar,
  type Period,
  type TimelineIntent,
  type WorkingTime,
} from '@longpole/gantt';
import { OpenProject } from '../../open-project/open-project';
import { counted } from '../../ui/text';
import { ChartMarkers } from '../state/chart-markers';
import { Editor } from './editor';
import { barSketch, taskSketch } from './task-sketches';

type Intent = TimelineIntent<RowData>;
type BarIntent = Extract<Intent, { period: Period }>;
type DropForecast = Forecast & { period?: Period; isFutile?: boolean };

/** Turns drags on the timeline into edits, and tries them out while the drag is under way. */
@Injectable()
export class TimelineEdits implements DragAdviser<RowData> {
  private readonly project = inject(OpenProject);
  private readonly editor = inject(Editor);
  private readonly markers = inject(ChartMarkers);
  private readonly api = new DragApi(this.project.api.projectId);

  apply(intent: Intent): void {
    const row = 'row' in intent ? intent.row : undefined;
    const sketch = sketchOf(intent);
    void this.editor.attempt({
      edits: async () => this.editsOf('period' in intent ? await this.withinLinks(intent) : intent),
      origin: { label: row ? `Drag of “${row.name}”` : 'Drag on the chart' },
      // A bar must not stand for long at dates that the server has not given it.
      sketch: sketch && ((rows) => (this.project.queue.isHeldUp() ? rows : sketch(rows))),
      baseRevision: row?.data.revision,
      kept: row && [row.id],
    });
  }

  async forecast(intent: Intent): Promise<DropForecast> {
    if (intent.kind === 'moveMarker') return { text: '', alarming: false };
    try {
      if (!('period' in intent))
        return forecastOf(await this.project.queue.preview(await this.editsOf(intent)));
      await this.project.queue.drained();
      return barForecastOf(await this.previewOf(await this.withinLinks(intent)), intent);
    } catch (cause) {
      return { text: RequestError.from(cause).message, alarming: true };
    }
  }

  async workingTimeOf({ id, data }: ProjectRow, around: Period): Promise<WorkingTime | null> {
    // A task that runs by the clock has no working day to snap to, and keeps the chart's.
    return data.task && !this.durationOf(data).elapsed
      ? this.api.workingTime(this.project.queue.realId(id), around)
      : null;
  }

  async bannedSuccessors(row: ProjectRow, among: readonly ProjectRow[]): Promise<string[]> {
    const { queue, editingApi } = this.project;
    await queue.drained();
    return editingApi.bannedSuccessors(
      queue.realId(row.id),
      among.map(({ id }) => queue.realId(id)),
    );
  }

  private async previewOf(intent: BarIntent): Promise<DropPreview> {
    const id = this.project.queue.realId(intent.row.id);
    return this.api.preview(id, await this.editsOf({ ...intent, row: { ...intent.row, id } }));
  }

  /**
   * A left end stops where links hold the start. Otherwise the longer duration would push the right end out.
   */
  private async withinLinks(intent: BarIntent): Promise<BarIntent> {
    const { row, period } = intent;
    if (intent.kind !== 'resizeBar' || intent.end !== 'start' || !row.bar || period.start > row.bar.start)
      return intent;
    const { landing } = await this.previewOf(intent);
    const start = landing === 'unknown' ? period.start : (landing === 'unmoved' ? row.bar : landing).start;
    if (start <= period.start) return intent;
    // A move that links hold stores nothing, and the server says why.
    if (start >= row.bar.start) return { kind: 'moveBar', row, segment: null, period };
    return { ...intent, period: { ...period, start } };
  }

  private async editsOf(intent: Intent): Promise<EditInput[]> {
    if (intent.kind === 'link')
      return [
        {
          addDependency: {
            dependency: { predecessorId: intent.from.id, successorId: intent.to.id, type: intent.type },
          },
        },
      ];
    if (intent.kind === 'moveMarker')
      return [{ updateMarker: { id: intent.id, changes: this.markers.movedTo(intent.id, intent.at) } }];
    const { id } = intent.row;
    switch (intent.kind) {
      case 'moveBar': {
        const start = formatInstant(intent.period.start);
        return [
          intent.segment === null
            ? { shiftTask: { id, start } }
            : { updateSegment: { id, index: intent.segment, changes: { start } } },
        ];
      }
      case 'resizeBar':
      case 'drawBar': {
        const { minutes, text } = await this.lengthOf(intent.row, intent.period);
        if (intent.kind === 'resizeBar' && intent.segment !== null) {
          return [{ updateSegment: { id, index: intent.segment, changes: { durationMinutes: minutes } } }];
        }
        const movesStart = intent.kind === 'drawBar' || intent.end === 'start';
        return [
          {
            updateTask: {
              id,
              changes: { duration: text, ...(movesStart && { start: formatInstant(intent.period.start) }) },
            },
          },
        ];
      }
      case 'setProgress':
        return [{ updateTask: { id, changes: { percentComplete: intent.percent } } }];
      case 'splitBar':
        return [{ splitTask: { id, at: formatInstant(intent.at), resume: formatInstant(intent.resume) } }];
      case 'mergeSegments':
        return [{ mergeSegments: { id, index: intent.segment } }];
      case 'moveDeadline':
        return [{ updateTask: { id, changes: { deadline: formatInstant(intent.at) } } }];
      case 'moveConstraint':
        return [{ updateTask: { id, changes: { constraintDate: formatInstant(intent.at) } } }];
    }
  }

  private durationOf({ task }: RowData): Partial<Duration> {
    return parseDuration(task?.duration ?? '', this.editor.words().lengths) ?? {};
  }

  /** In the working time of the task and its resources, and in its own unit if that writes it exactly. */
  private async lengthOf(
    { id, data }: ProjectRow,
    period: Period,
  ): Promise<{ minutes: number; text: string }> {
    const { lengths } = this.editor.words();
    const { unit = 'DAYS', elapsed = false } = this.durationOf(data);
    const minutes = await this.api.workingMinutes(this.project.queue.realId(id), period);
    const texts = ([unit, 'DAYS', 'HOURS', 'MINUTES'] as const).map((each) =>
      formatDuration({ minutes, unit: each, elapsed, estimated: false }, lengths),
    );
    return {
      minutes,
      text: texts.find((text) => parseDuration(text, lengths)?.minutes === minutes) ?? texts[3],
    };
  }
}

/** The server's dates replace the chart's guess, so that the tooltip shows what a drop gives. */
function barForecastOf({ landing, ...forecast }: DropPreview, intent: BarIntent): DropForecast {
  const { bar } = intent.row;
  if (landing === 'unknown' || ('segment' in intent && intent.segment !== null)) return forecastOf(forecast);
  if (landing !== 'unmoved') return { ...forecastOf(forecast), period: landing };
  if (!bar) return forecastOf(forecast);
  const holder = intent.period.start < bar.start ? 'Its links hold' : 'Its constraint holds';
  const text = intent.period.start === bar.start ? 'It stays as it is' : `${holder} it where it is`;
  return { text, alarming: true, period: { start: bar.start, finish: bar.finish }, isFutile: true };
}

function forecastOf({ finishBefore, finish, movedCount, missedDeadlineCount }: EditForecast): Forecast {
  const project = periodFrom({ start: finishBefore, finish });
  const days = (startOfDay(project.finish) - startOfDay(project.start)) / MINUTES_PER_DAY;
  const shift = `${counted(Math.abs(days), 'day')} ${days > 0 ? 'later' : 'earlier'}, on ${dateText(project.finish)}`;
  const outcome = days === 0 ? 'The project finish holds' : `The project finishes ${shift}`;
  const toll = [
    movedCount > 1 && `${counted(movedCount, 'task')} move`,
    missedDeadlineCount > 0 && `${counted(missedDeadlineCount, 'deadline')} missed`,
  ];
  return {
    text: `${outcome}\n${toll.filter(Boolean).join(' · ')}`,
    alarming: days > 0 || missedDeadlineCount > 0,
  };
}

function sketchOf(intent: Intent): Sketch<RowData> | undefined {
  switch (intent.kind) {
    case 'moveBar':
    case 'resizeBar':
      return intent.row.bar
        ? barSketch(intent.row, placed(intent.row.bar, intent.segment, intent.period))
        : undefined;
    case 'setProgress':
      return taskSketch([intent.row.id], { percentComplete: intent.percent });
    case 'moveDeadline':
      return barSketch(intent.row, { deadline: intent.at });
    case 'moveConstraint':
      return changing([intent.row.id], ({ bar, ...row }) => ({
        ...row,
        bar: bar?.constraint ? { ...bar, constraint: { ...bar.constraint, at: intent.at } } : bar,
      }));
    default:
      return undefined;
  }
}

function placed(bar: GanttBar, segment: number | null, period: Period): Partial<GanttBar> {
  if (segment === null) return { ...period, segments: [] };
  const segments = bar.segments.with(segment, { ...bar.segments[segment], ...period });
  return { segments, finish: Math.max(...segments.map(({ finish }) => finish)) };
}
