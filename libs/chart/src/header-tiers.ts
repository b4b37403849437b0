import { civilTimeOf, type Instant, instantOf, MINUTES_PER_DAY, MINUTES_PER_HOUR, MINUTES_PER_WEEK } from '@longpole/calendar';
import { dateText, monthName, shortMonthName, timeText, weekdayName } from './date-text';
import { type Extent, HOURLY_PIXELS_PER_DAY, type TimeAxis } from './time-axis';

/** One cell of a header tier. */
export interface Tick extends Extent {
  start: Instant;
  label: string;
}

interface Unit {
  floor(instant: Instant): Instant;
  next(start: Instant): Instant;
}

type Tier = [unit: Unit, label: (start: Instant) => string];

function minutes(length: number, origin: Instant = 0): Unit {
  return { floor: (instant) => origin + Math.floor((instant - origin) / length) * length, next: (start) => start + length };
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
const dayNumber = (start: Instant): string => String(civilTimeOf(start).day);
const yearNumber = (start: Instant): string => String(civilTimeOf(start).year);
const hours = (count: number): Tier => [minutes(count * MINUTES_PER_HOUR), (start) => timeText(start).slice(0, 2)];
const years = (count: number): Tier => [months(12 * count), (start) => yearNumber(start) + (count > 1 ? 's' : '')];

const FULL_DAYS: Tier = [DAY, (start) => `${weekdayName(start)} ${dateText(start)}`];
const FULL_MONTHS: Tier = [months(1), (start) => `${monthName(start)} ${yearNumber(start)}`];

/** The finest first. Each is used from the zoom at which its lower labels fit. */
const LEVELS: { pixelsPerDay: number; tiers: [upper: Tier, lower: Tier] }[] = [
  { pixelsPerDay: 1100, tiers: [FULL_DAYS, [minutes(MINUTES_PER_HOUR), timeText]] },
  { pixelsPerDay: 500, tiers: [FULL_DAYS, hours(1)] },
  { pixelsPerDay: HOURLY_PIXELS_PER_DAY, tiers: [FULL_DAYS, hours(4)] },
  { pixelsPerDay: 48, tiers: [FULL_MONTHS, [DAY, (start) => `${weekdayName(start)} ${dayNumber(start)}`]] },
  { pixelsPerDay: 17, tiers: [FULL_MONTHS, [DAY, dayNumber]] },
  { pixelsPerDay: 3.6, tiers: [FULL_MONTHS, [minutes(MINUTES_PER_WEEK, A_MONDAY), dayNumber]] },
  { pixelsPerDay: 0.95, tiers: [years(1), [months(1), shortMonthName]] },
  { pixelsPerDay: 0.26, tiers: [years(1), [months(3), (start) => `Q${Math.ceil(civilTimeOf(start).month / 3)}`]] },
  { pixelsPerDay: 0.1, tiers: [years(10), years(1)] },
  { pixelsPerDay: 0.012, tiers: [years(100), years(10)] },
  { pixelsPerDay: 0, tiers: [years(500), years(100)] },
];

/** The cells in sight of the two tiers that suit the zoom. */
export function headerTiers(axis: TimeAxis): { upper: Tick[]; lower: Tick[] } {
  const { tiers } = LEVELS.find((level) => axis.scale.pixelsPerDay >= level.pixelsPerDay) ?? LEVELS[0];
  return { upper: ticksOf(tiers[0], axis), lower: ticksOf(tiers[1], axis) };
}

function ticksOf([unit, label]: Tier, axis: TimeAxis): Tick[] {
  const ticks: Tick[] = [];
  for (let start = unit.floor(axis.period.start); start < axis.period.finish; start = unit.next(start)) {
    ticks.push({ start, label: label(start), ...axis.extent({ start, finish: unit.next(start) }) });
  }
  return ticks;
}
