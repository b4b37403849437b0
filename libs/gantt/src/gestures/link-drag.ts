import { signal } from '@angular/core';
import type { DragAdviser } from '../editing/intent';
import type { GanttBar, GanttRow } from '../model/gantt-row';
import { type ChartPoint, type Gesture, placeOf, type Proposal } from './gesture';

const END_NAMES = { S: 'start', F: 'finish' };
/**
 * Most links hold back a start, so only this last share of a bar, and a little beyond it, means its finish.
 */
const FINISH_SHARE = 0.25;
const FINISH_REACH_PIXELS = 24;

/** Draws a link from one end of a bar to an end of another. */
export class LinkDrag<Data> implements Gesture<Data> {
  private readonly bans = signal<ReadonlySet<string>>(new Set());
  private readonly asked = new Set<string>();

  readonly banned = this.bans.asReadonly();

  constructor(
    private readonly from: GanttRow<Data>,
    private readonly bar: GanttBar,
    private readonly end: 'S' | 'F',
    private readonly rowsInSight: () => readonly GanttRow<Data>[],
    private readonly adviser: DragAdviser<Data> | null,
  ) {}

  propose(point: ChartPoint<Data>): Proposal<Data> {
    const { from, bar, end } = this;
    const to = point.row;
    this.learnBans();
    const tether = { row: from.index, at: end === 'S' ? bar.start : bar.finish };
    if (!to?.bar || to.id === from.id || to.kind === 'group')
      return { intent: null, text: 'Drop on the task that waits', tether };
    if (this.banned().has(to.id))
      return {
        intent: null,
        text: `“${to.name}” cannot wait for it: that would make a loop`,
        forbidden: true,
        tether,
      };
    const toEnd = endAt(to.bar, point);
    const at = toEnd === 'S' ? to.bar.start : to.bar.finish;
    return {
      intent: { kind: 'link', from, to, type: `${end}${toEnd}` },
      text: `From the ${END_NAMES[end]} of “${from.name}” to the ${END_NAMES[toEnd]} of “${to.name}”`,
      ghost: { row: to.index, start: at, finish: at },
      tether,
    };
  }

  /** If the answer fails, the drop is refused by the host instead. */
  private learnBans(): void {
    const unknown = this.rowsInSight().filter(({ id, kind }) => kind !== 'group' && !this.asked.has(id));
    if (unknown.length === 0) return;
    for (const { id } of unknown) this.asked.add(id);
    this.adviser?.bannedSuccessors(this.from, unknown).then(
      (ids) => this.bans.update((known) => new Set([...known, ...ids.filter((id) => id !== this.from.id)])),
      () => undefined,
    );
  }
}

function endAt(bar: GanttBar, { place, axis }: ChartPoint): 'S' | 'F' {
  const start = placeOf(bar.start, axis);
  const finish = placeOf(bar.finish, axis);
  const reach = (FINISH_REACH_PIXELS * (axis.period.finish - axis.period.start)) / axis.width;
  return !bar.milestone && place > finish - (finish - start) * FINISH_SHARE && place < finish + reach
    ? 'F'
    : 'S';
}
