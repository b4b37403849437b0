import type { Predicate } from '@longpole/expression';
import type { Plan, TaskId } from '@longpole/plan';
import type { Schedule } from '@longpole/schedule';
import type { Arrangement } from './arranging/arrangement';
import type { Group } from './arranging/groups';
import { HEADER } from './listing';
import { countBelow } from './bisect';
import type { Expansion } from './expansion';
import { checkLimit } from './limits';
import { PageLinks, type RowLink } from './row-links';
import type { Pivot, PivotSpec } from './totals/pivot';
import type { Totalling } from './totals/totalling';
import { ViewError } from './view-error';

/** These mirror the GraphQL types of the same names, which describe each field. */
export interface Row {
  id: string;
  index: number;
  level: number;
  hasChildren: boolean;
  expanded: boolean;
  dimmed: boolean;
  marked: boolean;
  bundledPredecessors: number;
  bundledSuccessors: number;
  taskId: TaskId | null;
  group: Group | null;
}

export interface RowLocation {
  index: number;
  toggled: string[];
  visibleIndex: number;
}

export interface Match {
  taskId: TaskId;
  ordinal: number;
  location: RowLocation;
}

/** A plan as numbered rows. It holds until the plan next changes; open it again after that. */
export class View {
  constructor(
    private readonly plan: Plan,
    private readonly schedule: Schedule,
    private readonly totalling: Totalling,
    private readonly arrangement: Arrangement,
    private readonly expansion: Expansion,
    /** The positions of the matches, ascending. Null with neither search nor filter. */
    private readonly matches: Int32Array | null,
    private readonly search: Predicate | null,
  ) {}

  get totalCount(): number {
    return this.expansion.rowCount;
  }

  get matchCount(): number | null {
    return this.matches?.length ?? null;
  }

  page(offset: number, limit: number): { rows: Row[]; links: RowLink[] } {
    checkLimit('pageRows', limit);
    if (offset < 0 || limit < 0)
      throw new ViewError('LIMIT_EXCEEDED', "A page's offset and limit must be at least 0.");
    const length = Math.max(0, Math.min(limit, this.totalCount - offset));
    const positions = Array.from({ length }, (_, at) => this.expansion.positionAt(offset + at));
    const tasks = positions
      .map((position) => this.arrangement.tasks[position])
      .filter((task) => task !== HEADER);
    const finder = {
      rowIndex: (task: TaskId) => this.rowIndex(task),
      nearestRow: (task: TaskId) => this.nearestRow(task),
    };
    const links = new PageLinks(this.plan, this.schedule, finder, tasks);
    return {
      rows: positions.map((position, at) => this.rowAt(position, offset + at, links)),
      links: links.describe(),
    };
  }

  /** The tasks on the rows from one index through another. */
  tasksOnRows(first: number, last: number): TaskId[] {
    const tasks: TaskId[] = [];
    for (let row = Math.max(0, first); row <= Math.min(last, this.totalCount - 1); row++) {
      const task = this.arrangement.tasks[this.expansion.positionAt(row)];
      if (task !== HEADER) tasks.push(task);
    }
    return tasks;
  }

  /** Open or not. With neither search nor filter, all its tasks. */
  matchingTasks(): Iterable<TaskId> {
    const { tasks } = this.arrangement;
    return this.matches?.map((position) => tasks[position]) ?? tasks.filter((task) => task !== HEADER);
  }

  /** Of the tasks that it shows for their own sake, open or not. */
  totals(): Group {
    return this.totalling.group(this.arrangement, { field: '', label: '' }, () =>
      this.arrangement.undimmed(),
    );
  }

  pivot(spec: PivotSpec): Pivot {
    return this.totalling.pivot(spec, this.arrangement.undimmed());
  }

  /** Null if the task is left out, or hidden under a closed row. */
  rowIndex(task: TaskId): number | null {
    const position = this.arrangement.positionOf(task);
    return position === null ? null : this.expansion.rowOf(position);
  }

  locate(task: TaskId): RowLocation | null {
    const position = this.arrangement.positionOf(task);
    return position === null ? null : this.locationOf(position);
  }

  /**
   * Wraps round at the ends. From no task, or one that is not in the view, it gives the first or the last.
   */
  nextMatch(from: TaskId | null, backwards: boolean): Match | null {
    const { matches } = this;
    if (!matches?.length) return null;
    const origin = (from === null ? null : this.arrangement.positionOf(from)) ?? -1;
    const step = backwards ? countBelow(matches, origin) - 1 : countBelow(matches, origin + 1);
    const index = (step + matches.length) % matches.length;
    return {
      taskId: this.arrangement.tasks[matches[index]],
      ordinal: index + 1,
      location: this.locationOf(matches[index]),
    };
  }

  private nearestRow(task: TaskId): number | null {
    const position = this.arrangement.positionOf(task);
    return position === null ? null : this.expansion.nearestRow(position);
  }

  private locationOf(position: number): RowLocation {
    const { expansion, toggled } = this.expansion.revealing(position);
    return {
      index: expansion.nearestRow(position),
      toggled,
      visibleIndex: this.expansion.nearestRow(position),
    };
  }

  private rowAt(position: number, index: number, links: PageLinks): Row {
    const { arrangement } = this;
    const task = arrangement.tasks[position];
    const header = arrangement.headers.get(position);
    const hasChildren = arrangement.hasChildren(position);
    return {
      id: arrangement.idAt(position),
      index,
      level: arrangement.levels[position],
      hasChildren,
      expanded: hasChildren && this.expansion.isOpen(position),
      dimmed: !header && arrangement.isDimmed(task),
      marked: !header && (this.search?.(task) ?? false),
      bundledPredecessors: links.bundledPredecessors(task),
      bundledSuccessors: links.bundledSuccessors(task),
      taskId: header ? null : task,
      group: header ? this.totalling.group(header, header, () => arrangement.descendants(position)) : null,
    };
  }
}
