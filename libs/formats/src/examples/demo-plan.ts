import { DEFAULT_UNIT_LENGTHS, type Instant, wallClockNow, type WorkingTime } from '@longpole/calendar';
import { type Facts, type LinkType, newProjectFacts, Plan, ROOT, type TaskId } from '@longpole/plan';
import { mondayBefore, projectTimeOf, recordProgress } from './progress';

const DAY = DEFAULT_UNIT_LENGTHS.minutesPerDay;
const WEEKS_GONE = 52;
const SYSTEMS_PER_AREA = 12;
/** Working days over which the sites begin, and the areas within one. */
const SITE_STAGGER = 300;
const AREA_STAGGER = 360;

const PLACES = ['North', 'Harbour', 'Estuary', 'Moorland', 'Valley', 'Coastal', 'Lakeside', 'Ridge'];
const WORKS = ['power station', 'water works', 'terminal', 'refinery', 'data centre'];
const AREAS = [
  'Turbine hall',
  'Boiler house',
  'Pump house',
  'Switchyard',
  'Tank farm',
  'Cooling plant',
  'Control building',
];
const SYSTEMS = [
  'feed pump',
  'turbine',
  'compressor',
  'transformer',
  'heat exchanger',
  'switchgear',
  'conveyor',
  'fire main',
  'chiller',
  'filter bank',
  'boiler',
];
const STEPS: [verb: string, crew: string, usualDays: number][] = [
  ['Survey', 'Surveyors', 2],
  ['Design', 'Designers', 10],
  ['Approve drawings for', 'Engineers', 3],
  ['Procure', 'Buyers', 15],
  ['Excavate for', 'Groundworks crew', 4],
  ['Pour base for', 'Concrete crew', 4],
  ['Erect steel for', 'Steel erectors', 6],
  ['Scaffold', 'Scaffolders', 2],
  ['Lift in', 'Crane', 1],
  ['Align', 'Fitters', 3],
  ['Weld piping to', 'Welders', 8],
  ['Inspect welds on', 'Inspectors', 2],
  ['Route cables to', 'Electricians', 6],
  ['Fit instruments to', 'Instrument technicians', 4],
  ['Pressure-test', 'Fitters', 2],
  ['Paint', 'Painters', 4],
  ['Insulate', 'Laggers', 4],
  ['Loop-check', 'Instrument technicians', 3],
  ['Commission', 'Commissioning crew', 5],
];
/** The step of one system that frees the ground for the next. */
const HANDOFF_STEP = 5;

/**
 * A programme of sites, areas, systems and their work, with exactly this many tasks. The same count gives the
 * same plan.
 */
export function demoPlan(taskCount: number, today: Instant = wallClockNow()): Plan {
  return Plan.fromNew(new Programme(taskCount, today).facts);
}

class Programme {
  readonly facts: Facts;
  private readonly time: WorkingTime;
  private readonly crews: number[];
  /**
   * Working days from the project's start. Links point backwards only, so each is known as its task is added.
   */
  private readonly startDay: Int32Array;
  private readonly days: Int32Array;
  private seed = 1;

  constructor(
    private readonly taskCount: number,
    today: Instant,
  ) {
    const facts = (this.facts = newProjectFacts(
      `Capital programme, ${taskCount.toLocaleString('en')} tasks`,
      mondayBefore(today, WEEKS_GONE),
    ));
    this.time = projectTimeOf(facts);
    facts.settings = { ...facts.settings, statusDate: this.time.previousFinish(mondayBefore(today, 0)) };
    const names = [...new Set(STEPS.map(([, crew]) => crew))];
    for (const name of names) facts.resources.add({ name, maxUnits: Math.ceil(taskCount / 1000) });
    this.crews = STEPS.map(([, crew]) => names.indexOf(crew) + 1);
    this.startDay = new Int32Array(taskCount + 1);
    this.days = new Int32Array(taskCount + 1);

    const fanOut = Math.ceil(Math.sqrt(taskCount / (SYSTEMS_PER_AREA * (STEPS.length + 2))));
    for (let site = 0; this.hasRoom; site++) {
      const siteId = this.addSummary(
        `Site ${site + 1}: ${PLACES[site % PLACES.length]} ${WORKS[site % WORKS.length]}`,
        ROOT,
      );
      for (let area = 0; area < fanOut && this.hasRoom; area++) {
        const areaId = this.addSummary(
          `Area ${site + 1}.${area + 1}: ${AREAS[this.pick(AREAS.length)]}`,
          siteId,
        );
        this.addSystems(areaId, Math.floor((site * SITE_STAGGER + area * AREA_STAGGER) / fanOut));
      }
    }
  }

  private get hasRoom(): boolean {
    return this.facts.tasks.count < this.taskCount;
  }

  private addSystems(area: TaskId, accessDay: number): void {
    let previous: TaskId[] = [];
    for (let count = 0; count < SYSTEMS_PER_AREA && this.hasRoom; count++) {
      const item = `${SYSTEMS[this.pick(SYSTEMS.length)]} ${1000 + this.pick(9000)}`;
      const title = item[0].toUpperCase() + item.slice(1);
      const system = this.addSummary(title, area);
      const steps: TaskId[] = [];
      for (let step = 0; step < STEPS.length && this.hasRoom; step++) {
        const [verb, , usualDays] = STEPS[step];
        const task = this.addWork(
          [verb, item].join(' '),
          system,
          Math.ceil((usualDays * (5 + this.pick(11))) / 10),
        );
        this.facts.assignments.add({
          taskId: task,
          resourceId: this.crews[step],
          work: this.days[task] * DAY,
        });
        if (step > 0)
          this.link(
            steps[step - 1],
            task,
            this.pick(10) === 0 ? 'SS' : 'FS',
            this.pick(8) === 0 ? 1 + this.pick(3) : 0,
          );
        else if (count > 0) this.link(previous[HANDOFF_STEP], task, 'FS', 0);
        else this.holdBack(task, accessDay);
        // A crew often has to finish the previous system first.
        if (count > 0 && step > 0 && this.pick(100) < 37) this.link(previous[step], task, 'FS', 0);
        this.recordProgress(task);
        steps.push(task);
      }
      if (this.hasRoom) {
        const milestone = this.addWork(`${title} handed over`, system, 0);
        this.link(steps[steps.length - 1], milestone, 'FS', 0);
        this.recordProgress(milestone);
      }
      previous = steps;
    }
  }

  /** The very last task has nothing below it, and so needs a duration. */
  private addSummary(name: string, parentId: TaskId): TaskId {
    return this.facts.tasks.add({
      name,
      parentId,
      duration: this.facts.tasks.count + 1 === this.taskCount ? DAY : null,
    });
  }

  private addWork(name: string, parentId: TaskId, days: number): TaskId {
    const task = this.facts.tasks.add({ name, parentId, duration: days * DAY });
    this.days[task] = days;
    return task;
  }

  private holdBack(task: TaskId, day: number): void {
    this.startDay[task] = day;
    if (day > 0)
      this.facts.tasks.update(task, {
        constraintType: 'START_NO_EARLIER_THAN',
        constraintDate: this.morningOf(day),
      });
  }

  private link(predecessorId: TaskId, successorId: TaskId, type: LinkType, lagDays: number): void {
    this.facts.links.add({ predecessorId, successorId, type, lag: lagDays * DAY });
    const allowed = this.startDay[predecessorId] + (type === 'FS' ? this.days[predecessorId] : 0) + lagDays;
    this.startDay[successorId] = Math.max(this.startDay[successorId], allowed);
  }

  private recordProgress(task: TaskId): void {
    const finish = this.time.add(this.facts.settings.start, (this.startDay[task] + this.days[task]) * DAY);
    recordProgress(
      this.facts,
      this.time,
      task,
      Math.min(this.morningOf(this.startDay[task]), finish),
      finish,
    );
  }

  private morningOf(day: number): Instant {
    return this.time.nextStart(this.time.add(this.facts.settings.start, day * DAY));
  }

  private pick(bound: number): number {
    this.seed = (Math.imul(this.seed, 1664525) + 1013904223) >>> 0;
    return Math.floor((this.seed / 2 ** 32) * bound);
  }
}
