import type { Facts } from './facts/facts';
import type { TaskId } from './facts/task';
import type { Outline } from './indexes/outline';

export type PlanErrorKind = 'INVALID' | 'NOT_FOUND' | 'CYCLE' | 'CONFLICT';

/** Facts or an edit that cannot stand. The message is for a planner. */
export class PlanError extends Error {
  constructor(
    readonly kind: PlanErrorKind,
    message: string,
    /**
     * The tasks concerned, so that a reader can name their rows. For a cycle, the loop in order, each once.
     */
    readonly taskIds: readonly TaskId[] = [],
    /** The stretch of a formula that is at fault. */
    readonly span?: { position: number; length: number },
  ) {
    super(message);
  }
}

const LONGEST_QUOTED_NAME = 80;

export function quoted(name: string): string {
  if (name.length <= LONGEST_QUOTED_NAME) return `"${name}"`;
  // The cut must not fall between the two halves of a character such as an emoji.
  return `"${name.slice(0, LONGEST_QUOTED_NAME).replace(/\p{Surrogate}$/u, '')}…"`;
}

/** A task as messages call it: by name, with the id that its file gave it, as names repeat. */
export function describeTask(
  { tasks, outline }: Pick<Facts, 'tasks'> & { outline?: Outline },
  task: TaskId,
): string {
  const name = tasks.name.get(task);
  const code = tasks.code.get(task);
  // A bare number would be taken for a row's.
  const label = code !== null && /^\d+$/.test(code) ? `code ${code}` : (code ?? tasks.key.get(task));
  if (name !== '') return label === null ? quoted(name) : `${quoted(name)} (${label})`;
  if (label !== null) return `task ${label}`;
  return outline && tasks.has(task) ? `task number ${outline.number(task)}` : 'an unnamed task';
}

/** The stored fields that a planner knows by another name. */
const FIELD_WORDS: Record<string, string> = {
  parentId: 'place in the outline',
  position: 'place in the outline',
  durationUnit: 'duration',
  elapsed: 'duration',
  estimated: 'duration',
  segments: 'splits',
  manual: 'scheduling mode',
  active: 'active state',
  manualStart: 'start',
  manualFinish: 'finish',
  stop: 'pause in the work',
  resume: 'pause in the work',
  levellingDelayElapsed: 'levelling delay',
  ignoresResourceCalendars: 'use of resource calendars',
  effortDriven: 'effort-driven setting',
  rollUp: 'roll-up setting',
  typeId: 'task type',
  lagUnit: 'lag',
  lagElapsed: 'lag',
  maxUnits: 'available units',
  unitsPer: 'units',
  baseId: 'base calendar',
  week: 'working week',
  recurrence: 'repetition',
  until: 'last repetition',
  savedAt: 'saved dates',
  least: 'lowest value',
  most: 'highest value',
  aggregate: 'roll-up',
  minutesPerDay: 'hours per day',
  minutesPerWeek: 'hours per week',
  criticalSlackMinutes: 'critical slack',
  scheduleFromFinish: 'direction of scheduling',
  bookingsMayOverlap: 'rule on overlaps',
  opensOn: 'first screen',
};

/** A stored field in a planner's words: `constraintDate` as "constraint date". */
export function wordsFor(field: string): string {
  return (
    FIELD_WORDS[field] ?? field.replace(/Id$/, '').replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`)
  );
}
