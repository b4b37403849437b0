import { applyEdits, REFERENCES, REFERENCES_TO, revertChanges, TABLE_NAMES } from '@longpole/plan';
import { at, desk } from './testing/desk';

/** A plan in which every declared reference is used. Task 1 is a summary of tasks 2 and 3. */
function site() {
  const project = desk({ frame: '1d', pour: '2d', strip: '1d', paint: '1d' });
  const { edit, update, link } = project;
  edit('moveTasks', { tasks: [2, 3], place: { parentId: 1 } });
  link(2, 3);
  link(3, 4);
  const calendarId = edit('createCalendar', { calendar: { name: 'Nights', baseId: 1 } });
  const resourceId = edit('createResource', { resource: { name: 'Crew', calendarId } });
  const typeId = edit('createTaskType', { taskType: { name: 'Concrete' } });
  edit('createCustomField', { field: { name: 'Zone', type: 'TEXT' } });
  update(2, { calendarId, typeId, code: 'A100', values: [{ field: 'Zone', text: 'North' }] });
  edit('addAssignment', { taskId: 2, resourceId });
  edit('createMarker', { marker: { name: 'Check', taskId: 2, start: at('01-05T08:00') } });
  edit('saveBaseline', { name: 'First' });
  return project;
}

const counts = (plan) => Object.fromEntries(TABLE_NAMES.map((table) => [table, plan[table].count]));
const rows = (plan) => TABLE_NAMES.map((table) => Array.from(plan[table].ids(), (id) => plan[table].row(id)));

const DELETIONS = {
  tasks: 'deleteTask',
  resources: 'deleteResource',
  baselines: 'deleteBaseline',
  taskTypes: 'deleteTaskType',
  customFields: 'deleteCustomField',
  calendars: 'deleteCalendar',
};

describe('declared references', () => {
  it('include every column whose name ends in Id', () => {
    const { plan } = desk();
    const named = TABLE_NAMES.flatMap((table) =>
      [...plan[table].columns.keys()]
        .filter((field) => field.endsWith('Id'))
        .map((field) => `${table}.${field}`),
    );
    expect(REFERENCES.map(({ from, field }) => `${from}.${field}`)).toEqual(named);
  });

  it.each(REFERENCES)('$from.$field obeys $onDelete when its row is deleted', (reference) => {
    const { from, field, to, onDelete } = reference;
    const { plan, schedule } = site();
    const column = plan[from].columns.get(field);
    const referrer = plan[from].ids().find((id) => column.get(id));
    const before = rows(plan);
    const remove = () => applyEdits(plan, schedule, [{ kind: DELETIONS[to], id: column.get(referrer) }]);
    expect(plan.referrers(reference, column.get(referrer))).toContain(referrer);

    if (onDelete === 'refuse') expect(remove).toThrow('depends on it');
    else {
      const { changes } = remove();
      expect(plan[from].has(referrer)).toBe(onDelete === 'clear');
      expect(column.get(referrer)).toBe(column.blank);
      revertChanges(plan, schedule, changes);
    }
    expect(rows(plan)).toEqual(before);
  });

  it('keep an undo from removing a task that has gained a link since, and name the link', () => {
    const { plan, schedule, link } = desk({ pour: '1d' });
    const { changes } = applyEdits(plan, schedule, [{ kind: 'createTask', task: { name: 'strip' } }]);
    link(1, 2);
    expect(() => revertChanges(plan, schedule, changes)).toThrow(
      'Cannot remove "strip": the link from "pour" to "strip" depends on it.',
    );
  });

  it('copy what follows a task, share what it uses, and leave its baseline, code and outer link', () => {
    const { plan, edit } = site();
    const before = counts(plan);
    const [pour] = plan.outline.children.of(edit('copyTasks', { tasks: [1] }));

    expect(counts(plan)).toEqual({
      ...before,
      tasks: 7,
      links: 3,
      assignments: 2,
      markers: 2,
      customValues: 2,
    });
    expect(plan.tasks.row(pour)).toMatchObject({ name: 'pour', code: null, calendarId: 2, typeId: 1 });
    const following = REFERENCES_TO.tasks.filter((reference) => plan.referrers(reference, pour).length > 0);
    expect(following.map(({ from }) => from)).toEqual(['links', 'assignments', 'markers', 'customValues']);
  });

  it('bring shared rows to another project once, and use its namesakes', () => {
    const source = site().plan;
    const { plan, edit } = desk();
    edit('copyTasks', { tasks: [1], source });
    edit('copyTasks', { tasks: [1], source });

    expect(counts(plan)).toMatchObject({
      calendars: 2,
      resources: 1,
      taskTypes: 1,
      customFields: 1,
      baselines: 0,
    });
    expect(counts(plan)).toMatchObject({ tasks: 6, links: 2, assignments: 2, markers: 2, customValues: 2 });
    expect(plan.calendars.row(plan.resources.calendarId.get(1))).toMatchObject({ name: 'Nights', baseId: 1 });
  });
});
