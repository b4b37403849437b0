/** Internal type. DO NOT USE DIRECTLY. */
type Exact<T extends { [key: string]: unknown }> = { [K in keyof T]: T[K] };
/** Internal type. DO NOT USE DIRECTLY. */
export type Incremental<T> = T | { [P in keyof T]?: P extends ' $fragmentName' | '__typename' ? T[P] : never };
import { gql } from 'apollo-angular';
import { Injectable } from '@angular/core';
import * as Apollo from 'apollo-angular';
/** When in a task a material is consumed, or a cost falls due. */
export type Accrual =
  | 'END'
  | 'EVENLY'
  | 'MIDDLE'
  | 'START';

/** See `Mutation.addAssignment`. */
export type AddAssignmentEdit = {
  assignment?: AssignmentChanges | null | undefined;
  resourceId: string;
  taskId: string;
  tempId?: string | null | undefined;
};

/** See `Mutation.addDependency`. */
export type AddDependencyEdit = {
  dependency: NewDependency;
  tempId?: string | null | undefined;
};

/** How many values become one. Empty cells are passed over. */
export type Aggregate =
  | 'AVERAGE'
  /** Of a yes/no field, the yeses. */
  | 'COUNT'
  | 'MAX'
  | 'MIN'
  | 'SUM';

/** See `Mutation.applyLevelling`. */
export type ApplyLevellingEdit = {
  delays: string;
};

/** Fields left out keep their value. See `Assignment` for their meaning. */
export type AssignmentChanges = {
  delayMinutes?: number | null | undefined;
  extraQuantity?: number | null | undefined;
  fixedCost?: number | null | undefined;
  rate?: number | null | undefined;
  segment?: number | null | undefined;
  units?: number | null | undefined;
  unitsPer?: DurationUnit | null | undefined;
  workMinutes?: number | null | undefined;
};

/** Where ranges overlap, the last that sets gives the amount, and all that add or subtract then count. It never falls below 0. */
export type AvailabilityEffect =
  | 'ADD'
  | 'SET'
  | 'SUBTRACT';

/** See `AvailabilityRange`. */
export type AvailabilityRangeInput = {
  effect: AvailabilityEffect;
  from: string;
  name?: string;
  recurrence?: RecurrenceInput | null | undefined;
  to: string;
  units: number;
};

/** How a bar is drawn. */
export type BarStyle =
  | 'HATCHED'
  | 'OUTLINED'
  | 'ROUNDED'
  | 'SOLID'
  | 'THIN';

/** Fields left out keep their value. */
export type BookingChanges = {
  /** Sets the task's duration. */
  finish?: string | null | undefined;
  /** The name of its task. */
  name?: string | null | undefined;
  resourceId?: string | null | undefined;
  /** A task that is not manual gets it as a start-no-earlier-than constraint. It is refused if links hold the task back past it. */
  start?: string | null | undefined;
  /** Its work follows; its dates do not. */
  units?: number | null | undefined;
};

/** What a bucket is made of. */
export type BucketUnit =
  | 'DAY'
  | 'HOUR'
  | 'MONTH'
  | 'QUARTER'
  | 'WEEK'
  | 'YEAR';

/** A range cut into at most 1,000 buckets. It is widened to whole ones. */
export type BucketsInput = {
  /** Where weeks begin; 0 is Monday. */
  firstWeekday?: number;
  from: string;
  /** How many units make a bucket. */
  size?: number;
  /** The moment that the range is over. */
  to: string;
  unit: BucketUnit;
};

/** Fields left out keep their value. See `Calendar` for their meaning. */
export type CalendarChanges = {
  baseId?: string | null | undefined;
  exceptions?: Array<CalendarExceptionInput> | null | undefined;
  name?: string | null | undefined;
  week?: Array<Array<ShiftInput> | null | undefined> | null | undefined;
  workWeeks?: Array<WorkWeekInput> | null | undefined;
};

/** See `CalendarException`. */
export type CalendarExceptionInput = {
  from: string;
  name?: string;
  recurrence?: RecurrenceInput | null | undefined;
  shifts?: Array<ShiftInput>;
  to: string;
};

/** How much of a task's subtree is selected. */
export type CheckState =
  | 'ALL'
  | 'NONE'
  | 'SOME';

/** See `Choice`. */
export type ChoiceInput = {
  /** The choice that it renames, whose tasks then have this one. */
  formerName?: string | null | undefined;
  icon?: string | null | undefined;
  name: string;
};

/** How a task's dates fall short. */
export type ConflictKind =
  /** Its calendar and a resource's have no working time in common. */
  | 'CALENDAR'
  /** A constraint and a link cannot both hold. */
  | 'CONSTRAINT'
  /** It finishes after its deadline. */
  | 'DEADLINE'
  /** A manual task's dates break a link, or a manual summary's children overrun it. */
  | 'MANUAL';

/** Project's eight constraints, and P6's two that yield to links. */
export type ConstraintType =
  | 'AS_LATE_AS_POSSIBLE'
  | 'AS_SOON_AS_POSSIBLE'
  | 'FINISH_NO_EARLIER_THAN'
  | 'FINISH_NO_LATER_THAN'
  /** P6: no earlier and no later than the date, but links may push it. */
  | 'FINISH_ON'
  /** P6's Mandatory Finish. */
  | 'MUST_FINISH_ON'
  /** P6's Mandatory Start. */
  | 'MUST_START_ON'
  | 'START_NO_EARLIER_THAN'
  | 'START_NO_LATER_THAN'
  /** P6: no earlier and no later than the date, but links may push it. */
  | 'START_ON';

/** See `Mutation.copyTasks`. */
export type CopyTasksEdit = {
  fromProjectId?: string | null | undefined;
  /** Copies the tasks as they were at this revision of their project. Those deleted since get back their links to the rest of it. */
  fromRevision?: number | null | undefined;
  place?: Place | null | undefined;
  selection: SelectionInput;
};

/** See `Mutation.createBooking`. */
export type CreateBookingEdit = {
  booking: NewBooking;
  tempId?: string | null | undefined;
};

/** See `Mutation.createCalendar`. */
export type CreateCalendarEdit = {
  calendar: CalendarChanges;
  tempId?: string | null | undefined;
};

/** See `Mutation.createCustomField`. */
export type CreateCustomFieldEdit = {
  field: CustomFieldChanges;
  tempId?: string | null | undefined;
};

/** See `Mutation.createMarker`. */
export type CreateMarkerEdit = {
  marker: MarkerChanges;
  tempId?: string | null | undefined;
};

/** See `Mutation.createResource`. */
export type CreateResourceEdit = {
  resource: ResourceChanges;
  tempId?: string | null | undefined;
};

/** See `Mutation.createTask`. */
export type CreateTaskEdit = {
  place?: Place | null | undefined;
  task: TaskChanges;
  tempId?: string | null | undefined;
};

/** See `Mutation.createTaskType`. */
export type CreateTaskTypeEdit = {
  taskType: TaskTypeChanges;
  tempId?: string | null | undefined;
};

/** Fields left out keep their value, and null clears one. See `CustomField` for their meaning. */
export type CustomFieldChanges = {
  aggregate?: Aggregate | null | undefined;
  choices?: Array<ChoiceInput> | null | undefined;
  format?: string | null | undefined;
  formula?: string | null | undefined;
  least?: string | null | undefined;
  most?: string | null | undefined;
  name?: string | null | undefined;
  readOnly?: boolean | null | undefined;
  required?: boolean | null | undefined;
  /** If it becomes a choice and `choices` is left out, those are the values in use. */
  type?: CustomFieldType | null | undefined;
};

/** What a custom field holds. */
export type CustomFieldType =
  | 'BOOLEAN'
  /** One of its choices. */
  | 'CHOICE'
  /** Any of its choices. */
  | 'CHOICES'
  | 'DATE'
  | 'DATE_RANGE'
  | 'DURATION'
  /** An http, https or mailto address. */
  | 'LINK'
  | 'LONG_TEXT'
  /** In the project's currency, to the cent. */
  | 'MONEY'
  | 'NUMBER'
  | 'PERCENT'
  | 'TEXT';

/** Why a resource cannot work on a day. */
export type DayOffReason =
  /** Its calendar has no working time. A booking pauses. */
  | 'CLOSED'
  /** Its availability is 0. No booking may cover the day. */
  | 'UNAVAILABLE';

/** See `Mutation.deleteTasks`. */
export type DeleteTasksEdit = {
  selection: SelectionInput;
};

/** See `Delivery`. */
export type DeliveryInput = {
  at: string;
  quantity: number;
  recurrence?: RecurrenceInput | null | undefined;
  until?: string | null | undefined;
};

/** Fields left out keep their value. */
export type DependencyChanges = {
  active?: boolean | null | undefined;
  /** `2d`, `-50%`, `3ed`. */
  lag?: string | null | undefined;
  type?: LinkType | null | undefined;
};

/** A length of working time, as the project's settings define it. */
export type DurationUnit =
  | 'DAYS'
  | 'HOURS'
  | 'MINUTES'
  | 'MONTHS'
  | 'WEEKS';

/**
 * One edit: give exactly one field. Each does what the mutation of the same name does.
 * A new item may carry a `tempId`, any text that is not a number, which later edits of the batch can use as its id.
 */
export type EditInput =
  {   addAssignment: AddAssignmentEdit; addDependency?: never; applyLevelling?: never; clearLevelling?: never; copyTasks?: never; createBooking?: never; createCalendar?: never; createCustomField?: never; createMarker?: never; createResource?: never; createTask?: never; createTaskType?: never; deleteAssignment?: never; deleteBaseline?: never; deleteCalendar?: never; deleteCustomField?: never; deleteDependency?: never; deleteMarker?: never; deleteResource?: never; deleteTask?: never; deleteTaskType?: never; deleteTasks?: never; indentTasks?: never; linkTasks?: never; mergeSegments?: never; moveTask?: never; moveTasks?: never; moveUnfinishedWork?: never; outdentTasks?: never; pasteTasks?: never; saveBaseline?: never; shiftTask?: never; splitTask?: never; unlinkTasks?: never; updateAssignment?: never; updateBooking?: never; updateCalendar?: never; updateCustomField?: never; updateDependency?: never; updateMarker?: never; updateProject?: never; updateResource?: never; updateSegment?: never; updateTask?: never; updateTaskType?: never; updateTasks?: never; }
  |  { addAssignment?: never;   addDependency: AddDependencyEdit; applyLevelling?: never; clearLevelling?: never; copyTasks?: never; createBooking?: never; createCalendar?: never; createCustomField?: never; createMarker?: never; createResource?: never; createTask?: never; createTaskType?: never; deleteAssignment?: never; deleteBaseline?: never; deleteCalendar?: never; deleteCustomField?: never; deleteDependency?: never; deleteMarker?: never; deleteResource?: never; deleteTask?: never; deleteTaskType?: never; deleteTasks?: never; indentTasks?: never; linkTasks?: never; mergeSegments?: never; moveTask?: never; moveTasks?: never; moveUnfinishedWork?: never; outdentTasks?: never; pasteTasks?: never; saveBaseline?: never; shiftTask?: never; splitTask?: never; unlinkTasks?: never; updateAssignment?: never; updateBooking?: never; updateCalendar?: never; updateCustomField?: never; updateDependency?: never; updateMarker?: never; updateProject?: never; updateResource?: never; updateSegment?: never; updateTask?: never; updateTaskType?: never; updateTasks?: never; }
  |  { addAssignment?: never; addDependency?: never;   applyLevelling: ApplyLevellingEdit; clearLevelling?: never; copyTasks?: never; createBooking?: never; createCalendar?: never; createCustomField?: never; createMarker?: never; createResource?: never; createTask?: never; createTaskType?: never; deleteAssignment?: never; deleteBaseline?: never; deleteCalendar?: never; deleteCustomField?: never; deleteDependency?: never; deleteMarker?: never; deleteResource?: never; deleteTask?: never; deleteTaskType?: never; deleteTasks?: never; indentTasks?: never; linkTasks?: never; mergeSegments?: never; moveTask?: never; moveTasks?: never; moveUnfinishedWork?: never; outdentTasks?: never; pasteTasks?: never; saveBaseline?: never; shiftTask?: never; splitTask?: never; unlinkTasks?: never; updateAssignment?: never; updateBooking?: never; updateCalendar?: never; updateCustomField?: never; updateDependency?: never; updateMarker?: never; updateProject?: never; updateResource?: never; updateSegment?: never; updateTask?: never; updateTaskType?: never; updateTasks?: never; }
  |  { addAssignment?: never; addDependency?: never; applyLevelling?: never;   /** Must be true. */
  clearLevelling: boolean; copyTasks?: never; createBooking?: never; createCalendar?: never; createCustomField?: never; createMarker?: never; createResource?: never; createTask?: never; createTaskType?: never; deleteAssignment?: never; deleteBaseline?: never; deleteCalendar?: never; deleteCustomField?: never; deleteDependency?: never; deleteMarker?: never; deleteResource?: never; deleteTask?: never; deleteTaskType?: never; deleteTasks?: never; indentTasks?: never; linkTasks?: never; mergeSegments?: never; moveTask?: never; moveTasks?: never; moveUnfinishedWork?: never; outdentTasks?: never; pasteTasks?: never; saveBaseline?: never; shiftTask?: never; splitTask?: never; unlinkTasks?: never; updateAssignment?: never; updateBooking?: never; updateCalendar?: never; updateCustomField?: never; updateDependency?: never; updateMarker?: never; updateProject?: never; updateResource?: never; updateSegment?: never; updateTask?: never; updateTaskType?: never; updateTasks?: never; }
  |  { addAssignment?: never; addDependency?: never; applyLevelling?: never; clearLevelling?: never;   copyTasks: CopyTasksEdit; createBooking?: never; createCalendar?: never; createCustomField?: never; createMarker?: never; createResource?: never; createTask?: never; createTaskType?: never; deleteAssignment?: never; deleteBaseline?: never; deleteCalendar?: never; deleteCustomField?: never; deleteDependency?: never; deleteMarker?: never; deleteResource?: never; deleteTask?: never; deleteTaskType?: never; deleteTasks?: never; indentTasks?: never; linkTasks?: never; mergeSegments?: never; moveTask?: never; moveTasks?: never; moveUnfinishedWork?: never; outdentTasks?: never; pasteTasks?: never; saveBaseline?: never; shiftTask?: never; splitTask?: never; unlinkTasks?: never; updateAssignment?: never; updateBooking?: never; updateCalendar?: never; updateCustomField?: never; updateDependency?: never; updateMarker?: never; updateProject?: never; updateResource?: never; updateSegment?: never; updateTask?: never; updateTaskType?: never; updateTasks?: never; }
  |  { addAssignment?: never; addDependency?: never; applyLevelling?: never; clearLevelling?: never; copyTasks?: never;   createBooking: CreateBookingEdit; createCalendar?: never; createCustomField?: never; createMarker?: never; createResource?: never; createTask?: never; createTaskType?: never; deleteAssignment?: never; deleteBaseline?: never; deleteCalendar?: never; deleteCustomField?: never; deleteDependency?: never; deleteMarker?: never; deleteResource?: never; deleteTask?: never; deleteTaskType?: never; deleteTasks?: never; indentTasks?: never; linkTasks?: never; mergeSegments?: never; moveTask?: never; moveTasks?: never; moveUnfinishedWork?: never; outdentTasks?: never; pasteTasks?: never; saveBaseline?: never; shiftTask?: never; splitTask?: never; unlinkTasks?: never; updateAssignment?: never; updateBooking?: never; updateCalendar?: never; updateCustomField?: never; updateDependency?: never; updateMarker?: never; updateProject?: never; updateResource?: never; updateSegment?: never; updateTask?: never; updateTaskType?: never; updateTasks?: never; }
  |  { addAssignment?: never; addDependency?: never; applyLevelling?: never; clearLevelling?: never; copyTasks?: never; createBooking?: never;   createCalendar: CreateCalendarEdit; createCustomField?: never; createMarker?: never; createResource?: never; createTask?: never; createTaskType?: never; deleteAssignment?: never; deleteBaseline?: never; deleteCalendar?: never; deleteCustomField?: never; deleteDependency?: never; deleteMarker?: never; deleteResource?: never; deleteTask?: never; deleteTaskType?: never; deleteTasks?: never; indentTasks?: never; linkTasks?: never; mergeSegments?: never; moveTask?: never; moveTasks?: never; moveUnfinishedWork?: never; outdentTasks?: never; pasteTasks?: never; saveBaseline?: never; shiftTask?: never; splitTask?: never; unlinkTasks?: never; updateAssignment?: never; updateBooking?: never; updateCalendar?: never; updateCustomField?: never; updateDependency?: never; updateMarker?: never; updateProject?: never; updateResource?: never; updateSegment?: never; updateTask?: never; updateTaskType?: never; updateTasks?: never; }
  |  { addAssignment?: never; addDependency?: never; applyLevelling?: never; clearLevelling?: never; copyTasks?: never; createBooking?: never; createCalendar?: never;   createCustomField: CreateCustomFieldEdit; createMarker?: never; createResource?: never; createTask?: never; createTaskType?: never; deleteAssignment?: never; deleteBaseline?: never; deleteCalendar?: never; deleteCustomField?: never; deleteDependency?: never; deleteMarker?: never; deleteResource?: never; deleteTask?: never; deleteTaskType?: never; deleteTasks?: never; indentTasks?: never; linkTasks?: never; mergeSegments?: never; moveTask?: never; moveTasks?: never; moveUnfinishedWork?: never; outdentTasks?: never; pasteTasks?: never; saveBaseline?: never; shiftTask?: never; splitTask?: never; unlinkTasks?: never; updateAssignment?: never; updateBooking?: never; updateCalendar?: never; updateCustomField?: never; updateDependency?: never; updateMarker?: never; updateProject?: never; updateResource?: never; updateSegment?: never; updateTask?: never; updateTaskType?: never; updateTasks?: never; }
  |  { addAssignment?: never; addDependency?: never; applyLevelling?: never; clearLevelling?: never; copyTasks?: never; createBooking?: never; createCalendar?: never; createCustomField?: never;   createMarker: CreateMarkerEdit; createResource?: never; createTask?: never; createTaskType?: never; deleteAssignment?: never; deleteBaseline?: never; deleteCalendar?: never; deleteCustomField?: never; deleteDependency?: never; deleteMarker?: never; deleteResource?: never; deleteTask?: never; deleteTaskType?: never; deleteTasks?: never; indentTasks?: never; linkTasks?: never; mergeSegments?: never; moveTask?: never; moveTasks?: never; moveUnfinishedWork?: never; outdentTasks?: never; pasteTasks?: never; saveBaseline?: never; shiftTask?: never; splitTask?: never; unlinkTasks?: never; updateAssignment?: never; updateBooking?: never; updateCalendar?: never; updateCustomField?: never; updateDependency?: never; updateMarker?: never; updateProject?: never; updateResource?: never; updateSegment?: never; updateTask?: never; updateTaskType?: never; updateTasks?: never; }
  |  { addAssignment?: never; addDependency?: never; applyLevelling?: never; clearLevelling?: never; copyTasks?: never; createBooking?: never; createCalendar?: never; createCustomField?: never; createMarker?: never;   createResource: CreateResourceEdit; createTask?: never; createTaskType?: never; deleteAssignment?: never; deleteBaseline?: never; deleteCalendar?: never; deleteCustomField?: never; deleteDependency?: never; deleteMarker?: never; deleteResource?: never; deleteTask?: never; deleteTaskType?: never; deleteTasks?: never; indentTasks?: never; linkTasks?: never; mergeSegments?: never; moveTask?: never; moveTasks?: never; moveUnfinishedWork?: never; outdentTasks?: never; pasteTasks?: never; saveBaseline?: never; shiftTask?: never; splitTask?: never; unlinkTasks?: never; updateAssignment?: never; updateBooking?: never; updateCalendar?: never; updateCustomField?: never; updateDependency?: never; updateMarker?: never; updateProject?: never; updateResource?: never; updateSegment?: never; updateTask?: never; updateTaskType?: never; updateTasks?: never; }
  |  { addAssignment?: never; addDependency?: never; applyLevelling?: never; clearLevelling?: never; copyTasks?: never; createBooking?: never; createCalendar?: never; createCustomField?: never; createMarker?: never; createResource?: never;   createTask: CreateTaskEdit; createTaskType?: never; deleteAssignment?: never; deleteBaseline?: never; deleteCalendar?: never; deleteCustomField?: never; deleteDependency?: never; deleteMarker?: never; deleteResource?: never; deleteTask?: never; deleteTaskType?: never; deleteTasks?: never; indentTasks?: never; linkTasks?: never; mergeSegments?: never; moveTask?: never; moveTasks?: never; moveUnfinishedWork?: never; outdentTasks?: never; pasteTasks?: never; saveBaseline?: never; shiftTask?: never; splitTask?: never; unlinkTasks?: never; updateAssignment?: never; updateBooking?: never; updateCalendar?: never; updateCustomField?: never; updateDependency?: never; updateMarker?: never; updateProject?: never; updateResource?: never; updateSegment?: never; updateTask?: never; updateTaskType?: never; updateTasks?: never; }
  |  { addAssignment?: never; addDependency?: never; applyLevelling?: never; clearLevelling?: never; copyTasks?: never; createBooking?: never; createCalendar?: never; createCustomField?: never; createMarker?: never; createResource?: never; createTask?: never;   createTaskType: CreateTaskTypeEdit; deleteAssignment?: never; deleteBaseline?: never; deleteCalendar?: never; deleteCustomField?: never; deleteDependency?: never; deleteMarker?: never; deleteResource?: never; deleteTask?: never; deleteTaskType?: never; deleteTasks?: never; indentTasks?: never; linkTasks?: never; mergeSegments?: never; moveTask?: never; moveTasks?: never; moveUnfinishedWork?: never; outdentTasks?: never; pasteTasks?: never; saveBaseline?: never; shiftTask?: never; splitTask?: never; unlinkTasks?: never; updateAssignment?: never; updateBooking?: never; updateCalendar?: never; updateCustomField?: never; updateDependency?: never; updateMarker?: never; updateProject?: never; updateResource?: never; updateSegment?: never; updateTask?: never; updateTaskType?: never; updateTasks?: never; }
  |  { addAssignment?: never; addDependency?: never; applyLevelling?: never; clearLevelling?: never; copyTasks?: never; createBooking?: never; createCalendar?: never; createCustomField?: never; createMarker?: never; createResource?: never; createTask?: never; createTaskType?: never;   deleteAssignment: string; deleteBaseline?: never; deleteCalendar?: never; deleteCustomField?: never; deleteDependency?: never; deleteMarker?: never; deleteResource?: never; deleteTask?: never; deleteTaskType?: never; deleteTasks?: never; indentTasks?: never; linkTasks?: never; mergeSegments?: never; moveTask?: never; moveTasks?: never; moveUnfinishedWork?: never; outdentTasks?: never; pasteTasks?: never; saveBaseline?: never; shiftTask?: never; splitTask?: never; unlinkTasks?: never; updateAssignment?: never; updateBooking?: never; updateCalendar?: never; updateCustomField?: never; updateDependency?: never; updateMarker?: never; updateProject?: never; updateResource?: never; updateSegment?: never; updateTask?: never; updateTaskType?: never; updateTasks?: never; }
  |  { addAssignment?: never; addDependency?: never; applyLevelling?: never; clearLevelling?: never; copyTasks?: never; createBooking?: never; createCalendar?: never; createCustomField?: never; createMarker?: never; createResource?: never; createTask?: never; createTaskType?: never; deleteAssignment?: never;   deleteBaseline: string; deleteCalendar?: never; deleteCustomField?: never; deleteDependency?: never; deleteMarker?: never; deleteResource?: never; deleteTask?: never; deleteTaskType?: never; deleteTasks?: never; indentTasks?: never; linkTasks?: never; mergeSegments?: never; moveTask?: never; moveTasks?: never; moveUnfinishedWork?: never; outdentTasks?: never; pasteTasks?: never; saveBaseline?: never; shiftTask?: never; splitTask?: never; unlinkTasks?: never; updateAssignment?: never; updateBooking?: never; updateCalendar?: never; updateCustomField?: never; updateDependency?: never; updateMarker?: never; updateProject?: never; updateResource?: never; updateSegment?: never; updateTask?: never; updateTaskType?: never; updateTasks?: never; }
  |  { addAssignment?: never; addDependency?: never; applyLevelling?: never; clearLevelling?: never; copyTasks?: never; createBooking?: never; createCalendar?: never; createCustomField?: never; createMarker?: never; createResource?: never; createTask?: never; createTaskType?: never; deleteAssignment?: never; deleteBaseline?: never;   deleteCalendar: string; deleteCustomField?: never; deleteDependency?: never; deleteMarker?: never; deleteResource?: never; deleteTask?: never; deleteTaskType?: never; deleteTasks?: never; indentTasks?: never; linkTasks?: never; mergeSegments?: never; moveTask?: never; moveTasks?: never; moveUnfinishedWork?: never; outdentTasks?: never; pasteTasks?: never; saveBaseline?: never; shiftTask?: never; splitTask?: never; unlinkTasks?: never; updateAssignment?: never; updateBooking?: never; updateCalendar?: never; updateCustomField?: never; updateDependency?: never; updateMarker?: never; updateProject?: never; updateResource?: never; updateSegment?: never; updateTask?: never; updateTaskType?: never; updateTasks?: never; }
  |  { addAssignment?: never; addDependency?: never; applyLevelling?: never; clearLevelling?: never; copyTasks?: never; createBooking?: never; createCalendar?: never; createCustomField?: never; createMarker?: never; createResource?: never; createTask?: never; createTaskType?: never; deleteAssignment?: never; deleteBaseline?: never; deleteCalendar?: never;   deleteCustomField: string; deleteDependency?: never; deleteMarker?: never; deleteResource?: never; deleteTask?: never; deleteTaskType?: never; deleteTasks?: never; indentTasks?: never; linkTasks?: never; mergeSegments?: never; moveTask?: never; moveTasks?: never; moveUnfinishedWork?: never; outdentTasks?: never; pasteTasks?: never; saveBaseline?: never; shiftTask?: never; splitTask?: never; unlinkTasks?: never; updateAssignment?: never; updateBooking?: never; updateCalendar?: never; updateCustomField?: never; updateDependency?: never; updateMarker?: never; updateProject?: never; updateResource?: never; updateSegment?: never; updateTask?: never; updateTaskType?: never; updateTasks?: never; }
  |  { addAssignment?: never; addDependency?: never; applyLevelling?: never; clearLevelling?: never; copyTasks?: never; createBooking?: never; createCalendar?: never; createCustomField?: never; createMarker?: never; createResource?: never; createTask?: never; createTaskType?: never; deleteAssignment?: never; deleteBaseline?: never; deleteCalendar?: never; deleteCustomField?: never;   deleteDependency: string; deleteMarker?: never; deleteResource?: never; deleteTask?: never; deleteTaskType?: never; deleteTasks?: never; indentTasks?: never; linkTasks?: never; mergeSegments?: never; moveTask?: never; moveTasks?: never; moveUnfinishedWork?: never; outdentTasks?: never; pasteTasks?: never; saveBaseline?: never; shiftTask?: never; splitTask?: never; unlinkTasks?: never; updateAssignment?: never; updateBooking?: never; updateCalendar?: never; updateCustomField?: never; updateDependency?: never; updateMarker?: never; updateProject?: never; updateResource?: never; updateSegment?: never; updateTask?: never; updateTaskType?: never; updateTasks?: never; }
  |  { addAssignment?: never; addDependency?: never; applyLevelling?: never; clearLevelling?: never; copyTasks?: never; createBooking?: never; createCalendar?: never; createCustomField?: never; createMarker?: never; createResource?: never; createTask?: never; createTaskType?: never; deleteAssignment?: never; deleteBaseline?: never; deleteCalendar?: never; deleteCustomField?: never; deleteDependency?: never;   deleteMarker: string; deleteResource?: never; deleteTask?: never; deleteTaskType?: never; deleteTasks?: never; indentTasks?: never; linkTasks?: never; mergeSegments?: never; moveTask?: never; moveTasks?: never; moveUnfinishedWork?: never; outdentTasks?: never; pasteTasks?: never; saveBaseline?: never; shiftTask?: never; splitTask?: never; unlinkTasks?: never; updateAssignment?: never; updateBooking?: never; updateCalendar?: never; updateCustomField?: never; updateDependency?: never; updateMarker?: never; updateProject?: never; updateResource?: never; updateSegment?: never; updateTask?: never; updateTaskType?: never; updateTasks?: never; }
  |  { addAssignment?: never; addDependency?: never; applyLevelling?: never; clearLevelling?: never; copyTasks?: never; createBooking?: never; createCalendar?: never; createCustomField?: never; createMarker?: never; createResource?: never; createTask?: never; createTaskType?: never; deleteAssignment?: never; deleteBaseline?: never; deleteCalendar?: never; deleteCustomField?: never; deleteDependency?: never; deleteMarker?: never;   deleteResource: string; deleteTask?: never; deleteTaskType?: never; deleteTasks?: never; indentTasks?: never; linkTasks?: never; mergeSegments?: never; moveTask?: never; moveTasks?: never; moveUnfinishedWork?: never; outdentTasks?: never; pasteTasks?: never; saveBaseline?: never; shiftTask?: never; splitTask?: never; unlinkTasks?: never; updateAssignment?: never; updateBooking?: never; updateCalendar?: never; updateCustomField?: never; updateDependency?: never; updateMarker?: never; updateProject?: never; updateResource?: never; updateSegment?: never; updateTask?: never; updateTaskType?: never; updateTasks?: never; }
  |  { addAssignment?: never; addDependency?: never; applyLevelling?: never; clearLevelling?: never; copyTasks?: never; createBooking?: never; createCalendar?: never; createCustomField?: never; createMarker?: never; createResource?: never; createTask?: never; createTaskType?: never; deleteAssignment?: never; deleteBaseline?: never; deleteCalendar?: never; deleteCustomField?: never; deleteDependency?: never; deleteMarker?: never; deleteResource?: never;   deleteTask: string; deleteTaskType?: never; deleteTasks?: never; indentTasks?: never; linkTasks?: never; mergeSegments?: never; moveTask?: never; moveTasks?: never; moveUnfinishedWork?: never; outdentTasks?: never; pasteTasks?: never; saveBaseline?: never; shiftTask?: never; splitTask?: never; unlinkTasks?: never; updateAssignment?: never; updateBooking?: never; updateCalendar?: never; updateCustomField?: never; updateDependency?: never; updateMarker?: never; updateProject?: never; updateResource?: never; updateSegment?: never; updateTask?: never; updateTaskType?: never; updateTasks?: never; }
  |  { addAssignment?: never; addDependency?: never; applyLevelling?: never; clearLevelling?: never; copyTasks?: never; createBooking?: never; createCalendar?: never; createCustomField?: never; createMarker?: never; createResource?: never; createTask?: never; createTaskType?: never; deleteAssignment?: never; deleteBaseline?: never; deleteCalendar?: never; deleteCustomField?: never; deleteDependency?: never; deleteMarker?: never; deleteResource?: never; deleteTask?: never;   deleteTaskType: string; deleteTasks?: never; indentTasks?: never; linkTasks?: never; mergeSegments?: never; moveTask?: never; moveTasks?: never; moveUnfinishedWork?: never; outdentTasks?: never; pasteTasks?: never; saveBaseline?: never; shiftTask?: never; splitTask?: never; unlinkTasks?: never; updateAssignment?: never; updateBooking?: never; updateCalendar?: never; updateCustomField?: never; updateDependency?: never; updateMarker?: never; updateProject?: never; updateResource?: never; updateSegment?: never; updateTask?: never; updateTaskType?: never; updateTasks?: never; }
  |  { addAssignment?: never; addDependency?: never; applyLevelling?: never; clearLevelling?: never; copyTasks?: never; createBooking?: never; createCalendar?: never; createCustomField?: never; createMarker?: never; createResource?: never; createTask?: never; createTaskType?: never; deleteAssignment?: never; deleteBaseline?: never; deleteCalendar?: never; deleteCustomField?: never; deleteDependency?: never; deleteMarker?: never; deleteResource?: never; deleteTask?: never; deleteTaskType?: never;   deleteTasks: DeleteTasksEdit; indentTasks?: never; linkTasks?: never; mergeSegments?: never; moveTask?: never; moveTasks?: never; moveUnfinishedWork?: never; outdentTasks?: never; pasteTasks?: never; saveBaseline?: never; shiftTask?: never; splitTask?: never; unlinkTasks?: never; updateAssignment?: never; updateBooking?: never; updateCalendar?: never; updateCustomField?: never; updateDependency?: never; updateMarker?: never; updateProject?: never; updateResource?: never; updateSegment?: never; updateTask?: never; updateTaskType?: never; updateTasks?: never; }
  |  { addAssignment?: never; addDependency?: never; applyLevelling?: never; clearLevelling?: never; copyTasks?: never; createBooking?: never; createCalendar?: never; createCustomField?: never; createMarker?: never; createResource?: never; createTask?: never; createTaskType?: never; deleteAssignment?: never; deleteBaseline?: never; deleteCalendar?: never; deleteCustomField?: never; deleteDependency?: never; deleteMarker?: never; deleteResource?: never; deleteTask?: never; deleteTaskType?: never; deleteTasks?: never;   indentTasks: IndentTasksEdit; linkTasks?: never; mergeSegments?: never; moveTask?: never; moveTasks?: never; moveUnfinishedWork?: never; outdentTasks?: never; pasteTasks?: never; saveBaseline?: never; shiftTask?: never; splitTask?: never; unlinkTasks?: never; updateAssignment?: never; updateBooking?: never; updateCalendar?: never; updateCustomField?: never; updateDependency?: never; updateMarker?: never; updateProject?: never; updateResource?: never; updateSegment?: never; updateTask?: never; updateTaskType?: never; updateTasks?: never; }
  |  { addAssignment?: never; addDependency?: never; applyLevelling?: never; clearLevelling?: never; copyTasks?: never; createBooking?: never; createCalendar?: never; createCustomField?: never; createMarker?: never; createResource?: never; createTask?: never; createTaskType?: never; deleteAssignment?: never; deleteBaseline?: never; deleteCalendar?: never; deleteCustomField?: never; deleteDependency?: never; deleteMarker?: never; deleteResource?: never; deleteTask?: never; deleteTaskType?: never; deleteTasks?: never; indentTasks?: never;   linkTasks: LinkTasksEdit; mergeSegments?: never; moveTask?: never; moveTasks?: never; moveUnfinishedWork?: never; outdentTasks?: never; pasteTasks?: never; saveBaseline?: never; shiftTask?: never; splitTask?: never; unlinkTasks?: never; updateAssignment?: never; updateBooking?: never; updateCalendar?: never; updateCustomField?: never; updateDependency?: never; updateMarker?: never; updateProject?: never; updateResource?: never; updateSegment?: never; updateTask?: never; updateTaskType?: never; updateTasks?: never; }
  |  { addAssignment?: never; addDependency?: never; applyLevelling?: never; clearLevelling?: never; copyTasks?: never; createBooking?: never; createCalendar?: never; createCustomField?: never; createMarker?: never; createResource?: never; createTask?: never; createTaskType?: never; deleteAssignment?: never; deleteBaseline?: never; deleteCalendar?: never; deleteCustomField?: never; deleteDependency?: never; deleteMarker?: never; deleteResource?: never; deleteTask?: never; deleteTaskType?: never; deleteTasks?: never; indentTasks?: never; linkTasks?: never;   mergeSegments: MergeSegmentsEdit; moveTask?: never; moveTasks?: never; moveUnfinishedWork?: never; outdentTasks?: never; pasteTasks?: never; saveBaseline?: never; shiftTask?: never; splitTask?: never; unlinkTasks?: never; updateAssignment?: never; updateBooking?: never; updateCalendar?: never; updateCustomField?: never; updateDependency?: never; updateMarker?: never; updateProject?: never; updateResource?: never; updateSegment?: never; updateTask?: never; updateTaskType?: never; updateTasks?: never; }
  |  { addAssignment?: never; addDependency?: never; applyLevelling?: never; clearLevelling?: never; copyTasks?: never; createBooking?: never; createCalendar?: never; createCustomField?: never; createMarker?: never; createResource?: never; createTask?: never; createTaskType?: never; deleteAssignment?: never; deleteBaseline?: never; deleteCalendar?: never; deleteCustomField?: never; deleteDependency?: never; deleteMarker?: never; deleteResource?: never; deleteTask?: never; deleteTaskType?: never; deleteTasks?: never; indentTasks?: never; linkTasks?: never; mergeSegments?: never;   moveTask: MoveTaskEdit; moveTasks?: never; moveUnfinishedWork?: never; outdentTasks?: never; pasteTasks?: never; saveBaseline?: never; shiftTask?: never; splitTask?: never; unlinkTasks?: never; updateAssignment?: never; updateBooking?: never; updateCalendar?: never; updateCustomField?: never; updateDependency?: never; updateMarker?: never; updateProject?: never; updateResource?: never; updateSegment?: never; updateTask?: never; updateTaskType?: never; updateTasks?: never; }
  |  { addAssignment?: never; addDependency?: never; applyLevelling?: never; clearLevelling?: never; copyTasks?: never; createBooking?: never; createCalendar?: never; createCustomField?: never; createMarker?: never; createResource?: never; createTask?: never; createTaskType?: never; deleteAssignment?: never; deleteBaseline?: never; deleteCalendar?: never; deleteCustomField?: never; deleteDependency?: never; deleteMarker?: never; deleteResource?: never; deleteTask?: never; deleteTaskType?: never; deleteTasks?: never; indentTasks?: never; linkTasks?: never; mergeSegments?: never; moveTask?: never;   moveTasks: MoveTasksEdit; moveUnfinishedWork?: never; outdentTasks?: never; pasteTasks?: never; saveBaseline?: never; shiftTask?: never; splitTask?: never; unlinkTasks?: never; updateAssignment?: never; updateBooking?: never; updateCalendar?: never; updateCustomField?: never; updateDependency?: never; updateMarker?: never; updateProject?: never; updateResource?: never; updateSegment?: never; updateTask?: never; updateTaskType?: never; updateTasks?: never; }
  |  { addAssignment?: never; addDependency?: never; applyLevelling?: never; clearLevelling?: never; copyTasks?: never; createBooking?: never; createCalendar?: never; createCustomField?: never; createMarker?: never; createResource?: never; createTask?: never; createTaskType?: never; deleteAssignment?: never; deleteBaseline?: never; deleteCalendar?: never; deleteCustomField?: never; deleteDependency?: never; deleteMarker?: never; deleteResource?: never; deleteTask?: never; deleteTaskType?: never; deleteTasks?: never; indentTasks?: never; linkTasks?: never; mergeSegments?: never; moveTask?: never; moveTasks?: never;   /** Must be true. */
  moveUnfinishedWork: boolean; outdentTasks?: never; pasteTasks?: never; saveBaseline?: never; shiftTask?: never; splitTask?: never; unlinkTasks?: never; updateAssignment?: never; updateBooking?: never; updateCalendar?: never; updateCustomField?: never; updateDependency?: never; updateMarker?: never; updateProject?: never; updateResource?: never; updateSegment?: never; updateTask?: never; updateTaskType?: never; updateTasks?: never; }
  |  { addAssignment?: never; addDependency?: never; applyLevelling?: never; clearLevelling?: never; copyTasks?: never; createBooking?: never; createCalendar?: never; createCustomField?: never; createMarker?: never; createResource?: never; createTask?: never; createTaskType?: never; deleteAssignment?: never; deleteBaseline?: never; deleteCalendar?: never; deleteCustomField?: never; deleteDependency?: never; deleteMarker?: never; deleteResource?: never; deleteTask?: never; deleteTaskType?: never; deleteTasks?: never; indentTasks?: never; linkTasks?: never; mergeSegments?: never; moveTask?: never; moveTasks?: never; moveUnfinishedWork?: never;   outdentTasks: OutdentTasksEdit; pasteTasks?: never; saveBaseline?: never; shiftTask?: never; splitTask?: never; unlinkTasks?: never; updateAssignment?: never; updateBooking?: never; updateCalendar?: never; updateCustomField?: never; updateDependency?: never; updateMarker?: never; updateProject?: never; updateResource?: never; updateSegment?: never; updateTask?: never; updateTaskType?: never; updateTasks?: never; }
  |  { addAssignment?: never; addDependency?: never; applyLevelling?: never; clearLevelling?: never; copyTasks?: never; createBooking?: never; createCalendar?: never; createCustomField?: never; createMarker?: never; createResource?: never; createTask?: never; createTaskType?: never; deleteAssignment?: never; deleteBaseline?: never; deleteCalendar?: never; deleteCustomField?: never; deleteDependency?: never; deleteMarker?: never; deleteResource?: never; deleteTask?: never; deleteTaskType?: never; deleteTasks?: never; indentTasks?: never; linkTasks?: never; mergeSegments?: never; moveTask?: never; moveTasks?: never; moveUnfinishedWork?: never; outdentTasks?: never;   pasteTasks: PasteTasksEdit; saveBaseline?: never; shiftTask?: never; splitTask?: never; unlinkTasks?: never; updateAssignment?: never; updateBooking?: never; updateCalendar?: never; updateCustomField?: never; updateDependency?: never; updateMarker?: never; updateProject?: never; updateResource?: never; updateSegment?: never; updateTask?: never; updateTaskType?: never; updateTasks?: never; }
  |  { addAssignment?: never; addDependency?: never; applyLevelling?: never; clearLevelling?: never; copyTasks?: never; createBooking?: never; createCalendar?: never; createCustomField?: never; createMarker?: never; createResource?: never; createTask?: never; createTaskType?: never; deleteAssignment?: never; deleteBaseline?: never; deleteCalendar?: never; deleteCustomField?: never; deleteDependency?: never; deleteMarker?: never; deleteResource?: never; deleteTask?: never; deleteTaskType?: never; deleteTasks?: never; indentTasks?: never; linkTasks?: never; mergeSegments?: never; moveTask?: never; moveTasks?: never; moveUnfinishedWork?: never; outdentTasks?: never; pasteTasks?: never;   saveBaseline: SaveBaselineEdit; shiftTask?: never; splitTask?: never; unlinkTasks?: never; updateAssignment?: never; updateBooking?: never; updateCalendar?: never; updateCustomField?: never; updateDependency?: never; updateMarker?: never; updateProject?: never; updateResource?: never; updateSegment?: never; updateTask?: never; updateTaskType?: never; updateTasks?: never; }
  |  { addAssignment?: never; addDependency?: never; applyLevelling?: never; clearLevelling?: never; copyTasks?: never; createBooking?: never; createCalendar?: never; createCustomField?: never; createMarker?: never; createResource?: never; createTask?: never; createTaskType?: never; deleteAssignment?: never; deleteBaseline?: never; deleteCalendar?: never; deleteCustomField?: never; deleteDependency?: never; deleteMarker?: never; deleteResource?: never; deleteTask?: never; deleteTaskType?: never; deleteTasks?: never; indentTasks?: never; linkTasks?: never; mergeSegments?: never; moveTask?: never; moveTasks?: never; moveUnfinishedWork?: never; outdentTasks?: never; pasteTasks?: never; saveBaseline?: never;   shiftTask: ShiftTaskEdit; splitTask?: never; unlinkTasks?: never; updateAssignment?: never; updateBooking?: never; updateCalendar?: never; updateCustomField?: never; updateDependency?: never; updateMarker?: never; updateProject?: never; updateResource?: never; updateSegment?: never; updateTask?: never; updateTaskType?: never; updateTasks?: never; }
  |  { addAssignment?: never; addDependency?: never; applyLevelling?: never; clearLevelling?: never; copyTasks?: never; createBooking?: never; createCalendar?: never; createCustomField?: never; createMarker?: never; createResource?: never; createTask?: never; createTaskType?: never; deleteAssignment?: never; deleteBaseline?: never; deleteCalendar?: never; deleteCustomField?: never; deleteDependency?: never; deleteMarker?: never; deleteResource?: never; deleteTask?: never; deleteTaskType?: never; deleteTasks?: never; indentTasks?: never; linkTasks?: never; mergeSegments?: never; moveTask?: never; moveTasks?: never; moveUnfinishedWork?: never; outdentTasks?: never; pasteTasks?: never; saveBaseline?: never; shiftTask?: never;   splitTask: SplitTaskEdit; unlinkTasks?: never; updateAssignment?: never; updateBooking?: never; updateCalendar?: never; updateCustomField?: never; updateDependency?: never; updateMarker?: never; updateProject?: never; updateResource?: never; updateSegment?: never; updateTask?: never; updateTaskType?: never; updateTasks?: never; }
  |  { addAssignment?: never; addDependency?: never; applyLevelling?: never; clearLevelling?: never; copyTasks?: never; createBooking?: never; createCalendar?: never; createCustomField?: never; createMarker?: never; createResource?: never; createTask?: never; createTaskType?: never; deleteAssignment?: never; deleteBaseline?: never; deleteCalendar?: never; deleteCustomField?: never; deleteDependency?: never; deleteMarker?: never; deleteResource?: never; deleteTask?: never; deleteTaskType?: never; deleteTasks?: never; indentTasks?: never; linkTasks?: never; mergeSegments?: never; moveTask?: never; moveTasks?: never; moveUnfinishedWork?: never; outdentTasks?: never; pasteTasks?: never; saveBaseline?: never; shiftTask?: never; splitTask?: never;   unlinkTasks: UnlinkTasksEdit; updateAssignment?: never; updateBooking?: never; updateCalendar?: never; updateCustomField?: never; updateDependency?: never; updateMarker?: never; updateProject?: never; updateResource?: never; updateSegment?: never; updateTask?: never; updateTaskType?: never; updateTasks?: never; }
  |  { addAssignment?: never; addDependency?: never; applyLevelling?: never; clearLevelling?: never; copyTasks?: never; createBooking?: never; createCalendar?: never; createCustomField?: never; createMarker?: never; createResource?: never; createTask?: never; createTaskType?: never; deleteAssignment?: never; deleteBaseline?: never; deleteCalendar?: never; deleteCustomField?: never; deleteDependency?: never; deleteMarker?: never; deleteResource?: never; deleteTask?: never; deleteTaskType?: never; deleteTasks?: never; indentTasks?: never; linkTasks?: never; mergeSegments?: never; moveTask?: never; moveTasks?: never; moveUnfinishedWork?: never; outdentTasks?: never; pasteTasks?: never; saveBaseline?: never; shiftTask?: never; splitTask?: never; unlinkTasks?: never;   updateAssignment: UpdateAssignmentEdit; updateBooking?: never; updateCalendar?: never; updateCustomField?: never; updateDependency?: never; updateMarker?: never; updateProject?: never; updateResource?: never; updateSegment?: never; updateTask?: never; updateTaskType?: never; updateTasks?: never; }
  |  { addAssignment?: never; addDependency?: never; applyLevelling?: never; clearLevelling?: never; copyTasks?: never; createBooking?: never; createCalendar?: never; createCustomField?: never; createMarker?: never; createResource?: never; createTask?: never; createTaskType?: never; deleteAssignment?: never; deleteBaseline?: never; deleteCalendar?: never; deleteCustomField?: never; deleteDependency?: never; deleteMarker?: never; deleteResource?: never; deleteTask?: never; deleteTaskType?: never; deleteTasks?: never; indentTasks?: never; linkTasks?: never; mergeSegments?: never; moveTask?: never; moveTasks?: never; moveUnfinishedWork?: never; outdentTasks?: never; pasteTasks?: never; saveBaseline?: never; shiftTask?: never; splitTask?: never; unlinkTasks?: never; updateAssignment?: never;   updateBooking: UpdateBookingEdit; updateCalendar?: never; updateCustomField?: never; updateDependency?: never; updateMarker?: never; updateProject?: never; updateResource?: never; updateSegment?: never; updateTask?: never; updateTaskType?: never; updateTasks?: never; }
  |  { addAssignment?: never; addDependency?: never; applyLevelling?: never; clearLevelling?: never; copyTasks?: never; createBooking?: never; createCalendar?: never; createCustomField?: never; createMarker?: never; createResource?: never; createTask?: never; createTaskType?: never; deleteAssignment?: never; deleteBaseline?: never; deleteCalendar?: never; deleteCustomField?: never; deleteDependency?: never; deleteMarker?: never; deleteResource?: never; deleteTask?: never; deleteTaskType?: never; deleteTasks?: never; indentTasks?: never; linkTasks?: never; mergeSegments?: never; moveTask?: never; moveTasks?: never; moveUnfinishedWork?: never; outdentTasks?: never; pasteTasks?: never; saveBaseline?: never; shiftTask?: never; splitTask?: never; unlinkTasks?: never; updateAssignment?: never; updateBooking?: never;   updateCalendar: UpdateCalendarEdit; updateCustomField?: never; updateDependency?: never; updateMarker?: never; updateProject?: never; updateResource?: never; updateSegment?: never; updateTask?: never; updateTaskType?: never; updateTasks?: never; }
  |  { addAssignment?: never; addDependency?: never; applyLevelling?: never; clearLevelling?: never; copyTasks?: never; createBooking?: never; createCalendar?: never; createCustomField?: never; createMarker?: never; createResource?: never; createTask?: never; createTaskType?: never; deleteAssignment?: never; deleteBaseline?: never; deleteCalendar?: never; deleteCustomField?: never; deleteDependency?: never; deleteMarker?: never; deleteResource?: never; deleteTask?: never; deleteTaskType?: never; deleteTasks?: never; indentTasks?: never; linkTasks?: never; mergeSegments?: never; moveTask?: never; moveTasks?: never; moveUnfinishedWork?: never; outdentTasks?: never; pasteTasks?: never; saveBaseline?: never; shiftTask?: never; splitTask?: never; unlinkTasks?: never; updateAssignment?: never; updateBooking?: never; updateCalendar?: never;   updateCustomField: UpdateCustomFieldEdit; updateDependency?: never; updateMarker?: never; updateProject?: never; updateResource?: never; updateSegment?: never; updateTask?: never; updateTaskType?: never; updateTasks?: never; }
  |  { addAssignment?: never; addDependency?: never; applyLevelling?: never; clearLevelling?: never; copyTasks?: never; createBooking?: never; createCalendar?: never; createCustomField?: never; createMarker?: never; createResource?: never; createTask?: never; createTaskType?: never; deleteAssignment?: never; deleteBaseline?: never; deleteCalendar?: never; deleteCustomField?: never; deleteDependency?: never; deleteMarker?: never; deleteResource?: never; deleteTask?: never; deleteTaskType?: never; deleteTasks?: never; indentTasks?: never; linkTasks?: never; mergeSegments?: never; moveTask?: never; moveTasks?: never; moveUnfinishedWork?: never; outdentTasks?: never; pasteTasks?: never; saveBaseline?: never; shiftTask?: never; splitTask?: never; unlinkTasks?: never; updateAssignment?: never; updateBooking?: never; updateCalendar?: never; updateCustomField?: never;   updateDependency: UpdateDependencyEdit; updateMarker?: never; updateProject?: never; updateResource?: never; updateSegment?: never; updateTask?: never; updateTaskType?: never; updateTasks?: never; }
  |  { addAssignment?: never; addDependency?: never; applyLevelling?: never; clearLevelling?: never; copyTasks?: never; createBooking?: never; createCalendar?: never; createCustomField?: never; createMarker?: never; createResource?: never; createTask?: never; createTaskType?: never; deleteAssignment?: never; deleteBaseline?: never; deleteCalendar?: never; deleteCustomField?: never; deleteDependency?: never; deleteMarker?: never; deleteResource?: never; deleteTask?: never; deleteTaskType?: never; deleteTasks?: never; indentTasks?: never; linkTasks?: never; mergeSegments?: never; moveTask?: never; moveTasks?: never; moveUnfinishedWork?: never; outdentTasks?: never; pasteTasks?: never; saveBaseline?: never; shiftTask?: never; splitTask?: never; unlinkTasks?: never; updateAssignment?: never; updateBooking?: never; updateCalendar?: never; updateCustomField?: never; updateDependency?: never;   updateMarker: UpdateMarkerEdit; updateProject?: never; updateResource?: never; updateSegment?: never; updateTask?: never; updateTaskType?: never; updateTasks?: never; }
  |  { addAssignment?: never; addDependency?: never; applyLevelling?: never; clearLevelling?: never; copyTasks?: never; createBooking?: never; createCalendar?: never; createCustomField?: never; createMarker?: never; createResource?: never; createTask?: never; createTaskType?: never; deleteAssignment?: never; deleteBaseline?: never; deleteCalendar?: never; deleteCustomField?: never; deleteDependency?: never; deleteMarker?: never; deleteResource?: never; deleteTask?: never; deleteTaskType?: never; deleteTasks?: never; indentTasks?: never; linkTasks?: never; mergeSegments?: never; moveTask?: never; moveTasks?: never; moveUnfinishedWork?: never; outdentTasks?: never; pasteTasks?: never; saveBaseline?: never; shiftTask?: never; splitTask?: never; unlinkTasks?: never; updateAssignment?: never; updateBooking?: never; updateCalendar?: never; updateCustomField?: never; updateDependency?: never; updateMarker?: never;   updateProject: ProjectChanges; updateResource?: never; updateSegment?: never; updateTask?: never; updateTaskType?: never; updateTasks?: never; }
  |  { addAssignment?: never; addDependency?: never; applyLevelling?: never; clearLevelling?: never; copyTasks?: never; createBooking?: never; createCalendar?: never; createCustomField?: never; createMarker?: never; createResource?: never; createTask?: never; createTaskType?: never; deleteAssignment?: never; deleteBaseline?: never; deleteCalendar?: never; deleteCustomField?: never; deleteDependency?: never; deleteMarker?: never; deleteResource?: never; deleteTask?: never; deleteTaskType?: never; deleteTasks?: never; indentTasks?: never; linkTasks?: never; mergeSegments?: never; moveTask?: never; moveTasks?: never; moveUnfinishedWork?: never; outdentTasks?: never; pasteTasks?: never; saveBaseline?: never; shiftTask?: never; splitTask?: never; unlinkTasks?: never; updateAssignment?: never; updateBooking?: never; updateCalendar?: never; updateCustomField?: never; updateDependency?: never; updateMarker?: never; updateProject?: never;   updateResource: UpdateResourceEdit; updateSegment?: never; updateTask?: never; updateTaskType?: never; updateTasks?: never; }
  |  { addAssignment?: never; addDependency?: never; applyLevelling?: never; clearLevelling?: never; copyTasks?: never; createBooking?: never; createCalendar?: never; createCustomField?: never; createMarker?: never; createResource?: never; createTask?: never; createTaskType?: never; deleteAssignment?: never; deleteBaseline?: never; deleteCalendar?: never; deleteCustomField?: never; deleteDependency?: never; deleteMarker?: never; deleteResource?: never; deleteTask?: never; deleteTaskType?: never; deleteTasks?: never; indentTasks?: never; linkTasks?: never; mergeSegments?: never; moveTask?: never; moveTasks?: never; moveUnfinishedWork?: never; outdentTasks?: never; pasteTasks?: never; saveBaseline?: never; shiftTask?: never; splitTask?: never; unlinkTasks?: never; updateAssignment?: never; updateBooking?: never; updateCalendar?: never; updateCustomField?: never; updateDependency?: never; updateMarker?: never; updateProject?: never; updateResource?: never;   updateSegment: UpdateSegmentEdit; updateTask?: never; updateTaskType?: never; updateTasks?: never; }
  |  { addAssignment?: never; addDependency?: never; applyLevelling?: never; clearLevelling?: never; copyTasks?: never; createBooking?: never; createCalendar?: never; createCustomField?: never; createMarker?: never; createResource?: never; createTask?: never; createTaskType?: never; deleteAssignment?: never; deleteBaseline?: never; deleteCalendar?: never; deleteCustomField?: never; deleteDependency?: never; deleteMarker?: never; deleteResource?: never; deleteTask?: never; deleteTaskType?: never; deleteTasks?: never; indentTasks?: never; linkTasks?: never; mergeSegments?: never; moveTask?: never; moveTasks?: never; moveUnfinishedWork?: never; outdentTasks?: never; pasteTasks?: never; saveBaseline?: never; shiftTask?: never; splitTask?: never; unlinkTasks?: never; updateAssignment?: never; updateBooking?: never; updateCalendar?: never; updateCustomField?: never; updateDependency?: never; updateMarker?: never; updateProject?: never; updateResource?: never; updateSegment?: never;   updateTask: UpdateTaskEdit; updateTaskType?: never; updateTasks?: never; }
  |  { addAssignment?: never; addDependency?: never; applyLevelling?: never; clearLevelling?: never; copyTasks?: never; createBooking?: never; createCalendar?: never; createCustomField?: never; createMarker?: never; createResource?: never; createTask?: never; createTaskType?: never; deleteAssignment?: never; deleteBaseline?: never; deleteCalendar?: never; deleteCustomField?: never; deleteDependency?: never; deleteMarker?: never; deleteResource?: never; deleteTask?: never; deleteTaskType?: never; deleteTasks?: never; indentTasks?: never; linkTasks?: never; mergeSegments?: never; moveTask?: never; moveTasks?: never; moveUnfinishedWork?: never; outdentTasks?: never; pasteTasks?: never; saveBaseline?: never; shiftTask?: never; splitTask?: never; unlinkTasks?: never; updateAssignment?: never; updateBooking?: never; updateCalendar?: never; updateCustomField?: never; updateDependency?: never; updateMarker?: never; updateProject?: never; updateResource?: never; updateSegment?: never; updateTask?: never;   updateTaskType: UpdateTaskTypeEdit; updateTasks?: never; }
  |  { addAssignment?: never; addDependency?: never; applyLevelling?: never; clearLevelling?: never; copyTasks?: never; createBooking?: never; createCalendar?: never; createCustomField?: never; createMarker?: never; createResource?: never; createTask?: never; createTaskType?: never; deleteAssignment?: never; deleteBaseline?: never; deleteCalendar?: never; deleteCustomField?: never; deleteDependency?: never; deleteMarker?: never; deleteResource?: never; deleteTask?: never; deleteTaskType?: never; deleteTasks?: never; indentTasks?: never; linkTasks?: never; mergeSegments?: never; moveTask?: never; moveTasks?: never; moveUnfinishedWork?: never; outdentTasks?: never; pasteTasks?: never; saveBaseline?: never; shiftTask?: never; splitTask?: never; unlinkTasks?: never; updateAssignment?: never; updateBooking?: never; updateCalendar?: never; updateCustomField?: never; updateDependency?: never; updateMarker?: never; updateProject?: never; updateResource?: never; updateSegment?: never; updateTask?: never; updateTaskType?: never;   updateTasks: UpdateTasksEdit; };

/** Which of duration, work and units stays put when another changes. */
export type EffortType =
  | 'FIXED_DURATION'
  | 'FIXED_UNITS'
  | 'FIXED_WORK';

/** What a built-in field is about. `Project.fields` lists them in this order. */
export type FieldTopic =
  | 'BASELINE'
  | 'CONSTRAINTS'
  | 'COST'
  | 'DATES'
  | 'IDENTITY'
  | 'LINKS'
  | 'LOOK'
  | 'OTHER'
  | 'PROGRESS'
  | 'SLACK';

/** What sort of value a field holds. */
export type FieldType =
  | 'BOOLEAN'
  | 'CHOICE'
  | 'DATE'
  | 'DATE_RANGE'
  | 'DURATION'
  /** Any number of names. */
  | 'LIST'
  | 'NUMBER'
  | 'PERCENT'
  | 'TEXT';

/** Give one of `and`, `or`, `not`, or `field` with `operator`. */
export type FilterInput = {
  and?: Array<FilterInput> | null | undefined;
  /** Tell capitals and accents apart. */
  exact?: boolean | null | undefined;
  /** The `name` of one of the project's `fields`. */
  field?: string | null | undefined;
  not?: FilterInput | null | undefined;
  operator?: FilterOperator | null | undefined;
  or?: Array<FilterInput> | null | undefined;
  /** As they would be typed: `5d`, `2027-01-04`, `50`, `true`, `Crane`. A date with no time stands for its whole day. */
  values?: Array<string> | null | undefined;
};

/** Each takes one value unless it says otherwise. */
export type FilterOperator =
  | 'AT_LEAST'
  | 'AT_MOST'
  | 'BEGINS_WITH'
  /** Two values, both included. */
  | 'BETWEEN'
  | 'CONTAINS'
  /** No value. */
  | 'EMPTY'
  | 'ENDS_WITH'
  | 'EQUAL'
  | 'GREATER'
  | 'LESS'
  | 'NOT_BEGINS_WITH'
  | 'NOT_CONTAINS'
  /** No value. */
  | 'NOT_EMPTY'
  | 'NOT_ENDS_WITH'
  | 'NOT_EQUAL'
  /** Any number of values. */
  | 'ONE_OF'
  /** Two dates, on the field `dates`: the task runs at some time between them. */
  | 'OVERLAPS'
  /** Names of resources, on the field `resource`: the task uses one of them. */
  | 'USES';

/** One value of a filter's condition. */
export type FilterValueInput = {
  field: string;
  text: string;
};

/** Why a project can no longer be followed. */
export type FollowingEnd =
  /** The project has been deleted. */
  | 'DELETED'
  /** The caller is no longer a member. */
  | 'REMOVED'
  /** The caller's session or token has ended, or their account has been removed. */
  | 'SIGNED_OUT';

/** The period of a recurrence. */
export type Frequency =
  | 'DAILY'
  | 'MONTHLY'
  | 'WEEKLY'
  | 'YEARLY';

/** How a revision came about. */
export type HistoryKind =
  | 'EDIT'
  | 'REDO'
  | 'UNDO';

/** See `Mutation.indentTasks`. */
export type IndentTasksEdit = {
  selection: SelectionInput;
};

/** The calendar on which P6 counts lag. */
export type LagCalendar =
  | 'PREDECESSOR'
  | 'PROJECT'
  | 'SUCCESSOR'
  | 'TWENTY_FOUR_HOUR';

/** What to level, and how hard to try. The same plan and options always give the same result. */
export type LevellingOptions = {
  /** How many schedules the search may try, up to 1,000,000. Without it, 60,000. Past 120 tasks both shrink in proportion. */
  budget?: number | null | undefined;
  /** Leave overloads before this. */
  from?: string | null | undefined;
  /** Without it, every work resource. */
  resourceIds?: Array<string> | null | undefined;
  /** Another seed gives another search. */
  seed?: number | null | undefined;
  /** Leave overloads from this on. */
  to?: string | null | undefined;
  /** Delay no task past its late start, so that the project's finish and its deadlines hold. */
  withinSlack?: boolean | null | undefined;
};

/** What an arrow meets at one end. */
export type LinkEndShape =
  | 'BAR'
  /** The task is under a closed row, or left out. */
  | 'HIDDEN'
  | 'MILESTONE';

/** See `Mutation.linkTasks`. */
export type LinkTasksEdit = {
  selection: SelectionInput;
  type?: LinkType | null | undefined;
};

/** The end of the predecessor that a link leaves, then the end of the successor that it holds back. */
export type LinkType =
  | 'FF'
  | 'FS'
  | 'SF'
  | 'SS';

/** Fields left out keep their value, and null clears one. See `Marker` for their meaning. */
export type MarkerChanges = {
  colour?: string | null | undefined;
  finish?: string | null | undefined;
  name?: string | null | undefined;
  recurrence?: RecurrenceInput | null | undefined;
  start?: string | null | undefined;
  taskId?: string | null | undefined;
  until?: string | null | undefined;
};

/** See `Mutation.mergeSegments`. */
export type MergeSegmentsEdit = {
  id: string;
  index: number;
};

/** See `Mutation.moveTask`. */
export type MoveTaskEdit = {
  id: string;
  place: Place;
};

/** See `Mutation.moveTasks`. */
export type MoveTasksEdit = {
  place: Place;
  selection: SelectionInput;
};

/** See `BookingChanges`. */
export type NewBooking = {
  finish?: string | null | undefined;
  name?: string | null | undefined;
  resourceId: string;
  start: string;
  /** Without it, a new task is added at the end of the project. */
  taskId?: string | null | undefined;
  units?: number | null | undefined;
};

/** A finish-to-start link with no lag, unless it says otherwise. */
export type NewDependency = {
  active?: boolean | null | undefined;
  /** `2d`, `-50%`, `3ed`. */
  lag?: string | null | undefined;
  predecessorId: string;
  successorId: string;
  type?: LinkType | null | undefined;
};

/** What P6 does with work that began before its predecessors allowed. */
export type OutOfSequenceProgress =
  /** Actual dates hold in both passes, even those after the data date. */
  | 'ACTUAL_DATES'
  /** What remains goes ahead regardless. */
  | 'PROGRESS_OVERRIDE'
  /** What remains waits for the predecessors. */
  | 'RETAINED_LOGIC';

/** See `Mutation.outdentTasks`. */
export type OutdentTasksEdit = {
  selection: SelectionInput;
};

/** Lines that are read as an imported sheet is. Their links may also name the project's tasks, by row number, code or name. */
export type PasteTasksEdit = {
  /** What the columns are if they have no headings and their values suit: `name`, `duration`, `#3` and so on. */
  columns?: Array<string> | null | undefined;
  /** How deep each line is indented, where its name does not begin with spaces. */
  indents?: Array<number> | null | undefined;
  /** The cells of each line, with or without headings. */
  lines: Array<Array<string>>;
  /** How numbers are written, such as `de`. Without it, English. */
  locale?: string | null | undefined;
  /** Whether `4/1/2027` is in April, unless other dates show the order. */
  monthFirst?: boolean | null | undefined;
  place?: Place | null | undefined;
};

/**
 * A field that heads rows or columns. A range of dates, such as `dates`, spreads a sum over its periods by working time.
 * `resource` divides work and cost among a task's resources.
 */
export type PivotFieldInput = {
  field: string;
  /** For dates. Without it, days. */
  period?: PivotPeriod | null | undefined;
};

/** What a pivot table shows. */
export type PivotInput = {
  /** Without it, the field's own, or else the first that suits it: the average of percentages, the sum of other amounts. */
  aggregate?: Aggregate | null | undefined;
  /** At most 4, the outermost first. */
  columns?: Array<PivotFieldInput> | null | undefined;
  /** Where weeks begin; 0 is Monday. */
  firstWeekday?: number | null | undefined;
  /** Any field. Without it, tasks are counted. */
  measure?: string | null | undefined;
  /** At most 4, the outermost first. */
  rows?: Array<PivotFieldInput> | null | undefined;
};

/** The stretches that dates are gathered into. */
export type PivotPeriod =
  | 'DAY'
  | 'MONTH'
  | 'QUARTER'
  | 'WEEK'
  | 'YEAR';

/** A place in the outline. Give one field at most; with none, it is the end of the project. */
export type Place = {
  /** As the next sibling of this task. */
  afterId?: string | null | undefined;
  /** As the previous sibling of this task. */
  beforeId?: string | null | undefined;
  /** As the last child of this task. */
  parentId?: string | null | undefined;
};

/** Fields left out keep their value. See `ProjectSettings` for their meaning. */
export type ProjectChanges = {
  allowedLinkTypes?: Array<LinkType> | null | undefined;
  bookingsMayOverlap?: boolean | null | undefined;
  calendarId?: string | null | undefined;
  criticalSlackMinutes?: number | null | undefined;
  currency?: string | null | undefined;
  daysPerMonth?: number | null | undefined;
  finish?: string | null | undefined;
  honourConstraints?: boolean | null | undefined;
  lagCalendar?: LagCalendar | null | undefined;
  minutesPerDay?: number | null | undefined;
  minutesPerWeek?: number | null | undefined;
  name?: string | null | undefined;
  openEndsAreCritical?: boolean | null | undefined;
  opensOn?: Screen | null | undefined;
  outOfSequence?: OutOfSequenceProgress | null | undefined;
  rules?: SchedulingRules | null | undefined;
  scheduleFromFinish?: boolean | null | undefined;
  slackMeasure?: SlackMeasure | null | undefined;
  splitInProgressTasks?: boolean | null | undefined;
  start?: string | null | undefined;
  startLagFromEarlyStart?: boolean | null | undefined;
  statusDate?: string | null | undefined;
  useExpectedFinish?: boolean | null | undefined;
};

/** See `RateChange`. */
export type RateChangeInput = {
  costPerUse?: number;
  from: string;
  overtimeRate?: number;
  rate: number;
};

/** See `Recurrence`. */
export type RecurrenceInput = {
  dayOfMonth?: number | null | undefined;
  days?: number | null | undefined;
  frequency: Frequency;
  interval?: number;
  month?: number | null | undefined;
  ordinal?: number | null | undefined;
  weekdays?: Array<number> | null | undefined;
};

/** Fields left out keep their value, and a list that is given replaces the former one. See `Resource` for their meaning. */
export type ResourceChanges = {
  accrual?: Accrual | null | undefined;
  availability?: Array<AvailabilityRangeInput> | null | undefined;
  calendarId?: string | null | undefined;
  costPerUse?: number | null | undefined;
  deliveries?: Array<DeliveryInput> | null | undefined;
  group?: string | null | undefined;
  kind?: ResourceKind | null | undefined;
  maxUnits?: number | null | undefined;
  name?: string | null | undefined;
  overtimeRate?: number | null | undefined;
  rate?: number | null | undefined;
  rateChanges?: Array<RateChangeInput> | null | undefined;
  unit?: string | null | undefined;
};

/** Only work resources affect dates. */
export type ResourceKind =
  | 'COST'
  | 'MATERIAL'
  | 'WORK';

/** What resources can be sorted by. */
export type ResourceSortField =
  | 'COST'
  /** It needs `from` and `to`. */
  | 'FREE_DAYS'
  | 'GROUP'
  | 'KIND'
  | 'MAX_UNITS'
  | 'NAME'
  | 'RATE'
  | 'WORK';

/** Which resources to list, and in what order. */
export type ResourceViewInput = {
  descending?: boolean | null | undefined;
  /** The range in which overloads are looked for, and free days are counted. */
  from?: string | null | undefined;
  kind?: ResourceKind | null | undefined;
  overloadedOnly?: boolean | null | undefined;
  /** Words that must all be in its name or group. */
  search?: string | null | undefined;
  sortBy?: ResourceSortField | null | undefined;
  to?: string | null | undefined;
};

/** Each may do all that the one before may. */
export type Role =
  /** Edits. */
  | 'EDITOR'
  /** Chooses the members, and deletes the project. */
  | 'OWNER'
  /** Reads, follows and exports. */
  | 'VIEWER';

/** The rows from one index through another, counted from 0. */
export type RowRange = {
  first: number;
  last: number;
};

/** See `Mutation.saveBaseline`. */
export type SaveBaselineEdit = {
  name: string;
  tempId?: string | null | undefined;
};

/** Whose dates a project reproduces. */
export type SchedulingRules =
  | 'MICROSOFT_PROJECT'
  | 'PRIMAVERA_P6';

/** A way of looking at a project. */
export type Screen =
  | 'BOARD'
  | 'GANTT';

/** What a search does to the rows that it does not match. */
export type SearchMode =
  /** Hides them. The default. */
  | 'FILTER'
  /** Leaves them; see `Row.marked`. */
  | 'MARK';

/** Fields left out keep their value. */
export type SegmentChanges = {
  durationMinutes?: number | null | undefined;
  label?: string | null | undefined;
  start?: string | null | undefined;
};

/** Tasks given by rules, so that the caller need never have loaded them: `rows` and `matches`, then each of `marks` in turn. */
export type SelectionInput = {
  /** At most 20,000. One whose task is gone is passed over. */
  marks?: Array<TaskMark> | null | undefined;
  /** Every task that `RowPage.matchCount` counts; with neither search nor filter, every task of the view. */
  matches?: boolean | null | undefined;
  rows?: RowRange | null | undefined;
  /** What `rows` and `matches` refer to. */
  view?: ViewInput | null | undefined;
};

/** See `Shift`. */
export type ShiftInput = {
  from: number;
  to: number;
};

/** See `Mutation.shiftTask`. */
export type ShiftTaskEdit = {
  id: string;
  start: string;
};

/** Which ends of an activity P6 measures total float at. */
export type SlackMeasure =
  | 'FINISH'
  | 'SMALLEST'
  | 'START';

/** A field and a direction. */
export type SortInput = {
  descending?: boolean;
  /** `name`, `duration`, `start`, ..., or a custom field's name. */
  field: string;
};

/** See `Mutation.splitTask`. */
export type SplitTaskEdit = {
  at: string;
  id: string;
  resume?: string | null | undefined;
};

/** Fields left out keep their value, and null clears one. See `Task` for their meaning. */
export type TaskChanges = {
  active?: boolean | null | undefined;
  actualFinish?: string | null | undefined;
  actualStart?: string | null | undefined;
  calendarId?: string | null | undefined;
  code?: string | null | undefined;
  colour?: string | null | undefined;
  /** Alone, it keeps the constraint's type. A task that had no dated constraint gets start-no-earlier-than. */
  constraintDate?: string | null | undefined;
  /** In `updateTasks` it needs no date: each task keeps its constraint's, or gives its own start or finish. */
  constraintType?: ConstraintType | null | undefined;
  deadline?: string | null | undefined;
  /** `3d`, `4h`, `2ew`, `1mo?`: sets the length, unit, `elapsed` and `estimated` together. */
  duration?: string | null | undefined;
  durationMinutes?: number | null | undefined;
  effortDriven?: boolean | null | undefined;
  effortType?: EffortType | null | undefined;
  /** Ends a manual task there. Any other gets a finish-no-earlier-than constraint or, beside `start`, a duration. */
  finish?: string | null | undefined;
  fixedCost?: number | null | undefined;
  fixedCostAccrual?: Accrual | null | undefined;
  ignoresResourceCalendars?: boolean | null | undefined;
  kind?: TaskKind | null | undefined;
  levellingDelayMinutes?: number | null | undefined;
  manual?: boolean | null | undefined;
  /** True gives it no duration. False makes a milestone an ordinary task, of one day if it had no duration. */
  milestone?: boolean | null | undefined;
  name?: string | null | undefined;
  notes?: string | null | undefined;
  /**
   * The revision whose row numbers `predecessors` uses. The edit is refused if one of them is another task's by now, even
   * through the caller's own edits. Without it, only others' edits since `baseRevision` are looked at.
   */
  numberedAt?: number | null | undefined;
  originalDurationMinutes?: number | null | undefined;
  /** Also sets the remaining duration, and the actual start and finish if they follow. */
  percentComplete?: number | null | undefined;
  /** All its predecessors, by `number`: `12FS+2d, 14SS`. */
  predecessors?: string | null | undefined;
  priority?: number | null | undefined;
  /** The duration grows or shrinks by as much. */
  remainingDurationMinutes?: number | null | undefined;
  /** All its resources: `Crane[50%], Riggers`. A name that is not known makes a resource. */
  resources?: string | null | undefined;
  rollUp?: boolean | null | undefined;
  secondConstraintDate?: string | null | undefined;
  secondConstraintType?: ConstraintType | null | undefined;
  /**
   * Moves a manual task. Any other gets a start-no-earlier-than constraint, and loses its levelling delay. A no-later-than
   * constraint stays, and the new one becomes the second. Any other `constraintType` in the same change wins over it.
   */
  start?: string | null | undefined;
  typeId?: string | null | undefined;
  /** Of custom fields. Those left out keep their value. */
  values?: Array<ValueInput> | null | undefined;
};

/** What sort of thing a task is. A task with children is a summary, whatever its kind. */
export type TaskKind =
  /** Stands for a task of another project, at fixed dates. */
  | 'EXTERNAL'
  /** P6: a moment at the end of work. */
  | 'FINISH_MILESTONE'
  /** P6: stretches between the tasks that it is linked to. */
  | 'LEVEL_OF_EFFORT'
  /** Shown as a milestone even if it has a duration. */
  | 'MILESTONE'
  /** P6: work that follows its resources' calendars. */
  | 'RESOURCE_DEPENDENT'
  /** P6: a moment at the start of work. */
  | 'START_MILESTONE'
  /** Ordinary work. With no duration it is shown as a milestone. */
  | 'TASK'
  /** P6: an element of the work breakdown, which may be empty. */
  | 'WBS'
  /** P6: spans the activities of its WBS element. */
  | 'WBS_SUMMARY';

/** Adds a task to a selection, or takes it out. */
export type TaskMark = {
  id: string;
  selected?: boolean;
  /** With all below it. Taking a subtree out takes out the summaries above it too. */
  subtree?: boolean;
};

/** Fields left out keep their value. See `TaskType` for their meaning. */
export type TaskTypeChanges = {
  barStyle?: BarStyle | null | undefined;
  colour?: string | null | undefined;
  name?: string | null | undefined;
};

/** What is shown around the tasks that match. */
export type TreeMode =
  /** Their ancestors. The default. */
  | 'ANCESTORS'
  /** Their ancestors, and all below them. */
  | 'DESCENDANTS'
  /** Nothing: a flat list of the matches. */
  | 'FLAT'
  /** Nothing: a flat list of the matches that are not summaries. */
  | 'LEAVES';

/** See `Mutation.unlinkTasks`. */
export type UnlinkTasksEdit = {
  selection: SelectionInput;
};

/** See `Mutation.updateAssignment`. */
export type UpdateAssignmentEdit = {
  changes: AssignmentChanges;
  id: string;
};

/** See `Mutation.updateBooking`. */
export type UpdateBookingEdit = {
  changes: BookingChanges;
  id: string;
};

/** See `Mutation.updateCalendar`. */
export type UpdateCalendarEdit = {
  changes: CalendarChanges;
  id: string;
};

/** See `Mutation.updateCustomField`. */
export type UpdateCustomFieldEdit = {
  changes: CustomFieldChanges;
  dropValues?: boolean | null | undefined;
  id: string;
};

/** See `Mutation.updateDependency`. */
export type UpdateDependencyEdit = {
  changes: DependencyChanges;
  id: string;
};

/** See `Mutation.updateMarker`. */
export type UpdateMarkerEdit = {
  changes: MarkerChanges;
  id: string;
};

/** See `Mutation.updateResource`. */
export type UpdateResourceEdit = {
  changes: ResourceChanges;
  id: string;
};

/** See `Mutation.updateSegment`. */
export type UpdateSegmentEdit = {
  changes: SegmentChanges;
  id: string;
  index: number;
};

/** See `Mutation.updateTask`. */
export type UpdateTaskEdit = {
  changes: TaskChanges;
  id: string;
};

/** See `Mutation.updateTaskType`. */
export type UpdateTaskTypeEdit = {
  changes: TaskTypeChanges;
  id: string;
};

/** See `Mutation.updateTasks`. */
export type UpdateTasksEdit = {
  changes: TaskChanges;
  selection: SelectionInput;
};

/** What is entered in a custom field. With neither `text` nor `items`, it is emptied. */
export type ValueInput = {
  /** Its name, its `CustomField.id`, its `Field.id`, or a temporary id. */
  field: string;
  /** For a `CHOICES` field, whose names may hold commas. */
  items?: Array<string> | null | undefined;
  /** As `FieldValue.text` gives it. */
  text?: string | null | undefined;
};

/** Which rows to show, and in what order. It travels with every request, so the server keeps nothing for a client. */
export type ViewInput = {
  /** Rows that an imported file saved as open or closed are so, whatever their level. */
  asSaved?: boolean | null | undefined;
  /** The baseline that baseline and variance fields read. Without it, the oldest. */
  baselineId?: string | null | undefined;
  /** The deepest level shown; 1 is the top tasks alone. Without it, every level. */
  expandToLevel?: number | null | undefined;
  /** A task must pass this as well as the search. */
  filter?: FilterInput | null | undefined;
  /** False switches `filter` off. */
  filterEnabled?: boolean | null | undefined;
  /** Puts the tasks that are not summaries under a header for each value, in place of the outline. Outermost first. */
  groupBy?: Array<SortInput> | null | undefined;
  /** Tasks that count as matches whatever they hold, such as one that was just edited. At most 1,000. */
  keptIds?: Array<string> | null | undefined;
  /** Show only what lies below this task. */
  rootId?: string | null | undefined;
  /** Words or an expression. Matches are shown with their ancestors. */
  search?: string | null | undefined;
  /** The fields that words are looked for in. Without it, the text fields. */
  searchFields?: Array<string> | null | undefined;
  /** Whether the search hides other rows or only marks its matches. */
  searchMode?: SearchMode | null | undefined;
  /** Orders the children of each parent. Ties stay in outline order. */
  sort?: Array<SortInput> | null | undefined;
  /** Rows that are open where the level would close them, or closed where it would open them. */
  toggled?: Array<string> | null | undefined;
  /** What is shown around the matches. */
  treeMode?: TreeMode | null | undefined;
};

/** See `WorkWeek`. */
export type WorkWeekInput = {
  from: string;
  name?: string;
  to: string;
  week: Array<Array<ShiftInput> | null | undefined>;
};

export type ViewerQueryVariables = Exact<{ [key: string]: never; }>;


export type ViewerQuery = { viewer: { id: string, name: string, isAdministrator: boolean } | null };

export type UsersQueryVariables = Exact<{ [key: string]: never; }>;


export type UsersQuery = { users: Array<{ id: string, name: string, isAdministrator: boolean }> };

export type UserFactsFragment = { id: string, name: string, isAdministrator: boolean };

export type TokensQueryVariables = Exact<{ [key: string]: never; }>;


export type TokensQuery = { tokens: Array<{ id: string, name: string, createdAt: string, lastUsedAt: string | null, expiresAt: string | null }> };

export type MembersQueryVariables = Exact<{
  projectId: string;
}>;


export type MembersQuery = { project: { name: string, role: Role, members: Array<{ role: Role, user: { id: string, name: string, isAdministrator: boolean } }> } | null };

export type SetMemberMutationVariables = Exact<{
  projectId: string;
  user: string;
  role?: Role | null | undefined;
  requestId: string;
}>;


export type SetMemberMutation = { setMember: Array<{ role: Role }> };

export type AddMemberMutationVariables = Exact<{
  projectId: string;
  user: string;
  role: Role;
  requestId: string;
}>;


export type AddMemberMutation = { addMember: Array<{ role: Role }> };

export type ChangePasswordMutationVariables = Exact<{
  current: string;
  password: string;
  requestId: string;
}>;


export type ChangePasswordMutation = { changePassword: boolean };

export type CreateTokenMutationVariables = Exact<{
  name: string;
  days?: number | null | undefined;
  requestId: string;
}>;


export type CreateTokenMutation = { createToken: { secret: string } };

export type RevokeTokenMutationVariables = Exact<{
  id: string;
}>;


export type RevokeTokenMutation = { revokeToken: boolean };

export type CreateUserMutationVariables = Exact<{
  name: string;
  password: string;
  requestId: string;
}>;


export type CreateUserMutation = { createUser: { name: string } };

export type UpdateUserMutationVariables = Exact<{
  name: string;
  password?: string | null | undefined;
  isAdministrator?: boolean | null | undefined;
  requestId: string;
}>;


export type UpdateUserMutation = { updateUser: { name: string } };

export type DeleteUserMutationVariables = Exact<{
  name: string;
  requestId: string;
}>;


export type DeleteUserMutation = { deleteUser: boolean };

export type ApplyEditsMutationVariables = Exact<{
  projectId: string;
  edits: Array<EditInput> | EditInput;
  requestId: string;
  clientId: string;
  sessionId: string;
  baseRevision?: number | null | undefined;
}>;


export type ApplyEditsMutation = { result:
    | { __typename: 'DependencyCycle', message: string }
    | { __typename: 'EditApplied', revision: number, warnings: Array<string>, created: Array<{ tempId: string | null, id: string }> }
    | { __typename: 'EditConflict', message: string }
    | { __typename: 'EditPreview' }
    | { __typename: 'InvalidEdit', message: string, position: number | null, length: number | null }
    | { __typename: 'NotFound', message: string }
   };

export type UndoMutationVariables = Exact<{
  projectId: string;
  requestId: string;
  clientId: string;
  sessionId: string;
}>;


export type UndoMutation = { result:
    | { __typename: 'DependencyCycle', message: string }
    | { __typename: 'EditApplied', revision: number, warnings: Array<string>, created: Array<{ tempId: string | null, id: string }> }
    | { __typename: 'EditConflict', message: string }
    | { __typename: 'EditPreview' }
    | { __typename: 'InvalidEdit', message: string, position: number | null, length: number | null }
    | { __typename: 'NotFound', message: string }
   };

export type RedoMutationVariables = Exact<{
  projectId: string;
  requestId: string;
  clientId: string;
  sessionId: string;
}>;


export type RedoMutation = { result:
    | { __typename: 'DependencyCycle', message: string }
    | { __typename: 'EditApplied', revision: number, warnings: Array<string>, created: Array<{ tempId: string | null, id: string }> }
    | { __typename: 'EditConflict', message: string }
    | { __typename: 'EditPreview' }
    | { __typename: 'InvalidEdit', message: string, position: number | null, length: number | null }
    | { __typename: 'NotFound', message: string }
   };

type Outcome_DependencyCycle_Fragment = { __typename: 'DependencyCycle', message: string };

type Outcome_EditApplied_Fragment = { __typename: 'EditApplied', revision: number, warnings: Array<string>, created: Array<{ tempId: string | null, id: string }> };

type Outcome_EditConflict_Fragment = { __typename: 'EditConflict', message: string };

type Outcome_EditPreview_Fragment = { __typename: 'EditPreview' };

type Outcome_InvalidEdit_Fragment = { __typename: 'InvalidEdit', message: string, position: number | null, length: number | null };

type Outcome_NotFound_Fragment = { __typename: 'NotFound', message: string };

export type OutcomeFragment =
  | Outcome_DependencyCycle_Fragment
  | Outcome_EditApplied_Fragment
  | Outcome_EditConflict_Fragment
  | Outcome_EditPreview_Fragment
  | Outcome_InvalidEdit_Fragment
  | Outcome_NotFound_Fragment
;

export type PreviewEditsMutationVariables = Exact<{
  projectId: string;
  edits: Array<EditInput> | EditInput;
}>;


export type PreviewEditsMutation = { result:
    | { __typename: 'DependencyCycle', message: string }
    | { __typename: 'EditApplied' }
    | { __typename: 'EditConflict', message: string }
    | { __typename: 'EditPreview', movedCount: number, finishBefore: string, finish: string, missedDeadlineCount: number }
    | { __typename: 'InvalidEdit', message: string }
    | { __typename: 'NotFound', message: string }
   };

export type EditForecastFragment = { movedCount: number, finishBefore: string, finish: string, missedDeadlineCount: number };

export type HistoryQueryVariables = Exact<{
  projectId: string;
  limit: number;
}>;


export type HistoryQuery = { project: { history: Array<{ revision: number, kind: HistoryKind, actor: string, appliedAt: string, summary: string, reverted: boolean }> } | null };

export type HistoryLineFragment = { revision: number, kind: HistoryKind, actor: string, appliedAt: string, summary: string, reverted: boolean };

export type UndoStepsQueryVariables = Exact<{
  projectId: string;
  sessionId: string;
}>;


export type UndoStepsQuery = { project: { undoable: { summary: string } | null, redoable: { summary: string } | null } | null };

export type LinkBansQueryVariables = Exact<{
  projectId: string;
  taskId: string;
  among: Array<string> | string;
}>;


export type LinkBansQuery = { project: { task: { linkBans: { successors: Array<string> } } | null } | null };

export type CheckStatesQueryVariables = Exact<{
  projectId: string;
  selection: SelectionInput;
  taskIds: Array<string> | string;
}>;


export type CheckStatesQuery = { project: { selection: { states: Array<CheckState>, tasks: { totalCount: number } } } | null };

export type LinksAroundQueryVariables = Exact<{
  projectId: string;
  taskId: string;
  offset: number;
}>;


export type LinksAroundQuery = { project: { task: { predecessors: { dependencies: Array<{ id: string, type: LinkType, lag: string, active: boolean, predecessor: { name: string }, successor: { name: string } }> }, successors: { dependencies: Array<{ id: string, type: LinkType, lag: string, active: boolean, predecessor: { name: string }, successor: { name: string } }> } } | null } | null };

export type LinkDetailsFragment = { id: string, type: LinkType, lag: string, active: boolean, predecessor: { name: string }, successor: { name: string } };

export type MarkersQueryVariables = Exact<{
  projectId: string;
  from: string;
  to: string;
}>;


export type MarkersQuery = { project: { markers: Array<{ id: string, name: string, start: string, finish: string | null, colour: string | null, until: string | null, occurrences: Array<{ start: string, finish: string | null }>, recurrence: { frequency: Frequency, interval: number, weekdays: Array<number> | null, ordinal: number | null, dayOfMonth: number | null, month: number | null, days: number | null } | null }> } | null };

export type MarkerDetailsFragment = { id: string, name: string, start: string, finish: string | null, colour: string | null, until: string | null, recurrence: { frequency: Frequency, interval: number, weekdays: Array<number> | null, ordinal: number | null, dayOfMonth: number | null, month: number | null, days: number | null } | null };

export type RecurrenceRuleFragment = { frequency: Frequency, interval: number, weekdays: Array<number> | null, ordinal: number | null, dayOfMonth: number | null, month: number | null, days: number | null };

export type SettingsQueryVariables = Exact<{
  projectId: string;
}>;


export type SettingsQuery = { project: { revision: number, name: string, settings: { rules: SchedulingRules, start: string, finish: string | null, scheduleFromFinish: boolean, calendarId: string, minutesPerDay: number, minutesPerWeek: number, daysPerMonth: number, allowedLinkTypes: Array<LinkType>, criticalSlackMinutes: number, honourConstraints: boolean, splitInProgressTasks: boolean, openEndsAreCritical: boolean, outOfSequence: OutOfSequenceProgress, lagCalendar: LagCalendar } } | null };

export type CalendarNamesQueryVariables = Exact<{
  projectId: string;
}>;


export type CalendarNamesQuery = { project: { calendars: Array<{ id: string, name: string }> } | null };

export type CalendarRulesQueryVariables = Exact<{
  projectId: string;
  calendarId?: string | null | undefined;
}>;


export type CalendarRulesQuery = { project: { revision: number, calendar: { id: string, name: string, base: { id: string } | null, week: Array<Array<{ from: number, to: number }> | null>, workWeeks: Array<{ name: string, from: string, to: string, week: Array<Array<{ from: number, to: number }> | null> }>, exceptions: Array<{ name: string, from: string, to: string, shifts: Array<{ from: number, to: number }>, recurrence: { frequency: Frequency, interval: number, weekdays: Array<number> | null, ordinal: number | null, dayOfMonth: number | null, month: number | null, days: number | null } | null }> } | null } | null };

export type CalendarRulesFragment = { id: string, name: string, base: { id: string } | null, week: Array<Array<{ from: number, to: number }> | null>, workWeeks: Array<{ name: string, from: string, to: string, week: Array<Array<{ from: number, to: number }> | null> }>, exceptions: Array<{ name: string, from: string, to: string, shifts: Array<{ from: number, to: number }>, recurrence: { frequency: Frequency, interval: number, weekdays: Array<number> | null, ordinal: number | null, dayOfMonth: number | null, month: number | null, days: number | null } | null }> };

export type CustomFieldFragment = { id: string, name: string, type: CustomFieldType, format: string | null, formula: string | null, aggregate: Aggregate | null, required: boolean, readOnly: boolean, least: string | null, most: string | null, choices: Array<{ name: string, icon: string | null }> };

export type ValuesLostQueryVariables = Exact<{
  projectId: string;
  id: string;
  changes: CustomFieldChanges;
}>;


export type ValuesLostQuery = { project: { customField: { valuesLostBy: number } | null } | null };

export type TrySearchQueryVariables = Exact<{
  projectId: string;
  search: string;
}>;


export type TrySearchQuery = { project: { rows: { rows: Array<{ task: { passes: Array<boolean> } | null }> } } | null };

export type LastingNamesQueryVariables = Exact<{
  projectId: string;
  searches: Array<string> | string;
  values: Array<FilterValueInput> | FilterValueInput;
}>;


export type LastingNamesQuery = { project: { values: Array<string>, searches: Array<{ text: string, mistake: string | null }> } | null };

export type TotalsQueryVariables = Exact<{
  projectId: string;
  view: ViewInput;
  fields: Array<string> | string;
  costs: boolean;
  values?: boolean;
}>;


export type TotalsQuery = { project: { totals: { field: string, label: string, count: number, workMinutes?: number, cost?: number, start: string | null, finish: string | null, durationMinutes: number, percentComplete: number, values?: Array<{ text: string, number: number | null, items: Array<string> | null, error: string | null }> } } | null };

export type ImportedFileNameQueryVariables = Exact<{
  projectId: string;
}>;


export type ImportedFileNameQuery = { project: { importReport: { fileName: string } | null } | null };

export type KeptImportReportQueryVariables = Exact<{
  projectId: string;
}>;


export type KeptImportReportQuery = { project: { importReport: { fileName: string, format: string, importedAt: string, warnings: Array<{ kind: string, message: string, heading: string, count: number, items: Array<string> }> } | null } | null };

export type KeptImportReportFragment = { fileName: string, format: string, importedAt: string, warnings: Array<{ kind: string, message: string, heading: string, count: number, items: Array<string> }> };

export type ExportResourceNamesQueryVariables = Exact<{
  projectId: string;
}>;


export type ExportResourceNamesQuery = { project: { id: string, resources: { resources: Array<{ id: string, name: string }> } } | null };

export type PivotFieldsQueryVariables = Exact<{
  projectId: string;
}>;


export type PivotFieldsQuery = { project: { fields: Array<{ id: string, label: string, type: FieldType, isMoney: boolean, aggregate: Aggregate | null, aggregates: Array<Aggregate> }> } | null };

export type PivotFieldFragment = { id: string, label: string, type: FieldType, isMoney: boolean, aggregate: Aggregate | null, aggregates: Array<Aggregate> };

export type PivotQueryVariables = Exact<{
  projectId: string;
  view?: ViewInput | null | undefined;
  pivot: PivotInput;
}>;


export type PivotQuery = { project: { pivot: { rowFields: Array<string>, columnFields: Array<string>, columns: Array<{ labels: Array<string>, total: { type: FieldType, number: number | null, items: Array<string> | null } }>, rows: Array<{ labels: Array<string>, cells: Array<{ type: FieldType, number: number | null, items: Array<string> | null } | null>, total: { type: FieldType, number: number | null, items: Array<string> | null } }>, total: { type: FieldType, number: number | null, items: Array<string> | null } } } | null };

export type PivotTableFragment = { rowFields: Array<string>, columnFields: Array<string>, columns: Array<{ labels: Array<string>, total: { type: FieldType, number: number | null, items: Array<string> | null } }>, rows: Array<{ labels: Array<string>, cells: Array<{ type: FieldType, number: number | null, items: Array<string> | null } | null>, total: { type: FieldType, number: number | null, items: Array<string> | null } }>, total: { type: FieldType, number: number | null, items: Array<string> | null } };

export type PivotCellFragment = { type: FieldType, number: number | null, items: Array<string> | null };

export type PivotCsvQueryVariables = Exact<{
  projectId: string;
  view?: ViewInput | null | undefined;
  pivot: PivotInput;
}>;


export type PivotCsvQuery = { project: { pivot: { csv: string } } | null };

export type LocateQueryVariables = Exact<{
  projectId: string;
  view: ViewInput;
  taskId: string;
}>;


export type LocateQuery = { project: { locate: { index: number, visibleIndex: number, toggled: Array<string> } | null } | null };

export type LocationFragment = { index: number, visibleIndex: number, toggled: Array<string> };

export type NextMatchQueryVariables = Exact<{
  projectId: string;
  view: ViewInput;
  fromTaskId?: string | null | undefined;
  backwards: boolean;
}>;


export type NextMatchQuery = { project: { nextMatch: { ordinal: number, task: { id: string } } | null } | null };

export type FindTasksQueryVariables = Exact<{
  projectId: string;
  view: ViewInput;
}>;


export type FindTasksQuery = { project: { rows: { rows: Array<{ task: { wbs: string, id: string, number: number, name: string } | null }> } } | null };

export type ProjectSummaryQueryVariables = Exact<{
  projectId: string;
}>;


export type ProjectSummaryQuery = { project: { id: string, name: string, revision: number, role: Role, taskCount: number, start: string, finish: string, percentComplete: number, settings: { statusDate: string | null, minutesPerDay: number, minutesPerWeek: number, daysPerMonth: number, allowedLinkTypes: Array<LinkType>, currency: string | null, opensOn: Screen }, taskTypes: Array<{ id: string, name: string, colour: string | null, barStyle: BarStyle }>, markers: Array<{ id: string }>, calendar: { week: Array<Array<{ from: number, to: number }> | null> } | null, baselines: Array<{ id: string, name: string }>, fields: Array<{ id: string, name: string, label: string, type: FieldType, operators: Array<FilterOperator>, choices: Array<string>, isMoney: boolean, header: string, columnId: string, width: number | null, topic: FieldTopic | null, inPanel: boolean, entry: { input: string, most: number | null, isWhole: boolean, isFinish: boolean, isRequired: boolean, rollsUp: boolean } | null, custom: { id: string, name: string, type: CustomFieldType, format: string | null, formula: string | null, aggregate: Aggregate | null, required: boolean, readOnly: boolean, least: string | null, most: string | null, choices: Array<{ name: string, icon: string | null }> } | null }> } | null };

export type ProjectSummaryFragment = { id: string, name: string, revision: number, role: Role, taskCount: number, start: string, finish: string, percentComplete: number, settings: { statusDate: string | null, minutesPerDay: number, minutesPerWeek: number, daysPerMonth: number, allowedLinkTypes: Array<LinkType>, currency: string | null, opensOn: Screen }, taskTypes: Array<{ id: string, name: string, colour: string | null, barStyle: BarStyle }>, markers: Array<{ id: string }>, calendar: { week: Array<Array<{ from: number, to: number }> | null> } | null, baselines: Array<{ id: string, name: string }>, fields: Array<{ id: string, name: string, label: string, type: FieldType, operators: Array<FilterOperator>, choices: Array<string>, isMoney: boolean, header: string, columnId: string, width: number | null, topic: FieldTopic | null, inPanel: boolean, entry: { input: string, most: number | null, isWhole: boolean, isFinish: boolean, isRequired: boolean, rollsUp: boolean } | null, custom: { id: string, name: string, type: CustomFieldType, format: string | null, formula: string | null, aggregate: Aggregate | null, required: boolean, readOnly: boolean, least: string | null, most: string | null, choices: Array<{ name: string, icon: string | null }> } | null }> };

export type ProjectFieldFragment = { id: string, name: string, label: string, type: FieldType, operators: Array<FilterOperator>, choices: Array<string>, isMoney: boolean, header: string, columnId: string, width: number | null, topic: FieldTopic | null, inPanel: boolean, entry: { input: string, most: number | null, isWhole: boolean, isFinish: boolean, isRequired: boolean, rollsUp: boolean } | null, custom: { id: string, name: string, type: CustomFieldType, format: string | null, formula: string | null, aggregate: Aggregate | null, required: boolean, readOnly: boolean, least: string | null, most: string | null, choices: Array<{ name: string, icon: string | null }> } | null };

export type RevisionQueryVariables = Exact<{
  projectId: string;
}>;


export type RevisionQuery = { project: { revision: number, role: Role } | null };

export type WorkingPeriodsQueryVariables = Exact<{
  projectId: string;
  from: string;
  to: string;
}>;


export type WorkingPeriodsQuery = { project: { calendar: { workingPeriods: Array<{ start: string, finish: string }> } | null } | null };

export type ConflictsQueryVariables = Exact<{
  projectId: string;
  limit: number;
}>;


export type ConflictsQuery = { project: { conflicts: { totalCount: number, conflicts: Array<{ kind: ConflictKind, message: string, task: { id: string, number: number, name: string } }> } } | null };

export type ProjectChangedSubscriptionVariables = Exact<{
  projectId: string;
}>;


export type ProjectChangedSubscription = { projectChanged: { revision: number | null, role: Role | null, end: FollowingEnd | null } };

export type TaskNameFragment = { id: string, number: number, name: string };

export type TaskDetailsQueryVariables = Exact<{
  projectId: string;
  taskId: string;
  baselineId?: string | null | undefined;
  fields: Array<string> | string;
}>;


export type TaskDetailsQuery = { project: { revision: number, task: { code: string | null, wbs: string, path: Array<string>, notes: string | null, isSummary: boolean, isMilestone: boolean, manual: boolean, active: boolean, critical: boolean, descendantCount: number, start: string | null, finish: string | null, duration: string | null, durationMinutes: number | null, totalSlackMinutes: number | null, freeSlackMinutes: number | null, constraintType: ConstraintType, constraintDate: string | null, secondConstraintType: ConstraintType | null, secondConstraintDate: string | null, deadline: string | null, percentComplete: number, resourceText: string, colour: string | null, effortType: EffortType, effortDriven: boolean, id: string, number: number, name: string, values: Array<{ text: string, number: number | null, items: Array<string> | null, error: string | null }>, type: { name: string } | null, flags: Array<{ id: string, name: string, start: string, colour: string | null }>, calendar: { name: string } | null, segments: Array<{ start: string, finish: string, durationMinutes: number, label: string | null }>, baseline: { finishVarianceMinutes: number | null } | null, conflicts: Array<{ message: string }>, predecessors: { totalCount: number, dependencies: Array<{ id: string, type: LinkType, lag: string, driving: boolean, task: { id: string, number: number, name: string } }> }, successors: { totalCount: number, dependencies: Array<{ id: string, type: LinkType, lag: string, driving: boolean, task: { id: string, number: number, name: string } }> } } | null } | null };

export type TaskDetailsFragment = { code: string | null, wbs: string, path: Array<string>, notes: string | null, isSummary: boolean, isMilestone: boolean, manual: boolean, active: boolean, critical: boolean, descendantCount: number, start: string | null, finish: string | null, duration: string | null, durationMinutes: number | null, totalSlackMinutes: number | null, freeSlackMinutes: number | null, constraintType: ConstraintType, constraintDate: string | null, secondConstraintType: ConstraintType | null, secondConstraintDate: string | null, deadline: string | null, percentComplete: number, resourceText: string, colour: string | null, effortType: EffortType, effortDriven: boolean, id: string, number: number, name: string, type: { name: string } | null, flags: Array<{ id: string, name: string, start: string, colour: string | null }>, calendar: { name: string } | null, segments: Array<{ start: string, finish: string, durationMinutes: number, label: string | null }>, baseline: { finishVarianceMinutes: number | null } | null, conflicts: Array<{ message: string }>, predecessors: { totalCount: number, dependencies: Array<{ id: string, type: LinkType, lag: string, driving: boolean, task: { id: string, number: number, name: string } }> }, successors: { totalCount: number, dependencies: Array<{ id: string, type: LinkType, lag: string, driving: boolean, task: { id: string, number: number, name: string } }> } };

export type TaskLinkFragment = { id: string, type: LinkType, lag: string, driving: boolean };

export type ExplanationQueryVariables = Exact<{
  projectId: string;
  taskId: string;
  limit: number;
}>;


export type ExplanationQuery = { project: { task: { explanation: { totalCount: number, steps: Array<{ sentences: Array<string>, task: { start: string | null, id: string, number: number, name: string }, dependency: { id: string } | null }> } } | null } | null };

export type ExplanationFragment = { totalCount: number, steps: Array<{ sentences: Array<string>, task: { start: string | null, id: string, number: number, name: string }, dependency: { id: string } | null }> };

export type ProjectsQueryVariables = Exact<{ [key: string]: never; }>;


export type ProjectsQuery = { projects: Array<{ id: string, name: string, role: Role, taskCount: number, start: string, finish: string, percentComplete: number, updatedAt: string }> };

export type ProjectListingFragment = { id: string, name: string, role: Role, taskCount: number, start: string, finish: string, percentComplete: number, updatedAt: string };

export type CreateProjectMutationVariables = Exact<{
  name: string;
  start?: string | null | undefined;
  requestId: string;
}>;


export type CreateProjectMutation = { createProject: { id: string } };

export type CreateSampleProjectMutationVariables = Exact<{
  requestId: string;
}>;


export type CreateSampleProjectMutation = { createSampleProject: { id: string } };

export type DeleteProjectMutationVariables = Exact<{
  id: string;
}>;


export type DeleteProjectMutation = { deleteProject: boolean };

export type BoardRowsQueryVariables = Exact<{
  projectId: string;
  view?: ResourceViewInput | null | undefined;
  offset: number;
  limit: number;
  from: string;
  to: string;
  shownFrom: string;
  shownTo: string;
  bookings: number;
}>;


export type BoardRowsQuery = { project: { resources: { totalCount: number, resources: Array<{ id: string, name: string, group: string | null, freeDays: number, daysOff: Array<{ start: string, finish: string, reason: DayOffReason }>, bookings: Array<{ id: string, start: string | null, finish: string | null, units: number, task: { id: string, name: string, colour: string | null, actualStart: string | null, segments: Array<{ start: string, finish: string }> } }> }> } } | null };

export type UnassignedTasksQueryVariables = Exact<{
  projectId: string;
  view: ViewInput;
}>;


export type UnassignedTasksQuery = { project: { rows: { totalCount: number, rows: Array<{ task: { id: string, name: string, start: string | null, duration: string | null, durationMinutes: number | null } | null }> } } | null };

export type LevellingQueryVariables = Exact<{
  projectId: string;
  options?: LevellingOptions | null | undefined;
}>;


export type LevellingQuery = { project: { levelling: { revision: number, delays: string, delayedCount: number, overloadCountBefore: number, overloadCount: number, unresolved: Array<{ message: string }>, preview: { movedCount: number, finishBefore: string, finish: string, missedDeadlineCount: number, moved: Array<{ start: string | null, task: { name: string, start: string | null, isSummary: boolean } }>, missedDeadlines: Array<{ task: { name: string } }> } } } | null };

export type LevellingProgressSubscriptionVariables = Exact<{
  projectId: string;
  options?: LevellingOptions | null | undefined;
}>;


export type LevellingProgressSubscription = { levelling: { percentDone: number, levelling: { revision: number, delays: string, delayedCount: number, overloadCountBefore: number, overloadCount: number, unresolved: Array<{ message: string }>, preview: { movedCount: number, finishBefore: string, finish: string, missedDeadlineCount: number, moved: Array<{ start: string | null, task: { name: string, start: string | null, isSummary: boolean } }>, missedDeadlines: Array<{ task: { name: string } }> } } | null } };

export type LevellingProposalFragment = { revision: number, delays: string, delayedCount: number, overloadCountBefore: number, overloadCount: number, unresolved: Array<{ message: string }>, preview: { movedCount: number, finishBefore: string, finish: string, missedDeadlineCount: number, moved: Array<{ start: string | null, task: { name: string, start: string | null, isSummary: boolean } }>, missedDeadlines: Array<{ task: { name: string } }> } };

export type ResourceSettingsQueryVariables = Exact<{
  projectId: string;
}>;


export type ResourceSettingsQuery = { project: { revision: number, settings: { currency: string | null, opensOn: Screen, bookingsMayOverlap: boolean }, calendars: Array<{ id: string, name: string }> } | null };

export type ResourceNamesQueryVariables = Exact<{
  projectId: string;
  view?: ResourceViewInput | null | undefined;
  limit: number;
}>;


export type ResourceNamesQuery = { project: { resources: { totalCount: number, resources: Array<{ id: string, name: string, kind: ResourceKind, unit: string | null, overloaded: boolean }> } } | null };

export type ResourceNameFragment = { id: string, name: string, kind: ResourceKind, unit: string | null, overloaded: boolean };

export type ResourceSheetQueryVariables = Exact<{
  projectId: string;
  view?: ResourceViewInput | null | undefined;
  offset: number;
  limit: number;
}>;


export type ResourceSheetQuery = { project: { revision: number, resources: { totalCount: number, resources: Array<{ group: string | null, maxUnits: number, rate: number, overtimeRate: number, costPerUse: number, accrual: Accrual, workMinutes: number, quantity: number, cost: number, id: string, name: string, kind: ResourceKind, unit: string | null, overloaded: boolean, calendar: { id: string } | null, rateChanges: Array<{ from: string, rate: number, overtimeRate: number, costPerUse: number }>, availability: Array<{ name: string, from: string, to: string, effect: AvailabilityEffect, units: number, recurrence: { frequency: Frequency, interval: number, weekdays: Array<number> | null, ordinal: number | null, dayOfMonth: number | null, month: number | null, days: number | null } | null }>, deliveries: Array<{ at: string, quantity: number, until: string | null, recurrence: { frequency: Frequency, interval: number, weekdays: Array<number> | null, ordinal: number | null, dayOfMonth: number | null, month: number | null, days: number | null } | null }> }> } } | null };

export type ResourceDetailsQueryVariables = Exact<{
  projectId: string;
  resourceId: string;
}>;


export type ResourceDetailsQuery = { project: { revision: number, resource: { group: string | null, maxUnits: number, rate: number, overtimeRate: number, costPerUse: number, accrual: Accrual, workMinutes: number, quantity: number, cost: number, id: string, name: string, kind: ResourceKind, unit: string | null, overloaded: boolean, calendar: { id: string } | null, rateChanges: Array<{ from: string, rate: number, overtimeRate: number, costPerUse: number }>, availability: Array<{ name: string, from: string, to: string, effect: AvailabilityEffect, units: number, recurrence: { frequency: Frequency, interval: number, weekdays: Array<number> | null, ordinal: number | null, dayOfMonth: number | null, month: number | null, days: number | null } | null }>, deliveries: Array<{ at: string, quantity: number, until: string | null, recurrence: { frequency: Frequency, interval: number, weekdays: Array<number> | null, ordinal: number | null, dayOfMonth: number | null, month: number | null, days: number | null } | null }> } | null } | null };

export type SheetResourceFragment = { group: string | null, maxUnits: number, rate: number, overtimeRate: number, costPerUse: number, accrual: Accrual, workMinutes: number, quantity: number, cost: number, id: string, name: string, kind: ResourceKind, unit: string | null, overloaded: boolean, calendar: { id: string } | null, rateChanges: Array<{ from: string, rate: number, overtimeRate: number, costPerUse: number }>, availability: Array<{ name: string, from: string, to: string, effect: AvailabilityEffect, units: number, recurrence: { frequency: Frequency, interval: number, weekdays: Array<number> | null, ordinal: number | null, dayOfMonth: number | null, month: number | null, days: number | null } | null }>, deliveries: Array<{ at: string, quantity: number, until: string | null, recurrence: { frequency: Frequency, interval: number, weekdays: Array<number> | null, ordinal: number | null, dayOfMonth: number | null, month: number | null, days: number | null } | null }> };

export type RepeatFragment = { frequency: Frequency, interval: number, weekdays: Array<number> | null, ordinal: number | null, dayOfMonth: number | null, month: number | null, days: number | null };

export type TaskAssignmentsQueryVariables = Exact<{
  projectId: string;
  taskId: string;
}>;


export type TaskAssignmentsQuery = { project: { revision: number, task: { id: string, name: string, workMinutes: number, cost: number, fixedCost: number, fixedCostAccrual: Accrual, segments: Array<{ label: string | null }>, assignments: Array<{ id: string, units: number, unitsPer: DurationUnit | null, extraQuantity: number, segment: number | null, fixedCost: number, workMinutes: number, quantity: number, cost: number, resource: { id: string, name: string, kind: ResourceKind, unit: string | null, overloaded: boolean } }> } | null } | null };

export type TaskAssignmentFragment = { id: string, units: number, unitsPer: DurationUnit | null, extraQuantity: number, segment: number | null, fixedCost: number, workMinutes: number, quantity: number, cost: number, resource: { id: string, name: string, kind: ResourceKind, unit: string | null, overloaded: boolean } };

export type HistogramQueryVariables = Exact<{
  projectId: string;
  buckets: BucketsInput;
  resourceIds?: Array<string> | string | null | undefined;
  view?: ViewInput | null | undefined;
}>;


export type HistogramQuery = { project: { usage: { buckets: Array<{ start: string, finish: string, load: number, available: number, free: number, overloaded: number }>, load: { peak: number, total: number, average: number }, overloaded: { total: number } } } | null };

export type UsageBucketFragment = { start: string, finish: string, load: number, available: number, free: number, overloaded: number };

export type UsageTableQueryVariables = Exact<{
  projectId: string;
  view?: ResourceViewInput | null | undefined;
  offset: number;
  limit: number;
  buckets: BucketsInput;
}>;


export type UsageTableQuery = { project: { resources: { totalCount: number, resources: Array<{ id: string, name: string, usage: { buckets: Array<{ start: string, finish: string, load: number, available: number, free: number, overloaded: number }> } }> } } | null };

export type OverloadsQueryVariables = Exact<{
  projectId: string;
  resourceIds?: Array<string> | string | null | undefined;
  from?: string | null | undefined;
  to?: string | null | undefined;
  view?: ViewInput | null | undefined;
}>;


export type OverloadsQuery = { project: { overloads: { totalCount: number, overloads: Array<{ start: string, finish: string, neededUnits: number, availableUnits: number, resource: { name: string }, tasks: { totalCount: number, tasks: Array<{ id: string, number: number, name: string }> } }> } } | null };

export type CostCurveQueryVariables = Exact<{
  projectId: string;
  buckets: BucketsInput;
}>;


export type CostCurveQuery = { project: { cost: number, workMinutes: number, costCurve: Array<{ start: string, finish: string, cost: number, cumulativeCost: number }> } | null };

export type StockQueryVariables = Exact<{
  projectId: string;
  resourceId: string;
  buckets: BucketsInput;
}>;


export type StockQuery = { project: { resource: { unit: string | null, deliveries: Array<{ at: string }>, stock: Array<{ start: string, finish: string, delivered: number, consumed: number, left: number }> } | null } | null };

export type TaskWorkingPeriodsQueryVariables = Exact<{
  projectId: string;
  taskId: string;
  from: string;
  to: string;
}>;


export type TaskWorkingPeriodsQuery = { project: { task: { workingPeriods: Array<{ start: string, finish: string }> } | null } | null };

export type TaskWorkingMinutesQueryVariables = Exact<{
  projectId: string;
  taskId: string;
  from: string;
  to: string;
}>;


export type TaskWorkingMinutesQuery = { project: { task: { workingMinutesBetween: number } | null } | null };

export type PreviewDropMutationVariables = Exact<{
  projectId: string;
  edits: Array<EditInput> | EditInput;
}>;


export type PreviewDropMutation = { result:
    | { __typename: 'DependencyCycle', message: string }
    | { __typename: 'EditApplied' }
    | { __typename: 'EditConflict', message: string }
    | { __typename: 'EditPreview', movedCount: number, finishBefore: string, finish: string, missedDeadlineCount: number, moved: Array<{ start: string | null, finish: string | null, task: { id: string } }> }
    | { __typename: 'InvalidEdit', message: string }
    | { __typename: 'NotFound', message: string }
   };

export type RowsQueryVariables = Exact<{
  projectId: string;
  view: ViewInput;
  offset: number;
  limit: number;
  baselineId?: string | null | undefined;
  baseline: boolean;
  slack: boolean;
  predecessors: boolean;
  facts: boolean;
  costs?: boolean;
  actuals?: boolean;
  fields?: Array<string> | string;
  values?: boolean;
  searches?: Array<string> | string;
  passes?: boolean;
}>;


export type RowsQuery = { project: { rows: { totalCount: number, matchCount: number | null, revision: number, rows: Array<{ id: string, index: number, level: number, hasChildren: boolean, expanded: boolean, dimmed: boolean, marked: boolean, bundledPredecessors: number, bundledSuccessors: number, task: { number: number, name: string, isSummary: boolean, isMilestone: boolean, manual: boolean, active: boolean, critical: boolean, start: string | null, finish: string | null, duration: string | null, durationMinutes: number | null, percentComplete: number, deadline: string | null, resourceText: string, constraintType: ConstraintType, constraintDate: string | null, colour: string | null, passes?: Array<boolean>, predecessorText?: string, lateFinish?: string | null, totalSlackMinutes?: number | null, freeSlackMinutes?: number | null, workMinutes?: number, cost?: number, levellingDelayMinutes?: number, notes?: string | null, actualStart?: string | null, actualFinish?: string | null, type: { name: string, colour: string | null, barStyle: BarStyle } | null, flags: Array<{ id: string, name: string, start: string, colour: string | null }>, rolledUp: Array<{ name: string, start: string | null, finish: string | null, isMilestone: boolean, colour: string | null }>, segments: Array<{ start: string, finish: string, durationMinutes: number, label: string | null }>, conflicts: Array<{ message: string }>, values?: Array<{ text: string, number: number | null, items: Array<string> | null, error: string | null }>, baseline?: { start: string | null, finish: string | null, startVarianceMinutes: number | null, finishVarianceMinutes: number | null, durationVarianceMinutes: number | null } | null, calendar?: { name: string } | null } | null, group: { field: string, label: string, count: number, workMinutes?: number, cost?: number, start: string | null, finish: string | null, durationMinutes: number, percentComplete: number, values?: Array<{ text: string, number: number | null, items: Array<string> | null, error: string | null }> } | null }>, links: Array<{ id: string, type: LinkType, critical: boolean, active: boolean, fromRow: number | null, fromDate: string, fromShape: LinkEndShape, toRow: number | null, toDate: string, toShape: LinkEndShape }> } } | null };

export type RowPageFragment = { totalCount: number, matchCount: number | null, revision: number, rows: Array<{ id: string, index: number, level: number, hasChildren: boolean, expanded: boolean, dimmed: boolean, marked: boolean, bundledPredecessors: number, bundledSuccessors: number, task: { number: number, name: string, isSummary: boolean, isMilestone: boolean, manual: boolean, active: boolean, critical: boolean, start: string | null, finish: string | null, duration: string | null, durationMinutes: number | null, percentComplete: number, deadline: string | null, resourceText: string, constraintType: ConstraintType, constraintDate: string | null, colour: string | null, passes?: Array<boolean>, predecessorText?: string, lateFinish?: string | null, totalSlackMinutes?: number | null, freeSlackMinutes?: number | null, workMinutes?: number, cost?: number, levellingDelayMinutes?: number, notes?: string | null, actualStart?: string | null, actualFinish?: string | null, type: { name: string, colour: string | null, barStyle: BarStyle } | null, flags: Array<{ id: string, name: string, start: string, colour: string | null }>, rolledUp: Array<{ name: string, start: string | null, finish: string | null, isMilestone: boolean, colour: string | null }>, segments: Array<{ start: string, finish: string, durationMinutes: number, label: string | null }>, conflicts: Array<{ message: string }>, values?: Array<{ text: string, number: number | null, items: Array<string> | null, error: string | null }>, baseline?: { start: string | null, finish: string | null, startVarianceMinutes: number | null, finishVarianceMinutes: number | null, durationVarianceMinutes: number | null } | null, calendar?: { name: string } | null } | null, group: { field: string, label: string, count: number, workMinutes?: number, cost?: number, start: string | null, finish: string | null, durationMinutes: number, percentComplete: number, values?: Array<{ text: string, number: number | null, items: Array<string> | null, error: string | null }> } | null }>, links: Array<{ id: string, type: LinkType, critical: boolean, active: boolean, fromRow: number | null, fromDate: string, fromShape: LinkEndShape, toRow: number | null, toDate: string, toShape: LinkEndShape }> };

export type RowGroupFragment = { field: string, label: string, count: number, workMinutes?: number, cost?: number, start: string | null, finish: string | null, durationMinutes: number, percentComplete: number, values?: Array<{ text: string, number: number | null, items: Array<string> | null, error: string | null }> };

export type RowTaskFragment = { number: number, name: string, isSummary: boolean, isMilestone: boolean, manual: boolean, active: boolean, critical: boolean, start: string | null, finish: string | null, duration: string | null, durationMinutes: number | null, percentComplete: number, deadline: string | null, resourceText: string, constraintType: ConstraintType, constraintDate: string | null, colour: string | null, passes?: Array<boolean>, predecessorText?: string, lateFinish?: string | null, totalSlackMinutes?: number | null, freeSlackMinutes?: number | null, workMinutes?: number, cost?: number, levellingDelayMinutes?: number, notes?: string | null, actualStart?: string | null, actualFinish?: string | null, type: { name: string, colour: string | null, barStyle: BarStyle } | null, flags: Array<{ id: string, name: string, start: string, colour: string | null }>, rolledUp: Array<{ name: string, start: string | null, finish: string | null, isMilestone: boolean, colour: string | null }>, segments: Array<{ start: string, finish: string, durationMinutes: number, label: string | null }>, conflicts: Array<{ message: string }>, values?: Array<{ text: string, number: number | null, items: Array<string> | null, error: string | null }>, baseline?: { start: string | null, finish: string | null, startVarianceMinutes: number | null, finishVarianceMinutes: number | null, durationVarianceMinutes: number | null } | null, calendar?: { name: string } | null };

export type FieldValueFragment = { text: string, number: number | null, items: Array<string> | null, error: string | null };

export type SavedViewFragment = { id: string, name: string, shared: boolean, version: number, definition: string };

export type SavedViewsQueryVariables = Exact<{
  projectId: string;
}>;


export type SavedViewsQuery = { project: { savedViews: Array<{ id: string, name: string, shared: boolean, version: number, definition: string }> } | null };

export type SaveViewMutationVariables = Exact<{
  projectId: string;
  id?: string | null | undefined;
  name: string;
  shared: boolean;
  definition: string;
  baseVersion?: number | null | undefined;
  requestId: string;
}>;


export type SaveViewMutation = { saveView: { id: string } };

export type DeleteViewMutationVariables = Exact<{
  projectId: string;
  id: string;
}>;


export type DeleteViewMutation = { deleteView: boolean };

export const UserFactsFragmentDoc = gql`
    fragment UserFacts on User {
  id
  name
  isAdministrator
}
    `;
export const OutcomeFragmentDoc = gql`
    fragment Outcome on EditResult {
  __typename
  ... on EditApplied {
    revision
    warnings
    created {
      tempId
      id
    }
  }
  ... on EditError {
    message
  }
  ... on InvalidEdit {
    position
    length
  }
}
    `;
export const EditForecastFragmentDoc = gql`
    fragment EditForecast on EditPreview {
  movedCount
  finishBefore
  finish
  missedDeadlineCount
}
    `;
export const HistoryLineFragmentDoc = gql`
    fragment HistoryLine on HistoryEntry {
  revision
  kind
  actor
  appliedAt
  summary
  reverted
}
    `;
export const LinkDetailsFragmentDoc = gql`
    fragment LinkDetails on Dependency {
  id
  type
  lag
  active
  predecessor {
    name
  }
  successor {
    name
  }
}
    `;
export const RecurrenceRuleFragmentDoc = gql`
    fragment RecurrenceRule on Recurrence {
  frequency
  interval
  weekdays
  ordinal
  dayOfMonth
  month
  days
}
    `;
export const MarkerDetailsFragmentDoc = gql`
    fragment MarkerDetails on Marker {
  id
  name
  start
  finish
  colour
  until
  recurrence {
    ...RecurrenceRule
  }
}
    ${RecurrenceRuleFragmentDoc}`;
export const CalendarRulesFragmentDoc = gql`
    fragment CalendarRules on Calendar {
  id
  name
  base {
    id
  }
  week {
    from
    to
  }
  workWeeks {
    name
    from
    to
    week {
      from
      to
    }
  }
  exceptions {
    name
    from
    to
    shifts {
      from
      to
    }
    recurrence {
      ...RecurrenceRule
    }
  }
}
    ${RecurrenceRuleFragmentDoc}`;
export const KeptImportReportFragmentDoc = gql`
    fragment KeptImportReport on ImportReport {
  fileName
  format
  importedAt
  warnings {
    kind
    message
    heading
    count
    items
  }
}
    `;
export const PivotFieldFragmentDoc = gql`
    fragment PivotField on Field {
  id
  label
  type
  isMoney
  aggregate
  aggregates
}
    `;
export const PivotCellFragmentDoc = gql`
    fragment PivotCell on FieldValue {
  type
  number
  items
}
    `;
export const PivotTableFragmentDoc = gql`
    fragment PivotTable on Pivot {
  rowFields
  columnFields
  columns {
    labels
    total {
      ...PivotCell
    }
  }
  rows {
    labels
    cells {
      ...PivotCell
    }
    total {
      ...PivotCell
    }
  }
  total {
    ...PivotCell
  }
}
    ${PivotCellFragmentDoc}`;
export const LocationFragmentDoc = gql`
    fragment Location on RowLocation {
  index
  visibleIndex
  toggled
}
    `;
export const CustomFieldFragmentDoc = gql`
    fragment CustomField on CustomField {
  id
  name
  type
  format
  choices {
    name
    icon
  }
  formula
  aggregate
  required
  readOnly
  least
  most
}
    `;
export const ProjectFieldFragmentDoc = gql`
    fragment ProjectField on Field {
  id
  name
  label
  type
  operators
  choices
  isMoney
  header
  columnId
  width
  topic
  inPanel
  entry {
    input
    most
    isWhole
    isFinish
    isRequired
    rollsUp
  }
  custom {
    ...CustomField
  }
}
    ${CustomFieldFragmentDoc}`;
export const ProjectSummaryFragmentDoc = gql`
    fragment ProjectSummary on Project {
  id
  name
  revision
  role
  taskCount
  start
  finish
  percentComplete
  settings {
    statusDate
    minutesPerDay
    minutesPerWeek
    daysPerMonth
    allowedLinkTypes
    currency
    opensOn
  }
  taskTypes {
    id
    name
    colour
    barStyle
  }
  markers {
    id
  }
  calendar {
    week {
      from
      to
    }
  }
  baselines {
    id
    name
  }
  fields {
    ...ProjectField
  }
}
    ${ProjectFieldFragmentDoc}`;
export const TaskNameFragmentDoc = gql`
    fragment TaskName on Task {
  id
  number
  name
}
    `;
export const TaskLinkFragmentDoc = gql`
    fragment TaskLink on Dependency {
  id
  type
  lag
  driving
}
    `;
export const TaskDetailsFragmentDoc = gql`
    fragment TaskDetails on Task {
  ...TaskName
  code
  wbs
  path
  notes
  isSummary
  isMilestone
  manual
  active
  critical
  descendantCount
  start
  finish
  duration
  durationMinutes
  totalSlackMinutes
  freeSlackMinutes
  constraintType
  constraintDate
  secondConstraintType
  secondConstraintDate
  deadline
  percentComplete
  resourceText
  colour
  effortType
  effortDriven
  type {
    name
  }
  flags {
    id
    name
    start
    colour
  }
  calendar {
    name
  }
  segments {
    start
    finish
    durationMinutes
    label
  }
  baseline(id: $baselineId) {
    finishVarianceMinutes
  }
  conflicts {
    message
  }
  predecessors(limit: 50) {
    totalCount
    dependencies {
      ...TaskLink
      task: predecessor {
        ...TaskName
      }
    }
  }
  successors(limit: 50) {
    totalCount
    dependencies {
      ...TaskLink
      task: successor {
        ...TaskName
      }
    }
  }
}
    ${TaskNameFragmentDoc}
${TaskLinkFragmentDoc}`;
export const ExplanationFragmentDoc = gql`
    fragment Explanation on Explanation {
  totalCount
  steps {
    task {
      ...TaskName
      start
    }
    dependency {
      id
    }
    sentences
  }
}
    ${TaskNameFragmentDoc}`;
export const ProjectListingFragmentDoc = gql`
    fragment ProjectListing on Project {
  id
  name
  role
  taskCount
  start
  finish
  percentComplete
  updatedAt
}
    `;
export const LevellingProposalFragmentDoc = gql`
    fragment LevellingProposal on Levelling {
  revision
  delays
  delayedCount
  overloadCountBefore
  overloadCount
  unresolved {
    message
  }
  preview {
    movedCount
    finishBefore
    finish
    missedDeadlineCount
    moved {
      start
      task {
        name
        start
        isSummary
      }
    }
    missedDeadlines {
      task {
        name
      }
    }
  }
}
    `;
export const ResourceNameFragmentDoc = gql`
    fragment ResourceName on Resource {
  id
  name
  kind
  unit
  overloaded
}
    `;
export const RepeatFragmentDoc = gql`
    fragment Repeat on Recurrence {
  frequency
  interval
  weekdays
  ordinal
  dayOfMonth
  month
  days
}
    `;
export const SheetResourceFragmentDoc = gql`
    fragment SheetResource on Resource {
  ...ResourceName
  group
  maxUnits
  rate
  overtimeRate
  costPerUse
  accrual
  workMinutes
  quantity
  cost
  calendar {
    id
  }
  rateChanges {
    from
    rate
    overtimeRate
    costPerUse
  }
  availability {
    name
    from
    to
    effect
    units
    recurrence {
      ...Repeat
    }
  }
  deliveries {
    at
    quantity
    until
    recurrence {
      ...Repeat
    }
  }
}
    ${ResourceNameFragmentDoc}
${RepeatFragmentDoc}`;
export const TaskAssignmentFragmentDoc = gql`
    fragment TaskAssignment on Assignment {
  id
  units
  unitsPer
  extraQuantity
  segment
  fixedCost
  workMinutes
  quantity
  cost
  resource {
    ...ResourceName
  }
}
    ${ResourceNameFragmentDoc}`;
export const UsageBucketFragmentDoc = gql`
    fragment UsageBucket on UsageBucket {
  start
  finish
  load
  available
  free
  overloaded
}
    `;
export const FieldValueFragmentDoc = gql`
    fragment FieldValue on FieldValue {
  text
  number
  items
  error
}
    `;
export const RowTaskFragmentDoc = gql`
    fragment RowTask on Task {
  number
  name
  isSummary
  isMilestone
  manual
  active
  critical
  start
  finish
  duration
  durationMinutes
  percentComplete
  deadline
  resourceText
  constraintType
  constraintDate
  colour
  type {
    name
    colour
    barStyle
  }
  flags {
    id
    name
    start
    colour
  }
  rolledUp {
    name
    start
    finish
    isMilestone
    colour
  }
  segments {
    start
    finish
    durationMinutes
    label
  }
  conflicts {
    message
  }
  values(fields: $fields, baselineId: $baselineId) @include(if: $values) {
    ...FieldValue
  }
  passes(searches: $searches, baselineId: $baselineId, ignoreMistakes: true) @include(if: $passes)
  predecessorText @include(if: $predecessors)
  baseline(id: $baselineId) @include(if: $baseline) {
    start
    finish
    startVarianceMinutes
    finishVarianceMinutes
    durationVarianceMinutes
  }
  lateFinish @include(if: $slack)
  totalSlackMinutes @include(if: $slack)
  freeSlackMinutes @include(if: $slack)
  workMinutes @include(if: $costs)
  cost @include(if: $costs)
  levellingDelayMinutes @include(if: $costs)
  notes @include(if: $facts)
  actualStart @include(if: $actuals)
  actualFinish @include(if: $actuals)
  calendar @include(if: $facts) {
    name
  }
}
    ${FieldValueFragmentDoc}`;
export const RowGroupFragmentDoc = gql`
    fragment RowGroup on Group {
  field
  label
  count
  workMinutes @include(if: $costs)
  cost @include(if: $costs)
  start
  finish
  durationMinutes
  percentComplete
  values(fields: $fields) @include(if: $values) {
    ...FieldValue
  }
}
    ${FieldValueFragmentDoc}`;
export const RowPageFragmentDoc = gql`
    fragment RowPage on RowPage {
  totalCount
  matchCount
  revision
  rows {
    id
    index
    level
    hasChildren
    expanded
    dimmed
    marked
    bundledPredecessors
    bundledSuccessors
    task {
      ...RowTask
    }
    group {
      ...RowGroup
    }
  }
  links {
    id
    type
    critical
    active
    fromRow
    fromDate
    fromShape
    toRow
    toDate
    toShape
  }
}
    ${RowTaskFragmentDoc}
${RowGroupFragmentDoc}`;
export const SavedViewFragmentDoc = gql`
    fragment SavedView on SavedView {
  id
  name
  shared
  version
  definition
}
    `;
export const ViewerDocument = gql`
    query Viewer {
  viewer {
    ...UserFacts
  }
}
    ${UserFactsFragmentDoc}`;

  @Injectable({
    providedIn: 'root'
  })
  export class ViewerGQL extends Apollo.Query<ViewerQuery, ViewerQueryVariables> {
    override document = ViewerDocument;
  }
export const UsersDocument = gql`
    query Users {
  users {
    ...UserFacts
  }
}
    ${UserFactsFragmentDoc}`;

  @Injectable({
    providedIn: 'root'
  })
  export class UsersGQL extends Apollo.Query<UsersQuery, UsersQueryVariables> {
    override document = UsersDocument;
  }
export const TokensDocument = gql`
    query Tokens {
  tokens {
    id
    name
    createdAt
    lastUsedAt
    expiresAt
  }
}
    `;

  @Injectable({
    providedIn: 'root'
  })
  export class TokensGQL extends Apollo.Query<TokensQuery, TokensQueryVariables> {
    override document = TokensDocument;
  }
export const MembersDocument = gql`
    query Members($projectId: ID!) {
  project(id: $projectId) {
    name
    role
    members {
      role
      user {
        ...UserFacts
      }
    }
  }
}
    ${UserFactsFragmentDoc}`;

  @Injectable({
    providedIn: 'root'
  })
  export class MembersGQL extends Apollo.Query<MembersQuery, MembersQueryVariables> {
    override document = MembersDocument;
  }
export const SetMemberDocument = gql`
    mutation SetMember($projectId: ID!, $user: String!, $role: Role, $requestId: String!) {
  setMember(
    projectId: $projectId
    user: $user
    role: $role
    requestId: $requestId
  ) {
    role
  }
}
    `;

  @Injectable({
    providedIn: 'root'
  })
  export class SetMemberGQL extends Apollo.Mutation<SetMemberMutation, SetMemberMutationVariables> {
    override document = SetMemberDocument;
  }
export const AddMemberDocument = gql`
    mutation AddMember($projectId: ID!, $user: String!, $role: Role!, $requestId: String!) {
  addMember(
    projectId: $projectId
    user: $user
    role: $role
    requestId: $requestId
  ) {
    role
  }
}
    `;

  @Injectable({
    providedIn: 'root'
  })
  export class AddMemberGQL extends Apollo.Mutation<AddMemberMutation, AddMemberMutationVariables> {
    override document = AddMemberDocument;
  }
export const ChangePasswordDocument = gql`
    mutation ChangePassword($current: String!, $password: String!, $requestId: String!) {
  changePassword(current: $current, password: $password, requestId: $requestId)
}
    `;

  @Injectable({
    providedIn: 'root'
  })
  export class ChangePasswordGQL extends Apollo.Mutation<ChangePasswordMutation, ChangePasswordMutationVariables> {
    override document = ChangePasswordDocument;
  }
export const CreateTokenDocument = gql`
    mutation CreateToken($name: String!, $days: Int, $requestId: String!) {
  createToken(name: $name, days: $days, requestId: $requestId) {
    secret
  }
}
    `;

  @Injectable({
    providedIn: 'root'
  })
  export class CreateTokenGQL extends Apollo.Mutation<CreateTokenMutation, CreateTokenMutationVariables> {
    override document = CreateTokenDocument;
  }
export const RevokeTokenDocument = gql`
    mutation RevokeToken($id: ID!) {
  revokeToken(id: $id)
}
    `;

  @Injectable({
    providedIn: 'root'
  })
  export class RevokeTokenGQL extends Apollo.Mutation<RevokeTokenMutation, RevokeTokenMutationVariables> {
    override document = RevokeTokenDocument;
  }
export const CreateUserDocument = gql`
    mutation CreateUser($name: String!, $password: String!, $requestId: String!) {
  createUser(name: $name, password: $password, requestId: $requestId) {
    name
  }
}
    `;

  @Injectable({
    providedIn: 'root'
  })
  export class CreateUserGQL extends Apollo.Mutation<CreateUserMutation, CreateUserMutationVariables> {
    override document = CreateUserDocument;
  }
export const UpdateUserDocument = gql`
    mutation UpdateUser($name: String!, $password: String, $isAdministrator: Boolean, $requestId: String!) {
  updateUser(
    name: $name
    password: $password
    isAdministrator: $isAdministrator
    requestId: $requestId
  ) {
    name
  }
}
    `;

  @Injectable({
    providedIn: 'root'
  })
  export class UpdateUserGQL extends Apollo.Mutation<UpdateUserMutation, UpdateUserMutationVariables> {
    override document = UpdateUserDocument;
  }
export const DeleteUserDocument = gql`
    mutation DeleteUser($name: String!, $requestId: String!) {
  deleteUser(name: $name, requestId: $requestId)
}
    `;

  @Injectable({
    providedIn: 'root'
  })
  export class DeleteUserGQL extends Apollo.Mutation<DeleteUserMutation, DeleteUserMutationVariables> {
    override document = DeleteUserDocument;
  }
export const ApplyEditsDocument = gql`
    mutation ApplyEdits($projectId: ID!, $edits: [EditInput!]!, $requestId: String!, $clientId: String!, $sessionId: String!, $baseRevision: Int) {
  result: applyEdits(
    projectId: $projectId
    edits: $edits
    requestId: $requestId
    clientId: $clientId
    sessionId: $sessionId
    baseRevision: $baseRevision
  ) {
    ...Outcome
  }
}
    ${OutcomeFragmentDoc}`;

  @Injectable({
    providedIn: 'root'
  })
  export class ApplyEditsGQL extends Apollo.Mutation<ApplyEditsMutation, ApplyEditsMutationVariables> {
    override document = ApplyEditsDocument;
  }
export const UndoDocument = gql`
    mutation Undo($projectId: ID!, $requestId: String!, $clientId: String!, $sessionId: String!) {
  result: undo(
    projectId: $projectId
    requestId: $requestId
    clientId: $clientId
    sessionId: $sessionId
  ) {
    ...Outcome
  }
}
    ${OutcomeFragmentDoc}`;

  @Injectable({
    providedIn: 'root'
  })
  export class UndoGQL extends Apollo.Mutation<UndoMutation, UndoMutationVariables> {
    override document = UndoDocument;
  }
export const RedoDocument = gql`
    mutation Redo($projectId: ID!, $requestId: String!, $clientId: String!, $sessionId: String!) {
  result: redo(
    projectId: $projectId
    requestId: $requestId
    clientId: $clientId
    sessionId: $sessionId
  ) {
    ...Outcome
  }
}
    ${OutcomeFragmentDoc}`;

  @Injectable({
    providedIn: 'root'
  })
  export class RedoGQL extends Apollo.Mutation<RedoMutation, RedoMutationVariables> {
    override document = RedoDocument;
  }
export const PreviewEditsDocument = gql`
    mutation PreviewEdits($projectId: ID!, $edits: [EditInput!]!) {
  result: applyEdits(projectId: $projectId, edits: $edits, dryRun: true) {
    __typename
    ... on EditPreview {
      ...EditForecast
    }
    ... on EditError {
      message
    }
  }
}
    ${EditForecastFragmentDoc}`;

  @Injectable({
    providedIn: 'root'
  })
  export class PreviewEditsGQL extends Apollo.Mutation<PreviewEditsMutation, PreviewEditsMutationVariables> {
    override document = PreviewEditsDocument;
  }
export const HistoryDocument = gql`
    query History($projectId: ID!, $limit: Int!) {
  project(id: $projectId) {
    history(limit: $limit) {
      ...HistoryLine
    }
  }
}
    ${HistoryLineFragmentDoc}`;

  @Injectable({
    providedIn: 'root'
  })
  export class HistoryGQL extends Apollo.Query<HistoryQuery, HistoryQueryVariables> {
    override document = HistoryDocument;
  }
export const UndoStepsDocument = gql`
    query UndoSteps($projectId: ID!, $sessionId: String!) {
  project(id: $projectId) {
    undoable(sessionId: $sessionId) {
      summary
    }
    redoable(sessionId: $sessionId) {
      summary
    }
  }
}
    `;

  @Injectable({
    providedIn: 'root'
  })
  export class UndoStepsGQL extends Apollo.Query<UndoStepsQuery, UndoStepsQueryVariables> {
    override document = UndoStepsDocument;
  }
export const LinkBansDocument = gql`
    query LinkBans($projectId: ID!, $taskId: ID!, $among: [ID!]!) {
  project(id: $projectId) {
    task(id: $taskId) {
      linkBans(among: $among) {
        successors
      }
    }
  }
}
    `;

  @Injectable({
    providedIn: 'root'
  })
  export class LinkBansGQL extends Apollo.Query<LinkBansQuery, LinkBansQueryVariables> {
    override document = LinkBansDocument;
  }
export const CheckStatesDocument = gql`
    query CheckStates($projectId: ID!, $selection: SelectionInput!, $taskIds: [ID!]!) {
  project(id: $projectId) {
    selection(selection: $selection) {
      states(taskIds: $taskIds)
      tasks(limit: 1) {
        totalCount
      }
    }
  }
}
    `;

  @Injectable({
    providedIn: 'root'
  })
  export class CheckStatesGQL extends Apollo.Query<CheckStatesQuery, CheckStatesQueryVariables> {
    override document = CheckStatesDocument;
  }
export const LinksAroundDocument = gql`
    query LinksAround($projectId: ID!, $taskId: ID!, $offset: Int!) {
  project(id: $projectId) {
    task(id: $taskId) {
      predecessors(offset: $offset, limit: 1000) {
        dependencies {
          ...LinkDetails
        }
      }
      successors(offset: $offset, limit: 1000) {
        dependencies {
          ...LinkDetails
        }
      }
    }
  }
}
    ${LinkDetailsFragmentDoc}`;

  @Injectable({
    providedIn: 'root'
  })
  export class LinksAroundGQL extends Apollo.Query<LinksAroundQuery, LinksAroundQueryVariables> {
    override document = LinksAroundDocument;
  }
export const MarkersDocument = gql`
    query Markers($projectId: ID!, $from: LocalDateTime!, $to: LocalDateTime!) {
  project(id: $projectId) {
    markers {
      ...MarkerDetails
      occurrences(from: $from, to: $to) {
        start
        finish
      }
    }
  }
}
    ${MarkerDetailsFragmentDoc}`;

  @Injectable({
    providedIn: 'root'
  })
  export class MarkersGQL extends Apollo.Query<MarkersQuery, MarkersQueryVariables> {
    override document = MarkersDocument;
  }
export const SettingsDocument = gql`
    query Settings($projectId: ID!) {
  project(id: $projectId) {
    revision
    name
    settings {
      rules
      start
      finish
      scheduleFromFinish
      calendarId
      minutesPerDay
      minutesPerWeek
      daysPerMonth
      allowedLinkTypes
      criticalSlackMinutes
      honourConstraints
      splitInProgressTasks
      openEndsAreCritical
      outOfSequence
      lagCalendar
    }
  }
}
    `;

  @Injectable({
    providedIn: 'root'
  })
  export class SettingsGQL extends Apollo.Query<SettingsQuery, SettingsQueryVariables> {
    override document = SettingsDocument;
  }
export const CalendarNamesDocument = gql`
    query CalendarNames($projectId: ID!) {
  project(id: $projectId) {
    calendars {
      id
      name
    }
  }
}
    `;

  @Injectable({
    providedIn: 'root'
  })
  export class CalendarNamesGQL extends Apollo.Query<CalendarNamesQuery, CalendarNamesQueryVariables> {
    override document = CalendarNamesDocument;
  }
export const CalendarRulesDocument = gql`
    query CalendarRules($projectId: ID!, $calendarId: ID) {
  project(id: $projectId) {
    revision
    calendar(id: $calendarId) {
      ...CalendarRules
    }
  }
}
    ${CalendarRulesFragmentDoc}`;

  @Injectable({
    providedIn: 'root'
  })
  export class CalendarRulesGQL extends Apollo.Query<CalendarRulesQuery, CalendarRulesQueryVariables> {
    override document = CalendarRulesDocument;
  }
export const ValuesLostDocument = gql`
    query ValuesLost($projectId: ID!, $id: ID!, $changes: CustomFieldChanges!) {
  project(id: $projectId) {
    customField(id: $id) {
      valuesLostBy(changes: $changes)
    }
  }
}
    `;

  @Injectable({
    providedIn: 'root'
  })
  export class ValuesLostGQL extends Apollo.Query<ValuesLostQuery, ValuesLostQueryVariables> {
    override document = ValuesLostDocument;
  }
export const TrySearchDocument = gql`
    query TrySearch($projectId: ID!, $search: String!) {
  project(id: $projectId) {
    rows(limit: 1) {
      rows {
        task {
          passes(searches: [$search])
        }
      }
    }
  }
}
    `;

  @Injectable({
    providedIn: 'root'
  })
  export class TrySearchGQL extends Apollo.Query<TrySearchQuery, TrySearchQueryVariables> {
    override document = TrySearchDocument;
  }
export const LastingNamesDocument = gql`
    query LastingNames($projectId: ID!, $searches: [String!]!, $values: [FilterValueInput!]!) {
  project(id: $projectId) {
    searches: lastingSearches(searches: $searches) {
      text
      mistake
    }
    values: lastingValues(values: $values)
  }
}
    `;

  @Injectable({
    providedIn: 'root'
  })
  export class LastingNamesGQL extends Apollo.Query<LastingNamesQuery, LastingNamesQueryVariables> {
    override document = LastingNamesDocument;
  }
export const TotalsDocument = gql`
    query Totals($projectId: ID!, $view: ViewInput!, $fields: [String!]!, $costs: Boolean!, $values: Boolean! = true) {
  project(id: $projectId) {
    totals(view: $view) {
      ...RowGroup
    }
  }
}
    ${RowGroupFragmentDoc}`;

  @Injectable({
    providedIn: 'root'
  })
  export class TotalsGQL extends Apollo.Query<TotalsQuery, TotalsQueryVariables> {
    override document = TotalsDocument;
  }
export const ImportedFileNameDocument = gql`
    query ImportedFileName($projectId: ID!) {
  project(id: $projectId) {
    importReport {
      fileName
    }
  }
}
    `;

  @Injectable({
    providedIn: 'root'
  })
  export class ImportedFileNameGQL extends Apollo.Query<ImportedFileNameQuery, ImportedFileNameQueryVariables> {
    override document = ImportedFileNameDocument;
  }
export const KeptImportReportDocument = gql`
    query KeptImportReport($projectId: ID!) {
  project(id: $projectId) {
    importReport {
      ...KeptImportReport
    }
  }
}
    ${KeptImportReportFragmentDoc}`;

  @Injectable({
    providedIn: 'root'
  })
  export class KeptImportReportGQL extends Apollo.Query<KeptImportReportQuery, KeptImportReportQueryVariables> {
    override document = KeptImportReportDocument;
  }
export const ExportResourceNamesDocument = gql`
    query ExportResourceNames($projectId: ID!) {
  project(id: $projectId) {
    id
    resources(limit: 1000) {
      resources {
        id
        name
      }
    }
  }
}
    `;

  @Injectable({
    providedIn: 'root'
  })
  export class ExportResourceNamesGQL extends Apollo.Query<ExportResourceNamesQuery, ExportResourceNamesQueryVariables> {
    override document = ExportResourceNamesDocument;
  }
export const PivotFieldsDocument = gql`
    query PivotFields($projectId: ID!) {
  project(id: $projectId) {
    fields {
      ...PivotField
    }
  }
}
    ${PivotFieldFragmentDoc}`;

  @Injectable({
    providedIn: 'root'
  })
  export class PivotFieldsGQL extends Apollo.Query<PivotFieldsQuery, PivotFieldsQueryVariables> {
    override document = PivotFieldsDocument;
  }
export const PivotDocument = gql`
    query Pivot($projectId: ID!, $view: ViewInput, $pivot: PivotInput!) {
  project(id: $projectId) {
    pivot(view: $view, pivot: $pivot) {
      ...PivotTable
    }
  }
}
    ${PivotTableFragmentDoc}`;

  @Injectable({
    providedIn: 'root'
  })
  export class PivotGQL extends Apollo.Query<PivotQuery, PivotQueryVariables> {
    override document = PivotDocument;
  }
export const PivotCsvDocument = gql`
    query PivotCsv($projectId: ID!, $view: ViewInput, $pivot: PivotInput!) {
  project(id: $projectId) {
    pivot(view: $view, pivot: $pivot) {
      csv
    }
  }
}
    `;

  @Injectable({
    providedIn: 'root'
  })
  export class PivotCsvGQL extends Apollo.Query<PivotCsvQuery, PivotCsvQueryVariables> {
    override document = PivotCsvDocument;
  }
export const LocateDocument = gql`
    query Locate($projectId: ID!, $view: ViewInput!, $taskId: ID!) {
  project(id: $projectId) {
    locate(view: $view, taskId: $taskId) {
      ...Location
    }
  }
}
    ${LocationFragmentDoc}`;

  @Injectable({
    providedIn: 'root'
  })
  export class LocateGQL extends Apollo.Query<LocateQuery, LocateQueryVariables> {
    override document = LocateDocument;
  }
export const NextMatchDocument = gql`
    query NextMatch($projectId: ID!, $view: ViewInput!, $fromTaskId: ID, $backwards: Boolean!) {
  project(id: $projectId) {
    nextMatch(view: $view, fromTaskId: $fromTaskId, backwards: $backwards) {
      ordinal
      task {
        id
      }
    }
  }
}
    `;

  @Injectable({
    providedIn: 'root'
  })
  export class NextMatchGQL extends Apollo.Query<NextMatchQuery, NextMatchQueryVariables> {
    override document = NextMatchDocument;
  }
export const FindTasksDocument = gql`
    query FindTasks($projectId: ID!, $view: ViewInput!) {
  project(id: $projectId) {
    rows(view: $view, limit: 8) {
      rows {
        task {
          ...TaskName
          wbs
        }
      }
    }
  }
}
    ${TaskNameFragmentDoc}`;

  @Injectable({
    providedIn: 'root'
  })
  export class FindTasksGQL extends Apollo.Query<FindTasksQuery, FindTasksQueryVariables> {
    override document = FindTasksDocument;
  }
export const ProjectSummaryDocument = gql`
    query ProjectSummary($projectId: ID!) {
  project(id: $projectId) {
    ...ProjectSummary
  }
}
    ${ProjectSummaryFragmentDoc}`;

  @Injectable({
    providedIn: 'root'
  })
  export class ProjectSummaryGQL extends Apollo.Query<ProjectSummaryQuery, ProjectSummaryQueryVariables> {
    override document = ProjectSummaryDocument;
  }
export const RevisionDocument = gql`
    query Revision($projectId: ID!) {
  project(id: $projectId) {
    revision
    role
  }
}
    `;

  @Injectable({
    providedIn: 'root'
  })
  export class RevisionGQL extends Apollo.Query<RevisionQuery, RevisionQueryVariables> {
    override document = RevisionDocument;
  }
export const WorkingPeriodsDocument = gql`
    query WorkingPeriods($projectId: ID!, $from: LocalDateTime!, $to: LocalDateTime!) {
  project(id: $projectId) {
    calendar {
      workingPeriods(from: $from, to: $to) {
        start
        finish
      }
    }
  }
}
    `;

  @Injectable({
    providedIn: 'root'
  })
  export class WorkingPeriodsGQL extends Apollo.Query<WorkingPeriodsQuery, WorkingPeriodsQueryVariables> {
    override document = WorkingPeriodsDocument;
  }
export const ConflictsDocument = gql`
    query Conflicts($projectId: ID!, $limit: Int!) {
  project(id: $projectId) {
    conflicts(limit: $limit) {
      totalCount
      conflicts {
        kind
        message
        task {
          ...TaskName
        }
      }
    }
  }
}
    ${TaskNameFragmentDoc}`;

  @Injectable({
    providedIn: 'root'
  })
  export class ConflictsGQL extends Apollo.Query<ConflictsQuery, ConflictsQueryVariables> {
    override document = ConflictsDocument;
  }
export const ProjectChangedDocument = gql`
    subscription ProjectChanged($projectId: ID!) {
  projectChanged(projectId: $projectId, explainEnd: true) {
    revision
    role
    end
  }
}
    `;

  @Injectable({
    providedIn: 'root'
  })
  export class ProjectChangedGQL extends Apollo.Subscription<ProjectChangedSubscription, ProjectChangedSubscriptionVariables> {
    override document = ProjectChangedDocument;
  }
export const TaskDetailsDocument = gql`
    query TaskDetails($projectId: ID!, $taskId: ID!, $baselineId: ID, $fields: [String!]!) {
  project(id: $projectId) {
    task(id: $taskId) {
      ...TaskDetails
      values(fields: $fields, baselineId: $baselineId) {
        ...FieldValue
      }
    }
    revision
  }
}
    ${TaskDetailsFragmentDoc}
${FieldValueFragmentDoc}`;

  @Injectable({
    providedIn: 'root'
  })
  export class TaskDetailsGQL extends Apollo.Query<TaskDetailsQuery, TaskDetailsQueryVariables> {
    override document = TaskDetailsDocument;
  }
export const ExplanationDocument = gql`
    query Explanation($projectId: ID!, $taskId: ID!, $limit: Int!) {
  project(id: $projectId) {
    task(id: $taskId) {
      explanation(limit: $limit) {
        ...Explanation
      }
    }
  }
}
    ${ExplanationFragmentDoc}`;

  @Injectable({
    providedIn: 'root'
  })
  export class ExplanationGQL extends Apollo.Query<ExplanationQuery, ExplanationQueryVariables> {
    override document = ExplanationDocument;
  }
export const ProjectsDocument = gql`
    query Projects {
  projects {
    ...ProjectListing
  }
}
    ${ProjectListingFragmentDoc}`;

  @Injectable({
    providedIn: 'root'
  })
  export class ProjectsGQL extends Apollo.Query<ProjectsQuery, ProjectsQueryVariables> {
    override document = ProjectsDocument;
  }
export const CreateProjectDocument = gql`
    mutation CreateProject($name: String!, $start: LocalDateTime, $requestId: String!) {
  createProject(name: $name, start: $start, requestId: $requestId) {
    id
  }
}
    `;

  @Injectable({
    providedIn: 'root'
  })
  export class CreateProjectGQL extends Apollo.Mutation<CreateProjectMutation, CreateProjectMutationVariables> {
    override document = CreateProjectDocument;
  }
export const CreateSampleProjectDocument = gql`
    mutation CreateSampleProject($requestId: String!) {
  createSampleProject(requestId: $requestId) {
    id
  }
}
    `;

  @Injectable({
    providedIn: 'root'
  })
  export class CreateSampleProjectGQL extends Apollo.Mutation<CreateSampleProjectMutation, CreateSampleProjectMutationVariables> {
    override document = CreateSampleProjectDocument;
  }
export const DeleteProjectDocument = gql`
    mutation DeleteProject($id: ID!) {
  deleteProject(id: $id)
}
    `;

  @Injectable({
    providedIn: 'root'
  })
  export class DeleteProjectGQL extends Apollo.Mutation<DeleteProjectMutation, DeleteProjectMutationVariables> {
    override document = DeleteProjectDocument;
  }
export const BoardRowsDocument = gql`
    query BoardRows($projectId: ID!, $view: ResourceViewInput, $offset: Int!, $limit: Int!, $from: LocalDateTime!, $to: LocalDateTime!, $shownFrom: LocalDateTime!, $shownTo: LocalDateTime!, $bookings: Int!) {
  project(id: $projectId) {
    resources(view: $view, offset: $offset, limit: $limit) {
      totalCount
      resources {
        id
        name
        group
        freeDays(from: $shownFrom, to: $shownTo)
        daysOff(from: $from, to: $to) {
          start
          finish
          reason
        }
        bookings(from: $from, to: $to, limit: $bookings) {
          id
          start
          finish
          units
          task {
            id
            name
            colour
            actualStart
            segments {
              start
              finish
            }
          }
        }
      }
    }
  }
}
    `;

  @Injectable({
    providedIn: 'root'
  })
  export class BoardRowsGQL extends Apollo.Query<BoardRowsQuery, BoardRowsQueryVariables> {
    override document = BoardRowsDocument;
  }
export const UnassignedTasksDocument = gql`
    query UnassignedTasks($projectId: ID!, $view: ViewInput!) {
  project(id: $projectId) {
    rows(view: $view, limit: 100) {
      totalCount
      rows {
        task {
          id
          name
          start
          duration
          durationMinutes
        }
      }
    }
  }
}
    `;

  @Injectable({
    providedIn: 'root'
  })
  export class UnassignedTasksGQL extends Apollo.Query<UnassignedTasksQuery, UnassignedTasksQueryVariables> {
    override document = UnassignedTasksDocument;
  }
export const LevellingDocument = gql`
    query Levelling($projectId: ID!, $options: LevellingOptions) {
  project(id: $projectId) {
    levelling(options: $options) {
      ...LevellingProposal
    }
  }
}
    ${LevellingProposalFragmentDoc}`;

  @Injectable({
    providedIn: 'root'
  })
  export class LevellingGQL extends Apollo.Query<LevellingQuery, LevellingQueryVariables> {
    override document = LevellingDocument;
  }
export const LevellingProgressDocument = gql`
    subscription LevellingProgress($projectId: ID!, $options: LevellingOptions) {
  levelling(projectId: $projectId, options: $options) {
    percentDone
    levelling {
      ...LevellingProposal
    }
  }
}
    ${LevellingProposalFragmentDoc}`;

  @Injectable({
    providedIn: 'root'
  })
  export class LevellingProgressGQL extends Apollo.Subscription<LevellingProgressSubscription, LevellingProgressSubscriptionVariables> {
    override document = LevellingProgressDocument;
  }
export const ResourceSettingsDocument = gql`
    query ResourceSettings($projectId: ID!) {
  project(id: $projectId) {
    revision
    settings {
      currency
      opensOn
      bookingsMayOverlap
    }
    calendars {
      id
      name
    }
  }
}
    `;

  @Injectable({
    providedIn: 'root'
  })
  export class ResourceSettingsGQL extends Apollo.Query<ResourceSettingsQuery, ResourceSettingsQueryVariables> {
    override document = ResourceSettingsDocument;
  }
export const ResourceNamesDocument = gql`
    query ResourceNames($projectId: ID!, $view: ResourceViewInput, $limit: Int!) {
  project(id: $projectId) {
    resources(view: $view, limit: $limit) {
      totalCount
      resources {
        ...ResourceName
      }
    }
  }
}
    ${ResourceNameFragmentDoc}`;

  @Injectable({
    providedIn: 'root'
  })
  export class ResourceNamesGQL extends Apollo.Query<ResourceNamesQuery, ResourceNamesQueryVariables> {
    override document = ResourceNamesDocument;
  }
export const ResourceSheetDocument = gql`
    query ResourceSheet($projectId: ID!, $view: ResourceViewInput, $offset: Int!, $limit: Int!) {
  project(id: $projectId) {
    revision
    resources(view: $view, offset: $offset, limit: $limit) {
      totalCount
      resources {
        ...SheetResource
      }
    }
  }
}
    ${SheetResourceFragmentDoc}`;

  @Injectable({
    providedIn: 'root'
  })
  export class ResourceSheetGQL extends Apollo.Query<ResourceSheetQuery, ResourceSheetQueryVariables> {
    override document = ResourceSheetDocument;
  }
export const ResourceDetailsDocument = gql`
    query ResourceDetails($projectId: ID!, $resourceId: ID!) {
  project(id: $projectId) {
    revision
    resource(id: $resourceId) {
      ...SheetResource
    }
  }
}
    ${SheetResourceFragmentDoc}`;

  @Injectable({
    providedIn: 'root'
  })
  export class ResourceDetailsGQL extends Apollo.Query<ResourceDetailsQuery, ResourceDetailsQueryVariables> {
    override document = ResourceDetailsDocument;
  }
export const TaskAssignmentsDocument = gql`
    query TaskAssignments($projectId: ID!, $taskId: ID!) {
  project(id: $projectId) {
    revision
    task(id: $taskId) {
      id
      name
      workMinutes
      cost
      fixedCost
      fixedCostAccrual
      segments {
        label
      }
      assignments {
        ...TaskAssignment
      }
    }
  }
}
    ${TaskAssignmentFragmentDoc}`;

  @Injectable({
    providedIn: 'root'
  })
  export class TaskAssignmentsGQL extends Apollo.Query<TaskAssignmentsQuery, TaskAssignmentsQueryVariables> {
    override document = TaskAssignmentsDocument;
  }
export const HistogramDocument = gql`
    query Histogram($projectId: ID!, $buckets: BucketsInput!, $resourceIds: [ID!], $view: ViewInput) {
  project(id: $projectId) {
    usage(buckets: $buckets, resourceIds: $resourceIds, view: $view) {
      buckets {
        ...UsageBucket
      }
      load {
        peak
        total
        average
      }
      overloaded {
        total
      }
    }
  }
}
    ${UsageBucketFragmentDoc}`;

  @Injectable({
    providedIn: 'root'
  })
  export class HistogramGQL extends Apollo.Query<HistogramQuery, HistogramQueryVariables> {
    override document = HistogramDocument;
  }
export const UsageTableDocument = gql`
    query UsageTable($projectId: ID!, $view: ResourceViewInput, $offset: Int!, $limit: Int!, $buckets: BucketsInput!) {
  project(id: $projectId) {
    resources(view: $view, offset: $offset, limit: $limit) {
      totalCount
      resources {
        id
        name
        usage(buckets: $buckets) {
          buckets {
            ...UsageBucket
          }
        }
      }
    }
  }
}
    ${UsageBucketFragmentDoc}`;

  @Injectable({
    providedIn: 'root'
  })
  export class UsageTableGQL extends Apollo.Query<UsageTableQuery, UsageTableQueryVariables> {
    override document = UsageTableDocument;
  }
export const OverloadsDocument = gql`
    query Overloads($projectId: ID!, $resourceIds: [ID!], $from: LocalDateTime, $to: LocalDateTime, $view: ViewInput) {
  project(id: $projectId) {
    overloads(
      resourceIds: $resourceIds
      from: $from
      to: $to
      view: $view
      limit: 50
    ) {
      totalCount
      overloads {
        start
        finish
        neededUnits
        availableUnits
        resource {
          name
        }
        tasks(limit: 8) {
          totalCount
          tasks {
            id
            number
            name
          }
        }
      }
    }
  }
}
    `;

  @Injectable({
    providedIn: 'root'
  })
  export class OverloadsGQL extends Apollo.Query<OverloadsQuery, OverloadsQueryVariables> {
    override document = OverloadsDocument;
  }
export const CostCurveDocument = gql`
    query CostCurve($projectId: ID!, $buckets: BucketsInput!) {
  project(id: $projectId) {
    cost
    workMinutes
    costCurve(buckets: $buckets) {
      start
      finish
      cost
      cumulativeCost
    }
  }
}
    `;

  @Injectable({
    providedIn: 'root'
  })
  export class CostCurveGQL extends Apollo.Query<CostCurveQuery, CostCurveQueryVariables> {
    override document = CostCurveDocument;
  }
export const StockDocument = gql`
    query Stock($projectId: ID!, $resourceId: ID!, $buckets: BucketsInput!) {
  project(id: $projectId) {
    resource(id: $resourceId) {
      unit
      deliveries {
        at
      }
      stock(buckets: $buckets) {
        start
        finish
        delivered
        consumed
        left
      }
    }
  }
}
    `;

  @Injectable({
    providedIn: 'root'
  })
  export class StockGQL extends Apollo.Query<StockQuery, StockQueryVariables> {
    override document = StockDocument;
  }
export const TaskWorkingPeriodsDocument = gql`
    query TaskWorkingPeriods($projectId: ID!, $taskId: ID!, $from: LocalDateTime!, $to: LocalDateTime!) {
  project(id: $projectId) {
    task(id: $taskId) {
      workingPeriods(from: $from, to: $to) {
        start
        finish
      }
    }
  }
}
    `;

  @Injectable({
    providedIn: 'root'
  })
  export class TaskWorkingPeriodsGQL extends Apollo.Query<TaskWorkingPeriodsQuery, TaskWorkingPeriodsQueryVariables> {
    override document = TaskWorkingPeriodsDocument;
  }
export const TaskWorkingMinutesDocument = gql`
    query TaskWorkingMinutes($projectId: ID!, $taskId: ID!, $from: LocalDateTime!, $to: LocalDateTime!) {
  project(id: $projectId) {
    task(id: $taskId) {
      workingMinutesBetween(from: $from, to: $to)
    }
  }
}
    `;

  @Injectable({
    providedIn: 'root'
  })
  export class TaskWorkingMinutesGQL extends Apollo.Query<TaskWorkingMinutesQuery, TaskWorkingMinutesQueryVariables> {
    override document = TaskWorkingMinutesDocument;
  }
export const PreviewDropDocument = gql`
    mutation PreviewDrop($projectId: ID!, $edits: [EditInput!]!) {
  result: applyEdits(projectId: $projectId, edits: $edits, dryRun: true) {
    __typename
    ... on EditPreview {
      ...EditForecast
      moved {
        task {
          id
        }
        start
        finish
      }
    }
    ... on EditError {
      message
    }
  }
}
    ${EditForecastFragmentDoc}`;

  @Injectable({
    providedIn: 'root'
  })
  export class PreviewDropGQL extends Apollo.Mutation<PreviewDropMutation, PreviewDropMutationVariables> {
    override document = PreviewDropDocument;
  }
export const RowsDocument = gql`
    query Rows($projectId: ID!, $view: ViewInput!, $offset: Int!, $limit: Int!, $baselineId: ID, $baseline: Boolean!, $slack: Boolean!, $predecessors: Boolean!, $facts: Boolean!, $costs: Boolean! = false, $actuals: Boolean! = false, $fields: [String!]! = [], $values: Boolean! = false, $searches: [String!]! = [], $passes: Boolean! = false) {
  project(id: $projectId) {
    rows(view: $view, offset: $offset, limit: $limit) {
      ...RowPage
    }
  }
}
    ${RowPageFragmentDoc}`;

  @Injectable({
    providedIn: 'root'
  })
  export class RowsGQL extends Apollo.Query<RowsQuery, RowsQueryVariables> {
    override document = RowsDocument;
  }
export const SavedViewsDocument = gql`
    query SavedViews($projectId: ID!) {
  project(id: $projectId) {
    savedViews {
      ...SavedView
    }
  }
}
    ${SavedViewFragmentDoc}`;

  @Injectable({
    providedIn: 'root'
  })
  export class SavedViewsGQL extends Apollo.Query<SavedViewsQuery, SavedViewsQueryVariables> {
    override document = SavedViewsDocument;
  }
export const SaveViewDocument = gql`
    mutation SaveView($projectId: ID!, $id: ID, $name: String!, $shared: Boolean!, $definition: String!, $baseVersion: Int, $requestId: String!) {
  saveView(
    projectId: $projectId
    id: $id
    name: $name
    shared: $shared
    definition: $definition
    baseVersion: $baseVersion
    requestId: $requestId
  ) {
    id
  }
}
    `;

  @Injectable({
    providedIn: 'root'
  })
  export class SaveViewGQL extends Apollo.Mutation<SaveViewMutation, SaveViewMutationVariables> {
    override document = SaveViewDocument;
  }
export const DeleteViewDocument = gql`
    mutation DeleteView($projectId: ID!, $id: ID!) {
  deleteView(projectId: $projectId, id: $id)
}
    `;

  @Injectable({
    providedIn: 'root'
  })
  export class DeleteViewGQL extends Apollo.Mutation<DeleteViewMutation, DeleteViewMutationVariables> {
    override document = DeleteViewDocument;
  }