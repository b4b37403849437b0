import { LAG_UNITS, type Lag } from '@longpole/calendar';
import { choice, flag, integer, reference } from '../columns/declare';
import { type RowOf, Table } from '../columns/table';

export type LinkId = number;

export const LINK_TYPES = ['FS', 'SS', 'FF', 'SF'] as const;
export type LinkType = (typeof LINK_TYPES)[number];

export class LinkTable extends Table {
  readonly noun = 'link';

  readonly predecessorId = reference('tasks', { onDelete: 'cascade', onCopy: 'require' });
  readonly successorId = reference('tasks', { onDelete: 'cascade', onCopy: 'follow' });
  readonly type = choice(LINK_TYPES);
  /** Minutes, or a percentage of the predecessor's duration. */
  readonly lag = integer();
  readonly lagUnit = choice(LAG_UNITS, 'DAYS');
  readonly lagElapsed = flag();
  readonly active = flag(true);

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
