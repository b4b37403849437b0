import { Dialog } from '@angular/cdk/dialog';
import { inject, Injectable, Injector, type Type } from '@angular/core';
import { formatInstant, type Instant } from '@longpole/calendar';
import type { GanttFlag } from '@longpole/gantt';
import { OpenProject } from '../../open-project/open-project';
import { type FormRequest, openForm } from '../../saving/form-dialog';
import { Notices } from '../../ui/notices';
import { Editor } from '../editing/editor';
import { ChartMarkers } from '../state/chart-markers';
import type { Shortcut } from './shortcuts-dialog';

/** Opens the editing dialogs. Each is loaded when it is first asked for, so none delays the first rows. */
@Injectable()
export class Dialogs {
  private readonly dialog = inject(Dialog);
  private readonly injector = inject(Injector);
  private readonly project = inject(OpenProject);
  private readonly editor = inject(Editor);
  private readonly markers = inject(ChartMarkers);
  private readonly notices = inject(Notices);

  settings(): void {
    this.form(async () => (await import('./settings-form')).settingsForm(this.project, this.editor.words()));
  }

  /** `taskId` is at either end of it. */
  link(taskId: string, linkId: string): void {
    this.form(async () => {
      const [{ linkForm }, link] = await Promise.all([
        import('./chart-forms'),
        this.project.editingApi.link(taskId, linkId),
      ]);
      return link && linkForm(this.project, link);
    });
  }

  marker(id: string): void {
    const marker = this.markers.list().find((each) => each.id === id);
    this.form(async () =>
      marker ? (await import('./chart-forms')).markerForm(this.project, this.editor.words(), marker) : null,
    );
  }

  flag(taskId: string, { id, label, colour, at }: GanttFlag): void {
    const flag = { id, name: label, colour, start: formatInstant(at) };
    this.form(async () =>
      (await import('./chart-forms')).markerForm(this.project, this.editor.words(), flag, taskId),
    );
  }

  /** With a task, a flag. */
  newMarker(at: Instant, taskId?: string): void {
    const marker = { start: formatInstant(at) };
    this.form(async () =>
      (await import('./chart-forms')).markerForm(this.project, this.editor.words(), marker, taskId),
    );
  }

  calendars(): void {
    this.component('Calendars', async () => (await import('../calendars/calendar-dialog')).CalendarDialog);
  }

  taskTypes(): void {
    this.component('Task types', async () => (await import('./task-types-dialog')).TaskTypesDialog);
  }

  /** Without an id, it begins with a new field. */
  customFields(id?: string): void {
    this.component('Custom fields', async () => (await import('../fields/fields-dialog')).FieldsDialog, id);
  }

  colourRules(): void {
    this.component('Colour rules', async () => (await import('../rules/rules-dialog')).RulesDialog);
  }

  changeMany(): void {
    this.component('Change many tasks', async () => (await import('./bulk-dialog')).BulkDialog);
  }

  shortcuts(commands: readonly Shortcut[]): void {
    this.component(
      'Keyboard shortcuts',
      async () => (await import('./shortcuts-dialog')).ShortcutsDialog,
      commands,
    );
  }

  private form(load: () => Promise<FormRequest | null>): void {
    void this.notices.attempt(async () => {
      const request = await load();
      if (request) openForm(this.dialog, request);
    });
  }

  private component(ariaLabel: string, load: () => Promise<Type<unknown>>, data?: unknown): void {
    void this.notices.attempt(async () =>
      this.dialog.open(await load(), { injector: this.injector, ariaLabel, data }),
    );
  }
}
