import { type Instant, STANDARD_WEEK } from '@longpole/calendar';
import { AssignmentTable } from './assignment';
import { BaselineTable, BaselineTaskTable } from './baseline';
import { CalendarTable } from './calendar';
import { CustomFieldTable, CustomValueTable } from './custom-field';
import { LinkTable } from './link';
import { MarkerTable } from './marker';
import { ResourceTable } from './resource';
import { DEFAULT_SETTINGS, type Settings } from './settings';
import { TaskTable } from './task';
import { TaskTypeTable } from './task-type';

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
  readonly taskTypes: TaskTypeTable;
  readonly markers: MarkerTable;
  readonly customFields: CustomFieldTable;
  readonly customValues: CustomValueTable;
}

export const TABLE_NAMES = [
  'calendars',
  'resources',
  'tasks',
  'links',
  'assignments',
  'baselines',
  'baselineTasks',
  'taskTypes',
  'markers',
  'customFields',
  'customValues',
] as const;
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
    taskTypes: new TaskTypeTable(),
    markers: new MarkerTable(),
    customFields: new CustomFieldTable(),
    customValues: new CustomValueTable(),
  };
}

/** A project with no tasks, on the standard calendar. */
export function newProjectFacts(name: string, start: Instant): Facts {
  const facts = emptyFacts({ name, start });
  facts.calendars.add({ name: 'Standard', week: STANDARD_WEEK });
  return facts;
}
