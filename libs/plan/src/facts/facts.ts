import { type Instant, STANDARD_WEEK } from '@longpole/calendar';
import { AssignmentTable } from './assignment';
import { BaselineTable, BaselineTaskTable } from './baseline';
import { CalendarTable } from './calendar';
import { LinkTable } from './link';
import { ResourceTable } from './resource';
import { DEFAULT_SETTINGS, type Settings } from './settings';
import { TaskTable } from './task';

/** All that people entered about one project. Readers and the store fill it; `Plan` checks and indexes it. */
export interface Facts {
  settings: Readonly<Settings>;
  readonly calendars: CalendarTable;
  readonly resources: ResourceTable;
  readonly tasks: TaskTable;
  readonly links: LinkTable;
  readonly assignments: AssignmentTable;
  readonly baselines: BaselineTable;
  readonly baselineTasks: BaselineTaskTable;
}

export const TABLE_NAMES = ['calendars', 'resources', 'tasks', 'links', 'assignments', 'baselines', 'baselineTasks'] as const;
export type TableName = (typeof TABLE_NAMES)[number];

/** With no calendar yet. */
export function emptyFacts(settings: Partial<Settings> = {}): Facts {
  return {
    settings: { ...DEFAULT_SETTINGS, ...settings },
    calendars: new CalendarTable(),
    resources: new ResourceTable(),
    tasks: new TaskTable(),
    links: new LinkTable(),
    assignments: new AssignmentTable(),
    baselines: new BaselineTable(),
    baselineTasks: new BaselineTaskTable(),
  };
}

/** A project with no tasks, on the standard calendar. */
export function newProjectFacts(name: string, start: Instant): Facts {
  const facts = emptyFacts({ name, start });
  facts.calendars.add({ name: 'Standard', week: STANDARD_WEEK });
  return facts;
}
