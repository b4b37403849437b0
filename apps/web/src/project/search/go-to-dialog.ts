import { DialogRef } from '@angular/cdk/dialog';
import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { TaskPicker } from './task-picker';

/** Closes with the id of the task that was picked. */
@Component({
  selector: 'lp-go-to-dialog',
  imports: [TaskPicker],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <div class="dialog">
      <h2>Go to task</h2>
      <lp-task-picker
        label="Task number or name"
        placeholder="Its number, or words of its name or code"
        hint="Closed and filtered rows are searched too."
        (picked)="dialog.close($event.id)"
      />
    </div>
  `,
  styles: '.dialog { --width: 520px; grid-template-columns: 100%; } lp-task-picker { height: 264px; }',
})
export class GoToDialog {
  protected readonly dialog = inject<DialogRef<string>>(DialogRef);
}
