import { DEFAULT_UNIT_LENGTHS, startOfDay, wallClockNow } from '@longpole/calendar';
import {
  parseAssignments,
  describeTask,
  type Facts,
  LIMITS,
  newProjectFacts,
  quoted,
  type ResourceId,
  ROOT,
  type TaskId,
} from '@longpole/plan';
import type { Draft } from '../reading/format';
import { Fault } from '../reading/import-error';
import type { Report } from '../reading/report';
import { type ColumnName, type Columns, columnsOf } from './columns';
import { DateCells } from './date-cells';
import { keyOf, Notation, parseNumber } from './notation';
import { asStart, StatedDates } from './stated-dates';

/** What people and programs put in a cell that has no value. */
const NO_VALUE = /^(-+|–|—|#?n\/?a|null|none|nan)$/i;
const NON_ASCII = /[\x80-\uffff]/;

/** Turns the rows of a sheet, whatever file they came from, into a project. */
export class TaskList {
  private readonly facts: Facts;
  private readonly columns: Columns;
  private readonly notation = new Notation();
  private readonly dateCells = new DateCells();
  private readonly idByKey = new Map<string, TaskId>();
  private readonly resourceIds = new Map<string, ResourceId>();
  private readonly rows: number[] = [0];
  /** Cells that can be read only once every row is known, by task. */
  private readonly predecessors: string[] = [''];
  private readonly dates: { task: TaskId; start: string; finish: string }[] = [];
  private progressIsInFractions = true;
  /** The latest task at each level. */
  private readonly path: TaskId[] = [ROOT];
  private topLevel = 1;
  private cells: readonly string[] = [];

  constructor(
    title: string,
    private readonly header: readonly string[],
    private readonly report: Report,
  ) {
    this.facts = newProjectFacts(title, 0);
    this.columns = columnsOf(header);
    for (const [at, name] of header.entries()) {
      if (name !== '' && !Object.values(this.columns).includes(at))
        report.note('dropped', 'Other columns are not kept', () => quoted(name));
    }
  }

  addRow(cells: readonly string[], row: number): void {
    this.cells = cells;
    if (this.isEmptyOrHeader(row)) return;
    if (this.text('name') === '' && !/\d/.test(this.text('id'))) {
      this.report.note('dropped', 'Rows with neither a name nor a number, such as totals, are left out', () => `row ${row}`);
      return;
    }
    const { tasks } = this.facts;
    if (tasks.count === LIMITS.tasks) {
      throw new Fault(
        `row ${row}`,
        `The sheet has more than ${LIMITS.tasks.toLocaleString('en')} tasks. Split it into several projects.`,
      );
    }
    const task = tasks.nextId;
    tasks.insert(task);
    this.rows.push(row);
    tasks.name.set(task, this.text('name'));
    tasks.notes.set(task, this.text('notes') || null);
    this.readKey(task);
    this.readLevel(task);
    this.readDuration(task);
    this.readDates(task);
    this.readProgress(task);
    this.readResources(task);
    this.predecessors.push(this.value('predecessors'));
  }

  finish(): Draft {
    const { facts, report } = this;
    if (facts.tasks.count === 0) throw new Fault(null, 'The sheet has a header and no tasks below it.');
    this.predecessors.forEach((cell, task) => cell && this.addLinks(task, cell));
    const dateOf = this.dateCells.resolve(report);
    const placeOf = (task: TaskId): string => this.placeOf(task);
    const stated = new StatedDates(facts, report, placeOf);
    for (const { task, start, finish } of this.dates.reverse()) {
      stated.add({ task, start: dateOf(start), finish: dateOf(finish) }, this.isSummary(task));
    }
    this.fillBlanks();
    if (stated.earliest === null) report.note('guessed', 'The sheet has no start date, so the project begins today');
    facts.settings = { ...facts.settings, start: stated.earliest ?? asStart({ day: startOfDay(wallClockNow()), time: null }) };
    return { facts, placeOf, settle: (project) => stated.settle(project) };
  }

  private isEmptyOrHeader(row: number): boolean {
    const { cells, header } = this;
    const filled = cells.findLastIndex((cell) => cell.trim() !== '') + 1;
    if (filled > header.length) {
      const cause = `The row has ${filled} cells, but the header has ${header.length}`;
      throw new Fault(`row ${row}`, `${cause}. Put quotation marks round any cell that holds the separator.`);
    }
    // Project numbers its blank rows.
    const isBlank = filled === 0 || (filled === 1 && this.columns.id === 0 && /^\d+$/.test(this.text('id')));
    return isBlank || (filled > 1 && cells.every((cell, at) => cell.trim() === (header[at] ?? '')));
  }

  private readKey(task: TaskId): void {
    const key = this.columns.id === undefined ? String(task) : keyOf(this.value('id'));
    if (key === '') return;
    const other = this.idByKey.get(key);
    if (other) {
      const cause = `${describeTask(this.facts, task)} has the ID ${key}, as has ${describeTask(this.facts, other)} in ${this.placeOf(other)}`;
      throw new Fault(this.placeOf(task), `${cause}. Give each row its own ID.`);
    }
    this.idByKey.set(key, task);
    this.facts.tasks.key.set(task, key);
  }

  private readLevel(task: TaskId): void {
    const text = this.value('level');
    const level = text === '' ? this.topLevel : parseNumber(text);
    if (level === 0 && task === 1) this.topLevel = 0;
    if (level === null || !Number.isInteger(level) || level < this.topLevel)
      this.refuse(task, 'level', `a whole number from ${this.topLevel} up`);
    const depth = level - this.topLevel + 1;
    if (depth > this.path.length) {
      const cause = `${describeTask(this.facts, task)} is at outline level ${level}, with no row at level ${level - 1} above it`;
      throw new Fault(this.placeOf(task), `${cause} to be its parent. Correct its level, or add the parent.`);
    }
    this.facts.tasks.parentId.set(task, this.path[depth - 1]);
    this.path.length = depth;
    this.path.push(task);
  }

  private readDuration(task: TaskId): void {
    const text = this.value('duration');
    if (text === '') return;
    const { tasks } = this.facts;
    const duration = this.notation.duration(text) ?? this.refuse(task, 'duration', 'a duration such as 3d, 4h or 1.5w');
    tasks.duration.set(task, duration.minutes);
    tasks.durationUnit.set(task, duration.unit);
    tasks.elapsed.set(task, duration.elapsed);
    tasks.estimated.set(task, duration.estimated);
  }

  private readDates(task: TaskId): void {
    const [start, finish] = [this.value('start'), this.value('finish')];
    if (start) this.dateCells.add(start, () => this.placeOf(task, 'start'));
    if (finish) this.dateCells.add(finish, () => this.placeOf(task, 'finish'));
    if (start || finish) this.dates.push({ task, start, finish });
  }

  private readProgress(task: TaskId): void {
    const text = this.value('percentComplete');
    if (text === '') return;
    const percent = parseNumber(text) ?? this.refuse(task, 'percentComplete', 'a percentage such as 50%');
    if (percent > 1 || text.endsWith('%')) this.progressIsInFractions = false;
    this.facts.tasks.percentComplete.set(task, percent);
  }

  private readResources(taskId: TaskId): void {
    const text = this.value('resources');
    if (text === '') return;
    for (const { name, units: typed } of parseAssignments(text)) {
      const units = typed ?? 1;
      const resourceId = this.resourceIds.get(name) ?? this.facts.resources.add({ name });
      this.resourceIds.set(name, resourceId);
      this.facts.assignments.add({ taskId, resourceId, units });
    }
  }

  private addLinks(task: TaskId, cell: string): void {
    const { links } = this.facts;
    for (const { key, type, lag } of this.notation.links(cell, (text) => this.idByKey.has(text))) {
      const predecessor = this.idByKey.get(key);
      if (!predecessor) {
        const cause = `${describeTask(this.facts, task)} waits for task ${key}, but no row has that ID`;
        throw new Fault(this.placeOf(task), `${cause}. Correct or remove the link.`);
      }
      if (!lag)
        throw new Fault(
          this.placeOf(task, 'predecessors'),
          `${quoted(cell)} has a lag that cannot be read. Write it as in 12FS+2d or 14SS-50%.`,
        );
      links.add({
        predecessorId: predecessor,
        successorId: task,
        type,
        lag: lag.amount,
        lagUnit: lag.unit,
        lagElapsed: lag.elapsed,
      });
    }
  }

  private fillBlanks(): void {
    const { tasks, assignments } = this.facts;
    const scalesProgress = this.progressIsInFractions && tasks.percentComplete.inUse;
    if (scalesProgress) this.report.note('guessed', 'No progress is above 1, so 1 was read as 100%');
    for (const task of tasks.ids()) {
      if (scalesProgress) tasks.percentComplete.set(task, Math.round(tasks.percentComplete.get(task) * 1e4) / 100);
      if (tasks.duration.get(task) !== null || this.isSummary(task)) continue;
      tasks.update(task, { duration: DEFAULT_UNIT_LENGTHS.minutesPerDay, estimated: true });
      this.report.note('guessed', 'Tasks with no duration last an estimated day', () => describeTask(this.facts, task));
    }
    for (const id of assignments.ids()) {
      const task = assignments.taskId.get(id);
      if (!tasks.elapsed.get(task)) assignments.work.set(id, assignments.units.get(id) * (tasks.duration.get(task) ?? 0));
    }
  }

  private isSummary(task: TaskId): boolean {
    return this.facts.tasks.parentId.get(task + 1) === task;
  }

  private text(column: ColumnName): string {
    const at = this.columns[column];
    return at === undefined ? '' : (this.cells[at]?.trim() ?? '');
  }

  /** With look-alike digits, spaces and signs made plain. */
  private value(column: ColumnName): string {
    const text = this.text(column);
    if (text === '' || NO_VALUE.test(text)) return '';
    return NON_ASCII.test(text) ? text.normalize('NFKC').replaceAll('−', '-') : text;
  }

  private placeOf(task: TaskId, column?: ColumnName): string {
    return `row ${this.rows[task]}${column ? `, column ${quoted(this.header[this.columns[column] as number])}` : ''}`;
  }

  private refuse(task: TaskId, column: ColumnName, expected: string): never {
    throw new Fault(
      this.placeOf(task, column),
      `${describeTask(this.facts, task)} has ${quoted(this.text(column))}. Write ${expected}.`,
    );
  }
}
