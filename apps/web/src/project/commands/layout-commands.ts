import { Dialog } from '@angular/cdk/dialog';
import { inject } from '@angular/core';
import type { ProjectRow, RowData } from '@longpole/client';
import type { CellMerge, GanttColumn, GanttTarget } from '@longpole/gantt';
import * as lucide from 'lucide';
import type { Layout } from '../../open-project/layout';
import { OpenProject } from '../../open-project/open-project';
import { toggledIn } from '../../open-project/view-state';
import { openForm } from '../../saving/form-dialog';
import { Notices } from '../../ui/notices';
import { counted } from '../../ui/text';
import { gathered } from '../columns/column-order';
import { Dialogs } from '../dialogs/dialogs';
import { Chosen } from '../editing/chosen';
import { Editor } from '../editing/editor';
import { refuse } from '../editing/task-fields';
import { Browsing } from '../state/browsing';
import { Display } from '../state/display';
import type { Command } from './commands';

/** They are listed in the address, which a server takes only up to some length. */
const MOST_MARKED_ROWS = 500;

/** The menu items that change how a column or some cells look. Construct it where `inject` works. */
export class LayoutCommands {
  private readonly project = inject(OpenProject);
  private readonly display = inject(Display);
  private readonly browsing = inject(Browsing);
  private readonly editor = inject(Editor);
  private readonly chosen = inject(Chosen);
  private readonly dialogs = inject(Dialogs);
  private readonly dialog = inject(Dialog);
  private readonly notices = inject(Notices);

  // prettier-ignore
  forColumn(column: GanttColumn<RowData>): Command[][] {
    const { id, tree, mergeEqual } = column;
    const frozen = column.frozen === undefined && tree ? 'left' : column.frozen;
    const isEditable = this.project.canEdit() && this.project.customFields().some((field) => field.id === id);
    const groups: (Command | false)[][] = [
      [
        { label: 'Rename…', icon: lucide.TextCursorInput, run: () => this.rename(column) },
        { label: 'Fit to content', icon: lucide.MoveHorizontal, run: () => this.editor.chart()?.fitColumn(id) },
        { label: 'Spanning header…', icon: lucide.PanelTop, run: () => this.span(column) },
        !tree && { label: mergeEqual ? 'Split equal neighbours' : 'Merge equal neighbours', icon: lucide.TableCellsMerge, run: () => this.display.changeColumn(id, { mergeEqual: !mergeEqual || undefined }) },
      ],
      [
        frozen !== 'left' && { label: 'Freeze left', icon: lucide.ArrowLeftToLine, run: () => this.display.changeColumn(id, { frozen: 'left' }) },
        frozen !== 'right' && { label: 'Freeze right', icon: lucide.ArrowRightToLine, run: () => this.display.changeColumn(id, { frozen: 'right' }) },
        !!frozen && { label: 'Unfreeze', icon: lucide.PinOff, run: () => this.display.changeColumn(id, { frozen: tree ? null : undefined }) },
      ],
      [
        isEditable && { label: 'Change this field…', icon: lucide.Settings2, run: () => this.dialogs.customFields(id) },
        !tree && { label: 'Hide', icon: lucide.EyeOff, run: () => this.display.hideColumn(id) },
      ],
    ];
    return groups.map((group) => group.filter((command) => command !== false));
  }

  // prettier-ignore
  forCells({ row, column }: GanttTarget<RowData>): Command[] {
    if (!row?.data.task || !column) return [];
    const { merges, headings } = this.display.layout();
    const { range, columns } = this.browsing.selection();
    const merge = merges.find((each) => overlap(each, { rowIds: [row.id], columnIds: [column.id] }));
    const isBlock = range !== null && columns !== null && (range[0] !== range[1] || columns[0] !== columns[1]);
    const commands: (Command | false)[] = [
      isBlock && { label: 'Merge cells', icon: lucide.TableCellsMerge, run: () => this.notices.attempt(() => this.merge(range, columns)) },
      !!merge && { label: 'Split cells', icon: lucide.TableCellsSplit, run: () => this.display.change({ merges: toggledIn(merges, merge) }) },
      { label: headings.includes(row.id) ? 'Show as an ordinary row' : 'Show as a heading', icon: lucide.Heading, run: () => this.notices.attempt(() => this.toggleHeading(row)) },
    ];
    return commands.filter((command) => command !== false);
  }

  private rename({ id, label }: GanttColumn<RowData>): void {
    const usual = this.display.kinds().get(id)?.label;
    openForm(this.dialog, {
      title: 'Rename the column',
      text: 'Only its header in this view changes. Searches and formulas still use the name of the field.',
      fields: [{ label: 'Header', value: label, optional: true, placeholder: usual }],
      action: 'Rename',
      submit: async ([name]) =>
        this.display.changeColumn(id, { label: name && name !== usual ? name : undefined }),
    });
  }

  private span({ id, headerGroup }: GanttColumn<RowData>): void {
    const columns = this.display.columns();
    const present = columns.filter(
      (column) => column.id === id || (headerGroup && column.headerGroup === headerGroup),
    );
    const regroup = async (name: string, members: string[]): Promise<void> => {
      for (const column of present) this.display.changeColumn(column.id, { headerGroup: undefined });
      for (const member of members) this.display.changeColumn(member, { headerGroup: name });
      this.display.change({ columns: gathered(this.display.columnIds(), members) });
    };
    openForm(this.dialog, {
      title: 'Spanning header',
      text: 'The ticked columns are brought together under it.',
      fields: [
        { label: 'Header', value: headerGroup ?? '' },
        ...columns.map((column) => ({
          label: column.label,
          type: 'checkbox' as const,
          half: true,
          value: present.includes(column) ? 'on' : '',
        })),
      ],
      action: 'Apply',
      submit: ([name, ...ticks]) =>
        regroup(
          name,
          columns.flatMap((column, place) => (ticks[place] ? column.id : [])),
        ),
      ...(headerGroup && { remove: () => regroup('', []) }),
    });
  }

  private async merge(rows: readonly number[], columns: readonly number[]): Promise<void> {
    const first = Math.min(...rows);
    await this.project.queue.drained();
    const read = await this.chosen.read(first, Math.min(Math.max(...rows), first + MOST_MARKED_ROWS));
    const merge = {
      rowIds: read.flatMap(({ id, data }) => (data.task ? this.project.queue.realId(id) : [])),
      columnIds: this.display.columnIds().slice(Math.min(...columns), Math.max(...columns) + 1),
    };
    this.mark({ merges: [...this.display.layout().merges.filter((other) => !overlap(other, merge)), merge] });
  }

  private async toggleHeading({ id }: ProjectRow): Promise<void> {
    await this.project.queue.drained();
    this.mark({ headings: toggledIn(this.display.layout().headings, this.project.queue.realId(id)) });
  }

  private mark(changes: Partial<Layout>): void {
    const { merges, headings } = { ...this.display.layout(), ...changes };
    const count = merges.reduce((sum, { rowIds }) => sum + rowIds.length, headings.length);
    if (count > MOST_MARKED_ROWS)
      refuse(
        `A view may have merged cells and headings in ${counted(MOST_MARKED_ROWS, 'row')}. A column's menu merges any number of equal neighbours.`,
      );
    this.display.change(changes);
  }
}

function overlap(one: CellMerge, other: CellMerge): boolean {
  return (
    one.rowIds.some((id) => other.rowIds.includes(id)) &&
    one.columnIds.some((id) => other.columnIds.includes(id))
  );
}
