import { type Minutes, MINUTES_PER_DAY, MINUTES_PER_HOUR, MINUTES_PER_WEEK } from './instant';

export const DURATION_UNITS = ['MINUTES', 'HOURS', 'DAYS', 'WEEKS', 'MONTHS'] as const;
export type DurationUnit = (typeof DURATION_UNITS)[number];

export const LAG_UNITS = [...DURATION_UNITS, 'PERCENT'] as const;
export type LagUnit = (typeof LAG_UNITS)[number];

/** What a project means by a working day, week and month. */
export interface UnitLengths {
  minutesPerDay: number;
  minutesPerWeek: number;
  daysPerMonth: number;
}

export interface Duration {
  minutes: Minutes;
  /** The unit it was typed in, and is shown in. */
  unit: DurationUnit;
  /** Counts every minute of the clock, not working time alone. */
  elapsed: boolean;
  estimated: boolean;
}

export interface Lag {
  /** Minutes, or a percentage of the predecessor's duration. Negative for a lead. */
  amount: number;
  unit: LagUnit;
  elapsed: boolean;
}

export const DEFAULT_UNIT_LENGTHS: UnitLengths = {
  minutesPerDay: 480,
  minutesPerWeek: 2400,
  daysPerMonth: 20,
};

const ELAPSED_LENGTHS: UnitLengths = {
  minutesPerDay: MINUTES_PER_DAY,
  minutesPerWeek: MINUTES_PER_WEEK,
  daysPerMonth: 30,
};

/** The first spelling of each unit is the one written. */
const SPELLINGS: Record<LagUnit, string[]> = {
  MINUTES: ['m', 'min', 'mins', 'minute', 'minutes'],
  HOURS: ['h', 'hr', 'hrs', 'hour', 'hours'],
  DAYS: ['d', 'dy', 'dys', 'day', 'days'],
  WEEKS: ['w', 'wk', 'wks', 'week', 'weeks'],
  MONTHS: ['mo', 'mon', 'mons', 'month', 'months'],
  PERCENT: ['%'],
};

const UNIT_BY_SPELLING = new Map(
  LAG_UNITS.flatMap((unit) => SPELLINGS[unit].map((spelling) => [spelling, unit] as const)),
);
const AMOUNT_TEXT = /^([+-]?)\s*(\d+(?:[.,]\d*)?|[.,]\d+)\s*(e?)([a-z]*|%)\s*(\??)$/;
/** `1,000` is one or a thousand, depending on who wrote it. */
const AMBIGUOUS_NUMBER = /^[1-9]\d{0,2},\d{3}$/;

/** Enough for a minute of an elapsed month. */
const MOST_PLACES = 6;

export function minutesPerUnit(unit: DurationUnit, elapsed: boolean, lengths: UnitLengths): number {
  const { minutesPerDay, minutesPerWeek, daysPerMonth } = elapsed ? ELAPSED_LENGTHS : lengths;
  switch (unit) {
    case 'MINUTES':
      return 1;
    case 'HOURS':
      return MINUTES_PER_HOUR;
    case 'DAYS':
      return minutesPerDay;
    case 'WEEKS':
      return minutesPerWeek;
    case 'MONTHS':
      return minutesPerDay * daysPerMonth;
  }
}

/** Reads Project's notation: `3d`, `1.5 weeks`, elapsed `3ed`, estimated `2d?`. A bare number is days. */
export function parseDuration(text: string, lengths: UnitLengths): Duration | null {
  const lag = parseLag(text, lengths);
  if (!lag || lag.unit === 'PERCENT' || lag.amount < 0) return null;
  return { minutes: lag.amount, unit: lag.unit, elapsed: lag.elapsed, estimated: text.includes('?') };
}

/** Reads a duration that may be negative or a percentage: `+2d`, `-50%`. */
export function parseLag(text: string, lengths: UnitLengths): Lag | null {
  const parts = AMOUNT_TEXT.exec(text.trim().toLowerCase());
  if (!parts) return null;
  const [, sign, digits, elapsedMark, spelling] = parts;
  const elapsed = elapsedMark !== '';
  const unit = spelling === '' && !elapsed ? 'DAYS' : UNIT_BY_SPELLING.get(spelling);
  if (!unit || AMBIGUOUS_NUMBER.test(digits)) return null;
  const size = Math.round(
    Number(digits.replace(',', '.')) * (unit === 'PERCENT' ? 1 : minutesPerUnit(unit, elapsed, lengths)),
  );
  return { amount: sign === '-' ? 0 - size : size, unit, elapsed };
}

export function formatDuration(
  { minutes, unit, elapsed, estimated }: Duration,
  lengths: UnitLengths,
): string {
  return formatAmount({ amount: minutes, unit, elapsed }, lengths) + (estimated ? '?' : '');
}

/** With its sign, as it follows a link: `+2d`, `-50%`. Empty for no lag. */
export function formatLag(lag: Lag, lengths: UnitLengths): string {
  if (lag.amount === 0) return '';
  return (lag.amount > 0 ? '+' : '') + formatAmount(lag, lengths);
}

/** With as many decimals as it takes to be read back as the same minutes: `0.208d`, `-4h`. */
export function exactAmountText(lag: Lag, lengths: UnitLengths): string {
  let places = 2;
  while (places < MOST_PLACES && parseLag(formatAmount(lag, lengths, places), lengths)?.amount !== lag.amount)
    places++;
  return formatAmount(lag, lengths, places);
}

function formatAmount({ amount, unit, elapsed }: Lag, lengths: UnitLengths, places = 2): string {
  const count = unit === 'PERCENT' ? amount : amount / minutesPerUnit(unit, elapsed, lengths);
  return `${Number(count.toFixed(places))}${elapsed ? 'e' : ''}${SPELLINGS[unit][0]}`;
}
