export { demoPlan } from './examples/demo-plan';
export { samplePlan } from './examples/sample-plan';
export { type ImportedFile, importFile, MAX_FILE_BYTES } from './import-file';
export { ImportError } from './reading/import-error';
export type { ImportWarning } from './reading/report';
