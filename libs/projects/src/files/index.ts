export { importJob, type ImportReport, type ImportSource } from './import-job';
