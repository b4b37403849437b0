import { Dialog } from '@angular/cdk/dialog';
import { ChangeDetectionStrategy, Component, computed, inject } from '@angular/core';
import { formatInstant, MINUTES_PER_DAY, parseInstant, wallClockNow } from '@longpole/calendar';
import { OpenProject } from '../../open-project/open-project';
import { workdayOf } from '../../open-project/workday';
import { openForm } from '../../saving/form-dialog';
import { Icon } from '../../ui/icon';
import { Notices } from '../../ui/notices';
import { Popover } from '../../ui/popover';
import { RadioOptions } from '../../ui/radio-options';
import { dayText, momentText } from '../../ui/text';
import { Display } from '../state/display';

/** Baselines and the status date. */
@Component({
  selector: 'lp-tracking-menu',
  imports: [Icon, Popover, RadioOptions],
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './tracking-menu.html',
})
export class TrackingMenu {
  protected readonly display = inject(Display);
  protected readonly project = inject(OpenProject);
  private readonly dialog = inject(Dialog);
  private readonly notices = inject(Notices);

  protected readonly dayText = dayText;
  private readonly baselines = computed(() => this.project.summary.value()?.baselines ?? []);
  protected readonly baselineOptions = computed(() => [
    { value: null, label: 'None' },
    ...this.baselines().map(({ id, name }) => ({ value: id, label: name })),
  ]);
  protected readonly statusDate = computed(() => this.project.summary.value()?.settings.statusDate ?? null);

  protected saveBaseline(): void {
    const baseRevision = this.project.shownRevision();
    openForm(this.dialog, {
      title: 'Save a baseline',
      text: "Keeps a copy of every task's dates to compare with later. It replaces any baseline of the same name.",
      fields: [{ label: 'Name', value: `Baseline ${this.baselines().length + 1}` }],
      action: 'Save',
      submit: async ([name], origin) => {
        const [id] = (
          await this.project.submit({ edits: [{ saveBaseline: { name } }], baseRevision, origin })
        ).createdIds;
        this.display.change({
          baselineId: id ?? this.baselines().find((baseline) => baseline.name === name)?.id,
        });
      },
    });
  }

  protected setStatusDate(): void {
    const baseRevision = this.project.shownRevision();
    openForm(this.dialog, {
      title: 'Set the status date',
      text: 'Progress is recorded up to the end of work on this day.',
      fields: [
        {
          label: 'Status date',
          type: 'date',
          value: (this.statusDate() ?? formatInstant(wallClockNow())).slice(0, 10),
        },
      ],
      action: 'Set',
      submit: ([day], origin) =>
        this.project.submit({
          edits: [{ updateProject: { statusDate: this.endOfWork(day) } }],
          baseRevision,
          origin,
        }),
    });
  }

  protected clearStatusDate(): void {
    void this.notices.attempt(() => this.project.apply({ updateProject: { statusDate: null } }));
  }

  protected moveUnfinishedWork(): void {
    const baseRevision = this.project.shownRevision();
    openForm(this.dialog, {
      title: 'Move unfinished work?',
      text: `Work not done by ${momentText(this.statusDate())} moves after it. Tasks that are under way are split.`,
      action: 'Move',
      submit: (_, origin) =>
        this.project.submit({ edits: [{ moveUnfinishedWork: true }], baseRevision, origin }),
    });
  }

  /** A day that cannot be read is passed on as it is, for the server to refuse in its own words. */
  private endOfWork(day: string): string {
    const midnight = parseInstant(day);
    const summary = this.project.summary.value();
    if (midnight === null || !summary) return day;
    return formatInstant(midnight + Math.min(workdayOf(summary).to, MINUTES_PER_DAY - 1));
  }
}
