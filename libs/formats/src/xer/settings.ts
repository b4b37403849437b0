import { DEFAULT_UNIT_LENGTHS } from '@longpole/calendar';
import { DEFAULT_SETTINGS, type Settings } from '@longpole/plan';
import type { Row } from './tables';

export const LAG_CALENDARS: Record<string, Settings['lagCalendar']> = {
  rcal_Predecessor: 'PREDECESSOR',
  rcal_Successor: 'SUCCESSOR',
  rcal_ProjDefault: 'PROJECT',
  rcal_Project: 'PROJECT',
  rcal_24Hour: 'TWENTY_FOUR_HOUR',
};

export const SLACK_MEASURES: Record<string, Settings['slackMeasure']> = {
  FT_SS: 'START',
  FT_Start: 'START',
  FT_FF: 'FINISH',
  FT_Finish: 'FINISH',
  FT_Min: 'SMALLEST',
};

/**
 * P6 shows durations by each activity's calendar; a plan has one length of day, that of its default calendar.
 */
export function settingsOf(
  project: Row,
  options: Row | undefined,
  calendar: Row | undefined,
): Omit<Settings, 'name' | 'start' | 'calendarId'> {
  const minutesPerDay = Math.round(calendar?.minutes('day_hr_cnt') || DEFAULT_UNIT_LENGTHS.minutesPerDay);
  const daysPerMonth = Math.round((calendar?.minutes('month_hr_cnt') ?? 0) / minutesPerDay);
  return {
    ...DEFAULT_SETTINGS,
    rules: 'PRIMAVERA_P6',
    minutesPerDay,
    minutesPerWeek: Math.round(calendar?.minutes('week_hr_cnt') || DEFAULT_UNIT_LENGTHS.minutesPerWeek),
    daysPerMonth: Math.min(31, daysPerMonth || DEFAULT_UNIT_LENGTHS.daysPerMonth),
    finish: project.instant('plan_end_date'),
    statusDate: project.instant('last_recalc_date'),
    criticalSlackMinutes: Math.round(project.minutes('critical_drtn_hr_cnt') ?? 0),
    ...(options && schedulingOptionsOf(options)),
  };
}

function schedulingOptionsOf(options: Row): Partial<Settings> {
  const retainsLogic = options.flag('sched_retained_logic') ?? true;
  return {
    outOfSequence: options.flag('sched_progress_override')
      ? 'PROGRESS_OVERRIDE'
      : retainsLogic
        ? 'RETAINED_LOGIC'
        : 'ACTUAL_DATES',
    lagCalendar:
      LAG_CALENDARS[options.text('sched_calendar_on_relationship_lag') ?? ''] ?? DEFAULT_SETTINGS.lagCalendar,
    slackMeasure: SLACK_MEASURES[options.text('sched_float_type') ?? ''] ?? DEFAULT_SETTINGS.slackMeasure,
    openEndsAreCritical: options.flag('sched_open_critical_flag') ?? false,
    startLagFromEarlyStart: options.flag('sched_lag_early_start_flag') ?? true,
    useExpectedFinish: options.flag('sched_use_expect_end_flag') ?? true,
  };
}
