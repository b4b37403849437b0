import { type Dialog, DIALOG_DATA, DialogRef } from '@angular/cdk/dialog';
import { ChangeDetectionStrategy, Component, inject, signal } from '@angular/core';
import { RequestError } from '@longpole/client';

export interface FormRequest {
  title: string;
  text?: string;
  /** All must be filled in. */
  fields?: { label: string; value: string; type?: 'date' }[];
  action: string;
  destructive?: boolean;
  /** Gets the fields' values in order. If it fails, the dialog stays open and says why. */
  submit(values: string[]): Promise<unknown>;
}

export function openForm(dialog: Dialog, request: FormRequest): void {
  dialog.open(FormDialog, { data: request, ariaLabel: request.title });
}

@Component({
  selector: 'lp-form-dialog',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <form #form class="dialog" (submit)="$event.preventDefault(); submit(form)">
      <h2>{{ request.title }}</h2>
      @if (request.text) {
        <p class="muted">{{ request.text }}</p>
      }
      @for (field of request.fields; track field.label) {
        <label class="field">
          <span>{{ field.label }}</span>
          <input
            #box
            name="value"
            required
            autocomplete="off"
            [type]="field.type ?? 'text'"
            [value]="field.value"
            (focus)="box.select()"
          />
        </label>
      }
      @if (refusal()) {
        <p class="alert" role="alert">{{ refusal() }}</p>
      }
      <footer>
        <button type="button" class="button outlined" (click)="dialog.close()">Cancel</button>
        <button type="submit" class="button primary" [class.danger]="request.destructive" [disabled]="busy()">
          {{ request.action }}
        </button>
      </footer>
    </form>
  `,
})
export class FormDialog {
  protected readonly request = inject<FormRequest>(DIALOG_DATA);
  protected readonly dialog = inject(DialogRef);
  protected readonly busy = signal(false);
  protected readonly refusal = signal('');

  protected async submit(form: HTMLFormElement): Promise<void> {
    this.busy.set(true);
    try {
      await this.request.submit(new FormData(form).getAll('value').map((value) => String(value).trim()));
      this.dialog.close();
    } catch (error) {
      this.refusal.set(RequestError.from(error).message);
      this.busy.set(false);
    }
  }
}
