import { inject, Injectable } from '@angular/core';
import { formatInstant } from '@longpole/calendar';
import type { EditInput, ProjectRow, RowData, TaskChanges } from '@longpole/client';
import type { GanttTarget, Period } from '@longpole/gantt';
import * as lucide from 'lucide';
import { OpenProject } from '../../open-project/open-project';
import { Dialogs } from '../dialogs/dialogs';
import { Editor } from '../editing/editor';
import { Browsing } from '../state/browsing';
import { type Command, Commands } from './commands';

/** What can be done to the thing under the pointer. */
@Injectable()
export class ChartCommands {
  private readonly commands = inject(Commands);
  private readonly dialogs = inject(Dialogs);
  private readonly editor = inject(Editor);
  private readonly browsing = inject(Browsing);
  private readonly project = inject(OpenProject);

  /** In groups. */
  menuFor(target: GanttTarget<RowData>): Command[][] {
    const { all } = this.commands;
    const { row, time, linkId, markerId } = target;
    const id = linkId ?? markerId;
    if (id) {
      const noun = linkId ? 'link' : row?.flags?.some((flag) => flag.id === id) ? 'flag' : 'marker';
      const edit = { label: `Edit the ${noun}…`, icon: lucide.Pencil, run: () => this.open(target) };
      return [
        [
          edit,
          this.applying(
            `Delete the ${noun}`,
            lucide.Trash2,
            linkId ? { deleteDependency: id } : { deleteMarker: id },
          ),
        ],
      ];
    }
    const marker = time
      ? [
          {
            label: 'Add a marker here…',
            icon: lucide.SeparatorVertical,
            run: () => this.dialogs.newMarker(time.start),
          },
        ]
      : [];
    if (!row?.data.task) return [[all.insertBelow, all.paste, ...marker]];
    if (time)
      return [
        this.datedCommands(row, time, target.segment),
        marker,
        [all.milestone, all.unlink, all.details, all.delete],
      ];
    return [
      [all.cut, all.copy, all.paste, all.duplicate, all.fillDown],
      [all.insertAbove, all.insertBelow, all.insertChild],
      [all.indent, all.outdent, all.moveUp, all.moveDown],
      [all.link, all.unlink, all.milestone, all.changeMany],
      [all.details, all.delete],
    ];
  }

  /** Edits a link, a flag or a marker. */
  open({ row, linkId, markerId }: GanttTarget<RowData>): void {
    if (!this.project.canEdit()) return;
    const { shown } = this.browsing;
    const link = shown.links().find(({ id }) => id === linkId);
    const ends = link ? [link.to, link.from].filter(({ shape }) => shape !== 'HIDDEN') : [];
    const task = ends.map((end) => shown.rowAt(end.row ?? -1)).find(Boolean);
    const flag = row?.flags?.find(({ id }) => id === markerId);
    if (link && task) this.dialogs.link(task.id, link.id);
    else if (row && flag) this.dialogs.flag(row.id, flag);
    else if (markerId) this.dialogs.marker(markerId);
  }

  private datedCommands({ id, bar, kind }: ProjectRow, time: Period, segment?: number): Command[] {
    const [start, finish] = [time.start, time.finish].map(formatInstant);
    const changing = (label: string, icon: lucide.IconNode, changes: TaskChanges): Command =>
      this.applying(label, icon, { updateTask: { id, changes } });
    const isOnWork = segment !== undefined && kind === 'task';
    return [
      isOnWork && this.applying('Split here', lucide.Split, { splitTask: { id, at: finish } }),
      isOnWork &&
        segment > 0 &&
        this.applying('Join the part before', lucide.Merge, { mergeSegments: { id, index: segment - 1 } }),
      changing('Set the deadline here', lucide.AlarmClock, { deadline: finish }),
      bar?.deadline != null && changing('Remove the deadline', lucide.AlarmClockOff, { deadline: null }),
      changing('Start no earlier than here', lucide.Pin, {
        constraintType: 'START_NO_EARLIER_THAN',
        constraintDate: start,
      }),
      bar?.constraint &&
        changing('Remove the constraint', lucide.PinOff, { constraintType: 'AS_SOON_AS_POSSIBLE' }),
      { label: 'Add a flag here…', icon: lucide.Flag, run: () => this.dialogs.newMarker(time.start, id) },
    ].filter((command) => !!command);
  }

  private applying(label: string, icon: lucide.IconNode, edit: EditInput): Command {
    return { label, icon, run: () => this.editor.attempt({ edits: [edit] }) };
  }
}
