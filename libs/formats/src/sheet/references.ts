import { describeTask, type Facts, quoted, type TaskId } from '@longpole/plan';
import { Fault } from '../reading/import-error';
import type { Report } from '../reading/report';
import { dropsFamilyLink } from '../stated/impossible-links';
import { keyOf, type Notation } from '../stated/notation';
import type { ColumnName } from './columns';
import type { Host } from './host';

const NO_PARENT = /^(0|-1|root)$/i;

/** How rows name each other: by ID or, failing that, by WBS code or by a name that only one row has. */
export class References {
  /** Whether rows that were not read may be referred to. */
  isPartial = false;
  private readonly idByKey = new Map<string, TaskId>();
  private idByAlias?: Map<string, TaskId | null>;

  constructor(
    private readonly facts: Facts,
    private readonly notation: Notation,
    private readonly report: Report,
    private readonly placeOf: (task: TaskId, column?: ColumnName) => string,
    private readonly host?: Host,
  ) {}

  /** In a sheet with no column that refers to IDs, one that repeats does no harm. */
  register(task: TaskId, key: string, mayBeReferredTo: boolean): void {
    const { facts } = this;
    const other = this.idByKey.get(key);
    if (other && mayBeReferredTo) {
      const cause = `${describeTask(facts, task)} has the ID ${key}, as has ${describeTask(facts, other)} in ${this.placeOf(other)}`;
      throw new Fault(this.placeOf(task), `${cause}. Give each row its own ID.`);
    }
    if (other)
      this.report.note(
        'guessed',
        'Rows that repeat an ID got a new one',
        () => `${key} in ${this.placeOf(task)}`,
      );
    const own = other ? `${key}-${task}` : key;
    this.idByKey.set(own, task);
    facts.tasks.key.set(task, own);
  }

  setParent(task: TaskId, cell: string): void {
    const parent = this.find(cell) ?? this.find(keyOf(cell));
    if (parent) return this.facts.tasks.parentId.set(task, parent);
    if (this.isPartial || NO_PARENT.test(cell)) return;
    const cause = `${describeTask(this.facts, task)} has the parent ${quoted(cell)}, but no row has that ID or name`;
    throw new Fault(this.placeOf(task, 'parent'), `${cause}. Correct it, or add the parent.`);
  }

  /**
   * `isDrawn` says that the task's dates do not rest on its links, so that one which cannot hold may be
   * dropped.
   */
  addLinks(task: TaskId, cell: string, column: 'predecessors' | 'successors', isDrawn: boolean): void {
    const { facts } = this;
    const isKey = (text: string): boolean =>
      this.idByKey.has(text) || (!/^\d+(FS|SS|FF|SF)/.test(text) && !!this.find(text));
    for (const { key, type, lag } of this.notation.links(cell, isKey)) {
      const other = this.find(key);
      if (!other && (this.isPartial || (key === '0' && cell === '0'))) continue;
      if (!other && !this.host) {
        const cause = `${describeTask(facts, task)} ${column === 'predecessors' ? 'waits for' : 'comes before'} task ${key}`;
        throw new Fault(this.placeOf(task), `${cause}, but no row has that ID. Correct or remove the link.`);
      }
      if (!lag) {
        const advice = 'Write it as in 12FS+2d or 14SS-50%';
        throw new Fault(
          this.placeOf(task, column),
          `${quoted(cell)} has a lag that cannot be read. ${advice}.`,
        );
      }
      if (!other) {
        this.host?.outerLinks.push({ task, key, column, type, lag });
        continue;
      }
      const [predecessorId, successorId] = column === 'predecessors' ? [other, task] : [task, other];
      if (isDrawn && other !== task && dropsFamilyLink(facts, predecessorId, successorId, this.report))
        continue;
      facts.links.add({
        predecessorId,
        successorId,
        type,
        lag: lag.amount,
        lagUnit: lag.unit,
        lagElapsed: lag.elapsed,
      });
    }
  }

  private find(text: string): TaskId | undefined {
    return this.idByKey.get(text) ?? (this.idByAlias ??= this.aliases()).get(text.toLowerCase()) ?? undefined;
  }

  private aliases(): Map<string, TaskId | null> {
    const { tasks } = this.facts;
    const aliases = new Map<string, TaskId | null>();
    for (const task of tasks.ids()) {
      for (const alias of [tasks.code.get(task)?.toLowerCase(), tasks.name.get(task).toLowerCase()]) {
        if (alias && !/^\d+$/.test(alias)) aliases.set(alias, aliases.has(alias) ? null : task);
      }
    }
    return aliases;
  }
}
