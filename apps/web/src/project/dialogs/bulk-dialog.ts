import { DialogRef } from '@angular/cdk/dialog';
import { ChangeDetectionStrategy, Component, computed, inject, linkedSignal, signal, untracked } from '@angular/core';
import { remote } from '../../ui/remote';
import { counted } from '../../ui/text';
import { Chosen } from '../editing/chosen';
import { Editor, reasonOf } from '../editing/editor';
import type { TaskField } from '../editing/task-fields';
import { taskFieldOf } from '../fields/custom-editing';
import { Browsing } from '../state/browsing';
import { Display } from '../state/display';
import { OpenProject } from '../state/open-project';

/** One change to all the chosen tasks, or to all that the filter matches, loaded or not. */
@Component({
  selector: 'lp-bulk-dialog',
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
          <input #box autocomplete="off" [placeholder]="field().example ?? ''" [value]="text()" (input)="text.set(box.value)" />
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
          {{ matchCount === null ? 'Every task in the view' : 'All that match: ' + counted(matchCount, 'task') }}
        </label>
      </div>
      @if (refusal()) {
        <p class="alert" role="alert">{{ refusal() }}</p>
      }
      <footer>
        <button type="button" class="button outlined" (click)="dialog.close()">Cancel</button>
        <button type="submit" class="button primary" [disabled]="project.queue.isBusy()">Apply</button>
      </footer>
    </form>
  `,
  styles: '[role=radiogroup] { margin: 0 -8px; }',
})
export class BulkDialog {
  protected readonly dialog = inject(DialogRef);
  protected readonly project = inject(OpenProject);
  protected readonly chosen = inject(Chosen);
  private readonly browsing = inject(Browsing);
  private readonly editor = inject(Editor);

  private readonly calendars = remote(
    () => true,
    (_, signal) => this.project.editingApi.calendarNames(signal),
  );
  private readonly words = computed(() => ({ ...this.editor.words(), calendars: this.calendars.value() ?? [] }));
  private readonly selection = this.chosen.input();

  protected readonly counted = counted;
  protected readonly fields = [...inject(Display).kinds()].flatMap(([id, { label }]) =>
    taskFieldOf(id, this.editor.words()) ? { id, label } : [],
  );
  protected readonly matchCount = this.browsing.rows.matchCount();
  protected readonly chosenCount = remote(
    () => true,
    (_, signal) => this.project.editingApi.checkStates(this.selection, [], signal),
  );
  protected readonly toMatches = signal(!this.chosen.exists() || (this.matchCount !== null && this.chosen.description() === ''));
  protected readonly fieldId = signal('duration');
  protected readonly field = computed(() => taskFieldOf(this.fieldId(), untracked(this.editor.words)) as TaskField);
  protected readonly choices = computed(() =>
    this.field().kind === 'choice' ? this.field().choices?.(this.words()) : undefined,
  );
  protected readonly text = linkedSignal({ source: this.fieldId, computation: () => this.choices()?.[0] ?? '' });
  protected readonly refusal = signal('');

  protected async apply(): Promise<void> {
    try {
      const changes = this.field().changes(this.text().trim(), this.words());
      const selection = this.toMatches() ? { view: this.browsing.inputOf(), matches: true } : this.selection;
      await this.editor.submit({ edits: [{ updateTasks: { selection, changes } }] });
      this.dialog.close();
    } catch (cause) {
      this.refusal.set(reasonOf(cause));
    }
  }
}
