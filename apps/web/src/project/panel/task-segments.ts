import { ChangeDetectionStrategy, Component, computed, inject, input } from '@angular/core';
import type { EditInput, TaskDetails } from '@longpole/client';
import { Icon } from '../../ui/icon';
import { daysText } from '../../ui/text';
import { Editor } from '../editing/editor';
import { readDate, readMinutes, refuse, typedDate } from '../editing/task-fields';
import { LiveField, type SaveText } from './live-field';

/** The parts of a split task, and the way to split it. */
@Component({
  selector: 'lp-task-segments',
  imports: [Icon, LiveField],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @let revision = task().revision;
    @for (part of parts(); track $index) {
      <div class="part">
        <lp-live-field
          [label]="'Label of part ' + ($index + 1)"
          [placeholder]="'Part ' + ($index + 1)"
          [value]="part.label"
          [revision]="revision"
          [save]="part.saveLabel"
        />
        <lp-live-field
          [label]="'Start of part ' + ($index + 1)"
          [value]="part.start"
          [revision]="revision"
          [save]="part.saveStart"
        />
        <lp-live-field
          [label]="'Duration of part ' + ($index + 1)"
          [value]="part.duration"
          [revision]="revision"
          [save]="part.saveDuration"
        />
        @if (!$first) {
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
    <lp-live-field
      label="Split on"
      placeholder="Split it: the day that work pauses"
      value=""
      [revision]="revision"
      [save]="split"
    />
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

  private readonly editor = inject(Editor);

  protected readonly parts = computed(() => {
    const [{ id, segments }, words] = [this.task(), this.editor.words()];
    return segments.map(({ label, start, durationMinutes }, index) => ({
      label: label ?? '',
      start: typedDate(start, 'start', words),
      duration: daysText(durationMinutes, words.lengths),
      saveLabel: this.saving((text) => ({ updateSegment: { id, index, changes: { label: text || null } } })),
      saveStart: this.saving((text) => ({ updateSegment: { id, index, changes: { start: this.dayOf(text) } } })),
      saveDuration: this.saving((text) => ({
        updateSegment: { id, index, changes: { durationMinutes: readMinutes(text, words) } },
      })),
    }));
  });
  protected readonly split = this.saving((text) => ({ splitTask: { id: this.task().id, at: this.dayOf(text) } }));

  protected merge(index: number): void {
    void this.editor.attempt({ edits: [{ mergeSegments: { id: this.task().id, index } }] });
  }

  private dayOf(text: string): string {
    return readDate(text, 'start', this.editor.words()) ?? refuse('It needs a date.');
  }

  private saving(editOf: (text: string) => EditInput): SaveText {
    return async (text, baseRevision) => this.editor.submit({ edits: [editOf(text)], baseRevision });
  }
}
