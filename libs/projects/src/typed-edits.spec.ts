import { formatInstant } from '@longpole/calendar';
import { applyEdits, clipOf, predecessorText, resourceText } from '@longpole/plan';
import { Views } from '@longpole/view';
import { desk } from './testing/desk';
import { readTypedEdits } from './typed-edits';

const GRID = [
  'number',
  'name',
  'duration',
  'start',
  'finish',
  'percentComplete',
  'totalSlack',
  'predecessors',
  'resource',
];

function site(durations = {}) {
  const project = desk(durations);
  const { plan, schedule } = project;
  const views = new Views(plan, schedule);
  const apply = (...edits) =>
    applyEdits(
      plan,
      schedule,
      edits.flatMap((edit, at) => [...views.fields.editsBefore(edit, () => edits.slice(0, at)), edit]),
    );
  const paste = async (text, more = {}) => {
    const lines = text.split('\n').map((line) => line.split('|'));
    const { edits, notes } = await readTypedEdits(project, [
      { kind: 'pasteTasks', lines, columns: GRID, ...more },
    ]);
    applyEdits(plan, schedule, edits);
    return notes;
  };
  const column = (field) =>
    Array.from(plan.outline.layout.order, (task) => views.fields.valuesOf(task, [field])[0].text);
  const links = () => Array.from(plan.outline.layout.order, (task) => predecessorText(plan, task));
  const found = (search) =>
    Array.from(views.open({ search }).matchingTasks(), (task) => plan.tasks.name.get(task));
  return { ...project, views, apply, paste, column, links, found };
}

describe('a paste', () => {
  it.each(['Predecessor', 'Depends on', 'Vorgänger'])('reads the heading %s', async (heading) => {
    const { paste, column, links } = site();
    expect(await paste(`Task|Duration (days)|${heading}\nDig|2|\nPour|3|1`)).toEqual([
      'Pasted 2 tasks and 1 link.',
    ]);
    expect(column('duration')).toEqual(['2d', '3d']);
    expect(links()).toEqual(['', '1']);
  });

  it('tells bare columns by their values', async () => {
    const { paste, links } = site();
    expect(await paste('Dig|2d|\nPour|3d|1\nCure|1d|1SS, 2')).toEqual([
      'Pasted 3 tasks and 3 links.',
      'With no headings, the columns were read as Name, Duration, Predecessors.',
    ]);
    expect(links()).toEqual(['', '1', '1SS, 2']);
  });

  it('links to the rows that were seen, even below the place of the paste', async () => {
    const { paste, links } = site({ Survey: '1d', Permit: '1d' });
    const notes = await paste('ID|Name|Predecessors\n10|Dig|2\n11|Pour|10, Survey, 77', {
      place: { afterId: 1 },
    });
    expect(links()).toEqual(['', '4', '2, 1', '']);
    expect(notes.join(' ')).toMatch(/2 tasks and 3 links.*2 on "Dig" is "Permit".*left out: "77" on "Pour"/);
  });

  it('reads numbers and dates as the locale writes them', async () => {
    const { paste, column, links, plan } = site();
    const text =
      'Name|Dauer|Vorgänger|Ressourcen|Anfang\nA|1.250 Tage||Sand[1.250]|11.01.2027\nB|1,5d|1FS+1,5d||';
    await paste(text, { locale: 'de' });
    expect(column('duration')).toEqual(['1250d', '1.5d']);
    expect(links()).toEqual(['', '1FS+1.5d']);
    expect(plan.assignments.units.get(1)).toBe(1250);
    expect(column('start')[0]).toBe('2027-01-11T08:00');
    await expect(paste('C|1.250d', { locale: 'fr' })).rejects.toThrow(
      /Line 1: “1.250” could be.*Nothing was pasted/,
    );
  });

  it('keeps constraints, and holds back only the tasks that need it', async () => {
    const { paste, column } = site();
    await paste(
      [
        'Name|Duration|Start|Predecessors|Constraint Type|Constraint Date',
        'A|2d|2027-01-11||Must start on|2027-01-11',
        'B|1d|2027-01-13|1||',
        'C|1d|2027-01-20|2||',
        'D|2d|2027-01-18||MFO|',
      ].join('\n'),
    );
    expect(column('constraint')).toEqual([
      'MUST_START_ON',
      'AS_SOON_AS_POSSIBLE',
      'START_NO_EARLIER_THAN',
      'MUST_FINISH_ON',
    ]);
    expect(column('start').map((start) => start.slice(8, 10))).toEqual(['11', '13', '20', '18']);
  });

  it("uses the project's day and fields, and names what it leaves out", async () => {
    const { paste, column, edit, plan } = site();
    edit('updateProject', { changes: { minutesPerDay: 600 } });
    edit('createCustomField', { field: { name: 'Qty', type: 'NUMBER' } });
    const notes = await paste('Name|Duration|Qty|Colour\nRoof|||\n  Tiles|2d|1,250|red\n  Ridge|1d|lots|');
    expect(plan.tasks.duration.get(2)).toBe(1200);
    expect(column('level')).toEqual(['1', '2', '2']);
    expect(column('Qty')).toEqual(['', '1250', '']);
    expect(notes.join(' ')).toMatch(/left out: "Colour".*indentation.*"lots" under "Qty" in line 4/);
  });

  it.each([
    ['Roof|\n  Rafters|soon', /^Line 2, column "Duration": "Rafters" has "soon"/],
    ['Name|Start\nA|0027-01-04', /^Line 2, column "Start": "0027-01-04" is not a date/],
  ])('refuses %j in words', (text, message) => expect(site().paste(text)).rejects.toThrow(message));
});

describe('a typed list', () => {
  const typed = (project, changes, unseen, own = []) =>
    readTypedEdits(project, [{ kind: 'updateTask', id: 3, changes }], {
      unseen,
      changesSince: async () => [...unseen, ...own],
    });

  it('is refused if one of its row numbers is now another task', async () => {
    const project = site({ A: '1d', B: '1d', C: '1d' });
    const { changes } = project.apply({ kind: 'createTask', task: { name: 'New' }, place: { afterId: 1 } });
    await expect(typed(project, { predecessors: '1, 2' }, changes)).rejects.toThrow(
      'Row 2 was "B", which is now row 3',
    );
    await expect(typed(project, { predecessors: '2', numberedAt: 1 }, [], changes)).rejects.toThrow(
      'Row 2 was "B"',
    );
    expect((await typed(project, { predecessors: '1', numberedAt: 1 }, changes)).edits[0].changes).toEqual({
      predecessors: '1',
    });
  });

  it('is refused if its task or its resource has gone', async () => {
    const project = site({ A: '1d', B: '1d', C: '1d' });
    project.update(1, { resources: 'Crane' });
    const { changes } = project.apply(
      { kind: 'deleteTask', id: 2 },
      { kind: 'updateResource', id: 1, changes: { name: 'Hoist' } },
    );
    await expect(typed(project, { predecessors: '2' }, changes)).rejects.toThrow(
      'The task in row 2 has been deleted',
    );
    await expect(typed(project, { resources: 'Ann, crane[50%]' }, changes)).rejects.toThrow(
      'resource "Crane"',
    );
  });

  it('keeps the resources that it shows, whatever they are called', () => {
    const { edit, update, plan } = site({ A: '1d', B: '1d' });
    for (const name of ['Smith, John', 'Ann', 'Ann', 'Pump [old]', 'Crane'])
      edit('createResource', { resource: { name } });
    for (const resourceId of [1, 3, 4])
      edit('addAssignment', { taskId: 1, resourceId, assignment: { units: 0.125 } });
    update(1, { resources: `${resourceText(plan, 1)}, Crane` });
    const rows = plan.assignmentsOfTask.of(1).map((id) => plan.assignments.row(id));
    expect(rows.map(({ resourceId, units }) => `${resourceId} ${units}`)).toEqual([
      '1 0.125',
      '3 0.125',
      '4 0.125',
      '5 1',
    ]);
    update(2, { resources: 'smith, john, Crane' });
    expect(plan.resources.count).toBe(5);
    expect(() => update(2, { resources: 'Ann' })).toThrow('2 resources are called "Ann"');
  });

  it('keeps a lag that it shows rounded', () => {
    const { link, update, plan, edit } = site({ A: '1d', B: '1d', C: '1d' });
    edit('updateDependency', { id: link(1, 3), changes: { lag: '0.208d' } });
    update(3, { predecessors: `${predecessorText(plan, 3)}, 2` });
    expect(plan.links.lag.get(1)).toBe(100);
  });
});

it('a copy of a deleted phase comes back with its links, people and fields', () => {
  const { plan, schedule, edit, update, apply, links, column } = site({
    Before: '1d',
    Phase: '1d',
    After: '1d',
  });
  edit('createCustomField', { field: { name: 'Qty', type: 'NUMBER' } });
  for (const name of ['Ann', 'Ann']) edit('createResource', { resource: { name } });
  for (const name of ['One', 'Two'])
    edit('createTask', { task: { name, code: name }, place: { parentId: 2 } });
  update(4, { predecessors: '1', values: [{ field: 'Qty', text: '7' }] });
  update(5, { predecessors: '3SS+1d' });
  update(3, { predecessors: '4' });
  edit('addAssignment', { taskId: 5, resourceId: 2 });
  const before = [links(), column('Qty'), column('code'), formatInstant(schedule.projectFinish)];
  const source = clipOf(plan, schedule, [2]);
  apply({ kind: 'deleteTask', id: 2 }, { kind: 'updateCustomField', id: 1, changes: { name: 'Amount' } });
  expect(apply({ kind: 'copyTasks', source, tasks: [1], place: { afterId: 1 } }).warnings).toEqual([]);
  expect([links(), column('Amount'), column('code'), formatInstant(schedule.projectFinish)]).toEqual(before);
  expect(plan.assignmentsOfResource.count(2)).toBe(1);
  expect(plan.customFields.count).toBe(1);
});

describe('a search', () => {
  function yard() {
    const project = site({ Dig: '1d', Pour: '6d', 'Tank is empty': '1d' });
    project.update(2, { predecessors: '1FF+2d', resources: 'Steel erectors' });
    return project;
  }

  it.each([
    ['successors is empty', ['Pour', 'Tank is empty']],
    ['predecessors contains FF', ['Pour']],
    ['predecessors = 1FF+2d', ['Pour']],
    ['successors contains SS', []],
    ['tank is empty', ['Tank is empty']],
    ['duration > 5d dig', []],
  ])('%s finds %j', (search, names) => expect(yard().found(search)).toEqual(names));

  it.each([
    ['colour is empty', 'There is no field "colour"'],
    ['duraton >5d', 'There is no field "duraton"'],
    ['critical is yes', 'critical is a field'],
    ['total slack ≥ 5d', 'total slack is a field'],
    ['duration between 1d and 5d', 'duration is a field'],
    ['resource = Steel erectors', 'If the value is "Steel erectors"'],
    ['duration > 5 Tage', '"Tage" is not a unit'],
    ['predecessors contains Dig', 'does not suit predecessors'],
  ])('%s is refused, and does not just find nothing', (search, message) =>
    expect(() => yard().found(search)).toThrow(message),
  );
});

describe('what is saved', () => {
  function works() {
    const project = site({ Dig: '1d', Pour: '1d' });
    project.edit('createCustomField', { field: { name: 'Qty', type: 'NUMBER' } });
    project.edit('createCustomField', {
      field: { name: 'Status', type: 'CHOICE', choices: [{ name: 'Open' }, { name: 'Shut' }] },
    });
    const typeId = project.edit('createTaskType', { taskType: { name: 'Civil' } });
    const values = [
      { field: 'Qty', text: '6' },
      { field: 'Status', text: 'Open' },
    ];
    project.update(2, { values, resources: 'Crane', typeId, calendarId: 1 });
    return project;
  }
  const RENAMINGS = [
    { kind: 'updateCustomField', id: 1, changes: { name: 'Amount (m³)' } },
    { kind: 'updateCustomField', id: 2, changes: { name: 'State' } },
    { kind: 'updateResource', id: 1, changes: { name: '12" hoist' } },
    { kind: 'updateTaskType', id: 1, changes: { name: 'Ground' } },
    { kind: 'updateCalendar', id: 1, changes: { name: 'Site' } },
  ];

  it.each([
    '= Qty * 2 > 10',
    'status = open and qty > cost',
    'resource in (Crane, Nobody)',
    'type = Civil calendar = Standard',
    '= "Crane" = resource',
  ])('%s outlasts renaming', (typed) => {
    const { views, apply, found } = works();
    const [{ text }] = views.fields.lastingSearches([typed]);
    apply(...RENAMINGS);
    expect(found(text)).toEqual(['Pour']);
    const [renamed] = views.fields.lastingSearches([text]);
    expect(renamed.text).not.toMatch(/Qty|status|Crane|Civil|Standard/i);
    expect(found(renamed.text)).toEqual(['Pour']);
  });

  it('a choice outlasts renaming, reordering and a newcomer with its former name', () => {
    const { views, apply, found } = works();
    const rename = (...choices) => apply({ kind: 'updateCustomField', id: 2, changes: { choices } });
    const [{ text }] = views.fields.lastingSearches(['Status = Open']);
    rename({ name: 'Shut' }, { name: 'Active', formerName: 'Open' });
    expect(views.fields.lastingSearches(['Status = Open'])[0].text).toBe('[#2:Status] = "#[Open:Active]"');
    rename({ name: 'Open' }, { name: 'Live', formerName: 'Active' });
    expect(found(text)).toEqual(['Pour']);
    expect(found(views.fields.lastingSearches(['Status = Open'])[0].text)).toEqual([]);
  });

  it('a filter outlasts renaming', () => {
    const { views, apply } = works();
    const values = views.fields.lastingValues([{ field: 'resource', text: 'crane' }]);
    apply(...RENAMINGS);
    expect(views.open({ filter: { field: 'resource', operator: 'USES', values } }).matchCount).toBe(1);
  });

  it('a formula takes the new names', () => {
    const { edit, apply, column } = works();
    const formula = 'if(resource = Crane and Status = "Open" and type = Civil, Qty, 0)';
    edit('createCustomField', { field: { name: 'Load', type: 'NUMBER', formula } });
    apply(...RENAMINGS);
    apply({
      kind: 'updateCustomField',
      id: 2,
      changes: { choices: [{ name: 'Active', formerName: 'Open' }] },
    });
    expect(column('Load')).toEqual(['0', '6']);
  });

  it.each([
    ['Qty > 5', { kind: 'deleteCustomField', id: 1 }, 'The field "Qty" has been deleted.'],
    ['= Qty * 2 > 5', { kind: 'deleteCustomField', id: 1 }, 'The field "Qty" has been deleted.'],
    ['resource != Crane', { kind: 'deleteResource', id: 1 }, 'The resource "Crane" has been deleted.'],
    [
      'Status = Shut',
      { kind: 'updateCustomField', id: 2, changes: { choices: [{ name: 'Open' }] } },
      'The choice "Shut" has been deleted.',
    ],
  ])('%s says what has been deleted', (typed, deletion, mistake) => {
    const { views, apply, found } = works();
    const [{ text }] = views.fields.lastingSearches([typed]);
    apply(deletion);
    expect(views.fields.lastingSearches([text])).toEqual([{ text, mistake }]);
    expect(() => found(text)).toThrow(mistake);
    expect(views.fields.passes(1, [text], null, true)).toEqual([false]);
  });
});
