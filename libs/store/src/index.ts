export { type ChangeLog, type LogEntry, type NewBatch, type Receipt, TrimmedError } from './change-log';
export { defaultDataFolder, type EmbeddedDatabase, startEmbeddedDatabase } from './embedded/embedded-database';
export type { Credential, Role, SavedView, User } from './generated/client';
export type { Holder, People, Throttle } from './people';
export type { ProjectSummary, ScheduleDigest } from './rows/project-row';
export { Store } from './store';
export { isOutage, StoreError } from './store-error';
export type { ViewShelf } from './view-shelf';
export type { NewProject, Provenance } from './whole-projects';
