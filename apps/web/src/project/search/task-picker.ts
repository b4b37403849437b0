import {
  ChangeDetectionStrategy,
  Component,
  computed,
  inject,
  input,
  linkedSignal,
  output,
  signal,
} from '@angular/core';
import type { FilterInput, FoundTask } from '@longpole/client';
import { OpenProject } from '../../open-project/open-project';
import { keepUnchosenText } from '../../saving/unchosen-text';
import { remote } from '../../ui/remote';

let instances = 0;

/** Finds a task anywhere in the project, whether or not its row is open or loaded. */
@Component({
  selector: 'lp-task-picker',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <input
      #box
      role="combobox"
      autocomplete="off"
      [attr.aria-label]="label()"
      [attr.aria-controls]="id"
      [placeholder]="placeholder()"
      [attr.aria-expanded]="tasks().length > 0"
      [attr.aria-activedescendant]="tasks().length > 0 ? id + '-' + active() : null"
      (input)="text.set(box.value.trim())"
      (keydown.arrowDown)="move(1, $event)"
      (keydown.arrowUp)="move(-1, $event)"
      (keydown.enter)="$event.preventDefault(); confirm(box)"
    />
    <div role="listbox" aria-label="Tasks found" [id]="id" [hidden]="tasks().length === 0">
      @for (task of tasks(); track task.id) {
        <button
          type="button"
          class="option"
          role="option"
          tabindex="-1"
          [id]="id + '-' + $index"
          [attr.aria-selected]="$index === active()"
          (click)="pick(task, box)"
        >
          <span class="muted">{{ task.number }}</span>
          <span class="spacer clipped">{{ task.name }}</span>
          <span class="wbs muted clipped">{{ task.wbs }}</span>
        </button>
      }
    </div>
    @if (found.error(); as error) {
      <p class="alert" role="alert">{{ error.message }}</p>
    } @else if (tasks().length === 0 && (found.value() || hint())) {
      <p class="muted">{{ found.value() ? 'No task has that number or name.' : hint() }}</p>
    }
  `,
  styles: `
    :host {
      display: grid;
      grid-template-columns: 100%;
      gap: 6px;
      align-content: start;
    }
    .wbs {
      max-width: 30%;
    }
    p {
      padding: 4px 8px;
    }
  `,
})
export class TaskPicker {
  readonly label = input.required<string>();
  readonly placeholder = input.required<string>();
  /** Shown until something is typed. */
  readonly hint = input('');
  /**
   * Given where a choice is saved at once, it names that edit, so that text which is left unchosen is kept.
   */
  readonly purpose = input('');
  readonly picked = output<FoundTask>();

  private readonly project = inject(OpenProject);

  protected readonly id = `found-tasks-${instances++}`;
  protected readonly text = signal('');
  protected readonly found = remote(
    () => this.text() || undefined,
    (text, signal) => this.project.api.findTasks(filterFor(text), signal),
  );
  protected readonly tasks = computed(() => this.found.value() ?? []);
  protected readonly active = linkedSignal({ source: this.tasks, computation: () => 0 });

  constructor() {
    keepUnchosenText(this.purpose, this.text);
  }

  /** Enter may come before the answer to the last letter typed. */
  protected async confirm(box: HTMLInputElement): Promise<void> {
    const latest = (): Promise<FoundTask[]> =>
      this.project.api.findTasks(filterFor(this.text())).catch(() => []);
    const task = this.found.isLoading() ? (await latest()).at(0) : this.tasks().at(this.active());
    if (task) this.pick(task, box);
  }

  protected pick(task: FoundTask, box: HTMLInputElement): void {
    this.text.set((box.value = ''));
    box.focus();
    this.picked.emit(task);
  }

  protected move(by: number, event: Event): void {
    event.preventDefault();
    const count = Math.max(1, this.tasks().length);
    this.active.update((active) => (active + by + count) % count);
  }
}

function filterFor(text: string): FilterInput {
  if (/^\d+$/.test(text)) return { field: 'number', operator: 'EQUAL', values: [text] };
  const contains = (field: string, word: string): FilterInput => ({
    field,
    operator: 'CONTAINS',
    values: [word],
  });
  return { or: [{ and: text.split(/\s+/).map((word) => contains('name', word)) }, contains('code', text)] };
}
