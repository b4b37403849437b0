import { DIALOG_DATA, DialogRef } from '@angular/cdk/dialog';
import { ChangeDetectionStrategy, Component, inject, signal } from '@angular/core';
import type { ProjectField } from '@longpole/client';
import type { FilterGroup } from '../state/filter-tree';
import { FilterGroupEditor, NEW_RULE } from './filter-group-editor';
import { FROM_LOCAL, respeltFilter, TO_LOCAL } from './local-conditions';

/** Closes with the edited filter, or with nothing if it is cancelled. */
@Component({
  selector: 'lp-filter-dialog',
  imports: [FilterGroupEditor],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <div class="dialog">
      <h2>{{ given.title }}</h2>
      <lp-filter-group-editor [fields]="given.fields" [(group)]="filter" />
      <footer>
        <button type="button" class="button outlined" (click)="dialog.close()">Cancel</button>
        <button type="button" class="button primary" (click)="apply()">Apply</button>
      </footer>
    </div>
  `,
  styles: '.dialog { --width: 760px; }',
})
export class FilterDialog {
  protected readonly given = inject<{ title: string; filter: FilterGroup; fields: readonly ProjectField[] }>(DIALOG_DATA);
  protected readonly dialog = inject<DialogRef<FilterGroup>>(DialogRef);
  protected readonly filter = signal(
    this.given.filter.rules.length > 0
      ? respeltFilter(this.given.filter, this.given.fields, TO_LOCAL)
      : { ...this.given.filter, rules: [NEW_RULE] },
  );

  protected apply(): void {
    this.dialog.close(respeltFilter(this.filter(), this.given.fields, FROM_LOCAL));
  }
}
