export * from './calendar-rules';
export * from './duration';
export * from './instant';
