import {
  type CalendarException,
  instantOf,
  isSupportedInstant,
  MINUTES_PER_DAY,
  type Shift,
  type Week,
} from '@longpole/calendar';
import { parseTimeOfDay, shiftBetween, weekdayFromSundayFirst } from '../reading/shift';

/** `(0||name(key|value|key|value)(children))` */
interface Node {
  name: string;
  values: Map<string, string>;
  children: Node[];
}

/** A node up to the bracket that opens its children, or the two brackets that close them and it. */
const TOKEN = /\(\d+\|\|([^()]*)\(([^()]*)\)\(|\)\)/g;
const SERIAL_DAY_ZERO = instantOf(1899, 12, 30);

/** Reads `clndr_data`. The week is null if it states none. */
export function parseCalendarData(data: string): { week: Week | null; exceptions: CalendarException[] } {
  const sections = parseNodes(data)[0]?.children ?? [];
  const section = (name: string): Node[] => sections.find((node) => node.name === name)?.children ?? [];
  const days = section('DaysOfWeek').filter(({ name }) => /^[1-7]$/.test(name));
  const week: Week = [[], [], [], [], [], [], []];
  for (const day of days) week[weekdayFromSundayFirst(Number(day.name))] = shiftsOf(day);
  const exceptions = section('Exceptions').flatMap((exception) => {
    const day = SERIAL_DAY_ZERO + Number(exception.values.get('d')) * MINUTES_PER_DAY;
    return isSupportedInstant(day)
      ? [{ name: '', from: day, to: day, shifts: shiftsOf(exception), recurrence: null }]
      : [];
  });
  return { week: days.length ? week : null, exceptions };
}

function parseNodes(data: string): Node[] {
  const top: Node[] = [];
  const open = [top];
  for (const [, name, pairs] of data.replace(/[\s\x7f]/g, '').matchAll(TOKEN)) {
    if (name === undefined) {
      open.pop();
      continue;
    }
    const values = new Map([...pairs.matchAll(/([^|]+)\|([^|]*)/g)].map(([, key, value]) => [key, value]));
    const children: Node[] = [];
    open.at(-1)?.push({ name, values, children });
    open.push(children);
  }
  return top;
}

function shiftsOf(day: Node): Shift[] {
  const shifts = day.children.flatMap(({ values }) => {
    const [from, to] = ['s', 'f'].map((key) => parseTimeOfDay(values.get(key) ?? ''));
    return from === null || to === null ? [] : [shiftBetween(from, to)];
  });
  return shifts.sort((a, b) => a.from - b.from);
}
