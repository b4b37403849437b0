import { MINUTES_PER_DAY, startOfDay } from '@longpole/calendar';
import type { Facts, TaskId } from '@longpole/plan';
import type { ImportChoices } from '../reading/choices';
import type { Report } from '../reading/report';
import { DateCells } from '../stated/date-cells';
import { type Stated, StatedDates } from '../stated/stated-dates';
import { DayCount, isWeekend, SEVEN_DAY_CALENDAR } from '../stated/working-days';
import type { Host } from './host';

export type DateColumn = 'start' | 'finish' | 'deadline';

/** Of random days, two in seven are. */
const TELLING_SHARE_OF_WEEKENDS = 0.1;
const FEWEST_TELLING_WEEKENDS = 3;

/** A sheet's date cells, held until every row is known. */
export class TaskDates {
  readonly cells: DateCells;
  private readonly texts: Record<DateColumn, string[]> = { start: [], finish: [], deadline: [] };

  constructor(
    private readonly facts: Facts,
    private readonly report: Report,
    choices: ImportChoices,
    private readonly host?: Host,
  ) {
    this.cells = new DateCells(choices);
  }

  get isEmpty(): boolean {
    return this.texts.start.length + this.texts.finish.length === 0;
  }

  set(task: TaskId, column: DateColumn, text: string, place: () => string): void {
    const texts = this.texts[column];
    while (texts.length < task) texts.push('');
    texts[task] = this.cells.add(text, place);
  }

  hasBoth(task: TaskId): boolean {
    return Boolean(this.texts.start[task] && this.texts.finish[task]);
  }

  /** `hasWorkingDurations` says that durations are in Project's notation, which counts working time. */
  resolve(
    isSummary: Uint8Array,
    hasWorkingDurations: boolean,
    placeOf: (task: TaskId) => string,
  ): StatedDates {
    const { facts, report, texts, host } = this;
    const dateOf = this.cells.resolve(report);
    const all: Stated[] = [];
    for (let task = 1; task < Math.max(texts.start.length, texts.finish.length); task++) {
      const start = dateOf(texts.start[task]);
      const finish = dateOf(texts.finish[task]);
      if (start ?? finish) all.push({ task, start, finish });
    }
    const leaves = all.filter(({ task }) => !isSummary[task]);
    if (!host && (this.durationsCountEveryDay(leaves) ?? (!hasWorkingDurations && worksWeekends(leaves)))) {
      facts.calendars.update(facts.settings.calendarId, SEVEN_DAY_CALENDAR);
      report.note(
        'guessed',
        'The sheet counts weekends as it does other days, so the project works seven days a week',
      );
      // Such a count may leave out the last day, and the dates are what was seen.
      for (const { task, start, finish } of leaves) {
        if (start && finish && finish.day > start.day && facts.tasks.duration.get(task))
          facts.tasks.duration.set(task, null);
      }
    }
    const stated = new StatedDates(facts, report, placeOf, host?.workingTime);
    for (const dates of all) stated.add(dates, isSummary[dates.task] === 1);
    stated.startProject(host && { day: startOfDay(host.settings.start), time: null });
    texts.deadline.forEach((text, task) => {
      const deadline = dateOf(text);
      if (deadline) facts.tasks.deadline.set(task, stated.days.finish(deadline));
    });
    return stated;
  }

  private durationsCountEveryDay(leaves: Stated[]): boolean | null {
    const { tasks, settings } = this.facts;
    const count = new DayCount();
    for (const { task, start, finish } of leaves) {
      const minutes = tasks.elapsed.get(task) ? null : tasks.duration.get(task);
      if (start && finish && minutes)
        count.add(start.day, finish.day + MINUTES_PER_DAY, minutes / settings.minutesPerDay);
    }
    return count.countsEveryDay;
  }
}

function worksWeekends(leaves: Stated[]): boolean {
  const days = leaves.flatMap(({ start, finish }) =>
    [start, finish].flatMap((date) => (date ? [date.day] : [])),
  );
  return (
    days.filter(isWeekend).length >=
    Math.max(FEWEST_TELLING_WEEKENDS, days.length * TELLING_SHARE_OF_WEEKENDS)
  );
}
