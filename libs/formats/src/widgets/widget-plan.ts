import { type CalendarRules, DEFAULT_UNIT_LENGTHS, STANDARD_WEEK } from '@longpole/calendar';
import {
  describeTask,
  type Facts,
  type LinkType,
  newProjectFacts,
  quoted,
  type ResourceId,
  ROOT,
  type TaskId,
} from '@longpole/plan';
import type { ImportChoices } from '../reading/choices';
import type { Draft } from '../reading/format';
import { Fault } from '../reading/import-error';
import type { Report } from '../reading/report';
import { fillBlanks, summariesOf } from '../stated/blanks';
import { ExtraFields } from '../stated/extra-fields';
import { breakLoop, dropsFamilyLink } from '../stated/impossible-links';
import { NO_LAG } from '../stated/notation';
import { StatedDates } from '../stated/stated-dates';
import { OFFICE_DAY, SEVEN_DAY_CALENDAR } from '../stated/working-days';
import type { Conventions } from './conventions';
import type { Item } from './item';
import { TaskKeys } from './task-keys';
import { CHILDREN, type Span, type TaskRecord } from './task-record';
import { Timing, usualWorkday } from './timing';
import { instantIn, WidgetDates } from './widget-dates';

export interface LinkRecord {
  place: string;
  from: string | null;
  to: string | null;
  type: LinkType;
  /** In Project's notation. */
  lag: string | null;
  active?: boolean;
}

const ROOT_MARKERS = /^(0|-1|root|null|undefined)$/i;
/** What widgets keep on a task for their own use. */
const HOUSEKEEPING =
  /^(\$|_)|^(leaf|lazy|cls|iconCls|index|parentIndex|orderedParentIndex|depth|level|sortorder|order|draggable|resizable|readonly|editable|loaded|isParent)$/i;

/** Gathers what a dialect finds, and makes a project of it. */
export class WidgetPlan {
  readonly facts: Facts;
  readonly dates: WidgetDates;
  readonly extras = new ExtraFields();
  /** The calendar that the file states, if it does. */
  calendar: (CalendarRules & { name: string; runsAllNight: boolean }) | null = null;
  start: string | null = null;
  private readonly keys: TaskKeys;
  private readonly records: TaskRecord[] = [];
  private readonly links: LinkRecord[] = [];
  private readonly resourceIds = new Map<string, ResourceId>();
  private readonly assignments: {
    task: TaskId | string | null;
    resource: string | null;
    units: number;
    place: string;
  }[] = [];
  private readonly markers: (Span & { name: string; task: TaskId | null })[] = [];

  constructor(
    title: string,
    private readonly conventions: Conventions,
    readonly report: Report,
    choices: ImportChoices,
  ) {
    this.facts = newProjectFacts(title, 0);
    this.dates = new WidgetDates(conventions, choices);
    this.keys = new TaskKeys(this.facts, (task) => this.records[task].place);
  }

  addTask(record: TaskRecord, parent: TaskId): TaskId {
    const task = this.facts.tasks.add({ ...record.facts, parentId: parent });
    this.records[task] = record;
    if (record.key !== null) this.keys.add(task, record.key);
    for (const span of [record, ...record.segments, ...record.baselines]) this.dates.add(record.place, span);
    return task;
  }

  /** Walks nested tasks in outline order. What `add` leaves unread of each becomes custom fields. */
  addTree(
    items: Item[],
    add: (item: Item, parent: TaskId) => TaskId,
    childrenOf = (item: Item): Item[] => item.list(...CHILDREN),
  ): void {
    const waiting = items.map((item): [Item, TaskId] => [item, ROOT]).reverse();
    for (let next = waiting.pop(); next; next = waiting.pop()) {
      const [item, parent] = next;
      const task = add(item, parent);
      for (const child of childrenOf(item).toReversed()) waiting.push([child, task]);
      for (const [name, value] of item.rest()) this.addExtra(task, name, value);
    }
  }

  addLink(link: LinkRecord): void {
    this.links.push(link);
  }

  addResource(key: string, name: string): ResourceId {
    const resource =
      this.resourceIds.get(key) ?? this.facts.resources.add({ key: key === name ? null : key, name });
    this.resourceIds.set(key, resource);
    return resource;
  }

  assign(task: TaskId | string | null, resource: string | null, units: number, place: string): void {
    this.assignments.push({ task, resource, units, place });
  }

  addMarker(name: string, span: Span, place: string, task: TaskId | null = null): void {
    this.dates.add(place, span);
    this.markers.push({ ...span, name, task });
  }

  finish(): Draft {
    const { facts, report, records } = this;
    if (facts.tasks.count + facts.resources.count === 0)
      throw new Fault(null, `This looks like ${this.conventions.name} data, but has no tasks.`);
    const placeOf = (task: TaskId): string => records[task].place;
    records.forEach((record, task) => this.resolveParent(task, record));
    for (const link of this.links) this.resolveLink(link);
    this.resolveAssignments();
    this.keys.finish(report);
    const isSummary = summariesOf(facts);
    const stated = this.resolveDates(isSummary, placeOf);
    this.resolveProgress(isSummary);
    fillBlanks(
      facts,
      isSummary,
      records.some(({ start }) => start),
      report,
    );
    this.extras.addTo(facts, { dateOrder: this.dates.cells.order, decimalMark: '.' }, report);
    return {
      facts,
      dialect: this.conventions.name,
      placeOf,
      breakLoop: (plan, loop) => breakLoop(plan, loop, report),
      settle: (project) => stated.settle(project),
    };
  }

  private addExtra(task: TaskId, name: string, value: unknown): void {
    if (value === null || HOUSEKEEPING.test(name)) return;
    const values = [value].flat();
    if (values.every((part) => typeof part !== 'object'))
      this.extras.add(task, name, values.join(', ').trim());
    else this.report.note('dropped', `The field ${quoted(name)} holds records of its own, and is not kept`);
  }

  private resolveParent(task: TaskId, { parentKey, place }: TaskRecord): void {
    const { tasks } = this.facts;
    if (parentKey === null || tasks.parentId.get(task) !== ROOT || parentKey === tasks.key.get(task)) return;
    const parent = this.keys.find(parentKey);
    if (parent) tasks.parentId.set(task, parent);
    else if (!ROOT_MARKERS.test(parentKey)) {
      throw new Fault(
        place,
        `${describeTask(this.facts, task)} has the parent ${parentKey}, but no task has that id. Correct it, or add the parent.`,
      );
    }
  }

  private resolveLink({ place, from, to, type, lag: lagText, active }: LinkRecord): void {
    const { facts, report } = this;
    const predecessorId = this.keys.find(from);
    const successorId = this.keys.find(to);
    if (!predecessorId || !successorId) {
      return report.note(
        'dropped',
        'Links to tasks that are not in the file are left out',
        () => `${from} to ${to}`,
      );
    }
    if (dropsFamilyLink(facts, predecessorId, successorId, report)) return;
    const lag = lagText ? this.dates.notation.lag(lagText) : NO_LAG;
    if (!lag) throw new Fault(place, `The lag ${quoted(lagText ?? '')} cannot be read. Correct it.`);
    const scale =
      lag.unit === 'DAYS' && !lag.elapsed
        ? facts.settings.minutesPerDay / DEFAULT_UNIT_LENGTHS.minutesPerDay
        : 1;
    facts.links.add({
      predecessorId,
      successorId,
      type,
      active,
      lag: lag.amount * scale,
      lagUnit: lag.unit,
      lagElapsed: lag.elapsed,
    });
  }

  private resolveAssignments(): void {
    const made = new Set<string>();
    for (const { task, resource, units, place } of this.assignments) {
      const taskId = typeof task === 'number' ? task : this.keys.find(task);
      const resourceId = this.resourceIds.get(resource ?? '');
      if (!taskId || !resourceId) {
        this.report.note(
          'dropped',
          'Assignments of a task or resource that is not in the file are left out',
          () => place,
        );
      } else if (!made.has(`${taskId} ${resourceId}`)) {
        this.facts.assignments.add({ taskId, resourceId, units });
        made.add(`${taskId} ${resourceId}`);
      }
    }
  }

  private resolveDates(isSummary: Uint8Array, placeOf: (task: TaskId) => string): StatedDates {
    const { facts, dates, records, report, conventions } = this;
    dates.add('the project', { start: this.start });
    dates.resolve(report);
    const spans = records.map((record) => dates.span(record));
    const leaves = spans.filter((_, task) => !isSummary[task] && records[task].segments.length < 2);
    const everyDay = !this.calendar && (dates.countEveryDay(leaves) ?? conventions.countsEveryDay);
    const workday = usualWorkday(leaves) ?? OFFICE_DAY;
    const week = STANDARD_WEEK.map((day) => (everyDay || day?.length ? workday : []));
    const { runsAllNight, ...calendar } = this.calendar ?? {
      week,
      runsAllNight: everyDay,
      ...(everyDay && { name: SEVEN_DAY_CALENDAR.name }),
    };
    facts.calendars.update(facts.settings.calendarId, calendar);
    if (everyDay) {
      facts.settings = {
        ...facts.settings,
        minutesPerWeek: 7 * facts.settings.minutesPerDay,
        daysPerMonth: 30,
      };
      report.note('guessed', 'The data counts every day, so the project works seven days a week');
    }
    const stated = new StatedDates(facts, report, placeOf);
    const timing = new Timing(facts, stated.days, runsAllNight, conventions.endIsExclusive);
    spans.forEach((span, task) => {
      const { segments, baselines } = records[task];
      const pieces = segments.map((segment) => ({ ...dates.span(segment), label: segment.label }));
      const own = isSummary[task]
        ? { task, start: span.start, finish: span.finish }
        : timing.apply(task, span, pieces);
      if (own.start ?? own.finish) stated.add(own, isSummary[task] === 1);
      baselines.forEach((saved, at) => {
        while (facts.baselines.count <= at)
          facts.baselines.add({ name: `Baseline ${facts.baselines.count || ''}`.trim() });
        const period = timing.period(dates.span(saved));
        if (period)
          facts.baselineTasks.add({
            baselineId: at + 1,
            taskId: task,
            ...period,
            duration: stated.days.time.between(period.start, period.finish),
          });
      });
    });
    stated.startProject(dates.date(this.start));
    for (const { name, task, ...span } of this.markers) {
      const start = dates.date(span.start);
      const period = timing.period(dates.span(span));
      if (start && period)
        facts.markers.add({
          name,
          taskId: task,
          start: instantIn(start),
          finish: period.finish > period.start ? period.finish : null,
        });
    }
    return stated;
  }

  private resolveProgress(isSummary: Uint8Array): void {
    const isFraction =
      this.conventions.wholeProgress === 1 && this.records.every(({ progress }) => (progress ?? 0) <= 1);
    this.records.forEach(({ progress }, task) => {
      const percent = Math.round((progress ?? 0) * (isFraction ? 1e4 : 100)) / 100;
      if (!isSummary[task]) this.facts.tasks.percentComplete.set(task, percent);
    });
  }
}
