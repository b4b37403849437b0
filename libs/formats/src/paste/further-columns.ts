import { formatInstant, type Instant } from '@longpole/calendar';
import { type LocalNumbers, spellingOf } from '@longpole/expression';
import {
  CONSTRAINT_TYPES,
  type ConstraintType,
  customReader,
  type Plan,
  type TaskChanges,
  type TypedValue,
} from '@longpole/plan';
import { splitRange, type SheetDate } from '../stated/dates';
import { Notation } from '../stated/notation';
import { yesOrNo } from '../stated/words';
import type { WorkingDays } from '../stated/working-days';

/** The facts that a paste takes and an import does not, by the grid's ids, each with its headings. */
export const FURTHER_COLUMNS = {
  code: ['Code'],
  constraint: ['Constraint', 'Constraint type', 'Einschränkungsart', 'Tipo de restricción', 'Type de contrainte'],
  constraintDate: ['Constraint date', 'Einschränkungstermin', 'Fecha de restricción', 'Date de contrainte'],
  actualStart: ['Actual start'],
  actualFinish: ['Actual finish'],
  remainingDuration: ['Remaining', 'Remaining duration'],
  fixedCost: ['Fixed cost'],
  priority: ['Priority'],
  calendar: ['Calendar', 'Task calendar'],
  taskType: ['Type', 'Task type'],
  manual: ['Manual'],
  active: ['Active'],
  rollUp: ['Roll up'],
} as const;
export type FurtherColumn = keyof typeof FURTHER_COLUMNS;

export function furtherColumnHeaded(heading: string): FurtherColumn | undefined {
  const columns = Object.keys(FURTHER_COLUMNS) as FurtherColumn[];
  return columns.find((column) => FURTHER_COLUMNS[column].some((known) => spellingOf(known) === spellingOf(heading)));
}

/** `Must start on`, or `MSO`. */
export function constraintNamed(text: string): ConstraintType | undefined {
  const initials = (type: string): string => type.replace(/(?<=[A-Z])[A-Z]|_/g, '');
  return CONSTRAINT_TYPES.find((type) => [type, initials(type)].some((name) => spellingOf(name) === spellingOf(text)));
}

/** Reads the cells of further columns. Each method gives undefined for text that its column cannot take. */
export class FurtherCells {
  private readonly notation: Notation;

  constructor(
    private readonly plan: Plan,
    private readonly numbers: LocalNumbers,
    private readonly days: WorkingDays,
    private readonly dateOf: (text: string) => SheetDate | null,
  ) {
    this.notation = new Notation('d', plan.settings);
  }

  /** `constraint` is that of the same row, which says whether its date is a start or a finish. */
  changes(column: FurtherColumn, text: string, constraint?: ConstraintType): TaskChanges | undefined {
    const given = <Value>(field: keyof TaskChanges, value: Value | null | undefined): TaskChanges | undefined =>
      value == null ? undefined : { [field]: value };
    switch (column) {
      case 'code':
        return { code: text };
      case 'constraint':
        return given('constraintType', constraintNamed(text));
      case 'constraintDate':
        return given(column, this.instant(text, constraint?.includes('FINISH') ? 'finish' : 'start'));
      case 'actualStart':
        return given(column, this.instant(text, 'start'));
      case 'actualFinish':
        return given(column, this.instant(text, 'finish'));
      case 'remainingDuration':
        return given('remainingDurationMinutes', this.notation.duration(this.numbers.amount(text))?.minutes);
      case 'fixedCost':
        return given(column, this.number(text));
      case 'priority':
        return /^(\d{1,3}|1000)$/.test(text) ? { priority: Number(text) } : undefined;
      case 'calendar':
        return given('calendarId', this.plan.calendars.name.find(text) || undefined);
      case 'taskType':
        return given('typeId', this.plan.taskTypes.name.find(text) || undefined);
      default:
        return given(column, yesOrNo(text));
    }
  }

  /** For a custom field, given as `#3`. */
  value(field: string, text: string): TypedValue | undefined {
    const definition = this.plan.customFields.row(Number(field.slice(1)));
    const read = customReader(definition, this.plan.settings);
    // A copied choice has its icon before it.
    const bare = definition.choices.reduce((rest, { icon, name }) => (icon ? rest.replace(`${icon} ${name}`, name) : rest), text);
    const spelt = this.spelt(definition.type, bare);
    return spelt !== undefined && read(spelt) !== undefined ? { field, text: spelt } : undefined;
  }

  private spelt(type: string, text: string): string | undefined {
    if (type === 'NUMBER' || type === 'MONEY' || type === 'PERCENT') return this.number(text)?.toString();
    if (type === 'BOOLEAN') return (yesOrNo(text) ?? text).toString();
    if (type === 'DURATION') {
      const lag = this.notation.lag(this.numbers.amount(text));
      return lag && lag.unit !== 'PERCENT' ? `${lag.amount}m` : undefined;
    }
    if (type !== 'DATE' && type !== 'DATE_RANGE') return text;
    const dates = (type === 'DATE' ? [text] : splitRange(text)).map(this.dateOf);
    return dates.every((date) => date !== null)
      ? dates.map(({ day, time }) => formatInstant(day + (time ?? 0))).join(' to ')
      : undefined;
  }

  private number(text: string): number | undefined {
    const bare = this.numbers.amount(text).replace(/[A-Z]{0,3}\p{Sc}|\b[A-Z]{3}\b|[%\s]/gu, '');
    return /^[+-]?(\d+\.?\d*|\.\d+)$/.test(bare) ? Number(bare) : undefined;
  }

  private instant(text: string, side: 'start' | 'finish'): Instant | null {
    const date = this.dateOf(text);
    return date && this.days[side](date);
  }
}
