-- CreateSchema
CREATE SCHEMA IF NOT EXISTS "public";

-- CreateEnum
CREATE TYPE "CredentialKind" AS ENUM ('SESSION', 'TOKEN');

-- CreateEnum
CREATE TYPE "Role" AS ENUM ('VIEWER', 'EDITOR', 'OWNER');

-- CreateEnum
CREATE TYPE "BatchKind" AS ENUM ('EDIT', 'UNDO', 'REDO');

-- CreateEnum
CREATE TYPE "SchedulingRules" AS ENUM ('MICROSOFT_PROJECT', 'PRIMAVERA_P6');

-- CreateEnum
CREATE TYPE "OutOfSequenceProgress" AS ENUM ('RETAINED_LOGIC', 'PROGRESS_OVERRIDE', 'ACTUAL_DATES');

-- CreateEnum
CREATE TYPE "LagCalendar" AS ENUM ('PREDECESSOR', 'SUCCESSOR', 'PROJECT', 'TWENTY_FOUR_HOUR');

-- CreateEnum
CREATE TYPE "SlackMeasure" AS ENUM ('START', 'FINISH', 'SMALLEST');

-- CreateEnum
CREATE TYPE "ResourceKind" AS ENUM ('WORK', 'MATERIAL', 'COST');

-- CreateEnum
CREATE TYPE "Accrual" AS ENUM ('EVENLY', 'START', 'MIDDLE', 'END');

-- CreateEnum
CREATE TYPE "TaskKind" AS ENUM ('TASK', 'MILESTONE', 'START_MILESTONE', 'FINISH_MILESTONE', 'RESOURCE_DEPENDENT', 'LEVEL_OF_EFFORT', 'WBS_SUMMARY', 'WBS', 'EXTERNAL');

-- CreateEnum
CREATE TYPE "TimeUnit" AS ENUM ('MINUTES', 'HOURS', 'DAYS', 'WEEKS', 'MONTHS', 'PERCENT');

-- CreateEnum
CREATE TYPE "ConstraintType" AS ENUM ('AS_SOON_AS_POSSIBLE', 'AS_LATE_AS_POSSIBLE', 'MUST_START_ON', 'MUST_FINISH_ON', 'START_NO_EARLIER_THAN', 'START_NO_LATER_THAN', 'FINISH_NO_EARLIER_THAN', 'FINISH_NO_LATER_THAN', 'START_ON', 'FINISH_ON');

-- CreateEnum
CREATE TYPE "EffortType" AS ENUM ('FIXED_UNITS', 'FIXED_DURATION', 'FIXED_WORK');

-- CreateEnum
CREATE TYPE "LinkType" AS ENUM ('FS', 'SS', 'FF', 'SF');

-- CreateEnum
CREATE TYPE "Contour" AS ENUM ('FLAT', 'BACK_LOADED', 'FRONT_LOADED', 'DOUBLE_PEAK', 'EARLY_PEAK', 'LATE_PEAK', 'BELL', 'TURTLE');

-- CreateEnum
CREATE TYPE "Screen" AS ENUM ('GANTT', 'BOARD');

-- CreateEnum
CREATE TYPE "RowState" AS ENUM ('OPEN', 'CLOSED');

-- CreateEnum
CREATE TYPE "BarStyle" AS ENUM ('SOLID', 'ROUNDED', 'THIN', 'OUTLINED', 'HATCHED');

-- CreateEnum
CREATE TYPE "CustomFieldType" AS ENUM ('TEXT', 'LONG_TEXT', 'NUMBER', 'MONEY', 'PERCENT', 'DURATION', 'DATE', 'DATE_RANGE', 'BOOLEAN', 'CHOICE', 'CHOICES', 'LINK');

-- CreateEnum
CREATE TYPE "Aggregate" AS ENUM ('SUM', 'MIN', 'MAX', 'AVERAGE', 'COUNT');

-- CreateTable
CREATE TABLE "Project" (
    "id" SERIAL NOT NULL,
    "revision" INTEGER NOT NULL,
    "updatedAt" TIMESTAMPTZ(3) NOT NULL,
    "nextIds" JSONB NOT NULL,
    "blankFields" TEXT[],
    "origin" TEXT,
    "taskCount" INTEGER NOT NULL,
    "earliestStart" TIMESTAMP(0) NOT NULL,
    "latestFinish" TIMESTAMP(0) NOT NULL,
    "percentComplete" DOUBLE PRECISION NOT NULL,
    "name" TEXT NOT NULL,
    "rules" "SchedulingRules" NOT NULL,
    "start" TIMESTAMP(0) NOT NULL,
    "finish" TIMESTAMP(0),
    "scheduleFromFinish" BOOLEAN NOT NULL,
    "statusDate" TIMESTAMP(0),
    "calendarId" INTEGER NOT NULL,
    "minutesPerDay" INTEGER NOT NULL,
    "minutesPerWeek" INTEGER NOT NULL,
    "daysPerMonth" INTEGER NOT NULL,
    "allowedLinkTypes" TEXT[],
    "criticalSlackMinutes" INTEGER NOT NULL,
    "honourConstraints" BOOLEAN NOT NULL,
    "splitInProgressTasks" BOOLEAN NOT NULL,
    "openEndsAreCritical" BOOLEAN NOT NULL,
    "outOfSequence" "OutOfSequenceProgress" NOT NULL,
    "lagCalendar" "LagCalendar" NOT NULL,
    "slackMeasure" "SlackMeasure" NOT NULL,
    "startLagFromEarlyStart" BOOLEAN NOT NULL,
    "useExpectedFinish" BOOLEAN NOT NULL,
    "opensOn" "Screen" NOT NULL,
    "currency" TEXT,
    "bookingsMayOverlap" BOOLEAN NOT NULL,

    CONSTRAINT "Project_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Calendar" (
    "projectId" INTEGER NOT NULL,
    "id" INTEGER NOT NULL,
    "name" TEXT NOT NULL,
    "baseId" INTEGER,
    "week" JSONB NOT NULL,
    "workWeeks" JSONB NOT NULL,
    "exceptions" JSONB NOT NULL,

    CONSTRAINT "Calendar_pkey" PRIMARY KEY ("projectId","id")
);

-- CreateTable
CREATE TABLE "Resource" (
    "projectId" INTEGER NOT NULL,
    "id" INTEGER NOT NULL,
    "key" TEXT,
    "name" TEXT NOT NULL,
    "kind" "ResourceKind" NOT NULL,
    "group" TEXT,
    "maxUnits" DOUBLE PRECISION NOT NULL,
    "availability" JSONB NOT NULL,
    "calendarId" INTEGER,
    "rate" DOUBLE PRECISION NOT NULL,
    "overtimeRate" DOUBLE PRECISION NOT NULL,
    "costPerUse" DOUBLE PRECISION NOT NULL,
    "rateChanges" JSONB NOT NULL,
    "accrual" "Accrual" NOT NULL,
    "unit" TEXT,
    "deliveries" JSONB NOT NULL,

    CONSTRAINT "Resource_pkey" PRIMARY KEY ("projectId","id")
);

-- CreateTable
CREATE TABLE "Task" (
    "projectId" INTEGER NOT NULL,
    "id" INTEGER NOT NULL,
    "key" TEXT,
    "code" TEXT,
    "name" TEXT NOT NULL,
    "notes" TEXT,
    "parentId" INTEGER NOT NULL,
    "position" TEXT NOT NULL,
    "kind" "TaskKind" NOT NULL DEFAULT 'TASK',
    "active" BOOLEAN NOT NULL DEFAULT true,
    "duration" INTEGER,
    "durationUnit" "TimeUnit" NOT NULL DEFAULT 'DAYS',
    "elapsed" BOOLEAN NOT NULL DEFAULT false,
    "estimated" BOOLEAN NOT NULL DEFAULT false,
    "manual" BOOLEAN NOT NULL DEFAULT false,
    "manualStart" TIMESTAMP(0),
    "manualFinish" TIMESTAMP(0),
    "calendarId" INTEGER,
    "ignoresResourceCalendars" BOOLEAN NOT NULL DEFAULT false,
    "constraintType" "ConstraintType" NOT NULL DEFAULT 'AS_SOON_AS_POSSIBLE',
    "constraintDate" TIMESTAMP(0),
    "secondConstraintType" "ConstraintType",
    "secondConstraintDate" TIMESTAMP(0),
    "deadline" TIMESTAMP(0),
    "expectedFinish" TIMESTAMP(0),
    "levellingDelay" INTEGER NOT NULL DEFAULT 0,
    "levellingDelayElapsed" BOOLEAN NOT NULL DEFAULT true,
    "priority" INTEGER NOT NULL DEFAULT 500,
    "effortType" "EffortType" NOT NULL DEFAULT 'FIXED_UNITS',
    "effortDriven" BOOLEAN NOT NULL DEFAULT false,
    "fixedCost" DOUBLE PRECISION NOT NULL DEFAULT 0,
    "fixedCostAccrual" "Accrual" NOT NULL DEFAULT 'EVENLY',
    "percentComplete" DOUBLE PRECISION NOT NULL DEFAULT 0,
    "actualStart" TIMESTAMP(0),
    "actualFinish" TIMESTAMP(0),
    "remainingDuration" INTEGER,
    "stop" TIMESTAMP(0),
    "resume" TIMESTAMP(0),
    "typeId" INTEGER,
    "colour" TEXT,
    "rollUp" BOOLEAN NOT NULL DEFAULT false,
    "savedOpen" "RowState",

    CONSTRAINT "Task_pkey" PRIMARY KEY ("projectId","id")
);

-- CreateTable
CREATE TABLE "Segment" (
    "projectId" INTEGER NOT NULL,
    "taskId" INTEGER NOT NULL,
    "index" INTEGER NOT NULL,
    "gap" INTEGER NOT NULL,
    "duration" INTEGER NOT NULL,
    "label" TEXT,

    CONSTRAINT "Segment_pkey" PRIMARY KEY ("projectId","taskId","index")
);

-- CreateTable
CREATE TABLE "Dependency" (
    "projectId" INTEGER NOT NULL,
    "id" INTEGER NOT NULL,
    "predecessorId" INTEGER NOT NULL,
    "successorId" INTEGER NOT NULL,
    "type" "LinkType" NOT NULL DEFAULT 'FS',
    "lag" INTEGER NOT NULL DEFAULT 0,
    "lagUnit" "TimeUnit" NOT NULL DEFAULT 'DAYS',
    "lagElapsed" BOOLEAN NOT NULL DEFAULT false,
    "active" BOOLEAN NOT NULL DEFAULT true,

    CONSTRAINT "Dependency_pkey" PRIMARY KEY ("projectId","id")
);

-- CreateTable
CREATE TABLE "Assignment" (
    "projectId" INTEGER NOT NULL,
    "id" INTEGER NOT NULL,
    "taskId" INTEGER NOT NULL,
    "resourceId" INTEGER NOT NULL,
    "units" DOUBLE PRECISION NOT NULL DEFAULT 1,
    "unitsPer" "TimeUnit",
    "extraQuantity" DOUBLE PRECISION NOT NULL DEFAULT 0,
    "segment" INTEGER,
    "rate" JSONB,
    "fixedCost" DOUBLE PRECISION NOT NULL DEFAULT 0,
    "work" DOUBLE PRECISION NOT NULL DEFAULT 0,
    "actualWork" DOUBLE PRECISION NOT NULL DEFAULT 0,
    "overtimeWork" DOUBLE PRECISION NOT NULL DEFAULT 0,
    "contour" "Contour" NOT NULL DEFAULT 'FLAT',
    "delay" INTEGER NOT NULL DEFAULT 0,
    "levellingDelay" INTEGER NOT NULL DEFAULT 0,
    "actualStart" TIMESTAMP(0),
    "actualFinish" TIMESTAMP(0),

    CONSTRAINT "Assignment_pkey" PRIMARY KEY ("projectId","id")
);

-- CreateTable
CREATE TABLE "Baseline" (
    "projectId" INTEGER NOT NULL,
    "id" INTEGER NOT NULL,
    "name" TEXT NOT NULL,
    "savedAt" TIMESTAMP(0),

    CONSTRAINT "Baseline_pkey" PRIMARY KEY ("projectId","id")
);

-- CreateTable
CREATE TABLE "BaselineTask" (
    "projectId" INTEGER NOT NULL,
    "id" INTEGER NOT NULL,
    "baselineId" INTEGER NOT NULL,
    "taskId" INTEGER NOT NULL,
    "start" TIMESTAMP(0),
    "finish" TIMESTAMP(0),
    "duration" INTEGER,

    CONSTRAINT "BaselineTask_pkey" PRIMARY KEY ("projectId","id")
);

-- CreateTable
CREATE TABLE "TaskType" (
    "projectId" INTEGER NOT NULL,
    "id" INTEGER NOT NULL,
    "name" TEXT NOT NULL,
    "colour" TEXT,
    "barStyle" "BarStyle" NOT NULL,

    CONSTRAINT "TaskType_pkey" PRIMARY KEY ("projectId","id")
);

-- CreateTable
CREATE TABLE "Marker" (
    "projectId" INTEGER NOT NULL,
    "id" INTEGER NOT NULL,
    "name" TEXT NOT NULL,
    "taskId" INTEGER,
    "start" TIMESTAMP(0),
    "finish" TIMESTAMP(0),
    "colour" TEXT,
    "recurrence" JSONB,
    "until" TIMESTAMP(0),

    CONSTRAINT "Marker_pkey" PRIMARY KEY ("projectId","id")
);

-- CreateTable
CREATE TABLE "CustomField" (
    "projectId" INTEGER NOT NULL,
    "id" INTEGER NOT NULL,
    "key" TEXT,
    "name" TEXT NOT NULL,
    "type" "CustomFieldType" NOT NULL,
    "format" TEXT,
    "choices" JSONB NOT NULL,
    "formula" TEXT,
    "aggregate" "Aggregate",
    "required" BOOLEAN NOT NULL,
    "readOnly" BOOLEAN NOT NULL,
    "least" JSONB,
    "most" JSONB,

    CONSTRAINT "CustomField_pkey" PRIMARY KEY ("projectId","id")
);

-- CreateTable
CREATE TABLE "CustomValue" (
    "projectId" INTEGER NOT NULL,
    "id" INTEGER NOT NULL,
    "fieldId" INTEGER NOT NULL,
    "taskId" INTEGER NOT NULL,
    "value" JSON NOT NULL,

    CONSTRAINT "CustomValue_pkey" PRIMARY KEY ("projectId","id")
);

-- CreateTable
CREATE TABLE "Batch" (
    "projectId" INTEGER NOT NULL,
    "revision" INTEGER NOT NULL,
    "kind" "BatchKind" NOT NULL,
    "actor" TEXT NOT NULL,
    "appliedAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "summary" TEXT NOT NULL,
    "clientId" TEXT,
    "requestId" TEXT,
    "created" JSONB NOT NULL,
    "reverted" BOOLEAN NOT NULL DEFAULT false,

    CONSTRAINT "Batch_pkey" PRIMARY KEY ("projectId","revision")
);

-- CreateTable
CREATE TABLE "BatchChunk" (
    "projectId" INTEGER NOT NULL,
    "revision" INTEGER NOT NULL,
    "index" INTEGER NOT NULL,
    "changes" JSON NOT NULL,

    CONSTRAINT "BatchChunk_pkey" PRIMARY KEY ("projectId","revision","index")
);

-- CreateTable
CREATE TABLE "User" (
    "id" SERIAL NOT NULL,
    "name" TEXT NOT NULL,
    "passwordHash" TEXT NOT NULL,
    "isAdministrator" BOOLEAN NOT NULL,

    CONSTRAINT "User_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Credential" (
    "id" SERIAL NOT NULL,
    "userId" INTEGER NOT NULL,
    "kind" "CredentialKind" NOT NULL,
    "secretHash" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "lastUsedAt" TIMESTAMPTZ(3),
    "expiresAt" TIMESTAMPTZ(3),

    CONSTRAINT "Credential_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Member" (
    "projectId" INTEGER NOT NULL,
    "userId" INTEGER NOT NULL,
    "role" "Role" NOT NULL,

    CONSTRAINT "Member_pkey" PRIMARY KEY ("projectId","userId")
);

-- CreateTable
CREATE TABLE "SavedView" (
    "id" SERIAL NOT NULL,
    "projectId" INTEGER NOT NULL,
    "shared" BOOLEAN NOT NULL,
    "userId" INTEGER,
    "name" TEXT NOT NULL,
    "definition" TEXT NOT NULL,

    CONSTRAINT "SavedView_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Throttle" (
    "key" VARCHAR(255) NOT NULL,
    "points" INTEGER NOT NULL DEFAULT 0,
    "expire" BIGINT,

    CONSTRAINT "Throttle_pkey" PRIMARY KEY ("key")
);

-- CreateIndex
CREATE UNIQUE INDEX "Batch_projectId_actor_requestId_key" ON "Batch"("projectId", "actor", "requestId");

-- CreateIndex
CREATE UNIQUE INDEX "User_name_key" ON "User"("name");

-- CreateIndex
CREATE UNIQUE INDEX "Credential_secretHash_key" ON "Credential"("secretHash");

-- CreateIndex
CREATE INDEX "Credential_userId_idx" ON "Credential"("userId");

-- CreateIndex
CREATE INDEX "Member_userId_idx" ON "Member"("userId");

-- CreateIndex
CREATE INDEX "SavedView_projectId_idx" ON "SavedView"("projectId");

-- AddForeignKey
ALTER TABLE "Calendar" ADD CONSTRAINT "Calendar_projectId_fkey" FOREIGN KEY ("projectId") REFERENCES "Project"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Resource" ADD CONSTRAINT "Resource_projectId_fkey" FOREIGN KEY ("projectId") REFERENCES "Project"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Baseline" ADD CONSTRAINT "Baseline_projectId_fkey" FOREIGN KEY ("projectId") REFERENCES "Project"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "TaskType" ADD CONSTRAINT "TaskType_projectId_fkey" FOREIGN KEY ("projectId") REFERENCES "Project"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Marker" ADD CONSTRAINT "Marker_projectId_fkey" FOREIGN KEY ("projectId") REFERENCES "Project"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "CustomField" ADD CONSTRAINT "CustomField_projectId_fkey" FOREIGN KEY ("projectId") REFERENCES "Project"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Batch" ADD CONSTRAINT "Batch_projectId_fkey" FOREIGN KEY ("projectId") REFERENCES "Project"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "BatchChunk" ADD CONSTRAINT "BatchChunk_projectId_revision_fkey" FOREIGN KEY ("projectId", "revision") REFERENCES "Batch"("projectId", "revision") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Credential" ADD CONSTRAINT "Credential_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Member" ADD CONSTRAINT "Member_projectId_fkey" FOREIGN KEY ("projectId") REFERENCES "Project"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Member" ADD CONSTRAINT "Member_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "SavedView" ADD CONSTRAINT "SavedView_projectId_fkey" FOREIGN KEY ("projectId") REFERENCES "Project"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "SavedView" ADD CONSTRAINT "SavedView_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE;
