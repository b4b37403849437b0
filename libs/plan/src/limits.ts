import { MINUTES_PER_DAY } from '@longpole/calendar';

export const LIMITS = {
  tasks: 2_000_000,
  links: 5_000_000,
  batchEdits: 10_000,
  outlineDepth: 2_000,
  /** Of a duration, lag or delay: 300 years of the clock. */
  minutes: 300 * 365 * MINUTES_PER_DAY,
  lagPercent: 100_000,
  nameLength: 4_000,
  notesLength: 1_000_000,
  segments: 1_000,
  calendarExceptions: 20_000,
  /** Of each of a resource's lists: availability ranges, deliveries and rate changes. */
  resourceEntries: 5_000,
  resourceRepeats: 50,
  /** Keeps an amount in cents exact. */
  money: 1e13,
  customFields: 500,
  choices: 5_000,
} as const;
