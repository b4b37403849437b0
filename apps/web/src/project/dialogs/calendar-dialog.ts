import { DialogRef } from '@angular/cdk/dialog';
import { ChangeDetectionStrategy, Component, computed, inject, signal } from '@angular/core';
import { FormsModule } from '@angular/forms';
import type { EditInput } from '@longpole/client';
import { Icon } from '../../ui/icon';
import { remote } from '../../ui/remote';
import { reasonOf } from '../editing/editor';
import { OpenProject } from '../state/open-project';
import { type CalendarDraft, changesOf, draftOf, WEEKDAYS } from './calendar-draft';
import { repetitionsBeside } from './repetition';

const EXCEPTIONS_AT_ONCE = 50;

interface OpenCalendar {
  /** Null for one that is not saved yet. */
  id: string | null;
  revision: number;
  /** The form writes into it. */
  draft: CalendarDraft;
  saved: string;
}

@Component({
  selector: 'lp-calendar-dialog',
  imports: [FormsModule, Icon],
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './calendar-dialog.html',
  styleUrl: './calendar-dialog.css',
})
export class CalendarDialog {
  protected readonly dialog = inject(DialogRef);
  private readonly project = inject(OpenProject);

  protected readonly weekdays = WEEKDAYS;
  protected readonly repetitionsBeside = repetitionsBeside;
  private readonly listing = remote(this.project.changes, (_, signal) => this.project.editingApi.calendarNames(signal));
  protected readonly calendars = computed(() => this.listing.value() ?? []);
  protected readonly open = signal<OpenCalendar | null>(null);
  protected readonly shownExceptions = signal(EXCEPTIONS_AT_ONCE);
  protected readonly refusal = signal('');

  constructor() {
    void this.attempt(() => this.load(null));
  }

  /** What was changed in the one before is saved first. */
  protected async choose(list: HTMLSelectElement): Promise<void> {
    const id = list.value;
    await this.attempt(() => this.save().then(() => this.load(id)));
    list.value = this.open()?.id ?? '';
  }

  /** It is based on the one that is open, so it differs only where it is told to. */
  protected create(): Promise<void> {
    return this.attempt(async () => {
      const baseId = (await this.save()) ?? '';
      const draft = { name: 'New calendar', baseId, week: WEEKDAYS.map(() => ''), workWeeks: [], exceptions: [] };
      this.open.update((open) => open && { ...open, id: null, draft, saved: '' });
    });
  }

  protected remove(id: string): Promise<void> {
    return this.attempt(() => this.project.apply({ deleteCalendar: id }).then(() => this.load(null)));
  }

  protected addException({ exceptions }: CalendarDraft): void {
    exceptions.unshift({ name: 'Holiday', from: '', to: '', hours: '', repeats: 'Never', rule: null });
  }

  protected addWorkWeek({ workWeeks }: CalendarDraft): void {
    workWeeks.unshift({ name: 'Summer hours', from: '', to: '', week: WEEKDAYS.map(() => '') });
  }

  protected finish(): Promise<void> {
    return this.attempt(() => this.save().then(() => this.dialog.close()));
  }

  private async load(id: string | null): Promise<void> {
    const { calendar, revision } = await this.project.editingApi.calendarRules(id);
    if (!calendar) return;
    const draft = draftOf(calendar);
    this.open.set({ id: calendar.id, revision, draft, saved: JSON.stringify(draft) });
    this.shownExceptions.set(EXCEPTIONS_AT_ONCE);
  }

  /** Resolves to the calendar's id. */
  private async save(): Promise<string | null> {
    const open = this.open();
    if (!open || JSON.stringify(open.draft) === open.saved) return open?.id ?? null;
    const changes = changesOf(open.draft);
    const edit: EditInput = open.id ? { updateCalendar: { id: open.id, changes } } : { createCalendar: { calendar: changes } };
    const { createdIds } = await this.project.submit({ edits: [edit], baseRevision: open.revision });
    return open.id ?? createdIds[0];
  }

  private async attempt(action: () => Promise<unknown>): Promise<void> {
    this.refusal.set(await action().then(() => '', reasonOf));
  }
}
