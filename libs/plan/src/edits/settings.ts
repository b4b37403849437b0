import type { Batch } from './batch';
import type { EditArguments } from './edit';

const UNIT_LENGTHS = ['minutesPerDay', 'minutesPerWeek', 'daysPerMonth'] as const;

export function updateProject(batch: Batch, { changes }: EditArguments['updateProject']): void {
  const { settings, tasks } = batch.plan;
  const resizesUnits = UNIT_LENGTHS.some((unit) => (changes[unit] ?? settings[unit]) !== settings[unit]);
  batch.updateSettings({ ...changes, calendarId: batch.resolveOptional('calendars', changes.calendarId) });
  if (resizesUnits && tasks.count > 0) {
    batch.warnThat(
      'Durations and lags keep their hours, so they now read as other numbers of days, weeks or months. The working hours are set in the calendar.',
    );
  }
}
