import { DIALOG_DATA } from '@angular/cdk/dialog';
import { ChangeDetectionStrategy, Component, computed, inject, signal } from '@angular/core';
import { OpenProject } from '../../open-project/open-project';
import { Icon } from '../../ui/icon';
import { FieldForm } from './field-form';
import { FIELD_TYPES } from './field-types';

/** A project's custom fields, and the form of one. It may be given the id of the field to begin with. */
@Component({
  selector: 'lp-fields-dialog',
  imports: [FieldForm, Icon],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <div class="dialog">
      <h2>Custom fields</h2>
      <div class="list" role="group" aria-label="Fields">
        <button type="button" class="option" [attr.aria-current]="!chosen()" (click)="chosenId.set(null)">
          <lp-icon name="add" />New field
        </button>
        @for (field of project.customFields(); track field.id) {
          <button
            type="button"
            class="option"
            [attr.aria-current]="field === chosen()"
            (click)="chosenId.set(field.id)"
          >
            <span class="spacer clipped">{{ field.label }}</span>
            <span class="muted">{{ field.custom.formula ? 'Formula' : types[field.custom.type].label }}</span>
          </button>
        }
      </div>
      <!-- A form of its own for each field, so that nothing half typed is carried over to another. -->
      @for (field of [chosen()]; track field?.id) {
        <lp-field-form [field]="field" />
      }
    </div>
  `,
  styles: `
    .dialog {
      --width: 760px;
      grid-template: auto minmax(0, 1fr) / 210px minmax(0, 1fr);
      column-gap: 18px;
      height: 590px;
      overflow: hidden;
    }
    h2 {
      grid-column: 1 / -1;
    }
    .list {
      margin-left: -8px;
      padding-right: 12px;
      overflow: auto;
      border-right: 1px solid var(--lp-line);
    }
    .muted {
      font-size: 11.5px;
      white-space: nowrap;
    }
    [aria-current='true'] {
      background: var(--accent-wash);
      font-weight: 500;
    }
  `,
})
export class FieldsDialog {
  protected readonly project = inject(OpenProject);
  protected readonly types = FIELD_TYPES;
  protected readonly chosenId = signal(inject<string | null>(DIALOG_DATA));
  protected readonly chosen = computed(() =>
    this.project.customFields().find(({ id }) => id === this.chosenId()),
  );
}
