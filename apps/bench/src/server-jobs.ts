import { execFileSync } from 'node:child_process';
import { setTimeout as pause } from 'node:timers/promises';
import { type Longpole, seeded } from '@longpole/e2e';
import { checkAnswers, checkSearch } from './answers';
import { PAGE_ROWS, ProjectApi } from './api';
import { type Floor, measureFloor } from './floor';
import { type ReferencePlan, toCsv } from './reference-plan';
import { timed, timedEach } from './timing';

export interface ServerResults {
  projectId: string;
  floor: Floor;
  /** Each in milliseconds, one for each try. */
  times: Record<'import' | 'restart' | 'page' | 'expand' | 'search' | 'sort' | 'edit' | 'schedule', number[]>;
  memoryMb: number;
}

const TRIES = 41;
const SETTLING_MS = 10_000;
const WORDS = ['turbine', 'valve', 'weld', 'switchgear', 'paint', 'boiler', 'roof'];
const SORT_FIELDS = ['duration', 'name', 'start', 'totalSlack', 'finish', 'lateStart', 'freeSlack'];
const HOLIDAY_DATES = [
  [1, 1],
  [1, 6],
  [5, 1],
  [7, 14],
  [8, 15],
  [10, 3],
  [11, 1],
  [11, 11],
  [12, 25],
  [12, 26],
];

const residentMb = ({ pid }: Longpole): number =>
  Number(execFileSync('ps', ['-o', 'rss=', '-p', String(pid)])) / 1024;

/** Ten holidays every year, and one more early in the plan that moves nearly every date. */
function holidays(dayInJanuary: number): object {
  const yearly = HOLIDAY_DATES.map(([month, dayOfMonth]) => ({
    from: '2027-01-01',
    to: '2099-12-31',
    recurrence: { frequency: 'YEARLY', month, dayOfMonth },
  }));
  const day = `2027-01-${dayInJanuary}`;
  return { updateCalendar: { id: 1, changes: { exceptions: [...yearly, { from: day, to: day }] } } };
}

/** No view is asked for twice before it is timed, except where the job is a known view. */
export async function measureServer(server: Longpole, plan: ReferencePlan): Promise<ServerResults> {
  const pick = seeded(11);
  const tasksWhere = (test: (task: number) => boolean): number[] => {
    const tasks = Int32Array.from(plan.level.keys()).filter(test);
    return tasks.length === 0 ? [] : Array.from({ length: TRIES }, () => tasks[pick(tasks.length)]);
  };
  const leaves = tasksWhere((task) => plan.length[task] > 0);
  const summaries = tasksWhere((task) => plan.length[task] === 0);
  const around = (task: number): number => Math.max(0, task - PAGE_ROWS / 2);
  const csv = toCsv(plan);

  let projectId = '';
  const imported = await timed(async () => (projectId = await server.import('reference.csv', csv)));
  const api = new ProjectApi(server, projectId);
  await checkAnswers(api, plan);
  await pause(SETTLING_MS);
  const memoryAfterImport = residentMb(server);

  await server.stop();
  const restart = await timed(() => server.start().then(() => api.page({})));
  const floor = measureFloor(plan);
  const schedule = await timedEach([11, 12, 13, 14, 15, 18, 19], (day) =>
    api.edit(holidays(day)).then(() => api.page({})),
  );
  const page = await timedEach(leaves, (task) => api.page({}, around(task)));
  // Each row opens in a view that has the others closed. Ids count from 1.
  const closed = [...new Set(summaries)].sort((a, b) => a - b);
  const expand = await timedEach(closed, (task) =>
    api.page({ toggled: closed.filter((id) => id > task).map((id) => id + 1) }, task),
  );
  const search = await timedEach(WORDS, (word) => api.page({ search: word }));
  await checkSearch(api, plan, WORDS[0]);
  const sort = await timedEach(SORT_FIELDS, (field) => api.page({ sort: [{ field }] }));
  const edit = await timedEach(leaves, async (task) => {
    await api.edit({
      updateTask: { id: task + 1, changes: { duration: `${plan.length[task] + 1 + pick(10)}${plan.unit}` } },
    });
    await api.page({}, around(task));
  });
  await pause(SETTLING_MS);

  const times = { import: [imported], restart: [restart], page, expand, search, sort, edit, schedule };
  return { projectId, floor, times, memoryMb: Math.max(memoryAfterImport, residentMb(server)) };
}
