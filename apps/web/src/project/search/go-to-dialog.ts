import { DialogRef } from '@angular/cdk/dialog';
import { ChangeDetectionStrategy, Component, computed, inject, linkedSignal, signal } from '@angular/core';
import type { FilterInput, FoundTask } from '@longpole/client';
import { remote } from '../../ui/remote';
import { OpenProject } from '../state/open-project';

/** Finds a task anywhere in the project, and closes with its id. */
@Component({
  selector: 'lp-go-to-dialog',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <div class="dialog">
      <h2>Go to task</h2>
      <input
        #box
        role="combobox"
        aria-label="Task number or name"
        aria-controls="found-tasks"
        placeholder="Its number, or words of its name or code"
        autocomplete="off"
        [attr.aria-expanded]="tasks().length > 0"
        [attr.aria-activedescendant]="tasks().length > 0 ? 'found-task-' + active() : null"
        (input)="text.set(box.value.trim())"
        (keydown.arrowDown)="move(1, $event)"
        (keydown.arrowUp)="move(-1, $event)"
        (keydown.enter)="$event.preventDefault(); confirm()"
      />
      <div class="results">
        <div id="found-tasks" role="listbox" aria-label="Tasks found">
          @for (task of tasks(); track task.id) {
            <button
              type="button"
              class="option"
              role="option"
              tabindex="-1"
              [id]="'found-task-' + $index"
              [attr.aria-selected]="$index === active()"
              (click)="dialog.close(task.id)"
            >
              <span class="muted">{{ task.number }}</span>
              <span class="spacer clipped">{{ task.name }}</span>
              <span class="wbs muted clipped">{{ task.wbs }}</span>
            </button>
          }
        </div>
        @if (found.error(); as error) {
          <p class="alert" role="alert">{{ error.message }}</p>
        } @else if (tasks().length === 0) {
          <p class="muted">
            {{ found.value() ? 'No task has that number or name.' : 'Closed and filtered rows are searched too.' }}
          </p>
        }
      </div>
    </div>
  `,
  styles: `
    .dialog {
      --width: 520px;
      grid-template-columns: 100%;
    }
    .results {
      height: 224px;
    }
    .wbs {
      max-width: 120px;
    }
    p {
      padding: 4px 8px;
    }
  `,
})
export class GoToDialog {
  protected readonly dialog = inject<DialogRef<string>>(DialogRef);
  private readonly project = inject(OpenProject);

  protected readonly text = signal('');
  protected readonly found = remote(
    () => this.text() || undefined,
    (text, signal) => this.project.api.findTasks(filterFor(text), signal),
  );
  protected readonly tasks = computed(() => this.found.value() ?? []);
  protected readonly active = linkedSignal({ source: this.tasks, computation: () => 0 });

  /** Enter may come before the answer to the last letter typed. */
  protected async confirm(): Promise<void> {
    const latest = (): Promise<FoundTask[]> => this.project.api.findTasks(filterFor(this.text())).catch(() => []);
    const task = this.found.isLoading() ? (await latest()).at(0) : this.tasks().at(this.active());
    if (task) this.dialog.close(task.id);
  }

  protected move(by: number, event: Event): void {
    event.preventDefault();
    const count = Math.max(1, this.tasks().length);
    this.active.update((active) => (active + by + count) % count);
  }
}

function filterFor(text: string): FilterInput {
  if (/^\d+$/.test(text)) return { field: 'number', operator: 'EQUAL', values: [text] };
  const contains = (field: string, word: string): FilterInput => ({ field, operator: 'CONTAINS', values: [word] });
  return { or: [{ and: text.split(/\s+/).map((word) => contains('name', word)) }, contains('code', text)] };
}
