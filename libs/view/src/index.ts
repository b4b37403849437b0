export type { FilterSpec, SortSpec, ViewSpec } from './view-spec';
export type { Group } from './arranging/groups';
export type { RowLink } from './row-links';
export type { Match, Row, RowLocation, View } from './view';
export { ViewError } from './view-error';
export { type FieldDescription, Views } from './views';
export { type CheckState, Selection, type SelectionSpec } from './selection';
