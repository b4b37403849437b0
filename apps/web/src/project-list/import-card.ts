import { ChangeDetectionStrategy, Component, computed, input, output, signal } from '@angular/core';
import { RouterLink } from '@angular/router';
import { importFile, type ImportReport, NO_CHOICES, previewFile, type SheetChoices } from '@longpole/client';
import { Icon } from '../ui/icon';
import { remote } from '../ui/remote';
import { counted } from '../ui/text';
import { SheetPreviewPanel } from './sheet-preview';

/** Imports one file, showing a sheet's preview first, then its progress, then its report. */
@Component({
  selector: 'lp-import-card',
  imports: [Icon, RouterLink, SheetPreviewPanel],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { role: 'region', '[attr.aria-label]': '"Import of " + file().name' },
  templateUrl: './import-card.html',
  styleUrl: './import-card.css',
})
export class ImportCard {
  readonly file = input.required<File>();
  readonly imported = output();
  readonly dismissed = output();

  protected readonly sent = signal(0);
  protected readonly choices = signal(NO_CHOICES);
  /** Its value is null for a file that is no sheet, which needs no confirming. */
  protected readonly preview = remote(this.choices, (choices, gone) => previewFile(this.file(), choices, gone));
  protected readonly confirmed = signal<SheetChoices | undefined>(undefined);
  private readonly wanted = computed(() => (this.preview.value() === null ? NO_CHOICES : this.confirmed()));
  protected readonly isImporting = computed(() => this.wanted() !== undefined && !this.report.value() && !this.report.error());
  protected readonly report = remote(this.wanted, async (choices, gone) => {
    const report = await importFile(this.file(), choices, (share) => this.sent.set(share));
    if (!gone.aborted) this.imported.emit();
    return report;
  });

  protected confirm(): void {
    this.confirmed.set({ ...this.choices() });
  }

  /** A refusal of the whole file no longer holds once a choice has changed. */
  protected change(choices: SheetChoices): void {
    this.confirmed.set(undefined);
    this.choices.set(choices);
  }

  protected contents(project: ImportReport['projects'][number]): string {
    return [
      counted(project.taskCount, 'task'),
      counted(project.dependencyCount, 'link'),
      counted(project.resourceCount, 'resource'),
      counted(project.calendarCount, 'calendar'),
    ].join(' · ');
  }
}
