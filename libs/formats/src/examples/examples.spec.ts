import { MINUTES_PER_DAY } from '@longpole/calendar';
import type { Plan } from '@longpole/plan';
import { Schedule } from '@longpole/schedule';
import { at } from '../testing/imported';
import { demoPlan } from './demo-plan';
import { samplePlan } from './sample-plan';

const TODAY = at('2027-03-10T10:00');

function scheduleOf(plan: Plan) {
  const schedule = new Schedule(plan);
  schedule.refresh();
  return schedule;
}

describe('the sample', () => {
  it.each([0, 50, 100, 150, 200, 250, 300])(
    'is a third done, with one missed deadline and a path to its end, on day %d',
    (day) => {
      const today = TODAY + day * MINUTES_PER_DAY;
      const plan = samplePlan(today);
      const schedule = scheduleOf(plan);
      const tasks = [...plan.tasks.ids()];
      const share = (today - schedule.projectStart) / (schedule.projectFinish - schedule.projectStart);
      expect(share).toBeCloseTo(0.33, 1);
      const missed = tasks.filter(
        (task) => (schedule.finish(task) as number) > (plan.tasks.deadline.get(task) ?? Infinity),
      );
      expect(missed.map((task) => plan.tasks.name.get(task))).toEqual(['Weathertight']);
      expect(schedule.isCritical(tasks.length)).toBe(true);
    },
  );

  it('links every task, by every type of link', () => {
    const { tasks, links, linksInto, linksOutOf, outline } = samplePlan(TODAY);
    expect(
      [...tasks.ids()].filter(
        (task) => !outline.isSummary(task) && linksInto.count(task) + linksOutOf.count(task) === 0,
      ),
    ).toEqual([]);
    expect(new Set([...links.ids()].map((link) => links.type.get(link))).size).toBe(4);
  });
});

describe('the demo', () => {
  it.each([0, 1, 2, 3, 4, 23, 24, 255, 1000])('has exactly %d tasks, all with dates', (count) => {
    const plan = demoPlan(count, TODAY);
    const schedule = scheduleOf(plan);
    expect([...plan.tasks.ids()].filter((task) => schedule.start(task) !== null)).toHaveLength(count);
  });

  it('has about 1.25 links a task, spans a few years, and is under way', () => {
    const plan = demoPlan(10_000, TODAY);
    const schedule = scheduleOf(plan);
    expect(plan.links.count / plan.tasks.count).toBeCloseTo(1.25, 1);
    expect((schedule.projectFinish - schedule.projectStart) / (365 * MINUTES_PER_DAY)).toBeLessThan(6);
    expect(schedule.percentComplete(1)).toBeGreaterThan(0);
  });
});
