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
import { choiceLabel } from '@longpole/gantt';
import { AssignmentEditor } from '../../resources/gantt-screen/assignment-editor';
import type { LiveValue } from '../../saving/live-control';
import { LiveField } from '../../saving/live-field';
import { remote } from '../../ui/remote';
import { counted, dayText } from '../../ui/text';
import { colourOptions } from '../dialogs/colours';
import { Dialogs } from '../dialogs/dialogs';
import { taskPlace } from '../editing/cell-refusals';
import { Editor } from '../editing/editor';
import { taskSketch } from '../editing/task-sketches';
import { taskFieldOf } from '../fields/custom-editing';
import { MOST_VALUES } from '../fields/own-field';
import { Display } from '../state/display';
import { OpenProject } from '../state/open-project';
import { factsOf } from './task-facts';
import { TaskLinks } from './task-links';
import { TaskSegments } from './task-segments';

/** Ids of `TASK_FIELDS`. */
const SECTIONS = {
  general: ['name', 'duration', 'start', 'finish', 'percentComplete'],
  timing: ['constraint', 'constraintDate', 'secondConstraintDate', 'deadline', 'calendar', 'manual', 'active', 'priority'],
  progress: ['actualStart', 'actualFinish', 'remainingDuration'],
  look: ['taskType', 'rollUp'],
};

const USUAL_SECTIONS = { ...SECTIONS, timing: SECTIONS.timing.filter((id) => id !== 'secondConstraintDate') };

const LABELS: Partial<Record<string, string>> = { name: 'Name' };

type ShownTask = WithValues<TaskDetails> & { revision: number };

interface SheetField {
  label: string;
  value: LiveValue;
  readOnly: boolean;
  placeholder: string;
  choices?: string[];
  multiline: boolean;
  error?: string | null;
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
      liveNotes: this.live(task, 'notes', 'Notes', task.notes ?? '', (notes) => ({ notes: notes || null })),
    };
  });

  /** Few tasks have a second constraint, so it has a line only where there is one. */
  protected get sections(): typeof SECTIONS {
    return this.task()?.secondConstraintType ? SECTIONS : USUAL_SECTIONS;
  }

  protected setColour({ id }: TaskDetails, colour: string): void {
    void this.editor.attempt({ edits: [{ updateTask: { id, changes: { colour: colour || null } } }] });
  }

  protected editFlag({ id }: TaskDetails, flag: TaskDetails['flags'][number]): void {
    this.dialogs.flag(id, { ...flag, label: flag.name, at: instantOrNull(flag.start) ?? 0 });
  }

  protected addFlag({ id, start }: TaskDetails): void {
    this.dialogs.newMarker(instantOrNull(start) ?? this.editor.words().near, id);
  }

  private fieldOf(task: ShownTask, id: string): SheetField {
    const words = this.editor.words();
    const [field, kind] = [taskFieldOf(id, words), this.display.kinds().get(id)];
    const [value, choices] = [field?.text(task, words) ?? null, field?.choices?.(words)];
    const example = field?.example ?? choices?.slice(0, 2).join(', ');
    const second = id === 'secondConstraintDate' ? `Also ${choiceLabel(task.secondConstraintType ?? '').toLowerCase()}` : null;
    const label = second ?? LABELS[id] ?? kind?.label ?? id;
    const text = value ?? String(kind?.text(task as unknown as RowTask, this.display.unitLengths()) ?? '');
    return {
      label,
      value: this.live(task, id, label, text, (typed) => field?.changes(typed, words, task) ?? {}),
      readOnly: value === null,
      placeholder: example ? `Such as ${example}` : '',
      choices: field?.kind === 'choice' && value !== null ? choices : undefined,
      multiline: field?.kind === 'longText',
      error: task.custom?.[id]?.error,
    };
  }

  private live(task: ShownTask, field: string, label: string, text: string, changesOf: (text: string) => TaskChanges): LiveValue {
    const { id, name, revision } = task;
    return {
      place: taskPlace(this.project.api.projectId, id, field),
      label: `${label} of “${name}”`,
      text,
      revision,
      save: (typed, batch) => {
        const changes = changesOf(typed);
        return this.editor.submit({
          ...batch,
          edits: [{ updateTask: { id, changes } }],
          sketch: taskSketch([id], changes),
          kept: [id],
        });
      },
    };
  }
}
