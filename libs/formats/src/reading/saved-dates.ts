import { formatInstant, type Instant } from '@longpole/calendar';
import { describeTask, type TaskId } from '@longpole/plan';
import type { ScheduledPlan } from './format';
import type { Report } from './report';

/** Project keeps tenths of a minute. */
const TOLERANCE_MINUTES = 1;

const written = (instant: Instant): string => formatInstant(instant).replace('T', ' ');

/**
 * The results that another scheduler left in its file. They are compared with ours, and never scheduled from.
 */
export class SavedDates {
  private readonly dates: { task: TaskId; start: Instant; finish: Instant }[] = [];

  add(task: TaskId, start: Instant | null, finish: Instant | null): void {
    if (start !== null && finish !== null) this.dates.push({ task, start, finish });
  }

  reportDifferences({ plan, schedule }: ScheduledPlan, report: Report): void {
    schedule.refresh();
    for (const { task, ...saved } of this.dates) {
      for (const end of ['start', 'finish'] as const) {
        const computed = schedule[end](task);
        if (computed === null || Math.abs(computed - saved[end]) <= TOLERANCE_MINUTES) continue;
        report.note(
          'moved',
          'Scheduled from their links, constraints and calendars, some tasks differ from the dates saved in the file',
          () =>
            `${describeTask(plan, task)} has its ${end} at ${written(computed)}, not ${written(saved[end])}`,
        );
        break;
      }
    }
  }
}
