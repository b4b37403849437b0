export type { ChangeLog, LogEntry, NewBatch, Receipt } from './change-log';
export { defaultDataFolder, type EmbeddedDatabase, startEmbeddedDatabase } from './embedded/embedded-database';
export type { ProjectSummary, ScheduleDigest } from './rows/project-row';
export { Store } from './store';
export { StoreError } from './store-error';
export type { NewProject, Provenance } from './whole-projects';
