import {
  ChangeDetectionStrategy,
  Component,
  computed,
  effect,
  inject,
  input,
  output,
  signal,
  untracked,
} from '@angular/core';
import { RouterLink } from '@angular/router';
import {
  importFile,
  type ImportReport,
  ImportReports,
  isSamePlace,
  NO_CHOICES,
  OUTBOX,
  previewFile,
  RequestError,
  type EditOrigin,
  type SheetChoices,
} from '@longpole/client';
import { ImportWarnings } from '../files/import-warnings';
import { explanationOf, STATE_NAMES } from '../saving/edit-words';
import { OpenEditors } from '../saving/open-editors';
import { Icon } from '../ui/icon';
import { remote } from '../ui/remote';
import { counted } from '../ui/text';
import { SheetPreviewPanel } from './sheet-preview';

/** Imports one file, showing a sheet's preview first, then its progress, then its report. */
@Component({
  selector: 'lp-import-card',
  imports: [Icon, ImportWarnings, RouterLink, SheetPreviewPanel],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { role: 'region', '[attr.aria-label]': '"Import of " + file().name' },
  templateUrl: './import-card.html',
  styleUrl: './import-card.css',
})
export class ImportCard {
  readonly file = input.required<File>();
  readonly dismissed = output();

  private isDismissed = false;
  private readonly outbox = inject(OUTBOX);
  private readonly reports = inject(ImportReports);
  /**
   * It stands for the file, so that choosing the file again after a reload settles an import whose answer was
   * lost.
   */
  private readonly place = computed(() => {
    const { name, size, lastModified } = this.file();
    return ['import', name, String(size), String(lastModified)];
  });

  protected readonly sent = signal(0);
  protected readonly choices = signal(NO_CHOICES);
  /** Its value is null for a file that is no sheet, which needs no confirming. */
  protected readonly preview = remote(this.choices, (choices, gone) =>
    previewFile(this.file(), choices, gone),
  );
  protected readonly isImporting = signal(false);
  protected readonly report = signal<ImportReport | null>(null);
  /** Only the report that the project keeps names every item of a warning. */
  protected readonly fullReport = remote(
    () => (this.report()?.warnings.length ? this.report()?.projects[0]?.id : undefined),
    (id, gone) => this.reports.read(id, gone),
  );
  protected readonly failure = signal<RequestError | null>(null);
  protected readonly edit = computed(() =>
    this.isImporting() || this.failure() ? this.outbox.at(this.place()) : undefined,
  );
  protected readonly stateNames = STATE_NAMES;
  protected readonly explanationOf = explanationOf;

  constructor() {
    inject(OpenEditors).add({
      shows: ({ place }) => this.edit() !== undefined && isSamePlace(place, this.place()),
      hasText: () => !this.isImporting() && !this.report() && !this.failure() && !this.isDismissed,
      close: () =>
        this.outbox.keep(
          this.origin(),
          new RequestError('The page was left before the file was imported.', 'ABANDONED'),
        ),
    });
    effect(() => {
      if (this.preview.value() === null) untracked(() => void this.import());
    });
  }

  protected async import(): Promise<void> {
    if (this.isImporting()) return;
    this.isImporting.set(true);
    this.failure.set(null);
    try {
      this.report.set(
        await importFile(this.outbox, this.file(), this.choices(), this.origin(), (share) =>
          this.sent.set(share),
        ),
      );
    } catch (cause) {
      this.failure.set(RequestError.from(cause));
    }
    this.isImporting.set(false);
  }

  /** A refusal of the whole file no longer holds once a choice has changed. */
  protected change(choices: SheetChoices): void {
    this.dropRefusal();
    this.choices.set(choices);
  }

  /** An import that is under way goes on, and is then shown with the other edits that wait. */
  protected dismiss(): void {
    this.isDismissed = true;
    this.dropRefusal();
    this.dismissed.emit();
  }

  protected contents(project: ImportReport['projects'][number]): string {
    return [
      counted(project.taskCount, 'task'),
      counted(project.dependencyCount, 'link'),
      counted(project.resourceCount, 'resource'),
      counted(project.calendarCount, 'calendar'),
    ].join(' · ');
  }

  private origin(): EditOrigin {
    return { label: `Import of ${this.file().name}`, place: this.place() };
  }

  private dropRefusal(): void {
    const edit = this.edit();
    if (edit?.state === 'refused') this.outbox.discard(edit.id);
    this.failure.set(null);
  }
}
