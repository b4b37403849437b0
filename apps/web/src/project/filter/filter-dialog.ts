import { DIALOG_DATA, DialogRef } from '@angular/cdk/dialog';
import { ChangeDetectionStrategy, Component, inject, signal } from '@angular/core';
import type { ProjectField } from '@longpole/client';
import type { FilterGroup } from '../../open-project/filter-tree';
import { FormFooter } from '../../saving/form-footer';
import { Submission } from '../../saving/submission';
import { FROM_LOCAL, respeltFilter, TO_LOCAL } from '../columns/local-conditions';
import { FilterGroupEditor, NEW_RULE } from './filter-group-editor';

/** Closes with the edited filter, or with nothing if it is cancelled. */
@Component({
  selector: 'lp-filter-dialog',
  imports: [FilterGroupEditor, FormFooter],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <form class="dialog" (submit)="$event.preventDefault(); apply()">
      <h2>{{ given.title }}</h2>
      <lp-filter-group-editor [fields]="given.fields" [(group)]="filter" />
      <lp-form-footer action="Apply" [of]="submission" />
    </form>
  `,
  styles: '.dialog { --width: 760px; }',
})
export class FilterDialog {
  protected readonly given = inject<{ title: string; filter: FilterGroup; fields: readonly ProjectField[] }>(
    DIALOG_DATA,
  );
  protected readonly submission = new Submission(() => this.given.title);
  private readonly dialog = inject<DialogRef<FilterGroup>>(DialogRef);
  protected readonly filter = signal(
    this.given.filter.rules.length > 0
      ? respeltFilter(this.given.filter, this.given.fields, TO_LOCAL)
      : { ...this.given.filter, rules: [NEW_RULE] },
  );

  protected async apply(): Promise<void> {
    let filter: FilterGroup | undefined;
    await this.submission.run(
      async () => (filter = respeltFilter(this.filter(), this.given.fields, FROM_LOCAL)),
    );
    if (filter) this.dialog.close(filter);
  }
}
