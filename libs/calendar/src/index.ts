export * from './calendar-rules';
export { dateText } from './date-text';
export * from './duration';
export type { Flavoured } from './flavoured';
export * from './instant';
export { daysPicked } from './recurrence';
export { type Period, WorkingTime } from './working-time';
