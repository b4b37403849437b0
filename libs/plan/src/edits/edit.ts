import type { CalendarException, Instant, Minutes, Recurrence, Week, WorkWeek } from '@longpole/calendar';
import type { AssignmentFacts } from '../facts/assignment';
import type { CustomFieldFacts } from '../facts/custom-field';
import type { LinkFacts, LinkType } from '../facts/link';
import type { MarkerFacts } from '../facts/marker';
import type { AvailabilityRange, ResourceFacts } from '../facts/resource';
import type { Settings } from '../facts/settings';
import type { ApiName, STORED_FIELDS, StoredColumn } from '../facts/stored-fields';
import type { TaskFacts } from '../facts/task';
import type { TaskTypeFacts } from '../facts/task-type';
import type { Plan } from '../plan';

/** An id, or the temporary id of something added earlier in the batch. */
export type Ref = number | string;

/** Undefined keeps a field and null clears it. */
export type Patch<Fields> = { [Field in keyof Fields]?: Fields[Field] | null };

export type ProjectChanges = Patch<Omit<Settings, 'calendarId'> & { calendarId: Ref }>;

/** What is typed into a cell of a custom field, which goes by its name or its id. */
export interface TypedValue {
  field: string;
  text?: string | null;
  items?: readonly string[] | null;
}

type Declared = typeof STORED_FIELDS;
type EditedColumn = {
  [Column in StoredColumn]: Declared[Column] extends { edit: string } ? Column : never;
}[StoredColumn];

/** The stored fields that take an edit. Those that hold an id take a `Ref`. */
type StoredChanges = {
  [Column in EditedColumn as ApiName<Column>]: Declared[Column] extends { namesFrom: string }
    ? Ref
    : TaskFacts[Column];
};

export type TaskChanges = Patch<
  StoredChanges & {
    percentComplete: number;
    actualStart: Instant;
    actualFinish: Instant;
    milestone: boolean;
    duration: string;
    durationMinutes: Minutes;
    remainingDurationMinutes: Minutes;
    start: Instant;
    finish: Instant;
    predecessors: string;
    resources: string;
    values: readonly TypedValue[];
  }
>;

export type Place = Patch<{ parentId: Ref; afterId: Ref; beforeId: Ref }>;
export type DependencyChanges = Patch<Pick<LinkFacts, 'type' | 'active'> & { lag: string }>;
export type SegmentChanges = Patch<{ start: Instant; durationMinutes: Minutes; label: string }>;

export type NewRange = Omit<AvailabilityRange, 'name' | 'recurrence'> & {
  name?: string;
  recurrence?: Patch<Recurrence> | null;
};
export type NewDelivery = { at: Instant; quantity: number } & Patch<{
  recurrence: Patch<Recurrence>;
  until: Instant;
}>;
export type ResourceChanges = Patch<
  Omit<ResourceFacts, 'key' | 'calendarId' | 'availability' | 'deliveries'> & {
    calendarId: Ref;
    availability: NewRange[];
    deliveries: NewDelivery[];
  }
>;
export type AssignmentChanges = Patch<
  Pick<AssignmentFacts, 'units' | 'unitsPer' | 'extraQuantity' | 'segment' | 'rate' | 'fixedCost'> & {
    workMinutes: Minutes;
    delayMinutes: Minutes;
  }
>;
export type BookingChanges = Patch<{
  resourceId: Ref;
  name: string;
  units: number;
  start: Instant;
  finish: Instant;
}>;

export type NewException = Omit<CalendarException, 'recurrence'> & { recurrence?: Patch<Recurrence> | null };
export type CalendarChanges = Patch<{
  name: string;
  baseId: Ref;
  week: Week;
  workWeeks: WorkWeek[];
  exceptions: NewException[];
}>;

export type TaskTypeChanges = Patch<TaskTypeFacts>;
export type MarkerChanges = Patch<
  Omit<MarkerFacts, 'taskId' | 'recurrence'> & { taskId: Ref; recurrence: Patch<Recurrence> }
>;

export type CustomFieldChanges = Patch<
  Omit<CustomFieldFacts, 'key' | 'choices' | 'least' | 'most'> & {
    choices: readonly { name: string; icon?: string | null; formerName?: string | null }[];
    least: string;
    most: string;
  }
>;

interface New {
  tempId?: string | null;
}

interface Many {
  tasks: readonly Ref[];
}

/** What each kind of edit takes. The mutation of the same name in the GraphQL schema describes it. */
export interface EditArguments {
  updateProject: { changes: ProjectChanges };
  createTask: New & { task: TaskChanges; place?: Place | null };
  updateTask: { id: Ref; changes: TaskChanges };
  moveTask: { id: Ref; place: Place };
  deleteTask: { id: Ref };
  shiftTask: { id: Ref; start: Instant };
  updateTasks: Many & { changes: TaskChanges };
  moveTasks: Many & { place: Place };
  /** `tasks` are in `source`, if that is another project. */
  copyTasks: Many & { place?: Place | null; source?: Plan };
  deleteTasks: Many;
  indentTasks: Many;
  outdentTasks: Many;
  linkTasks: Many & { type?: LinkType | null };
  unlinkTasks: Many;
  addDependency: New & { dependency: DependencyChanges & { predecessorId: Ref; successorId: Ref } };
  updateDependency: { id: Ref; changes: DependencyChanges };
  deleteDependency: { id: Ref };
  splitTask: { id: Ref; at: Instant; resume?: Instant | null };
  updateSegment: { id: Ref; index: number; changes: SegmentChanges };
  mergeSegments: { id: Ref; index: number };
  createResource: New & { resource: ResourceChanges };
  updateResource: { id: Ref; changes: ResourceChanges };
  deleteResource: { id: Ref };
  addAssignment: New & { taskId: Ref; resourceId: Ref; assignment?: AssignmentChanges | null };
  updateAssignment: { id: Ref; changes: AssignmentChanges };
  deleteAssignment: { id: Ref };
  createBooking: New & { booking: BookingChanges & { resourceId: Ref; start: Instant; taskId?: Ref | null } };
  updateBooking: { id: Ref; changes: BookingChanges };
  applyLevelling: { delays: string };
  clearLevelling: object;
  createCalendar: New & { calendar: CalendarChanges };
  updateCalendar: { id: Ref; changes: CalendarChanges };
  deleteCalendar: { id: Ref };
  saveBaseline: New & { name: string };
  deleteBaseline: { id: Ref };
  moveUnfinishedWork: object;
  createTaskType: New & { taskType: TaskTypeChanges };
  updateTaskType: { id: Ref; changes: TaskTypeChanges };
  deleteTaskType: { id: Ref };
  createMarker: New & { marker: MarkerChanges };
  updateMarker: { id: Ref; changes: MarkerChanges };
  deleteMarker: { id: Ref };
  createCustomField: New & { field: CustomFieldChanges };
  updateCustomField: { id: Ref; changes: CustomFieldChanges; dropValues?: boolean | null };
  deleteCustomField: { id: Ref };
}

export type EditKind = keyof EditArguments;
export type Edit<Kind extends EditKind = EditKind> = { [K in Kind]: { kind: K } & EditArguments[K] }[Kind];
