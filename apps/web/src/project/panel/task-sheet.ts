import { NgTemplateOutlet } from '@angular/common';
import { ChangeDetectionStrategy, Component, computed, inject, input } from '@angular/core';
import {
  instantOrNull,
  isTemporaryId,
  type ProjectField,
  type RowTask,
  type TaskChanges,
  type TaskDetails,
  type WithValues,
} from '@longpole/client';
import { choiceLabel } from '@longpole/gantt';
import { LiveField } from '../../open-project/live-field';
import { OpenProject } from '../../open-project/open-project';
import { MOST_VALUES } from '../../open-project/own-field';
import { AssignmentEditor } from '../../resources/gantt-screen/assignment-editor';
import type { LiveValue } from '../../saving/live-control';
import { colourOptions } from '../../ui/colours';
import { remote } from '../../ui/remote';
import { counted, dayText } from '../../ui/text';
import { readsValues } from '../columns/built-in-columns';
import { Dialogs } from '../dialogs/dialogs';
import { taskPlace } from '../editing/cell-refusals';
import { taskFieldOf } from '../editing/custom-editing';
import { Editor } from '../editing/editor';
import { taskSketch } from '../editing/task-sketches';
import { Display } from '../state/display';
import { factsOf } from './task-facts';
import { TaskLinks } from './task-links';
import { TaskSegments } from './task-segments';

type Section = 'general' | 'timing' | 'progress' | 'look' | 'facts' | 'more';

/** A field of any other topic is listed under "More". */
const SECTION_OF_TOPIC: Partial<Record<string, Section>> = {
  IDENTITY: 'general',
  DATES: 'general',
  CONSTRAINTS: 'timing',
  PROGRESS: 'progress',
  LOOK: 'look',
  SLACK: 'facts',
  BASELINE: 'facts',
};

const SECOND_CONSTRAINT = 'secondConstraintDate';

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
  private readonly builtIn = computed(() =>
    this.project.fields().filter(({ custom, inPanel }) => !custom && inPanel),
  );
  protected readonly details = remote(
    () => {
      if (this.builtIn().length === 0) return undefined;
      const builtInIds = this.builtIn().flatMap(({ id, columnId }) => (readsValues(columnId) ? id : []));
      const fields = [...builtInIds, ...this.customIds()];
      return {
        id: this.taskId(),
        baselineId: this.display.baselineId(),
        fields,
        changes: this.project.changes(),
      };
    },
    async ({ id, baselineId, fields }, signal) => {
      if (isTemporaryId(id)) return null;
      const { api } = this.project;
      const task = await api.task(id, baselineId, signal, fields.slice(0, MOST_VALUES));
      if (!task || fields.length <= MOST_VALUES) return task;
      const rest = await api.task(id, baselineId, signal, fields.slice(MOST_VALUES));
      return { ...task, custom: { ...task.custom, ...rest?.custom } };
    },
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
    const sections = {
      general: this.idsIn('general', task),
      timing: this.idsIn('timing', task),
      progress: this.idsIn('progress', task),
      look: this.idsIn('look', task),
      more: this.idsIn('more', task),
    };
    const ids = [...Object.values(sections).flat(), ...this.customIds()];
    return {
      ...task,
      sections,
      ancestry: task.path.slice(0, -1).slice(-3).join(' › '),
      tags: tags.filter(Boolean),
      facts: factsOf(
        task as unknown as RowTask,
        this.fieldsIn('facts'),
        this.display.kinds(),
        this.display.unitLengths(),
      ),
      fields: Object.fromEntries(ids.map((id) => [id, this.fieldOf(task, id)])),
      colours: colourOptions(task.colour),
      liveNotes: this.live(task, 'notes', 'Notes', task.notes ?? '', (notes) => ({ notes: notes || null })),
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

  private fieldsIn(section: Section): ProjectField[] {
    return this.builtIn().filter(({ topic }) => (SECTION_OF_TOPIC[topic ?? ''] ?? 'more') === section);
  }

  /** The ids of a section's columns. */
  private idsIn(section: Section, task: ShownTask): string[] {
    return this.fieldsIn(section).flatMap(({ id, columnId }) => {
      // Few tasks have a second constraint, so it has a line only where there is one.
      if (id === 'constraintDate' && task.secondConstraintType) return [columnId, SECOND_CONSTRAINT];
      // An empty line is of no use to someone who cannot fill it in.
      return task.custom?.[id]?.text === '' && !this.project.canEdit() ? [] : columnId;
    });
  }

  private fieldOf(task: ShownTask, id: string): SheetField {
    const words = this.editor.words();
    const field = taskFieldOf(id, words);
    const kind = this.display.kinds().get(id);
    const value = field?.text(task, words) ?? null;
    const choices = field?.choices?.(words);
    const example = field?.example ?? choices?.slice(0, 2).join(', ');
    const second =
      id === SECOND_CONSTRAINT ? `Also ${choiceLabel(task.secondConstraintType ?? '').toLowerCase()}` : null;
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

  private live(
    task: ShownTask,
    field: string,
    label: string,
    text: string,
    changesOf: (text: string) => TaskChanges,
  ): LiveValue {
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
