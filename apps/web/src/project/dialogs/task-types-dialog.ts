import { DialogRef } from '@angular/cdk/dialog';
import { ChangeDetectionStrategy, Component, computed, inject, signal } from '@angular/core';
import type { BarStyle, EditInput } from '@longpole/client';
import { choiceLabel } from '@longpole/gantt';
import { Icon } from '../../ui/icon';
import { reasonOf } from '../editing/editor';
import { OpenProject } from '../state/open-project';
import { colourOptions } from './colours';

const BAR_STYLES: BarStyle[] = ['SOLID', 'ROUNDED', 'THIN', 'OUTLINED', 'HATCHED'];

/** The planner's own sorts of task. Each change is saved as it is made, and shows on the chart behind. */
@Component({
  selector: 'lp-task-types-dialog',
  imports: [Icon],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <div class="dialog">
      <h2>Task types</h2>
      <p class="muted">A type decides how a bar looks, and no date. Give a task its type in the panel, or in the Type column.</p>
      @for (type of types(); track type.id) {
        <div class="line" role="group" [attr.aria-label]="type.name">
          <span class="swatch" [style.background]="type.colour"></span>
          <input #name aria-label="Name" [value]="type.name" (change)="change(type.id, { name: name.value })" />
          <select #colour aria-label="Colour" (change)="change(type.id, { colour: colour.value || null })">
            @for (option of colourOptions(type.colour); track option[0]) {
              <option [value]="option[0]" [selected]="option[0] === (type.colour ?? '')">{{ option[1] }}</option>
            }
          </select>
          <select #style aria-label="Bar" (change)="change(type.id, { barStyle: styles[style.selectedIndex] })">
            @for (each of styles; track each) {
              <option [selected]="each === type.barStyle">{{ choiceLabel(each) }}</option>
            }
          </select>
          <button type="button" class="button" [title]="'Delete ' + type.name" (click)="apply({ deleteTaskType: type.id })">
            <lp-icon name="delete" />
          </button>
        </div>
      }
      <form class="line" (submit)="$event.preventDefault(); add(fresh)">
        <input #fresh required aria-label="Name of a new type" placeholder="Such as Inspection" autocomplete="off" />
        <button type="submit" class="button outlined"><lp-icon name="add" />Add</button>
      </form>
      @if (refusal()) {
        <p class="alert" role="alert">{{ refusal() }}</p>
      }
      <footer><button type="button" class="button primary" (click)="dialog.close()">Done</button></footer>
    </div>
  `,
  styles: `
    .dialog {
      --width: 540px;
      gap: 10px;
    }
    .line {
      display: flex;
      gap: 8px;
      align-items: center;
    }
    input {
      flex: 1;
    }
    .swatch {
      width: 14px;
      height: 14px;
      border-radius: 3px;
      background: var(--lp-accent);
    }
  `,
})
export class TaskTypesDialog {
  protected readonly dialog = inject(DialogRef);
  private readonly project = inject(OpenProject);

  protected readonly styles = BAR_STYLES;
  protected readonly colourOptions = colourOptions;
  protected readonly choiceLabel = choiceLabel;
  protected readonly types = computed(() => this.project.summary.value()?.taskTypes ?? []);
  protected readonly refusal = signal('');

  protected add(box: HTMLInputElement): void {
    const palette = colourOptions(null).slice(1).reverse().slice(1);
    void this.apply({
      createTaskType: { taskType: { name: box.value.trim(), colour: palette[this.types().length % palette.length][0] } },
    });
    box.value = '';
  }

  protected change(id: string, changes: { name?: string; colour?: string | null; barStyle?: BarStyle }): void {
    void this.apply({ updateTaskType: { id, changes } });
  }

  protected async apply(edit: EditInput): Promise<void> {
    this.refusal.set(await this.project.apply(edit).then(() => '', reasonOf));
  }
}
