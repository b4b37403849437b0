import {
  DEFAULT_UNIT_LENGTHS,
  formatInstant,
  MINUTES_PER_DAY,
  parseDuration,
  parseInstant,
  parseLag,
  type Shift,
  STANDARD_WEEK,
} from '@longpole/calendar';
import {
  type AnyRow,
  type Change,
  type LinkType,
  newProjectFacts,
  Plan,
  ROOT,
  type Settings,
  type TaskFacts,
} from '@longpole/plan';
import { Schedule } from '../schedule';

/** `01-11 08:00` in 2027, or a whole date. */
export const at = (text: string) => parseInstant(/^\d{4}/.test(text) ? text : `2027-${text}`) as number;
export const shown = (date: number | null) =>
  date === null ? null : formatInstant(date).replace('2027-', '').replace('T', ' ');
export const DAY = 480;
export const P6 = { rules: 'PRIMAVERA_P6' } as const;
export const holiday = (day: string) => ({
  name: '',
  from: at(day),
  to: at(day),
  shifts: [],
  recurrence: null,
});
/** The standard hours on these days, from Monday: `XXXXXX ` */
export const weekOf = (days: string) =>
  [...days.padEnd(7)].map((mark) => (mark === 'X' ? (STANDARD_WEEK[0] as Shift[]) : []));

const FIRST_DAY = at('01-04');
const LINK = /^(after|SS|FF|SF) (\w+)(?: (\S+))?$/;

/** A plan under test, whose tasks go by name. */
export class TestPlan {
  readonly plan: Plan;
  readonly schedule: Schedule;

  /** Each line is a task, indented below its summary: `strip 2d, after pour +2d, SS cure`. */
  constructor(
    lines: string,
    settings: Partial<Settings> = {},
    extras: Record<string, Partial<TaskFacts>> = {},
  ) {
    const facts = newProjectFacts('Test', at('01-04 08:00'));
    facts.settings = { ...facts.settings, ...settings };
    const path: { indent: number; id: number }[] = [];
    const tasks = lines.split('\n').flatMap((line) => {
      const [, indent, name, rest] = /^( *)(\w*),? *(.*)$/.exec(line) as string[];
      if (!name) return [];
      while (path.length > 0 && path[path.length - 1].indent >= indent.length) path.pop();
      const notes = rest.split(',').map((note) => note.trim());
      const length = notes.map((note) => parseDuration(note, DEFAULT_UNIT_LENGTHS)).findLast(Boolean);
      const row = {
        name,
        parentId: path.at(-1)?.id ?? ROOT,
        duration: length?.minutes,
        elapsed: length?.elapsed,
      };
      const id = facts.tasks.add({ ...row, ...extras[name] });
      path.push({ indent: indent.length, id });
      return [{ id, name, links: notes.filter((note) => note !== '' && !/^\d/.test(note)) }];
    });
    for (const { id, links } of tasks) {
      for (const text of links) {
        const [, type, from, lagText] = LINK.exec(text) as string[];
        const lag = parseLag(lagText ?? '0d', DEFAULT_UNIT_LENGTHS);
        facts.links.add({
          predecessorId: tasks.find(({ name }) => name === from)?.id,
          successorId: id,
          type: type === 'after' ? 'FS' : (type as LinkType),
          lag: lag?.amount,
          lagUnit: lag?.unit,
          lagElapsed: lag?.elapsed,
        });
      }
    }
    this.plan = Plan.fromNew(facts);
    this.schedule = new Schedule(this.plan);
    this.schedule.refresh();
  }

  id(name: string) {
    return this.plan.tasks.ids().find((task) => this.plan.tasks.name.get(task) === name) as number;
  }

  dates(name: string) {
    return `${shown(this.schedule.start(this.id(name)))} to ${shown(this.schedule.finish(this.id(name)))}`;
  }

  /** Total slack in days, of each task named. */
  slack(...names: string[]) {
    return names
      .map((name) => this.schedule.totalSlack(this.id(name)))
      .map((minutes) => minutes && minutes / DAY);
  }

  conflicts(name: string) {
    return this.schedule.conflictsOf(this.id(name)).map(({ kind, message }) => `${kind}: ${message}`);
  }

  explain(name: string) {
    return this.schedule.explain(this.id(name), 0, 100).steps;
  }

  edit(name: string, after: Partial<TaskFacts>) {
    return this.update('tasks', this.id(name), after);
  }

  update(table: Change['table'], id: number, after: AnyRow) {
    const row: AnyRow = table === 'settings' ? { ...this.plan.settings } : this.plan[table].row(id);
    this.plan.apply({
      table,
      id,
      before: Object.fromEntries(Object.keys(after).map((field) => [field, row[field]])),
      after,
    });
    this.schedule.refresh();
    return this;
  }

  add(table: Exclude<Change['table'], 'settings'>, after: AnyRow) {
    const id = this.plan[table].nextId;
    this.plan.apply({ table, id, before: null, after });
    this.schedule.refresh();
    return id;
  }

  /** Assigns a new resource that works on these days. */
  assign(name: string, days: string, assignment: AnyRow) {
    const calendarId = this.add('calendars', { name: days, week: weekOf(days) });
    const resourceId = this.add('resources', { name: 'Crew', calendarId });
    return this.add('assignments', { taskId: this.id(name), resourceId, ...assignment });
  }

  /** From Monday 4 January 2027: `X` a day worked, `*` a milestone's day, `=` a day that a summary spans. */
  bar(name: string, days: number) {
    const { schedule, plan } = this;
    const task = this.id(name);
    const start = schedule.start(task);
    const finish = schedule.finish(task);
    if (start === null || finish === null) return ' '.repeat(days);
    const segments = schedule.segments(task);
    return Array.from({ length: days }, (_, day) => {
      const from = FIRST_DAY + day * MINUTES_PER_DAY;
      const to = FIRST_DAY + (day + 1) * MINUTES_PER_DAY;
      if (start === finish) return start >= from && start < to ? '*' : ' ';
      if (plan.outline.isSummary(task)) return start < to && finish > from ? '=' : ' ';
      const worked = (part: { start: number; finish: number }) =>
        schedule.workingTimeOf(task).between(Math.max(from, part.start), Math.min(to, part.finish)) > 0;
      return (segments.length > 0 ? segments : [{ start, finish }]).some(worked) ? 'X' : ' ';
    }).join('');
  }

  expectPicture(picture: string) {
    const rows = rowsOf(picture);
    const drawn = rows.map(({ name, bar }) => `${name.trim()} |${this.bar(name.trim(), bar.length)}|`);
    expect(drawn).toEqual(rows.map(({ name, bar }) => `${name.trim()} |${bar}|`));
    return this;
  }
}

function rowsOf(picture: string) {
  const rows = picture.split('\n').map((line) => line.split('|'));
  return rows
    .filter(([name]) => name.trim() !== '')
    .map(([name, bar, notes]) => ({ name, bar: bar.slice(1, -1), notes }));
}

/**
 * Schedules the tasks of a picture and expects the picture back. A task lasts as many days as it has marks,
 * unless its notes say.
 */
export function expectSchedule(
  picture: string,
  settings?: Partial<Settings>,
  extras?: Record<string, Partial<TaskFacts>>,
) {
  const lines = rowsOf(picture).map(({ name, bar, notes }) => {
    const duration = /[X*]/.test(bar) ? `${bar.split('X').length - 1}d` : '';
    return `${name.trimEnd()} ${duration}, ${notes}`;
  });
  return new TestPlan(lines.join('\n'), settings, extras).expectPicture(picture);
}
