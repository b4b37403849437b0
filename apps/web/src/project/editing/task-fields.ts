import {
  exactAmountText,
  formatDuration,
  formatInstant,
  type Instant,
  MINUTES_PER_DAY,
  parseDuration,
  startOfDay,
  type UnitLengths,
} from '@longpole/calendar';
import {
  type ConstraintType,
  instantOrNull,
  RequestError,
  type RowTask,
  type TaskChanges,
  type TaskDetails,
} from '@longpole/client';
import { AmbiguousText } from '@longpole/expression';
import { choiceLabel, dateText, parseDateText, type Workday } from '@longpole/gantt';
import type { OwnField } from '../../open-project/own-field';
import { BROWSER_NUMBERS, localAmount, numberText, parseNumberText } from '../../ui/numbers';
import { revisable, yielding } from './combined-changes';

/** As a row or the panel has them. */
export type TaskValues = Partial<Omit<RowTask, 'baseline' | 'type' | 'rolledUp'>> &
  Partial<Pick<TaskDetails, 'secondConstraintType' | 'secondConstraintDate'>> & {
    type?: { name: string } | null;
  };

interface Named {
  id: string;
  name: string;
}

/** What typed text is understood by. */
export interface Vocabulary {
  lengths: UnitLengths;
  workday: Workday;
  /** A date with no year is the nearest such to this. */
  near: Instant;
  calendars: readonly Named[];
  taskTypes: readonly Named[];
  customFields: readonly OwnField[];
}

/** How one fact of a task is typed: in a cell, in the panel, in a paste or for many tasks at once. */
export interface TaskField {
  kind: 'text' | 'longText' | 'date' | 'choice' | 'choices';
  example?: string;
  choices?(words: Vocabulary): string[];
  /** Null if it cannot be typed for this task. */
  text(task: TaskValues, words: Vocabulary): string | null;
  /** Throws a `RequestError` for text that makes no sense. There is no task when many are changed. */
  changes(text: string, words: Vocabulary, task?: TaskValues): TaskChanges;
}

type Side = 'start' | 'finish';

const CONSTRAINTS: ConstraintType[] = [
  'AS_SOON_AS_POSSIBLE',
  'AS_LATE_AS_POSSIBLE',
  'START_NO_EARLIER_THAN',
  'START_NO_LATER_THAN',
  'FINISH_NO_EARLIER_THAN',
  'FINISH_NO_LATER_THAN',
  'MUST_START_ON',
  'MUST_FINISH_ON',
  'START_ON',
  'FINISH_ON',
];
const NONE = 'None';
/** The API's whole numbers end here. */
const MOST_MINUTES = 2 ** 31 - 1;

export function refuse(message: string): never {
  throw new RequestError(message, 'InvalidEdit');
}

/** Refuses text that could mean two things. */
export function unambiguous(read: () => string): string {
  try {
    return read();
  } catch (error) {
    if (error instanceof AmbiguousText) refuse(error.message);
    throw error;
  }
}

/** A typed number or duration, as the API spells it. */
export function apiAmount(text: string): string {
  return unambiguous(() => BROWSER_NUMBERS.amount(text));
}

function usualMinutes(side: Side, { workday }: Vocabulary): number {
  return side === 'start' ? workday.from : Math.min(workday.to, MINUTES_PER_DAY - 1);
}

/** With its time, unless that is the usual one. */
export function typedDate(value: string | null | undefined, side: Side, words: Vocabulary): string {
  const instant = instantOrNull(value);
  if (instant === null) return '';
  return (
    dateText(instant) +
    (instant - startOfDay(instant) === usualMinutes(side, words) ? '' : ` ${value?.slice(11)}`)
  );
}

export function readDate(text: string, side: Side, words: Vocabulary): string | null {
  if (text === '') return null;
  const typed =
    parseDateText(text, words.near) ??
    refuse(`“${text}” is not a date. Write one as 4 Jan 2027 or 2027-01-04.`);
  return formatInstant(typed.day + (typed.minutes ?? usualMinutes(side, words)));
}

export function readMinutes(text: string, { lengths }: Vocabulary): number {
  const duration = parseDuration(apiAmount(text), lengths);
  if (!duration) refuse(`“${text}” is not a duration. Write one as 3d, 4h, 2w or 3ed.`);
  return duration.minutes <= MOST_MINUTES ? duration.minutes : refuse(`“${text}” is too long a duration.`);
}

/** A cell shows two decimals, which would be read back as other minutes. */
function exactDurationOf({ duration, durationMinutes }: TaskValues, { lengths }: Vocabulary): string {
  const shown = parseDuration(duration ?? '', lengths);
  if (!shown || durationMinutes == null) return duration ?? '';
  const exact = { ...shown, amount: durationMinutes };
  // Until the server answers, a row has the typed text beside its former minutes.
  const isSame = formatDuration({ ...shown, minutes: durationMinutes }, lengths) === duration;
  return isSame ? exactAmountText(exact, lengths) + (shown.estimated ? '?' : '') : (duration ?? '');
}

/** Says so if a number was not read because it could be two. */
export function refuseDoubt(text: string): null {
  const doubt = BROWSER_NUMBERS.doubtAbout(text);
  return doubt === null ? null : refuse(doubt);
}

export function readNumber(text: string, most: number): number {
  const number = parseNumberText(text || '0') ?? refuseDoubt(text) ?? NaN;
  return number >= 0 && number <= most ? number : refuse(`“${text}” is not a number from 0 to ${most}.`);
}

export function readChoice<Choice>(
  text: string,
  choices: readonly Choice[],
  labelOf: (choice: Choice) => string,
): Choice {
  const found = choices.find((choice) => labelOf(choice).toLowerCase() === text.toLowerCase());
  return found ?? refuse(`“${text}” is not one of ${choices.slice(0, 10).map(labelOf).join(', ')}.`);
}

function date(side: Side): TaskField {
  return {
    kind: 'date',
    text: (task, words) => typedDate(task[side], side, words),
    changes: (text, words) => ({ [side]: readDate(text, side, words) }),
  };
}

function oneOf(
  key: 'calendarId' | 'typeId',
  list: 'calendars' | 'taskTypes',
  read: (task: TaskValues) => string | undefined,
): TaskField {
  return {
    kind: 'choice',
    choices: (words) => [NONE, ...words[list].map(({ name }) => name)],
    text: (task) => read(task) ?? NONE,
    changes: (text, words) => ({
      [key]: text === '' || text === NONE ? null : readChoice(text, words[list], ({ name }) => name).id,
    }),
  };
}

/** A summary works these out from its tasks. */
export function rolledUp(field: TaskField, unlessManual = false): TaskField {
  return {
    ...field,
    text: (task, words) =>
      task.isSummary && !(unlessManual && task.manual) ? null : field.text(task, words),
  };
}

function sideOf(constraint: ConstraintType | undefined): Side {
  return constraint?.includes('FINISH') ? 'finish' : 'start';
}

/**
 * The fields with an editor of their own, by the id of their column. Others get theirs from
 * `declaredTaskField`.
 */
export const TASK_FIELDS: Partial<Record<string, TaskField>> = {
  name: { kind: 'text', text: (task) => task.name ?? '', changes: (name) => ({ name }) },
  duration: rolledUp(
    {
      kind: 'text',
      example: '3d, 2w, 4h',
      text: (task, words) => localAmount(exactDurationOf(task, words)),
      changes: (text, words) => ({
        duration: text !== '' && readMinutes(text, words) >= 0 ? apiAmount(text) : null,
      }),
    },
    true,
  ),
  start: date('start'),
  finish: rolledUp(date('finish'), true),
  percentComplete: rolledUp({
    kind: 'text',
    text: (task) => `${numberText(task.percentComplete ?? 0, { maximumFractionDigits: 1 })}%`,
    changes: (text) => ({ percentComplete: readNumber(text, 100) }),
  }),
  predecessors: {
    kind: 'text',
    example: '12FS+2d, 14SS',
    // A list that was cut short would lose the rest of its links.
    text: ({ predecessorText = '' }) => (predecessorText.endsWith('…') ? null : localAmount(predecessorText)),
    changes: (text, _, task) => ({
      predecessors: unambiguous(() => BROWSER_NUMBERS.links(text)),
      numberedAt: task?.numberedAt,
    }),
  },
  resource: {
    kind: 'text',
    example: 'Crane[50%], Riggers',
    text: (task) => BROWSER_NUMBERS.localResources(task.resourceText ?? ''),
    changes: (text) => ({ resources: unambiguous(() => BROWSER_NUMBERS.resources(text)) }),
  },
  constraint: {
    kind: 'choice',
    choices: () => CONSTRAINTS.map(choiceLabel),
    text: (task) => choiceLabel(task.constraintType ?? ''),
    changes(text, _, task) {
      const constraintType = text === '' ? CONSTRAINTS[0] : readChoice(text, CONSTRAINTS, choiceLabel);
      if (!task || constraintType.startsWith('AS_')) return { constraintType };
      const side = sideOf(constraintType);
      const constraintDate = (side === sideOf(task.constraintType) && task.constraintDate) || task[side];
      // Set as well, a start or a finish would make a constraint of its own.
      return revisable({ constraintType, constraintDate }, (all) =>
        all[side] && !task.manual ? { constraintDate: all[side], [side]: undefined } : {},
      );
    },
  },
  constraintDate: {
    kind: 'date',
    text: (task, words) => typedDate(task.constraintDate, sideOf(task.constraintType), words),
    changes(text, words, task) {
      const constraintDate = readDate(text, sideOf(task?.constraintType), words);
      const alone: TaskChanges =
        constraintDate === null
          ? { constraintType: 'AS_SOON_AS_POSSIBLE' }
          : { constraintDate, ...(!task?.constraintDate && { constraintType: 'START_NO_EARLIER_THAN' }) };
      return yielding(alone, ({ constraintType }) => {
        if (!constraintType) return alone;
        const isDated = text !== '' && !constraintType.startsWith('AS_');
        return isDated ? { constraintDate: readDate(text, sideOf(constraintType), words) } : {};
      });
    },
  },
  secondConstraintDate: {
    kind: 'date',
    text: (task, words) =>
      typedDate(task.secondConstraintDate, sideOf(task.secondConstraintType ?? undefined), words),
    changes(text, words, task) {
      const secondConstraintDate = readDate(text, sideOf(task?.secondConstraintType ?? undefined), words);
      return secondConstraintDate === null
        ? { secondConstraintType: null, secondConstraintDate }
        : { secondConstraintDate };
    },
  },
  calendar: oneOf('calendarId', 'calendars', (task) => task.calendar?.name),
  taskType: oneOf('typeId', 'taskTypes', (task) => task.type?.name),
  milestone: rolledUp({
    kind: 'choice',
    choices: () => ['Yes', 'No'],
    text: (task) => (task.isMilestone ? 'Yes' : 'No'),
    changes: (text) => ({ milestone: readChoice(text || 'No', ['Yes', 'No'], String) === 'Yes' }),
  }),
  // A cell holds one line; the panel takes more.
  notes: {
    kind: 'text',
    text: ({ notes }) => (notes?.includes('\n') ? null : (notes ?? '')),
    changes: (notes) => ({ notes: notes || null }),
  },
};
