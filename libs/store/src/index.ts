export { type ChangeLog, type LogEntry, type NewBatch, type Receipt, TrimmedError } from './change-log';
export {
  defaultDataFolder,
  type EmbeddedDatabase,
  startEmbeddedDatabase,
} from './embedded/embedded-database';
export type { Credential, Role, SavedView, User } from './generated/client';
export type { Topic } from './notifications';
export type { Holder, People, Throttle } from './people';
export type { RequestKey } from './request-log';
export type { ProjectSummary, ScheduleDigest } from './rows/project-row';
export { storable } from './storable';
export { Store } from './store';
export { isDiskFull, isOutage, StoreError } from './store-error';
/** `ViewShelf` is its name in release 0.1.0. */
export type { SavedViewStore, SavedViewStore as ViewShelf } from './saved-view-store';
export type { NewProject, Provenance } from './whole-projects';
