import {
  ChangeDetectionStrategy,
  Component,
  computed,
  inject,
  linkedSignal,
  signal,
  untracked,
} from '@angular/core';
import { OpenProject } from '../../open-project/open-project';
import { FormFooter } from '../../saving/form-footer';
import { Submission } from '../../saving/submission';
import { remote } from '../../ui/remote';
import { counted } from '../../ui/text';
import { Chosen } from '../editing/chosen';
import { taskFieldOf } from '../editing/custom-editing';
import { Editor } from '../editing/editor';
import type { TaskField } from '../editing/task-fields';
import { Browsing } from '../state/browsing';
import { Display } from '../state/display';

/** One change to all the chosen tasks, or to all that the filter matches, loaded or not. */
@Component({
  selector: 'lp-bulk-dialog',
  imports: [FormFooter],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <form class="dialog" (submit)="$event.preventDefault(); apply()">
      <h2>Change many tasks</h2>
      <label class="field">
        <span>Field</span>
        <select #list (change)="fieldId.set(list.value)">
          @for (each of fields; track each.id) {
            <option [value]="each.id" [selected]="each.id === fieldId()">{{ each.label }}</option>
          }
        </select>
      </label>
      @if (choices(); as choices) {
        <label class="field">
          <span>New value</span>
          <select #values (change)="text.set(values.value)">
            @for (choice of choices; track $index) {
              <option [value]="choice" [selected]="choice === text()">{{ choice }}</option>
            }
          </select>
        </label>
      } @else {
        <label class="field">
          <span>New value</span>
          <input
            #box
            autocomplete="off"
            [placeholder]="field().example ?? ''"
            [value]="text()"
            (input)="text.set(box.value)"
          />
        </label>
      }
      <div role="radiogroup" aria-label="Which tasks">
        <label class="option">
          <input
            type="radio"
            name="scope"
            [checked]="!toMatches()"
            [disabled]="!chosen.exists()"
            (change)="toMatches.set(false)"
          />
          The selection: {{ counted(chosenCount.value()?.count ?? 0, 'task') }}
        </label>
        <label class="option">
          <input type="radio" name="scope" [checked]="toMatches()" (change)="toMatches.set(true)" />
          {{
            matchCount === null ? 'Every task in the view' : 'All that match: ' + counted(matchCount, 'task')
          }}
        </label>
      </div>
      @if (isAskingToClear()) {
        <p class="pending" role="alert">
          No value is given, so this clears the field for every one of those tasks.
        </p>
      }
      <lp-form-footer
        [of]="submission"
        [action]="isAskingToClear() ? 'Clear them all' : 'Apply'"
        [destructive]="isAskingToClear()"
      />
    </form>
  `,
  styles: '[role=radiogroup] { margin: 0 -8px; }',
})
export class BulkDialog {
  private readonly project = inject(OpenProject);
  protected readonly chosen = inject(Chosen);
  private readonly browsing = inject(Browsing);
  private readonly editor = inject(Editor);

  private readonly calendars = remote(
    () => true,
    (_, signal) => this.project.editingApi.calendarNames(signal),
  );
  private readonly words = computed(() => ({
    ...this.editor.words(),
    calendars: this.calendars.value() ?? [],
  }));
  private readonly selection = this.chosen.input();
  private readonly baseRevision = this.browsing.rows.revision();

  protected readonly counted = counted;
  protected readonly fields = [...inject(Display).kinds()].flatMap(([id, { label }]) =>
    taskFieldOf(id, this.editor.words()) ? { id, label } : [],
  );
  protected readonly matchCount = this.browsing.rows.matchCount();
  protected readonly chosenCount = remote(
    () => true,
    (_, signal) => this.project.editingApi.checkStates(this.selection, [], signal),
  );
  protected readonly toMatches = signal(
    !this.chosen.exists() || (this.matchCount !== null && this.chosen.description() === ''),
  );
  protected readonly fieldId = signal('duration');
  protected readonly field = computed(
    () => taskFieldOf(this.fieldId(), untracked(this.editor.words)) as TaskField,
  );
  protected readonly choices = computed(() =>
    this.field().kind === 'choice' ? this.field().choices?.(this.words()) : undefined,
  );
  protected readonly text = linkedSignal({
    source: this.fieldId,
    computation: () => this.choices()?.[0] ?? '',
  });
  protected readonly isAskingToClear = linkedSignal(
    () => (this.fieldId(), this.text(), this.toMatches(), false),
  );
  // A range of row numbers may mean other tasks after a conflict.
  protected readonly submission = new Submission(() => 'Change many tasks', {
    mayOverwrite: !this.selection.rows,
  });

  protected apply(): void {
    const text = this.text().trim();
    if (text === '' && !this.isAskingToClear()) return this.isAskingToClear.set(true);
    void this.submission.finish((origin) => {
      const changes = this.field().changes(text, this.words());
      const selection = this.toMatches() ? { view: this.browsing.inputOf(), matches: true } : this.selection;
      return this.editor.submit({
        edits: [{ updateTasks: { selection, changes } }],
        baseRevision: this.baseRevision,
        origin,
      });
    });
  }
}
