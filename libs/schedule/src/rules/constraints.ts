import type { Instant } from '@longpole/calendar';
import type { ConstraintType, TaskId, TaskTable } from '@longpole/plan';

export type End = 'start' | 'finish';

interface Meaning {
  end: End;
  noEarlier: boolean;
  noLater: boolean;
  /** As in "it must … 4 January". */
  words: string;
}

export interface Constraint extends Meaning {
  type: ConstraintType;
  date: Instant;
}

const MEANINGS: Partial<Record<ConstraintType, Meaning>> = {
  MUST_START_ON: { end: 'start', noEarlier: true, noLater: true, words: 'must start on' },
  MUST_FINISH_ON: { end: 'finish', noEarlier: true, noLater: true, words: 'must finish on' },
  START_ON: { end: 'start', noEarlier: true, noLater: true, words: 'is to start on' },
  FINISH_ON: { end: 'finish', noEarlier: true, noLater: true, words: 'is to finish on' },
  START_NO_EARLIER_THAN: {
    end: 'start',
    noEarlier: true,
    noLater: false,
    words: 'may start no earlier than',
  },
  FINISH_NO_EARLIER_THAN: {
    end: 'finish',
    noEarlier: true,
    noLater: false,
    words: 'may finish no earlier than',
  },
  START_NO_LATER_THAN: { end: 'start', noEarlier: false, noLater: true, words: 'must start no later than' },
  FINISH_NO_LATER_THAN: {
    end: 'finish',
    noEarlier: false,
    noLater: true,
    words: 'must finish no later than',
  },
};

function dated(type: ConstraintType | null, date: Instant | null): Constraint[] {
  const meaning = type && MEANINGS[type];
  if (!meaning || date === null) return [];
  return [
    {
      type,
      date,
      end: meaning.end,
      noEarlier: meaning.noEarlier,
      noLater: meaning.noLater,
      words: meaning.words,
    },
  ];
}

/**
 * The dated constraints that still bind a task: an actual start ends those on its start, and a manual task
 * has none.
 */
export function constraintsOf(tasks: TaskTable, task: TaskId): Constraint[] {
  const first = tasks.constraintDate.get(task);
  const second = tasks.secondConstraintDate.get(task);
  if ((first === null && second === null) || tasks.manual.get(task)) return [];
  const all = [
    ...dated(tasks.constraintType.get(task), first),
    ...dated(tasks.secondConstraintType.get(task), second),
  ];
  return tasks.actualStart.get(task) === null ? all : all.filter(({ end }) => end === 'finish');
}
