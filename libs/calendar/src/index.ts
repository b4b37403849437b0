export * from './calendar-rules';
export * from './duration';
export * from './instant';
export { type Period, WorkingTime } from './working-time';
