import { inject, Injectable } from '@angular/core';
import {
  changing,
  type EditOrigin,
  moving,
  type OutlinePlace,
  type ProjectRow,
  removing,
  type SelectionInput,
  together,
} from '@longpole/client';
import { NO_SELECTION } from '@longpole/gantt';
import { Notices } from '../../ui/notices';
import { Browsing } from '../state/browsing';
import { FocusAnchor } from '../state/focus-anchor';
import { Chosen } from './chosen';
import { type Change, Editor } from './editor';
import { rowAbove, subtreeOf, subtreesOf } from './subtrees';

/** What can be done to the chosen tasks as a whole: delete, indent, move, copy and link them. */
@Injectable()
export class OutlineEdits {
  private readonly browsing = inject(Browsing);
  private readonly editor = inject(Editor);
  private readonly chosen = inject(Chosen);
  private readonly notices = inject(Notices);
  private readonly rows = this.browsing.shown;

  async delete(): Promise<void> {
    const selection = this.chosen.input();
    const subtrees = subtreesOf(this.rows, this.chosen.rowsAtHand());
    const sketch =
      selection.rows || selection.matches ? undefined : together(subtrees.map(removing).reverse());
    const deletion = this.editor.attempt({
      edits: [{ deleteTasks: { selection } }],
      origin: this.originOf('Delete'),
      sketch,
    });
    this.chosen.clearTicks();
    this.browsing.selection.set(NO_SELECTION);
    const index = Math.min(
      subtrees.at(0)?.[0].index ?? this.browsing.focusedRow() ?? 0,
      this.rows.rowCount() - 1,
    );
    this.browsing.focusedRow.set(index < 0 ? null : index);
    if (await deletion) this.notices.show('Deleted. Ctrl+Z brings it back.');
  }

  indent(by: 1 | -1): void {
    if (!this.isInOutlineOrder()) return;
    const selection = this.chosen.input();
    const subtrees = subtreesOf(this.rows, this.chosen.rowsAtHand()).filter(([top]) => top.level + by >= 1);
    const sketch = changing<ProjectRow['data']>(
      subtrees.flat().map(({ id }) => id),
      (row) => ({ ...row, level: row.level + by }),
    );
    if (subtrees.length > 0) this.browsing.reveal(subtrees[0][0].id);
    const edit = by > 0 ? { indentTasks: { selection } } : { outdentTasks: { selection } };
    void this.editor.attempt({ edits: [edit], origin: this.originOf(by > 0 ? 'Indent' : 'Outdent'), sketch });
  }

  /** Past the neighbouring sibling. */
  step(by: 1 | -1): void {
    const subtrees = subtreesOf(this.rows, this.chosen.rowsAtHand());
    const top = subtrees.at(0)?.[0];
    const bottom = subtrees.at(-1)?.[0];
    if (!top || !bottom) return;
    const neighbour =
      by < 0
        ? rowAbove(this.rows, top.index, top.level)
        : this.rows.rowAt(bottom.index + (subtreeOf(this.rows, bottom)?.length ?? 1));
    if (neighbour?.level === (by < 0 ? top : bottom).level) this.drop(neighbour, by < 0 ? 'before' : 'after');
    this.editor.chart()?.scrollToRow(this.browsing.focusedRow() ?? top.index);
  }

  drop(target: ProjectRow, side: 'before' | 'after' | 'into'): void {
    const { id } = target;
    const place =
      side === 'before' ? { beforeId: id } : side === 'after' ? { afterId: id } : { parentId: id };
    const sketch = moving(subtreesOf(this.rows, this.chosen.rowsAtHand()), target, side);
    const focusAnchor = new FocusAnchor(this.rows, this.browsing.focusedRow, this.browsing.selection);
    focusAnchor.take();
    void this.move(place, this.chosen.input(), { sketch, origin: this.originOf('Move') });
    focusAnchor.regain(null);
  }

  async move(place: OutlinePlace, selection: SelectionInput, how: Omit<Change, 'edits'>): Promise<boolean> {
    if (!this.isInOutlineOrder()) return false;
    const first = selection.marks?.at(0)?.id;
    if (first) this.browsing.reveal(first);
    return (await this.editor.attempt({ ...how, edits: [{ moveTasks: { selection, place } }] })) !== null;
  }

  duplicate(): void {
    const last =
      subtreesOf(this.rows, this.chosen.rowsAtHand()).at(-1)?.[0].id ?? this.browsing.focusedTaskId();
    void this.copy({ afterId: last }, this.chosen.input());
  }

  async copy(
    place: OutlinePlace,
    selection: SelectionInput,
    fromProjectId?: string,
    baseRevision?: number,
  ): Promise<boolean> {
    const receipt = await this.editor.attempt({
      edits: [{ copyTasks: { selection, place, fromProjectId } }],
      baseRevision,
    });
    if (receipt?.createdIds.length) await this.browsing.goTo(receipt.createdIds[0]);
    return receipt !== null;
  }

  link(): void {
    void this.editor.attempt({
      edits: [{ linkTasks: { selection: this.chosen.input() } }],
      origin: this.originOf('Link'),
    });
  }

  unlink(): void {
    void this.editor.attempt({
      edits: [{ unlinkTasks: { selection: this.chosen.input() } }],
      origin: this.originOf('Unlink'),
    });
  }

  private originOf(verb: string): EditOrigin {
    return { label: `${verb} ${this.chosen.names()}` };
  }

  private isInOutlineOrder(): boolean {
    const { sort, groupBy } = this.browsing.view();
    const order = groupBy.length > 0 ? 'grouped' : sort.length > 0 ? 'sorted' : null;
    if (order)
      this.notices.show(
        `Tasks cannot be moved while the view is ${order}, as its order is not the outline's.`,
      );
    return order === null;
  }
}
