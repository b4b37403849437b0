import type { GraphQLResolveInfo, GraphQLScalarType, GraphQLScalarTypeConfig } from 'graphql';
import type { ProjectHandle as ProjectHandleModel, OpenSelection as OpenSelectionModel, TaskItem as TaskItemModel, DependencyItem as DependencyItemModel, ResourceItem as ResourceItemModel, AssignmentItem as AssignmentItemModel, CalendarItem as CalendarItemModel, BaselineItem as BaselineItemModel, TaskTypeItem as TaskTypeItemModel, MarkerItem as MarkerItemModel, CustomFieldItem as CustomFieldItemModel } from '../models';
import type { FoundOverload as FoundOverloadModel } from '../resolvers/resources/overload-model';
import type { FieldEntry as FieldEntryModel } from '@longpole/plan';
import type { Group as GroupModel, Pivot as PivotModel } from '@longpole/view';
import type { LogEntry as LogEntryModel } from '@longpole/projects';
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

export type Query = {
  __typename?: 'Query';
  /** Who is calling. Null on a server without accounts. */
  viewer?: Maybe<User>;
  /** Everyone with an account, the longest-standing first. */
  users: Array<User>;
  /** The caller's API tokens, the newest first. */
  tokens: Array<Token>;
  /** Every project that the caller may see, the most recently changed first. */
  projects: Array<Project>;
  /** Null if no project that the caller may see has this id. */
  project?: Maybe<Project>;
};


export type QueryProjectArgs = {
  id: Scalars['ID']['input'];
};

/** A plan with its schedule. */
export type Project = {
  __typename?: 'Project';
  /** What the caller may do with it. */
  role: Role;
  /** By name. Administrators need not be members. */
  members: Array<Member>;
  /** In the order that they were added. */
  taskTypes: Array<TaskType>;
  /** The lines and ranges that cross the whole chart. */
  markers: Array<Marker>;
  /** Base calendars and those of single resources. */
  calendars: Array<Calendar>;
  /** The calendar with this id, or the project's own. */
  calendar?: Maybe<Calendar>;
  /** The work of all its active tasks. */
  workMinutes: Scalars['Float']['output'];
  /** The cost of all its active tasks, to the cent. */
  cost: Scalars['Float']['output'];
  /** What falls due in each bucket. With `resourceIds`, fixed costs of tasks are left out. With `view`, only its matches count. */
  costCurve: Array<CostBucket>;
  /** In the order that they were added. Each is among `fields` too. */
  customFields: Array<CustomField>;
  /** Null if no custom field has this id. */
  customField?: Maybe<CustomField>;
  /** The link from one task to another, if there is one. */
  dependencyBetween?: Maybe<Dependency>;
  /** What the schedule could not satisfy, in outline order. */
  conflicts: ConflictPage;
  /** Who changed what, the latest first. There is an entry for each revision. */
  history: Array<HistoryEntry>;
  /** What the caller's `undo` would take back. */
  undoable?: Maybe<HistoryEntry>;
  /** The undo that the caller's `redo` would take back. */
  redoable?: Maybe<HistoryEntry>;
  /**
   * At most 100 searches in the form to save them in, which outlasts a renaming: a custom field as `[#3:Qty]`, and a choice,
   * resource, calendar or task type as `"#[12:Crane]"`. Only the id counts. Given that form, it brings the names up to date.
   */
  lastingSearches: Array<LastingSearch>;
  /** The same for at most 1,000 values of filters. A value that names no such item stays as it is. */
  lastingValues: Array<Scalars['String']['output']>;
  /** Works out delays that remove overloads, and changes nothing. `Subscription.levelling` does the same with progress. */
  levelling: Levelling;
  /** The saved copies of its dates, oldest first. */
  baselines: Array<Baseline>;
  /** Unique on this server. */
  id: Scalars['ID']['output'];
  /** As shown in the list of projects. */
  name: Scalars['String']['output'];
  /** Goes up by one with every applied batch of edits, undo and redo included. */
  revision: Scalars['Int']['output'];
  /** Summaries and milestones included. */
  taskCount: Scalars['Int']['output'];
  /** The earliest start of any task. */
  start: Scalars['LocalDateTime']['output'];
  /** The latest finish of any task. */
  finish: Scalars['LocalDateTime']['output'];
  /** 0 to 100, weighted by duration. */
  percentComplete: Scalars['Float']['output'];
  /** When it last changed: a real moment, in ISO 8601 with a zone. */
  updatedAt: Scalars['String']['output'];
  /** How it is scheduled. */
  settings: ProjectSettings;
  /** The report of the file that it came from. Null if it came from none, or was imported by release 0.1.0. */
  importReport?: Maybe<ImportReport>;
  /** Without a view, all of them in the order that they were added. */
  resources: ResourcePage;
  /** Null if no resource has this id. */
  resource?: Maybe<Resource>;
  /** The shared views and the caller's own, by name. */
  savedViews: Array<SavedView>;
  /** The tasks that a selection stands for. */
  selection: Selection;
  /** Null if no task has this id. */
  task?: Maybe<Task>;
  /** The task that the imported file gave this id. */
  taskByKey?: Maybe<Task>;
  /** Of all that a view shows for its own sake, open or not, as one group with no field or label. Inactive tasks add nothing. */
  totals: Group;
  /** A measure of the same tasks, by the values of other fields. */
  pivot: Pivot;
  /** The usage of some work resources together, or of all. With `view`, only its matches count, and its `rootId` picks a subtree. */
  usage: Usage;
  /** Where more of a resource is needed than there is, by start, and cut off at `from` and `to`. `view` is as in `usage`. */
  overloads: OverloadPage;
  /** A window on the tree as the view flattens it. Any offset costs the same. At most 1,000 rows. */
  rows: RowPage;
  /** Where a task is in a view, or would be with the rows above it opened. Null if the view leaves it out. */
  locate?: Maybe<RowLocation>;
  /**
   * The match of the view's search that follows a task in the view's order, or comes before it, wrapping round at the ends.
   * With no `fromTaskId`, the first or the last. Null if nothing matches.
   */
  nextMatch?: Maybe<Match>;
  /** What a view can filter, sort and group by. */
  fields: Array<Field>;
};


/** A plan with its schedule. */
export type ProjectCalendarArgs = {
  id?: InputMaybe<Scalars['ID']['input']>;
};


/** A plan with its schedule. */
export type ProjectCostCurveArgs = {
  buckets: BucketsInput;
  resourceIds?: InputMaybe<Array<Scalars['ID']['input']>>;
  view?: InputMaybe<ViewInput>;
};


/** A plan with its schedule. */
export type ProjectCustomFieldArgs = {
  id: Scalars['ID']['input'];
};


/** A plan with its schedule. */
export type ProjectDependencyBetweenArgs = {
  predecessorId: Scalars['ID']['input'];
  successorId: Scalars['ID']['input'];
};


/** A plan with its schedule. */
export type ProjectConflictsArgs = {
  offset?: Scalars['Int']['input'];
  limit?: Scalars['Int']['input'];
};


/** A plan with its schedule. */
export type ProjectHistoryArgs = {
  offset?: Scalars['Int']['input'];
  limit?: Scalars['Int']['input'];
};


/** A plan with its schedule. */
export type ProjectUndoableArgs = {
  sessionId?: InputMaybe<Scalars['String']['input']>;
};


/** A plan with its schedule. */
export type ProjectRedoableArgs = {
  sessionId?: InputMaybe<Scalars['String']['input']>;
};


/** A plan with its schedule. */
export type ProjectLastingSearchesArgs = {
  searches: Array<Scalars['String']['input']>;
};


/** A plan with its schedule. */
export type ProjectLastingValuesArgs = {
  values: Array<FilterValueInput>;
};


/** A plan with its schedule. */
export type ProjectLevellingArgs = {
  options?: InputMaybe<LevellingOptions>;
};


/** A plan with its schedule. */
export type ProjectResourcesArgs = {
  view?: InputMaybe<ResourceViewInput>;
  offset?: Scalars['Int']['input'];
  limit?: Scalars['Int']['input'];
};


/** A plan with its schedule. */
export type ProjectResourceArgs = {
  id: Scalars['ID']['input'];
};


/** A plan with its schedule. */
export type ProjectSelectionArgs = {
  selection: SelectionInput;
};


/** A plan with its schedule. */
export type ProjectTaskArgs = {
  id: Scalars['ID']['input'];
};


/** A plan with its schedule. */
export type ProjectTaskByKeyArgs = {
  key: Scalars['String']['input'];
};


/** A plan with its schedule. */
export type ProjectTotalsArgs = {
  view?: InputMaybe<ViewInput>;
};


/** A plan with its schedule. */
export type ProjectPivotArgs = {
  view?: InputMaybe<ViewInput>;
  pivot: PivotInput;
};


/** A plan with its schedule. */
export type ProjectUsageArgs = {
  buckets: BucketsInput;
  resourceIds?: InputMaybe<Array<Scalars['ID']['input']>>;
  view?: InputMaybe<ViewInput>;
};


/** A plan with its schedule. */
export type ProjectOverloadsArgs = {
  resourceIds?: InputMaybe<Array<Scalars['ID']['input']>>;
  from?: InputMaybe<Scalars['LocalDateTime']['input']>;
  to?: InputMaybe<Scalars['LocalDateTime']['input']>;
  view?: InputMaybe<ViewInput>;
  offset?: Scalars['Int']['input'];
  limit?: Scalars['Int']['input'];
};


/** A plan with its schedule. */
export type ProjectRowsArgs = {
  view?: InputMaybe<ViewInput>;
  offset?: Scalars['Int']['input'];
  limit?: Scalars['Int']['input'];
};


/** A plan with its schedule. */
export type ProjectLocateArgs = {
  view?: InputMaybe<ViewInput>;
  taskId: Scalars['ID']['input'];
};


/** A plan with its schedule. */
export type ProjectNextMatchArgs = {
  view: ViewInput;
  fromTaskId?: InputMaybe<Scalars['ID']['input']>;
  backwards?: Scalars['Boolean']['input'];
};

export type Mutation = {
  __typename?: 'Mutation';
  /** Gives a user a role in a project or, with none, takes them off it. For owners; one must remain. */
  setMember: Array<Member>;
  /** As `setMember`, but it refuses someone who is already a member with another role. */
  addMember: Array<Member>;
  /** Sets the caller's password, and ends their other sessions. */
  changePassword: Scalars['Boolean']['output'];
  /** Makes a token that acts as the caller, sent as `Authorization: Bearer SECRET`. Without `days` it never expires. */
  createToken: NewToken;
  /** Ends one of the caller's tokens at once. False if they have none with this id. */
  revokeToken: Scalars['Boolean']['output'];
  /** For administrators. */
  createUser: User;
  /** For administrators. A new password ends the user's sessions. */
  updateUser: User;
  /** For administrators. Projects that only this user owned go to the first administrator. False if there is no such user. */
  deleteUser: Scalars['Boolean']['output'];
  /** Adds a task type. Its id is in `EditApplied.created`. */
  createTaskType: EditResult;
  /** Changes some fields of a task type. */
  updateTaskType: EditResult;
  /** Removes a task type. Its tasks are left with none. */
  deleteTaskType: EditResult;
  /** Adds a line, a range or a flag. Its id is in `EditApplied.created`. */
  createMarker: EditResult;
  /** Changes some fields of a marker. */
  updateMarker: EditResult;
  /** Removes a marker. */
  deleteMarker: EditResult;
  /**
   * Assigns a work resource and puts the task at a time, in one step. It is refused if it would begin on a day off, cover a day on
   * which there is none of the resource, or double-book the resource of any task that it moves where the project forbids
   * overlaps. The assignment's id is in `EditApplied.created`.
   */
  createBooking: EditResult;
  /** Moves, resizes or reassigns the booking that is this assignment, on the terms of `createBooking`. */
  updateBooking: EditResult;
  /** Adds a calendar. Its id is in `EditApplied.created`. */
  createCalendar: EditResult;
  /** Changes a calendar. A list that is given replaces the former one. */
  updateCalendar: EditResult;
  /** Removes a calendar that nothing uses. */
  deleteCalendar: EditResult;
  /** Adds a custom field. Its id is in `EditApplied.created`. */
  createCustomField: EditResult;
  /**
   * Changes a custom field. A new name, or a choice's, goes into the formulas that use it.
   * A new type or new choices convert its values;
   * if some would be lost, that is refused with their count unless `dropValues` is true.
   */
  updateCustomField: EditResult;
  /** Removes a custom field and its values, unless a formula reads it. */
  deleteCustomField: EditResult;
  /** Links two tasks. The link's id is in `EditApplied.created`. */
  addDependency: EditResult;
  /** Changes a link's type or lag, or switches it off or on. */
  updateDependency: EditResult;
  /** Removes a link. */
  deleteDependency: EditResult;
  /** Applies up to 10,000 edits in order, all or none. Every other change to a project is a batch of one. */
  applyEdits: EditResult;
  /** Reverts the caller's latest batch that is still in force; each further call goes one further back. */
  undo: EditResult;
  /** Applies again what the caller last undid, if they have made no edit since. */
  redo: EditResult;
  /**
   * Puts in the `delays` of a `Levelling`, as one batch. Send it through `applyEdits` with the levelling's `revision` as
   * `baseRevision`, and it is refused as a conflict if anything that bears on dates or load has changed since.
   */
  applyLevelling: EditResult;
  /** Removes every levelling delay. */
  clearLevelling: EditResult;
  /**
   * Adds lines of a spreadsheet as tasks; see `PasteTasksEdit`. The first of `warnings` counts the tasks and links, and the
   * rest say what was guessed or left out.
   */
  pasteTasks: EditResult;
  /** Saves today's dates under a name, in place of any baseline of that name. */
  saveBaseline: EditResult;
  /** Removes a baseline. */
  deleteBaseline: EditResult;
  /** Moves all unfinished work after the status date, splitting tasks that are under way. */
  moveUnfinishedWork: EditResult;
  /** An empty project on the standard calendar. It starts today unless `start` says otherwise. */
  createProject: Project;
  /** A fresh copy of the sample project. */
  createSampleProject: Project;
  /** Removes a project for good. False if there was none with this id. */
  deleteProject: Scalars['Boolean']['output'];
  /** Changes a project's name or settings. */
  updateProject: EditResult;
  /** Adds a resource. Its id is in `EditApplied.created`. */
  createResource: EditResult;
  /** Changes some fields of a resource. */
  updateResource: EditResult;
  /** Removes a resource and its assignments. */
  deleteResource: EditResult;
  /** Puts a resource on a task. The task's effort type decides what gives. */
  addAssignment: EditResult;
  /** Changes an assignment. The task's effort type decides what gives. */
  updateAssignment: EditResult;
  /** Takes a resource off a task. */
  deleteAssignment: EditResult;
  /** Keeps a view or, with `id`, replaces one. Any member may keep private views, and editors shared ones. */
  saveView: SavedView;
  /** False if the caller can see no view with this id. */
  deleteView: Scalars['Boolean']['output'];
  /** Stops work at `at` and takes it up again at `resume`, or a working day later. */
  splitTask: EditResult;
  /** Moves, resizes or labels one segment, counted from 0. Later segments keep their distance. */
  updateSegment: EditResult;
  /** Joins a segment, counted from 0, with the next. */
  mergeSegments: EditResult;
  /** Makes the same changes to each selected task. Summaries pass over what they roll up. */
  updateTasks: EditResult;
  /** Moves the selected subtrees to one place, keeping their order. */
  moveTasks: EditResult;
  /** Copies the selected subtrees with their assignments and inner links. With `fromProjectId`, the selection is of that project. */
  copyTasks: EditResult;
  /** Removes the selected subtrees. */
  deleteTasks: EditResult;
  /** Puts each selected task under the sibling above it, dropping the links between them. */
  indentTasks: EditResult;
  /** Lifts each selected task a level. The siblings that followed it become its children, so no row moves. */
  outdentTasks: EditResult;
  /** Chains the selected tasks in the order of their selection, finish to start unless `type` says otherwise. */
  linkTasks: EditResult;
  /** Removes the links among the selected tasks; or, of a single task, all its links. */
  unlinkTasks: EditResult;
  /** Adds a task. Its id is in `EditApplied.created`. */
  createTask: EditResult;
  /** Changes some fields of a task. */
  updateTask: EditResult;
  /** Moves a task, with all below it, to another place in the outline. */
  moveTask: EditResult;
  /**
   * Moves a task in time. A summary takes along the constraints and manual dates of the tasks below it. If links or constraints
   * hold it where it is, nothing is stored, and a warning says so.
   */
  shiftTask: EditResult;
  /** Removes a task with all below it, and their links and assignments. */
  deleteTask: EditResult;
};


export type MutationSetMemberArgs = {
  projectId: Scalars['ID']['input'];
  user: Scalars['String']['input'];
  role?: InputMaybe<Role>;
  requestId?: InputMaybe<Scalars['String']['input']>;
};


export type MutationAddMemberArgs = {
  projectId: Scalars['ID']['input'];
  user: Scalars['String']['input'];
  role: Role;
  requestId?: InputMaybe<Scalars['String']['input']>;
};


export type MutationChangePasswordArgs = {
  current: Scalars['String']['input'];
  password: Scalars['String']['input'];
  requestId?: InputMaybe<Scalars['String']['input']>;
};


export type MutationCreateTokenArgs = {
  name: Scalars['String']['input'];
  days?: InputMaybe<Scalars['Int']['input']>;
  requestId?: InputMaybe<Scalars['String']['input']>;
};


export type MutationRevokeTokenArgs = {
  id: Scalars['ID']['input'];
};


export type MutationCreateUserArgs = {
  name: Scalars['String']['input'];
  password: Scalars['String']['input'];
  isAdministrator?: Scalars['Boolean']['input'];
  requestId?: InputMaybe<Scalars['String']['input']>;
};


export type MutationUpdateUserArgs = {
  name: Scalars['String']['input'];
  password?: InputMaybe<Scalars['String']['input']>;
  isAdministrator?: InputMaybe<Scalars['Boolean']['input']>;
  requestId?: InputMaybe<Scalars['String']['input']>;
};


export type MutationDeleteUserArgs = {
  name: Scalars['String']['input'];
  requestId?: InputMaybe<Scalars['String']['input']>;
};


export type MutationCreateTaskTypeArgs = {
  projectId: Scalars['ID']['input'];
  taskType: TaskTypeChanges;
};


export type MutationUpdateTaskTypeArgs = {
  projectId: Scalars['ID']['input'];
  id: Scalars['ID']['input'];
  changes: TaskTypeChanges;
};


export type MutationDeleteTaskTypeArgs = {
  projectId: Scalars['ID']['input'];
  id: Scalars['ID']['input'];
};


export type MutationCreateMarkerArgs = {
  projectId: Scalars['ID']['input'];
  marker: MarkerChanges;
};


export type MutationUpdateMarkerArgs = {
  projectId: Scalars['ID']['input'];
  id: Scalars['ID']['input'];
  changes: MarkerChanges;
};


export type MutationDeleteMarkerArgs = {
  projectId: Scalars['ID']['input'];
  id: Scalars['ID']['input'];
};


export type MutationCreateBookingArgs = {
  projectId: Scalars['ID']['input'];
  booking: NewBooking;
};


export type MutationUpdateBookingArgs = {
  projectId: Scalars['ID']['input'];
  id: Scalars['ID']['input'];
  changes: BookingChanges;
};


export type MutationCreateCalendarArgs = {
  projectId: Scalars['ID']['input'];
  calendar: CalendarChanges;
};


export type MutationUpdateCalendarArgs = {
  projectId: Scalars['ID']['input'];
  id: Scalars['ID']['input'];
  changes: CalendarChanges;
};


export type MutationDeleteCalendarArgs = {
  projectId: Scalars['ID']['input'];
  id: Scalars['ID']['input'];
};


export type MutationCreateCustomFieldArgs = {
  projectId: Scalars['ID']['input'];
  field: CustomFieldChanges;
};


export type MutationUpdateCustomFieldArgs = {
  projectId: Scalars['ID']['input'];
  id: Scalars['ID']['input'];
  changes: CustomFieldChanges;
  dropValues?: InputMaybe<Scalars['Boolean']['input']>;
};


export type MutationDeleteCustomFieldArgs = {
  projectId: Scalars['ID']['input'];
  id: Scalars['ID']['input'];
};


export type MutationAddDependencyArgs = {
  projectId: Scalars['ID']['input'];
  dependency: NewDependency;
};


export type MutationUpdateDependencyArgs = {
  projectId: Scalars['ID']['input'];
  id: Scalars['ID']['input'];
  changes: DependencyChanges;
};


export type MutationDeleteDependencyArgs = {
  projectId: Scalars['ID']['input'];
  id: Scalars['ID']['input'];
};


export type MutationApplyEditsArgs = {
  projectId: Scalars['ID']['input'];
  edits: Array<EditInput>;
  dryRun?: Scalars['Boolean']['input'];
  requestId?: InputMaybe<Scalars['String']['input']>;
  baseRevision?: InputMaybe<Scalars['Int']['input']>;
  clientId?: InputMaybe<Scalars['String']['input']>;
  sessionId?: InputMaybe<Scalars['String']['input']>;
};


export type MutationUndoArgs = {
  projectId: Scalars['ID']['input'];
  clientId?: InputMaybe<Scalars['String']['input']>;
  sessionId?: InputMaybe<Scalars['String']['input']>;
  requestId?: InputMaybe<Scalars['String']['input']>;
};


export type MutationRedoArgs = {
  projectId: Scalars['ID']['input'];
  clientId?: InputMaybe<Scalars['String']['input']>;
  sessionId?: InputMaybe<Scalars['String']['input']>;
  requestId?: InputMaybe<Scalars['String']['input']>;
};


export type MutationApplyLevellingArgs = {
  projectId: Scalars['ID']['input'];
  delays: Scalars['String']['input'];
};


export type MutationClearLevellingArgs = {
  projectId: Scalars['ID']['input'];
};


export type MutationPasteTasksArgs = {
  projectId: Scalars['ID']['input'];
  lines: Array<Array<Scalars['String']['input']>>;
  indents?: InputMaybe<Array<Scalars['Int']['input']>>;
  columns?: InputMaybe<Array<Scalars['String']['input']>>;
  place?: InputMaybe<Place>;
  locale?: InputMaybe<Scalars['String']['input']>;
  monthFirst?: InputMaybe<Scalars['Boolean']['input']>;
};


export type MutationSaveBaselineArgs = {
  projectId: Scalars['ID']['input'];
  name: Scalars['String']['input'];
};


export type MutationDeleteBaselineArgs = {
  projectId: Scalars['ID']['input'];
  id: Scalars['ID']['input'];
};


export type MutationMoveUnfinishedWorkArgs = {
  projectId: Scalars['ID']['input'];
};


export type MutationCreateProjectArgs = {
  name: Scalars['String']['input'];
  start?: InputMaybe<Scalars['LocalDateTime']['input']>;
  requestId?: InputMaybe<Scalars['String']['input']>;
};


export type MutationCreateSampleProjectArgs = {
  requestId?: InputMaybe<Scalars['String']['input']>;
};


export type MutationDeleteProjectArgs = {
  id: Scalars['ID']['input'];
};


export type MutationUpdateProjectArgs = {
  projectId: Scalars['ID']['input'];
  changes: ProjectChanges;
};


export type MutationCreateResourceArgs = {
  projectId: Scalars['ID']['input'];
  resource: ResourceChanges;
};


export type MutationUpdateResourceArgs = {
  projectId: Scalars['ID']['input'];
  id: Scalars['ID']['input'];
  changes: ResourceChanges;
};


export type MutationDeleteResourceArgs = {
  projectId: Scalars['ID']['input'];
  id: Scalars['ID']['input'];
};


export type MutationAddAssignmentArgs = {
  projectId: Scalars['ID']['input'];
  taskId: Scalars['ID']['input'];
  resourceId: Scalars['ID']['input'];
  assignment?: InputMaybe<AssignmentChanges>;
};


export type MutationUpdateAssignmentArgs = {
  projectId: Scalars['ID']['input'];
  id: Scalars['ID']['input'];
  changes: AssignmentChanges;
};


export type MutationDeleteAssignmentArgs = {
  projectId: Scalars['ID']['input'];
  id: Scalars['ID']['input'];
};


export type MutationSaveViewArgs = {
  projectId: Scalars['ID']['input'];
  id?: InputMaybe<Scalars['ID']['input']>;
  name: Scalars['String']['input'];
  shared?: Scalars['Boolean']['input'];
  definition: Scalars['String']['input'];
  baseVersion?: InputMaybe<Scalars['Int']['input']>;
  requestId?: InputMaybe<Scalars['String']['input']>;
};


export type MutationDeleteViewArgs = {
  projectId: Scalars['ID']['input'];
  id: Scalars['ID']['input'];
};


export type MutationSplitTaskArgs = {
  projectId: Scalars['ID']['input'];
  id: Scalars['ID']['input'];
  at: Scalars['LocalDateTime']['input'];
  resume?: InputMaybe<Scalars['LocalDateTime']['input']>;
};


export type MutationUpdateSegmentArgs = {
  projectId: Scalars['ID']['input'];
  id: Scalars['ID']['input'];
  index: Scalars['Int']['input'];
  changes: SegmentChanges;
};


export type MutationMergeSegmentsArgs = {
  projectId: Scalars['ID']['input'];
  id: Scalars['ID']['input'];
  index: Scalars['Int']['input'];
};


export type MutationUpdateTasksArgs = {
  projectId: Scalars['ID']['input'];
  selection: SelectionInput;
  changes: TaskChanges;
};


export type MutationMoveTasksArgs = {
  projectId: Scalars['ID']['input'];
  selection: SelectionInput;
  place: Place;
};


export type MutationCopyTasksArgs = {
  projectId: Scalars['ID']['input'];
  selection: SelectionInput;
  place?: InputMaybe<Place>;
  fromProjectId?: InputMaybe<Scalars['ID']['input']>;
};


export type MutationDeleteTasksArgs = {
  projectId: Scalars['ID']['input'];
  selection: SelectionInput;
};


export type MutationIndentTasksArgs = {
  projectId: Scalars['ID']['input'];
  selection: SelectionInput;
};


export type MutationOutdentTasksArgs = {
  projectId: Scalars['ID']['input'];
  selection: SelectionInput;
};


export type MutationLinkTasksArgs = {
  projectId: Scalars['ID']['input'];
  selection: SelectionInput;
  type?: InputMaybe<LinkType>;
};


export type MutationUnlinkTasksArgs = {
  projectId: Scalars['ID']['input'];
  selection: SelectionInput;
};


export type MutationCreateTaskArgs = {
  projectId: Scalars['ID']['input'];
  task: TaskChanges;
  place?: InputMaybe<Place>;
};


export type MutationUpdateTaskArgs = {
  projectId: Scalars['ID']['input'];
  id: Scalars['ID']['input'];
  changes: TaskChanges;
};


export type MutationMoveTaskArgs = {
  projectId: Scalars['ID']['input'];
  id: Scalars['ID']['input'];
  place: Place;
};


export type MutationShiftTaskArgs = {
  projectId: Scalars['ID']['input'];
  id: Scalars['ID']['input'];
  start: Scalars['LocalDateTime']['input'];
};


export type MutationDeleteTaskArgs = {
  projectId: Scalars['ID']['input'];
  id: Scalars['ID']['input'];
};

/** Each may do all that the one before may. */
export type Role =
  /** Reads, follows and exports. */
  | 'VIEWER'
  /** Edits. */
  | 'EDITOR'
  /** Chooses the members, and deletes the project. */
  | 'OWNER';

/** Someone with an account. */
export type User = {
  __typename?: 'User';
  /** It is never given to another account, even one of the same name. */
  id: Scalars['ID']['output'];
  /** What they sign in with, in lower case. It never changes. */
  name: Scalars['String']['output'];
  /** They manage users, and count as an owner of every project. */
  isAdministrator: Scalars['Boolean']['output'];
};

/** A user's part in a project. */
export type Member = {
  __typename?: 'Member';
  /** Who it is. */
  user: User;
  /** What they may do. */
  role: Role;
};

/** A program's key to the API. */
export type Token = {
  __typename?: 'Token';
  /** Unique on this server. */
  id: Scalars['ID']['output'];
  /** What it is for. */
  name: Scalars['String']['output'];
  /** A real moment, in ISO 8601 with a zone. */
  createdAt: Scalars['String']['output'];
  /** A real moment, to within a minute. Null if it has never been used. */
  lastUsedAt?: Maybe<Scalars['String']['output']>;
  /** A real moment. Null if it never expires. */
  expiresAt?: Maybe<Scalars['String']['output']>;
};

/** A token that has just been made. */
export type NewToken = {
  __typename?: 'NewToken';
  /** As it is listed. */
  token: Token;
  /** Only its hash is stored, so it cannot be shown again. */
  secret: Scalars['String']['output'];
};

/** A row of the plan: work, a milestone or a summary. */
export type Task = {
  __typename?: 'Task';
  /** Its sort, among the project's `taskTypes`. */
  type?: Maybe<TaskType>;
  /** `#rrggbb`. It wins over that of its type. */
  colour?: Maybe<Scalars['String']['output']>;
  /** Its bar is also drawn on the summaries above it. */
  rollUp: Scalars['Boolean']['output'];
  /** The first 100 tasks below it, at any depth, that have `rollUp`. */
  rolledUp: Array<Task>;
  /** The markers on its own row. */
  flags: Array<Marker>;
  /** The work of its assignments, and of the active tasks below it. */
  workMinutes: Scalars['Float']['output'];
  /** The cost of its assignments, its fixed cost, and the cost of the active tasks below it, to the cent. */
  cost: Scalars['Float']['output'];
  /** Its value of each of at most 100 fields, built in or custom, by name or id. */
  values: Array<FieldValue>;
  /** Whether it matches each of at most 100 searches, such as the rules that colour it. */
  passes: Array<Scalars['Boolean']['output']>;
  /** Which of at most 1,000 tasks a new link may not join to it, as that would close a loop. */
  linkBans: LinkBans;
  /** The links that it waits for. */
  predecessors: DependencyPage;
  /** The links that wait for it. */
  successors: DependencyPage;
  /** Its predecessors by `number`, in Project's notation: `12FS+2d, 14`. Ends in `…` after the first 20. */
  predecessorText: Scalars['String']['output'];
  /** Why it has its dates: a step for itself, then one for each task that drives it, back to the first cause. */
  explanation: Explanation;
  /** What the schedule could not satisfy for it. */
  conflicts: Array<Conflict>;
  /** Its place in the whole outline, from 1: Project's ID column. */
  number: Scalars['Int']['output'];
  /** 1 for a top task. */
  level: Scalars['Int']['output'];
  /** Its place among its siblings at each level: `2.4.1`. */
  wbs: Scalars['String']['output'];
  /** Null for a top task. */
  parent?: Maybe<Task>;
  /** From its top task down to its parent. */
  ancestors: Array<Task>;
  /** The names of its ancestors, then its own. */
  path: Array<Scalars['String']['output']>;
  /** The tasks directly below it, in outline order. */
  children: TaskPage;
  /** The other children of its parent, in outline order. */
  siblings: TaskPage;
  /** How many tasks are directly below it. */
  childCount: Scalars['Int']['output'];
  /** How many tasks are below it, at any depth. */
  descendantCount: Scalars['Int']['output'];
  /** Its dates in this baseline, or in the oldest. Null if it has none there. */
  baseline?: Maybe<TaskBaseline>;
  /** Who and what works on it. */
  assignments: Array<Assignment>;
  /** Its assignments in Project's notation: `Crane[50%], Riggers`. */
  resourceText: Scalars['String']['output'];
  /** What it costs apart from its resources, to the cent. */
  fixedCost: Scalars['Float']['output'];
  /** When its fixed cost falls due. */
  fixedCostAccrual: Accrual;
  /** The parts of a split task, in order. Empty if it is in one piece. */
  segments: Array<Segment>;
  /** Unique within the project, and never reused. */
  id: Scalars['ID']['output'];
  /** The id that the imported file gave it: UID, task_id or the ID column. */
  key?: Maybe<Scalars['String']['output']>;
  /** P6's activity id or WBS code. */
  code?: Maybe<Scalars['String']['output']>;
  /** What the planner calls it. */
  name: Scalars['String']['output'];
  /** Plain text. */
  notes?: Maybe<Scalars['String']['output']>;
  /** What sort of thing it is. */
  kind: TaskKind;
  /** Whether it has children. */
  isSummary: Scalars['Boolean']['output'];
  /** Whether it is drawn as a moment. */
  isMilestone: Scalars['Boolean']['output'];
  /** A manual task keeps the dates that were typed, whatever its links say. */
  manual: Scalars['Boolean']['output'];
  /** An inactive task has dates, but moves nothing else. */
  active: Scalars['Boolean']['output'];
  /** Null while it is unscheduled. */
  start?: Maybe<Scalars['LocalDateTime']['output']>;
  /** Null while it is unscheduled. */
  finish?: Maybe<Scalars['LocalDateTime']['output']>;
  /** Working minutes, or clock minutes if `elapsed`. A summary's is rolled up. */
  durationMinutes?: Maybe<Scalars['Int']['output']>;
  /** The duration in its own unit: `3d`, `4eh`, `2w?`. */
  duration?: Maybe<Scalars['String']['output']>;
  /** The duration counts every minute of the clock. */
  elapsed: Scalars['Boolean']['output'];
  /** The duration is a guess. */
  estimated: Scalars['Boolean']['output'];
  /** The stretches in which it can be worked on, given its calendar and its resources', within a range of at most 3,660 days. */
  workingPeriods: Array<Period>;
  /** How much of its duration would lie between two moments. */
  workingMinutesBetween: Scalars['Int']['output'];
  /** The latest start that does not delay the project. */
  lateStart?: Maybe<Scalars['LocalDateTime']['output']>;
  /** The latest finish that does not delay the project. */
  lateFinish?: Maybe<Scalars['LocalDateTime']['output']>;
  /** How far it can slip before the project finish, a constraint or a deadline suffers. Negative if one already does. */
  totalSlackMinutes?: Maybe<Scalars['Int']['output']>;
  /** How far it can slip before any successor moves. */
  freeSlackMinutes?: Maybe<Scalars['Int']['output']>;
  /** Whether it is on the critical path. */
  critical: Scalars['Boolean']['output'];
  /** Its own calendar, if it does not use the project's. */
  calendar?: Maybe<Calendar>;
  /** Its own calendar alone decides when it works. */
  ignoresResourceCalendars: Scalars['Boolean']['output'];
  /** How it is tied to a date. */
  constraintType: ConstraintType;
  /** The date that it is tied to. */
  constraintDate?: Maybe<Scalars['LocalDateTime']['output']>;
  /** P6's secondary constraint. */
  secondConstraintType?: Maybe<ConstraintType>;
  /** The date of P6's secondary constraint. */
  secondConstraintDate?: Maybe<Scalars['LocalDateTime']['output']>;
  /** Moves nothing, but limits slack and is reported when missed. */
  deadline?: Maybe<Scalars['LocalDateTime']['output']>;
  /** How long levelling holds it back. */
  levellingDelayMinutes: Scalars['Int']['output'];
  /** 0 to 1000. Levelling delays lower priorities first. */
  priority: Scalars['Int']['output'];
  /** Which of duration, work and units stays put. */
  effortType: EffortType;
  /** Adding a resource shares out the work instead of adding to it. */
  effortDriven: Scalars['Boolean']['output'];
  /** 0 to 100. A summary's is weighted by duration. */
  percentComplete: Scalars['Float']['output'];
  /** When work really began. */
  actualStart?: Maybe<Scalars['LocalDateTime']['output']>;
  /** When work really ended. */
  actualFinish?: Maybe<Scalars['LocalDateTime']['output']>;
  /** The part of the duration that is still to do. */
  remainingDurationMinutes?: Maybe<Scalars['Int']['output']>;
  /** What was planned, in working minutes. It is null unless given, and neither progress nor a new duration changes it. */
  originalDurationMinutes?: Maybe<Scalars['Int']['output']>;
  /** Its row in a view, from 0. Null if it is left out, or hidden under a closed row. */
  rowIndex?: Maybe<Scalars['Int']['output']>;
};


/** A row of the plan: work, a milestone or a summary. */
export type TaskValuesArgs = {
  fields: Array<Scalars['String']['input']>;
  baselineId?: InputMaybe<Scalars['ID']['input']>;
};


/** A row of the plan: work, a milestone or a summary. */
export type TaskPassesArgs = {
  searches: Array<Scalars['String']['input']>;
  baselineId?: InputMaybe<Scalars['ID']['input']>;
  ignoreMistakes?: InputMaybe<Scalars['Boolean']['input']>;
};


/** A row of the plan: work, a milestone or a summary. */
export type TaskLinkBansArgs = {
  among: Array<Scalars['ID']['input']>;
};


/** A row of the plan: work, a milestone or a summary. */
export type TaskPredecessorsArgs = {
  offset?: Scalars['Int']['input'];
  limit?: Scalars['Int']['input'];
};


/** A row of the plan: work, a milestone or a summary. */
export type TaskSuccessorsArgs = {
  offset?: Scalars['Int']['input'];
  limit?: Scalars['Int']['input'];
};


/** A row of the plan: work, a milestone or a summary. */
export type TaskExplanationArgs = {
  offset?: Scalars['Int']['input'];
  limit?: Scalars['Int']['input'];
};


/** A row of the plan: work, a milestone or a summary. */
export type TaskChildrenArgs = {
  offset?: Scalars['Int']['input'];
  limit?: Scalars['Int']['input'];
};


/** A row of the plan: work, a milestone or a summary. */
export type TaskSiblingsArgs = {
  offset?: Scalars['Int']['input'];
  limit?: Scalars['Int']['input'];
};


/** A row of the plan: work, a milestone or a summary. */
export type TaskBaselineArgs = {
  id?: InputMaybe<Scalars['ID']['input']>;
};


/** A row of the plan: work, a milestone or a summary. */
export type TaskWorkingPeriodsArgs = {
  from: Scalars['LocalDateTime']['input'];
  to: Scalars['LocalDateTime']['input'];
};


/** A row of the plan: work, a milestone or a summary. */
export type TaskWorkingMinutesBetweenArgs = {
  from: Scalars['LocalDateTime']['input'];
  to: Scalars['LocalDateTime']['input'];
};


/** A row of the plan: work, a milestone or a summary. */
export type TaskRowIndexArgs = {
  view?: InputMaybe<ViewInput>;
};

/** How a bar is drawn. */
export type BarStyle =
  | 'SOLID'
  | 'ROUNDED'
  | 'THIN'
  | 'OUTLINED'
  | 'HATCHED';

/** A planner's own sort of task, such as an inspection. It decides how a bar looks, and no date. */
export type TaskType = {
  __typename?: 'TaskType';
  /** Unique among the project's task types, and never reused. */
  id: Scalars['ID']['output'];
  /** What the planner calls it. */
  name: Scalars['String']['output'];
  /** `#rrggbb`. */
  colour?: Maybe<Scalars['String']['output']>;
  /** How its bars are drawn. */
  barStyle: BarStyle;
};

/** Fields left out keep their value. See `TaskType` for their meaning. */
export type TaskTypeChanges = {
  name?: InputMaybe<Scalars['String']['input']>;
  colour?: InputMaybe<Scalars['String']['input']>;
  barStyle?: InputMaybe<BarStyle>;
};

/** A named line or range across the chart or, with a task, a flag on that task's row. It moves nothing. */
export type Marker = {
  __typename?: 'Marker';
  /** Unique among the project's markers, and never reused. */
  id: Scalars['ID']['output'];
  /** Its label. */
  name: Scalars['String']['output'];
  /** The task that it is a flag on. */
  task?: Maybe<Task>;
  /** Where it stands, or first stands. */
  start: Scalars['LocalDateTime']['output'];
  /** Null for a line. */
  finish?: Maybe<Scalars['LocalDateTime']['output']>;
  /** `#rrggbb`. */
  colour?: Maybe<Scalars['String']['output']>;
  /** The days on which it repeats, at the same time of day. */
  recurrence?: Maybe<Recurrence>;
  /** The last day on which it may repeat. Null for no end. */
  until?: Maybe<Scalars['LocalDateTime']['output']>;
  /** The first 1,000 times that it touches a range. */
  occurrences: Array<Occurrence>;
};


/** A named line or range across the chart or, with a task, a flag on that task's row. It moves nothing. */
export type MarkerOccurrencesArgs = {
  from: Scalars['LocalDateTime']['input'];
  to: Scalars['LocalDateTime']['input'];
};

/** One showing of a marker. */
export type Occurrence = {
  __typename?: 'Occurrence';
  /** Where it stands. */
  start: Scalars['LocalDateTime']['output'];
  /** Null for a line. */
  finish?: Maybe<Scalars['LocalDateTime']['output']>;
};

/** Fields left out keep their value, and null clears one. See `Marker` for their meaning. */
export type MarkerChanges = {
  name?: InputMaybe<Scalars['String']['input']>;
  taskId?: InputMaybe<Scalars['ID']['input']>;
  start?: InputMaybe<Scalars['LocalDateTime']['input']>;
  finish?: InputMaybe<Scalars['LocalDateTime']['input']>;
  colour?: InputMaybe<Scalars['String']['input']>;
  recurrence?: InputMaybe<RecurrenceInput>;
  until?: InputMaybe<Scalars['LocalDateTime']['input']>;
};

/** See `Mutation.createTaskType`. */
export type CreateTaskTypeEdit = {
  tempId?: InputMaybe<Scalars['ID']['input']>;
  taskType: TaskTypeChanges;
};

/** See `Mutation.updateTaskType`. */
export type UpdateTaskTypeEdit = {
  id: Scalars['ID']['input'];
  changes: TaskTypeChanges;
};

/** See `Mutation.createMarker`. */
export type CreateMarkerEdit = {
  tempId?: InputMaybe<Scalars['ID']['input']>;
  marker: MarkerChanges;
};

/** See `Mutation.updateMarker`. */
export type UpdateMarkerEdit = {
  id: Scalars['ID']['input'];
  changes: MarkerChanges;
};

/** A person, crew, machine, material or expense. */
export type Resource = {
  __typename?: 'Resource';
  /** Its assignments on active tasks that touch a range, by their start. At most 1,000. */
  bookings: Array<Assignment>;
  /** The whole days on which it cannot work, in a range of at most 3,660 days. */
  daysOff: Array<DaysOff>;
  /** On how many days of such a range it could work and has nothing to do. */
  freeDays: Scalars['Int']['output'];
  /** Its work on active tasks. */
  workMinutes: Scalars['Float']['output'];
  /** What active tasks use of it: hours of a work resource, units of any other. */
  quantity: Scalars['Float']['output'];
  /** What it costs on active tasks, to the cent. */
  cost: Scalars['Float']['output'];
  /** What is delivered, consumed and left of a material. */
  stock: Array<StockBucket>;
  /** Unique among the project's resources, and never reused. */
  id: Scalars['ID']['output'];
  /** The id that the imported file gave it. */
  key?: Maybe<Scalars['String']['output']>;
  /** What the planner calls it. */
  name: Scalars['String']['output'];
  /** Work, material or cost. */
  kind: ResourceKind;
  /** Such as a trade or a department. */
  group?: Maybe<Scalars['String']['output']>;
  /** How many there are: 1 is one, full time. */
  maxUnits: Scalars['Float']['output'];
  /** When it works, if not as the project does. */
  calendar?: Maybe<Calendar>;
  /** Days on which there are more or fewer than `maxUnits`. */
  availability: Array<AvailabilityRange>;
  /** The price of an hour of work, or of one unit of anything else. */
  rate: Scalars['Float']['output'];
  /** The price of an hour of overtime. */
  overtimeRate: Scalars['Float']['output'];
  /** Paid for each assignment; of a work resource, for each of its units. */
  costPerUse: Scalars['Float']['output'];
  /** Later prices, in date order. */
  rateChanges: Array<RateChange>;
  /** When in a task a material is consumed, and any resource's cost falls due. */
  accrual: Accrual;
  /** What a material is measured in. */
  unit?: Maybe<Scalars['String']['output']>;
  /** What comes into a material's stock. With none, its stock is not tracked. */
  deliveries: Array<Delivery>;
  /** See `Project.usage`. */
  usage: Usage;
  /** Whether more of it is ever needed than there is. */
  overloaded: Scalars['Boolean']['output'];
};


/** A person, crew, machine, material or expense. */
export type ResourceBookingsArgs = {
  from: Scalars['LocalDateTime']['input'];
  to: Scalars['LocalDateTime']['input'];
  offset?: Scalars['Int']['input'];
  limit?: Scalars['Int']['input'];
};


/** A person, crew, machine, material or expense. */
export type ResourceDaysOffArgs = {
  from: Scalars['LocalDateTime']['input'];
  to: Scalars['LocalDateTime']['input'];
};


/** A person, crew, machine, material or expense. */
export type ResourceFreeDaysArgs = {
  from: Scalars['LocalDateTime']['input'];
  to: Scalars['LocalDateTime']['input'];
};


/** A person, crew, machine, material or expense. */
export type ResourceStockArgs = {
  buckets: BucketsInput;
};


/** A person, crew, machine, material or expense. */
export type ResourceUsageArgs = {
  buckets: BucketsInput;
  view?: InputMaybe<ViewInput>;
};

/** A run of days on which a resource cannot work. */
export type DaysOff = {
  __typename?: 'DaysOff';
  /** The first day's midnight. */
  start: Scalars['LocalDateTime']['output'];
  /** The midnight after the last day. */
  finish: Scalars['LocalDateTime']['output'];
  /** Why not. */
  reason: DayOffReason;
};

/** Why a resource cannot work on a day. */
export type DayOffReason =
  /** Its calendar has no working time. A booking pauses. */
  | 'CLOSED'
  /** Its availability is 0. No booking may cover the day. */
  | 'UNAVAILABLE';

/** See `BookingChanges`. */
export type NewBooking = {
  resourceId: Scalars['ID']['input'];
  /** Without it, a new task is added at the end of the project. */
  taskId?: InputMaybe<Scalars['ID']['input']>;
  name?: InputMaybe<Scalars['String']['input']>;
  units?: InputMaybe<Scalars['Float']['input']>;
  start: Scalars['LocalDateTime']['input'];
  finish?: InputMaybe<Scalars['LocalDateTime']['input']>;
};

/** Fields left out keep their value. */
export type BookingChanges = {
  resourceId?: InputMaybe<Scalars['ID']['input']>;
  /** The name of its task. */
  name?: InputMaybe<Scalars['String']['input']>;
  /** Its work follows; its dates do not. */
  units?: InputMaybe<Scalars['Float']['input']>;
  /** A task that is not manual gets it as a start-no-earlier-than constraint. It is refused if links hold the task back past it. */
  start?: InputMaybe<Scalars['LocalDateTime']['input']>;
  /** Sets the task's duration. */
  finish?: InputMaybe<Scalars['LocalDateTime']['input']>;
};

/** See `Mutation.createBooking`. */
export type CreateBookingEdit = {
  tempId?: InputMaybe<Scalars['ID']['input']>;
  booking: NewBooking;
};

/** See `Mutation.updateBooking`. */
export type UpdateBookingEdit = {
  id: Scalars['ID']['input'];
  changes: BookingChanges;
};

/** When work can be done. */
export type Calendar = {
  __typename?: 'Calendar';
  /** Unique among the project's calendars, and never reused. */
  id: Scalars['ID']['output'];
  /** What the planner calls it. */
  name: Scalars['String']['output'];
  /** Supplies whatever this one leaves open. */
  base?: Maybe<Calendar>;
  /** Seven days from Monday. An empty day is a day off; a null one is inherited. */
  week: Array<Maybe<Array<Shift>>>;
  /** Other weekly patterns for stretches of days. */
  workWeeks: Array<WorkWeek>;
  /** Holidays and other special days. */
  exceptions: Array<CalendarException>;
  /** The moment so many working minutes later; earlier if they are negative. */
  addWorkingTime: Scalars['LocalDateTime']['output'];
  /** Negative if `to` comes first. */
  workingMinutesBetween: Scalars['Int']['output'];
  /** The moment itself if it is in working time, else the next start or the previous finish. */
  roundToWorkingTime: Scalars['LocalDateTime']['output'];
  /** The stretches of work within a range of at most 3,660 days. */
  workingPeriods: Array<Period>;
};


/** When work can be done. */
export type CalendarAddWorkingTimeArgs = {
  from: Scalars['LocalDateTime']['input'];
  minutes: Scalars['Int']['input'];
};


/** When work can be done. */
export type CalendarWorkingMinutesBetweenArgs = {
  from: Scalars['LocalDateTime']['input'];
  to: Scalars['LocalDateTime']['input'];
};


/** When work can be done. */
export type CalendarRoundToWorkingTimeArgs = {
  at: Scalars['LocalDateTime']['input'];
  direction?: RoundingDirection;
};


/** When work can be done. */
export type CalendarWorkingPeriodsArgs = {
  from: Scalars['LocalDateTime']['input'];
  to: Scalars['LocalDateTime']['input'];
};

/** Which way to leave non-working time. */
export type RoundingDirection =
  | 'NEXT'
  | 'PREVIOUS'
  | 'NEAREST';

/** A stretch of time. */
export type Period = {
  __typename?: 'Period';
  /** Its first moment. */
  start: Scalars['LocalDateTime']['output'];
  /** The moment that it is over. */
  finish: Scalars['LocalDateTime']['output'];
};

/** Working time within a day. */
export type Shift = {
  __typename?: 'Shift';
  /** Minutes after midnight. */
  from: Scalars['Int']['output'];
  /** Minutes after midnight: 1440 at midnight, and more if it runs into the next day. */
  to: Scalars['Int']['output'];
};

/** Another weekly pattern for a stretch of days, such as summer hours. */
export type WorkWeek = {
  __typename?: 'WorkWeek';
  /** What the planner calls it. */
  name: Scalars['String']['output'];
  /** Its first day. */
  from: Scalars['LocalDateTime']['output'];
  /** Its last day. */
  to: Scalars['LocalDateTime']['output'];
  /** Seven days from Monday. A null day is as in the usual week. */
  week: Array<Maybe<Array<Shift>>>;
};

/** Days that differ from the week. */
export type CalendarException = {
  __typename?: 'CalendarException';
  /** What the planner calls it. */
  name: Scalars['String']['output'];
  /** Its first day. */
  from: Scalars['LocalDateTime']['output'];
  /** Its last day. With a `recurrence`, the last day of its last occurrence. */
  to: Scalars['LocalDateTime']['output'];
  /** Empty for time off. */
  shifts: Array<Shift>;
  /** Picks days of the range. Without it, all count. */
  recurrence?: Maybe<Recurrence>;
};

/** The period of a recurrence. */
export type Frequency =
  | 'DAILY'
  | 'WEEKLY'
  | 'MONTHLY'
  | 'YEARLY';

/** A rule that picks days, such as the last Monday of May. */
export type Recurrence = {
  __typename?: 'Recurrence';
  /** The period that it repeats in. */
  frequency: Frequency;
  /** Every so many periods. */
  interval: Scalars['Int']['output'];
  /** 0 is Monday. The days of a weekly rule, or those that `ordinal` counts. */
  weekdays?: Maybe<Array<Scalars['Int']['output']>>;
  /** Which of the month's `weekdays`: 1 is the first, -1 the last. */
  ordinal?: Maybe<Scalars['Int']['output']>;
  /** For a monthly or yearly rule with no `ordinal`. */
  dayOfMonth?: Maybe<Scalars['Int']['output']>;
  /** 1 is January. */
  month?: Maybe<Scalars['Int']['output']>;
  /** How many days in a row each occurrence lasts, up to 366. Without it, one. */
  days?: Maybe<Scalars['Int']['output']>;
};

/** Fields left out keep their value. See `Calendar` for their meaning. */
export type CalendarChanges = {
  name?: InputMaybe<Scalars['String']['input']>;
  baseId?: InputMaybe<Scalars['ID']['input']>;
  week?: InputMaybe<Array<InputMaybe<Array<ShiftInput>>>>;
  workWeeks?: InputMaybe<Array<WorkWeekInput>>;
  exceptions?: InputMaybe<Array<CalendarExceptionInput>>;
};

/** See `Shift`. */
export type ShiftInput = {
  from: Scalars['Int']['input'];
  to: Scalars['Int']['input'];
};

/** See `WorkWeek`. */
export type WorkWeekInput = {
  name?: Scalars['String']['input'];
  from: Scalars['LocalDateTime']['input'];
  to: Scalars['LocalDateTime']['input'];
  week: Array<InputMaybe<Array<ShiftInput>>>;
};

/** See `CalendarException`. */
export type CalendarExceptionInput = {
  name?: Scalars['String']['input'];
  from: Scalars['LocalDateTime']['input'];
  to: Scalars['LocalDateTime']['input'];
  shifts?: Array<ShiftInput>;
  recurrence?: InputMaybe<RecurrenceInput>;
};

/** See `Recurrence`. */
export type RecurrenceInput = {
  frequency: Frequency;
  interval?: Scalars['Int']['input'];
  weekdays?: InputMaybe<Array<Scalars['Int']['input']>>;
  ordinal?: InputMaybe<Scalars['Int']['input']>;
  dayOfMonth?: InputMaybe<Scalars['Int']['input']>;
  month?: InputMaybe<Scalars['Int']['input']>;
  days?: InputMaybe<Scalars['Int']['input']>;
};

/** The tasks that share a value, with their totals. */
export type Group = {
  __typename?: 'Group';
  /** The sum of their work. */
  workMinutes: Scalars['Float']['output'];
  /** The sum of their costs. */
  cost: Scalars['Float']['output'];
  /** The total of each of some fields, by its `aggregate`. Empty for a field that has none. */
  values: Array<FieldValue>;
  /** The field grouped by. */
  field: Scalars['String']['output'];
  /** The value, as text. Empty for the tasks that have none. */
  label: Scalars['String']['output'];
  /** How many tasks are in it. */
  count: Scalars['Int']['output'];
  /** Their earliest start. */
  start?: Maybe<Scalars['LocalDateTime']['output']>;
  /** Their latest finish. */
  finish?: Maybe<Scalars['LocalDateTime']['output']>;
  /** The sum of their durations. */
  durationMinutes: Scalars['Float']['output'];
  /** 0 to 100, weighted by duration. */
  percentComplete: Scalars['Float']['output'];
};


/** The tasks that share a value, with their totals. */
export type GroupValuesArgs = {
  fields: Array<Scalars['String']['input']>;
};

/** A resource's part in a task. */
export type Assignment = {
  __typename?: 'Assignment';
  /** What the rate is paid for: hours of a work resource, units of any other. */
  quantity: Scalars['Float']['output'];
  /** Rounded to the cent. Every total is a sum of these and of tasks' fixed costs. */
  cost: Scalars['Float']['output'];
  /** Unique among the project's assignments, and never reused. */
  id: Scalars['ID']['output'];
  /** What is worked on. */
  task: Task;
  /** Who or what does the work. */
  resource: Resource;
  /** 1 is one, full time. For a material, the quantity. */
  units: Scalars['Float']['output'];
  /** Makes a material's `units` the quantity for each hour, day or the like of the task. */
  unitsPer?: Maybe<DurationUnit>;
  /** Hours of work, or units of anything else, that are paid for on top and take no time. */
  extraQuantity: Scalars['Float']['output'];
  /** The index of the one segment that it works on, which then decides its work. Null for the whole task. */
  segment?: Maybe<Scalars['Int']['output']>;
  /** Replaces the resource's rate. */
  rate?: Maybe<Scalars['Float']['output']>;
  /** Paid on top of what the rates give, to the cent. It is how an amount of a cost resource is stated. */
  fixedCost: Scalars['Float']['output'];
  /** All its work, done or not, with its extra quantity. 0 unless it is of a work resource. */
  workMinutes: Scalars['Int']['output'];
  /** Working time from the task's start to its own. */
  delayMinutes: Scalars['Int']['output'];
  /** When this resource begins. */
  start?: Maybe<Scalars['LocalDateTime']['output']>;
  /** When this resource is done. */
  finish?: Maybe<Scalars['LocalDateTime']['output']>;
};

/** A step of a cost curve. */
export type CostBucket = {
  __typename?: 'CostBucket';
  /** Its first moment. */
  start: Scalars['LocalDateTime']['output'];
  /** The moment that it is over. */
  finish: Scalars['LocalDateTime']['output'];
  /** What falls due in it. */
  cost: Scalars['Float']['output'];
  /** All that has fallen due by its finish, since the project began. */
  cumulativeCost: Scalars['Float']['output'];
};

/** A material over one stretch of time. */
export type StockBucket = {
  __typename?: 'StockBucket';
  /** Its first moment. */
  start: Scalars['LocalDateTime']['output'];
  /** The moment that it is over. */
  finish: Scalars['LocalDateTime']['output'];
  /** What comes in. */
  delivered: Scalars['Float']['output'];
  /** What tasks use. */
  consumed: Scalars['Float']['output'];
  /** The stock at its finish. Negative if tasks have used what has not come. */
  left: Scalars['Float']['output'];
};

/** What a custom field holds. */
export type CustomFieldType =
  | 'TEXT'
  | 'LONG_TEXT'
  | 'NUMBER'
  /** In the project's currency, to the cent. */
  | 'MONEY'
  | 'PERCENT'
  | 'DURATION'
  | 'DATE'
  | 'DATE_RANGE'
  | 'BOOLEAN'
  /** One of its choices. */
  | 'CHOICE'
  /** Any of its choices. */
  | 'CHOICES'
  /** An http, https or mailto address. */
  | 'LINK';

/** How many values become one. Empty cells are passed over. */
export type Aggregate =
  | 'SUM'
  | 'MIN'
  | 'MAX'
  | 'AVERAGE'
  /** Of a yes/no field, the yeses. */
  | 'COUNT';

/** A column of a planner's own. */
export type CustomField = {
  __typename?: 'CustomField';
  /** Unique among the project's custom fields, and never reused. */
  id: Scalars['ID']['output'];
  /** What searches, formulas and exports call it. */
  name: Scalars['String']['output'];
  /** What it holds. */
  type: CustomFieldType;
  /**
   * How the app shows it. For numbers, money and percentages, `0`, `0.00` or `#,##0.0`; for durations, a unit such as `h`;
   * for dates, `short`, `medium`, `long` or `time`.
   */
  format?: Maybe<Scalars['String']['output']>;
  /** What a `CHOICE` or `CHOICES` field offers, in the order that they sort in. */
  choices: Array<Choice>;
  /** With one, it is worked out for each task, and any values that were typed lie unused. */
  formula?: Maybe<Scalars['String']['output']>;
  /** How the value of a summary, a group or a whole view follows from its tasks'. */
  aggregate?: Maybe<Aggregate>;
  /** A value cannot be emptied, and a task that has none yet is marked. */
  required: Scalars['Boolean']['output'];
  /** Its values cannot be edited. */
  readOnly: Scalars['Boolean']['output'];
  /** The least value that may be entered, as it would be typed. */
  least?: Maybe<Scalars['String']['output']>;
  /** The greatest value that may be entered, as it would be typed. */
  most?: Maybe<Scalars['String']['output']>;
  /** How many values these changes would lose, wholly or in part. */
  valuesLostBy: Scalars['Int']['output'];
};


/** A column of a planner's own. */
export type CustomFieldValuesLostByArgs = {
  changes: CustomFieldChanges;
};

/** One of the values that a field offers. */
export type Choice = {
  __typename?: 'Choice';
  /** Unique in its field. */
  name: Scalars['String']['output'];
  /** An emoji or another character or two, shown before the name. */
  icon?: Maybe<Scalars['String']['output']>;
};

/** See `Choice`. */
export type ChoiceInput = {
  name: Scalars['String']['input'];
  icon?: InputMaybe<Scalars['String']['input']>;
  /** The choice that it renames, whose tasks then have this one. */
  formerName?: InputMaybe<Scalars['String']['input']>;
};

/** Fields left out keep their value, and null clears one. See `CustomField` for their meaning. */
export type CustomFieldChanges = {
  name?: InputMaybe<Scalars['String']['input']>;
  /** If it becomes a choice and `choices` is left out, those are the values in use. */
  type?: InputMaybe<CustomFieldType>;
  format?: InputMaybe<Scalars['String']['input']>;
  choices?: InputMaybe<Array<ChoiceInput>>;
  formula?: InputMaybe<Scalars['String']['input']>;
  aggregate?: InputMaybe<Aggregate>;
  required?: InputMaybe<Scalars['Boolean']['input']>;
  readOnly?: InputMaybe<Scalars['Boolean']['input']>;
  least?: InputMaybe<Scalars['String']['input']>;
  most?: InputMaybe<Scalars['String']['input']>;
};

/** What is entered in a custom field. With neither `text` nor `items`, it is emptied. */
export type ValueInput = {
  /** Its name, its `CustomField.id`, its `Field.id`, or a temporary id. */
  field: Scalars['String']['input'];
  /** As `FieldValue.text` gives it. */
  text?: InputMaybe<Scalars['String']['input']>;
  /** For a `CHOICES` field, whose names may hold commas. */
  items?: InputMaybe<Array<Scalars['String']['input']>>;
};

/** One cell of any field. */
export type FieldValue = {
  __typename?: 'FieldValue';
  /** The field's own, except that a count is a `NUMBER`. */
  type: FieldType;
  /** As it would be typed, in any locale: `1250.5`, `50%`, `3d`, `2027-01-04`, `2027-01-04 to 2027-01-08`, `Yes`. Empty for no value. */
  text: Scalars['String']['output'];
  /** A number, a percentage, or a duration in minutes. */
  number?: Maybe<Scalars['Float']['output']>;
  /** The names in a list; or a date, or the two of a range, each as a `LocalDateTime`. */
  items?: Maybe<Array<Scalars['String']['output']>>;
  /** Why a formula has no answer here, or that a required value is missing. */
  error?: Maybe<Scalars['String']['output']>;
};

/** See `Mutation.createCustomField`. */
export type CreateCustomFieldEdit = {
  tempId?: InputMaybe<Scalars['ID']['input']>;
  field: CustomFieldChanges;
};

/** See `Mutation.updateCustomField`. */
export type UpdateCustomFieldEdit = {
  id: Scalars['ID']['input'];
  changes: CustomFieldChanges;
  dropValues?: InputMaybe<Scalars['Boolean']['input']>;
};

/** The end of the predecessor that a link leaves, then the end of the successor that it holds back. */
export type LinkType =
  | 'FS'
  | 'SS'
  | 'FF'
  | 'SF';

/** A link: the successor waits for the predecessor. */
export type Dependency = {
  __typename?: 'Dependency';
  /** Unique among the project's links, and never reused. */
  id: Scalars['ID']['output'];
  /** The task waited for. */
  predecessor: Task;
  /** The task that waits. */
  successor: Task;
  /** Which ends it joins. */
  type: LinkType;
  /** `+2d`, `-50%`, `+3ed`, or empty. */
  lag: Scalars['String']['output'];
  /** Null if the lag is a percentage. */
  lagMinutes?: Maybe<Scalars['Int']['output']>;
  /** Of the predecessor's duration. Null if the lag is a length of time. */
  lagPercent?: Maybe<Scalars['Int']['output']>;
  /** The lag counts every minute of the clock. */
  lagElapsed: Scalars['Boolean']['output'];
  /** An inactive link is kept but moves nothing. */
  active: Scalars['Boolean']['output'];
  /** Whether it is what sets the successor's dates. */
  driving: Scalars['Boolean']['output'];
};

/** Part of a list of links. */
export type DependencyPage = {
  __typename?: 'DependencyPage';
  /** The length of the whole list. */
  totalCount: Scalars['Int']['output'];
  /** At most 1,000. */
  dependencies: Array<Dependency>;
};

/** A finish-to-start link with no lag, unless it says otherwise. */
export type NewDependency = {
  predecessorId: Scalars['ID']['input'];
  successorId: Scalars['ID']['input'];
  type?: InputMaybe<LinkType>;
  /** `2d`, `-50%`, `3ed`. */
  lag?: InputMaybe<Scalars['String']['input']>;
  active?: InputMaybe<Scalars['Boolean']['input']>;
};

/** Fields left out keep their value. */
export type DependencyChanges = {
  type?: InputMaybe<LinkType>;
  /** `2d`, `-50%`, `3ed`. */
  lag?: InputMaybe<Scalars['String']['input']>;
  active?: InputMaybe<Scalars['Boolean']['input']>;
};

/** The tasks that may not be linked to one task. */
export type LinkBans = {
  __typename?: 'LinkBans';
  /** They may not come before it. */
  predecessors: Array<Scalars['ID']['output']>;
  /** They may not come after it. */
  successors: Array<Scalars['ID']['output']>;
};

/**
 * One edit: give exactly one field. Each does what the mutation of the same name does.
 * A new item may carry a `tempId`, any text that is not a number, which later edits of the batch can use as its id.
 */
export type EditInput =
  { updateProject: ProjectChanges; createTask?: never; updateTask?: never; moveTask?: never; deleteTask?: never; shiftTask?: never; updateTasks?: never; moveTasks?: never; copyTasks?: never; deleteTasks?: never; indentTasks?: never; outdentTasks?: never; linkTasks?: never; unlinkTasks?: never; addDependency?: never; updateDependency?: never; deleteDependency?: never; splitTask?: never; updateSegment?: never; mergeSegments?: never; createResource?: never; updateResource?: never; deleteResource?: never; addAssignment?: never; updateAssignment?: never; deleteAssignment?: never; createBooking?: never; updateBooking?: never; applyLevelling?: never; clearLevelling?: never; createCalendar?: never; updateCalendar?: never; deleteCalendar?: never; saveBaseline?: never; deleteBaseline?: never; moveUnfinishedWork?: never; createTaskType?: never; updateTaskType?: never; deleteTaskType?: never; createMarker?: never; updateMarker?: never; deleteMarker?: never; createCustomField?: never; updateCustomField?: never; deleteCustomField?: never; pasteTasks?: never; }
  |  { updateProject?: never; createTask: CreateTaskEdit; updateTask?: never; moveTask?: never; deleteTask?: never; shiftTask?: never; updateTasks?: never; moveTasks?: never; copyTasks?: never; deleteTasks?: never; indentTasks?: never; outdentTasks?: never; linkTasks?: never; unlinkTasks?: never; addDependency?: never; updateDependency?: never; deleteDependency?: never; splitTask?: never; updateSegment?: never; mergeSegments?: never; createResource?: never; updateResource?: never; deleteResource?: never; addAssignment?: never; updateAssignment?: never; deleteAssignment?: never; createBooking?: never; updateBooking?: never; applyLevelling?: never; clearLevelling?: never; createCalendar?: never; updateCalendar?: never; deleteCalendar?: never; saveBaseline?: never; deleteBaseline?: never; moveUnfinishedWork?: never; createTaskType?: never; updateTaskType?: never; deleteTaskType?: never; createMarker?: never; updateMarker?: never; deleteMarker?: never; createCustomField?: never; updateCustomField?: never; deleteCustomField?: never; pasteTasks?: never; }
  |  { updateProject?: never; createTask?: never; updateTask: UpdateTaskEdit; moveTask?: never; deleteTask?: never; shiftTask?: never; updateTasks?: never; moveTasks?: never; copyTasks?: never; deleteTasks?: never; indentTasks?: never; outdentTasks?: never; linkTasks?: never; unlinkTasks?: never; addDependency?: never; updateDependency?: never; deleteDependency?: never; splitTask?: never; updateSegment?: never; mergeSegments?: never; createResource?: never; updateResource?: never; deleteResource?: never; addAssignment?: never; updateAssignment?: never; deleteAssignment?: never; createBooking?: never; updateBooking?: never; applyLevelling?: never; clearLevelling?: never; createCalendar?: never; updateCalendar?: never; deleteCalendar?: never; saveBaseline?: never; deleteBaseline?: never; moveUnfinishedWork?: never; createTaskType?: never; updateTaskType?: never; deleteTaskType?: never; createMarker?: never; updateMarker?: never; deleteMarker?: never; createCustomField?: never; updateCustomField?: never; deleteCustomField?: never; pasteTasks?: never; }
  |  { updateProject?: never; createTask?: never; updateTask?: never; moveTask: MoveTaskEdit; deleteTask?: never; shiftTask?: never; updateTasks?: never; moveTasks?: never; copyTasks?: never; deleteTasks?: never; indentTasks?: never; outdentTasks?: never; linkTasks?: never; unlinkTasks?: never; addDependency?: never; updateDependency?: never; deleteDependency?: never; splitTask?: never; updateSegment?: never; mergeSegments?: never; createResource?: never; updateResource?: never; deleteResource?: never; addAssignment?: never; updateAssignment?: never; deleteAssignment?: never; createBooking?: never; updateBooking?: never; applyLevelling?: never; clearLevelling?: never; createCalendar?: never; updateCalendar?: never; deleteCalendar?: never; saveBaseline?: never; deleteBaseline?: never; moveUnfinishedWork?: never; createTaskType?: never; updateTaskType?: never; deleteTaskType?: never; createMarker?: never; updateMarker?: never; deleteMarker?: never; createCustomField?: never; updateCustomField?: never; deleteCustomField?: never; pasteTasks?: never; }
  |  { updateProject?: never; createTask?: never; updateTask?: never; moveTask?: never; deleteTask: Scalars['ID']['input']; shiftTask?: never; updateTasks?: never; moveTasks?: never; copyTasks?: never; deleteTasks?: never; indentTasks?: never; outdentTasks?: never; linkTasks?: never; unlinkTasks?: never; addDependency?: never; updateDependency?: never; deleteDependency?: never; splitTask?: never; updateSegment?: never; mergeSegments?: never; createResource?: never; updateResource?: never; deleteResource?: never; addAssignment?: never; updateAssignment?: never; deleteAssignment?: never; createBooking?: never; updateBooking?: never; applyLevelling?: never; clearLevelling?: never; createCalendar?: never; updateCalendar?: never; deleteCalendar?: never; saveBaseline?: never; deleteBaseline?: never; moveUnfinishedWork?: never; createTaskType?: never; updateTaskType?: never; deleteTaskType?: never; createMarker?: never; updateMarker?: never; deleteMarker?: never; createCustomField?: never; updateCustomField?: never; deleteCustomField?: never; pasteTasks?: never; }
  |  { updateProject?: never; createTask?: never; updateTask?: never; moveTask?: never; deleteTask?: never; shiftTask: ShiftTaskEdit; updateTasks?: never; moveTasks?: never; copyTasks?: never; deleteTasks?: never; indentTasks?: never; outdentTasks?: never; linkTasks?: never; unlinkTasks?: never; addDependency?: never; updateDependency?: never; deleteDependency?: never; splitTask?: never; updateSegment?: never; mergeSegments?: never; createResource?: never; updateResource?: never; deleteResource?: never; addAssignment?: never; updateAssignment?: never; deleteAssignment?: never; createBooking?: never; updateBooking?: never; applyLevelling?: never; clearLevelling?: never; createCalendar?: never; updateCalendar?: never; deleteCalendar?: never; saveBaseline?: never; deleteBaseline?: never; moveUnfinishedWork?: never; createTaskType?: never; updateTaskType?: never; deleteTaskType?: never; createMarker?: never; updateMarker?: never; deleteMarker?: never; createCustomField?: never; updateCustomField?: never; deleteCustomField?: never; pasteTasks?: never; }
  |  { updateProject?: never; createTask?: never; updateTask?: never; moveTask?: never; deleteTask?: never; shiftTask?: never; updateTasks: UpdateTasksEdit; moveTasks?: never; copyTasks?: never; deleteTasks?: never; indentTasks?: never; outdentTasks?: never; linkTasks?: never; unlinkTasks?: never; addDependency?: never; updateDependency?: never; deleteDependency?: never; splitTask?: never; updateSegment?: never; mergeSegments?: never; createResource?: never; updateResource?: never; deleteResource?: never; addAssignment?: never; updateAssignment?: never; deleteAssignment?: never; createBooking?: never; updateBooking?: never; applyLevelling?: never; clearLevelling?: never; createCalendar?: never; updateCalendar?: never; deleteCalendar?: never; saveBaseline?: never; deleteBaseline?: never; moveUnfinishedWork?: never; createTaskType?: never; updateTaskType?: never; deleteTaskType?: never; createMarker?: never; updateMarker?: never; deleteMarker?: never; createCustomField?: never; updateCustomField?: never; deleteCustomField?: never; pasteTasks?: never; }
  |  { updateProject?: never; createTask?: never; updateTask?: never; moveTask?: never; deleteTask?: never; shiftTask?: never; updateTasks?: never; moveTasks: MoveTasksEdit; copyTasks?: never; deleteTasks?: never; indentTasks?: never; outdentTasks?: never; linkTasks?: never; unlinkTasks?: never; addDependency?: never; updateDependency?: never; deleteDependency?: never; splitTask?: never; updateSegment?: never; mergeSegments?: never; createResource?: never; updateResource?: never; deleteResource?: never; addAssignment?: never; updateAssignment?: never; deleteAssignment?: never; createBooking?: never; updateBooking?: never; applyLevelling?: never; clearLevelling?: never; createCalendar?: never; updateCalendar?: never; deleteCalendar?: never; saveBaseline?: never; deleteBaseline?: never; moveUnfinishedWork?: never; createTaskType?: never; updateTaskType?: never; deleteTaskType?: never; createMarker?: never; updateMarker?: never; deleteMarker?: never; createCustomField?: never; updateCustomField?: never; deleteCustomField?: never; pasteTasks?: never; }
  |  { updateProject?: never; createTask?: never; updateTask?: never; moveTask?: never; deleteTask?: never; shiftTask?: never; updateTasks?: never; moveTasks?: never; copyTasks: CopyTasksEdit; deleteTasks?: never; indentTasks?: never; outdentTasks?: never; linkTasks?: never; unlinkTasks?: never; addDependency?: never; updateDependency?: never; deleteDependency?: never; splitTask?: never; updateSegment?: never; mergeSegments?: never; createResource?: never; updateResource?: never; deleteResource?: never; addAssignment?: never; updateAssignment?: never; deleteAssignment?: never; createBooking?: never; updateBooking?: never; applyLevelling?: never; clearLevelling?: never; createCalendar?: never; updateCalendar?: never; deleteCalendar?: never; saveBaseline?: never; deleteBaseline?: never; moveUnfinishedWork?: never; createTaskType?: never; updateTaskType?: never; deleteTaskType?: never; createMarker?: never; updateMarker?: never; deleteMarker?: never; createCustomField?: never; updateCustomField?: never; deleteCustomField?: never; pasteTasks?: never; }
  |  { updateProject?: never; createTask?: never; updateTask?: never; moveTask?: never; deleteTask?: never; shiftTask?: never; updateTasks?: never; moveTasks?: never; copyTasks?: never; deleteTasks: DeleteTasksEdit; indentTasks?: never; outdentTasks?: never; linkTasks?: never; unlinkTasks?: never; addDependency?: never; updateDependency?: never; deleteDependency?: never; splitTask?: never; updateSegment?: never; mergeSegments?: never; createResource?: never; updateResource?: never; deleteResource?: never; addAssignment?: never; updateAssignment?: never; deleteAssignment?: never; createBooking?: never; updateBooking?: never; applyLevelling?: never; clearLevelling?: never; createCalendar?: never; updateCalendar?: never; deleteCalendar?: never; saveBaseline?: never; deleteBaseline?: never; moveUnfinishedWork?: never; createTaskType?: never; updateTaskType?: never; deleteTaskType?: never; createMarker?: never; updateMarker?: never; deleteMarker?: never; createCustomField?: never; updateCustomField?: never; deleteCustomField?: never; pasteTasks?: never; }
  |  { updateProject?: never; createTask?: never; updateTask?: never; moveTask?: never; deleteTask?: never; shiftTask?: never; updateTasks?: never; moveTasks?: never; copyTasks?: never; deleteTasks?: never; indentTasks: IndentTasksEdit; outdentTasks?: never; linkTasks?: never; unlinkTasks?: never; addDependency?: never; updateDependency?: never; deleteDependency?: never; splitTask?: never; updateSegment?: never; mergeSegments?: never; createResource?: never; updateResource?: never; deleteResource?: never; addAssignment?: never; updateAssignment?: never; deleteAssignment?: never; createBooking?: never; updateBooking?: never; applyLevelling?: never; clearLevelling?: never; createCalendar?: never; updateCalendar?: never; deleteCalendar?: never; saveBaseline?: never; deleteBaseline?: never; moveUnfinishedWork?: never; createTaskType?: never; updateTaskType?: never; deleteTaskType?: never; createMarker?: never; updateMarker?: never; deleteMarker?: never; createCustomField?: never; updateCustomField?: never; deleteCustomField?: never; pasteTasks?: never; }
  |  { updateProject?: never; createTask?: never; updateTask?: never; moveTask?: never; deleteTask?: never; shiftTask?: never; updateTasks?: never; moveTasks?: never; copyTasks?: never; deleteTasks?: never; indentTasks?: never; outdentTasks: OutdentTasksEdit; linkTasks?: never; unlinkTasks?: never; addDependency?: never; updateDependency?: never; deleteDependency?: never; splitTask?: never; updateSegment?: never; mergeSegments?: never; createResource?: never; updateResource?: never; deleteResource?: never; addAssignment?: never; updateAssignment?: never; deleteAssignment?: never; createBooking?: never; updateBooking?: never; applyLevelling?: never; clearLevelling?: never; createCalendar?: never; updateCalendar?: never; deleteCalendar?: never; saveBaseline?: never; deleteBaseline?: never; moveUnfinishedWork?: never; createTaskType?: never; updateTaskType?: never; deleteTaskType?: never; createMarker?: never; updateMarker?: never; deleteMarker?: never; createCustomField?: never; updateCustomField?: never; deleteCustomField?: never; pasteTasks?: never; }
  |  { updateProject?: never; createTask?: never; updateTask?: never; moveTask?: never; deleteTask?: never; shiftTask?: never; updateTasks?: never; moveTasks?: never; copyTasks?: never; deleteTasks?: never; indentTasks?: never; outdentTasks?: never; linkTasks: LinkTasksEdit; unlinkTasks?: never; addDependency?: never; updateDependency?: never; deleteDependency?: never; splitTask?: never; updateSegment?: never; mergeSegments?: never; createResource?: never; updateResource?: never; deleteResource?: never; addAssignment?: never; updateAssignment?: never; deleteAssignment?: never; createBooking?: never; updateBooking?: never; applyLevelling?: never; clearLevelling?: never; createCalendar?: never; updateCalendar?: never; deleteCalendar?: never; saveBaseline?: never; deleteBaseline?: never; moveUnfinishedWork?: never; createTaskType?: never; updateTaskType?: never; deleteTaskType?: never; createMarker?: never; updateMarker?: never; deleteMarker?: never; createCustomField?: never; updateCustomField?: never; deleteCustomField?: never; pasteTasks?: never; }
  |  { updateProject?: never; createTask?: never; updateTask?: never; moveTask?: never; deleteTask?: never; shiftTask?: never; updateTasks?: never; moveTasks?: never; copyTasks?: never; deleteTasks?: never; indentTasks?: never; outdentTasks?: never; linkTasks?: never; unlinkTasks: UnlinkTasksEdit; addDependency?: never; updateDependency?: never; deleteDependency?: never; splitTask?: never; updateSegment?: never; mergeSegments?: never; createResource?: never; updateResource?: never; deleteResource?: never; addAssignment?: never; updateAssignment?: never; deleteAssignment?: never; createBooking?: never; updateBooking?: never; applyLevelling?: never; clearLevelling?: never; createCalendar?: never; updateCalendar?: never; deleteCalendar?: never; saveBaseline?: never; deleteBaseline?: never; moveUnfinishedWork?: never; createTaskType?: never; updateTaskType?: never; deleteTaskType?: never; createMarker?: never; updateMarker?: never; deleteMarker?: never; createCustomField?: never; updateCustomField?: never; deleteCustomField?: never; pasteTasks?: never; }
  |  { updateProject?: never; createTask?: never; updateTask?: never; moveTask?: never; deleteTask?: never; shiftTask?: never; updateTasks?: never; moveTasks?: never; copyTasks?: never; deleteTasks?: never; indentTasks?: never; outdentTasks?: never; linkTasks?: never; unlinkTasks?: never; addDependency: AddDependencyEdit; updateDependency?: never; deleteDependency?: never; splitTask?: never; updateSegment?: never; mergeSegments?: never; createResource?: never; updateResource?: never; deleteResource?: never; addAssignment?: never; updateAssignment?: never; deleteAssignment?: never; createBooking?: never; updateBooking?: never; applyLevelling?: never; clearLevelling?: never; createCalendar?: never; updateCalendar?: never; deleteCalendar?: never; saveBaseline?: never; deleteBaseline?: never; moveUnfinishedWork?: never; createTaskType?: never; updateTaskType?: never; deleteTaskType?: never; createMarker?: never; updateMarker?: never; deleteMarker?: never; createCustomField?: never; updateCustomField?: never; deleteCustomField?: never; pasteTasks?: never; }
  |  { updateProject?: never; createTask?: never; updateTask?: never; moveTask?: never; deleteTask?: never; shiftTask?: never; updateTasks?: never; moveTasks?: never; copyTasks?: never; deleteTasks?: never; indentTasks?: never; outdentTasks?: never; linkTasks?: never; unlinkTasks?: never; addDependency?: never; updateDependency: UpdateDependencyEdit; deleteDependency?: never; splitTask?: never; updateSegment?: never; mergeSegments?: never; createResource?: never; updateResource?: never; deleteResource?: never; addAssignment?: never; updateAssignment?: never; deleteAssignment?: never; createBooking?: never; updateBooking?: never; applyLevelling?: never; clearLevelling?: never; createCalendar?: never; updateCalendar?: never; deleteCalendar?: never; saveBaseline?: never; deleteBaseline?: never; moveUnfinishedWork?: never; createTaskType?: never; updateTaskType?: never; deleteTaskType?: never; createMarker?: never; updateMarker?: never; deleteMarker?: never; createCustomField?: never; updateCustomField?: never; deleteCustomField?: never; pasteTasks?: never; }
  |  { updateProject?: never; createTask?: never; updateTask?: never; moveTask?: never; deleteTask?: never; shiftTask?: never; updateTasks?: never; moveTasks?: never; copyTasks?: never; deleteTasks?: never; indentTasks?: never; outdentTasks?: never; linkTasks?: never; unlinkTasks?: never; addDependency?: never; updateDependency?: never; deleteDependency: Scalars['ID']['input']; splitTask?: never; updateSegment?: never; mergeSegments?: never; createResource?: never; updateResource?: never; deleteResource?: never; addAssignment?: never; updateAssignment?: never; deleteAssignment?: never; createBooking?: never; updateBooking?: never; applyLevelling?: never; clearLevelling?: never; createCalendar?: never; updateCalendar?: never; deleteCalendar?: never; saveBaseline?: never; deleteBaseline?: never; moveUnfinishedWork?: never; createTaskType?: never; updateTaskType?: never; deleteTaskType?: never; createMarker?: never; updateMarker?: never; deleteMarker?: never; createCustomField?: never; updateCustomField?: never; deleteCustomField?: never; pasteTasks?: never; }
  |  { updateProject?: never; createTask?: never; updateTask?: never; moveTask?: never; deleteTask?: never; shiftTask?: never; updateTasks?: never; moveTasks?: never; copyTasks?: never; deleteTasks?: never; indentTasks?: never; outdentTasks?: never; linkTasks?: never; unlinkTasks?: never; addDependency?: never; updateDependency?: never; deleteDependency?: never; splitTask: SplitTaskEdit; updateSegment?: never; mergeSegments?: never; createResource?: never; updateResource?: never; deleteResource?: never; addAssignment?: never; updateAssignment?: never; deleteAssignment?: never; createBooking?: never; updateBooking?: never; applyLevelling?: never; clearLevelling?: never; createCalendar?: never; updateCalendar?: never; deleteCalendar?: never; saveBaseline?: never; deleteBaseline?: never; moveUnfinishedWork?: never; createTaskType?: never; updateTaskType?: never; deleteTaskType?: never; createMarker?: never; updateMarker?: never; deleteMarker?: never; createCustomField?: never; updateCustomField?: never; deleteCustomField?: never; pasteTasks?: never; }
  |  { updateProject?: never; createTask?: never; updateTask?: never; moveTask?: never; deleteTask?: never; shiftTask?: never; updateTasks?: never; moveTasks?: never; copyTasks?: never; deleteTasks?: never; indentTasks?: never; outdentTasks?: never; linkTasks?: never; unlinkTasks?: never; addDependency?: never; updateDependency?: never; deleteDependency?: never; splitTask?: never; updateSegment: UpdateSegmentEdit; mergeSegments?: never; createResource?: never; updateResource?: never; deleteResource?: never; addAssignment?: never; updateAssignment?: never; deleteAssignment?: never; createBooking?: never; updateBooking?: never; applyLevelling?: never; clearLevelling?: never; createCalendar?: never; updateCalendar?: never; deleteCalendar?: never; saveBaseline?: never; deleteBaseline?: never; moveUnfinishedWork?: never; createTaskType?: never; updateTaskType?: never; deleteTaskType?: never; createMarker?: never; updateMarker?: never; deleteMarker?: never; createCustomField?: never; updateCustomField?: never; deleteCustomField?: never; pasteTasks?: never; }
  |  { updateProject?: never; createTask?: never; updateTask?: never; moveTask?: never; deleteTask?: never; shiftTask?: never; updateTasks?: never; moveTasks?: never; copyTasks?: never; deleteTasks?: never; indentTasks?: never; outdentTasks?: never; linkTasks?: never; unlinkTasks?: never; addDependency?: never; updateDependency?: never; deleteDependency?: never; splitTask?: never; updateSegment?: never; mergeSegments: MergeSegmentsEdit; createResource?: never; updateResource?: never; deleteResource?: never; addAssignment?: never; updateAssignment?: never; deleteAssignment?: never; createBooking?: never; updateBooking?: never; applyLevelling?: never; clearLevelling?: never; createCalendar?: never; updateCalendar?: never; deleteCalendar?: never; saveBaseline?: never; deleteBaseline?: never; moveUnfinishedWork?: never; createTaskType?: never; updateTaskType?: never; deleteTaskType?: never; createMarker?: never; updateMarker?: never; deleteMarker?: never; createCustomField?: never; updateCustomField?: never; deleteCustomField?: never; pasteTasks?: never; }
  |  { updateProject?: never; createTask?: never; updateTask?: never; moveTask?: never; deleteTask?: never; shiftTask?: never; updateTasks?: never; moveTasks?: never; copyTasks?: never; deleteTasks?: never; indentTasks?: never; outdentTasks?: never; linkTasks?: never; unlinkTasks?: never; addDependency?: never; updateDependency?: never; deleteDependency?: never; splitTask?: never; updateSegment?: never; mergeSegments?: never; createResource: CreateResourceEdit; updateResource?: never; deleteResource?: never; addAssignment?: never; updateAssignment?: never; deleteAssignment?: never; createBooking?: never; updateBooking?: never; applyLevelling?: never; clearLevelling?: never; createCalendar?: never; updateCalendar?: never; deleteCalendar?: never; saveBaseline?: never; deleteBaseline?: never; moveUnfinishedWork?: never; createTaskType?: never; updateTaskType?: never; deleteTaskType?: never; createMarker?: never; updateMarker?: never; deleteMarker?: never; createCustomField?: never; updateCustomField?: never; deleteCustomField?: never; pasteTasks?: never; }
  |  { updateProject?: never; createTask?: never; updateTask?: never; moveTask?: never; deleteTask?: never; shiftTask?: never; updateTasks?: never; moveTasks?: never; copyTasks?: never; deleteTasks?: never; indentTasks?: never; outdentTasks?: never; linkTasks?: never; unlinkTasks?: never; addDependency?: never; updateDependency?: never; deleteDependency?: never; splitTask?: never; updateSegment?: never; mergeSegments?: never; createResource?: never; updateResource: UpdateResourceEdit; deleteResource?: never; addAssignment?: never; updateAssignment?: never; deleteAssignment?: never; createBooking?: never; updateBooking?: never; applyLevelling?: never; clearLevelling?: never; createCalendar?: never; updateCalendar?: never; deleteCalendar?: never; saveBaseline?: never; deleteBaseline?: never; moveUnfinishedWork?: never; createTaskType?: never; updateTaskType?: never; deleteTaskType?: never; createMarker?: never; updateMarker?: never; deleteMarker?: never; createCustomField?: never; updateCustomField?: never; deleteCustomField?: never; pasteTasks?: never; }
  |  { updateProject?: never; createTask?: never; updateTask?: never; moveTask?: never; deleteTask?: never; shiftTask?: never; updateTasks?: never; moveTasks?: never; copyTasks?: never; deleteTasks?: never; indentTasks?: never; outdentTasks?: never; linkTasks?: never; unlinkTasks?: never; addDependency?: never; updateDependency?: never; deleteDependency?: never; splitTask?: never; updateSegment?: never; mergeSegments?: never; createResource?: never; updateResource?: never; deleteResource: Scalars['ID']['input']; addAssignment?: never; updateAssignment?: never; deleteAssignment?: never; createBooking?: never; updateBooking?: never; applyLevelling?: never; clearLevelling?: never; createCalendar?: never; updateCalendar?: never; deleteCalendar?: never; saveBaseline?: never; deleteBaseline?: never; moveUnfinishedWork?: never; createTaskType?: never; updateTaskType?: never; deleteTaskType?: never; createMarker?: never; updateMarker?: never; deleteMarker?: never; createCustomField?: never; updateCustomField?: never; deleteCustomField?: never; pasteTasks?: never; }
  |  { updateProject?: never; createTask?: never; updateTask?: never; moveTask?: never; deleteTask?: never; shiftTask?: never; updateTasks?: never; moveTasks?: never; copyTasks?: never; deleteTasks?: never; indentTasks?: never; outdentTasks?: never; linkTasks?: never; unlinkTasks?: never; addDependency?: never; updateDependency?: never; deleteDependency?: never; splitTask?: never; updateSegment?: never; mergeSegments?: never; createResource?: never; updateResource?: never; deleteResource?: never; addAssignment: AddAssignmentEdit; updateAssignment?: never; deleteAssignment?: never; createBooking?: never; updateBooking?: never; applyLevelling?: never; clearLevelling?: never; createCalendar?: never; updateCalendar?: never; deleteCalendar?: never; saveBaseline?: never; deleteBaseline?: never; moveUnfinishedWork?: never; createTaskType?: never; updateTaskType?: never; deleteTaskType?: never; createMarker?: never; updateMarker?: never; deleteMarker?: never; createCustomField?: never; updateCustomField?: never; deleteCustomField?: never; pasteTasks?: never; }
  |  { updateProject?: never; createTask?: never; updateTask?: never; moveTask?: never; deleteTask?: never; shiftTask?: never; updateTasks?: never; moveTasks?: never; copyTasks?: never; deleteTasks?: never; indentTasks?: never; outdentTasks?: never; linkTasks?: never; unlinkTasks?: never; addDependency?: never; updateDependency?: never; deleteDependency?: never; splitTask?: never; updateSegment?: never; mergeSegments?: never; createResource?: never; updateResource?: never; deleteResource?: never; addAssignment?: never; updateAssignment: UpdateAssignmentEdit; deleteAssignment?: never; createBooking?: never; updateBooking?: never; applyLevelling?: never; clearLevelling?: never; createCalendar?: never; updateCalendar?: never; deleteCalendar?: never; saveBaseline?: never; deleteBaseline?: never; moveUnfinishedWork?: never; createTaskType?: never; updateTaskType?: never; deleteTaskType?: never; createMarker?: never; updateMarker?: never; deleteMarker?: never; createCustomField?: never; updateCustomField?: never; deleteCustomField?: never; pasteTasks?: never; }
  |  { updateProject?: never; createTask?: never; updateTask?: never; moveTask?: never; deleteTask?: never; shiftTask?: never; updateTasks?: never; moveTasks?: never; copyTasks?: never; deleteTasks?: never; indentTasks?: never; outdentTasks?: never; linkTasks?: never; unlinkTasks?: never; addDependency?: never; updateDependency?: never; deleteDependency?: never; splitTask?: never; updateSegment?: never; mergeSegments?: never; createResource?: never; updateResource?: never; deleteResource?: never; addAssignment?: never; updateAssignment?: never; deleteAssignment: Scalars['ID']['input']; createBooking?: never; updateBooking?: never; applyLevelling?: never; clearLevelling?: never; createCalendar?: never; updateCalendar?: never; deleteCalendar?: never; saveBaseline?: never; deleteBaseline?: never; moveUnfinishedWork?: never; createTaskType?: never; updateTaskType?: never; deleteTaskType?: never; createMarker?: never; updateMarker?: never; deleteMarker?: never; createCustomField?: never; updateCustomField?: never; deleteCustomField?: never; pasteTasks?: never; }
  |  { updateProject?: never; createTask?: never; updateTask?: never; moveTask?: never; deleteTask?: never; shiftTask?: never; updateTasks?: never; moveTasks?: never; copyTasks?: never; deleteTasks?: never; indentTasks?: never; outdentTasks?: never; linkTasks?: never; unlinkTasks?: never; addDependency?: never; updateDependency?: never; deleteDependency?: never; splitTask?: never; updateSegment?: never; mergeSegments?: never; createResource?: never; updateResource?: never; deleteResource?: never; addAssignment?: never; updateAssignment?: never; deleteAssignment?: never; createBooking: CreateBookingEdit; updateBooking?: never; applyLevelling?: never; clearLevelling?: never; createCalendar?: never; updateCalendar?: never; deleteCalendar?: never; saveBaseline?: never; deleteBaseline?: never; moveUnfinishedWork?: never; createTaskType?: never; updateTaskType?: never; deleteTaskType?: never; createMarker?: never; updateMarker?: never; deleteMarker?: never; createCustomField?: never; updateCustomField?: never; deleteCustomField?: never; pasteTasks?: never; }
  |  { updateProject?: never; createTask?: never; updateTask?: never; moveTask?: never; deleteTask?: never; shiftTask?: never; updateTasks?: never; moveTasks?: never; copyTasks?: never; deleteTasks?: never; indentTasks?: never; outdentTasks?: never; linkTasks?: never; unlinkTasks?: never; addDependency?: never; updateDependency?: never; deleteDependency?: never; splitTask?: never; updateSegment?: never; mergeSegments?: never; createResource?: never; updateResource?: never; deleteResource?: never; addAssignment?: never; updateAssignment?: never; deleteAssignment?: never; createBooking?: never; updateBooking: UpdateBookingEdit; applyLevelling?: never; clearLevelling?: never; createCalendar?: never; updateCalendar?: never; deleteCalendar?: never; saveBaseline?: never; deleteBaseline?: never; moveUnfinishedWork?: never; createTaskType?: never; updateTaskType?: never; deleteTaskType?: never; createMarker?: never; updateMarker?: never; deleteMarker?: never; createCustomField?: never; updateCustomField?: never; deleteCustomField?: never; pasteTasks?: never; }
  |  { updateProject?: never; createTask?: never; updateTask?: never; moveTask?: never; deleteTask?: never; shiftTask?: never; updateTasks?: never; moveTasks?: never; copyTasks?: never; deleteTasks?: never; indentTasks?: never; outdentTasks?: never; linkTasks?: never; unlinkTasks?: never; addDependency?: never; updateDependency?: never; deleteDependency?: never; splitTask?: never; updateSegment?: never; mergeSegments?: never; createResource?: never; updateResource?: never; deleteResource?: never; addAssignment?: never; updateAssignment?: never; deleteAssignment?: never; createBooking?: never; updateBooking?: never; applyLevelling: ApplyLevellingEdit; clearLevelling?: never; createCalendar?: never; updateCalendar?: never; deleteCalendar?: never; saveBaseline?: never; deleteBaseline?: never; moveUnfinishedWork?: never; createTaskType?: never; updateTaskType?: never; deleteTaskType?: never; createMarker?: never; updateMarker?: never; deleteMarker?: never; createCustomField?: never; updateCustomField?: never; deleteCustomField?: never; pasteTasks?: never; }
  |  /** Must be true. */
  { updateProject?: never; createTask?: never; updateTask?: never; moveTask?: never; deleteTask?: never; shiftTask?: never; updateTasks?: never; moveTasks?: never; copyTasks?: never; deleteTasks?: never; indentTasks?: never; outdentTasks?: never; linkTasks?: never; unlinkTasks?: never; addDependency?: never; updateDependency?: never; deleteDependency?: never; splitTask?: never; updateSegment?: never; mergeSegments?: never; createResource?: never; updateResource?: never; deleteResource?: never; addAssignment?: never; updateAssignment?: never; deleteAssignment?: never; createBooking?: never; updateBooking?: never; applyLevelling?: never; clearLevelling: Scalars['Boolean']['input']; createCalendar?: never; updateCalendar?: never; deleteCalendar?: never; saveBaseline?: never; deleteBaseline?: never; moveUnfinishedWork?: never; createTaskType?: never; updateTaskType?: never; deleteTaskType?: never; createMarker?: never; updateMarker?: never; deleteMarker?: never; createCustomField?: never; updateCustomField?: never; deleteCustomField?: never; pasteTasks?: never; }
  |  { updateProject?: never; createTask?: never; updateTask?: never; moveTask?: never; deleteTask?: never; shiftTask?: never; updateTasks?: never; moveTasks?: never; copyTasks?: never; deleteTasks?: never; indentTasks?: never; outdentTasks?: never; linkTasks?: never; unlinkTasks?: never; addDependency?: never; updateDependency?: never; deleteDependency?: never; splitTask?: never; updateSegment?: never; mergeSegments?: never; createResource?: never; updateResource?: never; deleteResource?: never; addAssignment?: never; updateAssignment?: never; deleteAssignment?: never; createBooking?: never; updateBooking?: never; applyLevelling?: never; clearLevelling?: never; createCalendar: CreateCalendarEdit; updateCalendar?: never; deleteCalendar?: never; saveBaseline?: never; deleteBaseline?: never; moveUnfinishedWork?: never; createTaskType?: never; updateTaskType?: never; deleteTaskType?: never; createMarker?: never; updateMarker?: never; deleteMarker?: never; createCustomField?: never; updateCustomField?: never; deleteCustomField?: never; pasteTasks?: never; }
  |  { updateProject?: never; createTask?: never; updateTask?: never; moveTask?: never; deleteTask?: never; shiftTask?: never; updateTasks?: never; moveTasks?: never; copyTasks?: never; deleteTasks?: never; indentTasks?: never; outdentTasks?: never; linkTasks?: never; unlinkTasks?: never; addDependency?: never; updateDependency?: never; deleteDependency?: never; splitTask?: never; updateSegment?: never; mergeSegments?: never; createResource?: never; updateResource?: never; deleteResource?: never; addAssignment?: never; updateAssignment?: never; deleteAssignment?: never; createBooking?: never; updateBooking?: never; applyLevelling?: never; clearLevelling?: never; createCalendar?: never; updateCalendar: UpdateCalendarEdit; deleteCalendar?: never; saveBaseline?: never; deleteBaseline?: never; moveUnfinishedWork?: never; createTaskType?: never; updateTaskType?: never; deleteTaskType?: never; createMarker?: never; updateMarker?: never; deleteMarker?: never; createCustomField?: never; updateCustomField?: never; deleteCustomField?: never; pasteTasks?: never; }
  |  { updateProject?: never; createTask?: never; updateTask?: never; moveTask?: never; deleteTask?: never; shiftTask?: never; updateTasks?: never; moveTasks?: never; copyTasks?: never; deleteTasks?: never; indentTasks?: never; outdentTasks?: never; linkTasks?: never; unlinkTasks?: never; addDependency?: never; updateDependency?: never; deleteDependency?: never; splitTask?: never; updateSegment?: never; mergeSegments?: never; createResource?: never; updateResource?: never; deleteResource?: never; addAssignment?: never; updateAssignment?: never; deleteAssignment?: never; createBooking?: never; updateBooking?: never; applyLevelling?: never; clearLevelling?: never; createCalendar?: never; updateCalendar?: never; deleteCalendar: Scalars['ID']['input']; saveBaseline?: never; deleteBaseline?: never; moveUnfinishedWork?: never; createTaskType?: never; updateTaskType?: never; deleteTaskType?: never; createMarker?: never; updateMarker?: never; deleteMarker?: never; createCustomField?: never; updateCustomField?: never; deleteCustomField?: never; pasteTasks?: never; }
  |  { updateProject?: never; createTask?: never; updateTask?: never; moveTask?: never; deleteTask?: never; shiftTask?: never; updateTasks?: never; moveTasks?: never; copyTasks?: never; deleteTasks?: never; indentTasks?: never; outdentTasks?: never; linkTasks?: never; unlinkTasks?: never; addDependency?: never; updateDependency?: never; deleteDependency?: never; splitTask?: never; updateSegment?: never; mergeSegments?: never; createResource?: never; updateResource?: never; deleteResource?: never; addAssignment?: never; updateAssignment?: never; deleteAssignment?: never; createBooking?: never; updateBooking?: never; applyLevelling?: never; clearLevelling?: never; createCalendar?: never; updateCalendar?: never; deleteCalendar?: never; saveBaseline: SaveBaselineEdit; deleteBaseline?: never; moveUnfinishedWork?: never; createTaskType?: never; updateTaskType?: never; deleteTaskType?: never; createMarker?: never; updateMarker?: never; deleteMarker?: never; createCustomField?: never; updateCustomField?: never; deleteCustomField?: never; pasteTasks?: never; }
  |  { updateProject?: never; createTask?: never; updateTask?: never; moveTask?: never; deleteTask?: never; shiftTask?: never; updateTasks?: never; moveTasks?: never; copyTasks?: never; deleteTasks?: never; indentTasks?: never; outdentTasks?: never; linkTasks?: never; unlinkTasks?: never; addDependency?: never; updateDependency?: never; deleteDependency?: never; splitTask?: never; updateSegment?: never; mergeSegments?: never; createResource?: never; updateResource?: never; deleteResource?: never; addAssignment?: never; updateAssignment?: never; deleteAssignment?: never; createBooking?: never; updateBooking?: never; applyLevelling?: never; clearLevelling?: never; createCalendar?: never; updateCalendar?: never; deleteCalendar?: never; saveBaseline?: never; deleteBaseline: Scalars['ID']['input']; moveUnfinishedWork?: never; createTaskType?: never; updateTaskType?: never; deleteTaskType?: never; createMarker?: never; updateMarker?: never; deleteMarker?: never; createCustomField?: never; updateCustomField?: never; deleteCustomField?: never; pasteTasks?: never; }
  |  /** Must be true. */
  { updateProject?: never; createTask?: never; updateTask?: never; moveTask?: never; deleteTask?: never; shiftTask?: never; updateTasks?: never; moveTasks?: never; copyTasks?: never; deleteTasks?: never; indentTasks?: never; outdentTasks?: never; linkTasks?: never; unlinkTasks?: never; addDependency?: never; updateDependency?: never; deleteDependency?: never; splitTask?: never; updateSegment?: never; mergeSegments?: never; createResource?: never; updateResource?: never; deleteResource?: never; addAssignment?: never; updateAssignment?: never; deleteAssignment?: never; createBooking?: never; updateBooking?: never; applyLevelling?: never; clearLevelling?: never; createCalendar?: never; updateCalendar?: never; deleteCalendar?: never; saveBaseline?: never; deleteBaseline?: never; moveUnfinishedWork: Scalars['Boolean']['input']; createTaskType?: never; updateTaskType?: never; deleteTaskType?: never; createMarker?: never; updateMarker?: never; deleteMarker?: never; createCustomField?: never; updateCustomField?: never; deleteCustomField?: never; pasteTasks?: never; }
  |  { updateProject?: never; createTask?: never; updateTask?: never; moveTask?: never; deleteTask?: never; shiftTask?: never; updateTasks?: never; moveTasks?: never; copyTasks?: never; deleteTasks?: never; indentTasks?: never; outdentTasks?: never; linkTasks?: never; unlinkTasks?: never; addDependency?: never; updateDependency?: never; deleteDependency?: never; splitTask?: never; updateSegment?: never; mergeSegments?: never; createResource?: never; updateResource?: never; deleteResource?: never; addAssignment?: never; updateAssignment?: never; deleteAssignment?: never; createBooking?: never; updateBooking?: never; applyLevelling?: never; clearLevelling?: never; createCalendar?: never; updateCalendar?: never; deleteCalendar?: never; saveBaseline?: never; deleteBaseline?: never; moveUnfinishedWork?: never; createTaskType: CreateTaskTypeEdit; updateTaskType?: never; deleteTaskType?: never; createMarker?: never; updateMarker?: never; deleteMarker?: never; createCustomField?: never; updateCustomField?: never; deleteCustomField?: never; pasteTasks?: never; }
  |  { updateProject?: never; createTask?: never; updateTask?: never; moveTask?: never; deleteTask?: never; shiftTask?: never; updateTasks?: never; moveTasks?: never; copyTasks?: never; deleteTasks?: never; indentTasks?: never; outdentTasks?: never; linkTasks?: never; unlinkTasks?: never; addDependency?: never; updateDependency?: never; deleteDependency?: never; splitTask?: never; updateSegment?: never; mergeSegments?: never; createResource?: never; updateResource?: never; deleteResource?: never; addAssignment?: never; updateAssignment?: never; deleteAssignment?: never; createBooking?: never; updateBooking?: never; applyLevelling?: never; clearLevelling?: never; createCalendar?: never; updateCalendar?: never; deleteCalendar?: never; saveBaseline?: never; deleteBaseline?: never; moveUnfinishedWork?: never; createTaskType?: never; updateTaskType: UpdateTaskTypeEdit; deleteTaskType?: never; createMarker?: never; updateMarker?: never; deleteMarker?: never; createCustomField?: never; updateCustomField?: never; deleteCustomField?: never; pasteTasks?: never; }
  |  { updateProject?: never; createTask?: never; updateTask?: never; moveTask?: never; deleteTask?: never; shiftTask?: never; updateTasks?: never; moveTasks?: never; copyTasks?: never; deleteTasks?: never; indentTasks?: never; outdentTasks?: never; linkTasks?: never; unlinkTasks?: never; addDependency?: never; updateDependency?: never; deleteDependency?: never; splitTask?: never; updateSegment?: never; mergeSegments?: never; createResource?: never; updateResource?: never; deleteResource?: never; addAssignment?: never; updateAssignment?: never; deleteAssignment?: never; createBooking?: never; updateBooking?: never; applyLevelling?: never; clearLevelling?: never; createCalendar?: never; updateCalendar?: never; deleteCalendar?: never; saveBaseline?: never; deleteBaseline?: never; moveUnfinishedWork?: never; createTaskType?: never; updateTaskType?: never; deleteTaskType: Scalars['ID']['input']; createMarker?: never; updateMarker?: never; deleteMarker?: never; createCustomField?: never; updateCustomField?: never; deleteCustomField?: never; pasteTasks?: never; }
  |  { updateProject?: never; createTask?: never; updateTask?: never; moveTask?: never; deleteTask?: never; shiftTask?: never; updateTasks?: never; moveTasks?: never; copyTasks?: never; deleteTasks?: never; indentTasks?: never; outdentTasks?: never; linkTasks?: never; unlinkTasks?: never; addDependency?: never; updateDependency?: never; deleteDependency?: never; splitTask?: never; updateSegment?: never; mergeSegments?: never; createResource?: never; updateResource?: never; deleteResource?: never; addAssignment?: never; updateAssignment?: never; deleteAssignment?: never; createBooking?: never; updateBooking?: never; applyLevelling?: never; clearLevelling?: never; createCalendar?: never; updateCalendar?: never; deleteCalendar?: never; saveBaseline?: never; deleteBaseline?: never; moveUnfinishedWork?: never; createTaskType?: never; updateTaskType?: never; deleteTaskType?: never; createMarker: CreateMarkerEdit; updateMarker?: never; deleteMarker?: never; createCustomField?: never; updateCustomField?: never; deleteCustomField?: never; pasteTasks?: never; }
  |  { updateProject?: never; createTask?: never; updateTask?: never; moveTask?: never; deleteTask?: never; shiftTask?: never; updateTasks?: never; moveTasks?: never; copyTasks?: never; deleteTasks?: never; indentTasks?: never; outdentTasks?: never; linkTasks?: never; unlinkTasks?: never; addDependency?: never; updateDependency?: never; deleteDependency?: never; splitTask?: never; updateSegment?: never; mergeSegments?: never; createResource?: never; updateResource?: never; deleteResource?: never; addAssignment?: never; updateAssignment?: never; deleteAssignment?: never; createBooking?: never; updateBooking?: never; applyLevelling?: never; clearLevelling?: never; createCalendar?: never; updateCalendar?: never; deleteCalendar?: never; saveBaseline?: never; deleteBaseline?: never; moveUnfinishedWork?: never; createTaskType?: never; updateTaskType?: never; deleteTaskType?: never; createMarker?: never; updateMarker: UpdateMarkerEdit; deleteMarker?: never; createCustomField?: never; updateCustomField?: never; deleteCustomField?: never; pasteTasks?: never; }
  |  { updateProject?: never; createTask?: never; updateTask?: never; moveTask?: never; deleteTask?: never; shiftTask?: never; updateTasks?: never; moveTasks?: never; copyTasks?: never; deleteTasks?: never; indentTasks?: never; outdentTasks?: never; linkTasks?: never; unlinkTasks?: never; addDependency?: never; updateDependency?: never; deleteDependency?: never; splitTask?: never; updateSegment?: never; mergeSegments?: never; createResource?: never; updateResource?: never; deleteResource?: never; addAssignment?: never; updateAssignment?: never; deleteAssignment?: never; createBooking?: never; updateBooking?: never; applyLevelling?: never; clearLevelling?: never; createCalendar?: never; updateCalendar?: never; deleteCalendar?: never; saveBaseline?: never; deleteBaseline?: never; moveUnfinishedWork?: never; createTaskType?: never; updateTaskType?: never; deleteTaskType?: never; createMarker?: never; updateMarker?: never; deleteMarker: Scalars['ID']['input']; createCustomField?: never; updateCustomField?: never; deleteCustomField?: never; pasteTasks?: never; }
  |  { updateProject?: never; createTask?: never; updateTask?: never; moveTask?: never; deleteTask?: never; shiftTask?: never; updateTasks?: never; moveTasks?: never; copyTasks?: never; deleteTasks?: never; indentTasks?: never; outdentTasks?: never; linkTasks?: never; unlinkTasks?: never; addDependency?: never; updateDependency?: never; deleteDependency?: never; splitTask?: never; updateSegment?: never; mergeSegments?: never; createResource?: never; updateResource?: never; deleteResource?: never; addAssignment?: never; updateAssignment?: never; deleteAssignment?: never; createBooking?: never; updateBooking?: never; applyLevelling?: never; clearLevelling?: never; createCalendar?: never; updateCalendar?: never; deleteCalendar?: never; saveBaseline?: never; deleteBaseline?: never; moveUnfinishedWork?: never; createTaskType?: never; updateTaskType?: never; deleteTaskType?: never; createMarker?: never; updateMarker?: never; deleteMarker?: never; createCustomField: CreateCustomFieldEdit; updateCustomField?: never; deleteCustomField?: never; pasteTasks?: never; }
  |  { updateProject?: never; createTask?: never; updateTask?: never; moveTask?: never; deleteTask?: never; shiftTask?: never; updateTasks?: never; moveTasks?: never; copyTasks?: never; deleteTasks?: never; indentTasks?: never; outdentTasks?: never; linkTasks?: never; unlinkTasks?: never; addDependency?: never; updateDependency?: never; deleteDependency?: never; splitTask?: never; updateSegment?: never; mergeSegments?: never; createResource?: never; updateResource?: never; deleteResource?: never; addAssignment?: never; updateAssignment?: never; deleteAssignment?: never; createBooking?: never; updateBooking?: never; applyLevelling?: never; clearLevelling?: never; createCalendar?: never; updateCalendar?: never; deleteCalendar?: never; saveBaseline?: never; deleteBaseline?: never; moveUnfinishedWork?: never; createTaskType?: never; updateTaskType?: never; deleteTaskType?: never; createMarker?: never; updateMarker?: never; deleteMarker?: never; createCustomField?: never; updateCustomField: UpdateCustomFieldEdit; deleteCustomField?: never; pasteTasks?: never; }
  |  { updateProject?: never; createTask?: never; updateTask?: never; moveTask?: never; deleteTask?: never; shiftTask?: never; updateTasks?: never; moveTasks?: never; copyTasks?: never; deleteTasks?: never; indentTasks?: never; outdentTasks?: never; linkTasks?: never; unlinkTasks?: never; addDependency?: never; updateDependency?: never; deleteDependency?: never; splitTask?: never; updateSegment?: never; mergeSegments?: never; createResource?: never; updateResource?: never; deleteResource?: never; addAssignment?: never; updateAssignment?: never; deleteAssignment?: never; createBooking?: never; updateBooking?: never; applyLevelling?: never; clearLevelling?: never; createCalendar?: never; updateCalendar?: never; deleteCalendar?: never; saveBaseline?: never; deleteBaseline?: never; moveUnfinishedWork?: never; createTaskType?: never; updateTaskType?: never; deleteTaskType?: never; createMarker?: never; updateMarker?: never; deleteMarker?: never; createCustomField?: never; updateCustomField?: never; deleteCustomField: Scalars['ID']['input']; pasteTasks?: never; }
  |  { updateProject?: never; createTask?: never; updateTask?: never; moveTask?: never; deleteTask?: never; shiftTask?: never; updateTasks?: never; moveTasks?: never; copyTasks?: never; deleteTasks?: never; indentTasks?: never; outdentTasks?: never; linkTasks?: never; unlinkTasks?: never; addDependency?: never; updateDependency?: never; deleteDependency?: never; splitTask?: never; updateSegment?: never; mergeSegments?: never; createResource?: never; updateResource?: never; deleteResource?: never; addAssignment?: never; updateAssignment?: never; deleteAssignment?: never; createBooking?: never; updateBooking?: never; applyLevelling?: never; clearLevelling?: never; createCalendar?: never; updateCalendar?: never; deleteCalendar?: never; saveBaseline?: never; deleteBaseline?: never; moveUnfinishedWork?: never; createTaskType?: never; updateTaskType?: never; deleteTaskType?: never; createMarker?: never; updateMarker?: never; deleteMarker?: never; createCustomField?: never; updateCustomField?: never; deleteCustomField?: never; pasteTasks: PasteTasksEdit; };

/** See `Mutation.createTask`. */
export type CreateTaskEdit = {
  tempId?: InputMaybe<Scalars['ID']['input']>;
  task: TaskChanges;
  place?: InputMaybe<Place>;
};

/** See `Mutation.updateTask`. */
export type UpdateTaskEdit = {
  id: Scalars['ID']['input'];
  changes: TaskChanges;
};

/** See `Mutation.moveTask`. */
export type MoveTaskEdit = {
  id: Scalars['ID']['input'];
  place: Place;
};

/** See `Mutation.shiftTask`. */
export type ShiftTaskEdit = {
  id: Scalars['ID']['input'];
  start: Scalars['LocalDateTime']['input'];
};

/** See `Mutation.addDependency`. */
export type AddDependencyEdit = {
  tempId?: InputMaybe<Scalars['ID']['input']>;
  dependency: NewDependency;
};

/** See `Mutation.updateDependency`. */
export type UpdateDependencyEdit = {
  id: Scalars['ID']['input'];
  changes: DependencyChanges;
};

/** See `Mutation.splitTask`. */
export type SplitTaskEdit = {
  id: Scalars['ID']['input'];
  at: Scalars['LocalDateTime']['input'];
  resume?: InputMaybe<Scalars['LocalDateTime']['input']>;
};

/** See `Mutation.updateSegment`. */
export type UpdateSegmentEdit = {
  id: Scalars['ID']['input'];
  index: Scalars['Int']['input'];
  changes: SegmentChanges;
};

/** See `Mutation.mergeSegments`. */
export type MergeSegmentsEdit = {
  id: Scalars['ID']['input'];
  index: Scalars['Int']['input'];
};

/** See `Mutation.createResource`. */
export type CreateResourceEdit = {
  tempId?: InputMaybe<Scalars['ID']['input']>;
  resource: ResourceChanges;
};

/** See `Mutation.updateResource`. */
export type UpdateResourceEdit = {
  id: Scalars['ID']['input'];
  changes: ResourceChanges;
};

/** See `Mutation.addAssignment`. */
export type AddAssignmentEdit = {
  tempId?: InputMaybe<Scalars['ID']['input']>;
  taskId: Scalars['ID']['input'];
  resourceId: Scalars['ID']['input'];
  assignment?: InputMaybe<AssignmentChanges>;
};

/** See `Mutation.updateAssignment`. */
export type UpdateAssignmentEdit = {
  id: Scalars['ID']['input'];
  changes: AssignmentChanges;
};

/** See `Mutation.createCalendar`. */
export type CreateCalendarEdit = {
  tempId?: InputMaybe<Scalars['ID']['input']>;
  calendar: CalendarChanges;
};

/** See `Mutation.updateCalendar`. */
export type UpdateCalendarEdit = {
  id: Scalars['ID']['input'];
  changes: CalendarChanges;
};

/** See `Mutation.saveBaseline`. */
export type SaveBaselineEdit = {
  tempId?: InputMaybe<Scalars['ID']['input']>;
  name: Scalars['String']['input'];
};

/** What became of a batch. More refusals may be added, so match on `EditError` too. */
export type EditResult = EditApplied | EditPreview | DependencyCycle | InvalidEdit | NotFound | EditConflict;

/** The batch is committed. */
export type EditApplied = {
  __typename?: 'EditApplied';
  /** The project's revision with it. */
  revision: Scalars['Int']['output'];
  /** What it added, in the order of its edits. */
  created: Array<CreatedItem>;
  /** Where the result is not what was asked for, such as a start that links do not allow. */
  warnings: Array<Scalars['String']['output']>;
};

/** The id given to a new item. */
export type CreatedItem = {
  __typename?: 'CreatedItem';
  /** What the batch called it. */
  tempId?: Maybe<Scalars['ID']['output']>;
  /** What it is called from now on. */
  id: Scalars['ID']['output'];
};

/** What a batch would do. Nothing was changed. */
export type EditPreview = {
  __typename?: 'EditPreview';
  /** How many existing tasks, summaries included, would get another start or finish. */
  movedCount: Scalars['Int']['output'];
  /** The first 20 of them, in outline order. */
  moved: Array<MovedTask>;
  /** The project's finish as it is. */
  finishBefore: Scalars['LocalDateTime']['output'];
  /** The project's finish as it would be. */
  finish: Scalars['LocalDateTime']['output'];
  /** How many tasks would miss a deadline that they now meet. */
  missedDeadlineCount: Scalars['Int']['output'];
  /** The first 20 of them, in outline order. */
  missedDeadlines: Array<MovedTask>;
  /** What `EditApplied.warnings` would say. */
  warnings: Array<Scalars['String']['output']>;
};

/** A task, and the dates that it would get. */
export type MovedTask = {
  __typename?: 'MovedTask';
  /** The task as it is. */
  task: Task;
  /** The start that it would get. */
  start?: Maybe<Scalars['LocalDateTime']['output']>;
  /** The finish that it would get. */
  finish?: Maybe<Scalars['LocalDateTime']['output']>;
};

/** A refusal that the caller can act on. Nothing was changed. */
export type EditError = {
  /** The cause, in a planner's words. */
  message: Scalars['String']['output'];
};

/** Tasks would wait for each other in a loop. */
export type DependencyCycle = EditError & {
  __typename?: 'DependencyCycle';
  /** Names the tasks of the loop. */
  message: Scalars['String']['output'];
  /** The loop, each task once, at most 1,000. Tasks that the refused batch would have added are left out. */
  path: Array<Task>;
};

/** A value or a request that makes no sense. */
export type InvalidEdit = EditError & {
  __typename?: 'InvalidEdit';
  /** Names the item and what is wrong. */
  message: Scalars['String']['output'];
  /** Where the mistake is in the formula that was sent, from 0. */
  position?: Maybe<Scalars['Int']['output']>;
  /** How many characters it covers. */
  length?: Maybe<Scalars['Int']['output']>;
};

/** An id that names nothing, or nothing to undo or redo. */
export type NotFound = EditError & {
  __typename?: 'NotFound';
  /** Says what is missing. */
  message: Scalars['String']['output'];
};

/** It would overwrite a later change. */
export type EditConflict = EditError & {
  __typename?: 'EditConflict';
  /** Names what has changed since. */
  message: Scalars['String']['output'];
};

/** Part of a chain of causes. */
export type Explanation = {
  __typename?: 'Explanation';
  /** The length of the whole chain. */
  totalCount: Scalars['Int']['output'];
  /** At most 1,000. */
  steps: Array<ExplanationStep>;
};

/** What sets a task's dates. */
export type DateCause =
  | 'PROJECT_START'
  | 'PROJECT_FINISH'
  | 'STATUS_DATE'
  /** A link of its own. */
  | 'LINK'
  /** A link, constraint or manual start of a summary above it. */
  | 'SUMMARY'
  /** It is a summary or a level of effort, and spans other tasks. */
  | 'ROLL_UP'
  | 'CONSTRAINT'
  | 'AS_LATE_AS_POSSIBLE'
  | 'MANUAL'
  | 'ACTUAL'
  | 'EXTERNAL'
  | 'UNSCHEDULED';

/** Why one task has its dates. */
export type ExplanationStep = {
  __typename?: 'ExplanationStep';
  /** The task explained. */
  task: Task;
  /** What sets its dates. */
  cause: DateCause;
  /** The driving link, if a link is the cause. */
  dependency?: Maybe<Dependency>;
  /** The date that the cause allows, before calendars and delays move it. */
  allowedDate?: Maybe<Scalars['LocalDateTime']['output']>;
  /** The calendar whose non-working time moved it past `allowedDate`, if one did. */
  calendar?: Maybe<Calendar>;
  /** The same in a planner's words: the cause first, then whatever else plays a part. */
  sentences: Array<Scalars['String']['output']>;
};

/** How a task's dates fall short. */
export type ConflictKind =
  /** A constraint and a link cannot both hold. */
  | 'CONSTRAINT'
  /** It finishes after its deadline. */
  | 'DEADLINE'
  /** A manual task's dates break a link, or a manual summary's children overrun it. */
  | 'MANUAL'
  /** Its calendar and a resource's have no working time in common. */
  | 'CALENDAR';

/** Something that the schedule could not satisfy. */
export type Conflict = {
  __typename?: 'Conflict';
  /** The task concerned. */
  task: Task;
  /** How its dates fall short. */
  kind: ConflictKind;
  /** The same in a planner's words. */
  message: Scalars['String']['output'];
};

/** Part of a list of conflicts. */
export type ConflictPage = {
  __typename?: 'ConflictPage';
  /** The length of the whole list. */
  totalCount: Scalars['Int']['output'];
  /** At most 1,000. */
  conflicts: Array<Conflict>;
};

export type Subscription = {
  __typename?: 'Subscription';
  /**
   * The project's revision and the caller's role: now, and again whenever either changes through any server. A slow subscriber
   * skips some.
   */
  projectChanged: ProjectChange;
  /** Reports progress, and ends with what `Project.levelling` gives. Unsubscribing cancels the work. */
  levelling: LevellingProgress;
};


export type SubscriptionProjectChangedArgs = {
  projectId: Scalars['ID']['input'];
  explainEnd?: Scalars['Boolean']['input'];
};


export type SubscriptionLevellingArgs = {
  projectId: Scalars['ID']['input'];
  options?: InputMaybe<LevellingOptions>;
};

/** News of a project. */
export type ProjectChange = {
  __typename?: 'ProjectChange';
  /** Null in the last event. Without `explainEnd`, that means that the project has been deleted. */
  revision?: Maybe<Scalars['Int']['output']>;
  /** What the caller may do with the project now. Null in the last event. */
  role?: Maybe<Role>;
  /** Why the subscription ends with this event. Null in any other. */
  end?: Maybe<FollowingEnd>;
};

/** Why a project can no longer be followed. */
export type FollowingEnd =
  /** The project has been deleted. */
  | 'DELETED'
  /** The caller is no longer a member. */
  | 'REMOVED'
  /** The caller's session or token has ended, or their account has been removed. */
  | 'SIGNED_OUT';

/** How a revision came about. */
export type HistoryKind =
  | 'EDIT'
  | 'UNDO'
  | 'REDO';

/** One applied batch. */
export type HistoryEntry = {
  __typename?: 'HistoryEntry';
  /** The revision that it made. */
  revision: Scalars['Int']['output'];
  /** Whether it was an edit, or took one back, or applied one again. */
  kind: HistoryKind;
  /** Who sent it. */
  actor: Scalars['String']['output'];
  /** A real moment, in ISO 8601 with a zone. */
  appliedAt: Scalars['String']['output'];
  /** What the edit did, in a line. An undo or redo repeats that of its edit. */
  summary: Scalars['String']['output'];
  /** A later undo or redo has taken it back. */
  reverted: Scalars['Boolean']['output'];
};

/** A search as it is best saved. */
export type LastingSearch = {
  __typename?: 'LastingSearch';
  /** It can stand wherever a search can. */
  text: Scalars['String']['output'];
  /** Why it would be refused, such as that a field in it has been deleted. */
  mistake?: Maybe<Scalars['String']['output']>;
};

/** One value of a filter's condition. */
export type FilterValueInput = {
  field: Scalars['String']['input'];
  text: Scalars['String']['input'];
};

/** See `Mutation.applyLevelling`. */
export type ApplyLevellingEdit = {
  delays: Scalars['String']['input'];
};

/** What to level, and how hard to try. The same plan and options always give the same result. */
export type LevellingOptions = {
  /** Without it, every work resource. */
  resourceIds?: InputMaybe<Array<Scalars['ID']['input']>>;
  /** Delay no task past its late start, so that the project's finish and its deadlines hold. */
  withinSlack?: InputMaybe<Scalars['Boolean']['input']>;
  /** Leave overloads before this. */
  from?: InputMaybe<Scalars['LocalDateTime']['input']>;
  /** Leave overloads from this on. */
  to?: InputMaybe<Scalars['LocalDateTime']['input']>;
  /** How many schedules the search may try, up to 1,000,000. Without it, 60,000. Past 120 tasks both shrink in proportion. */
  budget?: InputMaybe<Scalars['Int']['input']>;
  /** Another seed gives another search. */
  seed?: InputMaybe<Scalars['Int']['input']>;
};

/** How far a levelling has come. */
export type LevellingProgress = {
  __typename?: 'LevellingProgress';
  /** 0 to 100. */
  percentDone: Scalars['Int']['output'];
  /** Null until it is done. */
  levelling?: Maybe<Levelling>;
};

/** A proposal. Nothing has been changed. */
export type Levelling = {
  __typename?: 'Levelling';
  /** The revision that it was worked out for. After later edits it may leave overloads. */
  revision: Scalars['Int']['output'];
  /** For `applyLevelling`. What the text holds may change between releases. */
  delays: Scalars['String']['output'];
  /** How many tasks get a delay of their own. */
  delayedCount: Scalars['Int']['output'];
  /** How many schedules were tried. */
  scheduleCount: Scalars['Int']['output'];
  /** How many overloads the chosen resources have in the chosen range. */
  overloadCountBefore: Scalars['Int']['output'];
  /** How many they would have. */
  overloadCount: Scalars['Int']['output'];
  /** Why those remain: the first 100 causes. */
  unresolved: Array<UnresolvedOverload>;
  /** What would move. */
  preview: EditPreview;
};

/** Something that levelling cannot mend. */
export type UnresolvedOverload = {
  __typename?: 'UnresolvedOverload';
  /** Names the resource and the tasks. */
  message: Scalars['String']['output'];
  /** Null if it has been deleted since. */
  resource?: Maybe<Resource>;
  /** The first 100 tasks that cause it. */
  tasks: Array<Task>;
};

/** Part of a list of tasks. */
export type TaskPage = {
  __typename?: 'TaskPage';
  /** The length of the whole list. */
  totalCount: Scalars['Int']['output'];
  /** At most 1,000. */
  tasks: Array<Task>;
};

/** Fields left out keep their value, and null clears one. See `Task` for their meaning. */
export type TaskChanges = {
  /**
   * The revision whose row numbers `predecessors` uses. The edit is refused if one of them is another task's by now, even
   * through the caller's own edits. Without it, only others' edits since `baseRevision` are looked at.
   */
  numberedAt?: InputMaybe<Scalars['Int']['input']>;
  name?: InputMaybe<Scalars['String']['input']>;
  code?: InputMaybe<Scalars['String']['input']>;
  notes?: InputMaybe<Scalars['String']['input']>;
  kind?: InputMaybe<TaskKind>;
  manual?: InputMaybe<Scalars['Boolean']['input']>;
  active?: InputMaybe<Scalars['Boolean']['input']>;
  /** True gives it no duration. False makes a milestone an ordinary task, of one day if it had no duration. */
  milestone?: InputMaybe<Scalars['Boolean']['input']>;
  durationMinutes?: InputMaybe<Scalars['Int']['input']>;
  /** `3d`, `4h`, `2ew`, `1mo?`: sets the length, unit, `elapsed` and `estimated` together. */
  duration?: InputMaybe<Scalars['String']['input']>;
  /**
   * Moves a manual task. Any other gets a start-no-earlier-than constraint, and loses its levelling delay. A no-later-than
   * constraint stays, and the new one becomes the second. Any other `constraintType` in the same change wins over it.
   */
  start?: InputMaybe<Scalars['LocalDateTime']['input']>;
  /** Ends a manual task there. Any other gets a finish-no-earlier-than constraint or, beside `start`, a duration. */
  finish?: InputMaybe<Scalars['LocalDateTime']['input']>;
  /** All its predecessors, by `number`: `12FS+2d, 14SS`. */
  predecessors?: InputMaybe<Scalars['String']['input']>;
  /** All its resources: `Crane[50%], Riggers`. A name that is not known makes a resource. */
  resources?: InputMaybe<Scalars['String']['input']>;
  calendarId?: InputMaybe<Scalars['ID']['input']>;
  ignoresResourceCalendars?: InputMaybe<Scalars['Boolean']['input']>;
  /** In `updateTasks` it needs no date: each task keeps its constraint's, or gives its own start or finish. */
  constraintType?: InputMaybe<ConstraintType>;
  /** Alone, it keeps the constraint's type. A task that had no dated constraint gets start-no-earlier-than. */
  constraintDate?: InputMaybe<Scalars['LocalDateTime']['input']>;
  secondConstraintType?: InputMaybe<ConstraintType>;
  secondConstraintDate?: InputMaybe<Scalars['LocalDateTime']['input']>;
  deadline?: InputMaybe<Scalars['LocalDateTime']['input']>;
  levellingDelayMinutes?: InputMaybe<Scalars['Int']['input']>;
  priority?: InputMaybe<Scalars['Int']['input']>;
  effortType?: InputMaybe<EffortType>;
  fixedCost?: InputMaybe<Scalars['Float']['input']>;
  fixedCostAccrual?: InputMaybe<Accrual>;
  effortDriven?: InputMaybe<Scalars['Boolean']['input']>;
  /** Also sets the remaining duration, and the actual start and finish if they follow. */
  percentComplete?: InputMaybe<Scalars['Float']['input']>;
  actualStart?: InputMaybe<Scalars['LocalDateTime']['input']>;
  actualFinish?: InputMaybe<Scalars['LocalDateTime']['input']>;
  /** The duration grows or shrinks by as much. */
  remainingDurationMinutes?: InputMaybe<Scalars['Int']['input']>;
  originalDurationMinutes?: InputMaybe<Scalars['Int']['input']>;
  typeId?: InputMaybe<Scalars['ID']['input']>;
  colour?: InputMaybe<Scalars['String']['input']>;
  rollUp?: InputMaybe<Scalars['Boolean']['input']>;
  /** Of custom fields. Those left out keep their value. */
  values?: InputMaybe<Array<ValueInput>>;
};

/** Lines that are read as an imported sheet is. Their links may also name the project's tasks, by row number, code or name. */
export type PasteTasksEdit = {
  /** The cells of each line, with or without headings. */
  lines: Array<Array<Scalars['String']['input']>>;
  /** How deep each line is indented, where its name does not begin with spaces. */
  indents?: InputMaybe<Array<Scalars['Int']['input']>>;
  /** What the columns are if they have no headings and their values suit: `name`, `duration`, `#3` and so on. */
  columns?: InputMaybe<Array<Scalars['String']['input']>>;
  place?: InputMaybe<Place>;
  /** How numbers are written, such as `de`. Without it, English. */
  locale?: InputMaybe<Scalars['String']['input']>;
  /** Whether `4/1/2027` is in April, unless other dates show the order. */
  monthFirst?: InputMaybe<Scalars['Boolean']['input']>;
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

/** A task as a baseline has it. Variances are working minutes of its own calendar or the project's, and positive if later or longer. */
export type TaskBaseline = {
  __typename?: 'TaskBaseline';
  /** Its start then. */
  start?: Maybe<Scalars['LocalDateTime']['output']>;
  /** Its finish then. */
  finish?: Maybe<Scalars['LocalDateTime']['output']>;
  /** Its duration then. */
  durationMinutes?: Maybe<Scalars['Int']['output']>;
  /** How much later it now starts. */
  startVarianceMinutes?: Maybe<Scalars['Int']['output']>;
  /** How much later it now finishes. */
  finishVarianceMinutes?: Maybe<Scalars['Int']['output']>;
  /** How much longer it now is. */
  durationVarianceMinutes?: Maybe<Scalars['Int']['output']>;
};

/** What an import could not take as it stood. The projects of one file share it. */
export type ImportReport = {
  __typename?: 'ImportReport';
  /** As it was given. */
  fileName: Scalars['String']['output'];
  /** What the file was read as. */
  format: Scalars['String']['output'];
  /** A real moment, in ISO 8601 with a zone. */
  importedAt: Scalars['String']['output'];
  /** Like cases are merged into one. */
  warnings: Array<ImportWarning>;
};

/** One thing that an import did, to one item or many. */
export type ImportWarning = {
  __typename?: 'ImportWarning';
  /** `guessed`, `dropped` or `moved`. */
  kind: Scalars['String']['output'];
  /** A sentence that names the first five items. */
  message: Scalars['String']['output'];
  /** The message without its items or a full stop, to stand over `items`. */
  heading: Scalars['String']['output'];
  /** How many things it covers. */
  count: Scalars['Int']['output'];
  /** The things that it covers, by name: the first 10,000. Empty if the message names none. */
  items: Array<Scalars['String']['output']>;
};

/** Whose dates a project reproduces. */
export type SchedulingRules =
  | 'MICROSOFT_PROJECT'
  | 'PRIMAVERA_P6';

/** What P6 does with work that began before its predecessors allowed. */
export type OutOfSequenceProgress =
  /** What remains waits for the predecessors. */
  | 'RETAINED_LOGIC'
  /** What remains goes ahead regardless. */
  | 'PROGRESS_OVERRIDE'
  /** Actual dates hold in both passes, even those after the data date. */
  | 'ACTUAL_DATES';

/** The calendar on which P6 counts lag. */
export type LagCalendar =
  | 'PREDECESSOR'
  | 'SUCCESSOR'
  | 'PROJECT'
  | 'TWENTY_FOUR_HOUR';

/** Which ends of an activity P6 measures total float at. */
export type SlackMeasure =
  | 'START'
  | 'FINISH'
  | 'SMALLEST';

/** A way of looking at a project. */
export type Screen =
  | 'GANTT'
  | 'BOARD';

/** The facts about a whole project. */
export type ProjectSettings = {
  __typename?: 'ProjectSettings';
  /** Whose dates to reproduce. */
  rules: SchedulingRules;
  /** Where tasks with nothing to wait for begin. */
  start: Scalars['LocalDateTime']['output'];
  /** Where a project scheduled from its finish ends. Under P6's rules, the date that it must finish by. */
  finish?: Maybe<Scalars['LocalDateTime']['output']>;
  /** Work back from `finish` instead of forward from `start`. */
  scheduleFromFinish: Scalars['Boolean']['output'];
  /** The date up to which progress is recorded: P6's data date. */
  statusDate?: Maybe<Scalars['LocalDateTime']['output']>;
  /** The calendar of tasks that name no other. */
  calendarId: Scalars['ID']['output'];
  /** The working minutes that `1d` stands for. */
  minutesPerDay: Scalars['Int']['output'];
  /** The working minutes that `1w` stands for. */
  minutesPerWeek: Scalars['Int']['output'];
  /** The days that `1mo` stands for. */
  daysPerMonth: Scalars['Int']['output'];
  /** The types that a new or changed link may have. */
  allowedLinkTypes: Array<LinkType>;
  /** A task with no more total slack than this is critical. */
  criticalSlackMinutes: Scalars['Int']['output'];
  /** Project: a constraint wins where it fights a link. */
  honourConstraints: Scalars['Boolean']['output'];
  /** Project: what remains of a started task waits for its predecessors. */
  splitInProgressTasks: Scalars['Boolean']['output'];
  /** A task with no successor has no slack. */
  openEndsAreCritical: Scalars['Boolean']['output'];
  /** P6: what to do with work that began out of sequence. */
  outOfSequence: OutOfSequenceProgress;
  /** P6: the calendar that lag runs on. */
  lagCalendar: LagCalendar;
  /** P6: how total float is measured. */
  slackMeasure: SlackMeasure;
  /** P6: start-to-start lag from a started activity counts from its early start, not its actual start. */
  startLagFromEarlyStart: Scalars['Boolean']['output'];
  /** P6: an activity's expected finish sets its remaining duration. */
  useExpectedFinish: Scalars['Boolean']['output'];
  /** What the app shows first. */
  opensOn: Screen;
  /** An ISO 4217 code, such as EUR. It only says how amounts are shown. */
  currency?: Maybe<Scalars['String']['output']>;
  /** If not, a booking is refused where its resource already has one. */
  bookingsMayOverlap: Scalars['Boolean']['output'];
};

/** Fields left out keep their value. See `ProjectSettings` for their meaning. */
export type ProjectChanges = {
  name?: InputMaybe<Scalars['String']['input']>;
  rules?: InputMaybe<SchedulingRules>;
  start?: InputMaybe<Scalars['LocalDateTime']['input']>;
  finish?: InputMaybe<Scalars['LocalDateTime']['input']>;
  scheduleFromFinish?: InputMaybe<Scalars['Boolean']['input']>;
  statusDate?: InputMaybe<Scalars['LocalDateTime']['input']>;
  calendarId?: InputMaybe<Scalars['ID']['input']>;
  minutesPerDay?: InputMaybe<Scalars['Int']['input']>;
  minutesPerWeek?: InputMaybe<Scalars['Int']['input']>;
  daysPerMonth?: InputMaybe<Scalars['Int']['input']>;
  allowedLinkTypes?: InputMaybe<Array<LinkType>>;
  criticalSlackMinutes?: InputMaybe<Scalars['Int']['input']>;
  honourConstraints?: InputMaybe<Scalars['Boolean']['input']>;
  splitInProgressTasks?: InputMaybe<Scalars['Boolean']['input']>;
  openEndsAreCritical?: InputMaybe<Scalars['Boolean']['input']>;
  outOfSequence?: InputMaybe<OutOfSequenceProgress>;
  lagCalendar?: InputMaybe<LagCalendar>;
  slackMeasure?: InputMaybe<SlackMeasure>;
  startLagFromEarlyStart?: InputMaybe<Scalars['Boolean']['input']>;
  useExpectedFinish?: InputMaybe<Scalars['Boolean']['input']>;
  opensOn?: InputMaybe<Screen>;
  currency?: InputMaybe<Scalars['String']['input']>;
  bookingsMayOverlap?: InputMaybe<Scalars['Boolean']['input']>;
};

/** Only work resources affect dates. */
export type ResourceKind =
  | 'WORK'
  | 'MATERIAL'
  | 'COST';

/** When in a task a material is consumed, or a cost falls due. */
export type Accrual =
  | 'EVENLY'
  | 'START'
  | 'MIDDLE'
  | 'END';

/** Where ranges overlap, the last that sets gives the amount, and all that add or subtract then count. It never falls below 0. */
export type AvailabilityEffect =
  | 'ADD'
  | 'SUBTRACT'
  | 'SET';

/** Days on which there is more or less of a resource. */
export type AvailabilityRange = {
  __typename?: 'AvailabilityRange';
  /** What the planner calls it. */
  name: Scalars['String']['output'];
  /** Its first day. */
  from: Scalars['LocalDateTime']['output'];
  /** Its last day. */
  to: Scalars['LocalDateTime']['output'];
  /** What it does with `units`. */
  effect: AvailabilityEffect;
  /** 1 is one, full time. */
  units: Scalars['Float']['output'];
  /** Picks days of the range. Without it, all count. */
  recurrence?: Maybe<Recurrence>;
};

/** A resource's prices from a date on. See `Resource` for their meaning. */
export type RateChange = {
  __typename?: 'RateChange';
  /** When they take effect. */
  from: Scalars['LocalDateTime']['output'];
  /** The new rate. */
  rate: Scalars['Float']['output'];
  /** The new overtime rate. */
  overtimeRate: Scalars['Float']['output'];
  /** The new cost per use. */
  costPerUse: Scalars['Float']['output'];
};

/** Material that comes into stock. */
export type Delivery = {
  __typename?: 'Delivery';
  /** When it comes, or first may. */
  at: Scalars['LocalDateTime']['output'];
  /** How much comes each time. */
  quantity: Scalars['Float']['output'];
  /** Makes it repeat, at the same time of day. */
  recurrence?: Maybe<Recurrence>;
  /** The last day on which it may repeat. */
  until?: Maybe<Scalars['LocalDateTime']['output']>;
};

/** See `AvailabilityRange`. */
export type AvailabilityRangeInput = {
  name?: Scalars['String']['input'];
  from: Scalars['LocalDateTime']['input'];
  to: Scalars['LocalDateTime']['input'];
  effect: AvailabilityEffect;
  units: Scalars['Float']['input'];
  recurrence?: InputMaybe<RecurrenceInput>;
};

/** See `RateChange`. */
export type RateChangeInput = {
  from: Scalars['LocalDateTime']['input'];
  rate: Scalars['Float']['input'];
  overtimeRate?: Scalars['Float']['input'];
  costPerUse?: Scalars['Float']['input'];
};

/** See `Delivery`. */
export type DeliveryInput = {
  at: Scalars['LocalDateTime']['input'];
  quantity: Scalars['Float']['input'];
  recurrence?: InputMaybe<RecurrenceInput>;
  until?: InputMaybe<Scalars['LocalDateTime']['input']>;
};

/** Which resources to list, and in what order. */
export type ResourceViewInput = {
  /** Words that must all be in its name or group. */
  search?: InputMaybe<Scalars['String']['input']>;
  kind?: InputMaybe<ResourceKind>;
  overloadedOnly?: InputMaybe<Scalars['Boolean']['input']>;
  sortBy?: InputMaybe<ResourceSortField>;
  descending?: InputMaybe<Scalars['Boolean']['input']>;
  /** The range in which overloads are looked for, and free days are counted. */
  from?: InputMaybe<Scalars['LocalDateTime']['input']>;
  to?: InputMaybe<Scalars['LocalDateTime']['input']>;
};

/** What resources can be sorted by. */
export type ResourceSortField =
  | 'NAME'
  | 'KIND'
  | 'GROUP'
  | 'MAX_UNITS'
  | 'RATE'
  | 'WORK'
  | 'COST'
  /** It needs `from` and `to`. */
  | 'FREE_DAYS';

/** Part of a list of resources. */
export type ResourcePage = {
  __typename?: 'ResourcePage';
  /** The length of the whole list. */
  totalCount: Scalars['Int']['output'];
  /** At most 1,000. */
  resources: Array<Resource>;
};

/** Fields left out keep their value, and a list that is given replaces the former one. See `Resource` for their meaning. */
export type ResourceChanges = {
  name?: InputMaybe<Scalars['String']['input']>;
  kind?: InputMaybe<ResourceKind>;
  group?: InputMaybe<Scalars['String']['input']>;
  maxUnits?: InputMaybe<Scalars['Float']['input']>;
  calendarId?: InputMaybe<Scalars['ID']['input']>;
  availability?: InputMaybe<Array<AvailabilityRangeInput>>;
  rate?: InputMaybe<Scalars['Float']['input']>;
  overtimeRate?: InputMaybe<Scalars['Float']['input']>;
  costPerUse?: InputMaybe<Scalars['Float']['input']>;
  rateChanges?: InputMaybe<Array<RateChangeInput>>;
  accrual?: InputMaybe<Accrual>;
  unit?: InputMaybe<Scalars['String']['input']>;
  deliveries?: InputMaybe<Array<DeliveryInput>>;
};

/** Fields left out keep their value. See `Assignment` for their meaning. */
export type AssignmentChanges = {
  units?: InputMaybe<Scalars['Float']['input']>;
  unitsPer?: InputMaybe<DurationUnit>;
  extraQuantity?: InputMaybe<Scalars['Float']['input']>;
  segment?: InputMaybe<Scalars['Int']['input']>;
  rate?: InputMaybe<Scalars['Float']['input']>;
  fixedCost?: InputMaybe<Scalars['Float']['input']>;
  workMinutes?: InputMaybe<Scalars['Int']['input']>;
  delayMinutes?: InputMaybe<Scalars['Int']['input']>;
};

/** A length of working time, as the project's settings define it. */
export type DurationUnit =
  | 'MINUTES'
  | 'HOURS'
  | 'DAYS'
  | 'WEEKS'
  | 'MONTHS';

/** A way of looking at a project, kept under a name. It is no part of the plan, its history or its exports. */
export type SavedView = {
  __typename?: 'SavedView';
  /** Unique on this server. */
  id: Scalars['ID']['output'];
  /** What the planner calls it. */
  name: Scalars['String']['output'];
  /** Every member sees it. */
  shared: Scalars['Boolean']['output'];
  /** Goes up by one with each save. */
  version: Scalars['Int']['output'];
  /** Up to 200,000 characters that the server does not read. The app keeps its columns, filters, sort and zoom here as JSON. */
  definition: Scalars['String']['output'];
};

/** One unbroken stretch of a split task. */
export type Segment = {
  __typename?: 'Segment';
  /** When work begins or resumes. */
  start: Scalars['LocalDateTime']['output'];
  /** When it pauses or ends. */
  finish: Scalars['LocalDateTime']['output'];
  /** Its share of the task's duration. */
  durationMinutes: Scalars['Int']['output'];
  /** Shown on its bar. */
  label?: Maybe<Scalars['String']['output']>;
};

/** Fields left out keep their value. */
export type SegmentChanges = {
  start?: InputMaybe<Scalars['LocalDateTime']['input']>;
  durationMinutes?: InputMaybe<Scalars['Int']['input']>;
  label?: InputMaybe<Scalars['String']['input']>;
};

/** Tasks given by rules, so that the caller need never have loaded them: `rows` and `matches`, then each of `marks` in turn. */
export type SelectionInput = {
  /** What `rows` and `matches` refer to. */
  view?: InputMaybe<ViewInput>;
  rows?: InputMaybe<RowRange>;
  /** Every task that `RowPage.matchCount` counts; with neither search nor filter, every task of the view. */
  matches?: InputMaybe<Scalars['Boolean']['input']>;
  /** At most 20,000. One whose task is gone is passed over. */
  marks?: InputMaybe<Array<TaskMark>>;
};

/** The rows from one index through another, counted from 0. */
export type RowRange = {
  first: Scalars['Int']['input'];
  last: Scalars['Int']['input'];
};

/** Adds a task to a selection, or takes it out. */
export type TaskMark = {
  id: Scalars['ID']['input'];
  selected?: Scalars['Boolean']['input'];
  /** With all below it. Taking a subtree out takes out the summaries above it too. */
  subtree?: Scalars['Boolean']['input'];
};

/** How much of a task's subtree is selected. */
export type CheckState =
  | 'NONE'
  | 'SOME'
  | 'ALL';

/** The tasks that a selection stands for. */
export type Selection = {
  __typename?: 'Selection';
  /** In the order of their selection. */
  tasks: TaskPage;
  /** For a checkbox on each of at most 1,000 tasks. */
  states: Array<CheckState>;
};


/** The tasks that a selection stands for. */
export type SelectionTasksArgs = {
  offset?: Scalars['Int']['input'];
  limit?: Scalars['Int']['input'];
};


/** The tasks that a selection stands for. */
export type SelectionStatesArgs = {
  taskIds: Array<Scalars['ID']['input']>;
};

/** See `Mutation.updateTasks`. */
export type UpdateTasksEdit = {
  selection: SelectionInput;
  changes: TaskChanges;
};

/** See `Mutation.moveTasks`. */
export type MoveTasksEdit = {
  selection: SelectionInput;
  place: Place;
};

/** See `Mutation.copyTasks`. */
export type CopyTasksEdit = {
  selection: SelectionInput;
  place?: InputMaybe<Place>;
  fromProjectId?: InputMaybe<Scalars['ID']['input']>;
  /** Copies the tasks as they were at this revision of their project. Those deleted since get back their links to the rest of it. */
  fromRevision?: InputMaybe<Scalars['Int']['input']>;
};

/** See `Mutation.deleteTasks`. */
export type DeleteTasksEdit = {
  selection: SelectionInput;
};

/** See `Mutation.indentTasks`. */
export type IndentTasksEdit = {
  selection: SelectionInput;
};

/** See `Mutation.outdentTasks`. */
export type OutdentTasksEdit = {
  selection: SelectionInput;
};

/** See `Mutation.linkTasks`. */
export type LinkTasksEdit = {
  selection: SelectionInput;
  type?: InputMaybe<LinkType>;
};

/** See `Mutation.unlinkTasks`. */
export type UnlinkTasksEdit = {
  selection: SelectionInput;
};

/** What sort of thing a task is. A task with children is a summary, whatever its kind. */
export type TaskKind =
  /** Ordinary work. With no duration it is shown as a milestone. */
  | 'TASK'
  /** Shown as a milestone even if it has a duration. */
  | 'MILESTONE'
  /** P6: a moment at the start of work. */
  | 'START_MILESTONE'
  /** P6: a moment at the end of work. */
  | 'FINISH_MILESTONE'
  /** P6: work that follows its resources' calendars. */
  | 'RESOURCE_DEPENDENT'
  /** P6: stretches between the tasks that it is linked to. */
  | 'LEVEL_OF_EFFORT'
  /** P6: spans the activities of its WBS element. */
  | 'WBS_SUMMARY'
  /** P6: an element of the work breakdown, which may be empty. */
  | 'WBS'
  /** Stands for a task of another project, at fixed dates. */
  | 'EXTERNAL';

/** Project's eight constraints, and P6's two that yield to links. */
export type ConstraintType =
  | 'AS_SOON_AS_POSSIBLE'
  | 'AS_LATE_AS_POSSIBLE'
  /** P6's Mandatory Start. */
  | 'MUST_START_ON'
  /** P6's Mandatory Finish. */
  | 'MUST_FINISH_ON'
  | 'START_NO_EARLIER_THAN'
  | 'START_NO_LATER_THAN'
  | 'FINISH_NO_EARLIER_THAN'
  | 'FINISH_NO_LATER_THAN'
  /** P6: no earlier and no later than the date, but links may push it. */
  | 'START_ON'
  /** P6: no earlier and no later than the date, but links may push it. */
  | 'FINISH_ON';

/** Which of duration, work and units stays put when another changes. */
export type EffortType =
  | 'FIXED_UNITS'
  | 'FIXED_DURATION'
  | 'FIXED_WORK';

/** A place in the outline. Give one field at most; with none, it is the end of the project. */
export type Place = {
  /** As the last child of this task. */
  parentId?: InputMaybe<Scalars['ID']['input']>;
  /** As the next sibling of this task. */
  afterId?: InputMaybe<Scalars['ID']['input']>;
  /** As the previous sibling of this task. */
  beforeId?: InputMaybe<Scalars['ID']['input']>;
};

/** The stretches that dates are gathered into. */
export type PivotPeriod =
  | 'DAY'
  | 'WEEK'
  | 'MONTH'
  | 'QUARTER'
  | 'YEAR';

/**
 * A field that heads rows or columns. A range of dates, such as `dates`, spreads a sum over its periods by working time.
 * `resource` divides work and cost among a task's resources.
 */
export type PivotFieldInput = {
  field: Scalars['String']['input'];
  /** For dates. Without it, days. */
  period?: InputMaybe<PivotPeriod>;
};

/** What a pivot table shows. */
export type PivotInput = {
  /** At most 4, the outermost first. */
  rows?: InputMaybe<Array<PivotFieldInput>>;
  /** At most 4, the outermost first. */
  columns?: InputMaybe<Array<PivotFieldInput>>;
  /** Any field. Without it, tasks are counted. */
  measure?: InputMaybe<Scalars['String']['input']>;
  /** Without it, the field's own, or else the first that suits it: the average of percentages, the sum of other amounts. */
  aggregate?: InputMaybe<Aggregate>;
  /** Where weeks begin; 0 is Monday. */
  firstWeekday?: InputMaybe<Scalars['Int']['input']>;
};

/** At most 5,000 rows, 1,000 columns and 100,000 cells. */
export type Pivot = {
  __typename?: 'Pivot';
  /** The labels of the fields that head the rows. */
  rowFields: Array<Scalars['String']['output']>;
  /** The labels of the fields that head the columns. */
  columnFields: Array<Scalars['String']['output']>;
  /** With no column fields, there is one. */
  columns: Array<PivotColumn>;
  /** With no row fields, there is one. */
  rows: Array<PivotRow>;
  /** Of the whole table. */
  total: FieldValue;
  /** The table as a file for a spreadsheet, with durations in hours. */
  csv: Scalars['String']['output'];
};

/** A column of a pivot table. */
export type PivotColumn = {
  __typename?: 'PivotColumn';
  /** Its value of each column field, empty for none. A period is `2027-01-04`, `2027-01`, `2027 Q1` or `2027`. */
  labels: Array<Scalars['String']['output']>;
  /** Of the column. */
  total: FieldValue;
};

/** A row of a pivot table. */
export type PivotRow = {
  __typename?: 'PivotRow';
  /** Its value of each row field, as in `PivotColumn.labels`. */
  labels: Array<Scalars['String']['output']>;
  /** One for each column. Null where no task falls. */
  cells: Array<Maybe<FieldValue>>;
  /** Of the row. */
  total: FieldValue;
};

/** A range cut into at most 1,000 buckets. It is widened to whole ones. */
export type BucketsInput = {
  from: Scalars['LocalDateTime']['input'];
  /** The moment that the range is over. */
  to: Scalars['LocalDateTime']['input'];
  unit: BucketUnit;
  /** How many units make a bucket. */
  size?: Scalars['Int']['input'];
  /** Where weeks begin; 0 is Monday. */
  firstWeekday?: Scalars['Int']['input'];
};

/** What a bucket is made of. */
export type BucketUnit =
  | 'HOUR'
  | 'DAY'
  | 'WEEK'
  | 'MONTH'
  | 'QUARTER'
  | 'YEAR';

/** Minutes of work. Each resource is measured by itself, minute by minute, so idle time never hides an overload. */
export type Usage = {
  __typename?: 'Usage';
  /** In order of time. */
  buckets: Array<UsageBucket>;
  /** Of the buckets' `load`. */
  load: Statistics;
  /** Of the buckets' `available`. */
  available: Statistics;
  /** Of the buckets' `free`. */
  free: Statistics;
  /** Of the buckets' `overloaded`. */
  overloaded: Statistics;
};

/** Minutes of work in one stretch of time. */
export type UsageBucket = {
  __typename?: 'UsageBucket';
  /** Its first moment. */
  start: Scalars['LocalDateTime']['output'];
  /** The moment that it is over. */
  finish: Scalars['LocalDateTime']['output'];
  /** What assignments ask for, less overtime and extra quantities. */
  load: Scalars['Float']['output'];
  /** What the resources could do, by their calendars and availability. */
  available: Scalars['Float']['output'];
  /** The part of `available` that nothing asks for. */
  free: Scalars['Float']['output'];
  /** The part of `load` that is more than there are units for. */
  overloaded: Scalars['Float']['output'];
};

/** One measure over all buckets. */
export type Statistics = {
  __typename?: 'Statistics';
  /** The most in any bucket. */
  peak: Scalars['Float']['output'];
  /** The sum. */
  total: Scalars['Float']['output'];
  /** The sum over the number of buckets. */
  average: Scalars['Float']['output'];
};

/** Part of a list of overloads. */
export type OverloadPage = {
  __typename?: 'OverloadPage';
  /** The length of the whole list. */
  totalCount: Scalars['Int']['output'];
  /** At most 1,000. */
  overloads: Array<Overload>;
};

/** An unbroken run of working time in which more of a resource is needed than there is. */
export type Overload = {
  __typename?: 'Overload';
  /** What is overloaded. */
  resource: Resource;
  /** Its first moment. */
  start: Scalars['LocalDateTime']['output'];
  /** The moment that it is over. */
  finish: Scalars['LocalDateTime']['output'];
  /** The units needed at its worst. */
  neededUnits: Scalars['Float']['output'];
  /** The units that there are then. */
  availableUnits: Scalars['Float']['output'];
  /** The work that does not fit. */
  excessMinutes: Scalars['Float']['output'];
  /** The tasks that cause it, by their start. */
  tasks: TaskPage;
};


/** An unbroken run of working time in which more of a resource is needed than there is. */
export type OverloadTasksArgs = {
  offset?: Scalars['Int']['input'];
  limit?: Scalars['Int']['input'];
};

/** Which rows to show, and in what order. It travels with every request, so the server keeps nothing for a client. */
export type ViewInput = {
  /** The deepest level shown; 1 is the top tasks alone. Without it, every level. */
  expandToLevel?: InputMaybe<Scalars['Int']['input']>;
  /** Rows that an imported file saved as open or closed are so, whatever their level. */
  asSaved?: InputMaybe<Scalars['Boolean']['input']>;
  /** Rows that are open where the level would close them, or closed where it would open them. */
  toggled?: InputMaybe<Array<Scalars['ID']['input']>>;
  /** Words or an expression. Matches are shown with their ancestors. */
  search?: InputMaybe<Scalars['String']['input']>;
  /** The fields that words are looked for in. Without it, the text fields. */
  searchFields?: InputMaybe<Array<Scalars['String']['input']>>;
  /** Whether the search hides other rows or only marks its matches. */
  searchMode?: InputMaybe<SearchMode>;
  /** A task must pass this as well as the search. */
  filter?: InputMaybe<FilterInput>;
  /** False switches `filter` off. */
  filterEnabled?: InputMaybe<Scalars['Boolean']['input']>;
  /** Tasks that count as matches whatever they hold, such as one that was just edited. At most 1,000. */
  keptIds?: InputMaybe<Array<Scalars['ID']['input']>>;
  /** What is shown around the matches. */
  treeMode?: InputMaybe<TreeMode>;
  /** Show only what lies below this task. */
  rootId?: InputMaybe<Scalars['ID']['input']>;
  /** Orders the children of each parent. Ties stay in outline order. */
  sort?: InputMaybe<Array<SortInput>>;
  /** Puts the tasks that are not summaries under a header for each value, in place of the outline. Outermost first. */
  groupBy?: InputMaybe<Array<SortInput>>;
  /** The baseline that baseline and variance fields read. Without it, the oldest. */
  baselineId?: InputMaybe<Scalars['ID']['input']>;
};

/** What a search does to the rows that it does not match. */
export type SearchMode =
  /** Hides them. The default. */
  | 'FILTER'
  /** Leaves them; see `Row.marked`. */
  | 'MARK';

/** What is shown around the tasks that match. */
export type TreeMode =
  /** Their ancestors. The default. */
  | 'ANCESTORS'
  /** Their ancestors, and all below them. */
  | 'DESCENDANTS'
  /** Nothing: a flat list of the matches that are not summaries. */
  | 'LEAVES'
  /** Nothing: a flat list of the matches. */
  | 'FLAT';

/** A field and a direction. */
export type SortInput = {
  /** `name`, `duration`, `start`, ..., or a custom field's name. */
  field: Scalars['String']['input'];
  descending?: Scalars['Boolean']['input'];
};

/** Give one of `and`, `or`, `not`, or `field` with `operator`. */
export type FilterInput = {
  and?: InputMaybe<Array<FilterInput>>;
  or?: InputMaybe<Array<FilterInput>>;
  not?: InputMaybe<FilterInput>;
  /** The `name` of one of the project's `fields`. */
  field?: InputMaybe<Scalars['String']['input']>;
  operator?: InputMaybe<FilterOperator>;
  /** As they would be typed: `5d`, `2027-01-04`, `50`, `true`, `Crane`. A date with no time stands for its whole day. */
  values?: InputMaybe<Array<Scalars['String']['input']>>;
  /** Tell capitals and accents apart. */
  exact?: InputMaybe<Scalars['Boolean']['input']>;
};

/** Each takes one value unless it says otherwise. */
export type FilterOperator =
  | 'EQUAL'
  | 'NOT_EQUAL'
  | 'LESS'
  | 'AT_MOST'
  | 'GREATER'
  | 'AT_LEAST'
  | 'BEGINS_WITH'
  | 'NOT_BEGINS_WITH'
  | 'ENDS_WITH'
  | 'NOT_ENDS_WITH'
  | 'CONTAINS'
  | 'NOT_CONTAINS'
  /** Any number of values. */
  | 'ONE_OF'
  /** Two values, both included. */
  | 'BETWEEN'
  /** No value. */
  | 'EMPTY'
  /** No value. */
  | 'NOT_EMPTY'
  /** Two dates, on the field `dates`: the task runs at some time between them. */
  | 'OVERLAPS'
  /** Names of resources, on the field `resource`: the task uses one of them. */
  | 'USES';

/** What sort of value a field holds. */
export type FieldType =
  | 'TEXT'
  | 'NUMBER'
  | 'PERCENT'
  | 'DURATION'
  | 'DATE'
  | 'DATE_RANGE'
  | 'BOOLEAN'
  | 'CHOICE'
  /** Any number of names. */
  | 'LIST';

/** Something known about every task, stored or computed. */
export type Field = {
  __typename?: 'Field';
  /** Stands for it wherever its name can, and outlasts a renaming: a built-in field's name, or `#12`. */
  id: Scalars['ID']['output'];
  /** As filters, sorts and expressions spell it. */
  name: Scalars['String']['output'];
  /** What it is called in a sentence or a list of fields. */
  label: Scalars['String']['output'];
  /** What sort of value it holds. */
  type: FieldType;
  /** The filters that suit it. */
  operators: Array<FilterOperator>;
  /** The values of a choice; empty for other types. */
  choices: Array<Scalars['String']['output']>;
  /** Its numbers are amounts of the project's currency. */
  isMoney: Scalars['Boolean']['output'];
  /** How it is totalled, if it is. */
  aggregate?: Maybe<Aggregate>;
  /** Those that a pivot table can take of it. */
  aggregates: Array<Aggregate>;
  /** Null for a built-in field. */
  custom?: Maybe<CustomField>;
  /** What the grid's header calls it. Searches, filters, sorts and exports take this too. */
  header: Scalars['String']['output'];
  /** What a saved layout or a paste calls its column. It is `id`, except that the column of `type` is `taskType`. */
  columnId: Scalars['ID']['output'];
  /** A width in pixels that suits its column. Null leaves that to its type and header. */
  width?: Maybe<Scalars['Int']['output']>;
  /** What it is about. Null for a custom field. */
  topic?: Maybe<FieldTopic>;
  /** Whether the task panel shows it. */
  inPanel: Scalars['Boolean']['output'];
  /** How a built-in field is typed. Null for one that is read-only, and for a custom field. */
  entry?: Maybe<FieldEntry>;
};

/** What a built-in field is about. `Project.fields` lists them in this order. */
export type FieldTopic =
  | 'IDENTITY'
  | 'DATES'
  | 'SLACK'
  | 'LINKS'
  | 'COST'
  | 'BASELINE'
  | 'PROGRESS'
  | 'CONSTRAINTS'
  | 'LOOK'
  | 'OTHER';

/** How a built-in field is typed. */
export type FieldEntry = {
  __typename?: 'FieldEntry';
  /** The field of `TaskChanges` that takes the value. */
  input: Scalars['String']['output'];
  /** A number must be from 0 to this. */
  most?: Maybe<Scalars['Float']['output']>;
  /** A number can have no fraction. */
  isWhole: Scalars['Boolean']['output'];
  /** A date with no time means the end of that day's work, not its start. */
  isFinish: Scalars['Boolean']['output'];
  /** The value cannot be emptied. */
  isRequired: Scalars['Boolean']['output'];
  /** A summary works the value out from its tasks, so it cannot be typed there. */
  rollsUp: Scalars['Boolean']['output'];
};

/** A window on a view, with all that is needed to draw it. */
export type RowPage = {
  __typename?: 'RowPage';
  /** How many rows the view has, as far as it is open. */
  totalCount: Scalars['Int']['output'];
  /** How many tasks match, open or not: the search if it only marks, else the search and the filter. Null with neither. */
  matchCount?: Maybe<Scalars['Int']['output']>;
  /** The revision of the project that these rows show. */
  revision: Scalars['Int']['output'];
  /** The rows from the offset on. */
  rows: Array<Row>;
  /** The links that begin or end on these rows, each once: for each end of a task, those to the 12 nearest rows. */
  links: Array<RowLink>;
};

/** One line of the grid: a task, or a group's header. */
export type Row = {
  __typename?: 'Row';
  /** What `toggled` calls it: its task's id, or a lasting name for its group. */
  id: Scalars['ID']['output'];
  /** Its place in the view, from 0. */
  index: Scalars['Int']['output'];
  /** 1 for a top task. */
  level: Scalars['Int']['output'];
  /** Whether the view has rows below it. */
  hasChildren: Scalars['Boolean']['output'];
  /** Whether they are shown. */
  expanded: Scalars['Boolean']['output'];
  /** It is shown only because something below it matches. */
  dimmed: Scalars['Boolean']['output'];
  /** It matches the search. */
  marked: Scalars['Boolean']['output'];
  /** How many links into it `RowPage.links` leaves out for their number. */
  bundledPredecessors: Scalars['Int']['output'];
  /** How many links out of it `RowPage.links` leaves out for their number. */
  bundledSuccessors: Scalars['Int']['output'];
  /** Null on a group's header row. */
  task?: Maybe<Task>;
  /** Null on a task's row. */
  group?: Maybe<Group>;
};

/** A link as a view shows it. */
export type RowLink = {
  __typename?: 'RowLink';
  /** The id of the `Dependency`. */
  id: Scalars['ID']['output'];
  /** Which ends it joins. */
  type: LinkType;
  /** It drives one critical task from another. */
  critical: Scalars['Boolean']['output'];
  /** An inactive link moves nothing. */
  active: Scalars['Boolean']['output'];
  /** The predecessor's row, or that of its nearest visible ancestor. Null if the view leaves it out. */
  fromRow?: Maybe<Scalars['Int']['output']>;
  /** The predecessor's start or finish, whichever the link leaves. */
  fromDate: Scalars['LocalDateTime']['output'];
  /** What stands at that end. */
  fromShape: LinkEndShape;
  /** The successor's row, or that of its nearest visible ancestor. Null if the view leaves it out. */
  toRow?: Maybe<Scalars['Int']['output']>;
  /** The successor's start or finish, whichever the link holds back. */
  toDate: Scalars['LocalDateTime']['output'];
  /** What stands at that end. */
  toShape: LinkEndShape;
};

/** What an arrow meets at one end. */
export type LinkEndShape =
  | 'BAR'
  | 'MILESTONE'
  /** The task is under a closed row, or left out. */
  | 'HIDDEN';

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

/** One of a search's matches. */
export type Match = {
  __typename?: 'Match';
  /** The task that matches. */
  task: Task;
  /** Which match it is, from 1. */
  ordinal: Scalars['Int']['output'];
  /** How to get to it. */
  location: RowLocation;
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
    | ( EditApplied )
    | ( Omit<EditPreview, 'moved' | 'missedDeadlines'> & { moved: Array<_RefType['MovedTask']>, missedDeadlines: Array<_RefType['MovedTask']> } )
    | ( Omit<DependencyCycle, 'path'> & { path: Array<_RefType['Task']> } )
    | ( InvalidEdit )
    | ( NotFound )
    | ( EditConflict )
  ;
};

/** Mapping of interface types */
export type ResolversInterfaceTypes<_RefType extends Record<string, unknown>> = {
  EditError:
    | ( Omit<DependencyCycle, 'path'> & { path: Array<_RefType['Task']> } )
    | ( InvalidEdit )
    | ( NotFound )
    | ( EditConflict )
  ;
};

/** Mapping between all available schema types and the resolvers types */
export type ResolversTypes = {
  Query: ResolverTypeWrapper<Record<PropertyKey, never>>;
  ID: ResolverTypeWrapper<Scalars['ID']['output']>;
  Project: ResolverTypeWrapper<ProjectHandleModel>;
  Float: ResolverTypeWrapper<Scalars['Float']['output']>;
  Int: ResolverTypeWrapper<Scalars['Int']['output']>;
  String: ResolverTypeWrapper<Scalars['String']['output']>;
  Boolean: ResolverTypeWrapper<Scalars['Boolean']['output']>;
  Mutation: ResolverTypeWrapper<Record<PropertyKey, never>>;
  Role: Role;
  User: ResolverTypeWrapper<User>;
  Member: ResolverTypeWrapper<Member>;
  Token: ResolverTypeWrapper<Token>;
  NewToken: ResolverTypeWrapper<NewToken>;
  Task: ResolverTypeWrapper<TaskItemModel>;
  BarStyle: BarStyle;
  TaskType: ResolverTypeWrapper<TaskTypeItemModel>;
  TaskTypeChanges: TaskTypeChanges;
  Marker: ResolverTypeWrapper<MarkerItemModel>;
  Occurrence: ResolverTypeWrapper<Occurrence>;
  MarkerChanges: MarkerChanges;
  CreateTaskTypeEdit: CreateTaskTypeEdit;
  UpdateTaskTypeEdit: UpdateTaskTypeEdit;
  CreateMarkerEdit: CreateMarkerEdit;
  UpdateMarkerEdit: UpdateMarkerEdit;
  Resource: ResolverTypeWrapper<ResourceItemModel>;
  DaysOff: ResolverTypeWrapper<DaysOff>;
  DayOffReason: DayOffReason;
  NewBooking: NewBooking;
  BookingChanges: BookingChanges;
  CreateBookingEdit: CreateBookingEdit;
  UpdateBookingEdit: UpdateBookingEdit;
  Calendar: ResolverTypeWrapper<CalendarItemModel>;
  RoundingDirection: RoundingDirection;
  Period: ResolverTypeWrapper<Period>;
  Shift: ResolverTypeWrapper<Shift>;
  WorkWeek: ResolverTypeWrapper<WorkWeek>;
  CalendarException: ResolverTypeWrapper<CalendarException>;
  Frequency: Frequency;
  Recurrence: ResolverTypeWrapper<Recurrence>;
  CalendarChanges: CalendarChanges;
  ShiftInput: ShiftInput;
  WorkWeekInput: WorkWeekInput;
  CalendarExceptionInput: CalendarExceptionInput;
  RecurrenceInput: RecurrenceInput;
  Group: ResolverTypeWrapper<GroupModel>;
  Assignment: ResolverTypeWrapper<AssignmentItemModel>;
  CostBucket: ResolverTypeWrapper<CostBucket>;
  StockBucket: ResolverTypeWrapper<StockBucket>;
  CustomFieldType: CustomFieldType;
  Aggregate: Aggregate;
  CustomField: ResolverTypeWrapper<CustomFieldItemModel>;
  Choice: ResolverTypeWrapper<Choice>;
  ChoiceInput: ChoiceInput;
  CustomFieldChanges: CustomFieldChanges;
  ValueInput: ValueInput;
  FieldValue: ResolverTypeWrapper<FieldValue>;
  CreateCustomFieldEdit: CreateCustomFieldEdit;
  UpdateCustomFieldEdit: UpdateCustomFieldEdit;
  LinkType: LinkType;
  Dependency: ResolverTypeWrapper<DependencyItemModel>;
  DependencyPage: ResolverTypeWrapper<Omit<DependencyPage, 'dependencies'> & { dependencies: Array<ResolversTypes['Dependency']> }>;
  NewDependency: NewDependency;
  DependencyChanges: DependencyChanges;
  LinkBans: ResolverTypeWrapper<LinkBans>;
  EditInput: EditInput;
  CreateTaskEdit: CreateTaskEdit;
  UpdateTaskEdit: UpdateTaskEdit;
  MoveTaskEdit: MoveTaskEdit;
  ShiftTaskEdit: ShiftTaskEdit;
  AddDependencyEdit: AddDependencyEdit;
  UpdateDependencyEdit: UpdateDependencyEdit;
  SplitTaskEdit: SplitTaskEdit;
  UpdateSegmentEdit: UpdateSegmentEdit;
  MergeSegmentsEdit: MergeSegmentsEdit;
  CreateResourceEdit: CreateResourceEdit;
  UpdateResourceEdit: UpdateResourceEdit;
  AddAssignmentEdit: AddAssignmentEdit;
  UpdateAssignmentEdit: UpdateAssignmentEdit;
  CreateCalendarEdit: CreateCalendarEdit;
  UpdateCalendarEdit: UpdateCalendarEdit;
  SaveBaselineEdit: SaveBaselineEdit;
  EditResult: ResolverTypeWrapper<ResolversUnionTypes<ResolversTypes>['EditResult']>;
  EditApplied: ResolverTypeWrapper<EditApplied>;
  CreatedItem: ResolverTypeWrapper<CreatedItem>;
  EditPreview: ResolverTypeWrapper<Omit<EditPreview, 'moved' | 'missedDeadlines'> & { moved: Array<ResolversTypes['MovedTask']>, missedDeadlines: Array<ResolversTypes['MovedTask']> }>;
  MovedTask: ResolverTypeWrapper<Omit<MovedTask, 'task'> & { task: ResolversTypes['Task'] }>;
  EditError: ResolverTypeWrapper<ResolversInterfaceTypes<ResolversTypes>['EditError']>;
  DependencyCycle: ResolverTypeWrapper<Omit<DependencyCycle, 'path'> & { path: Array<ResolversTypes['Task']> }>;
  InvalidEdit: ResolverTypeWrapper<InvalidEdit>;
  NotFound: ResolverTypeWrapper<NotFound>;
  EditConflict: ResolverTypeWrapper<EditConflict>;
  Explanation: ResolverTypeWrapper<Omit<Explanation, 'steps'> & { steps: Array<ResolversTypes['ExplanationStep']> }>;
  DateCause: DateCause;
  ExplanationStep: ResolverTypeWrapper<Omit<ExplanationStep, 'task' | 'dependency' | 'calendar'> & { task: ResolversTypes['Task'], dependency?: Maybe<ResolversTypes['Dependency']>, calendar?: Maybe<ResolversTypes['Calendar']> }>;
  ConflictKind: ConflictKind;
  Conflict: ResolverTypeWrapper<Omit<Conflict, 'task'> & { task: ResolversTypes['Task'] }>;
  ConflictPage: ResolverTypeWrapper<Omit<ConflictPage, 'conflicts'> & { conflicts: Array<ResolversTypes['Conflict']> }>;
  Subscription: ResolverTypeWrapper<Record<PropertyKey, never>>;
  ProjectChange: ResolverTypeWrapper<ProjectChange>;
  FollowingEnd: FollowingEnd;
  HistoryKind: HistoryKind;
  HistoryEntry: ResolverTypeWrapper<LogEntryModel>;
  LastingSearch: ResolverTypeWrapper<LastingSearch>;
  FilterValueInput: FilterValueInput;
  ApplyLevellingEdit: ApplyLevellingEdit;
  LevellingOptions: LevellingOptions;
  LevellingProgress: ResolverTypeWrapper<Omit<LevellingProgress, 'levelling'> & { levelling?: Maybe<ResolversTypes['Levelling']> }>;
  Levelling: ResolverTypeWrapper<Omit<Levelling, 'unresolved' | 'preview'> & { unresolved: Array<ResolversTypes['UnresolvedOverload']>, preview: ResolversTypes['EditPreview'] }>;
  UnresolvedOverload: ResolverTypeWrapper<Omit<UnresolvedOverload, 'resource' | 'tasks'> & { resource?: Maybe<ResolversTypes['Resource']>, tasks: Array<ResolversTypes['Task']> }>;
  TaskPage: ResolverTypeWrapper<Omit<TaskPage, 'tasks'> & { tasks: Array<ResolversTypes['Task']> }>;
  TaskChanges: TaskChanges;
  PasteTasksEdit: PasteTasksEdit;
  Baseline: ResolverTypeWrapper<BaselineItemModel>;
  TaskBaseline: ResolverTypeWrapper<TaskBaseline>;
  LocalDateTime: ResolverTypeWrapper<Scalars['LocalDateTime']['output']>;
  ImportReport: ResolverTypeWrapper<ImportReport>;
  ImportWarning: ResolverTypeWrapper<ImportWarning>;
  SchedulingRules: SchedulingRules;
  OutOfSequenceProgress: OutOfSequenceProgress;
  LagCalendar: LagCalendar;
  SlackMeasure: SlackMeasure;
  Screen: Screen;
  ProjectSettings: ResolverTypeWrapper<ProjectSettings>;
  ProjectChanges: ProjectChanges;
  ResourceKind: ResourceKind;
  Accrual: Accrual;
  AvailabilityEffect: AvailabilityEffect;
  AvailabilityRange: ResolverTypeWrapper<AvailabilityRange>;
  RateChange: ResolverTypeWrapper<RateChange>;
  Delivery: ResolverTypeWrapper<Delivery>;
  AvailabilityRangeInput: AvailabilityRangeInput;
  RateChangeInput: RateChangeInput;
  DeliveryInput: DeliveryInput;
  ResourceViewInput: ResourceViewInput;
  ResourceSortField: ResourceSortField;
  ResourcePage: ResolverTypeWrapper<Omit<ResourcePage, 'resources'> & { resources: Array<ResolversTypes['Resource']> }>;
  ResourceChanges: ResourceChanges;
  AssignmentChanges: AssignmentChanges;
  DurationUnit: DurationUnit;
  SavedView: ResolverTypeWrapper<SavedView>;
  Segment: ResolverTypeWrapper<Segment>;
  SegmentChanges: SegmentChanges;
  SelectionInput: SelectionInput;
  RowRange: RowRange;
  TaskMark: TaskMark;
  CheckState: CheckState;
  Selection: ResolverTypeWrapper<OpenSelectionModel>;
  UpdateTasksEdit: UpdateTasksEdit;
  MoveTasksEdit: MoveTasksEdit;
  CopyTasksEdit: CopyTasksEdit;
  DeleteTasksEdit: DeleteTasksEdit;
  IndentTasksEdit: IndentTasksEdit;
  OutdentTasksEdit: OutdentTasksEdit;
  LinkTasksEdit: LinkTasksEdit;
  UnlinkTasksEdit: UnlinkTasksEdit;
  TaskKind: TaskKind;
  ConstraintType: ConstraintType;
  EffortType: EffortType;
  Place: Place;
  PivotPeriod: PivotPeriod;
  PivotFieldInput: PivotFieldInput;
  PivotInput: PivotInput;
  Pivot: ResolverTypeWrapper<PivotModel>;
  PivotColumn: ResolverTypeWrapper<PivotColumn>;
  PivotRow: ResolverTypeWrapper<PivotRow>;
  BucketsInput: BucketsInput;
  BucketUnit: BucketUnit;
  Usage: ResolverTypeWrapper<Usage>;
  UsageBucket: ResolverTypeWrapper<UsageBucket>;
  Statistics: ResolverTypeWrapper<Statistics>;
  OverloadPage: ResolverTypeWrapper<Omit<OverloadPage, 'overloads'> & { overloads: Array<ResolversTypes['Overload']> }>;
  Overload: ResolverTypeWrapper<FoundOverloadModel>;
  ViewInput: ViewInput;
  SearchMode: SearchMode;
  TreeMode: TreeMode;
  SortInput: SortInput;
  FilterInput: FilterInput;
  FilterOperator: FilterOperator;
  FieldType: FieldType;
  Field: ResolverTypeWrapper<Omit<Field, 'custom' | 'entry'> & { custom?: Maybe<ResolversTypes['CustomField']>, entry?: Maybe<ResolversTypes['FieldEntry']> }>;
  FieldTopic: FieldTopic;
  FieldEntry: ResolverTypeWrapper<FieldEntryModel>;
  RowPage: ResolverTypeWrapper<Omit<RowPage, 'rows'> & { rows: Array<ResolversTypes['Row']> }>;
  Row: ResolverTypeWrapper<Omit<Row, 'task' | 'group'> & { task?: Maybe<ResolversTypes['Task']>, group?: Maybe<ResolversTypes['Group']> }>;
  RowLink: ResolverTypeWrapper<RowLink>;
  LinkEndShape: LinkEndShape;
  RowLocation: ResolverTypeWrapper<RowLocation>;
  Match: ResolverTypeWrapper<Omit<Match, 'task'> & { task: ResolversTypes['Task'] }>;
};

/** Mapping between all available schema types and the resolvers parents */
export type ResolversParentTypes = {
  Query: Record<PropertyKey, never>;
  ID: Scalars['ID']['output'];
  Project: ProjectHandleModel;
  Float: Scalars['Float']['output'];
  Int: Scalars['Int']['output'];
  String: Scalars['String']['output'];
  Boolean: Scalars['Boolean']['output'];
  Mutation: Record<PropertyKey, never>;
  User: User;
  Member: Member;
  Token: Token;
  NewToken: NewToken;
  Task: TaskItemModel;
  TaskType: TaskTypeItemModel;
  TaskTypeChanges: TaskTypeChanges;
  Marker: MarkerItemModel;
  Occurrence: Occurrence;
  MarkerChanges: MarkerChanges;
  CreateTaskTypeEdit: CreateTaskTypeEdit;
  UpdateTaskTypeEdit: UpdateTaskTypeEdit;
  CreateMarkerEdit: CreateMarkerEdit;
  UpdateMarkerEdit: UpdateMarkerEdit;
  Resource: ResourceItemModel;
  DaysOff: DaysOff;
  NewBooking: NewBooking;
  BookingChanges: BookingChanges;
  CreateBookingEdit: CreateBookingEdit;
  UpdateBookingEdit: UpdateBookingEdit;
  Calendar: CalendarItemModel;
  Period: Period;
  Shift: Shift;
  WorkWeek: WorkWeek;
  CalendarException: CalendarException;
  Recurrence: Recurrence;
  CalendarChanges: CalendarChanges;
  ShiftInput: ShiftInput;
  WorkWeekInput: WorkWeekInput;
  CalendarExceptionInput: CalendarExceptionInput;
  RecurrenceInput: RecurrenceInput;
  Group: GroupModel;
  Assignment: AssignmentItemModel;
  CostBucket: CostBucket;
  StockBucket: StockBucket;
  CustomField: CustomFieldItemModel;
  Choice: Choice;
  ChoiceInput: ChoiceInput;
  CustomFieldChanges: CustomFieldChanges;
  ValueInput: ValueInput;
  FieldValue: FieldValue;
  CreateCustomFieldEdit: CreateCustomFieldEdit;
  UpdateCustomFieldEdit: UpdateCustomFieldEdit;
  Dependency: DependencyItemModel;
  DependencyPage: Omit<DependencyPage, 'dependencies'> & { dependencies: Array<ResolversParentTypes['Dependency']> };
  NewDependency: NewDependency;
  DependencyChanges: DependencyChanges;
  LinkBans: LinkBans;
  EditInput: EditInput;
  CreateTaskEdit: CreateTaskEdit;
  UpdateTaskEdit: UpdateTaskEdit;
  MoveTaskEdit: MoveTaskEdit;
  ShiftTaskEdit: ShiftTaskEdit;
  AddDependencyEdit: AddDependencyEdit;
  UpdateDependencyEdit: UpdateDependencyEdit;
  SplitTaskEdit: SplitTaskEdit;
  UpdateSegmentEdit: UpdateSegmentEdit;
  MergeSegmentsEdit: MergeSegmentsEdit;
  CreateResourceEdit: CreateResourceEdit;
  UpdateResourceEdit: UpdateResourceEdit;
  AddAssignmentEdit: AddAssignmentEdit;
  UpdateAssignmentEdit: UpdateAssignmentEdit;
  CreateCalendarEdit: CreateCalendarEdit;
  UpdateCalendarEdit: UpdateCalendarEdit;
  SaveBaselineEdit: SaveBaselineEdit;
  EditResult: ResolversUnionTypes<ResolversParentTypes>['EditResult'];
  EditApplied: EditApplied;
  CreatedItem: CreatedItem;
  EditPreview: Omit<EditPreview, 'moved' | 'missedDeadlines'> & { moved: Array<ResolversParentTypes['MovedTask']>, missedDeadlines: Array<ResolversParentTypes['MovedTask']> };
  MovedTask: Omit<MovedTask, 'task'> & { task: ResolversParentTypes['Task'] };
  EditError: ResolversInterfaceTypes<ResolversParentTypes>['EditError'];
  DependencyCycle: Omit<DependencyCycle, 'path'> & { path: Array<ResolversParentTypes['Task']> };
  InvalidEdit: InvalidEdit;
  NotFound: NotFound;
  EditConflict: EditConflict;
  Explanation: Omit<Explanation, 'steps'> & { steps: Array<ResolversParentTypes['ExplanationStep']> };
  ExplanationStep: Omit<ExplanationStep, 'task' | 'dependency' | 'calendar'> & { task: ResolversParentTypes['Task'], dependency?: Maybe<ResolversParentTypes['Dependency']>, calendar?: Maybe<ResolversParentTypes['Calendar']> };
  Conflict: Omit<Conflict, 'task'> & { task: ResolversParentTypes['Task'] };
  ConflictPage: Omit<ConflictPage, 'conflicts'> & { conflicts: Array<ResolversParentTypes['Conflict']> };
  Subscription: Record<PropertyKey, never>;
  ProjectChange: ProjectChange;
  HistoryEntry: LogEntryModel;
  LastingSearch: LastingSearch;
  FilterValueInput: FilterValueInput;
  ApplyLevellingEdit: ApplyLevellingEdit;
  LevellingOptions: LevellingOptions;
  LevellingProgress: Omit<LevellingProgress, 'levelling'> & { levelling?: Maybe<ResolversParentTypes['Levelling']> };
  Levelling: Omit<Levelling, 'unresolved' | 'preview'> & { unresolved: Array<ResolversParentTypes['UnresolvedOverload']>, preview: ResolversParentTypes['EditPreview'] };
  UnresolvedOverload: Omit<UnresolvedOverload, 'resource' | 'tasks'> & { resource?: Maybe<ResolversParentTypes['Resource']>, tasks: Array<ResolversParentTypes['Task']> };
  TaskPage: Omit<TaskPage, 'tasks'> & { tasks: Array<ResolversParentTypes['Task']> };
  TaskChanges: TaskChanges;
  PasteTasksEdit: PasteTasksEdit;
  Baseline: BaselineItemModel;
  TaskBaseline: TaskBaseline;
  LocalDateTime: Scalars['LocalDateTime']['output'];
  ImportReport: ImportReport;
  ImportWarning: ImportWarning;
  ProjectSettings: ProjectSettings;
  ProjectChanges: ProjectChanges;
  AvailabilityRange: AvailabilityRange;
  RateChange: RateChange;
  Delivery: Delivery;
  AvailabilityRangeInput: AvailabilityRangeInput;
  RateChangeInput: RateChangeInput;
  DeliveryInput: DeliveryInput;
  ResourceViewInput: ResourceViewInput;
  ResourcePage: Omit<ResourcePage, 'resources'> & { resources: Array<ResolversParentTypes['Resource']> };
  ResourceChanges: ResourceChanges;
  AssignmentChanges: AssignmentChanges;
  SavedView: SavedView;
  Segment: Segment;
  SegmentChanges: SegmentChanges;
  SelectionInput: SelectionInput;
  RowRange: RowRange;
  TaskMark: TaskMark;
  Selection: OpenSelectionModel;
  UpdateTasksEdit: UpdateTasksEdit;
  MoveTasksEdit: MoveTasksEdit;
  CopyTasksEdit: CopyTasksEdit;
  DeleteTasksEdit: DeleteTasksEdit;
  IndentTasksEdit: IndentTasksEdit;
  OutdentTasksEdit: OutdentTasksEdit;
  LinkTasksEdit: LinkTasksEdit;
  UnlinkTasksEdit: UnlinkTasksEdit;
  Place: Place;
  PivotFieldInput: PivotFieldInput;
  PivotInput: PivotInput;
  Pivot: PivotModel;
  PivotColumn: PivotColumn;
  PivotRow: PivotRow;
  BucketsInput: BucketsInput;
  Usage: Usage;
  UsageBucket: UsageBucket;
  Statistics: Statistics;
  OverloadPage: Omit<OverloadPage, 'overloads'> & { overloads: Array<ResolversParentTypes['Overload']> };
  Overload: FoundOverloadModel;
  ViewInput: ViewInput;
  SortInput: SortInput;
  FilterInput: FilterInput;
  Field: Omit<Field, 'custom' | 'entry'> & { custom?: Maybe<ResolversParentTypes['CustomField']>, entry?: Maybe<ResolversParentTypes['FieldEntry']> };
  FieldEntry: FieldEntryModel;
  RowPage: Omit<RowPage, 'rows'> & { rows: Array<ResolversParentTypes['Row']> };
  Row: Omit<Row, 'task' | 'group'> & { task?: Maybe<ResolversParentTypes['Task']>, group?: Maybe<ResolversParentTypes['Group']> };
  RowLink: RowLink;
  RowLocation: RowLocation;
  Match: Omit<Match, 'task'> & { task: ResolversParentTypes['Task'] };
};

export type QueryResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Query'] = ResolversParentTypes['Query']> = {
  viewer?: Resolver<Maybe<ResolversTypes['User']>, ParentType, ContextType>;
  users?: Resolver<Array<ResolversTypes['User']>, ParentType, ContextType>;
  tokens?: Resolver<Array<ResolversTypes['Token']>, ParentType, ContextType>;
  projects?: Resolver<Array<ResolversTypes['Project']>, ParentType, ContextType>;
  project?: Resolver<Maybe<ResolversTypes['Project']>, ParentType, ContextType, RequireFields<QueryProjectArgs, 'id'>>;
};

export type ProjectResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Project'] = ResolversParentTypes['Project']> = {
  role?: Resolver<ResolversTypes['Role'], ParentType, ContextType>;
  members?: Resolver<Array<ResolversTypes['Member']>, ParentType, ContextType>;
  taskTypes?: Resolver<Array<ResolversTypes['TaskType']>, ParentType, ContextType>;
  markers?: Resolver<Array<ResolversTypes['Marker']>, ParentType, ContextType>;
  calendars?: Resolver<Array<ResolversTypes['Calendar']>, ParentType, ContextType>;
  calendar?: Resolver<Maybe<ResolversTypes['Calendar']>, ParentType, ContextType, Partial<ProjectCalendarArgs>>;
  workMinutes?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  cost?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  costCurve?: Resolver<Array<ResolversTypes['CostBucket']>, ParentType, ContextType, RequireFields<ProjectCostCurveArgs, 'buckets'>>;
  customFields?: Resolver<Array<ResolversTypes['CustomField']>, ParentType, ContextType>;
  customField?: Resolver<Maybe<ResolversTypes['CustomField']>, ParentType, ContextType, RequireFields<ProjectCustomFieldArgs, 'id'>>;
  dependencyBetween?: Resolver<Maybe<ResolversTypes['Dependency']>, ParentType, ContextType, RequireFields<ProjectDependencyBetweenArgs, 'predecessorId' | 'successorId'>>;
  conflicts?: Resolver<ResolversTypes['ConflictPage'], ParentType, ContextType, RequireFields<ProjectConflictsArgs, 'offset' | 'limit'>>;
  history?: Resolver<Array<ResolversTypes['HistoryEntry']>, ParentType, ContextType, RequireFields<ProjectHistoryArgs, 'offset' | 'limit'>>;
  undoable?: Resolver<Maybe<ResolversTypes['HistoryEntry']>, ParentType, ContextType, Partial<ProjectUndoableArgs>>;
  redoable?: Resolver<Maybe<ResolversTypes['HistoryEntry']>, ParentType, ContextType, Partial<ProjectRedoableArgs>>;
  lastingSearches?: Resolver<Array<ResolversTypes['LastingSearch']>, ParentType, ContextType, RequireFields<ProjectLastingSearchesArgs, 'searches'>>;
  lastingValues?: Resolver<Array<ResolversTypes['String']>, ParentType, ContextType, RequireFields<ProjectLastingValuesArgs, 'values'>>;
  levelling?: Resolver<ResolversTypes['Levelling'], ParentType, ContextType, Partial<ProjectLevellingArgs>>;
  baselines?: Resolver<Array<ResolversTypes['Baseline']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  revision?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  taskCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  start?: Resolver<ResolversTypes['LocalDateTime'], ParentType, ContextType>;
  finish?: Resolver<ResolversTypes['LocalDateTime'], ParentType, ContextType>;
  percentComplete?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  updatedAt?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  settings?: Resolver<ResolversTypes['ProjectSettings'], ParentType, ContextType>;
  importReport?: Resolver<Maybe<ResolversTypes['ImportReport']>, ParentType, ContextType>;
  resources?: Resolver<ResolversTypes['ResourcePage'], ParentType, ContextType, RequireFields<ProjectResourcesArgs, 'offset' | 'limit'>>;
  resource?: Resolver<Maybe<ResolversTypes['Resource']>, ParentType, ContextType, RequireFields<ProjectResourceArgs, 'id'>>;
  savedViews?: Resolver<Array<ResolversTypes['SavedView']>, ParentType, ContextType>;
  selection?: Resolver<ResolversTypes['Selection'], ParentType, ContextType, RequireFields<ProjectSelectionArgs, 'selection'>>;
  task?: Resolver<Maybe<ResolversTypes['Task']>, ParentType, ContextType, RequireFields<ProjectTaskArgs, 'id'>>;
  taskByKey?: Resolver<Maybe<ResolversTypes['Task']>, ParentType, ContextType, RequireFields<ProjectTaskByKeyArgs, 'key'>>;
  totals?: Resolver<ResolversTypes['Group'], ParentType, ContextType, Partial<ProjectTotalsArgs>>;
  pivot?: Resolver<ResolversTypes['Pivot'], ParentType, ContextType, RequireFields<ProjectPivotArgs, 'pivot'>>;
  usage?: Resolver<ResolversTypes['Usage'], ParentType, ContextType, RequireFields<ProjectUsageArgs, 'buckets'>>;
  overloads?: Resolver<ResolversTypes['OverloadPage'], ParentType, ContextType, RequireFields<ProjectOverloadsArgs, 'offset' | 'limit'>>;
  rows?: Resolver<ResolversTypes['RowPage'], ParentType, ContextType, RequireFields<ProjectRowsArgs, 'offset' | 'limit'>>;
  locate?: Resolver<Maybe<ResolversTypes['RowLocation']>, ParentType, ContextType, RequireFields<ProjectLocateArgs, 'taskId'>>;
  nextMatch?: Resolver<Maybe<ResolversTypes['Match']>, ParentType, ContextType, RequireFields<ProjectNextMatchArgs, 'view' | 'backwards'>>;
  fields?: Resolver<Array<ResolversTypes['Field']>, ParentType, ContextType>;
};

export type MutationResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Mutation'] = ResolversParentTypes['Mutation']> = {
  setMember?: Resolver<Array<ResolversTypes['Member']>, ParentType, ContextType, RequireFields<MutationSetMemberArgs, 'projectId' | 'user'>>;
  addMember?: Resolver<Array<ResolversTypes['Member']>, ParentType, ContextType, RequireFields<MutationAddMemberArgs, 'projectId' | 'user' | 'role'>>;
  changePassword?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType, RequireFields<MutationChangePasswordArgs, 'current' | 'password'>>;
  createToken?: Resolver<ResolversTypes['NewToken'], ParentType, ContextType, RequireFields<MutationCreateTokenArgs, 'name'>>;
  revokeToken?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType, RequireFields<MutationRevokeTokenArgs, 'id'>>;
  createUser?: Resolver<ResolversTypes['User'], ParentType, ContextType, RequireFields<MutationCreateUserArgs, 'name' | 'password' | 'isAdministrator'>>;
  updateUser?: Resolver<ResolversTypes['User'], ParentType, ContextType, RequireFields<MutationUpdateUserArgs, 'name'>>;
  deleteUser?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType, RequireFields<MutationDeleteUserArgs, 'name'>>;
  createTaskType?: Resolver<ResolversTypes['EditResult'], ParentType, ContextType, RequireFields<MutationCreateTaskTypeArgs, 'projectId' | 'taskType'>>;
  updateTaskType?: Resolver<ResolversTypes['EditResult'], ParentType, ContextType, RequireFields<MutationUpdateTaskTypeArgs, 'projectId' | 'id' | 'changes'>>;
  deleteTaskType?: Resolver<ResolversTypes['EditResult'], ParentType, ContextType, RequireFields<MutationDeleteTaskTypeArgs, 'projectId' | 'id'>>;
  createMarker?: Resolver<ResolversTypes['EditResult'], ParentType, ContextType, RequireFields<MutationCreateMarkerArgs, 'projectId' | 'marker'>>;
  updateMarker?: Resolver<ResolversTypes['EditResult'], ParentType, ContextType, RequireFields<MutationUpdateMarkerArgs, 'projectId' | 'id' | 'changes'>>;
  deleteMarker?: Resolver<ResolversTypes['EditResult'], ParentType, ContextType, RequireFields<MutationDeleteMarkerArgs, 'projectId' | 'id'>>;
  createBooking?: Resolver<ResolversTypes['EditResult'], ParentType, ContextType, RequireFields<MutationCreateBookingArgs, 'projectId' | 'booking'>>;
  updateBooking?: Resolver<ResolversTypes['EditResult'], ParentType, ContextType, RequireFields<MutationUpdateBookingArgs, 'projectId' | 'id' | 'changes'>>;
  createCalendar?: Resolver<ResolversTypes['EditResult'], ParentType, ContextType, RequireFields<MutationCreateCalendarArgs, 'projectId' | 'calendar'>>;
  updateCalendar?: Resolver<ResolversTypes['EditResult'], ParentType, ContextType, RequireFields<MutationUpdateCalendarArgs, 'projectId' | 'id' | 'changes'>>;
  deleteCalendar?: Resolver<ResolversTypes['EditResult'], ParentType, ContextType, RequireFields<MutationDeleteCalendarArgs, 'projectId' | 'id'>>;
  createCustomField?: Resolver<ResolversTypes['EditResult'], ParentType, ContextType, RequireFields<MutationCreateCustomFieldArgs, 'projectId' | 'field'>>;
  updateCustomField?: Resolver<ResolversTypes['EditResult'], ParentType, ContextType, RequireFields<MutationUpdateCustomFieldArgs, 'projectId' | 'id' | 'changes'>>;
  deleteCustomField?: Resolver<ResolversTypes['EditResult'], ParentType, ContextType, RequireFields<MutationDeleteCustomFieldArgs, 'projectId' | 'id'>>;
  addDependency?: Resolver<ResolversTypes['EditResult'], ParentType, ContextType, RequireFields<MutationAddDependencyArgs, 'projectId' | 'dependency'>>;
  updateDependency?: Resolver<ResolversTypes['EditResult'], ParentType, ContextType, RequireFields<MutationUpdateDependencyArgs, 'projectId' | 'id' | 'changes'>>;
  deleteDependency?: Resolver<ResolversTypes['EditResult'], ParentType, ContextType, RequireFields<MutationDeleteDependencyArgs, 'projectId' | 'id'>>;
  applyEdits?: Resolver<ResolversTypes['EditResult'], ParentType, ContextType, RequireFields<MutationApplyEditsArgs, 'projectId' | 'edits' | 'dryRun'>>;
  undo?: Resolver<ResolversTypes['EditResult'], ParentType, ContextType, RequireFields<MutationUndoArgs, 'projectId'>>;
  redo?: Resolver<ResolversTypes['EditResult'], ParentType, ContextType, RequireFields<MutationRedoArgs, 'projectId'>>;
  applyLevelling?: Resolver<ResolversTypes['EditResult'], ParentType, ContextType, RequireFields<MutationApplyLevellingArgs, 'projectId' | 'delays'>>;
  clearLevelling?: Resolver<ResolversTypes['EditResult'], ParentType, ContextType, RequireFields<MutationClearLevellingArgs, 'projectId'>>;
  pasteTasks?: Resolver<ResolversTypes['EditResult'], ParentType, ContextType, RequireFields<MutationPasteTasksArgs, 'projectId' | 'lines'>>;
  saveBaseline?: Resolver<ResolversTypes['EditResult'], ParentType, ContextType, RequireFields<MutationSaveBaselineArgs, 'projectId' | 'name'>>;
  deleteBaseline?: Resolver<ResolversTypes['EditResult'], ParentType, ContextType, RequireFields<MutationDeleteBaselineArgs, 'projectId' | 'id'>>;
  moveUnfinishedWork?: Resolver<ResolversTypes['EditResult'], ParentType, ContextType, RequireFields<MutationMoveUnfinishedWorkArgs, 'projectId'>>;
  createProject?: Resolver<ResolversTypes['Project'], ParentType, ContextType, RequireFields<MutationCreateProjectArgs, 'name'>>;
  createSampleProject?: Resolver<ResolversTypes['Project'], ParentType, ContextType, Partial<MutationCreateSampleProjectArgs>>;
  deleteProject?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType, RequireFields<MutationDeleteProjectArgs, 'id'>>;
  updateProject?: Resolver<ResolversTypes['EditResult'], ParentType, ContextType, RequireFields<MutationUpdateProjectArgs, 'projectId' | 'changes'>>;
  createResource?: Resolver<ResolversTypes['EditResult'], ParentType, ContextType, RequireFields<MutationCreateResourceArgs, 'projectId' | 'resource'>>;
  updateResource?: Resolver<ResolversTypes['EditResult'], ParentType, ContextType, RequireFields<MutationUpdateResourceArgs, 'projectId' | 'id' | 'changes'>>;
  deleteResource?: Resolver<ResolversTypes['EditResult'], ParentType, ContextType, RequireFields<MutationDeleteResourceArgs, 'projectId' | 'id'>>;
  addAssignment?: Resolver<ResolversTypes['EditResult'], ParentType, ContextType, RequireFields<MutationAddAssignmentArgs, 'projectId' | 'taskId' | 'resourceId'>>;
  updateAssignment?: Resolver<ResolversTypes['EditResult'], ParentType, ContextType, RequireFields<MutationUpdateAssignmentArgs, 'projectId' | 'id' | 'changes'>>;
  deleteAssignment?: Resolver<ResolversTypes['EditResult'], ParentType, ContextType, RequireFields<MutationDeleteAssignmentArgs, 'projectId' | 'id'>>;
  saveView?: Resolver<ResolversTypes['SavedView'], ParentType, ContextType, RequireFields<MutationSaveViewArgs, 'projectId' | 'name' | 'shared' | 'definition'>>;
  deleteView?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType, RequireFields<MutationDeleteViewArgs, 'projectId' | 'id'>>;
  splitTask?: Resolver<ResolversTypes['EditResult'], ParentType, ContextType, RequireFields<MutationSplitTaskArgs, 'projectId' | 'id' | 'at'>>;
  updateSegment?: Resolver<ResolversTypes['EditResult'], ParentType, ContextType, RequireFields<MutationUpdateSegmentArgs, 'projectId' | 'id' | 'index' | 'changes'>>;
  mergeSegments?: Resolver<ResolversTypes['EditResult'], ParentType, ContextType, RequireFields<MutationMergeSegmentsArgs, 'projectId' | 'id' | 'index'>>;
  updateTasks?: Resolver<ResolversTypes['EditResult'], ParentType, ContextType, RequireFields<MutationUpdateTasksArgs, 'projectId' | 'selection' | 'changes'>>;
  moveTasks?: Resolver<ResolversTypes['EditResult'], ParentType, ContextType, RequireFields<MutationMoveTasksArgs, 'projectId' | 'selection' | 'place'>>;
  copyTasks?: Resolver<ResolversTypes['EditResult'], ParentType, ContextType, RequireFields<MutationCopyTasksArgs, 'projectId' | 'selection'>>;
  deleteTasks?: Resolver<ResolversTypes['EditResult'], ParentType, ContextType, RequireFields<MutationDeleteTasksArgs, 'projectId' | 'selection'>>;
  indentTasks?: Resolver<ResolversTypes['EditResult'], ParentType, ContextType, RequireFields<MutationIndentTasksArgs, 'projectId' | 'selection'>>;
  outdentTasks?: Resolver<ResolversTypes['EditResult'], ParentType, ContextType, RequireFields<MutationOutdentTasksArgs, 'projectId' | 'selection'>>;
  linkTasks?: Resolver<ResolversTypes['EditResult'], ParentType, ContextType, RequireFields<MutationLinkTasksArgs, 'projectId' | 'selection'>>;
  unlinkTasks?: Resolver<ResolversTypes['EditResult'], ParentType, ContextType, RequireFields<MutationUnlinkTasksArgs, 'projectId' | 'selection'>>;
  createTask?: Resolver<ResolversTypes['EditResult'], ParentType, ContextType, RequireFields<MutationCreateTaskArgs, 'projectId' | 'task'>>;
  updateTask?: Resolver<ResolversTypes['EditResult'], ParentType, ContextType, RequireFields<MutationUpdateTaskArgs, 'projectId' | 'id' | 'changes'>>;
  moveTask?: Resolver<ResolversTypes['EditResult'], ParentType, ContextType, RequireFields<MutationMoveTaskArgs, 'projectId' | 'id' | 'place'>>;
  shiftTask?: Resolver<ResolversTypes['EditResult'], ParentType, ContextType, RequireFields<MutationShiftTaskArgs, 'projectId' | 'id' | 'start'>>;
  deleteTask?: Resolver<ResolversTypes['EditResult'], ParentType, ContextType, RequireFields<MutationDeleteTaskArgs, 'projectId' | 'id'>>;
};

export type UserResolvers<ContextType = Context, ParentType extends ResolversParentTypes['User'] = ResolversParentTypes['User']> = {
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  isAdministrator?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
};

export type MemberResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Member'] = ResolversParentTypes['Member']> = {
  user?: Resolver<ResolversTypes['User'], ParentType, ContextType>;
  role?: Resolver<ResolversTypes['Role'], ParentType, ContextType>;
};

export type TokenResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Token'] = ResolversParentTypes['Token']> = {
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  createdAt?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  lastUsedAt?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  expiresAt?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
};

export type NewTokenResolvers<ContextType = Context, ParentType extends ResolversParentTypes['NewToken'] = ResolversParentTypes['NewToken']> = {
  token?: Resolver<ResolversTypes['Token'], ParentType, ContextType>;
  secret?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type TaskResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Task'] = ResolversParentTypes['Task']> = {
  type?: Resolver<Maybe<ResolversTypes['TaskType']>, ParentType, ContextType>;
  colour?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  rollUp?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  rolledUp?: Resolver<Array<ResolversTypes['Task']>, ParentType, ContextType>;
  flags?: Resolver<Array<ResolversTypes['Marker']>, ParentType, ContextType>;
  workMinutes?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  cost?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  values?: Resolver<Array<ResolversTypes['FieldValue']>, ParentType, ContextType, RequireFields<TaskValuesArgs, 'fields'>>;
  passes?: Resolver<Array<ResolversTypes['Boolean']>, ParentType, ContextType, RequireFields<TaskPassesArgs, 'searches'>>;
  linkBans?: Resolver<ResolversTypes['LinkBans'], ParentType, ContextType, RequireFields<TaskLinkBansArgs, 'among'>>;
  predecessors?: Resolver<ResolversTypes['DependencyPage'], ParentType, ContextType, RequireFields<TaskPredecessorsArgs, 'offset' | 'limit'>>;
  successors?: Resolver<ResolversTypes['DependencyPage'], ParentType, ContextType, RequireFields<TaskSuccessorsArgs, 'offset' | 'limit'>>;
  predecessorText?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  explanation?: Resolver<ResolversTypes['Explanation'], ParentType, ContextType, RequireFields<TaskExplanationArgs, 'offset' | 'limit'>>;
  conflicts?: Resolver<Array<ResolversTypes['Conflict']>, ParentType, ContextType>;
  number?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  level?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  wbs?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  parent?: Resolver<Maybe<ResolversTypes['Task']>, ParentType, ContextType>;
  ancestors?: Resolver<Array<ResolversTypes['Task']>, ParentType, ContextType>;
  path?: Resolver<Array<ResolversTypes['String']>, ParentType, ContextType>;
  children?: Resolver<ResolversTypes['TaskPage'], ParentType, ContextType, RequireFields<TaskChildrenArgs, 'offset' | 'limit'>>;
  siblings?: Resolver<ResolversTypes['TaskPage'], ParentType, ContextType, RequireFields<TaskSiblingsArgs, 'offset' | 'limit'>>;
  childCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  descendantCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  baseline?: Resolver<Maybe<ResolversTypes['TaskBaseline']>, ParentType, ContextType, Partial<TaskBaselineArgs>>;
  assignments?: Resolver<Array<ResolversTypes['Assignment']>, ParentType, ContextType>;
  resourceText?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  fixedCost?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  fixedCostAccrual?: Resolver<ResolversTypes['Accrual'], ParentType, ContextType>;
  segments?: Resolver<Array<ResolversTypes['Segment']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  key?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  code?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  notes?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  kind?: Resolver<ResolversTypes['TaskKind'], ParentType, ContextType>;
  isSummary?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  isMilestone?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  manual?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  active?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  start?: Resolver<Maybe<ResolversTypes['LocalDateTime']>, ParentType, ContextType>;
  finish?: Resolver<Maybe<ResolversTypes['LocalDateTime']>, ParentType, ContextType>;
  durationMinutes?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  duration?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  elapsed?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  estimated?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  workingPeriods?: Resolver<Array<ResolversTypes['Period']>, ParentType, ContextType, RequireFields<TaskWorkingPeriodsArgs, 'from' | 'to'>>;
  workingMinutesBetween?: Resolver<ResolversTypes['Int'], ParentType, ContextType, RequireFields<TaskWorkingMinutesBetweenArgs, 'from' | 'to'>>;
  lateStart?: Resolver<Maybe<ResolversTypes['LocalDateTime']>, ParentType, ContextType>;
  lateFinish?: Resolver<Maybe<ResolversTypes['LocalDateTime']>, ParentType, ContextType>;
  totalSlackMinutes?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  freeSlackMinutes?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  critical?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  calendar?: Resolver<Maybe<ResolversTypes['Calendar']>, ParentType, ContextType>;
  ignoresResourceCalendars?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  constraintType?: Resolver<ResolversTypes['ConstraintType'], ParentType, ContextType>;
  constraintDate?: Resolver<Maybe<ResolversTypes['LocalDateTime']>, ParentType, ContextType>;
  secondConstraintType?: Resolver<Maybe<ResolversTypes['ConstraintType']>, ParentType, ContextType>;
  secondConstraintDate?: Resolver<Maybe<ResolversTypes['LocalDateTime']>, ParentType, ContextType>;
  deadline?: Resolver<Maybe<ResolversTypes['LocalDateTime']>, ParentType, ContextType>;
  levellingDelayMinutes?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  priority?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  effortType?: Resolver<ResolversTypes['EffortType'], ParentType, ContextType>;
  effortDriven?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  percentComplete?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  actualStart?: Resolver<Maybe<ResolversTypes['LocalDateTime']>, ParentType, ContextType>;
  actualFinish?: Resolver<Maybe<ResolversTypes['LocalDateTime']>, ParentType, ContextType>;
  remainingDurationMinutes?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  originalDurationMinutes?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  rowIndex?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType, Partial<TaskRowIndexArgs>>;
};

export type TaskTypeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['TaskType'] = ResolversParentTypes['TaskType']> = {
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  colour?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  barStyle?: Resolver<ResolversTypes['BarStyle'], ParentType, ContextType>;
};

export type MarkerResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Marker'] = ResolversParentTypes['Marker']> = {
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  task?: Resolver<Maybe<ResolversTypes['Task']>, ParentType, ContextType>;
  start?: Resolver<ResolversTypes['LocalDateTime'], ParentType, ContextType>;
  finish?: Resolver<Maybe<ResolversTypes['LocalDateTime']>, ParentType, ContextType>;
  colour?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  recurrence?: Resolver<Maybe<ResolversTypes['Recurrence']>, ParentType, ContextType>;
  until?: Resolver<Maybe<ResolversTypes['LocalDateTime']>, ParentType, ContextType>;
  occurrences?: Resolver<Array<ResolversTypes['Occurrence']>, ParentType, ContextType, RequireFields<MarkerOccurrencesArgs, 'from' | 'to'>>;
};

export type OccurrenceResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Occurrence'] = ResolversParentTypes['Occurrence']> = {
  start?: Resolver<ResolversTypes['LocalDateTime'], ParentType, ContextType>;
  finish?: Resolver<Maybe<ResolversTypes['LocalDateTime']>, ParentType, ContextType>;
};

export type ResourceResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Resource'] = ResolversParentTypes['Resource']> = {
  bookings?: Resolver<Array<ResolversTypes['Assignment']>, ParentType, ContextType, RequireFields<ResourceBookingsArgs, 'from' | 'to' | 'offset' | 'limit'>>;
  daysOff?: Resolver<Array<ResolversTypes['DaysOff']>, ParentType, ContextType, RequireFields<ResourceDaysOffArgs, 'from' | 'to'>>;
  freeDays?: Resolver<ResolversTypes['Int'], ParentType, ContextType, RequireFields<ResourceFreeDaysArgs, 'from' | 'to'>>;
  workMinutes?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  quantity?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  cost?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  stock?: Resolver<Array<ResolversTypes['StockBucket']>, ParentType, ContextType, RequireFields<ResourceStockArgs, 'buckets'>>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  key?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  kind?: Resolver<ResolversTypes['ResourceKind'], ParentType, ContextType>;
  group?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  maxUnits?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  calendar?: Resolver<Maybe<ResolversTypes['Calendar']>, ParentType, ContextType>;
  availability?: Resolver<Array<ResolversTypes['AvailabilityRange']>, ParentType, ContextType>;
  rate?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  overtimeRate?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  costPerUse?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  rateChanges?: Resolver<Array<ResolversTypes['RateChange']>, ParentType, ContextType>;
  accrual?: Resolver<ResolversTypes['Accrual'], ParentType, ContextType>;
  unit?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  deliveries?: Resolver<Array<ResolversTypes['Delivery']>, ParentType, ContextType>;
  usage?: Resolver<ResolversTypes['Usage'], ParentType, ContextType, RequireFields<ResourceUsageArgs, 'buckets'>>;
  overloaded?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
};

export type DaysOffResolvers<ContextType = Context, ParentType extends ResolversParentTypes['DaysOff'] = ResolversParentTypes['DaysOff']> = {
  start?: Resolver<ResolversTypes['LocalDateTime'], ParentType, ContextType>;
  finish?: Resolver<ResolversTypes['LocalDateTime'], ParentType, ContextType>;
  reason?: Resolver<ResolversTypes['DayOffReason'], ParentType, ContextType>;
};

export type CalendarResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Calendar'] = ResolversParentTypes['Calendar']> = {
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  base?: Resolver<Maybe<ResolversTypes['Calendar']>, ParentType, ContextType>;
  week?: Resolver<Array<Maybe<Array<ResolversTypes['Shift']>>>, ParentType, ContextType>;
  workWeeks?: Resolver<Array<ResolversTypes['WorkWeek']>, ParentType, ContextType>;
  exceptions?: Resolver<Array<ResolversTypes['CalendarException']>, ParentType, ContextType>;
  addWorkingTime?: Resolver<ResolversTypes['LocalDateTime'], ParentType, ContextType, RequireFields<CalendarAddWorkingTimeArgs, 'from' | 'minutes'>>;
  workingMinutesBetween?: Resolver<ResolversTypes['Int'], ParentType, ContextType, RequireFields<CalendarWorkingMinutesBetweenArgs, 'from' | 'to'>>;
  roundToWorkingTime?: Resolver<ResolversTypes['LocalDateTime'], ParentType, ContextType, RequireFields<CalendarRoundToWorkingTimeArgs, 'at' | 'direction'>>;
  workingPeriods?: Resolver<Array<ResolversTypes['Period']>, ParentType, ContextType, RequireFields<CalendarWorkingPeriodsArgs, 'from' | 'to'>>;
};

export type PeriodResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Period'] = ResolversParentTypes['Period']> = {
  start?: Resolver<ResolversTypes['LocalDateTime'], ParentType, ContextType>;
  finish?: Resolver<ResolversTypes['LocalDateTime'], ParentType, ContextType>;
};

export type ShiftResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Shift'] = ResolversParentTypes['Shift']> = {
  from?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  to?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type WorkWeekResolvers<ContextType = Context, ParentType extends ResolversParentTypes['WorkWeek'] = ResolversParentTypes['WorkWeek']> = {
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  from?: Resolver<ResolversTypes['LocalDateTime'], ParentType, ContextType>;
  to?: Resolver<ResolversTypes['LocalDateTime'], ParentType, ContextType>;
  week?: Resolver<Array<Maybe<Array<ResolversTypes['Shift']>>>, ParentType, ContextType>;
};

export type CalendarExceptionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['CalendarException'] = ResolversParentTypes['CalendarException']> = {
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  from?: Resolver<ResolversTypes['LocalDateTime'], ParentType, ContextType>;
  to?: Resolver<ResolversTypes['LocalDateTime'], ParentType, ContextType>;
  shifts?: Resolver<Array<ResolversTypes['Shift']>, ParentType, ContextType>;
  recurrence?: Resolver<Maybe<ResolversTypes['Recurrence']>, ParentType, ContextType>;
};

export type RecurrenceResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Recurrence'] = ResolversParentTypes['Recurrence']> = {
  frequency?: Resolver<ResolversTypes['Frequency'], ParentType, ContextType>;
  interval?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  weekdays?: Resolver<Maybe<Array<ResolversTypes['Int']>>, ParentType, ContextType>;
  ordinal?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  dayOfMonth?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  month?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  days?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
};

export type GroupResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Group'] = ResolversParentTypes['Group']> = {
  workMinutes?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  cost?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  values?: Resolver<Array<ResolversTypes['FieldValue']>, ParentType, ContextType, RequireFields<GroupValuesArgs, 'fields'>>;
  field?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  label?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  count?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  start?: Resolver<Maybe<ResolversTypes['LocalDateTime']>, ParentType, ContextType>;
  finish?: Resolver<Maybe<ResolversTypes['LocalDateTime']>, ParentType, ContextType>;
  durationMinutes?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  percentComplete?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
};

export type AssignmentResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Assignment'] = ResolversParentTypes['Assignment']> = {
  quantity?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  cost?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  task?: Resolver<ResolversTypes['Task'], ParentType, ContextType>;
  resource?: Resolver<ResolversTypes['Resource'], ParentType, ContextType>;
  units?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  unitsPer?: Resolver<Maybe<ResolversTypes['DurationUnit']>, ParentType, ContextType>;
  extraQuantity?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  segment?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  rate?: Resolver<Maybe<ResolversTypes['Float']>, ParentType, ContextType>;
  fixedCost?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  workMinutes?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  delayMinutes?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  start?: Resolver<Maybe<ResolversTypes['LocalDateTime']>, ParentType, ContextType>;
  finish?: Resolver<Maybe<ResolversTypes['LocalDateTime']>, ParentType, ContextType>;
};

export type CostBucketResolvers<ContextType = Context, ParentType extends ResolversParentTypes['CostBucket'] = ResolversParentTypes['CostBucket']> = {
  start?: Resolver<ResolversTypes['LocalDateTime'], ParentType, ContextType>;
  finish?: Resolver<ResolversTypes['LocalDateTime'], ParentType, ContextType>;
  cost?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  cumulativeCost?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
};

export type StockBucketResolvers<ContextType = Context, ParentType extends ResolversParentTypes['StockBucket'] = ResolversParentTypes['StockBucket']> = {
  start?: Resolver<ResolversTypes['LocalDateTime'], ParentType, ContextType>;
  finish?: Resolver<ResolversTypes['LocalDateTime'], ParentType, ContextType>;
  delivered?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  consumed?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  left?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
};

export type CustomFieldResolvers<ContextType = Context, ParentType extends ResolversParentTypes['CustomField'] = ResolversParentTypes['CustomField']> = {
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  type?: Resolver<ResolversTypes['CustomFieldType'], ParentType, ContextType>;
  format?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  choices?: Resolver<Array<ResolversTypes['Choice']>, ParentType, ContextType>;
  formula?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  aggregate?: Resolver<Maybe<ResolversTypes['Aggregate']>, ParentType, ContextType>;
  required?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  readOnly?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  least?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  most?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  valuesLostBy?: Resolver<ResolversTypes['Int'], ParentType, ContextType, RequireFields<CustomFieldValuesLostByArgs, 'changes'>>;
};

export type ChoiceResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Choice'] = ResolversParentTypes['Choice']> = {
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  icon?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
};

export type FieldValueResolvers<ContextType = Context, ParentType extends ResolversParentTypes['FieldValue'] = ResolversParentTypes['FieldValue']> = {
  type?: Resolver<ResolversTypes['FieldType'], ParentType, ContextType>;
  text?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  number?: Resolver<Maybe<ResolversTypes['Float']>, ParentType, ContextType>;
  items?: Resolver<Maybe<Array<ResolversTypes['String']>>, ParentType, ContextType>;
  error?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
};

export type DependencyResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Dependency'] = ResolversParentTypes['Dependency']> = {
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  predecessor?: Resolver<ResolversTypes['Task'], ParentType, ContextType>;
  successor?: Resolver<ResolversTypes['Task'], ParentType, ContextType>;
  type?: Resolver<ResolversTypes['LinkType'], ParentType, ContextType>;
  lag?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  lagMinutes?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  lagPercent?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  lagElapsed?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  active?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  driving?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
};

export type DependencyPageResolvers<ContextType = Context, ParentType extends ResolversParentTypes['DependencyPage'] = ResolversParentTypes['DependencyPage']> = {
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  dependencies?: Resolver<Array<ResolversTypes['Dependency']>, ParentType, ContextType>;
};

export type LinkBansResolvers<ContextType = Context, ParentType extends ResolversParentTypes['LinkBans'] = ResolversParentTypes['LinkBans']> = {
  predecessors?: Resolver<Array<ResolversTypes['ID']>, ParentType, ContextType>;
  successors?: Resolver<Array<ResolversTypes['ID']>, ParentType, ContextType>;
};

export type EditResultResolvers<ContextType = Context, ParentType extends ResolversParentTypes['EditResult'] = ResolversParentTypes['EditResult']> = {
  __resolveType: TypeResolveFn<'EditApplied' | 'EditPreview' | 'DependencyCycle' | 'InvalidEdit' | 'NotFound' | 'EditConflict', ParentType, ContextType>;
};

export type EditAppliedResolvers<ContextType = Context, ParentType extends ResolversParentTypes['EditApplied'] = ResolversParentTypes['EditApplied']> = {
  revision?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  created?: Resolver<Array<ResolversTypes['CreatedItem']>, ParentType, ContextType>;
  warnings?: Resolver<Array<ResolversTypes['String']>, ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type CreatedItemResolvers<ContextType = Context, ParentType extends ResolversParentTypes['CreatedItem'] = ResolversParentTypes['CreatedItem']> = {
  tempId?: Resolver<Maybe<ResolversTypes['ID']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
};

export type EditPreviewResolvers<ContextType = Context, ParentType extends ResolversParentTypes['EditPreview'] = ResolversParentTypes['EditPreview']> = {
  movedCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  moved?: Resolver<Array<ResolversTypes['MovedTask']>, ParentType, ContextType>;
  finishBefore?: Resolver<ResolversTypes['LocalDateTime'], ParentType, ContextType>;
  finish?: Resolver<ResolversTypes['LocalDateTime'], ParentType, ContextType>;
  missedDeadlineCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  missedDeadlines?: Resolver<Array<ResolversTypes['MovedTask']>, ParentType, ContextType>;
  warnings?: Resolver<Array<ResolversTypes['String']>, ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type MovedTaskResolvers<ContextType = Context, ParentType extends ResolversParentTypes['MovedTask'] = ResolversParentTypes['MovedTask']> = {
  task?: Resolver<ResolversTypes['Task'], ParentType, ContextType>;
  start?: Resolver<Maybe<ResolversTypes['LocalDateTime']>, ParentType, ContextType>;
  finish?: Resolver<Maybe<ResolversTypes['LocalDateTime']>, ParentType, ContextType>;
};

export type EditErrorResolvers<ContextType = Context, ParentType extends ResolversParentTypes['EditError'] = ResolversParentTypes['EditError']> = {
  __resolveType: TypeResolveFn<'DependencyCycle' | 'InvalidEdit' | 'NotFound' | 'EditConflict', ParentType, ContextType>;
};

export type DependencyCycleResolvers<ContextType = Context, ParentType extends ResolversParentTypes['DependencyCycle'] = ResolversParentTypes['DependencyCycle']> = {
  message?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  path?: Resolver<Array<ResolversTypes['Task']>, ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type InvalidEditResolvers<ContextType = Context, ParentType extends ResolversParentTypes['InvalidEdit'] = ResolversParentTypes['InvalidEdit']> = {
  message?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  position?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  length?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type NotFoundResolvers<ContextType = Context, ParentType extends ResolversParentTypes['NotFound'] = ResolversParentTypes['NotFound']> = {
  message?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type EditConflictResolvers<ContextType = Context, ParentType extends ResolversParentTypes['EditConflict'] = ResolversParentTypes['EditConflict']> = {
  message?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type ExplanationResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Explanation'] = ResolversParentTypes['Explanation']> = {
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  steps?: Resolver<Array<ResolversTypes['ExplanationStep']>, ParentType, ContextType>;
};

export type ExplanationStepResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ExplanationStep'] = ResolversParentTypes['ExplanationStep']> = {
  task?: Resolver<ResolversTypes['Task'], ParentType, ContextType>;
  cause?: Resolver<ResolversTypes['DateCause'], ParentType, ContextType>;
  dependency?: Resolver<Maybe<ResolversTypes['Dependency']>, ParentType, ContextType>;
  allowedDate?: Resolver<Maybe<ResolversTypes['LocalDateTime']>, ParentType, ContextType>;
  calendar?: Resolver<Maybe<ResolversTypes['Calendar']>, ParentType, ContextType>;
  sentences?: Resolver<Array<ResolversTypes['String']>, ParentType, ContextType>;
};

export type ConflictResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Conflict'] = ResolversParentTypes['Conflict']> = {
  task?: Resolver<ResolversTypes['Task'], ParentType, ContextType>;
  kind?: Resolver<ResolversTypes['ConflictKind'], ParentType, ContextType>;
  message?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type ConflictPageResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ConflictPage'] = ResolversParentTypes['ConflictPage']> = {
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  conflicts?: Resolver<Array<ResolversTypes['Conflict']>, ParentType, ContextType>;
};

export type SubscriptionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Subscription'] = ResolversParentTypes['Subscription']> = {
  projectChanged?: SubscriptionResolver<ResolversTypes['ProjectChange'], "projectChanged", ParentType, ContextType, RequireFields<SubscriptionProjectChangedArgs, 'projectId' | 'explainEnd'>>;
  levelling?: SubscriptionResolver<ResolversTypes['LevellingProgress'], "levelling", ParentType, ContextType, RequireFields<SubscriptionLevellingArgs, 'projectId'>>;
};

export type ProjectChangeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ProjectChange'] = ResolversParentTypes['ProjectChange']> = {
  revision?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  role?: Resolver<Maybe<ResolversTypes['Role']>, ParentType, ContextType>;
  end?: Resolver<Maybe<ResolversTypes['FollowingEnd']>, ParentType, ContextType>;
};

export type HistoryEntryResolvers<ContextType = Context, ParentType extends ResolversParentTypes['HistoryEntry'] = ResolversParentTypes['HistoryEntry']> = {
  revision?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  kind?: Resolver<ResolversTypes['HistoryKind'], ParentType, ContextType>;
  actor?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  appliedAt?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  summary?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  reverted?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
};

export type LastingSearchResolvers<ContextType = Context, ParentType extends ResolversParentTypes['LastingSearch'] = ResolversParentTypes['LastingSearch']> = {
  text?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  mistake?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
};

export type LevellingProgressResolvers<ContextType = Context, ParentType extends ResolversParentTypes['LevellingProgress'] = ResolversParentTypes['LevellingProgress']> = {
  percentDone?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  levelling?: Resolver<Maybe<ResolversTypes['Levelling']>, ParentType, ContextType>;
};

export type LevellingResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Levelling'] = ResolversParentTypes['Levelling']> = {
  revision?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  delays?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  delayedCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  scheduleCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  overloadCountBefore?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  overloadCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  unresolved?: Resolver<Array<ResolversTypes['UnresolvedOverload']>, ParentType, ContextType>;
  preview?: Resolver<ResolversTypes['EditPreview'], ParentType, ContextType>;
};

export type UnresolvedOverloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['UnresolvedOverload'] = ResolversParentTypes['UnresolvedOverload']> = {
  message?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  resource?: Resolver<Maybe<ResolversTypes['Resource']>, ParentType, ContextType>;
  tasks?: Resolver<Array<ResolversTypes['Task']>, ParentType, ContextType>;
};

export type TaskPageResolvers<ContextType = Context, ParentType extends ResolversParentTypes['TaskPage'] = ResolversParentTypes['TaskPage']> = {
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  tasks?: Resolver<Array<ResolversTypes['Task']>, ParentType, ContextType>;
};

export type BaselineResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Baseline'] = ResolversParentTypes['Baseline']> = {
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  savedAt?: Resolver<Maybe<ResolversTypes['LocalDateTime']>, ParentType, ContextType>;
};

export type TaskBaselineResolvers<ContextType = Context, ParentType extends ResolversParentTypes['TaskBaseline'] = ResolversParentTypes['TaskBaseline']> = {
  start?: Resolver<Maybe<ResolversTypes['LocalDateTime']>, ParentType, ContextType>;
  finish?: Resolver<Maybe<ResolversTypes['LocalDateTime']>, ParentType, ContextType>;
  durationMinutes?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  startVarianceMinutes?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  finishVarianceMinutes?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  durationVarianceMinutes?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
};

export interface LocalDateTimeScalarConfig extends GraphQLScalarTypeConfig<ResolversTypes['LocalDateTime'], any> {
  name: 'LocalDateTime';
}

export type ImportReportResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ImportReport'] = ResolversParentTypes['ImportReport']> = {
  fileName?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  format?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  importedAt?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  warnings?: Resolver<Array<ResolversTypes['ImportWarning']>, ParentType, ContextType>;
};

export type ImportWarningResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ImportWarning'] = ResolversParentTypes['ImportWarning']> = {
  kind?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  message?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  heading?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  count?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  items?: Resolver<Array<ResolversTypes['String']>, ParentType, ContextType>;
};

export type ProjectSettingsResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ProjectSettings'] = ResolversParentTypes['ProjectSettings']> = {
  rules?: Resolver<ResolversTypes['SchedulingRules'], ParentType, ContextType>;
  start?: Resolver<ResolversTypes['LocalDateTime'], ParentType, ContextType>;
  finish?: Resolver<Maybe<ResolversTypes['LocalDateTime']>, ParentType, ContextType>;
  scheduleFromFinish?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  statusDate?: Resolver<Maybe<ResolversTypes['LocalDateTime']>, ParentType, ContextType>;
  calendarId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  minutesPerDay?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  minutesPerWeek?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  daysPerMonth?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  allowedLinkTypes?: Resolver<Array<ResolversTypes['LinkType']>, ParentType, ContextType>;
  criticalSlackMinutes?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  honourConstraints?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  splitInProgressTasks?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  openEndsAreCritical?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  outOfSequence?: Resolver<ResolversTypes['OutOfSequenceProgress'], ParentType, ContextType>;
  lagCalendar?: Resolver<ResolversTypes['LagCalendar'], ParentType, ContextType>;
  slackMeasure?: Resolver<ResolversTypes['SlackMeasure'], ParentType, ContextType>;
  startLagFromEarlyStart?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  useExpectedFinish?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  opensOn?: Resolver<ResolversTypes['Screen'], ParentType, ContextType>;
  currency?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  bookingsMayOverlap?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
};

export type AvailabilityRangeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['AvailabilityRange'] = ResolversParentTypes['AvailabilityRange']> = {
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  from?: Resolver<ResolversTypes['LocalDateTime'], ParentType, ContextType>;
  to?: Resolver<ResolversTypes['LocalDateTime'], ParentType, ContextType>;
  effect?: Resolver<ResolversTypes['AvailabilityEffect'], ParentType, ContextType>;
  units?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  recurrence?: Resolver<Maybe<ResolversTypes['Recurrence']>, ParentType, ContextType>;
};

export type RateChangeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['RateChange'] = ResolversParentTypes['RateChange']> = {
  from?: Resolver<ResolversTypes['LocalDateTime'], ParentType, ContextType>;
  rate?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  overtimeRate?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  costPerUse?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
};

export type DeliveryResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Delivery'] = ResolversParentTypes['Delivery']> = {
  at?: Resolver<ResolversTypes['LocalDateTime'], ParentType, ContextType>;
  quantity?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  recurrence?: Resolver<Maybe<ResolversTypes['Recurrence']>, ParentType, ContextType>;
  until?: Resolver<Maybe<ResolversTypes['LocalDateTime']>, ParentType, ContextType>;
};

export type ResourcePageResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ResourcePage'] = ResolversParentTypes['ResourcePage']> = {
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  resources?: Resolver<Array<ResolversTypes['Resource']>, ParentType, ContextType>;
};

export type SavedViewResolvers<ContextType = Context, ParentType extends ResolversParentTypes['SavedView'] = ResolversParentTypes['SavedView']> = {
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  shared?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  version?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  definition?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type SegmentResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Segment'] = ResolversParentTypes['Segment']> = {
  start?: Resolver<ResolversTypes['LocalDateTime'], ParentType, ContextType>;
  finish?: Resolver<ResolversTypes['LocalDateTime'], ParentType, ContextType>;
  durationMinutes?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  label?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
};

export type SelectionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Selection'] = ResolversParentTypes['Selection']> = {
  tasks?: Resolver<ResolversTypes['TaskPage'], ParentType, ContextType, RequireFields<SelectionTasksArgs, 'offset' | 'limit'>>;
  states?: Resolver<Array<ResolversTypes['CheckState']>, ParentType, ContextType, RequireFields<SelectionStatesArgs, 'taskIds'>>;
};

export type PivotResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Pivot'] = ResolversParentTypes['Pivot']> = {
  rowFields?: Resolver<Array<ResolversTypes['String']>, ParentType, ContextType>;
  columnFields?: Resolver<Array<ResolversTypes['String']>, ParentType, ContextType>;
  columns?: Resolver<Array<ResolversTypes['PivotColumn']>, ParentType, ContextType>;
  rows?: Resolver<Array<ResolversTypes['PivotRow']>, ParentType, ContextType>;
  total?: Resolver<ResolversTypes['FieldValue'], ParentType, ContextType>;
  csv?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type PivotColumnResolvers<ContextType = Context, ParentType extends ResolversParentTypes['PivotColumn'] = ResolversParentTypes['PivotColumn']> = {
  labels?: Resolver<Array<ResolversTypes['String']>, ParentType, ContextType>;
  total?: Resolver<ResolversTypes['FieldValue'], ParentType, ContextType>;
};

export type PivotRowResolvers<ContextType = Context, ParentType extends ResolversParentTypes['PivotRow'] = ResolversParentTypes['PivotRow']> = {
  labels?: Resolver<Array<ResolversTypes['String']>, ParentType, ContextType>;
  cells?: Resolver<Array<Maybe<ResolversTypes['FieldValue']>>, ParentType, ContextType>;
  total?: Resolver<ResolversTypes['FieldValue'], ParentType, ContextType>;
};

export type UsageResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Usage'] = ResolversParentTypes['Usage']> = {
  buckets?: Resolver<Array<ResolversTypes['UsageBucket']>, ParentType, ContextType>;
  load?: Resolver<ResolversTypes['Statistics'], ParentType, ContextType>;
  available?: Resolver<ResolversTypes['Statistics'], ParentType, ContextType>;
  free?: Resolver<ResolversTypes['Statistics'], ParentType, ContextType>;
  overloaded?: Resolver<ResolversTypes['Statistics'], ParentType, ContextType>;
};

export type UsageBucketResolvers<ContextType = Context, ParentType extends ResolversParentTypes['UsageBucket'] = ResolversParentTypes['UsageBucket']> = {
  start?: Resolver<ResolversTypes['LocalDateTime'], ParentType, ContextType>;
  finish?: Resolver<ResolversTypes['LocalDateTime'], ParentType, ContextType>;
  load?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  available?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  free?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  overloaded?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
};

export type StatisticsResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Statistics'] = ResolversParentTypes['Statistics']> = {
  peak?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  total?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  average?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
};

export type OverloadPageResolvers<ContextType = Context, ParentType extends ResolversParentTypes['OverloadPage'] = ResolversParentTypes['OverloadPage']> = {
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  overloads?: Resolver<Array<ResolversTypes['Overload']>, ParentType, ContextType>;
};

export type OverloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Overload'] = ResolversParentTypes['Overload']> = {
  resource?: Resolver<ResolversTypes['Resource'], ParentType, ContextType>;
  start?: Resolver<ResolversTypes['LocalDateTime'], ParentType, ContextType>;
  finish?: Resolver<ResolversTypes['LocalDateTime'], ParentType, ContextType>;
  neededUnits?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  availableUnits?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  excessMinutes?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  tasks?: Resolver<ResolversTypes['TaskPage'], ParentType, ContextType, RequireFields<OverloadTasksArgs, 'offset' | 'limit'>>;
};

export type FieldResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Field'] = ResolversParentTypes['Field']> = {
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  label?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  type?: Resolver<ResolversTypes['FieldType'], ParentType, ContextType>;
  operators?: Resolver<Array<ResolversTypes['FilterOperator']>, ParentType, ContextType>;
  choices?: Resolver<Array<ResolversTypes['String']>, ParentType, ContextType>;
  isMoney?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  aggregate?: Resolver<Maybe<ResolversTypes['Aggregate']>, ParentType, ContextType>;
  aggregates?: Resolver<Array<ResolversTypes['Aggregate']>, ParentType, ContextType>;
  custom?: Resolver<Maybe<ResolversTypes['CustomField']>, ParentType, ContextType>;
  header?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  columnId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  width?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  topic?: Resolver<Maybe<ResolversTypes['FieldTopic']>, ParentType, ContextType>;
  inPanel?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  entry?: Resolver<Maybe<ResolversTypes['FieldEntry']>, ParentType, ContextType>;
};

export type FieldEntryResolvers<ContextType = Context, ParentType extends ResolversParentTypes['FieldEntry'] = ResolversParentTypes['FieldEntry']> = {
  input?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  most?: Resolver<Maybe<ResolversTypes['Float']>, ParentType, ContextType>;
  isWhole?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  isFinish?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  isRequired?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  rollsUp?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
};

export type RowPageResolvers<ContextType = Context, ParentType extends ResolversParentTypes['RowPage'] = ResolversParentTypes['RowPage']> = {
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  matchCount?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  revision?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  rows?: Resolver<Array<ResolversTypes['Row']>, ParentType, ContextType>;
  links?: Resolver<Array<ResolversTypes['RowLink']>, ParentType, ContextType>;
};

export type RowResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Row'] = ResolversParentTypes['Row']> = {
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  index?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  level?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  hasChildren?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  expanded?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  dimmed?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  marked?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  bundledPredecessors?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  bundledSuccessors?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  task?: Resolver<Maybe<ResolversTypes['Task']>, ParentType, ContextType>;
  group?: Resolver<Maybe<ResolversTypes['Group']>, ParentType, ContextType>;
};

export type RowLinkResolvers<ContextType = Context, ParentType extends ResolversParentTypes['RowLink'] = ResolversParentTypes['RowLink']> = {
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  type?: Resolver<ResolversTypes['LinkType'], ParentType, ContextType>;
  critical?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  active?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  fromRow?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  fromDate?: Resolver<ResolversTypes['LocalDateTime'], ParentType, ContextType>;
  fromShape?: Resolver<ResolversTypes['LinkEndShape'], ParentType, ContextType>;
  toRow?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  toDate?: Resolver<ResolversTypes['LocalDateTime'], ParentType, ContextType>;
  toShape?: Resolver<ResolversTypes['LinkEndShape'], ParentType, ContextType>;
};

export type RowLocationResolvers<ContextType = Context, ParentType extends ResolversParentTypes['RowLocation'] = ResolversParentTypes['RowLocation']> = {
  index?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  toggled?: Resolver<Array<ResolversTypes['ID']>, ParentType, ContextType>;
  visibleIndex?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type MatchResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Match'] = ResolversParentTypes['Match']> = {
  task?: Resolver<ResolversTypes['Task'], ParentType, ContextType>;
  ordinal?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  location?: Resolver<ResolversTypes['RowLocation'], ParentType, ContextType>;
};

export type Resolvers<ContextType = Context> = {
  Query?: QueryResolvers<ContextType>;
  Project?: ProjectResolvers<ContextType>;
  Mutation?: MutationResolvers<ContextType>;
  User?: UserResolvers<ContextType>;
  Member?: MemberResolvers<ContextType>;
  Token?: TokenResolvers<ContextType>;
  NewToken?: NewTokenResolvers<ContextType>;
  Task?: TaskResolvers<ContextType>;
  TaskType?: TaskTypeResolvers<ContextType>;
  Marker?: MarkerResolvers<ContextType>;
  Occurrence?: OccurrenceResolvers<ContextType>;
  Resource?: ResourceResolvers<ContextType>;
  DaysOff?: DaysOffResolvers<ContextType>;
  Calendar?: CalendarResolvers<ContextType>;
  Period?: PeriodResolvers<ContextType>;
  Shift?: ShiftResolvers<ContextType>;
  WorkWeek?: WorkWeekResolvers<ContextType>;
  CalendarException?: CalendarExceptionResolvers<ContextType>;
  Recurrence?: RecurrenceResolvers<ContextType>;
  Group?: GroupResolvers<ContextType>;
  Assignment?: AssignmentResolvers<ContextType>;
  CostBucket?: CostBucketResolvers<ContextType>;
  StockBucket?: StockBucketResolvers<ContextType>;
  CustomField?: CustomFieldResolvers<ContextType>;
  Choice?: ChoiceResolvers<ContextType>;
  FieldValue?: FieldValueResolvers<ContextType>;
  Dependency?: DependencyResolvers<ContextType>;
  DependencyPage?: DependencyPageResolvers<ContextType>;
  LinkBans?: LinkBansResolvers<ContextType>;
  EditResult?: EditResultResolvers<ContextType>;
  EditApplied?: EditAppliedResolvers<ContextType>;
  CreatedItem?: CreatedItemResolvers<ContextType>;
  EditPreview?: EditPreviewResolvers<ContextType>;
  MovedTask?: MovedTaskResolvers<ContextType>;
  EditError?: EditErrorResolvers<ContextType>;
  DependencyCycle?: DependencyCycleResolvers<ContextType>;
  InvalidEdit?: InvalidEditResolvers<ContextType>;
  NotFound?: NotFoundResolvers<ContextType>;
  EditConflict?: EditConflictResolvers<ContextType>;
  Explanation?: ExplanationResolvers<ContextType>;
  ExplanationStep?: ExplanationStepResolvers<ContextType>;
  Conflict?: ConflictResolvers<ContextType>;
  ConflictPage?: ConflictPageResolvers<ContextType>;
  Subscription?: SubscriptionResolvers<ContextType>;
  ProjectChange?: ProjectChangeResolvers<ContextType>;
  HistoryEntry?: HistoryEntryResolvers<ContextType>;
  LastingSearch?: LastingSearchResolvers<ContextType>;
  LevellingProgress?: LevellingProgressResolvers<ContextType>;
  Levelling?: LevellingResolvers<ContextType>;
  UnresolvedOverload?: UnresolvedOverloadResolvers<ContextType>;
  TaskPage?: TaskPageResolvers<ContextType>;
  Baseline?: BaselineResolvers<ContextType>;
  TaskBaseline?: TaskBaselineResolvers<ContextType>;
  LocalDateTime?: GraphQLScalarType;
  ImportReport?: ImportReportResolvers<ContextType>;
  ImportWarning?: ImportWarningResolvers<ContextType>;
  ProjectSettings?: ProjectSettingsResolvers<ContextType>;
  AvailabilityRange?: AvailabilityRangeResolvers<ContextType>;
  RateChange?: RateChangeResolvers<ContextType>;
  Delivery?: DeliveryResolvers<ContextType>;
  ResourcePage?: ResourcePageResolvers<ContextType>;
  SavedView?: SavedViewResolvers<ContextType>;
  Segment?: SegmentResolvers<ContextType>;
  Selection?: SelectionResolvers<ContextType>;
  Pivot?: PivotResolvers<ContextType>;
  PivotColumn?: PivotColumnResolvers<ContextType>;
  PivotRow?: PivotRowResolvers<ContextType>;
  Usage?: UsageResolvers<ContextType>;
  UsageBucket?: UsageBucketResolvers<ContextType>;
  Statistics?: StatisticsResolvers<ContextType>;
  OverloadPage?: OverloadPageResolvers<ContextType>;
  Overload?: OverloadResolvers<ContextType>;
  Field?: FieldResolvers<ContextType>;
  FieldEntry?: FieldEntryResolvers<ContextType>;
  RowPage?: RowPageResolvers<ContextType>;
  Row?: RowResolvers<ContextType>;
  RowLink?: RowLinkResolvers<ContextType>;
  RowLocation?: RowLocationResolvers<ContextType>;
  Match?: MatchResolvers<ContextType>;
};

