import type { Instant, UnitLengths } from '@longpole/calendar';
import { fold } from '@longpole/expression';
import type { TaskId } from '@longpole/plan';
import { labelOf } from '../arranging/groups';
import type { TaskField } from '../fields/task-field';
import { checkLimit } from '../limits';
import type { Periods } from './periods';

/** One value of one field on an axis, under the values of the fields before it. */
export class Heading {
  readonly below = new Map<unknown, Heading>();

  constructor(
    readonly label: string,
    /** Orders it among its siblings. Null goes last. */
    readonly rank: number | string | null,
  ) {}
}

/** A task, or the part of it that falls to one resource or one period. */
export interface Share {
  task: TaskId;
  resource: string | null;
  period: Instant | null;
}

export interface Level {
  field: TaskField;
  /** For a field of dates. */
  periods: Periods | null;
}

const NATURAL = new Intl.Collator('en', { numeric: true, sensitivity: 'base' });

function compare({ rank: a }: Heading, { rank: b }: Heading): number {
  if (a === null || b === null) return Number(a === null) - Number(b === null);
  return typeof a === 'number' && typeof b === 'number' ? a - b : NATURAL.compare(String(a), String(b));
}

/** The rows or the columns of a pivot table: a tree of headings that grows as tasks are placed in it. */
export class Axis {
  private readonly root = new Heading('', null);
  private size = 0;

  constructor(
    readonly levels: Level[],
    private readonly limit: 'pivotRows' | 'pivotColumns',
    private readonly lengths: UnitLengths,
    /** The one field, if any, whose periods a task is spread over. */
    private readonly spread: Level | undefined,
  ) {}

  place(share: Share): Heading {
    let heading = this.root;
    for (const level of this.levels) {
      const value = this.valueOf(level, share);
      heading = heading.below.get(value) ?? this.add(heading, value, level, share.task);
    }
    return heading;
  }

  /** The innermost headings in order, each with the labels that lead to it. */
  list(from = this.root, labels: string[] = []): { heading: Heading; labels: string[] }[] {
    if (labels.length === this.levels.length) return [{ heading: from, labels }];
    return [...new Set(from.below.values())]
      .sort(compare)
      .flatMap((next) => this.list(next, [...labels, next.label]));
  }

  private valueOf(level: Level, { task, resource, period }: Share): unknown {
    if (level === this.spread) return period;
    if (resource !== null && level.field.name === 'resource' && !level.field.custom) return resource || null;
    const value = level.field.get(task);
    if (Array.isArray(value))
      return level.periods ? level.periods.startOf(value[0]) : value.join(', ') || null;
    return level.periods && value !== null
      ? level.periods.startOf(value as Instant)
      : value === ''
        ? null
        : value;
  }

  /** Texts that differ only in case or accents share a heading, as they share a group. */
  private add(parent: Heading, value: unknown, { field, periods }: Level, task: TaskId): Heading {
    const key = typeof value === 'string' ? fold(value) : value;
    let heading = parent.below.get(key);
    if (!heading) {
      checkLimit(this.limit, ++this.size);
      const label =
        value === null
          ? ''
          : periods
            ? periods.labelOf(value as Instant)
            : field.type === 'LIST'
              ? String(value)
              : labelOf(field, task, this.lengths);
      heading = new Heading(
        label,
        field.sortKey?.(task) ?? (typeof value === 'boolean' ? Number(value) : (value as Heading['rank'])),
      );
    }
    parent.below.set(key, heading).set(value, heading);
    return heading;
  }
}
