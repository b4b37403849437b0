import { ChangeDetectionStrategy, Component, inject, signal } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { OpenProject } from '../../open-project/open-project';
import { FormFooter } from '../../saving/form-footer';
import { Submission } from '../../saving/submission';
import { Icon } from '../../ui/icon';
import { remote } from '../../ui/remote';
import { reasonOf } from '../editing/editor';
import { type CalendarDraft, USUAL_YEARS, WEEKDAYS } from './calendar-draft';
import { CalendarDrafts } from './calendar-drafts';
import { repetitionsBeside } from './repetition';
import { hoursText, readHours } from './shift-text';

const EXCEPTIONS_AT_ONCE = 50;

@Component({
  selector: 'lp-calendar-dialog',
  imports: [FormFooter, FormsModule, Icon],
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './calendar-dialog.html',
  styleUrl: './calendar-dialog.css',
})
export class CalendarDialog {
  private readonly project = inject(OpenProject);
  private readonly listing = remote(this.project.changes, (_, signal) =>
    this.project.editingApi.calendarNames(signal),
  );

  protected readonly weekdays = WEEKDAYS;
  protected readonly usualYears = USUAL_YEARS;
  protected readonly repetitionsBeside = repetitionsBeside;
  protected readonly drafts = new CalendarDrafts(this.project.editingApi);
  protected readonly chosenId = signal<string | null>(null);
  protected readonly shownExceptions = signal(EXCEPTIONS_AT_ONCE);
  protected readonly loadFailure = signal('');
  protected readonly submission = new Submission(() => 'Calendars', {
    isChanged: () => this.drafts.isChanged(),
    catchUp: () => this.drafts.catchUp(),
  });

  constructor() {
    void this.show(null);
  }

  /** Those on the server and the new ones, under the names that they have in the form. */
  protected calendars(): { id: string; name: string }[] {
    const saved = (this.listing.value() ?? []).filter(({ id }) => this.drafts.find(id)?.shown !== null);
    const added = this.drafts.all().filter(({ shown }) => !shown);
    const ids = [...saved, ...added.map(({ id }) => ({ id, name: '' }))];
    return ids.map(({ id, name }) => ({ id, name: this.drafts.find(id)?.draft.name ?? name }));
  }

  protected async choose(list: HTMLSelectElement): Promise<void> {
    await this.show(list.value);
    list.value = this.chosenId() ?? '';
  }

  /** It is based on the one that is open, so it differs only where it is told to. */
  protected create(): void {
    const id = this.project.queue.temporaryId();
    const base = this.drafts.find(this.chosenId());
    this.drafts.create(id, base && !base.isDeleted ? base.id : '');
    this.chosenId.set(id);
  }

  protected addException({ exceptions }: CalendarDraft): void {
    exceptions.unshift({
      name: 'Holiday',
      from: '',
      to: '',
      hours: '',
      repeats: 'Never',
      until: '',
      rule: null,
    });
  }

  protected addWorkWeek({ workWeeks }: CalendarDraft): void {
    workWeeks.unshift({ name: 'Summer hours', from: '', to: '', week: WEEKDAYS.map(() => '') });
  }

  /** Shows how hours were understood as soon as their box is left. A mistake is told on saving. */
  protected spelt(hours: string): string {
    try {
      return hoursText(readHours(hours, ''));
    } catch {
      return hours;
    }
  }

  protected save(): void {
    void this.submission.finish(async (origin) => {
      const batch = this.drafts.batch();
      if (batch.edits.length > 0) await this.project.submit({ ...batch, origin });
    });
  }

  private async show(id: string | null): Promise<void> {
    try {
      this.chosenId.set(await this.drafts.open(id));
      this.shownExceptions.set(EXCEPTIONS_AT_ONCE);
      this.loadFailure.set('');
    } catch (cause) {
      this.loadFailure.set(reasonOf(cause));
    }
  }
}
