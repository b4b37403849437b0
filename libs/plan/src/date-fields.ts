import type { Change } from './change';
import { storedFields } from './facts/stored-fields';

const COSMETIC_TASK_FIELDS = storedFields.filter(({ movesDates }) => !movesDates).map(({ column }) => column);

/** The fields that no date, slack or roll-up depends on. None depends on a table that is left out. */
const COSMETIC: Partial<Record<Change['table'], ReadonlySet<string>>> = {
  settings: new Set(['name', 'allowedLinkTypes', 'opensOn', 'currency', 'bookingsMayOverlap']),
  calendars: new Set(['name']),
  resources: new Set([
    'key',
    'name',
    'group',
    'maxUnits',
    'availability',
    'rate',
    'overtimeRate',
    'costPerUse',
    'rateChanges',
    'accrual',
    'unit',
    'deliveries',
  ]),
  tasks: new Set(['position', 'durationUnit', 'savedOpen', ...COSMETIC_TASK_FIELDS]),
  links: new Set(),
  assignments: new Set(['unitsPer', 'extraQuantity', 'rate', 'fixedCost']),
  baselines: new Set(['name', 'savedAt']),
  baselineTasks: new Set(),
};

/** These move no date by themselves, but decide what levelling does. */
const LEVELLING_FIELDS = ['maxUnits', 'availability', 'priority'];

/** Whether a date, slack, roll-up or variance may depend on it. */
export function bearsOnDates({ table, before, after }: Change): boolean {
  const cosmetic = COSMETIC[table];
  return (
    cosmetic !== undefined && !(before && after && Object.keys(after).every((field) => cosmetic.has(field)))
  );
}

/** Whether it may move dates, or change who is overloaded or who should wait. */
export function bearsOnLevelling(change: Change): boolean {
  const { table, before, after } = change;
  if (table === 'baselines' || table === 'baselineTasks') return false;
  // Nothing uses a calendar or a resource at the moment that it is added or removed.
  if ((table === 'calendars' || table === 'resources') && !(before && after)) return false;
  return bearsOnDates(change) || LEVELLING_FIELDS.some((field) => after && field in after);
}
