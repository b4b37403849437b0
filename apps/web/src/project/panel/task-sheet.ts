import { NgTemplateOutlet } from '@angular/common';
import { ChangeDetectionStrategy, Component, computed, inject, input } from '@angular/core';
import {
  instantOrNull,
  isTemporaryId,
  type RowTask,
  type TaskChanges,
  type TaskDetails,
  type WithValues,
} from '@longpole/client';
import { AssignmentEditor } from '../../resources/gantt-screen/assignment-editor';
import { remote } from '../../ui/remote';
import { counted, dayText } from '../../ui/text';
import { colourOptions } from '../dialogs/colours';
import { Dialogs } from '../dialogs/dialogs';
import { Editor } from '../editing/editor';
import { taskSketch } from '../editing/task-sketches';
import { taskFieldOf } from '../fields/custom-editing';
import { MOST_VALUES } from '../fields/own-field';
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
  multiline: boolean;
  error?: string | null;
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
  protected readonly customIds = computed(() =>
    this.project
      .customFields()
      .slice(0, MOST_VALUES)
      .map(({ id }) => id),
  );
  protected readonly details = remote(
    () => ({
      id: this.taskId(),
      baselineId: this.display.baselineId(),
      fields: this.customIds(),
      changes: this.project.changes(),
    }),
    async ({ id, baselineId, fields }, signal) =>
      isTemporaryId(id) ? null : this.project.api.task(id, baselineId, signal, fields),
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
        [...Object.values(SECTIONS).flat(), ...this.customIds()].map((id) => [id, this.fieldOf(task, id)]),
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

  private fieldOf(task: WithValues<TaskDetails>, id: string): SheetField {
    const words = this.editor.words();
    const [field, kind] = [taskFieldOf(id, words), this.display.kinds().get(id)];
    const [value, choices] = [field?.text(task, words) ?? null, field?.choices?.(words)];
    const example = field?.example ?? choices?.slice(0, 2).join(', ');
    return {
      label: LABELS[id] ?? kind?.label ?? id,
      value,
      fallback: String(kind?.text(task as unknown as RowTask, this.display.unitLengths()) ?? ''),
      placeholder: example ? `Such as ${example}` : '',
      choices: field?.kind === 'choice' && value !== null ? choices : undefined,
      multiline: field?.kind === 'longText',
      error: task.custom?.[id]?.error,
      save: this.saving(task, (text) => field?.changes(text, words, task) ?? {}),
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
