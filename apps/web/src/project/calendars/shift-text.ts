import { MINUTES_PER_DAY, MINUTES_PER_HOUR } from '@longpole/calendar';
import { RequestError } from '@longpole/client';

export interface Shift {
  from: number;
  to: number;
}

interface ClockTime {
  minutes: number;
  /** It is written as people say it, so that "5" may be five in the afternoon. */
  mayBeAfternoon: boolean;
}

const OFF = 'Off';
const CLOCK_TIME = /^(\d\d?)(?:[:.](\d\d))?\s*(?:([ap])\.?m?\.?)?$/i;
const HALF_DAY = MINUTES_PER_DAY / 2;
/** Someone who writes this time or a later one is using the 24-hour clock, so `16-6` is a night shift. */
const ONE_PM = 13 * MINUTES_PER_HOUR;

/** It is empty for a day that is inherited. */
export function hoursText(shifts: readonly Shift[] | null): string {
  if (shifts === null) return '';
  return shifts.map(({ from, to }) => `${clockText(from)}–${clockText(to)}`).join(', ') || OFF;
}

/**
 * Reads `8-12, 13:00-17:30`, `9-5` or `22-6`. An hour from 1 to 11 is in the afternoon if it would otherwise
 * come before the time in front of it. A shift that still ends before it begins runs into the next day.
 */
export function readHours(text: string, place: string): Shift[] | null {
  if (text.trim() === '') return null;
  if (text.trim().toLowerCase() === OFF.toLowerCase()) return [];
  let latest = 0;
  return text.split(/[,;]/).map((part) => {
    const times = part.split(/[-–—]/).map(readClockTime);
    const [first, last] = times;
    if (times.length !== 2 || !first || !last || first.minutes === MINUTES_PER_DAY) {
      throw new RequestError(
        `${place}: “${part.trim()}” is not a shift. Write hours as 8-12, 13:00-17:30, or Off.`,
        'InvalidEdit',
      );
    }
    const from = notBefore(latest, first);
    const to = first.minutes >= ONE_PM ? last.minutes : notBefore(from + 1, last);
    latest = to;
    return { from, to: to > from ? to : to + MINUTES_PER_DAY };
  });
}

function notBefore(earliest: number, { minutes, mayBeAfternoon }: ClockTime): number {
  const inAfternoon = minutes + HALF_DAY;
  return mayBeAfternoon && minutes < earliest && inAfternoon >= earliest ? inAfternoon : minutes;
}

function readClockTime(text: string): ClockTime | null {
  const [, hours, minutes = '0', half] = CLOCK_TIME.exec(text.trim()) ?? [];
  if (hours === undefined || Number(minutes) >= MINUTES_PER_HOUR || (half && Number(hours) > 12)) return null;
  const asWritten = Number(hours) * MINUTES_PER_HOUR + Number(minutes);
  if (asWritten > MINUTES_PER_DAY) return null;
  if (half)
    return {
      minutes: (asWritten % HALF_DAY) + (half.toLowerCase() === 'p' ? HALF_DAY : 0),
      mayBeAfternoon: false,
    };
  // Whatever `hoursText` writes must read back as it was.
  const isOnFullClock = hours.startsWith('0') || /^\d\d:/.test(text.trim());
  return { minutes: asWritten, mayBeAfternoon: !isOnFullClock && asWritten < HALF_DAY };
}

function clockText(minutes: number): string {
  const ofDay = minutes > MINUTES_PER_DAY ? minutes - MINUTES_PER_DAY : minutes;
  const parts = [Math.floor(ofDay / MINUTES_PER_HOUR), ofDay % MINUTES_PER_HOUR];
  return parts.map((part) => String(part).padStart(2, '0')).join(':');
}
