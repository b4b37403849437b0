import { Dialog } from '@angular/cdk/dialog';
import { ChangeDetectionStrategy, Component, inject, input } from '@angular/core';
import { Download } from 'lucide';
import { Popover } from '../ui/popover';
import { ExportDialog, type ExportSubject } from './export-dialog';
import { EXPORT_GROUPS, type ExportFormat } from './export-formats';

@Component({
  selector: 'lp-export-menu',
  imports: [Popover],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <lp-popover #menu label="Export" [icon]="icon">
      <ng-template>
        @for (group of groups; track group.title) {
          <h2>{{ group.title }}</h2>
          @for (format of group.formats; track format.extension) {
            <button type="button" class="option" (click)="menu.close(); open(format)">
              <span class="spacer">{{ format.label }}</span>
              @if (format.extension !== 'html') {
                <span class="muted" aria-hidden="true">.{{ format.extension.split('.').at(-1) }}</span>
              }
            </button>
          }
        }
      </ng-template>
    </lp-popover>
  `,
})
export class ExportMenu {
  readonly projectId = input.required<string>();
  readonly name = input.required<string>();
  readonly view = input.required<ExportSubject['view']>();
  readonly customFields = input<ExportSubject['customFields']>([]);
  readonly showsCritical = input(false);

  private readonly dialog = inject(Dialog);
  protected readonly groups = EXPORT_GROUPS;
  protected readonly icon = Download;

  protected open(format: ExportFormat): void {
    const data: ExportSubject = {
      format,
      projectId: this.projectId(),
      name: this.name(),
      view: this.view(),
      customFields: this.customFields(),
      showsCritical: this.showsCritical(),
    };
    this.dialog.open(ExportDialog, { data, ariaLabel: `Export: ${format.label}` });
  }
}
