import {
  civilTimeOf,
  type Instant,
  instantOf,
  MINUTES_PER_DAY,
  MINUTES_PER_HOUR,
  MINUTES_PER_WEEK,
} from '@longpole/calendar';
import {
  dateText,
  monthName,
  shortMonthName,
  startOfWeek,
  timeText,
  twoDigits,
  weekdayName,
} from './date-text';
import { type Extent, HOURLY_PIXELS_PER_DAY, type TimeAxis } from './time-axis';

/** One cell of a header tier. */
export interface Tick extends Extent {
  start: Instant;
  label: string;
}

export const TIER_UNITS = ['year', 'quarter', 'month', 'week', 'day'] as const;
export type TierUnit = (typeof TIER_UNITS)[number];

/** A tier with no unit, or one too fine for the zoom, follows the zoom. */
export interface TierChoice {
  upper: TierUnit | null;
  lower: TierUnit | null;
  /** Weeks are labelled by their ISO number, not their first day. */
  weekNumbers: boolean;
}

export const USUAL_TIERS: TierChoice = { upper: null, lower: null, weekNumbers: false };

interface Unit {
  floor(instant: Instant): Instant;
  next(start: Instant): Instant;
}

type Tier = [unit: Unit, label: (start: Instant) => string];

function minutes(length: number, origin: Instant = 0): Unit {
  return {
    floor: (instant) => origin + Math.floor((instant - origin) / length) * length,
    next: (start) => start + length,
  };
}

function months(length: number): Unit {
  const step = (instant: Instant, steps: number): Instant => {
    const { year, month } = civilTimeOf(instant);
    const count = (Math.floor((year * 12 + month - 1) / length) + steps) * length;
    return instantOf(Math.floor(count / 12), (count % 12) + 1, 1);
  };
  return { floor: (instant) => step(instant, 0), next: (start) => step(start, 1) };
}

const A_MONDAY = instantOf(1970, 1, 5);
const DAY = minutes(MINUTES_PER_DAY);
const WEEK: Unit = { floor: startOfWeek, next: (start) => start + MINUTES_PER_WEEK };
/** Numbered weeks begin on Monday, whatever the locale. */
const ISO_WEEK = minutes(MINUTES_PER_WEEK, A_MONDAY);
const quarterName = (start: Instant): string => `Q${Math.ceil(civilTimeOf(start).month / 3)}`;
const dayNumber = (start: Instant): string => String(civilTimeOf(start).day);
const yearNumber = (start: Instant): string => String(civilTimeOf(start).year);
const hours = (count: number): Tier => [
  minutes(count * MINUTES_PER_HOUR),
  (start) => twoDigits(civilTimeOf(start).hour),
];
const years = (count: number): Tier => [
  months(12 * count),
  (start) => yearNumber(start) + (count > 1 ? 's' : ''),
];

const FULL_DAYS: Tier = [DAY, (start) => `${weekdayName(start)} ${dateText(start)}`];
const FULL_MONTHS: Tier = [months(1), (start) => `${monthName(start)} ${yearNumber(start)}`];

const NUMBERED_WEEKS: Tier[] = [
  [ISO_WEEK, (start) => `W${weekNumber(start)} · ${dayNumber(start)} ${shortMonthName(start)}`],
  [ISO_WEEK, (start) => `W${weekNumber(start)}`],
];

/** The finest first. Each is used from the zoom at which its lower labels fit. */
const LEVELS: { pixelsPerDay: number; tiers: [upper: Tier, lower: Tier] }[] = [
  {
    pixelsPerDay: 1100,
    tiers: [FULL_DAYS, [minutes(MINUTES_PER_HOUR), (start) => timeText(start).replace(':00 ', ' ')]],
  },
  { pixelsPerDay: 500, tiers: [FULL_DAYS, hours(1)] },
  { pixelsPerDay: HOURLY_PIXELS_PER_DAY, tiers: [FULL_DAYS, hours(4)] },
  { pixelsPerDay: 48, tiers: [FULL_MONTHS, [DAY, (start) => `${weekdayName(start)} ${dayNumber(start)}`]] },
  { pixelsPerDay: 17, tiers: [FULL_MONTHS, [DAY, dayNumber]] },
  { pixelsPerDay: 3.6, tiers: [FULL_MONTHS, [WEEK, dayNumber]] },
  { pixelsPerDay: 0.95, tiers: [years(1), [months(1), shortMonthName]] },
  { pixelsPerDay: 0.26, tiers: [years(1), [months(3), quarterName]] },
  { pixelsPerDay: 0.1, tiers: [years(10), years(1)] },
  { pixelsPerDay: 0.012, tiers: [years(100), years(10)] },
  { pixelsPerDay: 0, tiers: [years(500), years(100)] },
];

/** Each unit as an upper and as a lower tier, with its usual length in days. */
const CHOICES: Record<TierUnit, { days: number; tiers: [upper: Tier, lower: Tier] }> = {
  year: { days: 365, tiers: [years(1), years(1)] },
  quarter: {
    days: 91,
    tiers: [
      [months(3), (start) => `${quarterName(start)} ${yearNumber(start)}`],
      [months(3), quarterName],
    ],
  },
  month: { days: 30, tiers: [FULL_MONTHS, [months(1), shortMonthName]] },
  week: {
    days: 7,
    tiers: [
      [WEEK, dateText],
      [WEEK, dayNumber],
    ],
  },
  day: { days: 1, tiers: [FULL_DAYS, [DAY, dayNumber]] },
};
const LEAST_CELL_WIDTHS = [70, 15];

/** The cells in sight of the two tiers. */
export function headerTiers(
  axis: TimeAxis,
  choice: TierChoice = USUAL_TIERS,
): { upper: Tick[]; lower: Tick[] } {
  const { pixelsPerDay } = axis.scale;
  const usual = LEVELS.find((level) => pixelsPerDay >= level.pixelsPerDay) ?? LEVELS[0];
  // Week numbers need a tier of weeks, which the zoom of days would otherwise skip.
  const weeksAbove = choice.weekNumbers && usual.tiers[1][0] === DAY ? 'week' : null;
  const [upper, lower] = [choice.upper ?? weeksAbove, choice.lower].map((name, place) => {
    const fits = name !== null && CHOICES[name].days * pixelsPerDay >= LEAST_CELL_WIDTHS[place];
    const tier = (fits ? CHOICES[name] : usual).tiers[place];
    return ticksOf(choice.weekNumbers && tier[0] === WEEK ? NUMBERED_WEEKS[place] : tier, axis);
  });
  return { upper, lower };
}

/** ISO 8601: a week belongs to the year of its Thursday. */
function weekNumber(monday: Instant): number {
  const thursday = monday + 3 * MINUTES_PER_DAY;
  return Math.floor((thursday - instantOf(civilTimeOf(thursday).year, 1, 1)) / MINUTES_PER_WEEK) + 1;
}

function ticksOf([unit, label]: Tier, axis: TimeAxis): Tick[] {
  const ticks: Tick[] = [];
  for (let start = unit.floor(axis.period.start); start < axis.period.finish; start = unit.next(start)) {
    ticks.push({ start, label: label(start), ...axis.extent({ start, finish: unit.next(start) }) });
  }
  return ticks;
}
