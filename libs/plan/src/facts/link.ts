import { type Flavoured, LAG_UNITS, type Lag, type LagUnit } from '@longpole/calendar';
import { choice, flag, integer, reference } from '../columns/declare';
import { type RowOf, Table } from '../columns/table';
import type { TaskId } from './task';

export type LinkId = Flavoured<'link'>;

export const LINK_TYPES = ['FS', 'SS', 'FF', 'SF'] as const;
export type LinkType = (typeof LINK_TYPES)[number];

export class LinkTable extends Table<LinkId> {
  readonly noun = 'link';

  readonly predecessorId = reference<LinkId, TaskId>('tasks', { onDelete: 'cascade', onCopy: 'require' });
  readonly successorId = reference<LinkId, TaskId>('tasks', { onDelete: 'cascade', onCopy: 'follow' });
  readonly type = choice<LinkId, LinkType>(LINK_TYPES);
  /** Minutes, or a percentage of the predecessor's duration. */
  readonly lag = integer<LinkId>();
  readonly lagUnit = choice<LinkId, LagUnit>(LAG_UNITS, 'DAYS');
  readonly lagElapsed = flag<LinkId>();
  readonly active = flag<LinkId>(true);

  leavesFromStart(link: LinkId): boolean {
    const type = this.type.get(link);
    return type === 'SS' || type === 'SF';
  }

  holdsBackStart(link: LinkId): boolean {
    const type = this.type.get(link);
    return type === 'FS' || type === 'SS';
  }

  lagOf(link: LinkId): Lag {
    return { amount: this.lag.get(link), unit: this.lagUnit.get(link), elapsed: this.lagElapsed.get(link) };
  }
}

export type LinkFacts = RowOf<LinkTable>;
