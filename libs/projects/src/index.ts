export { pivotCsv } from '@longpole/formats';
export { isOutage, type LogEntry, type ProjectSummary, type Provenance, type Receipt } from '@longpole/store';
export { type BatchOptions, checkOptions, type RequestedEdit } from './batch-request';
export * from './files';
export * from './levelling';
export type { OpenProject } from './open-project';
export type { MovedTask, Preview } from './preview';
export { Projects } from './projects';
export { serveJob } from './workers';
