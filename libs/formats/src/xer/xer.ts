import type { Draft, Format } from '../reading/format';
import { Fault } from '../reading/import-error';
import type { Report } from '../reading/report';
import type { TextFile } from '../reading/text-file';
import { Database } from './database';
import { Programme } from './programme';
import { ProjectDraft } from './project';
import { readTables } from './tables';

/** The tables that a planner would miss. */
const DROPPED_TABLES: Record<string, string> = {
  TASKPROC: 'steps',
  TASKFIN: 'past period actuals',
  PROJRISK: 'risks',
  PROJISSU: 'issues',
  DOCUMENT: 'documents',
  ROLES: 'roles',
  RSRCCURVDATA: 'resource curves',
};

/** Primavera P6's export. */
export const xer: Format = {
  name: 'Primavera XER',
  recognises: ({ head }) => /^\s*ERMHDR\t/.test(head),
  read: readProjects,
};

/** The largest project comes first. */
function readProjects(file: TextFile, report: Report): Draft[] {
  const { tables, unread } = readTables(file);
  const database = new Database(tables);
  // P6 adds a project marked N only to hold the far ends of links.
  const projects = tables.PROJECT.filter((project) => project.flag('export_flag') !== false);
  if (projects.length === 0)
    throw new Fault(null, 'The file holds no project. In P6, export with the type "Project".');
  const dropped = Object.entries(DROPPED_TABLES).filter(([table]) => unread.has(table));
  if (dropped.length)
    report.note('dropped', `These are not kept: ${dropped.map(([, what]) => what).join(', ')}`);
  const programme = new Programme(projects.length, report);
  return projects
    .map((project) => new ProjectDraft(project, database, programme, report))
    .sort((a, b) => b.facts.tasks.count - a.facts.tasks.count);
}
