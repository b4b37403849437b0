import { exactAmountText, wallClockNow } from '@longpole/calendar';
import { AmbiguousText, LocalNumbers } from '@longpole/expression';
import {
  type Edit,
  type Facts,
  LIMITS,
  needsDate,
  type Place,
  Plan,
  PlanError,
  quoted,
  ROOT,
  type TaskChanges,
  type TaskId,
} from '@longpole/plan';
import type { ScheduledPlan } from '../reading/format';
import { Fault } from '../reading/import-error';
import { Report } from '../reading/report';
import type { Header } from '../sheet/header';
import type { Host } from '../sheet/host';
import { OPENING_ROWS, type Sheet, type SheetRow } from '../sheet/sheet';
import { TaskList } from '../sheet/task-list';
import { parseDate, splitRange } from '../stated/dates';
import { NO_VALUE } from '../stated/words';
import { WorkingDays } from '../stated/working-days';
import { constraintNamed, FURTHER_COLUMNS, FurtherCells } from './further-columns';
import { type PastedColumns, pastedColumns } from './pasted-columns';
import { type DatedTask, dateHabits, settleDates } from './pasted-dates';
import { pastedLinks } from './pasted-links';

/** `PasteTasksEdit` in the GraphQL schema describes each field. */
export interface Paste {
  lines: readonly (readonly string[])[];
  indents?: readonly number[] | null;
  columns?: readonly string[] | null;
  place?: Place | null;
  locale?: string | null;
  monthFirst?: boolean | null;
}

export interface PasteOptions {
  /** What the temporary ids of its tasks begin with. */
  idPrefix: string;
  /** Throws if a row number no longer means the task that the user saw. */
  checkNumber(number: number): void;
}

export interface PasteReading {
  edits: Edit[];
  /** What it comes to, and then all that was guessed or left out. */
  notes: string[];
}

const MOST_COLUMNS = 200;

const counted = (count: number, noun: string): string =>
  `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;

/**
 * The edits that add a spreadsheet's lines to a project, read as an imported sheet is. It throws a
 * `PlanError`.
 */
export function readPaste(project: ScheduledPlan, paste: Paste, options: PasteOptions): PasteReading {
  try {
    return new PasteReader(project, paste, options).read();
  } catch (error) {
    if (!(error instanceof Fault)) throw error;
    const place = error.place ? `${error.place.replace(/^row/, 'Line')}: ` : '';
    const cause = error.message.replace(/ Choose the other order\.$/, ' Write all dates one way.');
    throw new PlanError('INVALID', `${place}${cause} Nothing was pasted.`);
  }
}

function numbersOf(locale: string): LocalNumbers {
  try {
    return new LocalNumbers(locale);
  } catch {
    throw new Fault(null, `${quoted(locale)} is not a locale, such as en-GB or de.`);
  }
}

class PasteReader {
  private readonly report = new Report();
  private readonly numbers: LocalNumbers;
  private readonly rows: SheetRow[];
  private readonly sheet: Sheet;
  private readonly columns: PastedColumns;
  private readonly dated: DatedTask[] = [];

  constructor(
    private readonly project: ScheduledPlan,
    private readonly paste: Paste,
    private readonly options: PasteOptions,
  ) {
    const { lines, indents, columns, locale } = paste;
    if (lines.length > LIMITS.batchEdits || lines.some((cells) => cells.length > MOST_COLUMNS)) {
      const most = `${counted(LIMITS.batchEdits, 'line')} of ${MOST_COLUMNS} columns`;
      throw new Fault(null, `At most ${most} can be pasted. Import the file instead.`);
    }
    this.numbers = numbersOf(locale ?? 'en');
    this.rows = lines.map((cells, at) => ({
      number: at + 1,
      cells: [...cells],
      indents: cells.map(() => indents?.[at] ?? 0),
    }));
    const opening = this.rows.slice(0, OPENING_ROWS);
    this.sheet = {
      name: null,
      opening,
      isSeparatedText: false,
      decimalMark: null,
      read: () => Promise.resolve(),
    };
    this.columns = pastedColumns(this.sheet, this.rows, columns ?? [], project.plan, this.report);
  }

  read(): PasteReading {
    const { project, paste, report, options } = this;
    const { plan, schedule } = project;
    const { header } = this.columns;
    if (header.columns.name === undefined)
      throw new Fault(null, 'No column holds names of tasks. Head one Name.');
    const body = this.rows.slice(header.row);
    const near = Math.max(plan.settings.start, Math.min(schedule.projectFinish, wallClockNow()));
    const habits = dateHabits(this.dateTexts(body), paste.monthFirst ? 'mdy' : 'dmy', near, report);
    const host: Host = {
      settings: plan.settings,
      workingTime: schedule.workingTime(plan.settings.calendarId),
      outerLinks: [],
    };
    const list = new TaskList('Paste', this.sheet, header, report, habits, host);
    for (const row of body) list.addRow(this.inPlace(row, () => this.respell(row, header)));
    const pasted = Plan.fromNew(list.finish().facts);

    const dateOf = (text: string): ReturnType<typeof parseDate> =>
      parseDate(text, habits.dateOrder, habits.year);
    const cells = new FurtherCells(plan, this.numbers, new WorkingDays(host.workingTime), dateOf);
    const refOf = (task: TaskId): string => `${options.idPrefix}${list.rowOf(task)}`;
    const place = paste.place ?? {};
    const tasks = Array.from(pasted.outline.layout.order, (task) => {
      const parent = pasted.outline.parent(task);
      const previous = pasted.outline.children.previous(task);
      const spot =
        parent !== ROOT ? { parentId: refOf(parent) } : previous ? { afterId: refOf(previous) } : place;
      const row = this.rows[list.rowOf(task) - 1];
      const further = this.inPlace(row, () =>
        this.furtherChanges(row, pasted.outline.isSummary(task), cells),
      );
      const changes = { ...this.changesOf(pasted, task, row), ...further };
      return this.withDates(
        { kind: 'createTask', tempId: refOf(task), place: spot, task: changes },
        pasted,
        task,
        host,
      );
    });
    const isNumbered = header.columns.id !== undefined;
    const links = pastedLinks(pasted, host.outerLinks, {
      ...options,
      plan,
      place,
      report,
      isNumbered,
      refOf,
    });
    const edits = [...tasks, ...links];
    if (edits.length > LIMITS.batchEdits) {
      throw new Fault(
        null,
        `At most ${counted(LIMITS.batchEdits, 'task')} and links can be pasted. Import the file instead.`,
      );
    }
    settleDates(project, edits, this.dated, report);
    const outcome = `Pasted ${counted(tasks.length, 'task')} and ${counted(links.length, 'link')}.`;
    return { edits, notes: [outcome, ...report.warnings.map(({ message }) => message)] };
  }

  private dateTexts(body: readonly SheetRow[]): string[] {
    const { header, further } = this.columns;
    const { customFields } = this.project.plan;
    const holdsDates = (id: string): boolean =>
      id.startsWith('#')
        ? customFields.type.get(Number(id.slice(1))).startsWith('DATE')
        : FURTHER_COLUMNS.get(id)?.type === 'DATE';
    const { start, finish, dates, deadline } = header.columns;
    const places = [
      start,
      finish,
      dates,
      deadline,
      ...[...further].flatMap(([at, id]) => (holdsDates(id) ? at : [])),
    ];
    const texts = body.flatMap(({ cells }) => places.map((at) => cells[at ?? -1]?.trim() ?? ''));
    return texts.filter((text) => text !== '' && !NO_VALUE.test(text)).flatMap(splitRange);
  }

  private inPlace<Result>({ number }: SheetRow, read: () => Result): Result {
    try {
      return read();
    } catch (error) {
      throw error instanceof AmbiguousText ? new Fault(`row ${number}`, error.message) : error;
    }
  }

  /**
   * A file says nothing of its locale, but a paste does. So its numbers are first given the API's spelling.
   */
  private respell(row: SheetRow, { columns }: Header): SheetRow {
    const { cells } = row;
    const change = (at: number | undefined, how: 'amount' | 'links' | 'resources'): void => {
      if (at !== undefined && cells[at]) cells[at] = this.numbers[how](cells[at]);
    };
    change(columns.duration, 'amount');
    change(columns.predecessors, 'links');
    change(columns.successors, 'links');
    change(columns.resources, 'resources');
    return row;
  }

  private changesOf(pasted: Plan, task: TaskId, { cells }: SheetRow): TaskChanges {
    const { name, notes, code, deadline, duration, durationUnit, elapsed, estimated, percentComplete } =
      pasted.tasks.row(task);
    const resources = cells[this.columns.header.columns.resources ?? -1]?.trim();
    const common = {
      name,
      notes,
      code,
      deadline,
      ...(resources && !NO_VALUE.test(resources) && { resources }),
    };
    if (pasted.outline.isSummary(task) || duration === null) return common;
    const length = exactAmountText({ amount: duration, unit: durationUnit, elapsed }, pasted.settings);
    const kind = pasted.tasks.kind.get(task);
    return {
      ...common,
      kind,
      duration: length + (estimated ? '?' : ''),
      ...(percentComplete > 0 && { percentComplete }),
    };
  }

  private furtherChanges({ number, cells }: SheetRow, isSummary: boolean, reader: FurtherCells): TaskChanges {
    const { header, further } = this.columns;
    const { customFields } = this.project.plan;
    const filled = [...further].flatMap(([at, id]) =>
      cells[at]?.trim() ? [{ id, at, text: cells[at].trim() }] : [],
    );
    const constraint = constraintNamed(filled.find(({ id }) => id === 'constraint')?.text ?? '');
    let changes: TaskChanges = {};
    for (const { id, at, text } of filled) {
      const field = id.startsWith('#') ? customFields.row(Number(id.slice(1))) : null;
      const builtIn = FURTHER_COLUMNS.get(id);
      if (isSummary && (field?.aggregate || builtIn?.entry.rollsUp)) continue;
      if (field?.formula || field?.readOnly) {
        this.report.note('dropped', `The column ${quoted(field.name)} cannot be typed in, and was left out`);
        continue;
      }
      const value = field && reader.value(id, text);
      const read = builtIn
        ? reader.changes(builtIn, text, constraint)
        : value && { values: [...(changes.values ?? []), value] };
      if (read) changes = { ...changes, ...read };
      else if (!NO_VALUE.test(text)) {
        const example = (): string => `${quoted(text)} under ${quoted(header.cells[at])} in line ${number}`;
        this.report.note('dropped', 'Values that do not suit their columns were left out', example);
      }
    }
    return changes;
  }

  /** A stated start holds a task back, unless the task is manual or has a constraint of its own. */
  private withDates(
    edit: Edit<'createTask'>,
    pasted: Facts,
    task: TaskId,
    { workingTime }: Host,
  ): Edit<'createTask'> {
    const start = pasted.tasks.constraintDate.get(task);
    const { manual, constraintType, constraintDate, name } = edit.task;
    const change = (changes: TaskChanges): void => void (edit.task = { ...edit.task, ...changes });
    if (constraintType && needsDate(constraintType) && constraintDate == null) {
      const length = constraintType.includes('FINISH') ? (pasted.tasks.duration.get(task) ?? 0) : 0;
      if (start !== null) change({ constraintDate: length > 0 ? workingTime.add(start, length) : start });
      else {
        change({ constraintType: undefined });
        this.report.note('dropped', 'Constraints that have no date were left out', () => quoted(name ?? ''));
      }
    } else if (!constraintType && constraintDate != null) {
      change({ constraintType: 'START_NO_EARLIER_THAN' });
      this.report.note(
        'guessed',
        'A constraint date with no constraint was read as start no earlier than',
        () => quoted(name ?? ''),
      );
    }
    if (start === null) return edit;
    const isHeld = !manual && !edit.task.constraintType;
    if (isHeld) change({ constraintType: 'START_NO_EARLIER_THAN', constraintDate: start });
    if (manual && edit.task.actualStart == null) change({ start });
    this.dated.push({ edit, start, isHeld });
    return edit;
  }
}
