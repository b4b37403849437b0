import { type Instant, WorkingTime } from '@longpole/calendar';
import type { Plan } from '@longpole/plan';
import { remembered } from './remembered';
import { slowClock } from './slow-clock';

/**
 * The slow twin of the engine under Project's rules: links of every type with lag, summaries, task calendars,
 * milestones, start-no-earlier-than and deadlines. It recurses, keeps no order, and steps through time an
 * hour at a time.
 */
export function slowSchedule({ tasks, links, outline, calendars, settings }: Plan) {
  const allLinks = [...links.ids()].map((link) => links.row(link));
  const leaves = [...tasks.ids()].filter((task) => !outline.isSummary(task));
  const leavesOf = (task: number) => outline.subtree(task).filter((below) => leaves.includes(below));
  const withSummaries = (task: number) => [task, ...outline.ancestors(task)];
  const calendarOf = (task: number) => calendars.row(tasks.calendarId.get(task) ?? settings.calendarId);
  const clockOf = remembered((task) => slowClock(WorkingTime.of([calendarOf(task)])));
  const step = (task: number, from: Instant, minutes: number) => clockOf(task).add(from, minutes);
  const worked = (task: number, from: Instant, to: Instant) => clockOf(task).between(from, to);
  const duration = (task: number) => tasks.duration.get(task) as number;

  const early = remembered((task): { start: Instant; finish: Instant } => {
    if (outline.isSummary(task)) {
      const below = leavesOf(task).map(early);
      return {
        start: Math.min(...below.map(({ start }) => start)),
        finish: Math.max(...below.map(({ finish }) => finish)),
      };
    }
    const starts = withSummaries(task).flatMap((holder) => tasks.constraintDate.get(holder) ?? []);
    const finishes: Instant[] = [];
    for (const { predecessorId, successorId, type, lag } of allLinks) {
      if (!withSummaries(task).includes(successorId)) continue;
      let date = step(successorId, early(predecessorId)[type[0] === 'S' ? 'start' : 'finish'], lag);
      if (type === 'FF' && lag < 0) date = clockOf(successorId).previousFinish(date);
      if (type === 'FF') starts.push(settings.start);
      (type[1] === 'S' ? starts : finishes).push(date);
    }
    if (starts.length + finishes.length === 0) starts.push(settings.start);
    const limit = Math.max(...starts, ...finishes.map((finish) => step(task, finish, -duration(task))));
    const start = duration(task) === 0 ? limit : clockOf(task).nextStart(limit);
    return { start, finish: Math.max(step(task, start, duration(task)), ...finishes) };
  });

  const projectFinish = Math.max(...leaves.map((task) => early(task).finish));

  const late = remembered((task): { start: Instant; finish: Instant } => {
    const finishes = [
      projectFinish,
      ...withSummaries(task).flatMap((holder) => tasks.deadline.get(holder) ?? []),
    ];
    const starts: Instant[] = [];
    for (const { predecessorId, successorId, type, lag } of allLinks) {
      if (!withSummaries(task).includes(predecessorId)) continue;
      const due = Math.min(
        ...leavesOf(successorId).map((leaf) => late(leaf)[type[1] === 'S' ? 'start' : 'finish']),
      );
      if (type[0] === 'F') finishes.push(step(successorId, due, -lag));
      else if (early(task).start === early(predecessorId).start) starts.push(step(successorId, due, -lag));
    }
    const start = Math.min(...starts, step(task, Math.min(...finishes), -duration(task)));
    return { start, finish: step(task, start, duration(task)) };
  });

  const totalSlack = (task: number) =>
    Math.min(
      worked(task, early(task).start, late(task).start),
      worked(task, early(task).finish, late(task).finish),
    );

  return { early, late, totalSlack, leaves };
}
