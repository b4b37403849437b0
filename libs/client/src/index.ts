export * from './accounts';
export { instantOrNull, periodFrom } from './connection/instants';
export { provideLongpole } from './connection/provide-longpole';
export { isConflict, RequestError } from './connection/request-error';
export type {
  EditInput,
  FilterInput,
  ProjectFieldFragment as ProjectField,
  ProjectListingFragment as ProjectListing,
  ProjectSummaryFragment as ProjectSummary,
  TaskDetailsFragment as TaskDetails,
  TreeMode,
  ViewInput,
} from './generated/operations';
export { type FoundTask, ProjectApi } from './project/project-api';
export * from './editing';
export { type RevisionListener, watchRevisions } from './project/revision-feed';
export * from './fields';
export * from './files';
export * from './saving';
export { type SavedView, SavedViewsApi } from './saved-views/saved-views-api';
export { ProjectCatalogue } from './projects/project-catalogue';
export { ProjectRows, type RowContent, type RowExtra } from './rows/project-rows';
export {
  BAR_LABELS,
  type Drawing,
  type ProjectRow,
  type RowData,
  type RowGroup,
  type RowTask,
} from './rows/row-page';
export { SketchedRows } from './rows/sketched-rows';
export {
  changing,
  hasId,
  indexNear,
  inserting,
  moving,
  removing,
  type Sketch,
  together,
} from './rows/sketches';
export * from './resources';
export * from './pivot';
export { DragApi, type DropPreview } from './rows/drag-api';
