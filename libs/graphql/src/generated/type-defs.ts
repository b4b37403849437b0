export const typeDefs = `
type Query {
  """Who is calling. Null on a server without accounts."""
  viewer: User

  """Everyone with an account, the longest-standing first."""
  users: [User!]!

  """The caller's API tokens, the newest first."""
  tokens: [Token!]!

  """
  Every project that the caller may see, the most recently changed first.
  """
  projects: [Project!]!

  """Null if no project that the caller may see has this id."""
  project(id: ID!): Project
}

"""A plan with its schedule."""
type Project {
  """What the caller may do with it."""
  role: Role!

  """By name. Administrators need not be members."""
  members: [Member!]!

  """In the order that they were added."""
  taskTypes: [TaskType!]!

  """The lines and ranges that cross the whole chart."""
  markers: [Marker!]!

  """Base calendars and those of single resources."""
  calendars: [Calendar!]!

  """The calendar with this id, or the project's own."""
  calendar(id: ID): Calendar

  """The work of all its active tasks."""
  workMinutes: Float!

  """The cost of all its active tasks, to the cent."""
  cost: Float!

  """
  What falls due in each bucket. With \`resourceIds\`, fixed costs of tasks are left out. With \`view\`, only its matches count.
  """
  costCurve(buckets: BucketsInput!, resourceIds: [ID!], view: ViewInput): [CostBucket!]!

  """In the order that they were added. Each is among \`fields\` too."""
  customFields: [CustomField!]!

  """Null if no custom field has this id."""
  customField(id: ID!): CustomField

  """The link from one task to another, if there is one."""
  dependencyBetween(predecessorId: ID!, successorId: ID!): Dependency

  """What the schedule could not satisfy, in outline order."""
  conflicts(offset: Int! = 0, limit: Int! = 100): ConflictPage!

  """
  Who changed what, the latest first. There is an entry for each revision.
  """
  history(offset: Int! = 0, limit: Int! = 100): [HistoryEntry!]!

  """What the caller's \`undo\` would take back."""
  undoable(
    """
    A lasting name for one browser. Where there are no accounts, undo and redo keep to the batches sent under it.
    """
    sessionId: String
  ): HistoryEntry

  """The undo that the caller's \`redo\` would take back."""
  redoable(
    """
    A lasting name for one browser. Where there are no accounts, undo and redo keep to the batches sent under it.
    """
    sessionId: String
  ): HistoryEntry

  """
  At most 100 searches in the form to save them in, which outlasts a renaming: a custom field as \`[#3:Qty]\`, and a choice,
  resource, calendar or task type as \`"#[12:Crane]"\`. Only the id counts. Given that form, it brings the names up to date.
  """
  lastingSearches(searches: [String!]!): [LastingSearch!]!

  """
  The same for at most 1,000 values of filters. A value that names no such item stays as it is.
  """
  lastingValues(values: [FilterValueInput!]!): [String!]!

  """
  Works out delays that remove overloads, and changes nothing. \`Subscription.levelling\` does the same with progress.
  """
  levelling(options: LevellingOptions): Levelling!

  """The saved copies of its dates, oldest first."""
  baselines: [Baseline!]!

  """Unique on this server."""
  id: ID!

  """As shown in the list of projects."""
  name: String!

  """
  Goes up by one with every applied batch of edits, undo and redo included.
  """
  revision: Int!

  """Summaries and milestones included."""
  taskCount: Int!

  """The earliest start of any task."""
  start: LocalDateTime!

  """The latest finish of any task."""
  finish: LocalDateTime!

  """0 to 100, weighted by duration."""
  percentComplete: Float!

  """When it last changed: a real moment, in ISO 8601 with a zone."""
  updatedAt: String!

  """How it is scheduled."""
  settings: ProjectSettings!

  """
  The report of the file that it came from. Null if it came from none, or was imported by release 0.1.0.
  """
  importReport: ImportReport

  """Without a view, all of them in the order that they were added."""
  resources(view: ResourceViewInput, offset: Int! = 0, limit: Int! = 100): ResourcePage!

  """Null if no resource has this id."""
  resource(id: ID!): Resource

  """The shared views and the caller's own, by name."""
  savedViews: [SavedView!]!

  """The tasks that a selection stands for."""
  selection(selection: SelectionInput!): Selection!

  """Null if no task has this id."""
  task(id: ID!): Task

  """The task that the imported file gave this id."""
  taskByKey(key: String!): Task

  """
  Of all that a view shows for its own sake, open or not, as one group with no field or label. Inactive tasks add nothing.
  """
  totals(view: ViewInput): Group!

  """A measure of the same tasks, by the values of other fields."""
  pivot(view: ViewInput, pivot: PivotInput!): Pivot!

  """
  The usage of some work resources together, or of all. With \`view\`, only its matches count, and its \`rootId\` picks a subtree.
  """
  usage(buckets: BucketsInput!, resourceIds: [ID!], view: ViewInput): Usage!

  """
  Where more of a resource is needed than there is, by start, and cut off at \`from\` and \`to\`. \`view\` is as in \`usage\`.
  """
  overloads(resourceIds: [ID!], from: LocalDateTime, to: LocalDateTime, view: ViewInput, offset: Int! = 0, limit: Int! = 100): OverloadPage!

  """
  A window on the tree as the view flattens it. Any offset costs the same. At most 1,000 rows.
  """
  rows(view: ViewInput, offset: Int! = 0, limit: Int! = 100): RowPage!

  """
  Where a task is in a view, or would be with the rows above it opened. Null if the view leaves it out.
  """
  locate(view: ViewInput, taskId: ID!): RowLocation

  """
  The match of the view's search that follows a task in the view's order, or comes before it, wrapping round at the ends.
  With no \`fromTaskId\`, the first or the last. Null if nothing matches.
  """
  nextMatch(view: ViewInput!, fromTaskId: ID, backwards: Boolean! = false): Match

  """What a view can filter, sort and group by."""
  fields: [Field!]!
}

type Mutation {
  """
  Gives a user a role in a project or, with none, takes them off it. For owners; one must remain.
  """
  setMember(
    projectId: ID!
    user: String!
    role: Role

    """
    A name of your choosing for this request. Sent again, it does nothing, and gets its first answer.
    """
    requestId: String
  ): [Member!]!

  """
  As \`setMember\`, but it refuses someone who is already a member with another role.
  """
  addMember(
    projectId: ID!
    user: String!
    role: Role!

    """
    A name of your choosing for this request. Sent again, it does nothing, and gets its first answer.
    """
    requestId: String
  ): [Member!]!

  """Sets the caller's password, and ends their other sessions."""
  changePassword(
    current: String!
    password: String!

    """
    A name of your choosing for this request. Sent again, it does nothing, and gets its first answer.
    """
    requestId: String
  ): Boolean!

  """
  Makes a token that acts as the caller, sent as \`Authorization: Bearer SECRET\`. Without \`days\` it never expires.
  """
  createToken(
    name: String!
    days: Int

    """
    A name of your choosing for this request. Sent again, it gets the same token with a new secret, and the first secret stops working.
    """
    requestId: String
  ): NewToken!

  """
  Ends one of the caller's tokens at once. False if they have none with this id.
  """
  revokeToken(id: ID!): Boolean!

  """For administrators."""
  createUser(
    name: String!
    password: String!
    isAdministrator: Boolean! = false

    """
    A name of your choosing for this request. Sent again, it does nothing, and gets its first answer.
    """
    requestId: String
  ): User!

  """For administrators. A new password ends the user's sessions."""
  updateUser(
    name: String!
    password: String
    isAdministrator: Boolean

    """
    A name of your choosing for this request. Sent again, it does nothing, and gets its first answer.
    """
    requestId: String
  ): User!

  """
  For administrators. Projects that only this user owned go to the first administrator. False if there is no such user.
  """
  deleteUser(
    name: String!

    """
    A name of your choosing for this request. Sent again, it does nothing, and gets its first answer.
    """
    requestId: String
  ): Boolean!

  """Adds a task type. Its id is in \`EditApplied.created\`."""
  createTaskType(projectId: ID!, taskType: TaskTypeChanges!): EditResult!

  """Changes some fields of a task type."""
  updateTaskType(projectId: ID!, id: ID!, changes: TaskTypeChanges!): EditResult!

  """Removes a task type. Its tasks are left with none."""
  deleteTaskType(projectId: ID!, id: ID!): EditResult!

  """Adds a line, a range or a flag. Its id is in \`EditApplied.created\`."""
  createMarker(projectId: ID!, marker: MarkerChanges!): EditResult!

  """Changes some fields of a marker."""
  updateMarker(projectId: ID!, id: ID!, changes: MarkerChanges!): EditResult!

  """Removes a marker."""
  deleteMarker(projectId: ID!, id: ID!): EditResult!

  """
  Assigns a work resource and puts the task at a time, in one step. It is refused if it would begin on a day off, cover a day on
  which there is none of the resource, or double-book the resource of any task that it moves where the project forbids
  overlaps. The assignment's id is in \`EditApplied.created\`.
  """
  createBooking(projectId: ID!, booking: NewBooking!): EditResult!

  """
  Moves, resizes or reassigns the booking that is this assignment, on the terms of \`createBooking\`.
  """
  updateBooking(projectId: ID!, id: ID!, changes: BookingChanges!): EditResult!

  """Adds a calendar. Its id is in \`EditApplied.created\`."""
  createCalendar(projectId: ID!, calendar: CalendarChanges!): EditResult!

  """Changes a calendar. A list that is given replaces the former one."""
  updateCalendar(projectId: ID!, id: ID!, changes: CalendarChanges!): EditResult!

  """Removes a calendar that nothing uses."""
  deleteCalendar(projectId: ID!, id: ID!): EditResult!

  """Adds a custom field. Its id is in \`EditApplied.created\`."""
  createCustomField(projectId: ID!, field: CustomFieldChanges!): EditResult!

  """
  Changes a custom field. A new name, or a choice's, goes into the formulas that use it.
  A new type or new choices convert its values;
  if some would be lost, that is refused with their count unless \`dropValues\` is true.
  """
  updateCustomField(projectId: ID!, id: ID!, changes: CustomFieldChanges!, dropValues: Boolean): EditResult!

  """Removes a custom field and its values, unless a formula reads it."""
  deleteCustomField(projectId: ID!, id: ID!): EditResult!

  """Links two tasks. The link's id is in \`EditApplied.created\`."""
  addDependency(projectId: ID!, dependency: NewDependency!): EditResult!

  """Changes a link's type or lag, or switches it off or on."""
  updateDependency(projectId: ID!, id: ID!, changes: DependencyChanges!): EditResult!

  """Removes a link."""
  deleteDependency(projectId: ID!, id: ID!): EditResult!

  """
  Applies up to 10,000 edits in order, all or none. Every other change to a project is a batch of one.
  """
  applyEdits(
    projectId: ID!
    edits: [EditInput!]!

    """Change nothing, and answer with an \`EditPreview\` of what would move."""
    dryRun: Boolean! = false

    """
    A name of your choosing for this batch. Sent again, it is not applied again, and gets its first answer.
    """
    requestId: String

    """
    The revision that the caller saw. The batch is refused if it would overwrite a field that has been changed since.
    """
    baseRevision: Int

    """
    A lasting name for the calling tab or program. What it has sent itself never makes its \`baseRevision\` stale.
    """
    clientId: String

    """
    A lasting name for one browser. Where there are no accounts, undo and redo keep to the batches sent under it.
    """
    sessionId: String
  ): EditResult!

  """
  Reverts the caller's latest batch that is still in force; each further call goes one further back.
  """
  undo(
    projectId: ID!
    clientId: String

    """
    A lasting name for one browser. Where there are no accounts, undo and redo keep to the batches sent under it.
    """
    sessionId: String

    """
    A name of your choosing for this request. Sent again, it does nothing, and gets its first answer.
    """
    requestId: String
  ): EditResult!

  """
  Applies again what the caller last undid, if they have made no edit since.
  """
  redo(
    projectId: ID!
    clientId: String

    """
    A lasting name for one browser. Where there are no accounts, undo and redo keep to the batches sent under it.
    """
    sessionId: String

    """
    A name of your choosing for this request. Sent again, it does nothing, and gets its first answer.
    """
    requestId: String
  ): EditResult!

  """
  Puts in the \`delays\` of a \`Levelling\`, as one batch. Send it through \`applyEdits\` with the levelling's \`revision\` as
  \`baseRevision\`, and it is refused as a conflict if anything that bears on dates or load has changed since.
  """
  applyLevelling(projectId: ID!, delays: String!): EditResult!

  """Removes every levelling delay."""
  clearLevelling(projectId: ID!): EditResult!

  """
  Adds lines of a spreadsheet as tasks; see \`PasteTasksEdit\`. The first of \`warnings\` counts the tasks and links, and the
  rest say what was guessed or left out.
  """
  pasteTasks(projectId: ID!, lines: [[String!]!]!, indents: [Int!], columns: [String!], place: Place, locale: String, monthFirst: Boolean): EditResult!

  """
  Saves today's dates under a name, in place of any baseline of that name.
  """
  saveBaseline(projectId: ID!, name: String!): EditResult!

  """Removes a baseline."""
  deleteBaseline(projectId: ID!, id: ID!): EditResult!

  """
  Moves all unfinished work after the status date, splitting tasks that are under way.
  """
  moveUnfinishedWork(projectId: ID!): EditResult!

  """
  An empty project on the standard calendar. It starts today unless \`start\` says otherwise.
  """
  createProject(
    name: String!
    start: LocalDateTime

    """
    A name of your choosing for this request. Sent again, it does nothing, and gets its first answer.
    """
    requestId: String
  ): Project!

  """A fresh copy of the sample project."""
  createSampleProject(
    """
    A name of your choosing for this request. Sent again, it does nothing, and gets its first answer.
    """
    requestId: String
  ): Project!

  """Removes a project for good. False if there was none with this id."""
  deleteProject(id: ID!): Boolean!

  """Changes a project's name or settings."""
  updateProject(projectId: ID!, changes: ProjectChanges!): EditResult!

  """Adds a resource. Its id is in \`EditApplied.created\`."""
  createResource(projectId: ID!, resource: ResourceChanges!): EditResult!

  """Changes some fields of a resource."""
  updateResource(projectId: ID!, id: ID!, changes: ResourceChanges!): EditResult!

  """Removes a resource and its assignments."""
  deleteResource(projectId: ID!, id: ID!): EditResult!

  """Puts a resource on a task. The task's effort type decides what gives."""
  addAssignment(projectId: ID!, taskId: ID!, resourceId: ID!, assignment: AssignmentChanges): EditResult!

  """Changes an assignment. The task's effort type decides what gives."""
  updateAssignment(projectId: ID!, id: ID!, changes: AssignmentChanges!): EditResult!

  """Takes a resource off a task."""
  deleteAssignment(projectId: ID!, id: ID!): EditResult!

  """
  Keeps a view or, with \`id\`, replaces one. Any member may keep private views, and editors shared ones.
  """
  saveView(
    projectId: ID!
    id: ID
    name: String!
    shared: Boolean! = false
    definition: String!

    """
    The \`version\` that the caller saw. If the view has been saved since, this is refused with the code \`CONFLICT\`.
    """
    baseVersion: Int

    """
    A name of your choosing for this request. Sent again, it does nothing, and gets its first answer.
    """
    requestId: String
  ): SavedView!

  """False if the caller can see no view with this id."""
  deleteView(projectId: ID!, id: ID!): Boolean!

  """
  Stops work at \`at\` and takes it up again at \`resume\`, or a working day later.
  """
  splitTask(projectId: ID!, id: ID!, at: LocalDateTime!, resume: LocalDateTime): EditResult!

  """
  Moves, resizes or labels one segment, counted from 0. Later segments keep their distance.
  """
  updateSegment(projectId: ID!, id: ID!, index: Int!, changes: SegmentChanges!): EditResult!

  """Joins a segment, counted from 0, with the next."""
  mergeSegments(projectId: ID!, id: ID!, index: Int!): EditResult!

  """
  Makes the same changes to each selected task. Summaries pass over what they roll up.
  """
  updateTasks(projectId: ID!, selection: SelectionInput!, changes: TaskChanges!): EditResult!

  """Moves the selected subtrees to one place, keeping their order."""
  moveTasks(projectId: ID!, selection: SelectionInput!, place: Place!): EditResult!

  """
  Copies the selected subtrees with their assignments and inner links. With \`fromProjectId\`, the selection is of that project.
  """
  copyTasks(projectId: ID!, selection: SelectionInput!, place: Place, fromProjectId: ID): EditResult!

  """Removes the selected subtrees."""
  deleteTasks(projectId: ID!, selection: SelectionInput!): EditResult!

  """
  Puts each selected task under the sibling above it, dropping the links between them.
  """
  indentTasks(projectId: ID!, selection: SelectionInput!): EditResult!

  """
  Lifts each selected task a level. The siblings that followed it become its children, so no row moves.
  """
  outdentTasks(projectId: ID!, selection: SelectionInput!): EditResult!

  """
  Chains the selected tasks in the order of their selection, finish to start unless \`type\` says otherwise.
  """
  linkTasks(projectId: ID!, selection: SelectionInput!, type: LinkType): EditResult!

  """
  Removes the links among the selected tasks; or, of a single task, all its links.
  """
  unlinkTasks(projectId: ID!, selection: SelectionInput!): EditResult!

  """Adds a task. Its id is in \`EditApplied.created\`."""
  createTask(projectId: ID!, task: TaskChanges!, place: Place): EditResult!

  """Changes some fields of a task."""
  updateTask(projectId: ID!, id: ID!, changes: TaskChanges!): EditResult!

  """Moves a task, with all below it, to another place in the outline."""
  moveTask(projectId: ID!, id: ID!, place: Place!): EditResult!

  """
  Moves a task in time. A summary takes along the constraints and manual dates of the tasks below it. If links or constraints
  hold it where it is, nothing is stored, and a warning says so.
  """
  shiftTask(projectId: ID!, id: ID!, start: LocalDateTime!): EditResult!

  """Removes a task with all below it, and their links and assignments."""
  deleteTask(projectId: ID!, id: ID!): EditResult!
}

"""Each may do all that the one before may."""
enum Role {
  """Reads, follows and exports."""
  VIEWER

  """Edits."""
  EDITOR

  """Chooses the members, and deletes the project."""
  OWNER
}

"""Someone with an account."""
type User {
  """It is never given to another account, even one of the same name."""
  id: ID!

  """What they sign in with, in lower case. It never changes."""
  name: String!

  """They manage users, and count as an owner of every project."""
  isAdministrator: Boolean!
}

"""A user's part in a project."""
type Member {
  """Who it is."""
  user: User!

  """What they may do."""
  role: Role!
}

"""A program's key to the API."""
type Token {
  """Unique on this server."""
  id: ID!

  """What it is for."""
  name: String!

  """A real moment, in ISO 8601 with a zone."""
  createdAt: String!

  """A real moment, to within a minute. Null if it has never been used."""
  lastUsedAt: String

  """A real moment. Null if it never expires."""
  expiresAt: String
}

"""A token that has just been made."""
type NewToken {
  """As it is listed."""
  token: Token!

  """Only its hash is stored, so it cannot be shown again."""
  secret: String!
}

"""A row of the plan: work, a milestone or a summary."""
type Task {
  """Its sort, among the project's \`taskTypes\`."""
  type: TaskType

  """\`#rrggbb\`. It wins over that of its type."""
  colour: String

  """Its bar is also drawn on the summaries above it."""
  rollUp: Boolean!

  """The first 100 tasks below it, at any depth, that have \`rollUp\`."""
  rolledUp: [Task!]!

  """The markers on its own row."""
  flags: [Marker!]!

  """The work of its assignments, and of the active tasks below it."""
  workMinutes: Float!

  """
  The cost of its assignments, its fixed cost, and the cost of the active tasks below it, to the cent.
  """
  cost: Float!

  """
  Its value of each of at most 100 fields, built in or custom, by name or id.
  """
  values(fields: [String!]!, baselineId: ID): [FieldValue!]!

  """
  Whether it matches each of at most 100 searches, such as the rules that colour it.
  """
  passes(
    searches: [String!]!
    baselineId: ID

    """
    No task passes a search that has a mistake. Without this, the request is refused.
    """
    ignoreMistakes: Boolean
  ): [Boolean!]!

  """
  Which of at most 1,000 tasks a new link may not join to it, as that would close a loop.
  """
  linkBans(among: [ID!]!): LinkBans!

  """The links that it waits for."""
  predecessors(offset: Int! = 0, limit: Int! = 100): DependencyPage!

  """The links that wait for it."""
  successors(offset: Int! = 0, limit: Int! = 100): DependencyPage!

  """
  Its predecessors by \`number\`, in Project's notation: \`12FS+2d, 14\`. Ends in \`…\` after the first 20.
  """
  predecessorText: String!

  """
  Why it has its dates: a step for itself, then one for each task that drives it, back to the first cause.
  """
  explanation(offset: Int! = 0, limit: Int! = 100): Explanation!

  """What the schedule could not satisfy for it."""
  conflicts: [Conflict!]!

  """Its place in the whole outline, from 1: Project's ID column."""
  number: Int!

  """1 for a top task."""
  level: Int!

  """Its place among its siblings at each level: \`2.4.1\`."""
  wbs: String!

  """Null for a top task."""
  parent: Task

  """From its top task down to its parent."""
  ancestors: [Task!]!

  """The names of its ancestors, then its own."""
  path: [String!]!

  """The tasks directly below it, in outline order."""
  children(offset: Int! = 0, limit: Int! = 100): TaskPage!

  """The other children of its parent, in outline order."""
  siblings(offset: Int! = 0, limit: Int! = 100): TaskPage!

  """How many tasks are directly below it."""
  childCount: Int!

  """How many tasks are below it, at any depth."""
  descendantCount: Int!

  """
  Its dates in this baseline, or in the oldest. Null if it has none there.
  """
  baseline(id: ID): TaskBaseline

  """Who and what works on it."""
  assignments: [Assignment!]!

  """Its assignments in Project's notation: \`Crane[50%], Riggers\`."""
  resourceText: String!

  """What it costs apart from its resources, to the cent."""
  fixedCost: Float!

  """When its fixed cost falls due."""
  fixedCostAccrual: Accrual!

  """The parts of a split task, in order. Empty if it is in one piece."""
  segments: [Segment!]!

  """Unique within the project, and never reused."""
  id: ID!

  """The id that the imported file gave it: UID, task_id or the ID column."""
  key: String

  """P6's activity id or WBS code."""
  code: String

  """What the planner calls it."""
  name: String!

  """Plain text."""
  notes: String

  """What sort of thing it is."""
  kind: TaskKind!

  """Whether it has children."""
  isSummary: Boolean!

  """Whether it is drawn as a moment."""
  isMilestone: Boolean!

  """A manual task keeps the dates that were typed, whatever its links say."""
  manual: Boolean!

  """An inactive task has dates, but moves nothing else."""
  active: Boolean!

  """Null while it is unscheduled."""
  start: LocalDateTime

  """Null while it is unscheduled."""
  finish: LocalDateTime

  """
  Working minutes, or clock minutes if \`elapsed\`. A summary's is rolled up.
  """
  durationMinutes: Int

  """The duration in its own unit: \`3d\`, \`4eh\`, \`2w?\`."""
  duration: String

  """The duration counts every minute of the clock."""
  elapsed: Boolean!

  """The duration is a guess."""
  estimated: Boolean!

  """
  The stretches in which it can be worked on, given its calendar and its resources', within a range of at most 3,660 days.
  """
  workingPeriods(from: LocalDateTime!, to: LocalDateTime!): [Period!]!

  """How much of its duration would lie between two moments."""
  workingMinutesBetween(from: LocalDateTime!, to: LocalDateTime!): Int!

  """The latest start that does not delay the project."""
  lateStart: LocalDateTime

  """The latest finish that does not delay the project."""
  lateFinish: LocalDateTime

  """
  How far it can slip before the project finish, a constraint or a deadline suffers. Negative if one already does.
  """
  totalSlackMinutes: Int

  """How far it can slip before any successor moves."""
  freeSlackMinutes: Int

  """Whether it is on the critical path."""
  critical: Boolean!

  """Its own calendar, if it does not use the project's."""
  calendar: Calendar

  """Its own calendar alone decides when it works."""
  ignoresResourceCalendars: Boolean!

  """How it is tied to a date."""
  constraintType: ConstraintType!

  """The date that it is tied to."""
  constraintDate: LocalDateTime

  """P6's secondary constraint."""
  secondConstraintType: ConstraintType

  """The date of P6's secondary constraint."""
  secondConstraintDate: LocalDateTime

  """Moves nothing, but limits slack and is reported when missed."""
  deadline: LocalDateTime

  """How long levelling holds it back."""
  levellingDelayMinutes: Int!

  """0 to 1000. Levelling delays lower priorities first."""
  priority: Int!

  """Which of duration, work and units stays put."""
  effortType: EffortType!

  """Adding a resource shares out the work instead of adding to it."""
  effortDriven: Boolean!

  """0 to 100. A summary's is weighted by duration."""
  percentComplete: Float!

  """When work really began."""
  actualStart: LocalDateTime

  """When work really ended."""
  actualFinish: LocalDateTime

  """The part of the duration that is still to do."""
  remainingDurationMinutes: Int

  """
  What was planned, in working minutes. It is null unless given, and neither progress nor a new duration changes it.
  """
  originalDurationMinutes: Int

  """
  Its row in a view, from 0. Null if it is left out, or hidden under a closed row.
  """
  rowIndex(view: ViewInput): Int
}

"""How a bar is drawn."""
enum BarStyle {
  SOLID
  ROUNDED
  THIN
  OUTLINED
  HATCHED
}

"""
A planner's own sort of task, such as an inspection. It decides how a bar looks, and no date.
"""
type TaskType {
  """Unique among the project's task types, and never reused."""
  id: ID!

  """What the planner calls it."""
  name: String!

  """\`#rrggbb\`."""
  colour: String

  """How its bars are drawn."""
  barStyle: BarStyle!
}

"""Fields left out keep their value. See \`TaskType\` for their meaning."""
input TaskTypeChanges {
  name: String
  colour: String
  barStyle: BarStyle
}

"""
A named line or range across the chart or, with a task, a flag on that task's row. It moves nothing.
"""
type Marker {
  """Unique among the project's markers, and never reused."""
  id: ID!

  """Its label."""
  name: String!

  """The task that it is a flag on."""
  task: Task

  """Where it stands, or first stands."""
  start: LocalDateTime!

  """Null for a line."""
  finish: LocalDateTime

  """\`#rrggbb\`."""
  colour: String

  """The days on which it repeats, at the same time of day."""
  recurrence: Recurrence

  """The last day on which it may repeat. Null for no end."""
  until: LocalDateTime

  """The first 1,000 times that it touches a range."""
  occurrences(from: LocalDateTime!, to: LocalDateTime!): [Occurrence!]!
}

"""One showing of a marker."""
type Occurrence {
  """Where it stands."""
  start: LocalDateTime!

  """Null for a line."""
  finish: LocalDateTime
}

"""
Fields left out keep their value, and null clears one. See \`Marker\` for their meaning.
"""
input MarkerChanges {
  name: String
  taskId: ID
  start: LocalDateTime
  finish: LocalDateTime
  colour: String
  recurrence: RecurrenceInput
  until: LocalDateTime
}

"""See \`Mutation.createTaskType\`."""
input CreateTaskTypeEdit {
  tempId: ID
  taskType: TaskTypeChanges!
}

"""See \`Mutation.updateTaskType\`."""
input UpdateTaskTypeEdit {
  id: ID!
  changes: TaskTypeChanges!
}

"""See \`Mutation.createMarker\`."""
input CreateMarkerEdit {
  tempId: ID
  marker: MarkerChanges!
}

"""See \`Mutation.updateMarker\`."""
input UpdateMarkerEdit {
  id: ID!
  changes: MarkerChanges!
}

"""A person, crew, machine, material or expense."""
type Resource {
  """
  Its assignments on active tasks that touch a range, by their start. At most 1,000.
  """
  bookings(from: LocalDateTime!, to: LocalDateTime!, offset: Int! = 0, limit: Int! = 100): [Assignment!]!

  """
  The whole days on which it cannot work, in a range of at most 3,660 days.
  """
  daysOff(from: LocalDateTime!, to: LocalDateTime!): [DaysOff!]!

  """On how many days of such a range it could work and has nothing to do."""
  freeDays(from: LocalDateTime!, to: LocalDateTime!): Int!

  """Its work on active tasks."""
  workMinutes: Float!

  """
  What active tasks use of it: hours of a work resource, units of any other.
  """
  quantity: Float!

  """What it costs on active tasks, to the cent."""
  cost: Float!

  """What is delivered, consumed and left of a material."""
  stock(buckets: BucketsInput!): [StockBucket!]!

  """Unique among the project's resources, and never reused."""
  id: ID!

  """The id that the imported file gave it."""
  key: String

  """What the planner calls it."""
  name: String!

  """Work, material or cost."""
  kind: ResourceKind!

  """Such as a trade or a department."""
  group: String

  """How many there are: 1 is one, full time."""
  maxUnits: Float!

  """When it works, if not as the project does."""
  calendar: Calendar

  """Days on which there are more or fewer than \`maxUnits\`."""
  availability: [AvailabilityRange!]!

  """The price of an hour of work, or of one unit of anything else."""
  rate: Float!

  """The price of an hour of overtime."""
  overtimeRate: Float!

  """Paid for each assignment; of a work resource, for each of its units."""
  costPerUse: Float!

  """Later prices, in date order."""
  rateChanges: [RateChange!]!

  """
  When in a task a material is consumed, and any resource's cost falls due.
  """
  accrual: Accrual!

  """What a material is measured in."""
  unit: String

  """
  What comes into a material's stock. With none, its stock is not tracked.
  """
  deliveries: [Delivery!]!

  """See \`Project.usage\`."""
  usage(buckets: BucketsInput!, view: ViewInput): Usage!

  """Whether more of it is ever needed than there is."""
  overloaded: Boolean!
}

"""A run of days on which a resource cannot work."""
type DaysOff {
  """The first day's midnight."""
  start: LocalDateTime!

  """The midnight after the last day."""
  finish: LocalDateTime!

  """Why not."""
  reason: DayOffReason!
}

"""Why a resource cannot work on a day."""
enum DayOffReason {
  """Its calendar has no working time. A booking pauses."""
  CLOSED

  """Its availability is 0. No booking may cover the day."""
  UNAVAILABLE
}

"""See \`BookingChanges\`."""
input NewBooking {
  resourceId: ID!

  """Without it, a new task is added at the end of the project."""
  taskId: ID
  name: String
  units: Float
  start: LocalDateTime!
  finish: LocalDateTime
}

"""Fields left out keep their value."""
input BookingChanges {
  resourceId: ID

  """The name of its task."""
  name: String

  """Its work follows; its dates do not."""
  units: Float

  """
  A task that is not manual gets it as a start-no-earlier-than constraint. It is refused if links hold the task back past it.
  """
  start: LocalDateTime

  """Sets the task's duration."""
  finish: LocalDateTime
}

"""See \`Mutation.createBooking\`."""
input CreateBookingEdit {
  tempId: ID
  booking: NewBooking!
}

"""See \`Mutation.updateBooking\`."""
input UpdateBookingEdit {
  id: ID!
  changes: BookingChanges!
}

"""When work can be done."""
type Calendar {
  """Unique among the project's calendars, and never reused."""
  id: ID!

  """What the planner calls it."""
  name: String!

  """Supplies whatever this one leaves open."""
  base: Calendar

  """
  Seven days from Monday. An empty day is a day off; a null one is inherited.
  """
  week: [[Shift!]]!

  """Other weekly patterns for stretches of days."""
  workWeeks: [WorkWeek!]!

  """Holidays and other special days."""
  exceptions: [CalendarException!]!

  """
  The moment so many working minutes later; earlier if they are negative.
  """
  addWorkingTime(from: LocalDateTime!, minutes: Int!): LocalDateTime!

  """Negative if \`to\` comes first."""
  workingMinutesBetween(from: LocalDateTime!, to: LocalDateTime!): Int!

  """
  The moment itself if it is in working time, else the next start or the previous finish.
  """
  roundToWorkingTime(at: LocalDateTime!, direction: RoundingDirection! = NEAREST): LocalDateTime!

  """The stretches of work within a range of at most 3,660 days."""
  workingPeriods(from: LocalDateTime!, to: LocalDateTime!): [Period!]!
}

"""Which way to leave non-working time."""
enum RoundingDirection {
  NEXT
  PREVIOUS
  NEAREST
}

"""A stretch of time."""
type Period {
  """Its first moment."""
  start: LocalDateTime!

  """The moment that it is over."""
  finish: LocalDateTime!
}

"""Working time within a day."""
type Shift {
  """Minutes after midnight."""
  from: Int!

  """
  Minutes after midnight: 1440 at midnight, and more if it runs into the next day.
  """
  to: Int!
}

"""Another weekly pattern for a stretch of days, such as summer hours."""
type WorkWeek {
  """What the planner calls it."""
  name: String!

  """Its first day."""
  from: LocalDateTime!

  """Its last day."""
  to: LocalDateTime!

  """Seven days from Monday. A null day is as in the usual week."""
  week: [[Shift!]]!
}

"""Days that differ from the week."""
type CalendarException {
  """What the planner calls it."""
  name: String!

  """Its first day."""
  from: LocalDateTime!

  """
  Its last day. With a \`recurrence\`, the last day of its last occurrence.
  """
  to: LocalDateTime!

  """Empty for time off."""
  shifts: [Shift!]!

  """Picks days of the range. Without it, all count."""
  recurrence: Recurrence
}

"""The period of a recurrence."""
enum Frequency {
  DAILY
  WEEKLY
  MONTHLY
  YEARLY
}

"""A rule that picks days, such as the last Monday of May."""
type Recurrence {
  """The period that it repeats in."""
  frequency: Frequency!

  """Every so many periods."""
  interval: Int!

  """
  0 is Monday. The days of a weekly rule, or those that \`ordinal\` counts.
  """
  weekdays: [Int!]

  """Which of the month's \`weekdays\`: 1 is the first, -1 the last."""
  ordinal: Int

  """For a monthly or yearly rule with no \`ordinal\`."""
  dayOfMonth: Int

  """1 is January."""
  month: Int

  """
  How many days in a row each occurrence lasts, up to 366. Without it, one.
  """
  days: Int
}

"""Fields left out keep their value. See \`Calendar\` for their meaning."""
input CalendarChanges {
  name: String
  baseId: ID
  week: [[ShiftInput!]]
  workWeeks: [WorkWeekInput!]
  exceptions: [CalendarExceptionInput!]
}

"""See \`Shift\`."""
input ShiftInput {
  from: Int!
  to: Int!
}

"""See \`WorkWeek\`."""
input WorkWeekInput {
  name: String! = ""
  from: LocalDateTime!
  to: LocalDateTime!
  week: [[ShiftInput!]]!
}

"""See \`CalendarException\`."""
input CalendarExceptionInput {
  name: String! = ""
  from: LocalDateTime!
  to: LocalDateTime!
  shifts: [ShiftInput!]! = []
  recurrence: RecurrenceInput
}

"""See \`Recurrence\`."""
input RecurrenceInput {
  frequency: Frequency!
  interval: Int! = 1
  weekdays: [Int!]
  ordinal: Int
  dayOfMonth: Int
  month: Int
  days: Int
}

"""The tasks that share a value, with their totals."""
type Group {
  """The sum of their work."""
  workMinutes: Float!

  """The sum of their costs."""
  cost: Float!

  """
  The total of each of some fields, by its \`aggregate\`. Empty for a field that has none.
  """
  values(fields: [String!]!): [FieldValue!]!

  """The field grouped by."""
  field: String!

  """The value, as text. Empty for the tasks that have none."""
  label: String!

  """How many tasks are in it."""
  count: Int!

  """Their earliest start."""
  start: LocalDateTime

  """Their latest finish."""
  finish: LocalDateTime

  """The sum of their durations."""
  durationMinutes: Float!

  """0 to 100, weighted by duration."""
  percentComplete: Float!
}

"""A resource's part in a task."""
type Assignment {
  """
  What the rate is paid for: hours of a work resource, units of any other.
  """
  quantity: Float!

  """
  Rounded to the cent. Every total is a sum of these and of tasks' fixed costs.
  """
  cost: Float!

  """Unique among the project's assignments, and never reused."""
  id: ID!

  """What is worked on."""
  task: Task!

  """Who or what does the work."""
  resource: Resource!

  """1 is one, full time. For a material, the quantity."""
  units: Float!

  """
  Makes a material's \`units\` the quantity for each hour, day or the like of the task.
  """
  unitsPer: DurationUnit

  """
  Hours of work, or units of anything else, that are paid for on top and take no time.
  """
  extraQuantity: Float!

  """
  The index of the one segment that it works on, which then decides its work. Null for the whole task.
  """
  segment: Int

  """Replaces the resource's rate."""
  rate: Float

  """
  Paid on top of what the rates give, to the cent. It is how an amount of a cost resource is stated.
  """
  fixedCost: Float!

  """
  All its work, done or not, with its extra quantity. 0 unless it is of a work resource.
  """
  workMinutes: Int!

  """Working time from the task's start to its own."""
  delayMinutes: Int!

  """When this resource begins."""
  start: LocalDateTime

  """When this resource is done."""
  finish: LocalDateTime
}

"""A step of a cost curve."""
type CostBucket {
  """Its first moment."""
  start: LocalDateTime!

  """The moment that it is over."""
  finish: LocalDateTime!

  """What falls due in it."""
  cost: Float!

  """All that has fallen due by its finish, since the project began."""
  cumulativeCost: Float!
}

"""A material over one stretch of time."""
type StockBucket {
  """Its first moment."""
  start: LocalDateTime!

  """The moment that it is over."""
  finish: LocalDateTime!

  """What comes in."""
  delivered: Float!

  """What tasks use."""
  consumed: Float!

  """
  The stock at its finish. Negative if tasks have used what has not come.
  """
  left: Float!
}

"""What a custom field holds."""
enum CustomFieldType {
  TEXT
  LONG_TEXT
  NUMBER

  """In the project's currency, to the cent."""
  MONEY
  PERCENT
  DURATION
  DATE
  DATE_RANGE
  BOOLEAN

  """One of its choices."""
  CHOICE

  """Any of its choices."""
  CHOICES

  """An http, https or mailto address."""
  LINK
}

"""How many values become one. Empty cells are passed over."""
enum Aggregate {
  SUM
  MIN
  MAX
  AVERAGE

  """Of a yes/no field, the yeses."""
  COUNT
}

"""A column of a planner's own."""
type CustomField {
  """Unique among the project's custom fields, and never reused."""
  id: ID!

  """What searches, formulas and exports call it."""
  name: String!

  """What it holds."""
  type: CustomFieldType!

  """
  How the app shows it. For numbers, money and percentages, \`0\`, \`0.00\` or \`#,##0.0\`; for durations, a unit such as \`h\`;
  for dates, \`short\`, \`medium\`, \`long\` or \`time\`.
  """
  format: String

  """
  What a \`CHOICE\` or \`CHOICES\` field offers, in the order that they sort in.
  """
  choices: [Choice!]!

  """
  With one, it is worked out for each task, and any values that were typed lie unused.
  """
  formula: String

  """
  How the value of a summary, a group or a whole view follows from its tasks'.
  """
  aggregate: Aggregate

  """A value cannot be emptied, and a task that has none yet is marked."""
  required: Boolean!

  """Its values cannot be edited."""
  readOnly: Boolean!

  """The least value that may be entered, as it would be typed."""
  least: String

  """The greatest value that may be entered, as it would be typed."""
  most: String

  """How many values these changes would lose, wholly or in part."""
  valuesLostBy(changes: CustomFieldChanges!): Int!
}

"""One of the values that a field offers."""
type Choice {
  """Unique in its field."""
  name: String!

  """An emoji or another character or two, shown before the name."""
  icon: String
}

"""See \`Choice\`."""
input ChoiceInput {
  name: String!
  icon: String

  """The choice that it renames, whose tasks then have this one."""
  formerName: String
}

"""
Fields left out keep their value, and null clears one. See \`CustomField\` for their meaning.
"""
input CustomFieldChanges {
  name: String

  """
  If it becomes a choice and \`choices\` is left out, those are the values in use.
  """
  type: CustomFieldType
  format: String
  choices: [ChoiceInput!]
  formula: String
  aggregate: Aggregate
  required: Boolean
  readOnly: Boolean
  least: String
  most: String
}

"""
What is entered in a custom field. With neither \`text\` nor \`items\`, it is emptied.
"""
input ValueInput {
  """Its name, its \`CustomField.id\`, its \`Field.id\`, or a temporary id."""
  field: String!

  """As \`FieldValue.text\` gives it."""
  text: String

  """For a \`CHOICES\` field, whose names may hold commas."""
  items: [String!]
}

"""One cell of any field."""
type FieldValue {
  """The field's own, except that a count is a \`NUMBER\`."""
  type: FieldType!

  """
  As it would be typed, in any locale: \`1250.5\`, \`50%\`, \`3d\`, \`2027-01-04\`, \`2027-01-04 to 2027-01-08\`, \`Yes\`. Empty for no value.
  """
  text: String!

  """A number, a percentage, or a duration in minutes."""
  number: Float

  """
  The names in a list; or a date, or the two of a range, each as a \`LocalDateTime\`.
  """
  items: [String!]

  """Why a formula has no answer here, or that a required value is missing."""
  error: String
}

"""See \`Mutation.createCustomField\`."""
input CreateCustomFieldEdit {
  tempId: ID
  field: CustomFieldChanges!
}

"""See \`Mutation.updateCustomField\`."""
input UpdateCustomFieldEdit {
  id: ID!
  changes: CustomFieldChanges!
  dropValues: Boolean
}

"""
The end of the predecessor that a link leaves, then the end of the successor that it holds back.
"""
enum LinkType {
  FS
  SS
  FF
  SF
}

"""A link: the successor waits for the predecessor."""
type Dependency {
  """Unique among the project's links, and never reused."""
  id: ID!

  """The task waited for."""
  predecessor: Task!

  """The task that waits."""
  successor: Task!

  """Which ends it joins."""
  type: LinkType!

  """\`+2d\`, \`-50%\`, \`+3ed\`, or empty."""
  lag: String!

  """Null if the lag is a percentage."""
  lagMinutes: Int

  """Of the predecessor's duration. Null if the lag is a length of time."""
  lagPercent: Int

  """The lag counts every minute of the clock."""
  lagElapsed: Boolean!

  """An inactive link is kept but moves nothing."""
  active: Boolean!

  """Whether it is what sets the successor's dates."""
  driving: Boolean!
}

"""Part of a list of links."""
type DependencyPage {
  """The length of the whole list."""
  totalCount: Int!

  """At most 1,000."""
  dependencies: [Dependency!]!
}

"""A finish-to-start link with no lag, unless it says otherwise."""
input NewDependency {
  predecessorId: ID!
  successorId: ID!
  type: LinkType

  """\`2d\`, \`-50%\`, \`3ed\`."""
  lag: String
  active: Boolean
}

"""Fields left out keep their value."""
input DependencyChanges {
  type: LinkType

  """\`2d\`, \`-50%\`, \`3ed\`."""
  lag: String
  active: Boolean
}

"""The tasks that may not be linked to one task."""
type LinkBans {
  """They may not come before it."""
  predecessors: [ID!]!

  """They may not come after it."""
  successors: [ID!]!
}

"""
One edit: give exactly one field. Each does what the mutation of the same name does.
A new item may carry a \`tempId\`, any text that is not a number, which later edits of the batch can use as its id.
"""
input EditInput @oneOf {
  updateProject: ProjectChanges
  createTask: CreateTaskEdit
  updateTask: UpdateTaskEdit
  moveTask: MoveTaskEdit
  deleteTask: ID
  shiftTask: ShiftTaskEdit
  updateTasks: UpdateTasksEdit
  moveTasks: MoveTasksEdit
  copyTasks: CopyTasksEdit
  deleteTasks: DeleteTasksEdit
  indentTasks: IndentTasksEdit
  outdentTasks: OutdentTasksEdit
  linkTasks: LinkTasksEdit
  unlinkTasks: UnlinkTasksEdit
  addDependency: AddDependencyEdit
  updateDependency: UpdateDependencyEdit
  deleteDependency: ID
  splitTask: SplitTaskEdit
  updateSegment: UpdateSegmentEdit
  mergeSegments: MergeSegmentsEdit
  createResource: CreateResourceEdit
  updateResource: UpdateResourceEdit
  deleteResource: ID
  addAssignment: AddAssignmentEdit
  updateAssignment: UpdateAssignmentEdit
  deleteAssignment: ID
  createBooking: CreateBookingEdit
  updateBooking: UpdateBookingEdit
  applyLevelling: ApplyLevellingEdit

  """Must be true."""
  clearLevelling: Boolean
  createCalendar: CreateCalendarEdit
  updateCalendar: UpdateCalendarEdit
  deleteCalendar: ID
  saveBaseline: SaveBaselineEdit
  deleteBaseline: ID

  """Must be true."""
  moveUnfinishedWork: Boolean
  createTaskType: CreateTaskTypeEdit
  updateTaskType: UpdateTaskTypeEdit
  deleteTaskType: ID
  createMarker: CreateMarkerEdit
  updateMarker: UpdateMarkerEdit
  deleteMarker: ID
  createCustomField: CreateCustomFieldEdit
  updateCustomField: UpdateCustomFieldEdit
  deleteCustomField: ID
  pasteTasks: PasteTasksEdit
}

"""See \`Mutation.createTask\`."""
input CreateTaskEdit {
  tempId: ID
  task: TaskChanges!
  place: Place
}

"""See \`Mutation.updateTask\`."""
input UpdateTaskEdit {
  id: ID!
  changes: TaskChanges!
}

"""See \`Mutation.moveTask\`."""
input MoveTaskEdit {
  id: ID!
  place: Place!
}

"""See \`Mutation.shiftTask\`."""
input ShiftTaskEdit {
  id: ID!
  start: LocalDateTime!
}

"""See \`Mutation.addDependency\`."""
input AddDependencyEdit {
  tempId: ID
  dependency: NewDependency!
}

"""See \`Mutation.updateDependency\`."""
input UpdateDependencyEdit {
  id: ID!
  changes: DependencyChanges!
}

"""See \`Mutation.splitTask\`."""
input SplitTaskEdit {
  id: ID!
  at: LocalDateTime!
  resume: LocalDateTime
}

"""See \`Mutation.updateSegment\`."""
input UpdateSegmentEdit {
  id: ID!
  index: Int!
  changes: SegmentChanges!
}

"""See \`Mutation.mergeSegments\`."""
input MergeSegmentsEdit {
  id: ID!
  index: Int!
}

"""See \`Mutation.createResource\`."""
input CreateResourceEdit {
  tempId: ID
  resource: ResourceChanges!
}

"""See \`Mutation.updateResource\`."""
input UpdateResourceEdit {
  id: ID!
  changes: ResourceChanges!
}

"""See \`Mutation.addAssignment\`."""
input AddAssignmentEdit {
  tempId: ID
  taskId: ID!
  resourceId: ID!
  assignment: AssignmentChanges
}

"""See \`Mutation.updateAssignment\`."""
input UpdateAssignmentEdit {
  id: ID!
  changes: AssignmentChanges!
}

"""See \`Mutation.createCalendar\`."""
input CreateCalendarEdit {
  tempId: ID
  calendar: CalendarChanges!
}

"""See \`Mutation.updateCalendar\`."""
input UpdateCalendarEdit {
  id: ID!
  changes: CalendarChanges!
}

"""See \`Mutation.saveBaseline\`."""
input SaveBaselineEdit {
  tempId: ID
  name: String!
}

"""
What became of a batch. More refusals may be added, so match on \`EditError\` too.
"""
union EditResult = EditApplied | EditPreview | DependencyCycle | InvalidEdit | NotFound | EditConflict

"""The batch is committed."""
type EditApplied {
  """The project's revision with it."""
  revision: Int!

  """What it added, in the order of its edits."""
  created: [CreatedItem!]!

  """
  Where the result is not what was asked for, such as a start that links do not allow.
  """
  warnings: [String!]!
}

"""The id given to a new item."""
type CreatedItem {
  """What the batch called it."""
  tempId: ID

  """What it is called from now on."""
  id: ID!
}

"""What a batch would do. Nothing was changed."""
type EditPreview {
  """
  How many existing tasks, summaries included, would get another start or finish.
  """
  movedCount: Int!

  """The first 20 of them, in outline order."""
  moved: [MovedTask!]!

  """The project's finish as it is."""
  finishBefore: LocalDateTime!

  """The project's finish as it would be."""
  finish: LocalDateTime!

  """How many tasks would miss a deadline that they now meet."""
  missedDeadlineCount: Int!

  """The first 20 of them, in outline order."""
  missedDeadlines: [MovedTask!]!

  """What \`EditApplied.warnings\` would say."""
  warnings: [String!]!
}

"""A task, and the dates that it would get."""
type MovedTask {
  """The task as it is."""
  task: Task!

  """The start that it would get."""
  start: LocalDateTime

  """The finish that it would get."""
  finish: LocalDateTime
}

"""A refusal that the caller can act on. Nothing was changed."""
interface EditError {
  """The cause, in a planner's words."""
  message: String!
}

"""Tasks would wait for each other in a loop."""
type DependencyCycle implements EditError {
  """Names the tasks of the loop."""
  message: String!

  """
  The loop, each task once, at most 1,000. Tasks that the refused batch would have added are left out.
  """
  path: [Task!]!
}

"""A value or a request that makes no sense."""
type InvalidEdit implements EditError {
  """Names the item and what is wrong."""
  message: String!

  """Where the mistake is in the formula that was sent, from 0."""
  position: Int

  """How many characters it covers."""
  length: Int
}

"""An id that names nothing, or nothing to undo or redo."""
type NotFound implements EditError {
  """Says what is missing."""
  message: String!
}

"""It would overwrite a later change."""
type EditConflict implements EditError {
  """Names what has changed since."""
  message: String!
}

"""Part of a chain of causes."""
type Explanation {
  """The length of the whole chain."""
  totalCount: Int!

  """At most 1,000."""
  steps: [ExplanationStep!]!
}

"""What sets a task's dates."""
enum DateCause {
  PROJECT_START
  PROJECT_FINISH
  STATUS_DATE

  """A link of its own."""
  LINK

  """A link, constraint or manual start of a summary above it."""
  SUMMARY

  """It is a summary or a level of effort, and spans other tasks."""
  ROLL_UP
  CONSTRAINT
  AS_LATE_AS_POSSIBLE
  MANUAL
  ACTUAL
  EXTERNAL
  UNSCHEDULED
}

"""Why one task has its dates."""
type ExplanationStep {
  """The task explained."""
  task: Task!

  """What sets its dates."""
  cause: DateCause!

  """The driving link, if a link is the cause."""
  dependency: Dependency

  """The date that the cause allows, before calendars and delays move it."""
  allowedDate: LocalDateTime

  """
  The calendar whose non-working time moved it past \`allowedDate\`, if one did.
  """
  calendar: Calendar

  """
  The same in a planner's words: the cause first, then whatever else plays a part.
  """
  sentences: [String!]!
}

"""How a task's dates fall short."""
enum ConflictKind {
  """A constraint and a link cannot both hold."""
  CONSTRAINT

  """It finishes after its deadline."""
  DEADLINE

  """
  A manual task's dates break a link, or a manual summary's children overrun it.
  """
  MANUAL

  """Its calendar and a resource's have no working time in common."""
  CALENDAR
}

"""Something that the schedule could not satisfy."""
type Conflict {
  """The task concerned."""
  task: Task!

  """How its dates fall short."""
  kind: ConflictKind!

  """The same in a planner's words."""
  message: String!
}

"""Part of a list of conflicts."""
type ConflictPage {
  """The length of the whole list."""
  totalCount: Int!

  """At most 1,000."""
  conflicts: [Conflict!]!
}

type Subscription {
  """
  The project's revision and the caller's role: now, and again whenever either changes through any server. A slow subscriber
  skips some.
  """
  projectChanged(
    projectId: ID!

    """
    Send a last event, with \`end\`, when the caller loses access. Without this, the subscription then just completes.
    """
    explainEnd: Boolean! = false
  ): ProjectChange!

  """
  Reports progress, and ends with what \`Project.levelling\` gives. Unsubscribing cancels the work.
  """
  levelling(projectId: ID!, options: LevellingOptions): LevellingProgress!
}

"""News of a project."""
type ProjectChange {
  """
  Null in the last event. Without \`explainEnd\`, that means that the project has been deleted.
  """
  revision: Int

  """What the caller may do with the project now. Null in the last event."""
  role: Role

  """Why the subscription ends with this event. Null in any other."""
  end: FollowingEnd
}

"""Why a project can no longer be followed."""
enum FollowingEnd {
  """The project has been deleted."""
  DELETED

  """The caller is no longer a member."""
  REMOVED

  """
  The caller's session or token has ended, or their account has been removed.
  """
  SIGNED_OUT
}

"""How a revision came about."""
enum HistoryKind {
  EDIT
  UNDO
  REDO
}

"""One applied batch."""
type HistoryEntry {
  """The revision that it made."""
  revision: Int!

  """Whether it was an edit, or took one back, or applied one again."""
  kind: HistoryKind!

  """Who sent it."""
  actor: String!

  """A real moment, in ISO 8601 with a zone."""
  appliedAt: String!

  """
  What the edit did, in a line. An undo or redo repeats that of its edit.
  """
  summary: String!

  """A later undo or redo has taken it back."""
  reverted: Boolean!
}

"""A search as it is best saved."""
type LastingSearch {
  """It can stand wherever a search can."""
  text: String!

  """Why it would be refused, such as that a field in it has been deleted."""
  mistake: String
}

"""One value of a filter's condition."""
input FilterValueInput {
  field: String!
  text: String!
}

"""See \`Mutation.applyLevelling\`."""
input ApplyLevellingEdit {
  delays: String!
}

"""
What to level, and how hard to try. The same plan and options always give the same result.
"""
input LevellingOptions {
  """Without it, every work resource."""
  resourceIds: [ID!]

  """
  Delay no task past its late start, so that the project's finish and its deadlines hold.
  """
  withinSlack: Boolean

  """Leave overloads before this."""
  from: LocalDateTime

  """Leave overloads from this on."""
  to: LocalDateTime

  """
  How many schedules the search may try, up to 1,000,000. Without it, 60,000. Past 120 tasks both shrink in proportion.
  """
  budget: Int

  """Another seed gives another search."""
  seed: Int
}

"""How far a levelling has come."""
type LevellingProgress {
  """0 to 100."""
  percentDone: Int!

  """Null until it is done."""
  levelling: Levelling
}

"""A proposal. Nothing has been changed."""
type Levelling {
  """
  The revision that it was worked out for. After later edits it may leave overloads.
  """
  revision: Int!

  """For \`applyLevelling\`. What the text holds may change between releases."""
  delays: String!

  """How many tasks get a delay of their own."""
  delayedCount: Int!

  """How many schedules were tried."""
  scheduleCount: Int!

  """How many overloads the chosen resources have in the chosen range."""
  overloadCountBefore: Int!

  """How many they would have."""
  overloadCount: Int!

  """Why those remain: the first 100 causes."""
  unresolved: [UnresolvedOverload!]!

  """What would move."""
  preview: EditPreview!
}

"""Something that levelling cannot mend."""
type UnresolvedOverload {
  """Names the resource and the tasks."""
  message: String!

  """Null if it has been deleted since."""
  resource: Resource

  """The first 100 tasks that cause it."""
  tasks: [Task!]!
}

"""Part of a list of tasks."""
type TaskPage {
  """The length of the whole list."""
  totalCount: Int!

  """At most 1,000."""
  tasks: [Task!]!
}

"""
Fields left out keep their value, and null clears one. See \`Task\` for their meaning.
"""
input TaskChanges {
  """
  The revision whose row numbers \`predecessors\` uses. The edit is refused if one of them is another task's by now, even
  through the caller's own edits. Without it, only others' edits since \`baseRevision\` are looked at.
  """
  numberedAt: Int
  name: String
  code: String
  notes: String
  kind: TaskKind
  manual: Boolean
  active: Boolean

  """
  True gives it no duration. False makes a milestone an ordinary task, of one day if it had no duration.
  """
  milestone: Boolean
  durationMinutes: Int

  """
  \`3d\`, \`4h\`, \`2ew\`, \`1mo?\`: sets the length, unit, \`elapsed\` and \`estimated\` together.
  """
  duration: String

  """
  Moves a manual task. Any other gets a start-no-earlier-than constraint, and loses its levelling delay. A no-later-than
  constraint stays, and the new one becomes the second. Any other \`constraintType\` in the same change wins over it.
  """
  start: LocalDateTime

  """
  Ends a manual task there. Any other gets a finish-no-earlier-than constraint or, beside \`start\`, a duration.
  """
  finish: LocalDateTime

  """All its predecessors, by \`number\`: \`12FS+2d, 14SS\`."""
  predecessors: String

  """
  All its resources: \`Crane[50%], Riggers\`. A name that is not known makes a resource.
  """
  resources: String
  calendarId: ID
  ignoresResourceCalendars: Boolean

  """
  In \`updateTasks\` it needs no date: each task keeps its constraint's, or gives its own start or finish.
  """
  constraintType: ConstraintType

  """
  Alone, it keeps the constraint's type. A task that had no dated constraint gets start-no-earlier-than.
  """
  constraintDate: LocalDateTime
  secondConstraintType: ConstraintType
  secondConstraintDate: LocalDateTime
  deadline: LocalDateTime
  levellingDelayMinutes: Int
  priority: Int
  effortType: EffortType
  fixedCost: Float
  fixedCostAccrual: Accrual
  effortDriven: Boolean

  """
  Also sets the remaining duration, and the actual start and finish if they follow.
  """
  percentComplete: Float
  actualStart: LocalDateTime
  actualFinish: LocalDateTime

  """The duration grows or shrinks by as much."""
  remainingDurationMinutes: Int
  originalDurationMinutes: Int
  typeId: ID
  colour: String
  rollUp: Boolean

  """Of custom fields. Those left out keep their value."""
  values: [ValueInput!]
}

"""
Lines that are read as an imported sheet is. Their links may also name the project's tasks, by row number, code or name.
"""
input PasteTasksEdit {
  """The cells of each line, with or without headings."""
  lines: [[String!]!]!

  """
  How deep each line is indented, where its name does not begin with spaces.
  """
  indents: [Int!]

  """
  What the columns are if they have no headings and their values suit: \`name\`, \`duration\`, \`#3\` and so on.
  """
  columns: [String!]
  place: Place

  """How numbers are written, such as \`de\`. Without it, English."""
  locale: String

  """Whether \`4/1/2027\` is in April, unless other dates show the order."""
  monthFirst: Boolean
}

"""A named copy of a project's dates."""
type Baseline {
  """Unique among the project's baselines, and never reused."""
  id: ID!

  """What the planner calls it."""
  name: String!

  """Null if an imported file did not say."""
  savedAt: LocalDateTime
}

"""
A task as a baseline has it. Variances are working minutes of its own calendar or the project's, and positive if later or longer.
"""
type TaskBaseline {
  """Its start then."""
  start: LocalDateTime

  """Its finish then."""
  finish: LocalDateTime

  """Its duration then."""
  durationMinutes: Int

  """How much later it now starts."""
  startVarianceMinutes: Int

  """How much later it now finishes."""
  finishVarianceMinutes: Int

  """How much longer it now is."""
  durationVarianceMinutes: Int
}

"""
Wall-clock time in the project's own calendar, with no zone: \`2027-01-04T08:00\`. Years run from 1900 to 2999.
"""
scalar LocalDateTime

"""
What an import could not take as it stood. The projects of one file share it.
"""
type ImportReport {
  """As it was given."""
  fileName: String!

  """What the file was read as."""
  format: String!

  """A real moment, in ISO 8601 with a zone."""
  importedAt: String!

  """Like cases are merged into one."""
  warnings: [ImportWarning!]!
}

"""One thing that an import did, to one item or many."""
type ImportWarning {
  """\`guessed\`, \`dropped\` or \`moved\`."""
  kind: String!

  """A sentence that names the first five items."""
  message: String!

  """The message without its items or a full stop, to stand over \`items\`."""
  heading: String!

  """How many things it covers."""
  count: Int!

  """
  The things that it covers, by name: the first 10,000. Empty if the message names none.
  """
  items: [String!]!
}

"""Whose dates a project reproduces."""
enum SchedulingRules {
  MICROSOFT_PROJECT
  PRIMAVERA_P6
}

"""What P6 does with work that began before its predecessors allowed."""
enum OutOfSequenceProgress {
  """What remains waits for the predecessors."""
  RETAINED_LOGIC

  """What remains goes ahead regardless."""
  PROGRESS_OVERRIDE

  """Actual dates hold in both passes, even those after the data date."""
  ACTUAL_DATES
}

"""The calendar on which P6 counts lag."""
enum LagCalendar {
  PREDECESSOR
  SUCCESSOR
  PROJECT
  TWENTY_FOUR_HOUR
}

"""Which ends of an activity P6 measures total float at."""
enum SlackMeasure {
  START
  FINISH
  SMALLEST
}

"""A way of looking at a project."""
enum Screen {
  GANTT
  BOARD
}

"""The facts about a whole project."""
type ProjectSettings {
  """Whose dates to reproduce."""
  rules: SchedulingRules!

  """Where tasks with nothing to wait for begin."""
  start: LocalDateTime!

  """
  Where a project scheduled from its finish ends. Under P6's rules, the date that it must finish by.
  """
  finish: LocalDateTime

  """Work back from \`finish\` instead of forward from \`start\`."""
  scheduleFromFinish: Boolean!

  """The date up to which progress is recorded: P6's data date."""
  statusDate: LocalDateTime

  """The calendar of tasks that name no other."""
  calendarId: ID!

  """The working minutes that \`1d\` stands for."""
  minutesPerDay: Int!

  """The working minutes that \`1w\` stands for."""
  minutesPerWeek: Int!

  """The days that \`1mo\` stands for."""
  daysPerMonth: Int!

  """The types that a new or changed link may have."""
  allowedLinkTypes: [LinkType!]!

  """A task with no more total slack than this is critical."""
  criticalSlackMinutes: Int!

  """Project: a constraint wins where it fights a link."""
  honourConstraints: Boolean!

  """Project: what remains of a started task waits for its predecessors."""
  splitInProgressTasks: Boolean!

  """A task with no successor has no slack."""
  openEndsAreCritical: Boolean!

  """P6: what to do with work that began out of sequence."""
  outOfSequence: OutOfSequenceProgress!

  """P6: the calendar that lag runs on."""
  lagCalendar: LagCalendar!

  """P6: how total float is measured."""
  slackMeasure: SlackMeasure!

  """
  P6: start-to-start lag from a started activity counts from its early start, not its actual start.
  """
  startLagFromEarlyStart: Boolean!

  """P6: an activity's expected finish sets its remaining duration."""
  useExpectedFinish: Boolean!

  """What the app shows first."""
  opensOn: Screen!

  """An ISO 4217 code, such as EUR. It only says how amounts are shown."""
  currency: String

  """If not, a booking is refused where its resource already has one."""
  bookingsMayOverlap: Boolean!
}

"""
Fields left out keep their value. See \`ProjectSettings\` for their meaning.
"""
input ProjectChanges {
  name: String
  rules: SchedulingRules
  start: LocalDateTime
  finish: LocalDateTime
  scheduleFromFinish: Boolean
  statusDate: LocalDateTime
  calendarId: ID
  minutesPerDay: Int
  minutesPerWeek: Int
  daysPerMonth: Int
  allowedLinkTypes: [LinkType!]
  criticalSlackMinutes: Int
  honourConstraints: Boolean
  splitInProgressTasks: Boolean
  openEndsAreCritical: Boolean
  outOfSequence: OutOfSequenceProgress
  lagCalendar: LagCalendar
  slackMeasure: SlackMeasure
  startLagFromEarlyStart: Boolean
  useExpectedFinish: Boolean
  opensOn: Screen
  currency: String
  bookingsMayOverlap: Boolean
}

"""Only work resources affect dates."""
enum ResourceKind {
  WORK
  MATERIAL
  COST
}

"""When in a task a material is consumed, or a cost falls due."""
enum Accrual {
  EVENLY
  START
  MIDDLE
  END
}

"""
Where ranges overlap, the last that sets gives the amount, and all that add or subtract then count. It never falls below 0.
"""
enum AvailabilityEffect {
  ADD
  SUBTRACT
  SET
}

"""Days on which there is more or less of a resource."""
type AvailabilityRange {
  """What the planner calls it."""
  name: String!

  """Its first day."""
  from: LocalDateTime!

  """Its last day."""
  to: LocalDateTime!

  """What it does with \`units\`."""
  effect: AvailabilityEffect!

  """1 is one, full time."""
  units: Float!

  """Picks days of the range. Without it, all count."""
  recurrence: Recurrence
}

"""A resource's prices from a date on. See \`Resource\` for their meaning."""
type RateChange {
  """When they take effect."""
  from: LocalDateTime!

  """The new rate."""
  rate: Float!

  """The new overtime rate."""
  overtimeRate: Float!

  """The new cost per use."""
  costPerUse: Float!
}

"""Material that comes into stock."""
type Delivery {
  """When it comes, or first may."""
  at: LocalDateTime!

  """How much comes each time."""
  quantity: Float!

  """Makes it repeat, at the same time of day."""
  recurrence: Recurrence

  """The last day on which it may repeat."""
  until: LocalDateTime
}

"""See \`AvailabilityRange\`."""
input AvailabilityRangeInput {
  name: String! = ""
  from: LocalDateTime!
  to: LocalDateTime!
  effect: AvailabilityEffect!
  units: Float!
  recurrence: RecurrenceInput
}

"""See \`RateChange\`."""
input RateChangeInput {
  from: LocalDateTime!
  rate: Float!
  overtimeRate: Float! = 0
  costPerUse: Float! = 0
}

"""See \`Delivery\`."""
input DeliveryInput {
  at: LocalDateTime!
  quantity: Float!
  recurrence: RecurrenceInput
  until: LocalDateTime
}

"""Which resources to list, and in what order."""
input ResourceViewInput {
  """Words that must all be in its name or group."""
  search: String
  kind: ResourceKind
  overloadedOnly: Boolean
  sortBy: ResourceSortField
  descending: Boolean

  """
  The range in which overloads are looked for, and free days are counted.
  """
  from: LocalDateTime
  to: LocalDateTime
}

"""What resources can be sorted by."""
enum ResourceSortField {
  NAME
  KIND
  GROUP
  MAX_UNITS
  RATE
  WORK
  COST

  """It needs \`from\` and \`to\`."""
  FREE_DAYS
}

"""Part of a list of resources."""
type ResourcePage {
  """The length of the whole list."""
  totalCount: Int!

  """At most 1,000."""
  resources: [Resource!]!
}

"""
Fields left out keep their value, and a list that is given replaces the former one. See \`Resource\` for their meaning.
"""
input ResourceChanges {
  name: String
  kind: ResourceKind
  group: String
  maxUnits: Float
  calendarId: ID
  availability: [AvailabilityRangeInput!]
  rate: Float
  overtimeRate: Float
  costPerUse: Float
  rateChanges: [RateChangeInput!]
  accrual: Accrual
  unit: String
  deliveries: [DeliveryInput!]
}

"""Fields left out keep their value. See \`Assignment\` for their meaning."""
input AssignmentChanges {
  units: Float
  unitsPer: DurationUnit
  extraQuantity: Float
  segment: Int
  rate: Float
  fixedCost: Float
  workMinutes: Int
  delayMinutes: Int
}

"""A length of working time, as the project's settings define it."""
enum DurationUnit {
  MINUTES
  HOURS
  DAYS
  WEEKS
  MONTHS
}

"""
A way of looking at a project, kept under a name. It is no part of the plan, its history or its exports.
"""
type SavedView {
  """Unique on this server."""
  id: ID!

  """What the planner calls it."""
  name: String!

  """Every member sees it."""
  shared: Boolean!

  """Goes up by one with each save."""
  version: Int!

  """
  Up to 200,000 characters that the server does not read. The app keeps its columns, filters, sort and zoom here as JSON.
  """
  definition: String!
}

"""One unbroken stretch of a split task."""
type Segment {
  """When work begins or resumes."""
  start: LocalDateTime!

  """When it pauses or ends."""
  finish: LocalDateTime!

  """Its share of the task's duration."""
  durationMinutes: Int!

  """Shown on its bar."""
  label: String
}

"""Fields left out keep their value."""
input SegmentChanges {
  start: LocalDateTime
  durationMinutes: Int
  label: String
}

"""
Tasks given by rules, so that the caller need never have loaded them: \`rows\` and \`matches\`, then each of \`marks\` in turn.
"""
input SelectionInput {
  """What \`rows\` and \`matches\` refer to."""
  view: ViewInput
  rows: RowRange

  """
  Every task that \`RowPage.matchCount\` counts; with neither search nor filter, every task of the view.
  """
  matches: Boolean

  """At most 20,000. One whose task is gone is passed over."""
  marks: [TaskMark!]
}

"""The rows from one index through another, counted from 0."""
input RowRange {
  first: Int!
  last: Int!
}

"""Adds a task to a selection, or takes it out."""
input TaskMark {
  id: ID!
  selected: Boolean! = true

  """
  With all below it. Taking a subtree out takes out the summaries above it too.
  """
  subtree: Boolean! = false
}

"""How much of a task's subtree is selected."""
enum CheckState {
  NONE
  SOME
  ALL
}

"""The tasks that a selection stands for."""
type Selection {
  """In the order of their selection."""
  tasks(offset: Int! = 0, limit: Int! = 100): TaskPage!

  """For a checkbox on each of at most 1,000 tasks."""
  states(taskIds: [ID!]!): [CheckState!]!
}

"""See \`Mutation.updateTasks\`."""
input UpdateTasksEdit {
  selection: SelectionInput!
  changes: TaskChanges!
}

"""See \`Mutation.moveTasks\`."""
input MoveTasksEdit {
  selection: SelectionInput!
  place: Place!
}

"""See \`Mutation.copyTasks\`."""
input CopyTasksEdit {
  selection: SelectionInput!
  place: Place
  fromProjectId: ID

  """
  Copies the tasks as they were at this revision of their project. Those deleted since get back their links to the rest of it.
  """
  fromRevision: Int
}

"""See \`Mutation.deleteTasks\`."""
input DeleteTasksEdit {
  selection: SelectionInput!
}

"""See \`Mutation.indentTasks\`."""
input IndentTasksEdit {
  selection: SelectionInput!
}

"""See \`Mutation.outdentTasks\`."""
input OutdentTasksEdit {
  selection: SelectionInput!
}

"""See \`Mutation.linkTasks\`."""
input LinkTasksEdit {
  selection: SelectionInput!
  type: LinkType
}

"""See \`Mutation.unlinkTasks\`."""
input UnlinkTasksEdit {
  selection: SelectionInput!
}

"""
What sort of thing a task is. A task with children is a summary, whatever its kind.
"""
enum TaskKind {
  """Ordinary work. With no duration it is shown as a milestone."""
  TASK

  """Shown as a milestone even if it has a duration."""
  MILESTONE

  """P6: a moment at the start of work."""
  START_MILESTONE

  """P6: a moment at the end of work."""
  FINISH_MILESTONE

  """P6: work that follows its resources' calendars."""
  RESOURCE_DEPENDENT

  """P6: stretches between the tasks that it is linked to."""
  LEVEL_OF_EFFORT

  """P6: spans the activities of its WBS element."""
  WBS_SUMMARY

  """P6: an element of the work breakdown, which may be empty."""
  WBS

  """Stands for a task of another project, at fixed dates."""
  EXTERNAL
}

"""Project's eight constraints, and P6's two that yield to links."""
enum ConstraintType {
  AS_SOON_AS_POSSIBLE
  AS_LATE_AS_POSSIBLE

  """P6's Mandatory Start."""
  MUST_START_ON

  """P6's Mandatory Finish."""
  MUST_FINISH_ON
  START_NO_EARLIER_THAN
  START_NO_LATER_THAN
  FINISH_NO_EARLIER_THAN
  FINISH_NO_LATER_THAN

  """P6: no earlier and no later than the date, but links may push it."""
  START_ON

  """P6: no earlier and no later than the date, but links may push it."""
  FINISH_ON
}

"""Which of duration, work and units stays put when another changes."""
enum EffortType {
  FIXED_UNITS
  FIXED_DURATION
  FIXED_WORK
}

"""
A place in the outline. Give one field at most; with none, it is the end of the project.
"""
input Place {
  """As the last child of this task."""
  parentId: ID

  """As the next sibling of this task."""
  afterId: ID

  """As the previous sibling of this task."""
  beforeId: ID
}

"""The stretches that dates are gathered into."""
enum PivotPeriod {
  DAY
  WEEK
  MONTH
  QUARTER
  YEAR
}

"""
A field that heads rows or columns. A range of dates, such as \`dates\`, spreads a sum over its periods by working time.
\`resource\` divides work and cost among a task's resources.
"""
input PivotFieldInput {
  field: String!

  """For dates. Without it, days."""
  period: PivotPeriod
}

"""What a pivot table shows."""
input PivotInput {
  """At most 4, the outermost first."""
  rows: [PivotFieldInput!]

  """At most 4, the outermost first."""
  columns: [PivotFieldInput!]

  """Any field. Without it, tasks are counted."""
  measure: String

  """
  Without it, the field's own, or else the first that suits it: the average of percentages, the sum of other amounts.
  """
  aggregate: Aggregate

  """Where weeks begin; 0 is Monday."""
  firstWeekday: Int
}

"""At most 5,000 rows, 1,000 columns and 100,000 cells."""
type Pivot {
  """The labels of the fields that head the rows."""
  rowFields: [String!]!

  """The labels of the fields that head the columns."""
  columnFields: [String!]!

  """With no column fields, there is one."""
  columns: [PivotColumn!]!

  """With no row fields, there is one."""
  rows: [PivotRow!]!

  """Of the whole table."""
  total: FieldValue!

  """The table as a file for a spreadsheet, with durations in hours."""
  csv: String!
}

"""A column of a pivot table."""
type PivotColumn {
  """
  Its value of each column field, empty for none. A period is \`2027-01-04\`, \`2027-01\`, \`2027 Q1\` or \`2027\`.
  """
  labels: [String!]!

  """Of the column."""
  total: FieldValue!
}

"""A row of a pivot table."""
type PivotRow {
  """Its value of each row field, as in \`PivotColumn.labels\`."""
  labels: [String!]!

  """One for each column. Null where no task falls."""
  cells: [FieldValue]!

  """Of the row."""
  total: FieldValue!
}

"""A range cut into at most 1,000 buckets. It is widened to whole ones."""
input BucketsInput {
  from: LocalDateTime!

  """The moment that the range is over."""
  to: LocalDateTime!
  unit: BucketUnit!

  """How many units make a bucket."""
  size: Int! = 1

  """Where weeks begin; 0 is Monday."""
  firstWeekday: Int! = 0
}

"""What a bucket is made of."""
enum BucketUnit {
  HOUR
  DAY
  WEEK
  MONTH
  QUARTER
  YEAR
}

"""
Minutes of work. Each resource is measured by itself, minute by minute, so idle time never hides an overload.
"""
type Usage {
  """In order of time."""
  buckets: [UsageBucket!]!

  """Of the buckets' \`load\`."""
  load: Statistics!

  """Of the buckets' \`available\`."""
  available: Statistics!

  """Of the buckets' \`free\`."""
  free: Statistics!

  """Of the buckets' \`overloaded\`."""
  overloaded: Statistics!
}

"""Minutes of work in one stretch of time."""
type UsageBucket {
  """Its first moment."""
  start: LocalDateTime!

  """The moment that it is over."""
  finish: LocalDateTime!

  """What assignments ask for, less overtime and extra quantities."""
  load: Float!

  """What the resources could do, by their calendars and availability."""
  available: Float!

  """The part of \`available\` that nothing asks for."""
  free: Float!

  """The part of \`load\` that is more than there are units for."""
  overloaded: Float!
}

"""One measure over all buckets."""
type Statistics {
  """The most in any bucket."""
  peak: Float!

  """The sum."""
  total: Float!

  """The sum over the number of buckets."""
  average: Float!
}

"""Part of a list of overloads."""
type OverloadPage {
  """The length of the whole list."""
  totalCount: Int!

  """At most 1,000."""
  overloads: [Overload!]!
}

"""
An unbroken run of working time in which more of a resource is needed than there is.
"""
type Overload {
  """What is overloaded."""
  resource: Resource!

  """Its first moment."""
  start: LocalDateTime!

  """The moment that it is over."""
  finish: LocalDateTime!

  """The units needed at its worst."""
  neededUnits: Float!

  """The units that there are then."""
  availableUnits: Float!

  """The work that does not fit."""
  excessMinutes: Float!

  """The tasks that cause it, by their start."""
  tasks(offset: Int! = 0, limit: Int! = 100): TaskPage!
}

"""
Which rows to show, and in what order. It travels with every request, so the server keeps nothing for a client.
"""
input ViewInput {
  """
  The deepest level shown; 1 is the top tasks alone. Without it, every level.
  """
  expandToLevel: Int

  """
  Rows that an imported file saved as open or closed are so, whatever their level.
  """
  asSaved: Boolean

  """
  Rows that are open where the level would close them, or closed where it would open them.
  """
  toggled: [ID!]

  """Words or an expression. Matches are shown with their ancestors."""
  search: String

  """The fields that words are looked for in. Without it, the text fields."""
  searchFields: [String!]

  """Whether the search hides other rows or only marks its matches."""
  searchMode: SearchMode

  """A task must pass this as well as the search."""
  filter: FilterInput

  """False switches \`filter\` off."""
  filterEnabled: Boolean

  """
  Tasks that count as matches whatever they hold, such as one that was just edited. At most 1,000.
  """
  keptIds: [ID!]

  """What is shown around the matches."""
  treeMode: TreeMode

  """Show only what lies below this task."""
  rootId: ID

  """Orders the children of each parent. Ties stay in outline order."""
  sort: [SortInput!]

  """
  Puts the tasks that are not summaries under a header for each value, in place of the outline. Outermost first.
  """
  groupBy: [SortInput!]

  """
  The baseline that baseline and variance fields read. Without it, the oldest.
  """
  baselineId: ID
}

"""What a search does to the rows that it does not match."""
enum SearchMode {
  """Hides them. The default."""
  FILTER

  """Leaves them; see \`Row.marked\`."""
  MARK
}

"""What is shown around the tasks that match."""
enum TreeMode {
  """Their ancestors. The default."""
  ANCESTORS

  """Their ancestors, and all below them."""
  DESCENDANTS

  """Nothing: a flat list of the matches that are not summaries."""
  LEAVES

  """Nothing: a flat list of the matches."""
  FLAT
}

"""A field and a direction."""
input SortInput {
  """\`name\`, \`duration\`, \`start\`, ..., or a custom field's name."""
  field: String!
  descending: Boolean! = false
}

"""Give one of \`and\`, \`or\`, \`not\`, or \`field\` with \`operator\`."""
input FilterInput {
  and: [FilterInput!]
  or: [FilterInput!]
  not: FilterInput

  """The \`name\` of one of the project's \`fields\`."""
  field: String
  operator: FilterOperator

  """
  As they would be typed: \`5d\`, \`2027-01-04\`, \`50\`, \`true\`, \`Crane\`. A date with no time stands for its whole day.
  """
  values: [String!]

  """Tell capitals and accents apart."""
  exact: Boolean
}

"""Each takes one value unless it says otherwise."""
enum FilterOperator {
  EQUAL
  NOT_EQUAL
  LESS
  AT_MOST
  GREATER
  AT_LEAST
  BEGINS_WITH
  NOT_BEGINS_WITH
  ENDS_WITH
  NOT_ENDS_WITH
  CONTAINS
  NOT_CONTAINS

  """Any number of values."""
  ONE_OF

  """Two values, both included."""
  BETWEEN

  """No value."""
  EMPTY

  """No value."""
  NOT_EMPTY

  """
  Two dates, on the field \`dates\`: the task runs at some time between them.
  """
  OVERLAPS

  """
  Names of resources, on the field \`resource\`: the task uses one of them.
  """
  USES
}

"""What sort of value a field holds."""
enum FieldType {
  TEXT
  NUMBER
  PERCENT
  DURATION
  DATE
  DATE_RANGE
  BOOLEAN
  CHOICE

  """Any number of names."""
  LIST
}

"""Something known about every task, stored or computed."""
type Field {
  """
  Stands for it wherever its name can, and outlasts a renaming: a built-in field's name, or \`#12\`.
  """
  id: ID!

  """As filters, sorts and expressions spell it."""
  name: String!

  """What it is called in a sentence or a list of fields."""
  label: String!

  """What sort of value it holds."""
  type: FieldType!

  """The filters that suit it."""
  operators: [FilterOperator!]!

  """The values of a choice; empty for other types."""
  choices: [String!]!

  """Its numbers are amounts of the project's currency."""
  isMoney: Boolean!

  """How it is totalled, if it is."""
  aggregate: Aggregate

  """Those that a pivot table can take of it."""
  aggregates: [Aggregate!]!

  """Null for a built-in field."""
  custom: CustomField

  """
  What the grid's header calls it. Searches, filters, sorts and exports take this too.
  """
  header: String!

  """
  What a saved layout or a paste calls its column. It is \`id\`, except that the column of \`type\` is \`taskType\`.
  """
  columnId: ID!

  """
  A width in pixels that suits its column. Null leaves that to its type and header.
  """
  width: Int

  """What it is about. Null for a custom field."""
  topic: FieldTopic

  """Whether the task panel shows it."""
  inPanel: Boolean!

  """
  How a built-in field is typed. Null for one that is read-only, and for a custom field.
  """
  entry: FieldEntry
}

"""
What a built-in field is about. \`Project.fields\` lists them in this order.
"""
enum FieldTopic {
  IDENTITY
  DATES
  SLACK
  LINKS
  COST
  BASELINE
  PROGRESS
  CONSTRAINTS
  LOOK
  OTHER
}

"""How a built-in field is typed."""
type FieldEntry {
  """The field of \`TaskChanges\` that takes the value."""
  input: String!

  """A number must be from 0 to this."""
  most: Float

  """A number can have no fraction."""
  isWhole: Boolean!

  """A date with no time means the end of that day's work, not its start."""
  isFinish: Boolean!

  """The value cannot be emptied."""
  isRequired: Boolean!

  """
  A summary works the value out from its tasks, so it cannot be typed there.
  """
  rollsUp: Boolean!
}

"""A window on a view, with all that is needed to draw it."""
type RowPage {
  """How many rows the view has, as far as it is open."""
  totalCount: Int!

  """
  How many tasks match, open or not: the search if it only marks, else the search and the filter. Null with neither.
  """
  matchCount: Int

  """The revision of the project that these rows show."""
  revision: Int!

  """The rows from the offset on."""
  rows: [Row!]!

  """
  The links that begin or end on these rows, each once: for each end of a task, those to the 12 nearest rows.
  """
  links: [RowLink!]!
}

"""One line of the grid: a task, or a group's header."""
type Row {
  """
  What \`toggled\` calls it: its task's id, or a lasting name for its group.
  """
  id: ID!

  """Its place in the view, from 0."""
  index: Int!

  """1 for a top task."""
  level: Int!

  """Whether the view has rows below it."""
  hasChildren: Boolean!

  """Whether they are shown."""
  expanded: Boolean!

  """It is shown only because something below it matches."""
  dimmed: Boolean!

  """It matches the search."""
  marked: Boolean!

  """How many links into it \`RowPage.links\` leaves out for their number."""
  bundledPredecessors: Int!

  """How many links out of it \`RowPage.links\` leaves out for their number."""
  bundledSuccessors: Int!

  """Null on a group's header row."""
  task: Task

  """Null on a task's row."""
  group: Group
}

"""A link as a view shows it."""
type RowLink {
  """The id of the \`Dependency\`."""
  id: ID!

  """Which ends it joins."""
  type: LinkType!

  """It drives one critical task from another."""
  critical: Boolean!

  """An inactive link moves nothing."""
  active: Boolean!

  """
  The predecessor's row, or that of its nearest visible ancestor. Null if the view leaves it out.
  """
  fromRow: Int

  """The predecessor's start or finish, whichever the link leaves."""
  fromDate: LocalDateTime!

  """What stands at that end."""
  fromShape: LinkEndShape!

  """
  The successor's row, or that of its nearest visible ancestor. Null if the view leaves it out.
  """
  toRow: Int

  """The successor's start or finish, whichever the link holds back."""
  toDate: LocalDateTime!

  """What stands at that end."""
  toShape: LinkEndShape!
}

"""What an arrow meets at one end."""
enum LinkEndShape {
  BAR
  MILESTONE

  """The task is under a closed row, or left out."""
  HIDDEN
}

"""Where a task is in a view."""
type RowLocation {
  """Its row from 0, once the view's \`toggled\` is replaced by the one here."""
  index: Int!

  """
  The view's \`toggled\`, changed so that every row above the task is open.
  """
  toggled: [ID!]!

  """Its row as the view stands, or that of the closed row that hides it."""
  visibleIndex: Int!
}

"""One of a search's matches."""
type Match {
  """The task that matches."""
  task: Task!

  """Which match it is, from 1."""
  ordinal: Int!

  """How to get to it."""
  location: RowLocation!
}
`;
