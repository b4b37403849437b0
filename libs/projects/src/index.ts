export type { LogEntry, ProjectSummary, Receipt } from '@longpole/store';
export type { BatchOptions, RequestedEdit } from './batch-request';
export { type ImportReport, type ImportSource, runImportWorker } from './import-job';
export type { OpenProject } from './open-project';
export type { MovedTask, Preview } from './preview';
export { Projects } from './projects';
