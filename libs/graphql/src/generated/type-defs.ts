export const typeDefs = `
"""See \`Mutation.addAssignment\`."""
input AddAssignmentEdit {
  assignment: AssignmentChanges
  resourceId: ID!
  taskId: ID!
  tempId: ID
}

"""See \`Mutation.addDependency\`."""
input AddDependencyEdit {
  dependency: NewDependency!
  tempId: ID
}

"""A resource's part in a task."""
type Assignment {
  """Working time from the task's start to its own."""
  delayMinutes: Int!

  """When this resource is done."""
  finish: LocalDateTime

  """Unique among the project's assignments, and never reused."""
  id: ID!

  """Who or what does the work."""
  resource: Resource!

  """When this resource begins."""
  start: LocalDateTime

  """What is worked on."""
  task: Task!

  """1 is one, full time. For a material, the quantity."""
  units: Float!

  """All its work, done or not."""
  workMinutes: Int!
}

"""Fields left out keep their value. See \`Assignment\` for their meaning."""
input AssignmentChanges {
  delayMinutes: Int
  units: Float
  workMinutes: Int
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

"""When work can be done."""
type Calendar {
  """
  The moment so many working minutes later; earlier if they are negative.
  """
  addWorkingTime(from: LocalDateTime!, minutes: Int!): LocalDateTime!

  """Supplies whatever this one leaves open."""
  base: Calendar

  """Holidays and other special days."""
  exceptions: [CalendarException!]!

  """Unique among the project's calendars, and never reused."""
  id: ID!

  """What the planner calls it."""
  name: String!

  """
  The moment itself if it is in working time, else the next start or the previous finish.
  """
  roundToWorkingTime(at: LocalDateTime!, direction: RoundingDirection! = NEAREST): LocalDateTime!

  """
  Seven days from Monday. An empty day is a day off; a null one is inherited.
  """
  week: [[Shift!]]!

  """Other weekly patterns for stretches of days."""
  workWeeks: [WorkWeek!]!

  """Negative if \`to\` comes first."""
  workingMinutesBetween(from: LocalDateTime!, to: LocalDateTime!): Int!

  """The stretches of work within a range of at most 3,660 days."""
  workingPeriods(from: LocalDateTime!, to: LocalDateTime!): [Period!]!
}

"""Fields left out keep their value. See \`Calendar\` for their meaning."""
input CalendarChanges {
  baseId: ID
  exceptions: [CalendarExceptionInput!]
  name: String
  week: [[ShiftInput!]]
  workWeeks: [WorkWeekInput!]
}

"""Days that differ from the week."""
type CalendarException {
  """Its first day."""
  from: LocalDateTime!

  """What the planner calls it."""
  name: String!

  """Picks days of the range. Without it, all count."""
  recurrence: Recurrence

  """Empty for time off."""
  shifts: [Shift!]!

  """Its last day."""
  to: LocalDateTime!
}

"""See \`CalendarException\`."""
input CalendarExceptionInput {
  from: LocalDateTime!
  name: String! = ""
  recurrence: RecurrenceInput
  shifts: [ShiftInput!]! = []
  to: LocalDateTime!
}

"""Something that the schedule could not satisfy."""
type Conflict {
  """How its dates fall short."""
  kind: ConflictKind!

  """The same in a planner's words."""
  message: String!

  """The task concerned."""
  task: Task!
}

"""How a task's dates fall short."""
enum ConflictKind {
  """Its calendar and a resource's have no working time in common."""
  CALENDAR

  """A constraint and a link cannot both hold."""
  CONSTRAINT

  """It finishes after its deadline."""
  DEADLINE

  """
  A manual task's dates break a link, or a manual summary's children overrun it.
  """
  MANUAL
}

"""Part of a list of conflicts."""
type ConflictPage {
  """At most 1,000."""
  conflicts: [Conflict!]!

  """The length of the whole list."""
  totalCount: Int!
}

"""Project's eight constraints, and P6's two that yield to links."""
enum ConstraintType {
  AS_LATE_AS_POSSIBLE
  AS_SOON_AS_POSSIBLE
  FINISH_NO_EARLIER_THAN
  FINISH_NO_LATER_THAN

  """P6: no earlier and no later than the date, but links may push it."""
  FINISH_ON

  """P6's Mandatory Finish."""
  MUST_FINISH_ON

  """P6's Mandatory Start."""
  MUST_START_ON
  START_NO_EARLIER_THAN
  START_NO_LATER_THAN

  """P6: no earlier and no later than the date, but links may push it."""
  START_ON
}

"""See \`Mutation.createCalendar\`."""
input CreateCalendarEdit {
  calendar: CalendarChanges!
  tempId: ID
}

"""See \`Mutation.createResource\`."""
input CreateResourceEdit {
  resource: ResourceChanges!
  tempId: ID
}

"""See \`Mutation.createTask\`."""
input CreateTaskEdit {
  place: Place
  task: TaskChanges!
  tempId: ID
}

"""The id given to a new item."""
type CreatedItem {
  """What it is called from now on."""
  id: ID!

  """What the batch called it."""
  tempId: ID
}

"""What sets a task's dates."""
enum DateCause {
  ACTUAL
  AS_LATE_AS_POSSIBLE
  CONSTRAINT
  EXTERNAL

  """A link of its own."""
  LINK
  MANUAL
  PROJECT_FINISH
  PROJECT_START

  """It is a summary or a level of effort, and spans other tasks."""
  ROLL_UP
  STATUS_DATE

  """A link, constraint or manual start of a summary above it."""
  SUMMARY
  UNSCHEDULED
}

"""A link: the successor waits for the predecessor."""
type Dependency {
  """An inactive link is kept but moves nothing."""
  active: Boolean!

  """Whether it is what sets the successor's dates."""
  driving: Boolean!

  """Unique among the project's links, and never reused."""
  id: ID!

  """\`+2d\`, \`-50%\`, \`+3ed\`, or empty."""
  lag: String!

  """The lag counts every minute of the clock."""
  lagElapsed: Boolean!

  """Null if the lag is a percentage."""
  lagMinutes: Int

  """Of the predecessor's duration. Null if the lag is a length of time."""
  lagPercent: Int

  """The task waited for."""
  predecessor: Task!

  """The task that waits."""
  successor: Task!

  """Which ends it joins."""
  type: LinkType!
}

"""Fields left out keep their value."""
input DependencyChanges {
  active: Boolean

  """\`2d\`, \`-50%\`, \`3ed\`."""
  lag: String
  type: LinkType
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

"""Part of a list of links."""
type DependencyPage {
  """At most 1,000."""
  dependencies: [Dependency!]!

  """The length of the whole list."""
  totalCount: Int!
}

"""The batch is committed."""
type EditApplied {
  """What it added, in the order of its edits."""
  created: [CreatedItem!]!

  """The project's revision with it."""
  revision: Int!
}

"""It would overwrite a later change."""
type EditConflict implements EditError {
  """Names what has changed since."""
  message: String!
}

"""A refusal that the caller can act on. Nothing was changed."""
interface EditError {
  """The cause, in a planner's words."""
  message: String!
}

"""
One edit: give exactly one field. Each does what the mutation of the same name does.
A new item may carry a \`tempId\`, any text that is not a number, which later edits of the batch can use as its id.
"""
input EditInput @oneOf {
  addAssignment: AddAssignmentEdit
  addDependency: AddDependencyEdit
  createCalendar: CreateCalendarEdit
  createResource: CreateResourceEdit
  createTask: CreateTaskEdit
  deleteAssignment: ID
  deleteBaseline: ID
  deleteCalendar: ID
  deleteDependency: ID
  deleteResource: ID
  deleteTask: ID
  mergeSegments: MergeSegmentsEdit
  moveTask: MoveTaskEdit

  """Must be true."""
  moveUnfinishedWork: Boolean
  saveBaseline: SaveBaselineEdit
  splitTask: SplitTaskEdit
  updateAssignment: UpdateAssignmentEdit
  updateCalendar: UpdateCalendarEdit
  updateDependency: UpdateDependencyEdit
  updateProject: ProjectChanges
  updateResource: UpdateResourceEdit
  updateSegment: UpdateSegmentEdit
  updateTask: UpdateTaskEdit
}

"""What a batch would do. Nothing was changed."""
type EditPreview {
  """The project's finish as it would be."""
  finish: LocalDateTime!

  """The project's finish as it is."""
  finishBefore: LocalDateTime!

  """How many tasks would miss a deadline that they now meet."""
  missedDeadlineCount: Int!

  """The first 20 of them, in outline order."""
  missedDeadlines: [MovedTask!]!

  """The first 20 of them, in outline order."""
  moved: [MovedTask!]!

  """
  How many existing tasks, summaries included, would get another start or finish.
  """
  movedCount: Int!
}

"""
What became of a batch. More refusals may be added, so match on \`EditError\` too.
"""
union EditResult = DependencyCycle | EditApplied | EditConflict | EditPreview | InvalidEdit | NotFound

"""Which of duration, work and units stays put when another changes."""
enum EffortType {
  FIXED_DURATION
  FIXED_UNITS
  FIXED_WORK
}

"""Part of a chain of causes."""
type Explanation {
  """At most 1,000."""
  steps: [ExplanationStep!]!

  """The length of the whole chain."""
  totalCount: Int!
}

"""Why one task has its dates."""
type ExplanationStep {
  """The date that the cause allows, before calendars and delays move it."""
  allowedDate: LocalDateTime

  """
  The calendar whose non-working time moved it past \`allowedDate\`, if one did.
  """
  calendar: Calendar

  """What sets its dates."""
  cause: DateCause!

  """The driving link, if a link is the cause."""
  dependency: Dependency

  """
  The same in a planner's words: the cause first, then whatever else plays a part.
  """
  sentences: [String!]!

  """The task explained."""
  task: Task!
}

"""Something known about every task, stored or computed."""
type Field {
  """The values of a choice; empty for other types."""
  choices: [String!]!

  """As a column's header shows it."""
  label: String!

  """As filters, sorts and expressions spell it."""
  name: String!

  """The filters that suit it."""
  operators: [FilterOperator!]!

  """What sort of value it holds."""
  type: FieldType!
}

"""What sort of value a field holds."""
enum FieldType {
  BOOLEAN
  CHOICE
  DATE
  DATE_RANGE
  DURATION

  """Any number of names."""
  LIST
  NUMBER
  PERCENT
  TEXT
}

"""Give one of \`and\`, \`or\`, \`not\`, or \`field\` with \`operator\`."""
input FilterInput {
  and: [FilterInput!]

  """Tell capitals and accents apart."""
  exact: Boolean

  """The \`name\` of one of the project's \`fields\`."""
  field: String
  not: FilterInput
  operator: FilterOperator
  or: [FilterInput!]

  """
  As they would be typed: \`5d\`, \`2027-01-04\`, \`50\`, \`true\`, \`Crane\`. A date with no time stands for its whole day.
  """
  values: [String!]
}

"""Each takes one value unless it says otherwise."""
enum FilterOperator {
  AT_LEAST
  AT_MOST
  BEGINS_WITH

  """Two values, both included."""
  BETWEEN
  CONTAINS

  """No value."""
  EMPTY
  ENDS_WITH
  EQUAL
  GREATER
  LESS
  NOT_BEGINS_WITH
  NOT_CONTAINS

  """No value."""
  NOT_EMPTY
  NOT_ENDS_WITH
  NOT_EQUAL

  """Any number of values."""
  ONE_OF

  """
  Two dates, on the field \`dates\`: the task runs at some time between them.
  """
  OVERLAPS

  """
  Names of resources, on the field \`resource\`: the task uses one of them.
  """
  USES
}

"""The period of a recurrence."""
enum Frequency {
  DAILY
  MONTHLY
  WEEKLY
  YEARLY
}

"""The tasks that share a value, with their totals."""
type Group {
  """How many tasks are in it."""
  count: Int!

  """The sum of their durations."""
  durationMinutes: Float!

  """The field grouped by."""
  field: String!

  """Their latest finish."""
  finish: LocalDateTime

  """The value, as text. Empty for the tasks that have none."""
  label: String!

  """0 to 100, weighted by duration."""
  percentComplete: Float!

  """Their earliest start."""
  start: LocalDateTime
}

"""A value or a request that makes no sense."""
type InvalidEdit implements EditError {
  """Names the item and what is wrong."""
  message: String!
}

"""The calendar on which P6 counts lag."""
enum LagCalendar {
  PREDECESSOR
  PROJECT
  SUCCESSOR
  TWENTY_FOUR_HOUR
}

"""What an arrow meets at one end."""
enum LinkEndShape {
  BAR

  """The task is under a closed row, or left out."""
  HIDDEN
  MILESTONE
}

"""
The end of the predecessor that a link leaves, then the end of the successor that it holds back.
"""
enum LinkType {
  FF
  FS
  SF
  SS
}

"""
Wall-clock time in the project's own calendar, with no zone: \`2027-01-04T08:00\`. Years run from 1900 to 2999.
"""
scalar LocalDateTime

"""One of a search's matches."""
type Match {
  """How to get to it."""
  location: RowLocation!

  """Which match it is, from 1."""
  ordinal: Int!

  """The task that matches."""
  task: Task!
}

"""See \`Mutation.mergeSegments\`."""
input MergeSegmentsEdit {
  id: ID!
  index: Int!
}

"""See \`Mutation.moveTask\`."""
input MoveTaskEdit {
  id: ID!
  place: Place!
}

"""A task, and the dates that it would get."""
type MovedTask {
  """The finish that it would get."""
  finish: LocalDateTime

  """The start that it would get."""
  start: LocalDateTime

  """The task as it is."""
  task: Task!
}

type Mutation {
  """Puts a resource on a task. The task's effort type decides what gives."""
  addAssignment(assignment: AssignmentChanges, projectId: ID!, resourceId: ID!, taskId: ID!): EditResult!

  """Links two tasks. The link's id is in \`EditApplied.created\`."""
  addDependency(dependency: NewDependency!, projectId: ID!): EditResult!

  """
  Applies up to 10,000 edits in order, all or none. Every other change to a project is a batch of one.
  """
  applyEdits(
    """Change nothing, and answer with an \`EditPreview\` of what would move."""
    dryRun: Boolean! = false
    edits: [EditInput!]!
    projectId: ID!

    """
    A name of your choosing for this batch. Sent again, it is not applied again, and gets its first answer.
    """
    requestId: String
  ): EditResult!

  """Adds a calendar. Its id is in \`EditApplied.created\`."""
  createCalendar(calendar: CalendarChanges!, projectId: ID!): EditResult!

  """
  An empty project on the standard calendar. It starts today unless \`start\` says otherwise.
  """
  createProject(name: String!, start: LocalDateTime): Project!

  """Adds a resource. Its id is in \`EditApplied.created\`."""
  createResource(projectId: ID!, resource: ResourceChanges!): EditResult!

  """A fresh copy of the sample project."""
  createSampleProject: Project!

  """Adds a task. Its id is in \`EditApplied.created\`."""
  createTask(place: Place, projectId: ID!, task: TaskChanges!): EditResult!

  """Takes a resource off a task."""
  deleteAssignment(id: ID!, projectId: ID!): EditResult!

  """Removes a baseline."""
  deleteBaseline(id: ID!, projectId: ID!): EditResult!

  """Removes a calendar that nothing uses."""
  deleteCalendar(id: ID!, projectId: ID!): EditResult!

  """Removes a link."""
  deleteDependency(id: ID!, projectId: ID!): EditResult!

  """Removes a project for good. False if there was none with this id."""
  deleteProject(id: ID!): Boolean!

  """Removes a resource and its assignments."""
  deleteResource(id: ID!, projectId: ID!): EditResult!

  """Removes a task with all below it, and their links and assignments."""
  deleteTask(id: ID!, projectId: ID!): EditResult!

  """Joins a segment, counted from 0, with the next."""
  mergeSegments(id: ID!, index: Int!, projectId: ID!): EditResult!

  """Moves a task, with all below it, to another place in the outline."""
  moveTask(id: ID!, place: Place!, projectId: ID!): EditResult!

  """
  Moves all unfinished work after the status date, splitting tasks that are under way.
  """
  moveUnfinishedWork(projectId: ID!): EditResult!

  """
  Applies again what the caller last undid, if they have made no edit since.
  """
  redo(projectId: ID!): EditResult!

  """
  Saves today's dates under a name, in place of any baseline of that name.
  """
  saveBaseline(name: String!, projectId: ID!): EditResult!

  """
  Stops work at \`at\` and takes it up again at \`resume\`, or a working day later.
  """
  splitTask(at: LocalDateTime!, id: ID!, projectId: ID!, resume: LocalDateTime): EditResult!

  """
  Reverts the caller's latest batch that is still in force; each further call goes one further back.
  """
  undo(projectId: ID!): EditResult!

  """Changes an assignment. The task's effort type decides what gives."""
  updateAssignment(changes: AssignmentChanges!, id: ID!, projectId: ID!): EditResult!

  """Changes a calendar. A list that is given replaces the former one."""
  updateCalendar(changes: CalendarChanges!, id: ID!, projectId: ID!): EditResult!

  """Changes a link's type or lag, or switches it off or on."""
  updateDependency(changes: DependencyChanges!, id: ID!, projectId: ID!): EditResult!

  """Changes a project's name or settings."""
  updateProject(changes: ProjectChanges!, projectId: ID!): EditResult!

  """Changes some fields of a resource."""
  updateResource(changes: ResourceChanges!, id: ID!, projectId: ID!): EditResult!

  """
  Moves, resizes or labels one segment, counted from 0. Later segments keep their distance.
  """
  updateSegment(changes: SegmentChanges!, id: ID!, index: Int!, projectId: ID!): EditResult!

  """Changes some fields of a task."""
  updateTask(changes: TaskChanges!, id: ID!, projectId: ID!): EditResult!
}

"""A finish-to-start link with no lag, unless it says otherwise."""
input NewDependency {
  active: Boolean

  """\`2d\`, \`-50%\`, \`3ed\`."""
  lag: String
  predecessorId: ID!
  successorId: ID!
  type: LinkType
}

"""An id that names nothing, or nothing to undo or redo."""
type NotFound implements EditError {
  """Says what is missing."""
  message: String!
}

"""What P6 does with work that began before its predecessors allowed."""
enum OutOfSequenceProgress {
  """Actual dates hold in both passes, even those after the data date."""
  ACTUAL_DATES

  """What remains goes ahead regardless."""
  PROGRESS_OVERRIDE

  """What remains waits for the predecessors."""
  RETAINED_LOGIC
}

"""A stretch of time."""
type Period {
  """The moment that it is over."""
  finish: LocalDateTime!

  """Its first moment."""
  start: LocalDateTime!
}

"""
A place in the outline. Give one field at most; with none, it is the end of the project.
"""
input Place {
  """As the next sibling of this task."""
  afterId: ID

  """As the previous sibling of this task."""
  beforeId: ID

  """As the last child of this task."""
  parentId: ID
}

"""A plan with its schedule."""
type Project {
  """The saved copies of its dates, oldest first."""
  baselines: [Baseline!]!

  """The calendar with this id, or the project's own."""
  calendar(id: ID): Calendar

  """Base calendars and those of single resources."""
  calendars: [Calendar!]!

  """What the schedule could not satisfy, in outline order."""
  conflicts(limit: Int! = 100, offset: Int! = 0): ConflictPage!

  """The link from one task to another, if there is one."""
  dependencyBetween(predecessorId: ID!, successorId: ID!): Dependency

  """What a view can filter, sort and group by."""
  fields: [Field!]!

  """The latest finish of any task."""
  finish: LocalDateTime!

  """Unique on this server."""
  id: ID!

  """
  Where a task is in a view, or would be with the rows above it opened. Null if the view leaves it out.
  """
  locate(taskId: ID!, view: ViewInput): RowLocation

  """As shown in the list of projects."""
  name: String!

  """
  The match of the view's search that follows a task in the view's order, or comes before it, wrapping round at the ends.
  With no \`fromTaskId\`, the first or the last. Null if nothing matches.
  """
  nextMatch(backwards: Boolean! = false, fromTaskId: ID, view: ViewInput!): Match

  """0 to 100, weighted by duration."""
  percentComplete: Float!

  """Null if no resource has this id."""
  resource(id: ID!): Resource

  """In the order that they were added."""
  resources(limit: Int! = 100, offset: Int! = 0): ResourcePage!

  """
  Goes up by one with every applied batch of edits, undo and redo included.
  """
  revision: Int!

  """
  A window on the tree as the view flattens it. Any offset costs the same. At most 1,000 rows.
  """
  rows(limit: Int! = 100, offset: Int! = 0, view: ViewInput): RowPage!

  """How it is scheduled."""
  settings: ProjectSettings!

  """The earliest start of any task."""
  start: LocalDateTime!

  """Null if no task has this id."""
  task(id: ID!): Task

  """The task that the imported file gave this id."""
  taskByKey(key: String!): Task

  """Summaries and milestones included."""
  taskCount: Int!

  """When it last changed: a real moment, in ISO 8601 with a zone."""
  updatedAt: String!
}

"""
Fields left out keep their value. See \`ProjectSettings\` for their meaning.
"""
input ProjectChanges {
  allowedLinkTypes: [LinkType!]
  calendarId: ID
  criticalSlackMinutes: Int
  daysPerMonth: Int
  finish: LocalDateTime
  honourConstraints: Boolean
  lagCalendar: LagCalendar
  minutesPerDay: Int
  minutesPerWeek: Int
  name: String
  openEndsAreCritical: Boolean
  outOfSequence: OutOfSequenceProgress
  rules: SchedulingRules
  scheduleFromFinish: Boolean
  slackMeasure: SlackMeasure
  splitInProgressTasks: Boolean
  start: LocalDateTime
  startLagFromEarlyStart: Boolean
  statusDate: LocalDateTime
  useExpectedFinish: Boolean
}

"""The facts about a whole project that its dates depend on."""
type ProjectSettings {
  """The types that a new or changed link may have."""
  allowedLinkTypes: [LinkType!]!

  """The calendar of tasks that name no other."""
  calendarId: ID!

  """A task with no more total slack than this is critical."""
  criticalSlackMinutes: Int!

  """The days that \`1mo\` stands for."""
  daysPerMonth: Int!

  """
  Where a project scheduled from its finish ends. Under P6's rules, the date that it must finish by.
  """
  finish: LocalDateTime

  """Project: a constraint wins where it fights a link."""
  honourConstraints: Boolean!

  """P6: the calendar that lag runs on."""
  lagCalendar: LagCalendar!

  """The working minutes that \`1d\` stands for."""
  minutesPerDay: Int!

  """The working minutes that \`1w\` stands for."""
  minutesPerWeek: Int!

  """A task with no successor has no slack."""
  openEndsAreCritical: Boolean!

  """P6: what to do with work that began out of sequence."""
  outOfSequence: OutOfSequenceProgress!

  """Whose dates to reproduce."""
  rules: SchedulingRules!

  """Work back from \`finish\` instead of forward from \`start\`."""
  scheduleFromFinish: Boolean!

  """P6: how total float is measured."""
  slackMeasure: SlackMeasure!

  """Project: what remains of a started task waits for its predecessors."""
  splitInProgressTasks: Boolean!

  """Where tasks with nothing to wait for begin."""
  start: LocalDateTime!

  """
  P6: start-to-start lag from a started activity counts from its early start, not its actual start.
  """
  startLagFromEarlyStart: Boolean!

  """The date up to which progress is recorded: P6's data date."""
  statusDate: LocalDateTime

  """P6: an activity's expected finish sets its remaining duration."""
  useExpectedFinish: Boolean!
}

type Query {
  """Null if no project has this id."""
  project(id: ID!): Project

  """Every project, the most recently changed first."""
  projects: [Project!]!
}

"""A rule that picks days, such as the last Monday of May."""
type Recurrence {
  """For a monthly or yearly rule with no \`ordinal\`."""
  dayOfMonth: Int

  """The period that it repeats in."""
  frequency: Frequency!

  """Every so many periods."""
  interval: Int!

  """1 is January."""
  month: Int

  """Which of the month's \`weekdays\`: 1 is the first, -1 the last."""
  ordinal: Int

  """
  0 is Monday. The days of a weekly rule, or those that \`ordinal\` counts.
  """
  weekdays: [Int!]
}

"""See \`Recurrence\`."""
input RecurrenceInput {
  dayOfMonth: Int
  frequency: Frequency!
  interval: Int! = 1
  month: Int
  ordinal: Int
  weekdays: [Int!]
}

"""A person, crew, machine, material or expense."""
type Resource {
  """When it works, if not as the project does."""
  calendar: Calendar

  """Such as a trade or a department."""
  group: String

  """Unique among the project's resources, and never reused."""
  id: ID!

  """The id that the imported file gave it."""
  key: String

  """Work, material or cost."""
  kind: ResourceKind!

  """How many there are: 1 is one, full time."""
  maxUnits: Float!

  """What the planner calls it."""
  name: String!
}

"""Fields left out keep their value. See \`Resource\` for their meaning."""
input ResourceChanges {
  calendarId: ID
  group: String
  kind: ResourceKind
  maxUnits: Float
  name: String
}

"""Only work resources affect dates."""
enum ResourceKind {
  COST
  MATERIAL
  WORK
}

"""Part of a list of resources."""
type ResourcePage {
  """At most 1,000."""
  resources: [Resource!]!

  """The length of the whole list."""
  totalCount: Int!
}

"""Which way to leave non-working time."""
enum RoundingDirection {
  NEAREST
  NEXT
  PREVIOUS
}

"""One line of the grid: a task, or a group's header."""
type Row {
  """How many links into it \`RowPage.links\` leaves out for their number."""
  bundledPredecessors: Int!

  """How many links out of it \`RowPage.links\` leaves out for their number."""
  bundledSuccessors: Int!

  """It is shown only because something below it matches."""
  dimmed: Boolean!

  """Whether they are shown."""
  expanded: Boolean!

  """Null on a task's row."""
  group: Group

  """Whether the view has rows below it."""
  hasChildren: Boolean!

  """
  What \`toggled\` calls it: its task's id, or a lasting name for its group.
  """
  id: ID!

  """Its place in the view, from 0."""
  index: Int!

  """1 for a top task."""
  level: Int!

  """It matches the search."""
  marked: Boolean!

  """Null on a group's header row."""
  task: Task
}

"""A link as a view shows it."""
type RowLink {
  """An inactive link moves nothing."""
  active: Boolean!

  """It drives one critical task from another."""
  critical: Boolean!

  """The predecessor's start or finish, whichever the link leaves."""
  fromDate: LocalDateTime!

  """
  The predecessor's row, or that of its nearest visible ancestor. Null if the view leaves it out.
  """
  fromRow: Int

  """What stands at that end."""
  fromShape: LinkEndShape!

  """The id of the \`Dependency\`."""
  id: ID!

  """The successor's start or finish, whichever the link holds back."""
  toDate: LocalDateTime!

  """
  The successor's row, or that of its nearest visible ancestor. Null if the view leaves it out.
  """
  toRow: Int

  """What stands at that end."""
  toShape: LinkEndShape!

  """Which ends it joins."""
  type: LinkType!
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

"""A window on a view, with all that is needed to draw it."""
type RowPage {
  """
  The links that begin or end on these rows, each once: for each end of a task, those to the 12 nearest rows.
  """
  links: [RowLink!]!

  """
  How many tasks match, open or not: the search if it only marks, else the search and the filter. Null with neither.
  """
  matchCount: Int

  """The revision of the project that these rows show."""
  revision: Int!

  """The rows from the offset on."""
  rows: [Row!]!

  """How many rows the view has, as far as it is open."""
  totalCount: Int!
}

"""See \`Mutation.saveBaseline\`."""
input SaveBaselineEdit {
  name: String!
  tempId: ID
}

"""Whose dates a project reproduces."""
enum SchedulingRules {
  MICROSOFT_PROJECT
  PRIMAVERA_P6
}

"""What a search does to the rows that it does not match."""
enum SearchMode {
  """Hides them. The default."""
  FILTER

  """Leaves them; see \`Row.marked\`."""
  MARK
}

"""One unbroken stretch of a split task."""
type Segment {
  """Its share of the task's duration."""
  durationMinutes: Int!

  """When it pauses or ends."""
  finish: LocalDateTime!

  """Shown on its bar."""
  label: String

  """When work begins or resumes."""
  start: LocalDateTime!
}

"""Fields left out keep their value."""
input SegmentChanges {
  durationMinutes: Int
  label: String
  start: LocalDateTime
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

"""See \`Shift\`."""
input ShiftInput {
  from: Int!
  to: Int!
}

"""Which ends of an activity P6 measures total float at."""
enum SlackMeasure {
  FINISH
  SMALLEST
  START
}

"""A field and a direction."""
input SortInput {
  descending: Boolean! = false

  """\`name\`, \`duration\`, \`start\`, ..., or a custom field's name."""
  field: String!
}

"""See \`Mutation.splitTask\`."""
input SplitTaskEdit {
  at: LocalDateTime!
  id: ID!
  resume: LocalDateTime
}

"""A row of the plan: work, a milestone or a summary."""
type Task {
  """An inactive task has dates, but moves nothing else."""
  active: Boolean!

  """When work really ended."""
  actualFinish: LocalDateTime

  """When work really began."""
  actualStart: LocalDateTime

  """From its top task down to its parent."""
  ancestors: [Task!]!

  """Who and what works on it."""
  assignments: [Assignment!]!

  """
  Its dates in this baseline, or in the oldest. Null if it has none there.
  """
  baseline(id: ID): TaskBaseline

  """Its own calendar, if it does not use the project's."""
  calendar: Calendar

  """How many tasks are directly below it."""
  childCount: Int!

  """The tasks directly below it, in outline order."""
  children(limit: Int! = 100, offset: Int! = 0): TaskPage!

  """P6's activity id or WBS code."""
  code: String

  """What the schedule could not satisfy for it."""
  conflicts: [Conflict!]!

  """The date that it is tied to."""
  constraintDate: LocalDateTime

  """How it is tied to a date."""
  constraintType: ConstraintType!

  """Whether it is on the critical path."""
  critical: Boolean!

  """Moves nothing, but limits slack and is reported when missed."""
  deadline: LocalDateTime

  """How many tasks are below it, at any depth."""
  descendantCount: Int!

  """The duration in its own unit: \`3d\`, \`4eh\`, \`2w?\`."""
  duration: String

  """
  Working minutes, or clock minutes if \`elapsed\`. A summary's is rolled up.
  """
  durationMinutes: Int

  """Adding a resource shares out the work instead of adding to it."""
  effortDriven: Boolean!

  """Which of duration, work and units stays put."""
  effortType: EffortType!

  """The duration counts every minute of the clock."""
  elapsed: Boolean!

  """The duration is a guess."""
  estimated: Boolean!

  """
  Why it has its dates: a step for itself, then one for each task that drives it, back to the first cause.
  """
  explanation(limit: Int! = 100, offset: Int! = 0): Explanation!

  """Null while it is unscheduled."""
  finish: LocalDateTime

  """How far it can slip before any successor moves."""
  freeSlackMinutes: Int

  """Unique within the project, and never reused."""
  id: ID!

  """Its own calendar alone decides when it works."""
  ignoresResourceCalendars: Boolean!

  """Whether it is drawn as a moment."""
  isMilestone: Boolean!

  """Whether it has children."""
  isSummary: Boolean!

  """The id that the imported file gave it: UID, task_id or the ID column."""
  key: String

  """What sort of thing it is."""
  kind: TaskKind!

  """The latest finish that does not delay the project."""
  lateFinish: LocalDateTime

  """The latest start that does not delay the project."""
  lateStart: LocalDateTime

  """1 for a top task."""
  level: Int!

  """How long levelling holds it back."""
  levellingDelayMinutes: Int!

  """A manual task keeps the dates that were typed, whatever its links say."""
  manual: Boolean!

  """What the planner calls it."""
  name: String!

  """Plain text."""
  notes: String

  """Its place in the whole outline, from 1: Project's ID column."""
  number: Int!

  """Null for a top task."""
  parent: Task

  """The names of its ancestors, then its own."""
  path: [String!]!

  """0 to 100. A summary's is weighted by duration."""
  percentComplete: Float!

  """
  Its predecessors by \`number\`, in Project's notation: \`12FS+2d, 14\`. Ends in \`…\` after the first 20.
  """
  predecessorText: String!

  """The links that it waits for."""
  predecessors(limit: Int! = 100, offset: Int! = 0): DependencyPage!

  """0 to 1000. Levelling delays lower priorities first."""
  priority: Int!

  """The part of the duration that is still to do."""
  remainingDurationMinutes: Int

  """Its assignments in Project's notation: \`Crane[50%], Riggers\`."""
  resourceText: String!

  """
  Its row in a view, from 0. Null if it is left out, or hidden under a closed row.
  """
  rowIndex(view: ViewInput): Int

  """The date of P6's secondary constraint."""
  secondConstraintDate: LocalDateTime

  """P6's secondary constraint."""
  secondConstraintType: ConstraintType

  """The parts of a split task, in order. Empty if it is in one piece."""
  segments: [Segment!]!

  """The other children of its parent, in outline order."""
  siblings(limit: Int! = 100, offset: Int! = 0): TaskPage!

  """Null while it is unscheduled."""
  start: LocalDateTime

  """The links that wait for it."""
  successors(limit: Int! = 100, offset: Int! = 0): DependencyPage!

  """
  How far it can slip before the project finish, a constraint or a deadline suffers. Negative if one already does.
  """
  totalSlackMinutes: Int

  """Its place among its siblings at each level: \`2.4.1\`."""
  wbs: String!
}

"""
A task as a baseline has it. Variances are working minutes, and positive if it is now later or longer.
"""
type TaskBaseline {
  """Its duration then."""
  durationMinutes: Int

  """How much longer it now is."""
  durationVarianceMinutes: Int

  """Its finish then."""
  finish: LocalDateTime

  """How much later it now finishes."""
  finishVarianceMinutes: Int

  """Its start then."""
  start: LocalDateTime

  """How much later it now starts."""
  startVarianceMinutes: Int
}

"""
Fields left out keep their value, and null clears one. See \`Task\` for their meaning.
"""
input TaskChanges {
  active: Boolean
  actualFinish: LocalDateTime
  actualStart: LocalDateTime
  calendarId: ID
  code: String
  constraintDate: LocalDateTime
  constraintType: ConstraintType
  deadline: LocalDateTime

  """
  \`3d\`, \`4h\`, \`2ew\`, \`1mo?\`: sets the length, unit, \`elapsed\` and \`estimated\` together.
  """
  duration: String
  durationMinutes: Int
  effortDriven: Boolean
  effortType: EffortType

  """
  Ends a manual task there. Any other gets a finish-no-earlier-than constraint.
  """
  finish: LocalDateTime
  ignoresResourceCalendars: Boolean
  kind: TaskKind
  levellingDelayMinutes: Int
  manual: Boolean
  name: String
  notes: String

  """
  Also sets the remaining duration, and the actual start and finish if they follow.
  """
  percentComplete: Float
  priority: Int

  """The duration grows or shrinks by as much."""
  remainingDurationMinutes: Int
  secondConstraintDate: LocalDateTime
  secondConstraintType: ConstraintType

  """
  Moves a manual task. Any other gets a start-no-earlier-than constraint.
  """
  start: LocalDateTime
}

"""
What sort of thing a task is. A task with children is a summary, whatever its kind.
"""
enum TaskKind {
  """Stands for a task of another project, at fixed dates."""
  EXTERNAL

  """P6: a moment at the end of work."""
  FINISH_MILESTONE

  """P6: stretches between the tasks that it is linked to."""
  LEVEL_OF_EFFORT

  """Shown as a milestone even if it has a duration."""
  MILESTONE

  """P6: work that follows its resources' calendars."""
  RESOURCE_DEPENDENT

  """P6: a moment at the start of work."""
  START_MILESTONE

  """Ordinary work. With no duration it is shown as a milestone."""
  TASK

  """P6: an element of the work breakdown, which may be empty."""
  WBS

  """P6: spans the activities of its WBS element."""
  WBS_SUMMARY
}

"""Part of a list of tasks."""
type TaskPage {
  """At most 1,000."""
  tasks: [Task!]!

  """The length of the whole list."""
  totalCount: Int!
}

"""What is shown around the tasks that match."""
enum TreeMode {
  """Their ancestors. The default."""
  ANCESTORS

  """Their ancestors, and all below them."""
  DESCENDANTS

  """Nothing: a flat list of the matches."""
  FLAT

  """Nothing: a flat list of the matches that are not summaries."""
  LEAVES
}

"""See \`Mutation.updateAssignment\`."""
input UpdateAssignmentEdit {
  changes: AssignmentChanges!
  id: ID!
}

"""See \`Mutation.updateCalendar\`."""
input UpdateCalendarEdit {
  changes: CalendarChanges!
  id: ID!
}

"""See \`Mutation.updateDependency\`."""
input UpdateDependencyEdit {
  changes: DependencyChanges!
  id: ID!
}

"""See \`Mutation.updateResource\`."""
input UpdateResourceEdit {
  changes: ResourceChanges!
  id: ID!
}

"""See \`Mutation.updateSegment\`."""
input UpdateSegmentEdit {
  changes: SegmentChanges!
  id: ID!
  index: Int!
}

"""See \`Mutation.updateTask\`."""
input UpdateTaskEdit {
  changes: TaskChanges!
  id: ID!
}

"""
Which rows to show, and in what order. It travels with every request, so the server keeps nothing for a client.
"""
input ViewInput {
  """
  The deepest level shown; 1 is the top tasks alone. Without it, every level.
  """
  expandToLevel: Int

  """A task must pass this as well as the search."""
  filter: FilterInput

  """False switches \`filter\` off."""
  filterEnabled: Boolean

  """
  Puts the tasks that are not summaries under a header for each value, in place of the outline. Outermost first.
  """
  groupBy: [SortInput!]

  """Show only what lies below this task."""
  rootId: ID

  """Words or an expression. Matches are shown with their ancestors."""
  search: String

  """The fields that words are looked for in. Without it, the text fields."""
  searchFields: [String!]

  """Whether the search hides other rows or only marks its matches."""
  searchMode: SearchMode

  """Orders the children of each parent. Ties stay in outline order."""
  sort: [SortInput!]

  """
  Rows that are open where the level would close them, or closed where it would open them.
  """
  toggled: [ID!]

  """What is shown around the matches."""
  treeMode: TreeMode
}

"""Another weekly pattern for a stretch of days, such as summer hours."""
type WorkWeek {
  """Its first day."""
  from: LocalDateTime!

  """What the planner calls it."""
  name: String!

  """Its last day."""
  to: LocalDateTime!

  """Seven days from Monday. A null day is as in the usual week."""
  week: [[Shift!]]!
}

"""See \`WorkWeek\`."""
input WorkWeekInput {
  from: LocalDateTime!
  name: String! = ""
  to: LocalDateTime!
  week: [[ShiftInput!]]!
}
`;
