import type { WritableSignal } from '@angular/core';
import { indexNear } from '@longpole/client';
import { type GanttSource, NO_SELECTION, type RowSelection } from '@longpole/gantt';

/** Keeps the focus and a selected range on their tasks while the rows under them are replaced. */
export class FocusAnchor {
  private readonly ids = new Map<number, string | undefined>();
  private rowCount = 0;

  constructor(
    private readonly rows: GanttSource,
    private readonly focused: WritableSignal<number | null>,
    private readonly selection: WritableSignal<RowSelection>,
  ) {}

  /** Just before the rows change. */
  take(): void {
    this.rowCount = this.rows.rowCount();
    for (const index of [this.focused() ?? -1, ...(this.selection().range ?? [])])
      this.ids.set(index, this.rows.rowAt(index)?.id);
  }

  /**
   * Just after. `located` is where the server found the focused task. If the task is gone, the focus stays on
   * its line, or is let go, so that the next keys cannot land on the task that has taken its place. Returns
   * how far the focus has leapt, if the task is no longer anywhere near.
   */
  regain(located: number | null, ifGone: 'stay' | 'let go' = 'stay'): number | null {
    this.selection.update((selection) => {
      if (!selection.range) return selection;
      const [anchor, head] = selection.range.map((end) => this.follow(end) ?? this.unmoved(end));
      const holds =
        anchor !== null && head !== null && head - anchor === selection.range[1] - selection.range[0];
      return holds ? { ...selection, range: [anchor, head] } : NO_SELECTION;
    });
    const former = this.focused();
    if (former === null) return null;
    const near = this.follow(former);
    const last = this.rows.rowCount() - 1;
    const letsGo = last < 0 || (ifGone === 'let go' && this.ids.get(former) !== undefined);
    this.focused.set(near ?? located ?? (letsGo ? null : Math.min(former, last)));
    return near === null && located !== null ? located - former : null;
  }

  private follow(index: number): number | null {
    const id = this.ids.get(index);
    return id === undefined ? null : indexNear(this.rows, id, index);
  }

  /** An end that is far out of sight is trusted only if no rows have come or gone. */
  private unmoved(index: number): number | null {
    return this.rows.rowAt(index) === undefined && this.rows.rowCount() === this.rowCount ? index : null;
  }
}
