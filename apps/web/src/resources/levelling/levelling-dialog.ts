import {
  ChangeDetectionStrategy,
  Component,
  computed,
  DestroyRef,
  inject,
  linkedSignal,
  signal,
} from '@angular/core';
import { formatInstant, MINUTES_PER_DAY, parseInstant } from '@longpole/calendar';
import {
  type EditInput,
  type LevellingOptions,
  type LevellingProposal,
  RequestError,
} from '@longpole/client';
import { FormStatus } from '../../saving/form-status';
import { Submission } from '../../saving/submission';
import { Notices } from '../../ui/notices';
import { counted, dayText } from '../../ui/text';
import { ProjectResources } from '../shared/project-resources';
import { ResourcePicker } from '../shared/resource-picker';

const BUDGETS: Record<string, number | null> = { usual: null, quick: 0, thorough: 1_000_000 };

/** Options, then progress, then a preview to apply. Closing it cancels the work. */
@Component({
  selector: 'lp-levelling-dialog',
  imports: [FormStatus, ResourcePicker],
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './levelling-dialog.html',
  styleUrl: './levelling-dialog.css',
})
export class LevellingDialog {
  private readonly notices = inject(Notices);
  private readonly resources = new ProjectResources();
  private job?: AbortController;

  protected readonly ticked = signal<string[]>([]);
  protected readonly withinSlack = signal(false);
  protected readonly firstDay = signal('');
  protected readonly lastDay = signal('');
  protected readonly effort = signal('usual');
  private readonly options = computed((): LevellingOptions => {
    const lastDay = parseInstant(this.lastDay());
    return {
      resourceIds: this.ticked().length > 0 ? this.ticked() : null,
      withinSlack: this.withinSlack(),
      from: this.firstDay() || null,
      to: lastDay === null ? null : formatInstant(lastDay + MINUTES_PER_DAY),
      budget: BUDGETS[this.effort()],
    };
  });

  /** Null unless it is running. */
  protected readonly percent = signal<number | null>(null);
  protected readonly proposal = linkedSignal<LevellingProposal | null>(() => (this.options(), null));
  protected readonly submission = new Submission(() => 'Levelling');
  protected readonly refusal = signal('');
  protected readonly isStale = computed(
    () => (this.proposal()?.revision ?? Infinity) < (this.resources.project.summary.value()?.revision ?? 0),
  );
  protected readonly moved = computed(
    () => this.proposal()?.preview.moved.filter(({ task }) => !task.isSummary) ?? [],
  );
  protected readonly counted = counted;
  protected readonly dayText = dayText;

  constructor() {
    inject(DestroyRef).onDestroy(() => this.job?.abort());
  }

  protected async preview(): Promise<void> {
    const { signal } = (this.job = new AbortController());
    this.proposal.set(null);
    this.refusal.set('');
    this.percent.set(0);
    try {
      this.proposal.set(
        await this.resources.api.level(this.options(), (percent) => this.percent.set(percent), signal),
      );
    } catch (error) {
      if (!signal.aborted) this.refusal.set(RequestError.from(error).message);
    }
    this.percent.set(null);
  }

  protected stop(): void {
    this.job?.abort();
  }

  protected apply({ delays, delayedCount, revision }: LevellingProposal): Promise<void> {
    return this.finishWith(
      { applyLevelling: { delays } },
      `Levelling delayed ${counted(delayedCount, 'task')}.`,
      revision,
    );
  }

  protected clear(): Promise<void> {
    return this.finishWith({ clearLevelling: true }, 'Levelling was cleared.');
  }

  private finishWith(edit: EditInput, notice: string, baseRevision?: number): Promise<void> {
    return this.submission.finish(async (origin) => {
      await this.resources.project.submit({ edits: [edit], baseRevision, origin });
      this.notices.show(notice);
    });
  }
}
