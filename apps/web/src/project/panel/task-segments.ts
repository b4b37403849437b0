import { ChangeDetectionStrategy, Component, computed, inject, input } from '@angular/core';
import type { TaskDetails } from '@longpole/client';
import { LiveField } from '../../open-project/live-field';
import { type LiveValueOf, liveValuesOf } from '../../open-project/live-values';
import { OpenProject } from '../../open-project/open-project';
import { Icon } from '../../ui/icon';
import { daysText } from '../../ui/text';
import { Editor } from '../editing/editor';
import { readDate, readMinutes, refuse, typedDate } from '../editing/task-fields';

/** The parts of a split task, and the way to split it. */
@Component({
  selector: 'lp-task-segments',
  imports: [Icon, LiveField],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @for (part of parts(); track $index) {
      <div class="part">
        <lp-live-field
          [label]="'Label of part ' + ($index + 1)"
          [placeholder]="'Part ' + ($index + 1)"
          [value]="part.label"
        />
        <lp-live-field [label]="'Start of part ' + ($index + 1)" [value]="part.start" />
        <lp-live-field [label]="'Duration of part ' + ($index + 1)" [value]="part.duration" />
        @if (!$first && project.canEdit()) {
          <button
            type="button"
            class="button small"
            [title]="'Join part ' + ($index + 1) + ' to the one before'"
            (click)="merge($index - 1)"
          >
            <lp-icon name="up" />
          </button>
        }
      </div>
    }
    @if (project.canEdit()) {
      <lp-live-field label="Split on" placeholder="Split it: the day that work pauses" [value]="split()" />
    }
  `,
  styles: `
    :host {
      display: grid;
      gap: 4px;
    }
    .part {
      display: grid;
      grid-template-columns: minmax(0, 1fr) 104px 52px 24px;
      gap: 3px;
      align-items: start;
    }
  `,
})
export class TaskSegments {
  readonly task = input.required<TaskDetails & { revision: number }>();

  protected readonly project = inject(OpenProject);
  private readonly editor = inject(Editor);

  protected readonly parts = computed(() => {
    const { id, segments } = this.task();
    const words = this.editor.words();
    return segments.map(({ label, start, durationMinutes }, index) => {
      const live = this.liveValues(`part ${index + 1} of `, String(index));
      return {
        label: live('Label', label ?? '', (text) => ({
          updateSegment: { id, index, changes: { label: text || null } },
        })),
        start: live('Start', typedDate(start, 'start', words), (text) => ({
          updateSegment: { id, index, changes: { start: this.dayOf(text) } },
        })),
        duration: live('Duration', daysText(durationMinutes, words.lengths), (text) => ({
          updateSegment: { id, index, changes: { durationMinutes: readMinutes(text, words) } },
        })),
      };
    });
  });
  protected readonly split = computed(() => {
    const { id } = this.task();
    return this.liveValues('', 'new')('Split', '', (text) => ({ splitTask: { id, at: this.dayOf(text) } }));
  });

  protected merge(index: number): void {
    void this.editor.attempt({ edits: [{ mergeSegments: { id: this.task().id, index } }] });
  }

  private dayOf(text: string): string {
    return readDate(text, 'start', this.editor.words()) ?? refuse('It needs a date.');
  }

  private liveValues(part: string, key: string): LiveValueOf {
    const { id, name, revision } = this.task();
    return liveValuesOf(this.project, { place: ['segment', id, key], name: `${part}“${name}”`, revision });
  }
}
