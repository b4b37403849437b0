import { ChangeDetectionStrategy, Component, input, output, signal } from '@angular/core';
import { RouterLink } from '@angular/router';
import { importFile, type ImportReport } from '@longpole/client';
import { Icon } from '../ui/icon';
import { remote } from '../ui/remote';
import { counted } from '../ui/text';

/** Imports one file, showing its progress and then its report. */
@Component({
  selector: 'lp-import-card',
  imports: [Icon, RouterLink],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { role: 'region', 'aria-live': 'polite', '[attr.aria-label]': '"Import of " + file().name' },
  templateUrl: './import-card.html',
  styleUrl: './import-card.css',
})
export class ImportCard {
  readonly file = input.required<File>();
  readonly imported = output();
  readonly dismissed = output();

  protected readonly sent = signal(0);
  protected readonly report = remote(this.file, async (file, gone) => {
    const report = await importFile(file, (share) => this.sent.set(share));
    if (!gone.aborted) this.imported.emit();
    return report;
  });

  protected contents(project: ImportReport['projects'][number]): string {
    return [
      counted(project.taskCount, 'task'),
      counted(project.dependencyCount, 'link'),
      counted(project.resourceCount, 'resource'),
      counted(project.calendarCount, 'calendar'),
    ].join(' · ');
  }
}
