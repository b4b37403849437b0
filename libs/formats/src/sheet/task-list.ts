import {
  describeTask,
  type Facts,
  LIMITS,
  newProjectFacts,
  parseAssignments,
  quoted,
  type ResourceId,
  type TaskId,
} from '@longpole/plan';
import type { ImportChoices } from '../reading/choices';
import type { Draft } from '../reading/format';
import { Fault } from '../reading/import-error';
import type { Report } from '../reading/report';
import { fillBlanks, summariesOf } from '../stated/blanks';
import { splitRange } from '../stated/dates';
import { ExtraFields } from '../stated/extra-fields';
import { keyOf, Notation, parseNumber } from '../stated/notation';
import { yesOrNo } from '../stated/words';
import { type ColumnName, unitIn } from './columns';
import type { Header } from './header';
import type { Host } from './host';
import { Levels, Looks, nestByCode } from './outline';
import { References } from './references';
import { RowCells } from './row-cells';
import { columnLetter, placeIn, type Sheet, type SheetRow } from './sheet';
import { TaskDates } from './task-dates';

const REFERRING = ['parent', 'predecessors', 'successors'] as const;
const TICK = /^(1|x|y|✓|✔)$/i;

/** Turns the rows of a sheet, whatever file they came from, into a project. */
export class TaskList {
  readonly dates: TaskDates;
  private readonly facts: Facts;
  private readonly row: RowCells;
  private readonly notation: Notation;
  private readonly references: References;
  private readonly levels: Levels;
  /** Null if a column gives the outline. */
  private readonly looks: Looks | null;
  private readonly extras: ExtraFields;
  private readonly extraColumns = new Map<string, number>();
  private readonly resourceIds = new Map<string, ResourceId>();
  private readonly rows: number[] = [0];
  private readonly hidden = new Set<TaskId>();
  /** Cells that can be read only once every row is known, by task. */
  private readonly referring: { column: (typeof REFERRING)[number]; cells: string[] }[];
  private readonly bareProgress: TaskId[] = [];

  constructor(
    title: string,
    private readonly sheet: Sheet,
    private readonly header: Header,
    private readonly report: Report,
    choices: ImportChoices,
    private readonly host?: Host,
  ) {
    const { columns, cells, roles } = header;
    const placeOf = this.placeOf.bind(this);
    this.facts = newProjectFacts(title, 0);
    if (host) this.facts.settings = { ...host.settings, calendarId: this.facts.settings.calendarId };
    this.row = new RowCells(sheet, header);
    this.dates = new TaskDates(this.facts, report, choices, host);
    this.notation = new Notation(unitIn(cells[columns.duration ?? -1] ?? ''), host?.settings);
    this.references = new References(this.facts, this.notation, report, placeOf, host);
    this.levels = new Levels(this.facts, placeOf);
    this.looks = (columns.level ?? columns.parent ?? columns.wbs) === undefined ? new Looks() : null;
    this.referring = REFERRING.filter((column) => column in columns).map((column) => ({
      column,
      cells: [''],
    }));
    roles.forEach((role, at) => {
      const isNamed = cells[at] !== '' && !this.extraColumns.has(cells[at]);
      if (role === 'custom')
        this.extraColumns.set(isNamed ? cells[at] : `${cells[at] || 'Column'} ${columnLetter(at)}`, at);
    });
    this.extras = new ExtraFields([...this.extraColumns.keys()]);
  }

  addRow(row: SheetRow): void {
    const kind = this.row.take(row);
    if (kind === 'other')
      this.report.note(
        'dropped',
        'Rows that hold no task, such as totals, are left out',
        () => `row ${row.number}`,
      );
    if (kind !== 'task') return;
    const { tasks } = this.facts;
    if (tasks.count === LIMITS.tasks) {
      const cause = `The sheet has more than ${LIMITS.tasks.toLocaleString('en')} tasks`;
      throw new Fault(placeIn(this.sheet, row.number), `${cause}. Split it into several projects.`);
    }
    const task = tasks.nextId;
    tasks.insert(task);
    this.rows.push(row.number);
    tasks.name.set(task, this.row.text('name'));
    tasks.notes.set(task, this.row.text('notes') || null);
    tasks.code.set(task, this.row.value('wbs') || null);
    this.readKey(task);
    if (this.header.columns.level !== undefined) this.readLevel(task);
    this.looks?.add(row, this.header.columns.name as number);
    if (row.hidden && row.group) this.hidden.add(task);
    this.readDuration(task);
    this.readDates(task);
    this.readProgress(task);
    this.readResources(task);
    for (const { column, cells } of this.referring) cells.push(this.row.value(column));
    for (const [name, at] of this.extraColumns) this.extras.add(task, name, this.row.textAt(at));
  }

  /** `isPartial` says that only the first rows were added. */
  finish(isPartial = false): Draft {
    const { facts, report, references, dates, header } = this;
    if (facts.tasks.count === 0)
      throw new Fault(placeIn(this.sheet, header.row), 'The sheet has a header and no tasks below it.');
    references.isPartial = isPartial;
    this.finishOutline();
    // Where both are given, they say the same twice.
    const links = this.referring.find(({ column, cells }) => column !== 'parent' && cells.some(Boolean));
    links?.cells.forEach(
      (cell, task) =>
        cell && references.addLinks(task, cell, links.column as 'successors', dates.hasBoth(task)),
    );
    const isSummary = summariesOf(facts);
    const placeOf = (task: TaskId): string => this.placeOf(task);
    const durations = header.cells[header.columns.duration ?? -1];
    const stated = dates.resolve(
      isSummary,
      durations !== undefined && !/^(days|d[ií]as|tage|jours|gün)$/i.test(durations),
      placeOf,
    );
    this.scaleProgress();
    fillBlanks(facts, isSummary, !dates.isEmpty && !this.host, report);
    this.extras.addTo(facts, { dateOrder: dates.cells.order, decimalMark: this.sheet.decimalMark }, report);
    return { facts, placeOf, settle: (project) => stated.settle(project) };
  }

  /** The number of the row that a task came from. */
  rowOf(task: TaskId): number {
    return this.rows[task];
  }

  private readKey(task: TaskId): void {
    // In a project, a number that is no row's ID is one of the project's.
    if (this.host && this.header.columns.id === undefined) return;
    const key = this.header.columns.id === undefined ? String(task) : keyOf(this.row.value('id'));
    if (key !== '') this.references.register(task, key, this.referring.length > 0);
  }

  private readLevel(task: TaskId): void {
    const { levels } = this;
    const text = this.row.value('level');
    const level = text === '' ? levels.top : parseNumber(text);
    if (level === 0 && task === 1) levels.top = 0;
    if (level === null || !Number.isInteger(level) || level < levels.top)
      this.refuse(task, 'level', `a whole number from ${levels.top} up`);
    levels.place(task, level);
  }

  private readDuration(task: TaskId): void {
    const { tasks } = this.facts;
    const text = this.row.value('duration');
    const mark = this.row.value('milestone');
    if (mark !== '' && (TICK.test(mark) || yesOrNo(mark)))
      tasks.update(task, { kind: 'MILESTONE', duration: 0 });
    if (text === '') return;
    const duration =
      this.notation.duration(text) ?? this.refuse(task, 'duration', 'a duration such as 3d, 4h or 1.5w');
    tasks.duration.set(task, duration.minutes);
    tasks.durationUnit.set(task, duration.unit);
    tasks.elapsed.set(task, duration.elapsed);
    tasks.estimated.set(task, duration.estimated);
  }

  private readDates(task: TaskId): void {
    for (const column of ['start', 'finish', 'deadline'] as const) {
      const text = this.row.value(column);
      if (text !== '') this.dates.set(task, column, text, () => this.placeOf(task, column));
    }
    const range = this.row.value('dates');
    if (range === '') return;
    const [start, finish] = splitRange(range);
    this.dates.set(task, 'start', start, () => this.placeOf(task, 'dates'));
    if (finish !== range || this.row.value('duration') === '')
      this.dates.set(task, 'finish', finish, () => this.placeOf(task, 'dates'));
  }

  private readProgress(task: TaskId): void {
    const text = this.row.value('percentComplete');
    if (text === '') return;
    const number = parseNumber(text);
    const isDone = number === null ? (yesOrNo(text) ?? (TICK.test(text) || null)) : null;
    if (number === null && isDone === null) this.refuse(task, 'percentComplete', 'a percentage such as 50%');
    if (number && !text.includes('%')) this.bareProgress.push(task);
    this.facts.tasks.percentComplete.set(task, number ?? (isDone ? 100 : 0));
  }

  private readResources(taskId: TaskId): void {
    const text = this.row.value('resources');
    if (text === '') return;
    const unitsByName = new Map(
      parseAssignments(this.row.text('resources')).map(({ name, units }) => [name, units ?? 1]),
    );
    for (const [name, units] of unitsByName) {
      const resourceId = this.resourceIds.get(name) ?? this.facts.resources.add({ name });
      this.resourceIds.set(name, resourceId);
      this.facts.assignments.add({ taskId, resourceId, units });
    }
  }

  private finishOutline(): void {
    const { facts, referring } = this;
    const { tasks } = facts;
    const { level, parent, wbs } = this.header.columns;
    if (level === undefined && parent !== undefined)
      referring[0].cells.forEach((cell, task) => cell && this.references.setParent(task, cell));
    else if (level === undefined && wbs !== undefined)
      nestByCode(facts, (task) => tasks.code.get(task) ?? '');
    const source = this.looks?.nest(facts);
    if (source) this.report.note('guessed', `The outline was taken from ${source}`);
    for (const task of this.hidden)
      if (tasks.parentId.get(task)) tasks.savedOpen.set(tasks.parentId.get(task), 'CLOSED');
  }

  private scaleProgress(): void {
    const { percentComplete } = this.facts.tasks;
    if (this.bareProgress.length === 0 || this.bareProgress.some((task) => percentComplete.get(task) > 1))
      return;
    this.report.note('guessed', 'No progress is above 1, so 1 was read as 100%');
    for (const task of this.bareProgress)
      percentComplete.set(task, Math.round(percentComplete.get(task) * 1e4) / 100);
  }

  private placeOf(task: TaskId, column?: ColumnName): string {
    const at = column && this.header.columns[column];
    const name =
      at === undefined
        ? ''
        : `, column ${this.header.cells[at] ? quoted(this.header.cells[at]) : columnLetter(at)}`;
    return placeIn(this.sheet, this.rows[task]) + name;
  }

  private refuse(task: TaskId, column: ColumnName, expected: string): never {
    throw new Fault(
      this.placeOf(task, column),
      `${describeTask(this.facts, task)} has ${quoted(this.row.text(column))}. Write ${expected}.`,
    );
  }
}
