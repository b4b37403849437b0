import type { FieldDeclaration, FieldEntry } from './field-declaration';

export * from './field-declaration';

interface Storage {
  /**
   * `plain` stores a change as it is given. `rule` leaves it to code in `edits`. With neither, none is taken.
   */
  edit?: 'plain' | 'rule';
  /** Whether a date, a slack or a roll-up can depend on it. */
  movesDates: boolean;
}

/** A stored field that the API has, and views and the grid do not. */
interface ApiOnly extends Storage {
  apiOnly: true;
}

interface Shown extends Storage, Omit<FieldDeclaration, 'name' | 'api' | 'entry'> {
  /** Views call it this, where that is not its column's name. */
  name?: string;
  entry?: Omit<FieldEntry, 'input'>;
  /** It holds an id from this table, and shows that row's name. */
  namesFrom?: 'calendars' | 'taskTypes';
  /** Plain words in a search are looked for in it. */
  isSearched?: boolean;
  /** Exported sheets have a column for it, once a task has a value. */
  inSheets?: boolean;
}

/**
 * The fields that are read straight from a column of `TaskTable`, by that column's name. The API uses the
 * same name, with `Minutes` after a duration's. Fields that are worked out are declared in
 * `libs/view/src/fields`.
 */
// prettier-ignore
export const STORED_FIELDS = {
  code: {
    label: 'Code', type: 'TEXT', topic: 'IDENTITY', width: 104, isSearched: true,
    edit: 'plain', entry: {}, movesDates: false,
  },
  name: {
    label: 'Name', header: 'Task', type: 'TEXT', topic: 'IDENTITY', inPanel: true, isSearched: true,
    edit: 'plain', entry: {}, movesDates: false,
  },
  fixedCost: {
    label: 'Fixed cost', type: 'NUMBER', isMoney: true, aggregate: 'SUM', topic: 'COST',
    edit: 'plain', entry: {}, movesDates: false,
  },
  levellingDelay: {
    label: 'Levelling delay', type: 'DURATION', topic: 'COST',
    edit: 'plain', movesDates: true,
  },
  originalDuration: {
    label: 'Original duration', type: 'DURATION', aggregate: 'SUM', topic: 'PROGRESS', inPanel: true, inSheets: true,
    edit: 'plain', entry: {}, movesDates: false,
  },
  constraintType: {
    name: 'constraint', label: 'Constraint', type: 'CHOICE', topic: 'CONSTRAINTS', inPanel: true,
    edit: 'rule', movesDates: true,
    entry: { headings: ['Constraint type', 'Einschränkungsart', 'Tipo de restricción', 'Type de contrainte'] },
  },
  constraintDate: {
    label: 'Constraint date', type: 'DATE', topic: 'CONSTRAINTS', inPanel: true,
    edit: 'rule', movesDates: true,
    entry: { headings: ['Einschränkungstermin', 'Fecha de restricción', 'Date de contrainte'] },
  },
  deadline: {
    label: 'Deadline', type: 'DATE', topic: 'CONSTRAINTS', inPanel: true,
    edit: 'plain', entry: { isFinish: true }, movesDates: true,
  },
  calendarId: {
    name: 'calendar', label: 'Calendar', type: 'TEXT', namesFrom: 'calendars', topic: 'CONSTRAINTS',
    inPanel: true, edit: 'rule', entry: { headings: ['Task calendar'] }, movesDates: true,
  },
  manual: {
    label: 'Manual', type: 'BOOLEAN', topic: 'CONSTRAINTS', inPanel: true,
    edit: 'rule', entry: {}, movesDates: true,
  },
  active: {
    label: 'Active', type: 'BOOLEAN', topic: 'CONSTRAINTS', inPanel: true,
    edit: 'plain', entry: {}, movesDates: true,
  },
  priority: {
    label: 'Priority', type: 'NUMBER', topic: 'CONSTRAINTS', width: 76, inPanel: true,
    edit: 'plain', entry: { most: 1000, isWhole: true }, movesDates: false,
  },
  typeId: {
    name: 'type', label: 'Task type', header: 'Type', columnId: 'taskType', type: 'TEXT', namesFrom: 'taskTypes',
    topic: 'LOOK', inPanel: true, edit: 'rule', entry: {}, movesDates: false,
  },
  rollUp: {
    label: 'Roll up', type: 'BOOLEAN', topic: 'LOOK', inPanel: true,
    edit: 'plain', entry: {}, movesDates: false,
  },
  key: {
    label: 'Key', header: 'File ID', type: 'TEXT', topic: 'OTHER', width: 80,
    movesDates: false,
  },
  notes: {
    label: 'Notes', type: 'TEXT', topic: 'OTHER', isSearched: true,
    edit: 'plain', entry: {}, movesDates: false,
  },

  kind: { apiOnly: true, edit: 'plain', movesDates: true },
  elapsed: { apiOnly: true, movesDates: true },
  estimated: { apiOnly: true, movesDates: false },
  ignoresResourceCalendars: { apiOnly: true, edit: 'plain', movesDates: true },
  secondConstraintType: { apiOnly: true, edit: 'rule', movesDates: true },
  secondConstraintDate: { apiOnly: true, edit: 'rule', movesDates: true },
  effortType: { apiOnly: true, edit: 'plain', movesDates: true },
  effortDriven: { apiOnly: true, edit: 'plain', movesDates: false },
  fixedCostAccrual: { apiOnly: true, edit: 'plain', movesDates: false },
  colour: { apiOnly: true, edit: 'plain', movesDates: false },
} as const satisfies Record<string, Shown | ApiOnly>;

export type StoredColumn = keyof typeof STORED_FIELDS;

/** What the API calls a stored field. */
export type ApiName<Column extends StoredColumn> = (typeof STORED_FIELDS)[Column] extends { type: 'DURATION' }
  ? `${Column}Minutes`
  : Column;

/** A stored field with the names that follow from its column. */
export interface StoredField extends Storage, Pick<Shown, 'namesFrom' | 'isSearched' | 'inSheets'> {
  column: StoredColumn;
  /** Its name in `TaskChanges` and, unless it holds an id, in `Task`. */
  apiName: string;
  /** Null if only the API has it. */
  declaration: FieldDeclaration | null;
}

function storedField(column: StoredColumn): StoredField {
  const field: Shown | ApiOnly = STORED_FIELDS[column];
  if ('apiOnly' in field) return { ...field, column, apiName: column, declaration: null };
  const { edit, movesDates, namesFrom, isSearched, inSheets, entry, name = column, ...described } = field;
  const apiName = field.type === 'DURATION' ? `${column}Minutes` : column;
  const declaration = {
    ...described,
    name,
    api: namesFrom ? undefined : apiName,
    entry: entry && { ...entry, input: apiName },
  };
  return { edit, movesDates, namesFrom, isSearched, inSheets, column, apiName, declaration };
}

export const storedFields: readonly StoredField[] = (Object.keys(STORED_FIELDS) as StoredColumn[]).map(
  storedField,
);
