import { NgTemplateOutlet } from '@angular/common';
import { ChangeDetectionStrategy, Component, computed, inject, input } from '@angular/core';
import { instantOrNull, isTemporaryId, type RowTask, type TaskChanges, type TaskDetails } from '@longpole/client';
import { AssignmentEditor } from '../../resources/gantt-screen/assignment-editor';
import { remote } from '../../ui/remote';
import { counted, dayText } from '../../ui/text';
import { COLUMN_KINDS } from '../columns';
import { colourOptions } from '../dialogs/colours';
import { Dialogs } from '../dialogs/dialogs';
import { Editor } from '../editing/editor';
import { TASK_FIELDS, type TaskField } from '../editing/task-fields';
import { taskSketch } from '../editing/task-sketches';
import { Display } from '../state/display';
import { OpenProject } from '../state/open-project';
import { LiveField, type SaveText } from './live-field';
import { factsOf } from './task-facts';
import { TaskLinks } from './task-links';
import { TaskSegments } from './task-segments';

/** Ids of `TASK_FIELDS`. */
const SECTIONS = {
  general: ['name', 'duration', 'start', 'finish', 'percentComplete'],
  timing: ['constraint', 'constraintDate', 'deadline', 'calendar', 'manual', 'active', 'priority'],
  progress: ['actualStart', 'actualFinish', 'remainingDuration'],
  look: ['taskType', 'rollUp'],
};

const LABELS: Partial<Record<string, string>> = { name: 'Name' };

interface SheetField {
  label: string;
  value: string | null;
  fallback: string;
  placeholder: string;
  choices?: string[];
  save: SaveText;
}

@Component({
  selector: 'lp-task-sheet',
  imports: [AssignmentEditor, LiveField, NgTemplateOutlet, TaskLinks, TaskSegments],
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './task-sheet.html',
  styleUrl: './task-sheet.css',
})
export class TaskSheet {
  readonly taskId = input.required<string>();

  protected readonly display = inject(Display);
  protected readonly dialogs = inject(Dialogs);
  protected readonly project = inject(OpenProject);
  private readonly editor = inject(Editor);

  protected readonly sections = SECTIONS;
  protected readonly dayText = dayText;
  protected readonly details = remote(
    () => ({ id: this.taskId(), baselineId: this.display.baselineId(), changes: this.project.changes() }),
    async ({ id, baselineId }, signal) => (isTemporaryId(id) ? null : this.project.api.task(id, baselineId, signal)),
  );

  protected readonly task = computed(() => {
    const task = this.details.value();
    if (!task) return null;
    const tags = [
      `#${task.number}`,
      task.code ?? `WBS ${task.wbs}`,
      task.isSummary && `Summary of ${counted(task.descendantCount, 'task')}`,
      task.isMilestone && 'Milestone',
      task.manual && 'Manual',
      !task.active && 'Inactive',
    ];
    return {
      ...task,
      ancestry: task.path.slice(0, -1).slice(-3).join(' › '),
      tags: tags.filter(Boolean),
      facts: factsOf(task, this.display.unitLengths()),
      fields: Object.fromEntries(
        Object.values(SECTIONS)
          .flat()
          .map((id) => [id, this.fieldOf(task, id)]),
      ),
      colours: colourOptions(task.colour),
      saveNotes: this.saving(task, (notes) => ({ notes: notes || null })),
    };
  });

  protected setColour({ id }: TaskDetails, colour: string): void {
    void this.editor.attempt({ edits: [{ updateTask: { id, changes: { colour: colour || null } } }] });
  }

  protected editFlag({ id }: TaskDetails, flag: TaskDetails['flags'][number]): void {
    this.dialogs.flag(id, { ...flag, label: flag.name, at: instantOrNull(flag.start) ?? 0 });
  }

  protected addFlag({ id, start }: TaskDetails): void {
    this.dialogs.newMarker(instantOrNull(start) ?? this.editor.words().near, id);
  }

  private fieldOf(task: TaskDetails, id: string): SheetField {
    const [field, words] = [TASK_FIELDS[id] as TaskField, this.editor.words()];
    return {
      label: LABELS[id] ?? COLUMN_KINDS[id].label,
      value: field.text(task, words),
      fallback: String(COLUMN_KINDS[id].text(task as unknown as RowTask, words.lengths) ?? ''),
      placeholder: field.example ? `Such as ${field.example}` : '',
      choices: field.choices?.(words),
      save: this.saving(task, (text) => field.changes(text, words, task)),
    };
  }

  private saving({ id }: TaskDetails, changesOf: (text: string) => TaskChanges): SaveText {
    return async (text, baseRevision) => {
      const changes = changesOf(text);
      return this.editor.submit({
        edits: [{ updateTask: { id, changes } }],
        baseRevision,
        sketch: taskSketch([id], changes),
        kept: [id],
      });
    };
  }
}
