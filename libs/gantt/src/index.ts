export { dateText, dateTimeText, type Period, type TimeScale, type Workday, type WorkingTime } from '@longpole/chart';
export { choiceLabel, type ColumnFilters, type Condition, type FilterField, isCondition } from './filter-row/condition';
export { ConditionEditor } from './filter-row/condition-editor';
export { Gantt } from './gantt/gantt';
export type { GanttColumn } from './grid/column';
export { NO_SELECTION, type RowSelection } from './grid/selection';
export type { SortKey } from './grid/sort';
export type { GanttBar, GanttLink, GanttRow, GanttSource, RowRange } from './source/gantt-source';
export type { Highlight, TimeMarker } from './timeline/timeline';
