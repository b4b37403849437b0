import {
  type CalendarException,
  civilTimeOf,
  DEFAULT_UNIT_LENGTHS,
  type Duration,
  type Instant,
  instantOf,
  type Lag,
  wallClockNow,
} from '@longpole/calendar';
import { type Facts, newProjectFacts, parseAssignments, Plan, ROOT, type TaskId } from '@longpole/plan';
import { Schedule } from '@longpole/schedule';
import { Notation } from '../stated/notation';
import { DEADLINES, HEALTH_CENTRE, HOLIDAYS, NOT_BEFORE, SPLITS } from './health-centre';
import { mondayBefore, projectTimeOf, recordProgress } from './progress';
import { equip } from './site-resources';

const WEEKS_GONE = 19;
const DAY = DEFAULT_UNIT_LENGTHS.minutesPerDay;

const LINES = HEALTH_CENTRE.trim()
  .split('\n')
  .map((line, at) => {
    const [head, durations = '', predecessors = '', resources = ''] = line.split(' | ');
    const [, indent, key, name] = /^( *)(\S+) (.*)$/.exec(head) as string[];
    return {
      task: at + 1,
      depth: indent.length / 2,
      key,
      name,
      durations: durations.split('>'),
      predecessors,
      resources,
    };
  });
const ID_BY_KEY = new Map(LINES.map(({ key, task }) => [key, task]));

/**
 * The building of a health centre, about a third done by `today` and running a little behind its baseline.
 */
export function samplePlan(today: Instant = wallClockNow()): Plan {
  const start = mondayBefore(today, WEEKS_GONE);
  const [baseline, forecast] = [factsOf(start, 'PLANNED'), factsOf(start, 'CURRENT')].map((facts) => {
    const schedule = new Schedule(Plan.fromNew(facts));
    schedule.refresh();
    return schedule;
  });
  const facts = factsOf(start, 'CURRENT');
  const time = projectTimeOf(facts);
  facts.settings = { ...facts.settings, statusDate: time.previousFinish(mondayBefore(today, 0)) };
  const baselineId = facts.baselines.add({ name: 'Contract programme', savedAt: start });
  for (const { task, key } of LINES) {
    const finish = baseline.finish(task) as Instant;
    facts.baselineTasks.add({
      baselineId,
      taskId: task,
      start: baseline.start(task),
      finish,
      duration: baseline.duration(task),
    });
    if (key in DEADLINES) facts.tasks.deadline.set(task, time.add(finish, DEADLINES[key] * DAY));
    if (key !== '-')
      recordProgress(facts, time, task, forecast.start(task) as Instant, forecast.finish(task) as Instant);
  }
  for (const id of facts.assignments.ids()) {
    const done = facts.tasks.percentComplete.get(facts.assignments.taskId.get(id)) / 100;
    facts.assignments.actualWork.set(id, Math.round(done * facts.assignments.work.get(id)));
  }
  const taskOf = (key: string): TaskId => ID_BY_KEY.get(key) as TaskId;
  equip(facts, taskOf, (task) => forecast.start(task) as Instant, mondayBefore(today, 0));
  return Plan.fromNew(facts);
}

function factsOf(start: Instant, version: 'PLANNED' | 'CURRENT'): Facts {
  const facts = newProjectFacts('Northgate Health Centre', start);
  const { tasks, links } = facts;
  facts.calendars.exceptions.set(facts.settings.calendarId, holidaysFrom(civilTimeOf(start).year));
  const time = projectTimeOf(facts);
  const notation = new Notation();
  const path = [ROOT];
  for (const { task, depth, key, name, durations, predecessors, resources } of LINES) {
    path[depth + 1] = tasks.add({ name, parentId: path[depth] });
    if (key === '-') continue;
    const { minutes, unit, elapsed } = notation.duration(
      durations.at(version === 'PLANNED' ? 0 : -1) as string,
    ) as Duration;
    tasks.update(task, { duration: minutes, durationUnit: unit, elapsed, effortType: 'FIXED_DURATION' });
    const segments = SPLITS[key]?.map(([label, gap, days]) => ({
      label,
      gap: gap * DAY,
      duration: days * DAY,
    }));
    // A split that came with a delay was not in the plan.
    if (segments?.reduce((sum, { duration }) => sum + duration, 0) === minutes)
      tasks.segments.set(task, segments);
    if (key in NOT_BEFORE) {
      const [days, notes] = NOT_BEFORE[key];
      tasks.update(task, {
        notes,
        constraintType: 'START_NO_EARLIER_THAN',
        constraintDate: time.nextStart(time.add(start, days * DAY)),
      });
    }
    for (const link of notation.links(predecessors, (text) => ID_BY_KEY.has(text))) {
      const { amount, unit: lagUnit, elapsed: lagElapsed } = link.lag as Lag;
      links.add({
        predecessorId: ID_BY_KEY.get(link.key),
        successorId: task,
        type: link.type,
        lag: amount,
        lagUnit,
        lagElapsed,
      });
    }
    assign(facts, task, resources);
  }
  return facts;
}

function assign({ resources, assignments, tasks }: Facts, taskId: TaskId, names: string): void {
  for (const { name, units: typed } of parseAssignments(names)) {
    const units = typed ?? 1;
    const resourceId =
      resources.ids().find((id) => resources.name.get(id) === name) ?? resources.add({ name });
    assignments.add({ taskId, resourceId, units, work: units * (tasks.duration.get(taskId) as number) });
  }
}

function holidaysFrom(year: number): CalendarException[] {
  return HOLIDAYS.map(([name, month, dayOfMonth]) => ({
    name,
    from: instantOf(year, 1, 1),
    to: instantOf(year + 3, 12, 31),
    shifts: [],
    recurrence: { frequency: 'YEARLY', interval: 1, month, dayOfMonth },
  }));
}
