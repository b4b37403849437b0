export { importFile, type ImportReport } from './import-file';
