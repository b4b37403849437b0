export { pivotCsv } from '@longpole/formats';
export {
  isDiskFull,
  isOutage,
  type LogEntry,
  type ProjectSummary,
  type Provenance,
  type Receipt,
} from '@longpole/store';
export { type BatchOptions, checkOptions, type RequestedEdit } from './batch-request';
export * from './files';
export * from './levelling';
export type { OpenProject } from './open-project';
export type { MovedTask, Preview } from './preview';
export { pastClip } from './past-clip';
export type { ProjectChange } from './project-feed';
export { Projects } from './projects';
export { Slots } from './slots';
export { serveJob } from './workers';
