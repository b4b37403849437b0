import { Dialog } from '@angular/cdk/dialog';
import { ChangeDetectionStrategy, Component, DestroyRef, inject, signal } from '@angular/core';
import { Router, RouterLink } from '@angular/router';
import { formatInstant, wallClockNow } from '@longpole/calendar';
import { ProjectCatalogue, type ProjectListing } from '@longpole/client';
import { openForm } from '../saving/form-dialog';
import { reloadAfterEdits } from '../saving/reload-after-edits';
import { reloadWithSession } from '../session/reload-with-session';
import { AppBar } from '../shell/app-bar';
import { Icon } from '../ui/icon';
import { Notices } from '../ui/notices';
import { remote } from '../ui/remote';
import { counted, dayText, percentText } from '../ui/text';
import { timeAgo } from '../ui/time-ago';
import { ImportCard } from './import-card';

@Component({
  selector: 'lp-project-list',
  imports: [AppBar, Icon, ImportCard, RouterLink],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { '(dragover)': 'hover($event)', '(dragleave)': 'dropping.set(false)', '(drop)': 'drop($event)' },
  templateUrl: './project-list.html',
  styleUrl: './project-list.css',
})
export class ProjectList {
  private readonly catalogue = inject(ProjectCatalogue);
  private readonly router = inject(Router);
  private readonly dialog = inject(Dialog);
  private readonly notices = inject(Notices);
  private readonly destruction = inject(DestroyRef);

  /** Counts the changes made here, each of which loads the list again. */
  private readonly changes = signal(0);
  protected readonly projects = remote(this.changes, () => this.catalogue.list());
  protected readonly imports = signal<readonly File[]>([]);
  protected readonly isMakingSample = signal(false);
  protected readonly dropping = signal(false);
  protected readonly text = { dayText, percentText, timeAgo };

  constructor() {
    reloadAfterEdits(() => this.refresh());
    reloadWithSession(this.projects.reload);
  }

  protected refresh(): void {
    this.changes.update((count) => count + 1);
  }

  protected create(): void {
    openForm(this.dialog, {
      title: 'New project',
      fields: [
        { label: 'Name', value: '' },
        { label: 'Start', value: formatInstant(wallClockNow()).slice(0, 10), type: 'date' },
      ],
      action: 'Create',
      submit: async ([name, start], origin) =>
        this.open(await this.catalogue.create(name, `${start}T08:00`, origin)),
    });
  }

  protected async openSample(): Promise<void> {
    if (this.isMakingSample()) return;
    this.isMakingSample.set(true);
    await this.notices.attempt(async () =>
      this.open(await this.catalogue.createSample({ label: 'Copy of the sample project' })),
    );
    this.isMakingSample.set(false);
  }

  protected delete({ id, name, taskCount }: ProjectListing): void {
    openForm(this.dialog, {
      title: `Delete “${name}”?`,
      text: `The project and its ${counted(taskCount, 'task')} will be gone for good.`,
      action: 'Delete',
      destructive: true,
      submit: (_, origin) => this.catalogue.delete(id, origin),
    });
  }

  protected hover(event: DragEvent): void {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    this.dropping.set(true);
  }

  protected drop(event: DragEvent): void {
    event.preventDefault();
    this.dropping.set(false);
    this.import(event.dataTransfer?.files);
  }

  protected import(files: FileList | null | undefined): void {
    this.imports.update((imports) => [...(files ?? []), ...imports]);
  }

  protected dismiss(file: File): void {
    this.imports.update((imports) => imports.filter((other) => other !== file));
  }

  /** The answer may come after a long wait, when the user has gone elsewhere. */
  private async open(id: string): Promise<void> {
    if (!this.destruction.destroyed) await this.router.navigate(['projects', id]);
  }
}
