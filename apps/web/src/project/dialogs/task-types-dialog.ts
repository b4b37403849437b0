import { DialogRef } from '@angular/cdk/dialog';
import { ChangeDetectionStrategy, Component, computed, inject } from '@angular/core';
import type { BarStyle } from '@longpole/client';
import { choiceLabel } from '@longpole/gantt';
import { LiveField } from '../../open-project/live-field';
import { liveValuesOf } from '../../open-project/live-values';
import { OpenProject } from '../../open-project/open-project';
import { FormStatus } from '../../saving/form-status';
import { LiveControl } from '../../saving/live-control';
import { Submission } from '../../saving/submission';
import { colourOptions } from '../../ui/colours';
import { Icon } from '../../ui/icon';
import { Notices } from '../../ui/notices';

const BAR_STYLES: BarStyle[] = ['SOLID', 'ROUNDED', 'THIN', 'OUTLINED', 'HATCHED'];

/** The planner's own sorts of task. Each change is saved as it is made, and shows on the chart behind. */
@Component({
  selector: 'lp-task-types-dialog',
  imports: [FormStatus, Icon, LiveControl, LiveField],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <div class="dialog">
      <h2>Task types</h2>
      <p class="muted">
        A type decides how a bar looks, and no date. Give a task its type in the panel, or in the Type column.
      </p>
      @for (type of types(); track type.id) {
        <div class="line" role="group" [attr.aria-label]="type.name">
          <span class="swatch" [style.background]="type.colour"></span>
          <lp-live-field label="Name" [value]="type.liveName" />
          <select #colour="lpLive" aria-label="Colour" [lpLive]="type.liveColour">
            @for (option of colourOptions(type.colour); track option[0]) {
              <option [value]="option[0]" [selected]="option[0] === colour.shown()">{{ option[1] }}</option>
            }
          </select>
          <select #style="lpLive" aria-label="Bar" [lpLive]="type.liveStyle">
            @for (each of styles; track each) {
              <option [value]="each" [selected]="each === style.shown()">{{ choiceLabel(each) }}</option>
            }
          </select>
          <button type="button" class="button" [title]="'Delete ' + type.name" (click)="remove(type.id)">
            <lp-icon name="delete" />
          </button>
        </div>
      }
      <form class="line" (submit)="add($event)">
        <input
          name="name"
          required
          aria-label="Name of a new type"
          placeholder="Such as Inspection"
          autocomplete="off"
        />
        <button type="submit" class="button outlined"><lp-icon name="add" />Add</button>
        <lp-form-status [of]="submission" />
      </form>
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
    form {
      flex-wrap: wrap;
    }
    input,
    lp-live-field {
      --height: 30px;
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
  private readonly notices = inject(Notices);

  protected readonly styles = BAR_STYLES;
  protected readonly colourOptions = colourOptions;
  protected readonly choiceLabel = choiceLabel;
  protected readonly submission = new Submission(() => 'Task types');
  protected readonly types = computed(() => {
    const { taskTypes = [], revision = 0 } = this.project.summary.value() ?? {};
    return taskTypes.map((type) => {
      const { id } = type;
      const live = liveValuesOf(this.project, {
        place: ['taskType', id],
        name: `the type “${type.name}”`,
        revision,
      });
      return {
        ...type,
        liveName: live('Name', type.name, (name) => ({ updateTaskType: { id, changes: { name } } })),
        liveColour: live('Colour', type.colour ?? '', (colour) => ({
          updateTaskType: { id, changes: { colour: colour || null } },
        })),
        liveStyle: live('Bar', type.barStyle, (style) => ({
          updateTaskType: { id, changes: { barStyle: style as BarStyle } },
        })),
      };
    });
  });

  protected add(event: Event): void {
    const palette = colourOptions(null).slice(1).reverse().slice(1);
    const [colour] = palette[this.types().length % palette.length];
    void this.submission.submit(event, ({ name }, origin) =>
      this.project.apply({ createTaskType: { taskType: { name: name.trim(), colour } } }, origin),
    );
  }

  protected remove(id: string): void {
    void this.notices.attempt(() => this.project.apply({ deleteTaskType: id }));
  }
}
