import { formatInstant, type Instant } from '@longpole/calendar';
import { durationText, predecessorText, resourceText } from '@longpole/plan';
import type { ColumnRole, DateOrder } from '../reading/choices';
import type { ScheduledPlan } from '../reading/format';
import { Fault } from '../reading/import-error';
import { scheduled } from '../reading/scheduled';
import { findLayout, readerOf, type Reading, readLayout } from './layout';
import { columnLetter, type Sheet } from './sheet';
import { TaskList } from './task-list';

export interface PreviewTask {
  name: string;
  level: number;
  duration: string | null;
  start: string | null;
  finish: string | null;
  predecessors: string;
  resources: string;
}

/** How a sheet would be read under some choices, judged by its first rows. */
export interface SheetPreview {
  format: string;
  sheets: string[];
  sheet: string | null;
  layout: 'tasks' | 'resourcesByDay';
  headerRow: number;
  columns: { letter: string; header: string; role: ColumnRole }[];
  rows: { number: number; cells: string[] }[];
  /** Null if no date depends on it, or none tells. */
  dateOrder: DateOrder | null;
  tasks: PreviewTask[];
  /** Why it cannot be imported under these choices. */
  error: string | null;
}

const ROWS_READ = 5000;
const ROWS_SHOWN = 6;
const MOST_COLUMNS_SHOWN = 60;
const LONGEST_CELL_SHOWN = 120;

export async function previewOf(format: string, sheets: Sheet[], reading: Reading): Promise<SheetPreview> {
  const layout = findLayout(sheets, reading.choices, reading.report);
  const { sheet, header, days } = layout;
  const headerRow = (days ?? header).row;
  const headers = (
    days ? (sheet.opening.find(({ number }) => number === headerRow)?.cells ?? []) : header.cells
  ).slice(0, MOST_COLUMNS_SHOWN);
  const preview: SheetPreview = {
    format,
    sheets: sheets.flatMap(({ name, opening }) => (name !== null && opening.length > 0 ? [name] : [])),
    sheet: sheet.name,
    layout: days ? 'resourcesByDay' : 'tasks',
    headerRow,
    columns: headers.map((text, at) => ({
      letter: columnLetter(at),
      header: text,
      role: days ? 'ignore' : header.roles[at],
    })),
    rows: sheet.opening
      .filter(
        ({ number, cells }) =>
          number > headerRow &&
          cells.some((cell, at) => cell.trim() && (days || header.roles[at] !== 'ignore')),
      )
      .slice(0, ROWS_SHOWN)
      .map(({ number, cells }) => ({
        number,
        cells: headers.map((_, at) => cells[at]?.slice(0, LONGEST_CELL_SHOWN) ?? ''),
      })),
    dateOrder: reading.choices.dateOrder ?? null,
    tasks: [],
    error: null,
  };
  try {
    const reader = readerOf(layout, reading);
    const project = scheduled(await readLayout(layout, reader, reading.report, ROWS_READ));
    return {
      ...preview,
      tasks: firstTasks(project),
      dateOrder: reader instanceof TaskList ? reader.dates.cells.order : null,
    };
  } catch (error) {
    if (!(error instanceof Fault)) throw error;
    // A preview has controls in place of the flags that a message names.
    const message = error.message.replace(/ \(--[^)]*\)/, '');
    return { ...preview, error: error.place ? `${error.place}: ${message}` : message };
  }
}

function firstTasks({ plan, schedule }: ScheduledPlan): PreviewTask[] {
  const { order, level } = plan.outline.layout;
  const text = (instant: Instant | null): string | null => (instant === null ? null : formatInstant(instant));
  return Array.from(order.subarray(0, ROWS_SHOWN), (task) => ({
    name: plan.tasks.name.get(task),
    level: level[task],
    duration: durationText(plan, task, schedule.duration(task)),
    start: text(schedule.start(task)),
    finish: text(schedule.finish(task)),
    predecessors: predecessorText(plan, task, ROWS_SHOWN),
    resources: resourceText(plan, task),
  }));
}
