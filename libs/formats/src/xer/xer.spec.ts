import iconv from 'iconv-lite';
import { at, imported, refusal } from '../testing/imported';

type Row = Record<string, string | number>;

const node = (name: string | number, values = '', ...children: string[]) =>
  `(0||${name}(${values})(\x7f\x7f  ${children.join('')}))`;
const week = (...working: number[]) =>
  node(
    'DaysOfWeek',
    '',
    ...[1, 2, 3, 4, 5, 6, 7].map((day) =>
      node(day, '', working.includes(day) ? node(0, 'f|16:00|s|08:00') : ''),
    ),
  );

const activity = (task_id: number, fields: Row = {}) => ({
  task_id,
  proj_id: 1,
  wbs_id: 10,
  clndr_id: 5,
  task_code: `A${task_id}`,
  task_name: `Activity ${task_id}`,
  task_type: 'TT_Task',
  target_drtn_hr_cnt: 8,
  remain_drtn_hr_cnt: 8,
  ...fields,
});
const link = (pred_task_id: number, task_id: number, fields: Row = {}) => ({
  pred_task_id,
  task_id,
  proj_id: 1,
  pred_proj_id: 1,
  pred_type: 'PR_FS',
  ...fields,
});
const PROJECT = {
  proj_id: 1,
  proj_short_name: 'QUAY',
  clndr_id: 5,
  plan_start_date: '2027-01-04 00:00',
  last_recalc_date: '2027-01-04 00:00',
};
const TOP = { wbs_id: 10, proj_id: 1, proj_node_flag: 'Y', wbs_name: 'Quay wall', parent_wbs_id: 999 };
const CALENDAR = {
  clndr_id: 5,
  clndr_name: 'Five days',
  day_hr_cnt: 8,
  clndr_data: node('CalendarData', '', week(2, 3, 4, 5, 6)),
};

function file(tables: Record<string, Row[]>) {
  const lines = Object.entries({
    PROJECT: [PROJECT],
    CALENDAR: [CALENDAR],
    PROJWBS: [TOP],
    ...tables,
  }).flatMap(([name, rows]) => {
    const columns = [...new Set(rows.flatMap(Object.keys))];
    return [
      ['%T', name],
      ['%F', ...columns],
      ...rows.map((row: Row) => ['%R', ...columns.map((column) => row[column] ?? '')]),
    ];
  });
  return [['ERMHDR', '20.12'], ...lines, ['%E']].map((cells) => `${cells.join('\t')}\r\n`).join('');
}

const read = (tables: Record<string, Row[]>) => imported('plan.xer', file(tables));

describe('Primavera XER', () => {
  it('makes the WBS an outline whose keys cannot be taken for activities', async () => {
    const element = (wbs_id: number, seq_num: number, wbs_name: string) => ({
      wbs_id,
      proj_id: 1,
      parent_wbs_id: 10,
      seq_num,
      wbs_name,
    });
    const { outline, plan, task } = await read({
      PROJWBS: [TOP, element(2, 20, 'Deck'), element(1, 10, 'Piles')],
      TASK: [
        activity(10, { wbs_id: 1 }),
        activity(2, { wbs_id: 1, task_name: '12"" pile' }),
        activity(1, { wbs_id: 2 }),
      ],
    });
    expect(outline).toEqual(['Piles', '  12" pile', '  Activity 10', 'Deck', '  Activity 1']);
    expect(task('wbs:1').kind).toBe('WBS');
    expect(plan.settings).toMatchObject({
      name: 'Quay wall',
      rules: 'PRIMAVERA_P6',
      statusDate: at('2027-01-04'),
    });
  });

  it('gives each activity its calendar, global or of the project', async () => {
    const data = node(
      'CalendarData',
      '',
      week(1, 2, 3, 4, 5, 6, 7),
      node('Exceptions', '', node(0, 'd|46392')),
    );
    const { dates } = await read({
      CALENDAR: [CALENDAR, { clndr_id: 6, proj_id: 1, base_clndr_id: 5, clndr_data: data }],
      TASK: [activity(1, { remain_drtn_hr_cnt: 48 }), activity(2, { clndr_id: 6, remain_drtn_hr_cnt: 48 })],
    });
    expect(dates(1)).toBe('2027-01-04T08:00 2027-01-11T16:00');
    expect(dates(2)).toBe('2027-01-04T08:00 2027-01-10T16:00');
  });

  it('reads scheduling options, links, constraints, progress and assignments', async () => {
    const { plan, task, links } = await read({
      SCHEDOPTIONS: [
        {
          proj_id: 1,
          sched_retained_logic: 'N',
          sched_progress_override: 'Y',
          sched_calendar_on_relationship_lag: 'rcal_24Hour',
        },
      ],
      RSRC: [{ rsrc_id: 3, rsrc_name: 'Piling rig', rsrc_type: 'RT_Equip' }],
      TASK: [
        activity(1, { act_start_date: '2026-12-30 08:00', remain_drtn_hr_cnt: 2 }),
        activity(2, {
          task_type: 'TT_FinMile',
          remain_drtn_hr_cnt: 0,
          cstr_type: 'CS_MEOB',
          cstr_date: '2027-02-01 16:00',
        }),
      ],
      TASKPRED: [link(1, 2, { pred_type: 'PR_FF', lag_hr_cnt: -1.5 })],
      TASKRSRC: [{ task_id: 1, rsrc_id: 3, target_qty_per_hr: 0.5, act_reg_qty: 3, remain_qty: 1 }],
      TASKMEMO: [{ task_id: 1, task_memo: '<HTML><BODY><P>Low&nbsp;tide only</P></BODY></HTML>' }],
    });
    expect(plan.settings).toMatchObject({
      outOfSequence: 'PROGRESS_OVERRIDE',
      lagCalendar: 'TWENTY_FOUR_HOUR',
    });
    expect(task(1)).toMatchObject({ remainingDuration: 120, percentComplete: 75, notes: 'Low tide only' });
    expect(task(2)).toMatchObject({ kind: 'FINISH_MILESTONE', constraintType: 'FINISH_NO_LATER_THAN' });
    expect(links).toMatchObject([{ type: 'FF', lag: -90 }]);
    expect(plan.assignments.row(1)).toMatchObject({ units: 0.5, work: 240, actualWork: 180 });
  });

  it('schedules linked projects together, whatever dates were saved', async () => {
    const { dates, schedule, id } = await read({
      PROJECT: [PROJECT, { ...PROJECT, proj_id: 2 }],
      PROJWBS: [TOP, { ...TOP, wbs_id: 20, proj_id: 2 }],
      TASK: [
        activity(1),
        activity(2),
        activity(3, { proj_id: 2, wbs_id: 20, early_start_date: '2027-02-01 08:00' }),
      ],
      TASKPRED: [link(1, 3, { proj_id: 2 }), link(3, 2, { pred_proj_id: 2 })],
    });
    expect([dates(2), schedule.totalSlack(id(1))]).toEqual(['2027-01-06T08:00 2027-01-06T16:00', 0]);
  });

  it('heeds the dates that P6 left for links to projects outside the file', async () => {
    const outside = {
      external_early_start_date: '2027-01-12 08:00',
      external_late_end_date: '2027-01-11 16:00',
    };
    const { dates, schedule, id } = await read({ TASK: [activity(1, outside)] });
    expect([dates(1), schedule.totalSlack(id(1))]).toEqual(['2027-01-12T08:00 2027-01-12T16:00', -480]);
  });

  it('ends a link to a project that was not exported in a stub with its saved dates', async () => {
    const { projects, task, dates } = await read({
      PROJECT: [PROJECT, { ...PROJECT, proj_id: 2, proj_short_name: 'DREDGE', export_flag: 'N' }],
      PROJWBS: [TOP, { ...TOP, wbs_id: 20, proj_id: 2 }],
      TASK: [
        activity(1),
        activity(2),
        activity(3, {
          proj_id: 2,
          wbs_id: 20,
          early_start_date: '2027-01-12 08:00',
          early_end_date: '2027-01-12 16:00',
        }),
      ],
      TASKPRED: [link(3, 1, { pred_proj_id: 2 })],
    });
    expect(projects).toHaveLength(1);
    expect(task('external:3')).toMatchObject({ kind: 'EXTERNAL', name: 'DREDGE: Activity 3' });
    expect(dates(1)).toBe('2027-01-13T08:00 2027-01-13T16:00');
  });

  it.each([
    ['windows-1252', 'Bétonnage de la façade'],
    ['windows-1251', 'Монтаж свай'],
    ['windows-1256', 'اعمال الخرسانة المسلحة'],
  ] as const)('reads %s, and says that it guessed', async (encoding, task_name) => {
    const { outline, report } = await imported(
      'plan.xer',
      iconv.encode(file({ TASK: [activity(1, { task_name })] }), encoding),
    );
    expect(outline).toEqual([task_name]);
    expect(report).toContain(encoding);
  });

  it.each([
    [
      'a duplicate id',
      file({ TASK: [activity(1), activity(1)] }),
      /^plan.xer, line 14: .*task_id 1, as has line 13/,
    ],
    [
      'a missing parent',
      file({ TASK: [activity(1, { wbs_id: 77 })] }),
      /line 13: "Activity 1" \(A1\) has the parent 77/,
    ],
    [
      'a link to nothing',
      file({ TASK: [activity(1)], TASKPRED: [link(41, 1)] }),
      /line 16: "Activity 1" \(A1\) is linked to activity 41/,
    ],
    [
      'a cycle',
      file({ TASK: [activity(1), activity(2)], TASKPRED: [link(1, 2), link(2, 1)] }),
      /line 1\d, line 1\d: .*"Activity 1"/,
    ],
    ['a file cut short', file({ TASK: [activity(1)] }).slice(0, -12), /cut short/],
  ])('refuses %s', async (_, content, message) => {
    expect(await refusal('plan.xer', content)).toMatch(message);
  });
});
