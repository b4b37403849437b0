import { TABLE_NAMES } from '@longpole/plan';

/** All facts and dates, as plain data. */
export function snapshot({ plan, schedule }) {
  const order = [...plan.outline.layout.order];
  return {
    settings: plan.settings,
    tables: TABLE_NAMES.map((name) => Array.from(plan[name].ids(), (id) => ({ id, ...plan[name].row(id) }))),
    dates: order.map((task) => [
      task,
      schedule.start(task),
      schedule.finish(task),
      schedule.totalSlack(task),
    ]),
  };
}
