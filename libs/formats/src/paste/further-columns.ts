import { formatInstant, type Instant } from '@longpole/calendar';
import { type LocalNumbers, spellingOf } from '@longpole/expression';
import {
  type ChoiceColumn,
  CONSTRAINT_TYPES,
  type ConstraintType,
  customReader,
  type FieldDeclaration,
  type FieldEntry,
  type Plan,
  storedFields,
  type TaskChanges,
  type TypedValue,
} from '@longpole/plan';
import { BUILT_IN_FIELDS } from '@longpole/view';
import type { ColumnName } from '../sheet/columns';
import { splitRange, type SheetDate } from '../stated/dates';
import { Notation } from '../stated/notation';
import { yesOrNo } from '../stated/words';
import type { WorkingDays } from '../stated/working-days';

/** A built-in field that can be typed. */
export type TypedField = FieldDeclaration & { entry: FieldEntry };

/** The grid's columns that an import reads too, each with a heading that it knows. */
export const GRID_COLUMNS: Record<string, [ColumnName, string]> = {
  number: ['id', 'ID'],
  name: ['name', 'Name'],
  level: ['level', 'Level'],
  duration: ['duration', 'Duration'],
  start: ['start', 'Start'],
  finish: ['finish', 'Finish'],
  predecessors: ['predecessors', 'Predecessors'],
  percentComplete: ['percentComplete', '% complete'],
  resource: ['resources', 'Resources'],
  deadline: ['deadline', 'Deadline'],
  milestone: ['milestone', 'Milestone'],
  notes: ['notes', 'Notes'],
};

/** The fields that a paste takes and an import does not, by the ids of the grid's columns. */
export const FURTHER_COLUMNS: ReadonlyMap<string, TypedField> = new Map(
  BUILT_IN_FIELDS.filter(
    (field): field is TypedField => !!field.entry && !Object.hasOwn(GRID_COLUMNS, field.name),
  ).map((field) => [field.columnId ?? field.name, field]),
);

export function furtherColumnHeaded(heading: string): string | undefined {
  const isHeading = (known: string): boolean => spellingOf(known) === spellingOf(heading);
  for (const [id, { label, header = label, entry }] of FURTHER_COLUMNS) {
    if ([label, header, ...(entry.headings ?? [])].some(isHeading)) return id;
  }
  return undefined;
}

/** `Must start on`, or `MSO`. */
export function constraintNamed(text: string): ConstraintType | undefined {
  const initials = (type: string): string => type.replace(/(?<=[A-Z])[A-Z]|_/g, '');
  return CONSTRAINT_TYPES.find((type) =>
    [type, initials(type)].some((name) => spellingOf(name) === spellingOf(text)),
  );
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
  changes(field: TypedField, text: string, constraint?: ConstraintType): TaskChanges | undefined {
    const value = this.builtInValue(field, text, constraint);
    return value == null ? undefined : { [field.entry.input]: value };
  }

  /** For a custom field, given as `#3`. */
  value(field: string, text: string): TypedValue | undefined {
    const definition = this.plan.customFields.row(Number(field.slice(1)));
    const read = customReader(definition, this.plan.settings);
    // A copied choice has its icon before it.
    const bare = definition.choices.reduce(
      (rest, { icon, name }) => (icon ? rest.replace(`${icon} ${name}`, name) : rest),
      text,
    );
    const spelt = this.spelt(definition.type, bare);
    return spelt !== undefined && read(spelt) !== undefined ? { field, text: spelt } : undefined;
  }

  private builtInValue(
    { name, type, entry }: TypedField,
    text: string,
    constraint?: ConstraintType,
  ): unknown {
    if (name === 'constraint') return constraintNamed(text);
    if (name === 'constraintDate')
      return this.instant(text, constraint?.includes('FINISH') ? 'finish' : 'start');
    const { column, namesFrom } = storedFields.find(({ apiName }) => apiName === entry.input) ?? {};
    if (namesFrom) return this.plan[namesFrom].name.find(text) || undefined;
    switch (type) {
      case 'DATE':
        return this.instant(text, entry.isFinish ? 'finish' : 'start');
      case 'DURATION':
        return this.notation.duration(this.numbers.amount(text))?.minutes;
      case 'NUMBER':
      case 'PERCENT':
        return this.numberFor(entry, text);
      case 'BOOLEAN':
        return yesOrNo(text);
      case 'CHOICE': {
        const choices = column ? (this.plan.tasks[column] as ChoiceColumn<string | null>).choices : [];
        return choices.find((choice) => spellingOf(choice ?? '') === spellingOf(text));
      }
      default:
        return text;
    }
  }

  private numberFor({ most, isWhole }: FieldEntry, text: string): number | undefined {
    const number = this.number(text);
    if (number === undefined || (isWhole && !Number.isInteger(number))) return undefined;
    return most === undefined || (number >= 0 && number <= most) ? number : undefined;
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
