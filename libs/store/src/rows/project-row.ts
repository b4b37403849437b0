import type { Instant } from '@longpole/calendar';
import { emptyFacts, type Facts, type LinkType, TABLE_NAMES, type TableName } from '@longpole/plan';
import type { Project } from '../generated/client';
import { storedColumns } from './tables';

/** What the list of projects shows of a schedule. */
export interface ScheduleDigest {
  start: Instant;
  finish: Instant;
  percentComplete: number;
}

export interface ProjectSummary extends ScheduleDigest {
  id: number;
  name: string;
  revision: number;
  taskCount: number;
  updatedAt: Date;
}

type NextIds = Record<TableName, number>;
type ProjectFields = Omit<Project, 'id' | 'revision' | 'origin' | 'importReportId' | 'nextIds'> & {
  nextIds: NextIds;
};

const MS_PER_MINUTE = 60_000;

// Prisma writes a Date to a timestamp without a zone as its UTC reading, which is what an instant is.
const toDate = (instant: Instant): Date => new Date(instant * MS_PER_MINUTE);
const toInstant = (date: Date): Instant => (date.getTime() / MS_PER_MINUTE) | 0;

export function projectFields(facts: Facts, digest: ScheduleDigest): ProjectFields {
  const { start, finish, statusDate, allowedLinkTypes, ...settings } = facts.settings;
  return {
    ...settings,
    start: toDate(start),
    finish: finish === null ? null : toDate(finish),
    statusDate: statusDate === null ? null : toDate(statusDate),
    allowedLinkTypes: [...allowedLinkTypes],
    updatedAt: new Date(),
    nextIds: Object.fromEntries(TABLE_NAMES.map((table) => [table, facts[table].nextId])) as NextIds,
    blankFields: TABLE_NAMES.flatMap((table) =>
      storedColumns(facts, table).flatMap(([field, { inUse }]) => (inUse ? [] : `${table}.${field}`)),
    ),
    taskCount: facts.tasks.count,
    earliestStart: toDate(digest.start),
    latestFinish: toDate(digest.finish),
    percentComplete: digest.percentComplete,
  };
}

export function summaryOf({
  id,
  name,
  revision,
  taskCount,
  updatedAt,
  percentComplete,
  ...row
}: Project): ProjectSummary {
  const [start, finish] = [row.earliestStart, row.latestFinish].map(toInstant);
  return { id, name, revision, taskCount, updatedAt, percentComplete, start, finish };
}

/** The project's settings, with tables that are still empty. */
export function factsOf(row: Project): Facts {
  const {
    id,
    revision,
    updatedAt,
    nextIds,
    blankFields,
    origin,
    importReportId,
    taskCount,
    earliestStart,
    latestFinish,
    percentComplete,
    ...settings
  } = row;
  const facts = emptyFacts({
    ...settings,
    start: toInstant(row.start),
    finish: row.finish && toInstant(row.finish),
    statusDate: row.statusDate && toInstant(row.statusDate),
    allowedLinkTypes: row.allowedLinkTypes as LinkType[],
  });
  for (const table of TABLE_NAMES) facts[table].expect((nextIds as Partial<NextIds>)[table] ?? 1);
  return facts;
}
