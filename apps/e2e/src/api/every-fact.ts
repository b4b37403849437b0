const YEARLY = { frequency: 'YEARLY', month: 1, dayOfMonth: 6 };

/** One batch that puts something in every table of an empty project. */
export const EVERY_KIND_OF_FACT = [
  {
    createCalendar: {
      tempId: 'site',
      calendar: {
        name: 'Site',
        baseId: 1,
        exceptions: [{ name: 'Off', from: '2027-01-01', to: '2030-01-31', recurrence: YEARLY }],
      },
    },
  },
  {
    createTaskType: {
      tempId: 'check',
      taskType: { name: 'Inspection', colour: '#aa3300', barStyle: 'HATCHED' },
    },
  },
  { createTask: { tempId: 'ground', task: { name: 'Ground “works” 🏗', notes: 'Two\nlines\tand a \\' } } },
  {
    createTask: {
      tempId: 'dig',
      task: { name: 'Dig', duration: '4d', calendarId: 'site', resources: 'Digger[50%]' },
      place: { parentId: 'ground' },
    },
  },
  {
    createTask: {
      tempId: 'pour',
      task: { name: '=Pour()', duration: '2ed?', deadline: '2027-02-01T17:00', rollUp: true },
      place: { parentId: 'ground' },
    },
  },
  {
    createTask: {
      tempId: 'sign',
      task: { name: 'Sign off', kind: 'MILESTONE', typeId: 'check', start: '2027-02-02T08:00' },
    },
  },
  { addDependency: { dependency: { predecessorId: 'dig', successorId: 'pour', type: 'SS', lag: '50%' } } },
  { splitTask: { id: 'dig', at: '2027-01-05T10:00' } },
  { saveBaseline: { name: 'Tender' } },
  { updateTask: { id: 'dig', changes: { percentComplete: 25 } } },
  { createMarker: { marker: { name: 'Permit', taskId: 'sign', start: '2027-01-20T08:00' } } },
  {
    createMarker: {
      marker: { name: 'Shutdown', start: '2027-01-06', finish: '2027-01-07', recurrence: YEARLY },
    },
  },
  {
    createCustomField: {
      field: { name: 'Risk', type: 'CHOICES', choices: [{ name: 'Wet, cold', icon: '🌧' }, { name: 'Deep' }] },
    },
  },
  {
    createCustomField: {
      field: { name: 'Fee', type: 'MONEY', least: '0', aggregate: 'SUM', format: '0.00' },
    },
  },
  { createCustomField: { field: { name: 'Late', formula: 'if(finish > deadline, "late", "fee " & fee)' } } },
  {
    updateTask: {
      id: 'dig',
      changes: {
        fixedCost: 99.95,
        values: [
          { field: 'Risk', items: ['Wet, cold'] },
          { field: 'Fee', text: '12.5' },
        ],
      },
    },
  },
  { updateProject: { statusDate: '2027-01-05T17:00', criticalSlackMinutes: 60 } },
];
