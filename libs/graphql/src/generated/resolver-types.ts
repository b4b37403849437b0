import type { GraphQLResolveInfo, GraphQLScalarType, GraphQLScalarTypeConfig } from 'graphql';
import type { ProjectHandle as ProjectHandleModel, Item as ItemModel } from '../models';
import type { Context } from '../context';
export type Maybe<T> = T | null;
export type InputMaybe<T> = Maybe<T>;
export type Omit<T, K extends keyof T> = Pick<T, Exclude<keyof T, K>>;
export type RequireFields<T, K extends keyof T> = Omit<T, K> & { [P in K]-?: NonNullable<T[P]> };
/** All built-in and custom scalars, mapped to their actual values */
export type Scalars = {
  ID: { input: string; output: string | number; }
  String: { input: string; output: string; }
  Boolean: { input: boolean; output: boolean; }
  Int: { input: number; output: number; }
  Float: { input: number; output: number; }
  /** Wall-clock time in the project's own calendar, with no zone: `2027-01-04T08:00`. Years run from 1900 to 2999. */
  LocalDateTime: { input: number; output: number; }
};

/** See `Mutation.addAssignment`. */
export type AddAssignmentEdit = {
  assignment?: InputMaybe<AssignmentChanges>;
  resourceId: Scalars['ID']['input'];
  taskId: Scalars['ID']['input'];
  tempId?: InputMaybe<Scalars['ID']['input']>;
};

/** See `Mutation.addDependency`. */
export type AddDependencyEdit = {
  dependency: NewDependency;
  tempId?: InputMaybe<Scalars['ID']['input']>;
};

/** A resource's part in a task. */
export type Assignment = {
  __typename?: 'Assignment';
  /** Working time from the task's start to its own. */
  delayMinutes: Scalars['Int']['output'];
  /** When this resource is done. */
  finish?: Maybe<Scalars['LocalDateTime']['output']>;
  /** Unique among the project's assignments, and never reused. */
  id: Scalars['ID']['output'];
  /** Who or what does the work. */
  resource: Resource;
  /** When this resource begins. */
  start?: Maybe<Scalars['LocalDateTime']['output']>;
  /** What is worked on. */
  task: Task;
  /** 1 is one, full time. For a material, the quantity. */
  units: Scalars['Float']['output'];
  /** All its work, done or not. */
  workMinutes: Scalars['Int']['output'];
};

/** Fields left out keep their value. See `Assignment` for their meaning. */
export type AssignmentChanges = {
  delayMinutes?: InputMaybe<Scalars['Int']['input']>;
  units?: InputMaybe<Scalars['Float']['input']>;
  workMinutes?: InputMaybe<Scalars['Int']['input']>;
};

/** A named copy of a project's dates. */
export type Baseline = {
  __typename?: 'Baseline';
  /** Unique among the project's baselines, and never reused. */
  id: Scalars['ID']['output'];
  /** What the planner calls it. */
  name: Scalars['String']['output'];
  /** Null if an imported file did not say. */
  savedAt?: Maybe<Scalars['LocalDateTime']['output']>;
};

/** When work can be done. */
export type Calendar = {
  __typename?: 'Calendar';
  /** The moment so many working minutes later; earlier if they are negative. */
  addWorkingTime: Scalars['LocalDateTime']['output'];
  /** Supplies whatever this one leaves open. */
  base?: Maybe<Calendar>;
  /** Holidays and other special days. */
  exceptions: Array<CalendarException>;
  /** Unique among the project's calendars, and never reused. */
  id: Scalars['ID']['output'];
  /** What the planner calls it. */
  name: Scalars['String']['output'];
  /** The moment itself if it is in working time, else the next start or the previous finish. */
  roundToWorkingTime: Scalars['LocalDateTime']['output'];
  /** Seven days from Monday. An empty day is a day off; a null one is inherited. */
  week: Array<Maybe<Array<Shift>>>;
  /** Other weekly patterns for stretches of days. */
  workWeeks: Array<WorkWeek>;
  /** Negative if `to` comes first. */
  workingMinutesBetween: Scalars['Int']['output'];
  /** The stretches of work within a range of at most 3,660 days. */
  workingPeriods: Array<Period>;
};


/** When work can be done. */
export type CalendarAddWorkingTimeArgs = {
  from: Scalars['LocalDateTime']['input'];
  minutes: Scalars['Int']['input'];
};


/** When work can be done. */
export type CalendarRoundToWorkingTimeArgs = {
  at: Scalars['LocalDateTime']['input'];
  direction?: RoundingDirection;
};


/** When work can be done. */
export type CalendarWorkingMinutesBetweenArgs = {
  from: Scalars['LocalDateTime']['input'];
  to: Scalars['LocalDateTime']['input'];
};


/** When work can be done. */
export type CalendarWorkingPeriodsArgs = {
  from: Scalars['LocalDateTime']['input'];
  to: Scalars['LocalDateTime']['input'];
};

/** Fields left out keep their value. See `Calendar` for their meaning. */
export type CalendarChanges = {
  baseId?: InputMaybe<Scalars['ID']['input']>;
  exceptions?: InputMaybe<Array<CalendarExceptionInput>>;
  name?: InputMaybe<Scalars['String']['input']>;
  week?: InputMaybe<Array<InputMaybe<Array<ShiftInput>>>>;
  workWeeks?: InputMaybe<Array<WorkWeekInput>>;
};

/** Days that differ from the week. */
export type CalendarException = {
  __typename?: 'CalendarException';
  /** Its first day. */
  from: Scalars['LocalDateTime']['output'];
  /** What the planner calls it. */
  name: Scalars['String']['output'];
  /** Picks days of the range. Without it, all count. */
  recurrence?: Maybe<Recurrence>;
  /** Empty for time off. */
  shifts: Array<Shift>;
  /** Its last day. */
  to: Scalars['LocalDateTime']['output'];
};

/** See `CalendarException`. */
export type CalendarExceptionInput = {
  from: Scalars['LocalDateTime']['input'];
  name?: Scalars['String']['input'];
  recurrence?: InputMaybe<RecurrenceInput>;
  shifts?: Array<ShiftInput>;
  to: Scalars['LocalDateTime']['input'];
};

/** Something that the schedule could not satisfy. */
export type Conflict = {
  __typename?: 'Conflict';
  /** How its dates fall short. */
  kind: ConflictKind;
  /** The same in a planner's words. */
  message: Scalars['String']['output'];
  /** The task concerned. */
  task: Task;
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

/** Part of a list of conflicts. */
export type ConflictPage = {
  __typename?: 'ConflictPage';
  /** At most 1,000. */
  conflicts: Array<Conflict>;
  /** The length of the whole list. */
  totalCount: Scalars['Int']['output'];
};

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

/** See `Mutation.createCalendar`. */
export type CreateCalendarEdit = {
  calendar: CalendarChanges;
  tempId?: InputMaybe<Scalars['ID']['input']>;
};

/** See `Mutation.createResource`. */
export type CreateResourceEdit = {
  resource: ResourceChanges;
  tempId?: InputMaybe<Scalars['ID']['input']>;
};

/** See `Mutation.createTask`. */
export type CreateTaskEdit = {
  place?: InputMaybe<Place>;
  task: TaskChanges;
  tempId?: InputMaybe<Scalars['ID']['input']>;
};

/** The id given to a new item. */
export type CreatedItem = {
  __typename?: 'CreatedItem';
  /** What it is called from now on. */
  id: Scalars['ID']['output'];
  /** What the batch called it. */
  tempId?: Maybe<Scalars['ID']['output']>;
};

/** What sets a task's dates. */
export type DateCause =
  | 'ACTUAL'
  | 'AS_LATE_AS_POSSIBLE'
  | 'CONSTRAINT'
  | 'EXTERNAL'
  /** A link of its own. */
  | 'LINK'
  | 'MANUAL'
  | 'PROJECT_FINISH'
  | 'PROJECT_START'
  /** It is a summary or a level of effort, and spans other tasks. */
  | 'ROLL_UP'
  | 'STATUS_DATE'
  /** A link, constraint or manual start of a summary above it. */
  | 'SUMMARY'
  | 'UNSCHEDULED';

/** A link: the successor waits for the predecessor. */
export type Dependency = {
  __typename?: 'Dependency';
  /** An inactive link is kept but moves nothing. */
  active: Scalars['Boolean']['output'];
  /** Whether it is what sets the successor's dates. */
  driving: Scalars['Boolean']['output'];
  /** Unique among the project's links, and never reused. */
  id: Scalars['ID']['output'];
  /** `+2d`, `-50%`, `+3ed`, or empty. */
  lag: Scalars['String']['output'];
  /** The lag counts every minute of the clock. */
  lagElapsed: Scalars['Boolean']['output'];
  /** Null if the lag is a percentage. */
  lagMinutes?: Maybe<Scalars['Int']['output']>;
  /** Of the predecessor's duration. Null if the lag is a length of time. */
  lagPercent?: Maybe<Scalars['Int']['output']>;
  /** The task waited for. */
  predecessor: Task;
  /** The task that waits. */
  successor: Task;
  /** Which ends it joins. */
  type: LinkType;
};

/** Fields left out keep their value. */
export type DependencyChanges = {
  active?: InputMaybe<Scalars['Boolean']['input']>;
  /** `2d`, `-50%`, `3ed`. */
  lag?: InputMaybe<Scalars['String']['input']>;
  type?: InputMaybe<LinkType>;
};

/** Tasks would wait for each other in a loop. */
export type DependencyCycle = EditError & {
  __typename?: 'DependencyCycle';
  /** Names the tasks of the loop. */
  message: Scalars['String']['output'];
  /** The loop, each task once, at most 1,000. Tasks that the refused batch would have added are left out. */
  path: Array<Task>;
};

/** Part of a list of links. */
export type DependencyPage = {
  __typename?: 'DependencyPage';
  /** At most 1,000. */
  dependencies: Array<Dependency>;
  /** The length of the whole list. */
  totalCount: Scalars['Int']['output'];
};

/** The batch is committed. */
export type EditApplied = {
  __typename?: 'EditApplied';
  /** What it added, in the order of its edits. */
  created: Array<CreatedItem>;
  /** The project's revision with it. */
  revision: Scalars['Int']['output'];
};

/** It would overwrite a later change. */
export type EditConflict = EditError & {
  __typename?: 'EditConflict';
  /** Names what has changed since. */
  message: Scalars['String']['output'];
};

/** A refusal that the caller can act on. Nothing was changed. */
export type EditError = {
  /** The cause, in a planner's words. */
  message: Scalars['String']['output'];
};

/**
 * One edit: give exactly one field. Each does what the mutation of the same name does.
 * A new item may carry a `tempId`, any text that is not a number, which later edits of the batch can use as its id.
 */
export type EditInput =
  { addAssignment: AddAssignmentEdit; addDependency?: never; createCalendar?: never; createResource?: never; createTask?: never; deleteAssignment?: never; deleteBaseline?: never; deleteCalendar?: never; deleteDependency?: never; deleteResource?: never; deleteTask?: never; mergeSegments?: never; moveTask?: never; moveUnfinishedWork?: never; saveBaseline?: never; splitTask?: never; updateAssignment?: never; updateCalendar?: never; updateDependency?: never; updateProject?: never; updateResource?: never; updateSegment?: never; updateTask?: never; }
  |  { addAssignment?: never; addDependency: AddDependencyEdit; createCalendar?: never; createResource?: never; createTask?: never; deleteAssignment?: never; deleteBaseline?: never; deleteCalendar?: never; deleteDependency?: never; deleteResource?: never; deleteTask?: never; mergeSegments?: never; moveTask?: never; moveUnfinishedWork?: never; saveBaseline?: never; splitTask?: never; updateAssignment?: never; updateCalendar?: never; updateDependency?: never; updateProject?: never; updateResource?: never; updateSegment?: never; updateTask?: never; }
  |  { addAssignment?: never; addDependency?: never; createCalendar: CreateCalendarEdit; createResource?: never; createTask?: never; deleteAssignment?: never; deleteBaseline?: never; deleteCalendar?: never; deleteDependency?: never; deleteResource?: never; deleteTask?: never; mergeSegments?: never; moveTask?: never; moveUnfinishedWork?: never; saveBaseline?: never; splitTask?: never; updateAssignment?: never; updateCalendar?: never; updateDependency?: never; updateProject?: never; updateResource?: never; updateSegment?: never; updateTask?: never; }
  |  { addAssignment?: never; addDependency?: never; createCalendar?: never; createResource: CreateResourceEdit; createTask?: never; deleteAssignment?: never; deleteBaseline?: never; deleteCalendar?: never; deleteDependency?: never; deleteResource?: never; deleteTask?: never; mergeSegments?: never; moveTask?: never; moveUnfinishedWork?: never; saveBaseline?: never; splitTask?: never; updateAssignment?: never; updateCalendar?: never; updateDependency?: never; updateProject?: never; updateResource?: never; updateSegment?: never; updateTask?: never; }
  |  { addAssignment?: never; addDependency?: never; createCalendar?: never; createResource?: never; createTask: CreateTaskEdit; deleteAssignment?: never; deleteBaseline?: never; deleteCalendar?: never; deleteDependency?: never; deleteResource?: never; deleteTask?: never; mergeSegments?: never; moveTask?: never; moveUnfinishedWork?: never; saveBaseline?: never; splitTask?: never; updateAssignment?: never; updateCalendar?: never; updateDependency?: never; updateProject?: never; updateResource?: never; updateSegment?: never; updateTask?: never; }
  |  { addAssignment?: never; addDependency?: never; createCalendar?: never; createResource?: never; createTask?: never; deleteAssignment: Scalars['ID']['input']; deleteBaseline?: never; deleteCalendar?: never; deleteDependency?: never; deleteResource?: never; deleteTask?: never; mergeSegments?: never; moveTask?: never; moveUnfinishedWork?: never; saveBaseline?: never; splitTask?: never; updateAssignment?: never; updateCalendar?: never; updateDependency?: never; updateProject?: never; updateResource?: never; updateSegment?: never; updateTask?: never; }
  |  { addAssignment?: never; addDependency?: never; createCalendar?: never; createResource?: never; createTask?: never; deleteAssignment?: never; deleteBaseline: Scalars['ID']['input']; deleteCalendar?: never; deleteDependency?: never; deleteResource?: never; deleteTask?: never; mergeSegments?: never; moveTask?: never; moveUnfinishedWork?: never; saveBaseline?: never; splitTask?: never; updateAssignment?: never; updateCalendar?: never; updateDependency?: never; updateProject?: never; updateResource?: never; updateSegment?: never; updateTask?: never; }
  |  { addAssignment?: never; addDependency?: never; createCalendar?: never; createResource?: never; createTask?: never; deleteAssignment?: never; deleteBaseline?: never; deleteCalendar: Scalars['ID']['input']; deleteDependency?: never; deleteResource?: never; deleteTask?: never; mergeSegments?: never; moveTask?: never; moveUnfinishedWork?: never; saveBaseline?: never; splitTask?: never; updateAssignment?: never; updateCalendar?: never; updateDependency?: never; updateProject?: never; updateResource?: never; updateSegment?: never; updateTask?: never; }
  |  { addAssignment?: never; addDependency?: never; createCalendar?: never; createResource?: never; createTask?: never; deleteAssignment?: never; deleteBaseline?: never; deleteCalendar?: never; deleteDependency: Scalars['ID']['input']; deleteResource?: never; deleteTask?: never; mergeSegments?: never; moveTask?: never; moveUnfinishedWork?: never; saveBaseline?: never; splitTask?: never; updateAssignment?: never; updateCalendar?: never; updateDependency?: never; updateProject?: never; updateResource?: never; updateSegment?: never; updateTask?: never; }
  |  { addAssignment?: never; addDependency?: never; createCalendar?: never; createResource?: never; createTask?: never; deleteAssignment?: never; deleteBaseline?: never; deleteCalendar?: never; deleteDependency?: never; deleteResource: Scalars['ID']['input']; deleteTask?: never; mergeSegments?: never; moveTask?: never; moveUnfinishedWork?: never; saveBaseline?: never; splitTask?: never; updateAssignment?: never; updateCalendar?: never; updateDependency?: never; updateProject?: never; updateResource?: never; updateSegment?: never; updateTask?: never; }
  |  { addAssignment?: never; addDependency?: never; createCalendar?: never; createResource?: never; createTask?: never; deleteAssignment?: never; deleteBaseline?: never; deleteCalendar?: never; deleteDependency?: never; deleteResource?: never; deleteTask: Scalars['ID']['input']; mergeSegments?: never; moveTask?: never; moveUnfinishedWork?: never; saveBaseline?: never; splitTask?: never; updateAssignment?: never; updateCalendar?: never; updateDependency?: never; updateProject?: never; updateResource?: never; updateSegment?: never; updateTask?: never; }
  |  { addAssignment?: never; addDependency?: never; createCalendar?: never; createResource?: never; createTask?: never; deleteAssignment?: never; deleteBaseline?: never; deleteCalendar?: never; deleteDependency?: never; deleteResource?: never; deleteTask?: never; mergeSegments: MergeSegmentsEdit; moveTask?: never; moveUnfinishedWork?: never; saveBaseline?: never; splitTask?: never; updateAssignment?: never; updateCalendar?: never; updateDependency?: never; updateProject?: never; updateResource?: never; updateSegment?: never; updateTask?: never; }
  |  { addAssignment?: never; addDependency?: never; createCalendar?: never; createResource?: never; createTask?: never; deleteAssignment?: never; deleteBaseline?: never; deleteCalendar?: never; deleteDependency?: never; deleteResource?: never; deleteTask?: never; mergeSegments?: never; moveTask: MoveTaskEdit; moveUnfinishedWork?: never; saveBaseline?: never; splitTask?: never; updateAssignment?: never; updateCalendar?: never; updateDependency?: never; updateProject?: never; updateResource?: never; updateSegment?: never; updateTask?: never; }
  |  /** Must be true. */
  { addAssignment?: never; addDependency?: never; createCalendar?: never; createResource?: never; createTask?: never; deleteAssignment?: never; deleteBaseline?: never; deleteCalendar?: never; deleteDependency?: never; deleteResource?: never; deleteTask?: never; mergeSegments?: never; moveTask?: never; moveUnfinishedWork: Scalars['Boolean']['input']; saveBaseline?: never; splitTask?: never; updateAssignment?: never; updateCalendar?: never; updateDependency?: never; updateProject?: never; updateResource?: never; updateSegment?: never; updateTask?: never; }
  |  { addAssignment?: never; addDependency?: never; createCalendar?: never; createResource?: never; createTask?: never; deleteAssignment?: never; deleteBaseline?: never; deleteCalendar?: never; deleteDependency?: never; deleteResource?: never; deleteTask?: never; mergeSegments?: never; moveTask?: never; moveUnfinishedWork?: never; saveBaseline: SaveBaselineEdit; splitTask?: never; updateAssignment?: never; updateCalendar?: never; updateDependency?: never; updateProject?: never; updateResource?: never; updateSegment?: never; updateTask?: never; }
  |  { addAssignment?: never; addDependency?: never; createCalendar?: never; createResource?: never; createTask?: never; deleteAssignment?: never; deleteBaseline?: never; deleteCalendar?: never; deleteDependency?: never; deleteResource?: never; deleteTask?: never; mergeSegments?: never; moveTask?: never; moveUnfinishedWork?: never; saveBaseline?: never; splitTask: SplitTaskEdit; updateAssignment?: never; updateCalendar?: never; updateDependency?: never; updateProject?: never; updateResource?: never; updateSegment?: never; updateTask?: never; }
  |  { addAssignment?: never; addDependency?: never; createCalendar?: never; createResource?: never; createTask?: never; deleteAssignment?: never; deleteBaseline?: never; deleteCalendar?: never; deleteDependency?: never; deleteResource?: never; deleteTask?: never; mergeSegments?: never; moveTask?: never; moveUnfinishedWork?: never; saveBaseline?: never; splitTask?: never; updateAssignment: UpdateAssignmentEdit; updateCalendar?: never; updateDependency?: never; updateProject?: never; updateResource?: never; updateSegment?: never; updateTask?: never; }
  |  { addAssignment?: never; addDependency?: never; createCalendar?: never; createResource?: never; createTask?: never; deleteAssignment?: never; deleteBaseline?: never; deleteCalendar?: never; deleteDependency?: never; deleteResource?: never; deleteTask?: never; mergeSegments?: never; moveTask?: never; moveUnfinishedWork?: never; saveBaseline?: never; splitTask?: never; updateAssignment?: never; updateCalendar: UpdateCalendarEdit; updateDependency?: never; updateProject?: never; updateResource?: never; updateSegment?: never; updateTask?: never; }
  |  { addAssignment?: never; addDependency?: never; createCalendar?: never; createResource?: never; createTask?: never; deleteAssignment?: never; deleteBaseline?: never; deleteCalendar?: never; deleteDependency?: never; deleteResource?: never; deleteTask?: never; mergeSegments?: never; moveTask?: never; moveUnfinishedWork?: never; saveBaseline?: never; splitTask?: never; updateAssignment?: never; updateCalendar?: never; updateDependency: UpdateDependencyEdit; updateProject?: never; updateResource?: never; updateSegment?: never; updateTask?: never; }
  |  { addAssignment?: never; addDependency?: never; createCalendar?: never; createResource?: never; createTask?: never; deleteAssignment?: never; deleteBaseline?: never; deleteCalendar?: never; deleteDependency?: never; deleteResource?: never; deleteTask?: never; mergeSegments?: never; moveTask?: never; moveUnfinishedWork?: never; saveBaseline?: never; splitTask?: never; updateAssignment?: never; updateCalendar?: never; updateDependency?: never; updateProject: ProjectChanges; updateResource?: never; updateSegment?: never; updateTask?: never; }
  |  { addAssignment?: never; addDependency?: never; createCalendar?: never; createResource?: never; createTask?: never; deleteAssignment?: never; deleteBaseline?: never; deleteCalendar?: never; deleteDependency?: never; deleteResource?: never; deleteTask?: never; mergeSegments?: never; moveTask?: never; moveUnfinishedWork?: never; saveBaseline?: never; splitTask?: never; updateAssignment?: never; updateCalendar?: never; updateDependency?: never; updateProject?: never; updateResource: UpdateResourceEdit; updateSegment?: never; updateTask?: never; }
  |  { addAssignment?: never; addDependency?: never; createCalendar?: never; createResource?: never; createTask?: never; deleteAssignment?: never; deleteBaseline?: never; deleteCalendar?: never; deleteDependency?: never; deleteResource?: never; deleteTask?: never; mergeSegments?: never; moveTask?: never; moveUnfinishedWork?: never; saveBaseline?: never; splitTask?: never; updateAssignment?: never; updateCalendar?: never; updateDependency?: never; updateProject?: never; updateResource?: never; updateSegment: UpdateSegmentEdit; updateTask?: never; }
  |  { addAssignment?: never; addDependency?: never; createCalendar?: never; createResource?: never; createTask?: never; deleteAssignment?: never; deleteBaseline?: never; deleteCalendar?: never; deleteDependency?: never; deleteResource?: never; deleteTask?: never; mergeSegments?: never; moveTask?: never; moveUnfinishedWork?: never; saveBaseline?: never; splitTask?: never; updateAssignment?: never; updateCalendar?: never; updateDependency?: never; updateProject?: never; updateResource?: never; updateSegment?: never; updateTask: UpdateTaskEdit; };

/** What a batch would do. Nothing was changed. */
export type EditPreview = {
  __typename?: 'EditPreview';
  /** The project's finish as it would be. */
  finish: Scalars['LocalDateTime']['output'];
  /** The project's finish as it is. */
  finishBefore: Scalars['LocalDateTime']['output'];
  /** How many tasks would miss a deadline that they now meet. */
  missedDeadlineCount: Scalars['Int']['output'];
  /** The first 20 of them, in outline order. */
  missedDeadlines: Array<MovedTask>;
  /** The first 20 of them, in outline order. */
  moved: Array<MovedTask>;
  /** How many existing tasks, summaries included, would get another start or finish. */
  movedCount: Scalars['Int']['output'];
};

/** What became of a batch. More refusals may be added, so match on `EditError` too. */
export type EditResult = DependencyCycle | EditApplied | EditConflict | EditPreview | InvalidEdit | NotFound;

/** Which of duration, work and units stays put when another changes. */
export type EffortType =
  | 'FIXED_DURATION'
  | 'FIXED_UNITS'
  | 'FIXED_WORK';

/** Part of a chain of causes. */
export type Explanation = {
  __typename?: 'Explanation';
  /** At most 1,000. */
  steps: Array<ExplanationStep>;
  /** The length of the whole chain. */
  totalCount: Scalars['Int']['output'];
};

/** Why one task has its dates. */
export type ExplanationStep = {
  __typename?: 'ExplanationStep';
  /** The date that the cause allows, before calendars and delays move it. */
  allowedDate?: Maybe<Scalars['LocalDateTime']['output']>;
  /** The calendar whose non-working time moved it past `allowedDate`, if one did. */
  calendar?: Maybe<Calendar>;
  /** What sets its dates. */
  cause: DateCause;
  /** The driving link, if a link is the cause. */
  dependency?: Maybe<Dependency>;
  /** The same in a planner's words: the cause first, then whatever else plays a part. */
  sentences: Array<Scalars['String']['output']>;
  /** The task explained. */
  task: Task;
};

/** Something known about every task, stored or computed. */
export type Field = {
  __typename?: 'Field';
  /** The values of a choice; empty for other types. */
  choices: Array<Scalars['String']['output']>;
  /** As a column's header shows it. */
  label: Scalars['String']['output'];
  /** As filters, sorts and expressions spell it. */
  name: Scalars['String']['output'];
  /** The filters that suit it. */
  operators: Array<FilterOperator>;
  /** What sort of value it holds. */
  type: FieldType;
};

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
  and?: InputMaybe<Array<FilterInput>>;
  /** Tell capitals and accents apart. */
  exact?: InputMaybe<Scalars['Boolean']['input']>;
  /** The `name` of one of the project's `fields`. */
  field?: InputMaybe<Scalars['String']['input']>;
  not?: InputMaybe<FilterInput>;
  operator?: InputMaybe<FilterOperator>;
  or?: InputMaybe<Array<FilterInput>>;
  /** As they would be typed: `5d`, `2027-01-04`, `50`, `true`, `Crane`. A date with no time stands for its whole day. */
  values?: InputMaybe<Array<Scalars['String']['input']>>;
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

/** The period of a recurrence. */
export type Frequency =
  | 'DAILY'
  | 'MONTHLY'
  | 'WEEKLY'
  | 'YEARLY';

/** The tasks that share a value, with their totals. */
export type Group = {
  __typename?: 'Group';
  /** How many tasks are in it. */
  count: Scalars['Int']['output'];
  /** The sum of their durations. */
  durationMinutes: Scalars['Float']['output'];
  /** The field grouped by. */
  field: Scalars['String']['output'];
  /** Their latest finish. */
  finish?: Maybe<Scalars['LocalDateTime']['output']>;
  /** The value, as text. Empty for the tasks that have none. */
  label: Scalars['String']['output'];
  /** 0 to 100, weighted by duration. */
  percentComplete: Scalars['Float']['output'];
  /** Their earliest start. */
  start?: Maybe<Scalars['LocalDateTime']['output']>;
};

/** A value or a request that makes no sense. */
export type InvalidEdit = EditError & {
  __typename?: 'InvalidEdit';
  /** Names the item and what is wrong. */
  message: Scalars['String']['output'];
};

/** The calendar on which P6 counts lag. */
export type LagCalendar =
  | 'PREDECESSOR'
  | 'PROJECT'
  | 'SUCCESSOR'
  | 'TWENTY_FOUR_HOUR';

/** What an arrow meets at one end. */
export type LinkEndShape =
  | 'BAR'
  /** The task is under a closed row, or left out. */
  | 'HIDDEN'
  | 'MILESTONE';

/** The end of the predecessor that a link leaves, then the end of the successor that it holds back. */
export type LinkType =
  | 'FF'
  | 'FS'
  | 'SF'
  | 'SS';

/** One of a search's matches. */
export type Match = {
  __typename?: 'Match';
  /** How to get to it. */
  location: RowLocation;
  /** Which match it is, from 1. */
  ordinal: Scalars['Int']['output'];
  /** The task that matches. */
  task: Task;
};

/** See `Mutation.mergeSegments`. */
export type MergeSegmentsEdit = {
  id: Scalars['ID']['input'];
  index: Scalars['Int']['input'];
};

/** See `Mutation.moveTask`. */
export type MoveTaskEdit = {
  id: Scalars['ID']['input'];
  place: Place;
};

/** A task, and the dates that it would get. */
export type MovedTask = {
  __typename?: 'MovedTask';
  /** The finish that it would get. */
  finish?: Maybe<Scalars['LocalDateTime']['output']>;
  /** The start that it would get. */
  start?: Maybe<Scalars['LocalDateTime']['output']>;
  /** The task as it is. */
  task: Task;
};

export type Mutation = {
  __typename?: 'Mutation';
  /** Puts a resource on a task. The task's effort type decides what gives. */
  addAssignment: EditResult;
  /** Links two tasks. The link's id is in `EditApplied.created`. */
  addDependency: EditResult;
  /** Applies up to 10,000 edits in order, all or none. Every other change to a project is a batch of one. */
  applyEdits: EditResult;
  /** Adds a calendar. Its id is in `EditApplied.created`. */
  createCalendar: EditResult;
  /** An empty project on the standard calendar. It starts today unless `start` says otherwise. */
  createProject: Project;
  /** Adds a resource. Its id is in `EditApplied.created`. */
  createResource: EditResult;
  /** A fresh copy of the sample project. */
  createSampleProject: Project;
  /** Adds a task. Its id is in `EditApplied.created`. */
  createTask: EditResult;
  /** Takes a resource off a task. */
  deleteAssignment: EditResult;
  /** Removes a baseline. */
  deleteBaseline: EditResult;
  /** Removes a calendar that nothing uses. */
  deleteCalendar: EditResult;
  /** Removes a link. */
  deleteDependency: EditResult;
  /** Removes a project for good. False if there was none with this id. */
  deleteProject: Scalars['Boolean']['output'];
  /** Removes a resource and its assignments. */
  deleteResource: EditResult;
  /** Removes a task with all below it, and their links and assignments. */
  deleteTask: EditResult;
  /** Joins a segment, counted from 0, with the next. */
  mergeSegments: EditResult;
  /** Moves a task, with all below it, to another place in the outline. */
  moveTask: EditResult;
  /** Moves all unfinished work after the status date, splitting tasks that are under way. */
  moveUnfinishedWork: EditResult;
  /** Applies again what the caller last undid, if they have made no edit since. */
  redo: EditResult;
  /** Saves today's dates under a name, in place of any baseline of that name. */
  saveBaseline: EditResult;
  /** Stops work at `at` and takes it up again at `resume`, or a working day later. */
  splitTask: EditResult;
  /** Reverts the caller's latest batch that is still in force; each further call goes one further back. */
  undo: EditResult;
  /** Changes an assignment. The task's effort type decides what gives. */
  updateAssignment: EditResult;
  /** Changes a calendar. A list that is given replaces the former one. */
  updateCalendar: EditResult;
  /** Changes a link's type or lag, or switches it off or on. */
  updateDependency: EditResult;
  /** Changes a project's name or settings. */
  updateProject: EditResult;
  /** Changes some fields of a resource. */
  updateResource: EditResult;
  /** Moves, resizes or labels one segment, counted from 0. Later segments keep their distance. */
  updateSegment: EditResult;
  /** Changes some fields of a task. */
  updateTask: EditResult;
};


export type MutationAddAssignmentArgs = {
  assignment?: InputMaybe<AssignmentChanges>;
  projectId: Scalars['ID']['input'];
  resourceId: Scalars['ID']['input'];
  taskId: Scalars['ID']['input'];
};


export type MutationAddDependencyArgs = {
  dependency: NewDependency;
  projectId: Scalars['ID']['input'];
};


export type MutationApplyEditsArgs = {
  dryRun?: Scalars['Boolean']['input'];
  edits: Array<EditInput>;
  projectId: Scalars['ID']['input'];
  requestId?: InputMaybe<Scalars['String']['input']>;
};


export type MutationCreateCalendarArgs = {
  calendar: CalendarChanges;
  projectId: Scalars['ID']['input'];
};


export type MutationCreateProjectArgs = {
  name: Scalars['String']['input'];
  start?: InputMaybe<Scalars['LocalDateTime']['input']>;
};


export type MutationCreateResourceArgs = {
  projectId: Scalars['ID']['input'];
  resource: ResourceChanges;
};


export type MutationCreateTaskArgs = {
  place?: InputMaybe<Place>;
  projectId: Scalars['ID']['input'];
  task: TaskChanges;
};


export type MutationDeleteAssignmentArgs = {
  id: Scalars['ID']['input'];
  projectId: Scalars['ID']['input'];
};


export type MutationDeleteBaselineArgs = {
  id: Scalars['ID']['input'];
  projectId: Scalars['ID']['input'];
};


export type MutationDeleteCalendarArgs = {
  id: Scalars['ID']['input'];
  projectId: Scalars['ID']['input'];
};


export type MutationDeleteDependencyArgs = {
  id: Scalars['ID']['input'];
  projectId: Scalars['ID']['input'];
};


export type MutationDeleteProjectArgs = {
  id: Scalars['ID']['input'];
};


export type MutationDeleteResourceArgs = {
  id: Scalars['ID']['input'];
  projectId: Scalars['ID']['input'];
};


export type MutationDeleteTaskArgs = {
  id: Scalars['ID']['input'];
  projectId: Scalars['ID']['input'];
};


export type MutationMergeSegmentsArgs = {
  id: Scalars['ID']['input'];
  index: Scalars['Int']['input'];
  projectId: Scalars['ID']['input'];
};


export type MutationMoveTaskArgs = {
  id: Scalars['ID']['input'];
  place: Place;
  projectId: Scalars['ID']['input'];
};


export type MutationMoveUnfinishedWorkArgs = {
  projectId: Scalars['ID']['input'];
};


export type MutationRedoArgs = {
  projectId: Scalars['ID']['input'];
};


export type MutationSaveBaselineArgs = {
  name: Scalars['String']['input'];
  projectId: Scalars['ID']['input'];
};


export type MutationSplitTaskArgs = {
  at: Scalars['LocalDateTime']['input'];
  id: Scalars['ID']['input'];
  projectId: Scalars['ID']['input'];
  resume?: InputMaybe<Scalars['LocalDateTime']['input']>;
};


export type MutationUndoArgs = {
  projectId: Scalars['ID']['input'];
};


export type MutationUpdateAssignmentArgs = {
  changes: AssignmentChanges;
  id: Scalars['ID']['input'];
  projectId: Scalars['ID']['input'];
};


export type MutationUpdateCalendarArgs = {
  changes: CalendarChanges;
  id: Scalars['ID']['input'];
  projectId: Scalars['ID']['input'];
};


export type MutationUpdateDependencyArgs = {
  changes: DependencyChanges;
  id: Scalars['ID']['input'];
  projectId: Scalars['ID']['input'];
};


export type MutationUpdateProjectArgs = {
  changes: ProjectChanges;
  projectId: Scalars['ID']['input'];
};


export type MutationUpdateResourceArgs = {
  changes: ResourceChanges;
  id: Scalars['ID']['input'];
  projectId: Scalars['ID']['input'];
};


export type MutationUpdateSegmentArgs = {
  changes: SegmentChanges;
  id: Scalars['ID']['input'];
  index: Scalars['Int']['input'];
  projectId: Scalars['ID']['input'];
};


export type MutationUpdateTaskArgs = {
  changes: TaskChanges;
  id: Scalars['ID']['input'];
  projectId: Scalars['ID']['input'];
};

/** A finish-to-start link with no lag, unless it says otherwise. */
export type NewDependency = {
  active?: InputMaybe<Scalars['Boolean']['input']>;
  /** `2d`, `-50%`, `3ed`. */
  lag?: InputMaybe<Scalars['String']['input']>;
  predecessorId: Scalars['ID']['input'];
  successorId: Scalars['ID']['input'];
  type?: InputMaybe<LinkType>;
};

/** An id that names nothing, or nothing to undo or redo. */
export type NotFound = EditError & {
  __typename?: 'NotFound';
  /** Says what is missing. */
  message: Scalars['String']['output'];
};

/** What P6 does with work that began before its predecessors allowed. */
export type OutOfSequenceProgress =
  /** Actual dates hold in both passes, even those after the data date. */
  | 'ACTUAL_DATES'
  /** What remains goes ahead regardless. */
  | 'PROGRESS_OVERRIDE'
  /** What remains waits for the predecessors. */
  | 'RETAINED_LOGIC';

/** A stretch of time. */
export type Period = {
  __typename?: 'Period';
  /** The moment that it is over. */
  finish: Scalars['LocalDateTime']['output'];
  /** Its first moment. */
  start: Scalars['LocalDateTime']['output'];
};

/** A place in the outline. Give one field at most; with none, it is the end of the project. */
export type Place = {
  /** As the next sibling of this task. */
  afterId?: InputMaybe<Scalars['ID']['input']>;
  /** As the previous sibling of this task. */
  beforeId?: InputMaybe<Scalars['ID']['input']>;
  /** As the last child of this task. */
  parentId?: InputMaybe<Scalars['ID']['input']>;
};

/** A plan with its schedule. */
export type Project = {
  __typename?: 'Project';
  /** The saved copies of its dates, oldest first. */
  baselines: Array<Baseline>;
  /** The calendar with this id, or the project's own. */
  calendar?: Maybe<Calendar>;
  /** Base calendars and those of single resources. */
  calendars: Array<Calendar>;
  /** What the schedule could not satisfy, in outline order. */
  conflicts: ConflictPage;
  /** The link from one task to another, if there is one. */
  dependencyBetween?: Maybe<Dependency>;
  /** What a view can filter, sort and group by. */
  fields: Array<Field>;
  /** The latest finish of any task. */
  finish: Scalars['LocalDateTime']['output'];
  /** Unique on this server. */
  id: Scalars['ID']['output'];
  /** Where a task is in a view, or would be with the rows above it opened. Null if the view leaves it out. */
  locate?: Maybe<RowLocation>;
  /** As shown in the list of projects. */
  name: Scalars['String']['output'];
  /**
   * The match of the view's search that follows a task in the view's order, or comes before it, wrapping round at the ends.
   * With no `fromTaskId`, the first or the last. Null if nothing matches.
   */
  nextMatch?: Maybe<Match>;
  /** 0 to 100, weighted by duration. */
  percentComplete: Scalars['Float']['output'];
  /** Null if no resource has this id. */
  resource?: Maybe<Resource>;
  /** In the order that they were added. */
  resources: ResourcePage;
  /** Goes up by one with every applied batch of edits, undo and redo included. */
  revision: Scalars['Int']['output'];
  /** A window on the tree as the view flattens it. Any offset costs the same. At most 1,000 rows. */
  rows: RowPage;
  /** How it is scheduled. */
  settings: ProjectSettings;
  /** The earliest start of any task. */
  start: Scalars['LocalDateTime']['output'];
  /** Null if no task has this id. */
  task?: Maybe<Task>;
  /** The task that the imported file gave this id. */
  taskByKey?: Maybe<Task>;
  /** Summaries and milestones included. */
  taskCount: Scalars['Int']['output'];
  /** When it last changed: a real moment, in ISO 8601 with a zone. */
  updatedAt: Scalars['String']['output'];
};


/** A plan with its schedule. */
export type ProjectCalendarArgs = {
  id?: InputMaybe<Scalars['ID']['input']>;
};


/** A plan with its schedule. */
export type ProjectConflictsArgs = {
  limit?: Scalars['Int']['input'];
  offset?: Scalars['Int']['input'];
};


/** A plan with its schedule. */
export type ProjectDependencyBetweenArgs = {
  predecessorId: Scalars['ID']['input'];
  successorId: Scalars['ID']['input'];
};


/** A plan with its schedule. */
export type ProjectLocateArgs = {
  taskId: Scalars['ID']['input'];
  view?: InputMaybe<ViewInput>;
};


/** A plan with its schedule. */
export type ProjectNextMatchArgs = {
  backwards?: Scalars['Boolean']['input'];
  fromTaskId?: InputMaybe<Scalars['ID']['input']>;
  view: ViewInput;
};


/** A plan with its schedule. */
export type ProjectResourceArgs = {
  id: Scalars['ID']['input'];
};


/** A plan with its schedule. */
export type ProjectResourcesArgs = {
  limit?: Scalars['Int']['input'];
  offset?: Scalars['Int']['input'];
};


/** A plan with its schedule. */
export type ProjectRowsArgs = {
  limit?: Scalars['Int']['input'];
  offset?: Scalars['Int']['input'];
  view?: InputMaybe<ViewInput>;
};


/** A plan with its schedule. */
export type ProjectTaskArgs = {
  id: Scalars['ID']['input'];
};


/** A plan with its schedule. */
export type ProjectTaskByKeyArgs = {
  key: Scalars['String']['input'];
};

/** Fields left out keep their value. See `ProjectSettings` for their meaning. */
export type ProjectChanges = {
  allowedLinkTypes?: InputMaybe<Array<LinkType>>;
  calendarId?: InputMaybe<Scalars['ID']['input']>;
  criticalSlackMinutes?: InputMaybe<Scalars['Int']['input']>;
  daysPerMonth?: InputMaybe<Scalars['Int']['input']>;
  finish?: InputMaybe<Scalars['LocalDateTime']['input']>;
  honourConstraints?: InputMaybe<Scalars['Boolean']['input']>;
  lagCalendar?: InputMaybe<LagCalendar>;
  minutesPerDay?: InputMaybe<Scalars['Int']['input']>;
  minutesPerWeek?: InputMaybe<Scalars['Int']['input']>;
  name?: InputMaybe<Scalars['String']['input']>;
  openEndsAreCritical?: InputMaybe<Scalars['Boolean']['input']>;
  outOfSequence?: InputMaybe<OutOfSequenceProgress>;
  rules?: InputMaybe<SchedulingRules>;
  scheduleFromFinish?: InputMaybe<Scalars['Boolean']['input']>;
  slackMeasure?: InputMaybe<SlackMeasure>;
  splitInProgressTasks?: InputMaybe<Scalars['Boolean']['input']>;
  start?: InputMaybe<Scalars['LocalDateTime']['input']>;
  startLagFromEarlyStart?: InputMaybe<Scalars['Boolean']['input']>;
  statusDate?: InputMaybe<Scalars['LocalDateTime']['input']>;
  useExpectedFinish?: InputMaybe<Scalars['Boolean']['input']>;
};

/** The facts about a whole project that its dates depend on. */
export type ProjectSettings = {
  __typename?: 'ProjectSettings';
  /** The types that a new or changed link may have. */
  allowedLinkTypes: Array<LinkType>;
  /** The calendar of tasks that name no other. */
  calendarId: Scalars['ID']['output'];
  /** A task with no more total slack than this is critical. */
  criticalSlackMinutes: Scalars['Int']['output'];
  /** The days that `1mo` stands for. */
  daysPerMonth: Scalars['Int']['output'];
  /** Where a project scheduled from its finish ends. Under P6's rules, the date that it must finish by. */
  finish?: Maybe<Scalars['LocalDateTime']['output']>;
  /** Project: a constraint wins where it fights a link. */
  honourConstraints: Scalars['Boolean']['output'];
  /** P6: the calendar that lag runs on. */
  lagCalendar: LagCalendar;
  /** The working minutes that `1d` stands for. */
  minutesPerDay: Scalars['Int']['output'];
  /** The working minutes that `1w` stands for. */
  minutesPerWeek: Scalars['Int']['output'];
  /** A task with no successor has no slack. */
  openEndsAreCritical: Scalars['Boolean']['output'];
  /** P6: what to do with work that began out of sequence. */
  outOfSequence: OutOfSequenceProgress;
  /** Whose dates to reproduce. */
  rules: SchedulingRules;
  /** Work back from `finish` instead of forward from `start`. */
  scheduleFromFinish: Scalars['Boolean']['output'];
  /** P6: how total float is measured. */
  slackMeasure: SlackMeasure;
  /** Project: what remains of a started task waits for its predecessors. */
  splitInProgressTasks: Scalars['Boolean']['output'];
  /** Where tasks with nothing to wait for begin. */
  start: Scalars['LocalDateTime']['output'];
  /** P6: start-to-start lag from a started activity counts from its early start, not its actual start. */
  startLagFromEarlyStart: Scalars['Boolean']['output'];
  /** The date up to which progress is recorded: P6's data date. */
  statusDate?: Maybe<Scalars['LocalDateTime']['output']>;
  /** P6: an activity's expected finish sets its remaining duration. */
  useExpectedFinish: Scalars['Boolean']['output'];
};

export type Query = {
  __typename?: 'Query';
  /** Null if no project has this id. */
  project?: Maybe<Project>;
  /** Every project, the most recently changed first. */
  projects: Array<Project>;
};


export type QueryProjectArgs = {
  id: Scalars['ID']['input'];
};

/** A rule that picks days, such as the last Monday of May. */
export type Recurrence = {
  __typename?: 'Recurrence';
  /** For a monthly or yearly rule with no `ordinal`. */
  dayOfMonth?: Maybe<Scalars['Int']['output']>;
  /** The period that it repeats in. */
  frequency: Frequency;
  /** Every so many periods. */
  interval: Scalars['Int']['output'];
  /** 1 is January. */
  month?: Maybe<Scalars['Int']['output']>;
  /** Which of the month's `weekdays`: 1 is the first, -1 the last. */
  ordinal?: Maybe<Scalars['Int']['output']>;
  /** 0 is Monday. The days of a weekly rule, or those that `ordinal` counts. */
  weekdays?: Maybe<Array<Scalars['Int']['output']>>;
};

/** See `Recurrence`. */
export type RecurrenceInput = {
  dayOfMonth?: InputMaybe<Scalars['Int']['input']>;
  frequency: Frequency;
  interval?: Scalars['Int']['input'];
  month?: InputMaybe<Scalars['Int']['input']>;
  ordinal?: InputMaybe<Scalars['Int']['input']>;
  weekdays?: InputMaybe<Array<Scalars['Int']['input']>>;
};

/** A person, crew, machine, material or expense. */
export type Resource = {
  __typename?: 'Resource';
  /** When it works, if not as the project does. */
  calendar?: Maybe<Calendar>;
  /** Such as a trade or a department. */
  group?: Maybe<Scalars['String']['output']>;
  /** Unique among the project's resources, and never reused. */
  id: Scalars['ID']['output'];
  /** The id that the imported file gave it. */
  key?: Maybe<Scalars['String']['output']>;
  /** Work, material or cost. */
  kind: ResourceKind;
  /** How many there are: 1 is one, full time. */
  maxUnits: Scalars['Float']['output'];
  /** What the planner calls it. */
  name: Scalars['String']['output'];
};

/** Fields left out keep their value. See `Resource` for their meaning. */
export type ResourceChanges = {
  calendarId?: InputMaybe<Scalars['ID']['input']>;
  group?: InputMaybe<Scalars['String']['input']>;
  kind?: InputMaybe<ResourceKind>;
  maxUnits?: InputMaybe<Scalars['Float']['input']>;
  name?: InputMaybe<Scalars['String']['input']>;
};

/** Only work resources affect dates. */
export type ResourceKind =
  | 'COST'
  | 'MATERIAL'
  | 'WORK';

/** Part of a list of resources. */
export type ResourcePage = {
  __typename?: 'ResourcePage';
  /** At most 1,000. */
  resources: Array<Resource>;
  /** The length of the whole list. */
  totalCount: Scalars['Int']['output'];
};

/** Which way to leave non-working time. */
export type RoundingDirection =
  | 'NEAREST'
  | 'NEXT'
  | 'PREVIOUS';

/** One line of the grid: a task, or a group's header. */
export type Row = {
  __typename?: 'Row';
  /** How many links into it `RowPage.links` leaves out for their number. */
  bundledPredecessors: Scalars['Int']['output'];
  /** How many links out of it `RowPage.links` leaves out for their number. */
  bundledSuccessors: Scalars['Int']['output'];
  /** It is shown only because something below it matches. */
  dimmed: Scalars['Boolean']['output'];
  /** Whether they are shown. */
  expanded: Scalars['Boolean']['output'];
  /** Null on a task's row. */
  group?: Maybe<Group>;
  /** Whether the view has rows below it. */
  hasChildren: Scalars['Boolean']['output'];
  /** What `toggled` calls it: its task's id, or a lasting name for its group. */
  id: Scalars['ID']['output'];
  /** Its place in the view, from 0. */
  index: Scalars['Int']['output'];
  /** 1 for a top task. */
  level: Scalars['Int']['output'];
  /** It matches the search. */
  marked: Scalars['Boolean']['output'];
  /** Null on a group's header row. */
  task?: Maybe<Task>;
};

/** A link as a view shows it. */
export type RowLink = {
  __typename?: 'RowLink';
  /** An inactive link moves nothing. */
  active: Scalars['Boolean']['output'];
  /** It drives one critical task from another. */
  critical: Scalars['Boolean']['output'];
  /** The predecessor's start or finish, whichever the link leaves. */
  fromDate: Scalars['LocalDateTime']['output'];
  /** The predecessor's row, or that of its nearest visible ancestor. Null if the view leaves it out. */
  fromRow?: Maybe<Scalars['Int']['output']>;
  /** What stands at that end. */
  fromShape: LinkEndShape;
  /** The id of the `Dependency`. */
  id: Scalars['ID']['output'];
  /** The successor's start or finish, whichever the link holds back. */
  toDate: Scalars['LocalDateTime']['output'];
  /** The successor's row, or that of its nearest visible ancestor. Null if the view leaves it out. */
  toRow?: Maybe<Scalars['Int']['output']>;
  /** What stands at that end. */
  toShape: LinkEndShape;
  /** Which ends it joins. */
  type: LinkType;
};

/** Where a task is in a view. */
export type RowLocation = {
  __typename?: 'RowLocation';
  /** Its row from 0, once the view's `toggled` is replaced by the one here. */
  index: Scalars['Int']['output'];
  /** The view's `toggled`, changed so that every row above the task is open. */
  toggled: Array<Scalars['ID']['output']>;
  /** Its row as the view stands, or that of the closed row that hides it. */
  visibleIndex: Scalars['Int']['output'];
};

/** A window on a view, with all that is needed to draw it. */
export type RowPage = {
  __typename?: 'RowPage';
  /** The links that begin or end on these rows, each once: for each end of a task, those to the 12 nearest rows. */
  links: Array<RowLink>;
  /** How many tasks match, open or not: the search if it only marks, else the search and the filter. Null with neither. */
  matchCount?: Maybe<Scalars['Int']['output']>;
  /** The revision of the project that these rows show. */
  revision: Scalars['Int']['output'];
  /** The rows from the offset on. */
  rows: Array<Row>;
  /** How many rows the view has, as far as it is open. */
  totalCount: Scalars['Int']['output'];
};

/** See `Mutation.saveBaseline`. */
export type SaveBaselineEdit = {
  name: Scalars['String']['input'];
  tempId?: InputMaybe<Scalars['ID']['input']>;
};

/** Whose dates a project reproduces. */
export type SchedulingRules =
  | 'MICROSOFT_PROJECT'
  | 'PRIMAVERA_P6';

/** What a search does to the rows that it does not match. */
export type SearchMode =
  /** Hides them. The default. */
  | 'FILTER'
  /** Leaves them; see `Row.marked`. */
  | 'MARK';

/** One unbroken stretch of a split task. */
export type Segment = {
  __typename?: 'Segment';
  /** Its share of the task's duration. */
  durationMinutes: Scalars['Int']['output'];
  /** When it pauses or ends. */
  finish: Scalars['LocalDateTime']['output'];
  /** Shown on its bar. */
  label?: Maybe<Scalars['String']['output']>;
  /** When work begins or resumes. */
  start: Scalars['LocalDateTime']['output'];
};

/** Fields left out keep their value. */
export type SegmentChanges = {
  durationMinutes?: InputMaybe<Scalars['Int']['input']>;
  label?: InputMaybe<Scalars['String']['input']>;
  start?: InputMaybe<Scalars['LocalDateTime']['input']>;
};

/** Working time within a day. */
export type Shift = {
  __typename?: 'Shift';
  /** Minutes after midnight. */
  from: Scalars['Int']['output'];
  /** Minutes after midnight: 1440 at midnight, and more if it runs into the next day. */
  to: Scalars['Int']['output'];
};

/** See `Shift`. */
export type ShiftInput = {
  from: Scalars['Int']['input'];
  to: Scalars['Int']['input'];
};

/** Which ends of an activity P6 measures total float at. */
export type SlackMeasure =
  | 'FINISH'
  | 'SMALLEST'
  | 'START';

/** A field and a direction. */
export type SortInput = {
  descending?: Scalars['Boolean']['input'];
  /** `name`, `duration`, `start`, ..., or a custom field's name. */
  field: Scalars['String']['input'];
};

/** See `Mutation.splitTask`. */
export type SplitTaskEdit = {
  at: Scalars['LocalDateTime']['input'];
  id: Scalars['ID']['input'];
  resume?: InputMaybe<Scalars['LocalDateTime']['input']>;
};

/** A row of the plan: work, a milestone or a summary. */
export type Task = {
  __typename?: 'Task';
  /** An inactive task has dates, but moves nothing else. */
  active: Scalars['Boolean']['output'];
  /** When work really ended. */
  actualFinish?: Maybe<Scalars['LocalDateTime']['output']>;
  /** When work really began. */
  actualStart?: Maybe<Scalars['LocalDateTime']['output']>;
  /** From its top task down to its parent. */
  ancestors: Array<Task>;
  /** Who and what works on it. */
  assignments: Array<Assignment>;
  /** Its dates in this baseline, or in the oldest. Null if it has none there. */
  baseline?: Maybe<TaskBaseline>;
  /** Its own calendar, if it does not use the project's. */
  calendar?: Maybe<Calendar>;
  /** How many tasks are directly below it. */
  childCount: Scalars['Int']['output'];
  /** The tasks directly below it, in outline order. */
  children: TaskPage;
  /** P6's activity id or WBS code. */
  code?: Maybe<Scalars['String']['output']>;
  /** What the schedule could not satisfy for it. */
  conflicts: Array<Conflict>;
  /** The date that it is tied to. */
  constraintDate?: Maybe<Scalars['LocalDateTime']['output']>;
  /** How it is tied to a date. */
  constraintType: ConstraintType;
  /** Whether it is on the critical path. */
  critical: Scalars['Boolean']['output'];
  /** Moves nothing, but limits slack and is reported when missed. */
  deadline?: Maybe<Scalars['LocalDateTime']['output']>;
  /** How many tasks are below it, at any depth. */
  descendantCount: Scalars['Int']['output'];
  /** The duration in its own unit: `3d`, `4eh`, `2w?`. */
  duration?: Maybe<Scalars['String']['output']>;
  /** Working minutes, or clock minutes if `elapsed`. A summary's is rolled up. */
  durationMinutes?: Maybe<Scalars['Int']['output']>;
  /** Adding a resource shares out the work instead of adding to it. */
  effortDriven: Scalars['Boolean']['output'];
  /** Which of duration, work and units stays put. */
  effortType: EffortType;
  /** The duration counts every minute of the clock. */
  elapsed: Scalars['Boolean']['output'];
  /** The duration is a guess. */
  estimated: Scalars['Boolean']['output'];
  /** Why it has its dates: a step for itself, then one for each task that drives it, back to the first cause. */
  explanation: Explanation;
  /** Null while it is unscheduled. */
  finish?: Maybe<Scalars['LocalDateTime']['output']>;
  /** How far it can slip before any successor moves. */
  freeSlackMinutes?: Maybe<Scalars['Int']['output']>;
  /** Unique within the project, and never reused. */
  id: Scalars['ID']['output'];
  /** Its own calendar alone decides when it works. */
  ignoresResourceCalendars: Scalars['Boolean']['output'];
  /** Whether it is drawn as a moment. */
  isMilestone: Scalars['Boolean']['output'];
  /** Whether it has children. */
  isSummary: Scalars['Boolean']['output'];
  /** The id that the imported file gave it: UID, task_id or the ID column. */
  key?: Maybe<Scalars['String']['output']>;
  /** What sort of thing it is. */
  kind: TaskKind;
  /** The latest finish that does not delay the project. */
  lateFinish?: Maybe<Scalars['LocalDateTime']['output']>;
  /** The latest start that does not delay the project. */
  lateStart?: Maybe<Scalars['LocalDateTime']['output']>;
  /** 1 for a top task. */
  level: Scalars['Int']['output'];
  /** How long levelling holds it back. */
  levellingDelayMinutes: Scalars['Int']['output'];
  /** A manual task keeps the dates that were typed, whatever its links say. */
  manual: Scalars['Boolean']['output'];
  /** What the planner calls it. */
  name: Scalars['String']['output'];
  /** Plain text. */
  notes?: Maybe<Scalars['String']['output']>;
  /** Its place in the whole outline, from 1: Project's ID column. */
  number: Scalars['Int']['output'];
  /** Null for a top task. */
  parent?: Maybe<Task>;
  /** The names of its ancestors, then its own. */
  path: Array<Scalars['String']['output']>;
  /** 0 to 100. A summary's is weighted by duration. */
  percentComplete: Scalars['Float']['output'];
  /** Its predecessors by `number`, in Project's notation: `12FS+2d, 14`. Ends in `…` after the first 20. */
  predecessorText: Scalars['String']['output'];
  /** The links that it waits for. */
  predecessors: DependencyPage;
  /** 0 to 1000. Levelling delays lower priorities first. */
  priority: Scalars['Int']['output'];
  /** The part of the duration that is still to do. */
  remainingDurationMinutes?: Maybe<Scalars['Int']['output']>;
  /** Its assignments in Project's notation: `Crane[50%], Riggers`. */
  resourceText: Scalars['String']['output'];
  /** Its row in a view, from 0. Null if it is left out, or hidden under a closed row. */
  rowIndex?: Maybe<Scalars['Int']['output']>;
  /** The date of P6's secondary constraint. */
  secondConstraintDate?: Maybe<Scalars['LocalDateTime']['output']>;
  /** P6's secondary constraint. */
  secondConstraintType?: Maybe<ConstraintType>;
  /** The parts of a split task, in order. Empty if it is in one piece. */
  segments: Array<Segment>;
  /** The other children of its parent, in outline order. */
  siblings: TaskPage;
  /** Null while it is unscheduled. */
  start?: Maybe<Scalars['LocalDateTime']['output']>;
  /** The links that wait for it. */
  successors: DependencyPage;
  /** How far it can slip before the project finish, a constraint or a deadline suffers. Negative if one already does. */
  totalSlackMinutes?: Maybe<Scalars['Int']['output']>;
  /** Its place among its siblings at each level: `2.4.1`. */
  wbs: Scalars['String']['output'];
};


/** A row of the plan: work, a milestone or a summary. */
export type TaskBaselineArgs = {
  id?: InputMaybe<Scalars['ID']['input']>;
};


/** A row of the plan: work, a milestone or a summary. */
export type TaskChildrenArgs = {
  limit?: Scalars['Int']['input'];
  offset?: Scalars['Int']['input'];
};


/** A row of the plan: work, a milestone or a summary. */
export type TaskExplanationArgs = {
  limit?: Scalars['Int']['input'];
  offset?: Scalars['Int']['input'];
};


/** A row of the plan: work, a milestone or a summary. */
export type TaskPredecessorsArgs = {
  limit?: Scalars['Int']['input'];
  offset?: Scalars['Int']['input'];
};


/** A row of the plan: work, a milestone or a summary. */
export type TaskRowIndexArgs = {
  view?: InputMaybe<ViewInput>;
};


/** A row of the plan: work, a milestone or a summary. */
export type TaskSiblingsArgs = {
  limit?: Scalars['Int']['input'];
  offset?: Scalars['Int']['input'];
};


/** A row of the plan: work, a milestone or a summary. */
export type TaskSuccessorsArgs = {
  limit?: Scalars['Int']['input'];
  offset?: Scalars['Int']['input'];
};

/** A task as a baseline has it. Variances are working minutes, and positive if it is now later or longer. */
export type TaskBaseline = {
  __typename?: 'TaskBaseline';
  /** Its duration then. */
  durationMinutes?: Maybe<Scalars['Int']['output']>;
  /** How much longer it now is. */
  durationVarianceMinutes?: Maybe<Scalars['Int']['output']>;
  /** Its finish then. */
  finish?: Maybe<Scalars['LocalDateTime']['output']>;
  /** How much later it now finishes. */
  finishVarianceMinutes?: Maybe<Scalars['Int']['output']>;
  /** Its start then. */
  start?: Maybe<Scalars['LocalDateTime']['output']>;
  /** How much later it now starts. */
  startVarianceMinutes?: Maybe<Scalars['Int']['output']>;
};

/** Fields left out keep their value, and null clears one. See `Task` for their meaning. */
export type TaskChanges = {
  active?: InputMaybe<Scalars['Boolean']['input']>;
  actualFinish?: InputMaybe<Scalars['LocalDateTime']['input']>;
  actualStart?: InputMaybe<Scalars['LocalDateTime']['input']>;
  calendarId?: InputMaybe<Scalars['ID']['input']>;
  code?: InputMaybe<Scalars['String']['input']>;
  constraintDate?: InputMaybe<Scalars['LocalDateTime']['input']>;
  constraintType?: InputMaybe<ConstraintType>;
  deadline?: InputMaybe<Scalars['LocalDateTime']['input']>;
  /** `3d`, `4h`, `2ew`, `1mo?`: sets the length, unit, `elapsed` and `estimated` together. */
  duration?: InputMaybe<Scalars['String']['input']>;
  durationMinutes?: InputMaybe<Scalars['Int']['input']>;
  effortDriven?: InputMaybe<Scalars['Boolean']['input']>;
  effortType?: InputMaybe<EffortType>;
  /** Ends a manual task there. Any other gets a finish-no-earlier-than constraint. */
  finish?: InputMaybe<Scalars['LocalDateTime']['input']>;
  ignoresResourceCalendars?: InputMaybe<Scalars['Boolean']['input']>;
  kind?: InputMaybe<TaskKind>;
  levellingDelayMinutes?: InputMaybe<Scalars['Int']['input']>;
  manual?: InputMaybe<Scalars['Boolean']['input']>;
  name?: InputMaybe<Scalars['String']['input']>;
  notes?: InputMaybe<Scalars['String']['input']>;
  /** Also sets the remaining duration, and the actual start and finish if they follow. */
  percentComplete?: InputMaybe<Scalars['Float']['input']>;
  priority?: InputMaybe<Scalars['Int']['input']>;
  /** The duration grows or shrinks by as much. */
  remainingDurationMinutes?: InputMaybe<Scalars['Int']['input']>;
  secondConstraintDate?: InputMaybe<Scalars['LocalDateTime']['input']>;
  secondConstraintType?: InputMaybe<ConstraintType>;
  /** Moves a manual task. Any other gets a start-no-earlier-than constraint. */
  start?: InputMaybe<Scalars['LocalDateTime']['input']>;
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

/** Part of a list of tasks. */
export type TaskPage = {
  __typename?: 'TaskPage';
  /** At most 1,000. */
  tasks: Array<Task>;
  /** The length of the whole list. */
  totalCount: Scalars['Int']['output'];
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

/** See `Mutation.updateAssignment`. */
export type UpdateAssignmentEdit = {
  changes: AssignmentChanges;
  id: Scalars['ID']['input'];
};

/** See `Mutation.updateCalendar`. */
export type UpdateCalendarEdit = {
  changes: CalendarChanges;
  id: Scalars['ID']['input'];
};

/** See `Mutation.updateDependency`. */
export type UpdateDependencyEdit = {
  changes: DependencyChanges;
  id: Scalars['ID']['input'];
};

/** See `Mutation.updateResource`. */
export type UpdateResourceEdit = {
  changes: ResourceChanges;
  id: Scalars['ID']['input'];
};

/** See `Mutation.updateSegment`. */
export type UpdateSegmentEdit = {
  changes: SegmentChanges;
  id: Scalars['ID']['input'];
  index: Scalars['Int']['input'];
};

/** See `Mutation.updateTask`. */
export type UpdateTaskEdit = {
  changes: TaskChanges;
  id: Scalars['ID']['input'];
};

/** Which rows to show, and in what order. It travels with every request, so the server keeps nothing for a client. */
export type ViewInput = {
  /** The deepest level shown; 1 is the top tasks alone. Without it, every level. */
  expandToLevel?: InputMaybe<Scalars['Int']['input']>;
  /** A task must pass this as well as the search. */
  filter?: InputMaybe<FilterInput>;
  /** False switches `filter` off. */
  filterEnabled?: InputMaybe<Scalars['Boolean']['input']>;
  /** Puts the tasks that are not summaries under a header for each value, in place of the outline. Outermost first. */
  groupBy?: InputMaybe<Array<SortInput>>;
  /** Show only what lies below this task. */
  rootId?: InputMaybe<Scalars['ID']['input']>;
  /** Words or an expression. Matches are shown with their ancestors. */
  search?: InputMaybe<Scalars['String']['input']>;
  /** The fields that words are looked for in. Without it, the text fields. */
  searchFields?: InputMaybe<Array<Scalars['String']['input']>>;
  /** Whether the search hides other rows or only marks its matches. */
  searchMode?: InputMaybe<SearchMode>;
  /** Orders the children of each parent. Ties stay in outline order. */
  sort?: InputMaybe<Array<SortInput>>;
  /** Rows that are open where the level would close them, or closed where it would open them. */
  toggled?: InputMaybe<Array<Scalars['ID']['input']>>;
  /** What is shown around the matches. */
  treeMode?: InputMaybe<TreeMode>;
};

/** Another weekly pattern for a stretch of days, such as summer hours. */
export type WorkWeek = {
  __typename?: 'WorkWeek';
  /** Its first day. */
  from: Scalars['LocalDateTime']['output'];
  /** What the planner calls it. */
  name: Scalars['String']['output'];
  /** Its last day. */
  to: Scalars['LocalDateTime']['output'];
  /** Seven days from Monday. A null day is as in the usual week. */
  week: Array<Maybe<Array<Shift>>>;
};

/** See `WorkWeek`. */
export type WorkWeekInput = {
  from: Scalars['LocalDateTime']['input'];
  name?: Scalars['String']['input'];
  to: Scalars['LocalDateTime']['input'];
  week: Array<InputMaybe<Array<ShiftInput>>>;
};



export type ResolverTypeWrapper<T> = Promise<T> | T;


export type ResolverWithResolve<TResult, TParent, TContext, TArgs> = {
  resolve: ResolverFn<TResult, TParent, TContext, TArgs>;
};
export type Resolver<TResult, TParent = Record<PropertyKey, never>, TContext = Record<PropertyKey, never>, TArgs = Record<PropertyKey, never>> = ResolverFn<TResult, TParent, TContext, TArgs> | ResolverWithResolve<TResult, TParent, TContext, TArgs>;

export type ResolverFn<TResult, TParent, TContext, TArgs> = (
  parent: TParent,
  args: TArgs,
  context: TContext,
  info: GraphQLResolveInfo
) => Promise<TResult> | TResult;

export type SubscriptionSubscribeFn<TResult, TParent, TContext, TArgs> = (
  parent: TParent,
  args: TArgs,
  context: TContext,
  info: GraphQLResolveInfo
) => AsyncIterable<TResult> | Promise<AsyncIterable<TResult>>;

export type SubscriptionResolveFn<TResult, TParent, TContext, TArgs> = (
  parent: TParent,
  args: TArgs,
  context: TContext,
  info: GraphQLResolveInfo
) => TResult | Promise<TResult>;

export interface SubscriptionSubscriberObject<TResult, TKey extends string, TParent, TContext, TArgs> {
  subscribe: SubscriptionSubscribeFn<{ [key in TKey]: TResult }, TParent, TContext, TArgs>;
  resolve?: SubscriptionResolveFn<TResult, { [key in TKey]: TResult }, TContext, TArgs>;
}

export interface SubscriptionResolverObject<TResult, TParent, TContext, TArgs> {
  subscribe: SubscriptionSubscribeFn<any, TParent, TContext, TArgs>;
  resolve: SubscriptionResolveFn<TResult, any, TContext, TArgs>;
}

export type SubscriptionObject<TResult, TKey extends string, TParent, TContext, TArgs> =
  | SubscriptionSubscriberObject<TResult, TKey, TParent, TContext, TArgs>
  | SubscriptionResolverObject<TResult, TParent, TContext, TArgs>;

export type SubscriptionResolver<TResult, TKey extends string, TParent = Record<PropertyKey, never>, TContext = Record<PropertyKey, never>, TArgs = Record<PropertyKey, never>> =
  | ((...args: any[]) => SubscriptionObject<TResult, TKey, TParent, TContext, TArgs>)
  | SubscriptionObject<TResult, TKey, TParent, TContext, TArgs>;

export type TypeResolveFn<TTypes, TParent = Record<PropertyKey, never>, TContext = Record<PropertyKey, never>> = (
  parent: TParent,
  context: TContext,
  info: GraphQLResolveInfo
) => Maybe<TTypes> | Promise<Maybe<TTypes>>;

export type IsTypeOfResolverFn<T = Record<PropertyKey, never>, TContext = Record<PropertyKey, never>> = (obj: T, context: TContext, info: GraphQLResolveInfo) => boolean | Promise<boolean>;

export type NextResolverFn<T> = () => Promise<T>;

export type DirectiveResolverFn<TResult = Record<PropertyKey, never>, TParent = Record<PropertyKey, never>, TContext = Record<PropertyKey, never>, TArgs = Record<PropertyKey, never>> = (
  next: NextResolverFn<TResult>,
  parent: TParent,
  args: TArgs,
  context: TContext,
  info: GraphQLResolveInfo
) => TResult | Promise<TResult>;



/** Mapping of union types */
export type ResolversUnionTypes<_RefType extends Record<string, unknown>> = {
  EditResult:
    | ( Omit<DependencyCycle, 'path'> & { path: Array<_RefType['Task']> } )
    | ( EditApplied )
    | ( EditConflict )
    | ( Omit<EditPreview, 'missedDeadlines' | 'moved'> & { missedDeadlines: Array<_RefType['MovedTask']>, moved: Array<_RefType['MovedTask']> } )
    | ( InvalidEdit )
    | ( NotFound )
  ;
};

/** Mapping of interface types */
export type ResolversInterfaceTypes<_RefType extends Record<string, unknown>> = {
  EditError:
    | ( Omit<DependencyCycle, 'path'> & { path: Array<_RefType['Task']> } )
    | ( EditConflict )
    | ( InvalidEdit )
    | ( NotFound )
  ;
};

/** Mapping between all available schema types and the resolvers types */
export type ResolversTypes = {
  AddAssignmentEdit: AddAssignmentEdit;
  AddDependencyEdit: AddDependencyEdit;
  Assignment: ResolverTypeWrapper<ItemModel>;
  AssignmentChanges: AssignmentChanges;
  Baseline: ResolverTypeWrapper<ItemModel>;
  Boolean: ResolverTypeWrapper<Scalars['Boolean']['output']>;
  Calendar: ResolverTypeWrapper<ItemModel>;
  CalendarChanges: CalendarChanges;
  CalendarException: ResolverTypeWrapper<CalendarException>;
  CalendarExceptionInput: CalendarExceptionInput;
  Conflict: ResolverTypeWrapper<Omit<Conflict, 'task'> & { task: ResolversTypes['Task'] }>;
  ConflictKind: ConflictKind;
  ConflictPage: ResolverTypeWrapper<Omit<ConflictPage, 'conflicts'> & { conflicts: Array<ResolversTypes['Conflict']> }>;
  ConstraintType: ConstraintType;
  CreateCalendarEdit: CreateCalendarEdit;
  CreateResourceEdit: CreateResourceEdit;
  CreateTaskEdit: CreateTaskEdit;
  CreatedItem: ResolverTypeWrapper<CreatedItem>;
  DateCause: DateCause;
  Dependency: ResolverTypeWrapper<ItemModel>;
  DependencyChanges: DependencyChanges;
  DependencyCycle: ResolverTypeWrapper<Omit<DependencyCycle, 'path'> & { path: Array<ResolversTypes['Task']> }>;
  DependencyPage: ResolverTypeWrapper<Omit<DependencyPage, 'dependencies'> & { dependencies: Array<ResolversTypes['Dependency']> }>;
  EditApplied: ResolverTypeWrapper<EditApplied>;
  EditConflict: ResolverTypeWrapper<EditConflict>;
  EditError: ResolverTypeWrapper<ResolversInterfaceTypes<ResolversTypes>['EditError']>;
  EditInput: EditInput;
  EditPreview: ResolverTypeWrapper<Omit<EditPreview, 'missedDeadlines' | 'moved'> & { missedDeadlines: Array<ResolversTypes['MovedTask']>, moved: Array<ResolversTypes['MovedTask']> }>;
  EditResult: ResolverTypeWrapper<ResolversUnionTypes<ResolversTypes>['EditResult']>;
  EffortType: EffortType;
  Explanation: ResolverTypeWrapper<Omit<Explanation, 'steps'> & { steps: Array<ResolversTypes['ExplanationStep']> }>;
  ExplanationStep: ResolverTypeWrapper<Omit<ExplanationStep, 'calendar' | 'dependency' | 'task'> & { calendar?: Maybe<ResolversTypes['Calendar']>, dependency?: Maybe<ResolversTypes['Dependency']>, task: ResolversTypes['Task'] }>;
  Field: ResolverTypeWrapper<Field>;
  FieldType: FieldType;
  FilterInput: FilterInput;
  FilterOperator: FilterOperator;
  Float: ResolverTypeWrapper<Scalars['Float']['output']>;
  Frequency: Frequency;
  Group: ResolverTypeWrapper<Group>;
  ID: ResolverTypeWrapper<Scalars['ID']['output']>;
  Int: ResolverTypeWrapper<Scalars['Int']['output']>;
  InvalidEdit: ResolverTypeWrapper<InvalidEdit>;
  LagCalendar: LagCalendar;
  LinkEndShape: LinkEndShape;
  LinkType: LinkType;
  LocalDateTime: ResolverTypeWrapper<Scalars['LocalDateTime']['output']>;
  Match: ResolverTypeWrapper<Omit<Match, 'task'> & { task: ResolversTypes['Task'] }>;
  MergeSegmentsEdit: MergeSegmentsEdit;
  MoveTaskEdit: MoveTaskEdit;
  MovedTask: ResolverTypeWrapper<Omit<MovedTask, 'task'> & { task: ResolversTypes['Task'] }>;
  Mutation: ResolverTypeWrapper<Record<PropertyKey, never>>;
  NewDependency: NewDependency;
  NotFound: ResolverTypeWrapper<NotFound>;
  OutOfSequenceProgress: OutOfSequenceProgress;
  Period: ResolverTypeWrapper<Period>;
  Place: Place;
  Project: ResolverTypeWrapper<ProjectHandleModel>;
  ProjectChanges: ProjectChanges;
  ProjectSettings: ResolverTypeWrapper<ProjectSettings>;
  Query: ResolverTypeWrapper<Record<PropertyKey, never>>;
  Recurrence: ResolverTypeWrapper<Recurrence>;
  RecurrenceInput: RecurrenceInput;
  Resource: ResolverTypeWrapper<ItemModel>;
  ResourceChanges: ResourceChanges;
  ResourceKind: ResourceKind;
  ResourcePage: ResolverTypeWrapper<Omit<ResourcePage, 'resources'> & { resources: Array<ResolversTypes['Resource']> }>;
  RoundingDirection: RoundingDirection;
  Row: ResolverTypeWrapper<Omit<Row, 'task'> & { task?: Maybe<ResolversTypes['Task']> }>;
  RowLink: ResolverTypeWrapper<RowLink>;
  RowLocation: ResolverTypeWrapper<RowLocation>;
  RowPage: ResolverTypeWrapper<Omit<RowPage, 'rows'> & { rows: Array<ResolversTypes['Row']> }>;
  SaveBaselineEdit: SaveBaselineEdit;
  SchedulingRules: SchedulingRules;
  SearchMode: SearchMode;
  Segment: ResolverTypeWrapper<Segment>;
  SegmentChanges: SegmentChanges;
  Shift: ResolverTypeWrapper<Shift>;
  ShiftInput: ShiftInput;
  SlackMeasure: SlackMeasure;
  SortInput: SortInput;
  SplitTaskEdit: SplitTaskEdit;
  String: ResolverTypeWrapper<Scalars['String']['output']>;
  Task: ResolverTypeWrapper<ItemModel>;
  TaskBaseline: ResolverTypeWrapper<TaskBaseline>;
  TaskChanges: TaskChanges;
  TaskKind: TaskKind;
  TaskPage: ResolverTypeWrapper<Omit<TaskPage, 'tasks'> & { tasks: Array<ResolversTypes['Task']> }>;
  TreeMode: TreeMode;
  UpdateAssignmentEdit: UpdateAssignmentEdit;
  UpdateCalendarEdit: UpdateCalendarEdit;
  UpdateDependencyEdit: UpdateDependencyEdit;
  UpdateResourceEdit: UpdateResourceEdit;
  UpdateSegmentEdit: UpdateSegmentEdit;
  UpdateTaskEdit: UpdateTaskEdit;
  ViewInput: ViewInput;
  WorkWeek: ResolverTypeWrapper<WorkWeek>;
  WorkWeekInput: WorkWeekInput;
};

/** Mapping between all available schema types and the resolvers parents */
export type ResolversParentTypes = {
  AddAssignmentEdit: AddAssignmentEdit;
  AddDependencyEdit: AddDependencyEdit;
  Assignment: ItemModel;
  AssignmentChanges: AssignmentChanges;
  Baseline: ItemModel;
  Boolean: Scalars['Boolean']['output'];
  Calendar: ItemModel;
  CalendarChanges: CalendarChanges;
  CalendarException: CalendarException;
  CalendarExceptionInput: CalendarExceptionInput;
  Conflict: Omit<Conflict, 'task'> & { task: ResolversParentTypes['Task'] };
  ConflictPage: Omit<ConflictPage, 'conflicts'> & { conflicts: Array<ResolversParentTypes['Conflict']> };
  CreateCalendarEdit: CreateCalendarEdit;
  CreateResourceEdit: CreateResourceEdit;
  CreateTaskEdit: CreateTaskEdit;
  CreatedItem: CreatedItem;
  Dependency: ItemModel;
  DependencyChanges: DependencyChanges;
  DependencyCycle: Omit<DependencyCycle, 'path'> & { path: Array<ResolversParentTypes['Task']> };
  DependencyPage: Omit<DependencyPage, 'dependencies'> & { dependencies: Array<ResolversParentTypes['Dependency']> };
  EditApplied: EditApplied;
  EditConflict: EditConflict;
  EditError: ResolversInterfaceTypes<ResolversParentTypes>['EditError'];
  EditInput: EditInput;
  EditPreview: Omit<EditPreview, 'missedDeadlines' | 'moved'> & { missedDeadlines: Array<ResolversParentTypes['MovedTask']>, moved: Array<ResolversParentTypes['MovedTask']> };
  EditResult: ResolversUnionTypes<ResolversParentTypes>['EditResult'];
  Explanation: Omit<Explanation, 'steps'> & { steps: Array<ResolversParentTypes['ExplanationStep']> };
  ExplanationStep: Omit<ExplanationStep, 'calendar' | 'dependency' | 'task'> & { calendar?: Maybe<ResolversParentTypes['Calendar']>, dependency?: Maybe<ResolversParentTypes['Dependency']>, task: ResolversParentTypes['Task'] };
  Field: Field;
  FilterInput: FilterInput;
  Float: Scalars['Float']['output'];
  Group: Group;
  ID: Scalars['ID']['output'];
  Int: Scalars['Int']['output'];
  InvalidEdit: InvalidEdit;
  LocalDateTime: Scalars['LocalDateTime']['output'];
  Match: Omit<Match, 'task'> & { task: ResolversParentTypes['Task'] };
  MergeSegmentsEdit: MergeSegmentsEdit;
  MoveTaskEdit: MoveTaskEdit;
  MovedTask: Omit<MovedTask, 'task'> & { task: ResolversParentTypes['Task'] };
  Mutation: Record<PropertyKey, never>;
  NewDependency: NewDependency;
  NotFound: NotFound;
  Period: Period;
  Place: Place;
  Project: ProjectHandleModel;
  ProjectChanges: ProjectChanges;
  ProjectSettings: ProjectSettings;
  Query: Record<PropertyKey, never>;
  Recurrence: Recurrence;
  RecurrenceInput: RecurrenceInput;
  Resource: ItemModel;
  ResourceChanges: ResourceChanges;
  ResourcePage: Omit<ResourcePage, 'resources'> & { resources: Array<ResolversParentTypes['Resource']> };
  Row: Omit<Row, 'task'> & { task?: Maybe<ResolversParentTypes['Task']> };
  RowLink: RowLink;
  RowLocation: RowLocation;
  RowPage: Omit<RowPage, 'rows'> & { rows: Array<ResolversParentTypes['Row']> };
  SaveBaselineEdit: SaveBaselineEdit;
  Segment: Segment;
  SegmentChanges: SegmentChanges;
  Shift: Shift;
  ShiftInput: ShiftInput;
  SortInput: SortInput;
  SplitTaskEdit: SplitTaskEdit;
  String: Scalars['String']['output'];
  Task: ItemModel;
  TaskBaseline: TaskBaseline;
  TaskChanges: TaskChanges;
  TaskPage: Omit<TaskPage, 'tasks'> & { tasks: Array<ResolversParentTypes['Task']> };
  UpdateAssignmentEdit: UpdateAssignmentEdit;
  UpdateCalendarEdit: UpdateCalendarEdit;
  UpdateDependencyEdit: UpdateDependencyEdit;
  UpdateResourceEdit: UpdateResourceEdit;
  UpdateSegmentEdit: UpdateSegmentEdit;
  UpdateTaskEdit: UpdateTaskEdit;
  ViewInput: ViewInput;
  WorkWeek: WorkWeek;
  WorkWeekInput: WorkWeekInput;
};

export type AssignmentResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Assignment'] = ResolversParentTypes['Assignment']> = {
  delayMinutes?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  finish?: Resolver<Maybe<ResolversTypes['LocalDateTime']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  resource?: Resolver<ResolversTypes['Resource'], ParentType, ContextType>;
  start?: Resolver<Maybe<ResolversTypes['LocalDateTime']>, ParentType, ContextType>;
  task?: Resolver<ResolversTypes['Task'], ParentType, ContextType>;
  units?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  workMinutes?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type BaselineResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Baseline'] = ResolversParentTypes['Baseline']> = {
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  savedAt?: Resolver<Maybe<ResolversTypes['LocalDateTime']>, ParentType, ContextType>;
};

export type CalendarResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Calendar'] = ResolversParentTypes['Calendar']> = {
  addWorkingTime?: Resolver<ResolversTypes['LocalDateTime'], ParentType, ContextType, RequireFields<CalendarAddWorkingTimeArgs, 'from' | 'minutes'>>;
  base?: Resolver<Maybe<ResolversTypes['Calendar']>, ParentType, ContextType>;
  exceptions?: Resolver<Array<ResolversTypes['CalendarException']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  roundToWorkingTime?: Resolver<ResolversTypes['LocalDateTime'], ParentType, ContextType, RequireFields<CalendarRoundToWorkingTimeArgs, 'at' | 'direction'>>;
  week?: Resolver<Array<Maybe<Array<ResolversTypes['Shift']>>>, ParentType, ContextType>;
  workWeeks?: Resolver<Array<ResolversTypes['WorkWeek']>, ParentType, ContextType>;
  workingMinutesBetween?: Resolver<ResolversTypes['Int'], ParentType, ContextType, RequireFields<CalendarWorkingMinutesBetweenArgs, 'from' | 'to'>>;
  workingPeriods?: Resolver<Array<ResolversTypes['Period']>, ParentType, ContextType, RequireFields<CalendarWorkingPeriodsArgs, 'from' | 'to'>>;
};

export type CalendarExceptionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['CalendarException'] = ResolversParentTypes['CalendarException']> = {
  from?: Resolver<ResolversTypes['LocalDateTime'], ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  recurrence?: Resolver<Maybe<ResolversTypes['Recurrence']>, ParentType, ContextType>;
  shifts?: Resolver<Array<ResolversTypes['Shift']>, ParentType, ContextType>;
  to?: Resolver<ResolversTypes['LocalDateTime'], ParentType, ContextType>;
};

export type ConflictResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Conflict'] = ResolversParentTypes['Conflict']> = {
  kind?: Resolver<ResolversTypes['ConflictKind'], ParentType, ContextType>;
  message?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  task?: Resolver<ResolversTypes['Task'], ParentType, ContextType>;
};

export type ConflictPageResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ConflictPage'] = ResolversParentTypes['ConflictPage']> = {
  conflicts?: Resolver<Array<ResolversTypes['Conflict']>, ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type CreatedItemResolvers<ContextType = Context, ParentType extends ResolversParentTypes['CreatedItem'] = ResolversParentTypes['CreatedItem']> = {
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  tempId?: Resolver<Maybe<ResolversTypes['ID']>, ParentType, ContextType>;
};

export type DependencyResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Dependency'] = ResolversParentTypes['Dependency']> = {
  active?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  driving?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  lag?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  lagElapsed?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  lagMinutes?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  lagPercent?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  predecessor?: Resolver<ResolversTypes['Task'], ParentType, ContextType>;
  successor?: Resolver<ResolversTypes['Task'], ParentType, ContextType>;
  type?: Resolver<ResolversTypes['LinkType'], ParentType, ContextType>;
};

export type DependencyCycleResolvers<ContextType = Context, ParentType extends ResolversParentTypes['DependencyCycle'] = ResolversParentTypes['DependencyCycle']> = {
  message?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  path?: Resolver<Array<ResolversTypes['Task']>, ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type DependencyPageResolvers<ContextType = Context, ParentType extends ResolversParentTypes['DependencyPage'] = ResolversParentTypes['DependencyPage']> = {
  dependencies?: Resolver<Array<ResolversTypes['Dependency']>, ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type EditAppliedResolvers<ContextType = Context, ParentType extends ResolversParentTypes['EditApplied'] = ResolversParentTypes['EditApplied']> = {
  created?: Resolver<Array<ResolversTypes['CreatedItem']>, ParentType, ContextType>;
  revision?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type EditConflictResolvers<ContextType = Context, ParentType extends ResolversParentTypes['EditConflict'] = ResolversParentTypes['EditConflict']> = {
  message?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type EditErrorResolvers<ContextType = Context, ParentType extends ResolversParentTypes['EditError'] = ResolversParentTypes['EditError']> = {
  __resolveType: TypeResolveFn<'DependencyCycle' | 'EditConflict' | 'InvalidEdit' | 'NotFound', ParentType, ContextType>;
};

export type EditPreviewResolvers<ContextType = Context, ParentType extends ResolversParentTypes['EditPreview'] = ResolversParentTypes['EditPreview']> = {
  finish?: Resolver<ResolversTypes['LocalDateTime'], ParentType, ContextType>;
  finishBefore?: Resolver<ResolversTypes['LocalDateTime'], ParentType, ContextType>;
  missedDeadlineCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  missedDeadlines?: Resolver<Array<ResolversTypes['MovedTask']>, ParentType, ContextType>;
  moved?: Resolver<Array<ResolversTypes['MovedTask']>, ParentType, ContextType>;
  movedCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type EditResultResolvers<ContextType = Context, ParentType extends ResolversParentTypes['EditResult'] = ResolversParentTypes['EditResult']> = {
  __resolveType: TypeResolveFn<'DependencyCycle' | 'EditApplied' | 'EditConflict' | 'EditPreview' | 'InvalidEdit' | 'NotFound', ParentType, ContextType>;
};

export type ExplanationResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Explanation'] = ResolversParentTypes['Explanation']> = {
  steps?: Resolver<Array<ResolversTypes['ExplanationStep']>, ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type ExplanationStepResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ExplanationStep'] = ResolversParentTypes['ExplanationStep']> = {
  allowedDate?: Resolver<Maybe<ResolversTypes['LocalDateTime']>, ParentType, ContextType>;
  calendar?: Resolver<Maybe<ResolversTypes['Calendar']>, ParentType, ContextType>;
  cause?: Resolver<ResolversTypes['DateCause'], ParentType, ContextType>;
  dependency?: Resolver<Maybe<ResolversTypes['Dependency']>, ParentType, ContextType>;
  sentences?: Resolver<Array<ResolversTypes['String']>, ParentType, ContextType>;
  task?: Resolver<ResolversTypes['Task'], ParentType, ContextType>;
};

export type FieldResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Field'] = ResolversParentTypes['Field']> = {
  choices?: Resolver<Array<ResolversTypes['String']>, ParentType, ContextType>;
  label?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  operators?: Resolver<Array<ResolversTypes['FilterOperator']>, ParentType, ContextType>;
  type?: Resolver<ResolversTypes['FieldType'], ParentType, ContextType>;
};

export type GroupResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Group'] = ResolversParentTypes['Group']> = {
  count?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  durationMinutes?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  field?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  finish?: Resolver<Maybe<ResolversTypes['LocalDateTime']>, ParentType, ContextType>;
  label?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  percentComplete?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  start?: Resolver<Maybe<ResolversTypes['LocalDateTime']>, ParentType, ContextType>;
};

export type InvalidEditResolvers<ContextType = Context, ParentType extends ResolversParentTypes['InvalidEdit'] = ResolversParentTypes['InvalidEdit']> = {
  message?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export interface LocalDateTimeScalarConfig extends GraphQLScalarTypeConfig<ResolversTypes['LocalDateTime'], any> {
  name: 'LocalDateTime';
}

export type MatchResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Match'] = ResolversParentTypes['Match']> = {
  location?: Resolver<ResolversTypes['RowLocation'], ParentType, ContextType>;
  ordinal?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  task?: Resolver<ResolversTypes['Task'], ParentType, ContextType>;
};

export type MovedTaskResolvers<ContextType = Context, ParentType extends ResolversParentTypes['MovedTask'] = ResolversParentTypes['MovedTask']> = {
  finish?: Resolver<Maybe<ResolversTypes['LocalDateTime']>, ParentType, ContextType>;
  start?: Resolver<Maybe<ResolversTypes['LocalDateTime']>, ParentType, ContextType>;
  task?: Resolver<ResolversTypes['Task'], ParentType, ContextType>;
};

export type MutationResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Mutation'] = ResolversParentTypes['Mutation']> = {
  addAssignment?: Resolver<ResolversTypes['EditResult'], ParentType, ContextType, RequireFields<MutationAddAssignmentArgs, 'projectId' | 'resourceId' | 'taskId'>>;
  addDependency?: Resolver<ResolversTypes['EditResult'], ParentType, ContextType, RequireFields<MutationAddDependencyArgs, 'dependency' | 'projectId'>>;
  applyEdits?: Resolver<ResolversTypes['EditResult'], ParentType, ContextType, RequireFields<MutationApplyEditsArgs, 'dryRun' | 'edits' | 'projectId'>>;
  createCalendar?: Resolver<ResolversTypes['EditResult'], ParentType, ContextType, RequireFields<MutationCreateCalendarArgs, 'calendar' | 'projectId'>>;
  createProject?: Resolver<ResolversTypes['Project'], ParentType, ContextType, RequireFields<MutationCreateProjectArgs, 'name'>>;
  createResource?: Resolver<ResolversTypes['EditResult'], ParentType, ContextType, RequireFields<MutationCreateResourceArgs, 'projectId' | 'resource'>>;
  createSampleProject?: Resolver<ResolversTypes['Project'], ParentType, ContextType>;
  createTask?: Resolver<ResolversTypes['EditResult'], ParentType, ContextType, RequireFields<MutationCreateTaskArgs, 'projectId' | 'task'>>;
  deleteAssignment?: Resolver<ResolversTypes['EditResult'], ParentType, ContextType, RequireFields<MutationDeleteAssignmentArgs, 'id' | 'projectId'>>;
  deleteBaseline?: Resolver<ResolversTypes['EditResult'], ParentType, ContextType, RequireFields<MutationDeleteBaselineArgs, 'id' | 'projectId'>>;
  deleteCalendar?: Resolver<ResolversTypes['EditResult'], ParentType, ContextType, RequireFields<MutationDeleteCalendarArgs, 'id' | 'projectId'>>;
  deleteDependency?: Resolver<ResolversTypes['EditResult'], ParentType, ContextType, RequireFields<MutationDeleteDependencyArgs, 'id' | 'projectId'>>;
  deleteProject?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType, RequireFields<MutationDeleteProjectArgs, 'id'>>;
  deleteResource?: Resolver<ResolversTypes['EditResult'], ParentType, ContextType, RequireFields<MutationDeleteResourceArgs, 'id' | 'projectId'>>;
  deleteTask?: Resolver<ResolversTypes['EditResult'], ParentType, ContextType, RequireFields<MutationDeleteTaskArgs, 'id' | 'projectId'>>;
  mergeSegments?: Resolver<ResolversTypes['EditResult'], ParentType, ContextType, RequireFields<MutationMergeSegmentsArgs, 'id' | 'index' | 'projectId'>>;
  moveTask?: Resolver<ResolversTypes['EditResult'], ParentType, ContextType, RequireFields<MutationMoveTaskArgs, 'id' | 'place' | 'projectId'>>;
  moveUnfinishedWork?: Resolver<ResolversTypes['EditResult'], ParentType, ContextType, RequireFields<MutationMoveUnfinishedWorkArgs, 'projectId'>>;
  redo?: Resolver<ResolversTypes['EditResult'], ParentType, ContextType, RequireFields<MutationRedoArgs, 'projectId'>>;
  saveBaseline?: Resolver<ResolversTypes['EditResult'], ParentType, ContextType, RequireFields<MutationSaveBaselineArgs, 'name' | 'projectId'>>;
  splitTask?: Resolver<ResolversTypes['EditResult'], ParentType, ContextType, RequireFields<MutationSplitTaskArgs, 'at' | 'id' | 'projectId'>>;
  undo?: Resolver<ResolversTypes['EditResult'], ParentType, ContextType, RequireFields<MutationUndoArgs, 'projectId'>>;
  updateAssignment?: Resolver<ResolversTypes['EditResult'], ParentType, ContextType, RequireFields<MutationUpdateAssignmentArgs, 'changes' | 'id' | 'projectId'>>;
  updateCalendar?: Resolver<ResolversTypes['EditResult'], ParentType, ContextType, RequireFields<MutationUpdateCalendarArgs, 'changes' | 'id' | 'projectId'>>;
  updateDependency?: Resolver<ResolversTypes['EditResult'], ParentType, ContextType, RequireFields<MutationUpdateDependencyArgs, 'changes' | 'id' | 'projectId'>>;
  updateProject?: Resolver<ResolversTypes['EditResult'], ParentType, ContextType, RequireFields<MutationUpdateProjectArgs, 'changes' | 'projectId'>>;
  updateResource?: Resolver<ResolversTypes['EditResult'], ParentType, ContextType, RequireFields<MutationUpdateResourceArgs, 'changes' | 'id' | 'projectId'>>;
  updateSegment?: Resolver<ResolversTypes['EditResult'], ParentType, ContextType, RequireFields<MutationUpdateSegmentArgs, 'changes' | 'id' | 'index' | 'projectId'>>;
  updateTask?: Resolver<ResolversTypes['EditResult'], ParentType, ContextType, RequireFields<MutationUpdateTaskArgs, 'changes' | 'id' | 'projectId'>>;
};

export type NotFoundResolvers<ContextType = Context, ParentType extends ResolversParentTypes['NotFound'] = ResolversParentTypes['NotFound']> = {
  message?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type PeriodResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Period'] = ResolversParentTypes['Period']> = {
  finish?: Resolver<ResolversTypes['LocalDateTime'], ParentType, ContextType>;
  start?: Resolver<ResolversTypes['LocalDateTime'], ParentType, ContextType>;
};

export type ProjectResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Project'] = ResolversParentTypes['Project']> = {
  baselines?: Resolver<Array<ResolversTypes['Baseline']>, ParentType, ContextType>;
  calendar?: Resolver<Maybe<ResolversTypes['Calendar']>, ParentType, ContextType, Partial<ProjectCalendarArgs>>;
  calendars?: Resolver<Array<ResolversTypes['Calendar']>, ParentType, ContextType>;
  conflicts?: Resolver<ResolversTypes['ConflictPage'], ParentType, ContextType, RequireFields<ProjectConflictsArgs, 'limit' | 'offset'>>;
  dependencyBetween?: Resolver<Maybe<ResolversTypes['Dependency']>, ParentType, ContextType, RequireFields<ProjectDependencyBetweenArgs, 'predecessorId' | 'successorId'>>;
  fields?: Resolver<Array<ResolversTypes['Field']>, ParentType, ContextType>;
  finish?: Resolver<ResolversTypes['LocalDateTime'], ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  locate?: Resolver<Maybe<ResolversTypes['RowLocation']>, ParentType, ContextType, RequireFields<ProjectLocateArgs, 'taskId'>>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  nextMatch?: Resolver<Maybe<ResolversTypes['Match']>, ParentType, ContextType, RequireFields<ProjectNextMatchArgs, 'backwards' | 'view'>>;
  percentComplete?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  resource?: Resolver<Maybe<ResolversTypes['Resource']>, ParentType, ContextType, RequireFields<ProjectResourceArgs, 'id'>>;
  resources?: Resolver<ResolversTypes['ResourcePage'], ParentType, ContextType, RequireFields<ProjectResourcesArgs, 'limit' | 'offset'>>;
  revision?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  rows?: Resolver<ResolversTypes['RowPage'], ParentType, ContextType, RequireFields<ProjectRowsArgs, 'limit' | 'offset'>>;
  settings?: Resolver<ResolversTypes['ProjectSettings'], ParentType, ContextType>;
  start?: Resolver<ResolversTypes['LocalDateTime'], ParentType, ContextType>;
  task?: Resolver<Maybe<ResolversTypes['Task']>, ParentType, ContextType, RequireFields<ProjectTaskArgs, 'id'>>;
  taskByKey?: Resolver<Maybe<ResolversTypes['Task']>, ParentType, ContextType, RequireFields<ProjectTaskByKeyArgs, 'key'>>;
  taskCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  updatedAt?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type ProjectSettingsResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ProjectSettings'] = ResolversParentTypes['ProjectSettings']> = {
  allowedLinkTypes?: Resolver<Array<ResolversTypes['LinkType']>, ParentType, ContextType>;
  calendarId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  criticalSlackMinutes?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  daysPerMonth?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  finish?: Resolver<Maybe<ResolversTypes['LocalDateTime']>, ParentType, ContextType>;
  honourConstraints?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  lagCalendar?: Resolver<ResolversTypes['LagCalendar'], ParentType, ContextType>;
  minutesPerDay?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  minutesPerWeek?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  openEndsAreCritical?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  outOfSequence?: Resolver<ResolversTypes['OutOfSequenceProgress'], ParentType, ContextType>;
  rules?: Resolver<ResolversTypes['SchedulingRules'], ParentType, ContextType>;
  scheduleFromFinish?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  slackMeasure?: Resolver<ResolversTypes['SlackMeasure'], ParentType, ContextType>;
  splitInProgressTasks?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  start?: Resolver<ResolversTypes['LocalDateTime'], ParentType, ContextType>;
  startLagFromEarlyStart?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  statusDate?: Resolver<Maybe<ResolversTypes['LocalDateTime']>, ParentType, ContextType>;
  useExpectedFinish?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
};

export type QueryResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Query'] = ResolversParentTypes['Query']> = {
  project?: Resolver<Maybe<ResolversTypes['Project']>, ParentType, ContextType, RequireFields<QueryProjectArgs, 'id'>>;
  projects?: Resolver<Array<ResolversTypes['Project']>, ParentType, ContextType>;
};

export type RecurrenceResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Recurrence'] = ResolversParentTypes['Recurrence']> = {
  dayOfMonth?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  frequency?: Resolver<ResolversTypes['Frequency'], ParentType, ContextType>;
  interval?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  month?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  ordinal?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  weekdays?: Resolver<Maybe<Array<ResolversTypes['Int']>>, ParentType, ContextType>;
};

export type ResourceResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Resource'] = ResolversParentTypes['Resource']> = {
  calendar?: Resolver<Maybe<ResolversTypes['Calendar']>, ParentType, ContextType>;
  group?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  key?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  kind?: Resolver<ResolversTypes['ResourceKind'], ParentType, ContextType>;
  maxUnits?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type ResourcePageResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ResourcePage'] = ResolversParentTypes['ResourcePage']> = {
  resources?: Resolver<Array<ResolversTypes['Resource']>, ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type RowResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Row'] = ResolversParentTypes['Row']> = {
  bundledPredecessors?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  bundledSuccessors?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  dimmed?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  expanded?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  group?: Resolver<Maybe<ResolversTypes['Group']>, ParentType, ContextType>;
  hasChildren?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  index?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  level?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  marked?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  task?: Resolver<Maybe<ResolversTypes['Task']>, ParentType, ContextType>;
};

export type RowLinkResolvers<ContextType = Context, ParentType extends ResolversParentTypes['RowLink'] = ResolversParentTypes['RowLink']> = {
  active?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  critical?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  fromDate?: Resolver<ResolversTypes['LocalDateTime'], ParentType, ContextType>;
  fromRow?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  fromShape?: Resolver<ResolversTypes['LinkEndShape'], ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  toDate?: Resolver<ResolversTypes['LocalDateTime'], ParentType, ContextType>;
  toRow?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  toShape?: Resolver<ResolversTypes['LinkEndShape'], ParentType, ContextType>;
  type?: Resolver<ResolversTypes['LinkType'], ParentType, ContextType>;
};

export type RowLocationResolvers<ContextType = Context, ParentType extends ResolversParentTypes['RowLocation'] = ResolversParentTypes['RowLocation']> = {
  index?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  toggled?: Resolver<Array<ResolversTypes['ID']>, ParentType, ContextType>;
  visibleIndex?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type RowPageResolvers<ContextType = Context, ParentType extends ResolversParentTypes['RowPage'] = ResolversParentTypes['RowPage']> = {
  links?: Resolver<Array<ResolversTypes['RowLink']>, ParentType, ContextType>;
  matchCount?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  revision?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  rows?: Resolver<Array<ResolversTypes['Row']>, ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type SegmentResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Segment'] = ResolversParentTypes['Segment']> = {
  durationMinutes?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  finish?: Resolver<ResolversTypes['LocalDateTime'], ParentType, ContextType>;
  label?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  start?: Resolver<ResolversTypes['LocalDateTime'], ParentType, ContextType>;
};

export type ShiftResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Shift'] = ResolversParentTypes['Shift']> = {
  from?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  to?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type TaskResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Task'] = ResolversParentTypes['Task']> = {
  active?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  actualFinish?: Resolver<Maybe<ResolversTypes['LocalDateTime']>, ParentType, ContextType>;
  actualStart?: Resolver<Maybe<ResolversTypes['LocalDateTime']>, ParentType, ContextType>;
  ancestors?: Resolver<Array<ResolversTypes['Task']>, ParentType, ContextType>;
  assignments?: Resolver<Array<ResolversTypes['Assignment']>, ParentType, ContextType>;
  baseline?: Resolver<Maybe<ResolversTypes['TaskBaseline']>, ParentType, ContextType, Partial<TaskBaselineArgs>>;
  calendar?: Resolver<Maybe<ResolversTypes['Calendar']>, ParentType, ContextType>;
  childCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  children?: Resolver<ResolversTypes['TaskPage'], ParentType, ContextType, RequireFields<TaskChildrenArgs, 'limit' | 'offset'>>;
  code?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  conflicts?: Resolver<Array<ResolversTypes['Conflict']>, ParentType, ContextType>;
  constraintDate?: Resolver<Maybe<ResolversTypes['LocalDateTime']>, ParentType, ContextType>;
  constraintType?: Resolver<ResolversTypes['ConstraintType'], ParentType, ContextType>;
  critical?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  deadline?: Resolver<Maybe<ResolversTypes['LocalDateTime']>, ParentType, ContextType>;
  descendantCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  duration?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  durationMinutes?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  effortDriven?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  effortType?: Resolver<ResolversTypes['EffortType'], ParentType, ContextType>;
  elapsed?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  estimated?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  explanation?: Resolver<ResolversTypes['Explanation'], ParentType, ContextType, RequireFields<TaskExplanationArgs, 'limit' | 'offset'>>;
  finish?: Resolver<Maybe<ResolversTypes['LocalDateTime']>, ParentType, ContextType>;
  freeSlackMinutes?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  ignoresResourceCalendars?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  isMilestone?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  isSummary?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  key?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  kind?: Resolver<ResolversTypes['TaskKind'], ParentType, ContextType>;
  lateFinish?: Resolver<Maybe<ResolversTypes['LocalDateTime']>, ParentType, ContextType>;
  lateStart?: Resolver<Maybe<ResolversTypes['LocalDateTime']>, ParentType, ContextType>;
  level?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  levellingDelayMinutes?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  manual?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  notes?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  number?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  parent?: Resolver<Maybe<ResolversTypes['Task']>, ParentType, ContextType>;
  path?: Resolver<Array<ResolversTypes['String']>, ParentType, ContextType>;
  percentComplete?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  predecessorText?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  predecessors?: Resolver<ResolversTypes['DependencyPage'], ParentType, ContextType, RequireFields<TaskPredecessorsArgs, 'limit' | 'offset'>>;
  priority?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  remainingDurationMinutes?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  resourceText?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  rowIndex?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType, Partial<TaskRowIndexArgs>>;
  secondConstraintDate?: Resolver<Maybe<ResolversTypes['LocalDateTime']>, ParentType, ContextType>;
  secondConstraintType?: Resolver<Maybe<ResolversTypes['ConstraintType']>, ParentType, ContextType>;
  segments?: Resolver<Array<ResolversTypes['Segment']>, ParentType, ContextType>;
  siblings?: Resolver<ResolversTypes['TaskPage'], ParentType, ContextType, RequireFields<TaskSiblingsArgs, 'limit' | 'offset'>>;
  start?: Resolver<Maybe<ResolversTypes['LocalDateTime']>, ParentType, ContextType>;
  successors?: Resolver<ResolversTypes['DependencyPage'], ParentType, ContextType, RequireFields<TaskSuccessorsArgs, 'limit' | 'offset'>>;
  totalSlackMinutes?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  wbs?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type TaskBaselineResolvers<ContextType = Context, ParentType extends ResolversParentTypes['TaskBaseline'] = ResolversParentTypes['TaskBaseline']> = {
  durationMinutes?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  durationVarianceMinutes?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  finish?: Resolver<Maybe<ResolversTypes['LocalDateTime']>, ParentType, ContextType>;
  finishVarianceMinutes?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  start?: Resolver<Maybe<ResolversTypes['LocalDateTime']>, ParentType, ContextType>;
  startVarianceMinutes?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
};

export type TaskPageResolvers<ContextType = Context, ParentType extends ResolversParentTypes['TaskPage'] = ResolversParentTypes['TaskPage']> = {
  tasks?: Resolver<Array<ResolversTypes['Task']>, ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type WorkWeekResolvers<ContextType = Context, ParentType extends ResolversParentTypes['WorkWeek'] = ResolversParentTypes['WorkWeek']> = {
  from?: Resolver<ResolversTypes['LocalDateTime'], ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  to?: Resolver<ResolversTypes['LocalDateTime'], ParentType, ContextType>;
  week?: Resolver<Array<Maybe<Array<ResolversTypes['Shift']>>>, ParentType, ContextType>;
};

export type Resolvers<ContextType = Context> = {
  Assignment?: AssignmentResolvers<ContextType>;
  Baseline?: BaselineResolvers<ContextType>;
  Calendar?: CalendarResolvers<ContextType>;
  CalendarException?: CalendarExceptionResolvers<ContextType>;
  Conflict?: ConflictResolvers<ContextType>;
  ConflictPage?: ConflictPageResolvers<ContextType>;
  CreatedItem?: CreatedItemResolvers<ContextType>;
  Dependency?: DependencyResolvers<ContextType>;
  DependencyCycle?: DependencyCycleResolvers<ContextType>;
  DependencyPage?: DependencyPageResolvers<ContextType>;
  EditApplied?: EditAppliedResolvers<ContextType>;
  EditConflict?: EditConflictResolvers<ContextType>;
  EditError?: EditErrorResolvers<ContextType>;
  EditPreview?: EditPreviewResolvers<ContextType>;
  EditResult?: EditResultResolvers<ContextType>;
  Explanation?: ExplanationResolvers<ContextType>;
  ExplanationStep?: ExplanationStepResolvers<ContextType>;
  Field?: FieldResolvers<ContextType>;
  Group?: GroupResolvers<ContextType>;
  InvalidEdit?: InvalidEditResolvers<ContextType>;
  LocalDateTime?: GraphQLScalarType;
  Match?: MatchResolvers<ContextType>;
  MovedTask?: MovedTaskResolvers<ContextType>;
  Mutation?: MutationResolvers<ContextType>;
  NotFound?: NotFoundResolvers<ContextType>;
  Period?: PeriodResolvers<ContextType>;
  Project?: ProjectResolvers<ContextType>;
  ProjectSettings?: ProjectSettingsResolvers<ContextType>;
  Query?: QueryResolvers<ContextType>;
  Recurrence?: RecurrenceResolvers<ContextType>;
  Resource?: ResourceResolvers<ContextType>;
  ResourcePage?: ResourcePageResolvers<ContextType>;
  Row?: RowResolvers<ContextType>;
  RowLink?: RowLinkResolvers<ContextType>;
  RowLocation?: RowLocationResolvers<ContextType>;
  RowPage?: RowPageResolvers<ContextType>;
  Segment?: SegmentResolvers<ContextType>;
  Shift?: ShiftResolvers<ContextType>;
  Task?: TaskResolvers<ContextType>;
  TaskBaseline?: TaskBaselineResolvers<ContextType>;
  TaskPage?: TaskPageResolvers<ContextType>;
  WorkWeek?: WorkWeekResolvers<ContextType>;
};

