import { type Dialog, DIALOG_DATA } from '@angular/cdk/dialog';
import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import type { EditOrigin } from '@longpole/client';
import { FormFooter } from './form-footer';
import { type FormAction, Submission } from './submission';

export interface FormField {
  label: string;
  /** A checkbox's is `on` or empty. */
  value: string;
  type?: 'date' | 'checkbox';
  /** Makes it a list to choose from: each value with its label. */
  options?: readonly (readonly [value: string, label: string])[];
  optional?: boolean;
  placeholder?: string;
  /** Shares its line with the next. */
  half?: boolean;
}

export interface FormRequest {
  title: string;
  text?: string;
  fields?: FormField[];
  action: string;
  destructive?: boolean;
  wide?: boolean;
  /** Gets the fields' values in order. If it fails, the dialog stays open and says why. */
  submit(values: string[], origin: EditOrigin): Promise<unknown>;
  /** Adds a button that deletes what the form edits. */
  remove?: FormAction;
}

export function openForm(dialog: Dialog, request: FormRequest): void {
  dialog.open(FormDialog, { data: request, ariaLabel: request.title });
}

@Component({
  selector: 'lp-form-dialog',
  imports: [FormFooter],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <form #form class="dialog" [class.wide]="request.wide" (submit)="$event.preventDefault(); submit(form)">
      <h2>{{ request.title }}</h2>
      @if (request.text) {
        <p class="muted">{{ request.text }}</p>
      }
      @for (field of request.fields; track $index) {
        @if (field.type === 'checkbox') {
          <label class="check" [class.half]="field.half">
            <input type="checkbox" name="value" [checked]="field.value !== ''" />{{ field.label }}
          </label>
        } @else if (field.options) {
          <label class="field" [class.half]="field.half">
            <span>{{ field.label }}</span>
            <select name="value">
              @for (option of field.options; track $index) {
                <option [value]="option[0]" [selected]="option[0] === field.value">{{ option[1] }}</option>
              }
            </select>
          </label>
        } @else {
          <label class="field" [class.half]="field.half">
            <span>{{ field.label }}</span>
            <input
              #box
              name="value"
              autocomplete="off"
              [required]="!field.optional"
              [placeholder]="field.placeholder ?? ''"
              [type]="field.type ?? 'text'"
              [value]="field.value"
              (focus)="box.select()"
            />
          </label>
        }
      }
      <lp-form-footer [of]="submission" [action]="request.action" [destructive]="request.destructive">
        @if (request.remove; as remove) {
          <button type="button" class="button alert" (click)="submission.finish(remove)">Delete</button>
        }
      </lp-form-footer>
    </form>
  `,
  styles: `
    form {
      grid-template-columns: repeat(2, minmax(0, 1fr));
    }
    form > :not(.half) {
      grid-column: 1 / -1;
    }
    .wide {
      --width: 540px;
    }
    .check {
      display: flex;
      gap: 8px;
      align-items: center;
    }
    .check + .check {
      margin-top: -6px;
    }
    .check.half {
      margin: -6px 0 0;
    }
  `,
})
export class FormDialog {
  protected readonly request = inject<FormRequest>(DIALOG_DATA);
  protected readonly submission = new Submission(() => this.request.title, { mayOverwrite: true });

  protected submit(form: HTMLFormElement): Promise<void> {
    const controls = [...form.querySelectorAll<HTMLInputElement>('[name=value]')];
    const values = controls.map(({ type, checked, value }) =>
      type === 'checkbox' && !checked ? '' : value.trim(),
    );
    return this.submission.finish((origin) => this.request.submit(values, origin));
  }
}
