export { downloadExport, type ExportRequest, openExport } from './export-file';
export {
  importFile,
  type ImportReport,
  NO_CHOICES,
  previewFile,
  type SheetChoices,
  type SheetPreview,
} from './import-file';
export { ImportReports, type ImportWarning } from './import-reports';
export { ResourceNames } from './resource-names';
