export { formatInstant, type Instant, parseInstant } from '@longpole/calendar';
export {
  dateText,
  dateTimeText,
  parseDateText,
  type Period,
  startOfWeek,
  TIER_UNITS,
  type TierChoice,
  type TierUnit,
  USUAL_TIERS,
  type TimeScale,
  type Workday,
  type WorkingTime,
} from '@longpole/chart';
export type { CellEdit } from './editing/cell-editing';
export type {
  CellIntent,
  DragAdviser,
  Forecast,
  GanttIntent,
  GanttTarget,
  TimelineIntent,
} from './editing/intent';
export { GANTT_REFUSALS, type Refusal, type RefusalStore } from './editing/refusal-store';
export { CELL_EDIT } from './editors/cell-edit-token';
export { BUILT_IN_EDITORS, GANTT_EDITORS } from './editors/editors';
export type {
  BeforeDrag,
  BeforeEdit,
  BeforeEvent,
  BeforeSelect,
  BeforeToggle,
} from './embedding/before-event';
export { GANTT_MENU_ITEMS, type GanttMenuItem } from './embedding/menu-items';
export type { CellContext, CellTemplates, RowContext } from './embedding/templates';
export {
  choiceLabel,
  type ColumnFilters,
  type Condition,
  type FilterField,
  isCondition,
} from './model/condition';
export { ConditionEditor } from './filter-row/condition-editor';
export { Gantt } from './gantt/gantt';
export type { CellMerge, CellStyle, Density, RowStyle } from './model/appearance';
export type { ColumnEditor, GanttColumn } from './model/column';
export type { CheckState } from './grid/grid-row';
export { isSelected, NO_SELECTION, type RowSelection } from './selection/selection';
export type { SortKey } from './model/sort';
export type { GanttBar, GanttFlag, GanttRow } from './model/gantt-row';
export type { Arrangement, GanttLink, GanttSource, RowRange } from './model/gantt-source';
export type { MemoryTask } from './source/memory-outline';
export { MemorySource } from './source/memory-source';
export type { TimeViewport } from './timeline/time-viewport';
export type { TimeMarker } from './timeline/marker-layer';
export type { Highlight } from './timeline/timeline';
export * from './resources';
