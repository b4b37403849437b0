import { DIALOG_DATA, DialogRef } from '@angular/cdk/dialog';
import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { ImportReports } from '@longpole/client';
import { remote } from '../ui/remote';
import { ImportWarnings } from './import-warnings';

/** The report of the import that made a project. Its data is the project's id. */
@Component({
  selector: 'lp-import-report-dialog',
  imports: [ImportWarnings],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <div class="dialog">
      <h2>Import report</h2>
      @if (report.value(); as report) {
        <p class="muted">
          {{ report.fileName }} was imported as {{ report.format }} on {{ timeText(report.importedAt) }}. Rows
          and names are those of the file.
        </p>
        <lp-import-warnings [warnings]="report.warnings" />
      } @else if (report.error(); as error) {
        <p class="alert" role="alert">{{ error.message }}</p>
      } @else {
        <div class="activity"></div>
      }
      <footer>
        @if (report.error()) {
          <button type="button" class="button outlined" (click)="report.reload()">Try again</button>
        }
        <button type="button" class="button primary" (click)="dialog.close()">Close</button>
      </footer>
    </div>
  `,
  styles: '.dialog { --width: 720px; }',
})
export class ImportReportDialog {
  private readonly projectId = inject<string>(DIALOG_DATA);
  private readonly reports = inject(ImportReports);

  protected readonly dialog = inject(DialogRef);
  protected readonly report = remote(
    () => this.projectId,
    (id, signal) => this.reports.read(id, signal),
  );

  protected timeText(moment: string): string {
    return new Date(moment).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' });
  }
}
