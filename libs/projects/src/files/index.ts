export { exportJob } from './export-job';
export { type GivenFile, importJob, type ImportReport, type ImportSource } from './import-job';
export { previewJob } from './preview-job';
