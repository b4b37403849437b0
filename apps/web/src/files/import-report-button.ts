import { Dialog } from '@angular/cdk/dialog';
import { ChangeDetectionStrategy, Component, computed, inject } from '@angular/core';
import { ImportReports } from '@longpole/client';
import { OpenProject } from '../open-project/open-project';
import { remote } from '../ui/remote';
import { ImportReportDialog } from './import-report-dialog';

/** It is empty for a project that was not imported. */
@Component({
  selector: 'lp-import-report-button',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @if (fileName.value(); as name) {
      <button type="button" class="link" [title]="'How ' + name + ' was read'" (click)="open()">
        Import report
      </button>
    }
  `,
  styles: ':host { display: flex; flex: none; } button { min-height: 24px; }',
})
export class ImportReportButton {
  private readonly project = inject(OpenProject);
  private readonly reports = inject(ImportReports);
  private readonly dialog = inject(Dialog);
  private readonly isOnline = computed(() => !this.project.error());

  protected readonly fileName = remote(
    () => (this.isOnline() ? this.project.api.projectId : undefined),
    (id, signal) => this.reports.fileName(id, signal),
  );

  protected open(): void {
    this.dialog.open(ImportReportDialog, { data: this.project.api.projectId, ariaLabel: 'Import report' });
  }
}
