import {
  type FieldType,
  type Operator,
  OPERATORS,
  type Predicate,
  type Value,
  withItemId,
} from '@longpole/expression';
import {
  type Aggregate,
  aggregatesFor,
  type BaselineId,
  type Change,
  type CustomFieldId,
  type Edit,
  type FieldEntry,
  type FieldTopic,
  lastingNameOf,
  type Plan,
  PlanError,
  quoted,
  storedFields,
  type TaskId,
} from '@longpole/plan';
import type { Schedule } from '@longpole/schedule';
import { searchOf } from '../criteria';
import { type LastingSearch, lastingSearch } from '../lasting-search';
import { checkLimit } from '../limits';
import { ViewError } from '../view-error';
import { builtInFields } from './built-in-fields';
import { Catalogue, TODAY } from './catalogue';
import { type FieldValue, valueAt } from './field-value';
import { formulasAfterRenaming } from './renaming';
import { isReservedName } from './reserved-names';
import { type Source, type TaskField, versionOf } from './task-field';

/** `Field` in the GraphQL schema describes each. */
export interface FieldDescription {
  id: string;
  name: string;
  label: string;
  type: FieldType;
  isMoney: boolean;
  operators: Operator[];
  choices: string[];
  aggregate: Aggregate | null;
  aggregates: Aggregate[];
  customId: CustomFieldId | null;
  columnId: string;
  header: string;
  width: number | null;
  topic: FieldTopic | null;
  inPanel: boolean;
  entry: FieldEntry | null;
}

function describe(field: TaskField): FieldDescription {
  const { name, label, type, choices = [], custom, isMoney = false, aggregate = null, declaration } = field;
  const id = custom ? lastingNameOf(custom) : name;
  return {
    id,
    name,
    label,
    type,
    isMoney,
    operators: [...OPERATORS[type]],
    choices: [...choices],
    aggregate,
    aggregates: aggregatesFor(type),
    customId: custom ?? null,
    columnId: declaration?.columnId ?? id,
    header: declaration?.header ?? label,
    width: declaration?.width ?? null,
    topic: declaration?.topic ?? null,
    inPanel: declaration ? declaration.inPanel === true : true,
    entry: declaration?.entry ?? null,
  };
}

const MOST_KNOWN_TESTS = 200;
const SEARCHED_COLUMNS = storedFields.flatMap(({ column, isSearched }) => (isSearched ? column : []));

function testOf(search: string, catalogue: Catalogue): Predicate | ViewError {
  try {
    return searchOf({ search }, catalogue)?.test ?? ((): boolean => true);
  } catch (error) {
    if (error instanceof ViewError) return error;
    throw error;
  }
}

/** All that can be known about a project's tasks, built in or its own, kept in step with the definitions. */
export class Fields {
  /** Whatever was worked out from fields depends on these too. */
  readonly sources: Source[];
  private latest?: { key: string; catalogue: Catalogue; tests: Map<string, Predicate | ViewError> };
  private testedWording = 0;
  private builtIn?: TaskField[];

  constructor(
    private readonly plan: Plan,
    private readonly schedule: Schedule,
  ) {
    // An expression is compiled with the present names of what it knows by id.
    const names = [plan.resources, plan.calendars, plan.taskTypes].map(({ name }) => name);
    this.sources = [plan.customFields, ...plan.customFields.columns.values(), ...names];
  }

  list(): FieldDescription[] {
    return this.catalogue().fields.map(describe);
  }

  /**
   * A task's value of the field at this place in `BUILT_IN_FIELDS`, which must be one that reads no baseline.
   */
  builtInValue(place: number, task: TaskId): Value {
    this.builtIn ??= builtInFields({ plan: this.plan, schedule: this.schedule, baseline: 0 });
    return this.builtIn[place].get(task);
  }

  /** The oldest, unless this one still exists. */
  baselineOf(id?: string | null): BaselineId {
    const { baselines } = this.plan;
    return baselines.has(Number(id)) ? Number(id) : (baselines.ids()[0] ?? 0);
  }

  catalogue(baselineId?: string | null): Catalogue {
    return this.current(baselineId).catalogue;
  }

  /** Returns a function that gives a task's value of a field, for as long as the plan stays as it is. */
  reader(name: string, baselineId?: string | null): (task: TaskId) => FieldValue {
    const field = this.catalogue(baselineId).require(name);
    return (task) => valueAt(field, task, this.plan.settings);
  }

  valuesOf(task: TaskId, names: readonly string[], baselineId?: string | null): FieldValue[] {
    checkLimit('values', names.length);
    const catalogue = this.catalogue(baselineId);
    return names.map((name) => valueAt(catalogue.require(name), task, this.plan.settings));
  }

  /** Whether a task matches each of some searches. */
  passes(
    task: TaskId,
    searches: readonly string[],
    baselineId?: string | null,
    ignoreMistakes = false,
  ): boolean[] {
    checkLimit('values', searches.length);
    const { catalogue, tests } = this.current(baselineId);
    // Whether words are a mistake depends on whether any task has them.
    const wording = versionOf([this.plan.tasks.name, this.plan.tasks.notes]);
    if (tests.size > MOST_KNOWN_TESTS || wording !== this.testedWording) tests.clear();
    this.testedWording = wording;
    return searches.map((search) => {
      const test = tests.get(search) ?? testOf(search, catalogue);
      tests.set(search, test);
      if (test instanceof ViewError && !ignoreMistakes) throw test;
      return !(test instanceof ViewError) && test(task);
    });
  }

  lastingSearches(searches: readonly string[]): LastingSearch[] {
    checkLimit('values', searches.length);
    return searches.map((search) => lastingSearch(search, this.catalogue()));
  }

  /**
   * A filter's value that names a choice, a resource, a calendar or a task type by its id. Any other stays as
   * it is.
   */
  lastingValues(values: readonly { field: string; text: string }[]): string[] {
    checkLimit('lastingValues', values.length);
    const catalogue = this.catalogue();
    return values.map(({ field: name, text }) => {
      const field = catalogue.find(name);
      return field ? withItemId(field, text) : text;
    });
  }

  /**
   * A new name goes into the formulas that use it. These edits come before the renaming, which may set a
   * formula itself.
   */
  editsBefore(edit: Edit, earlier: () => readonly Edit[] = () => []): Edit[] {
    return formulasAfterRenaming(this.plan, this.catalogue(), edit, earlier);
  }

  /** The fields whose formulas have a mistake. */
  faulty(): CustomFieldId[] {
    const { custom } = this.catalogue();
    return [...this.plan.customFields.ids()].filter((id) => custom.faultOf(id));
  }

  /** Refuses changes that the plan has just taken if they spoil a formula. */
  check(changes: readonly Change[], faultyBefore: readonly CustomFieldId[]): void {
    const { customFields } = this.plan;
    const changed = changes.filter(({ table }) => table === 'customFields');
    if (changed.length === 0) return;
    const catalogue = this.catalogue();
    const written = changed.flatMap(({ id, after }) => (after?.['formula'] ? [id] : [])).reverse();
    // Those just written come first, so that a loop is reported where its author is looking.
    for (const id of [...written, ...customFields.ids().filter((other) => !faultyBefore.includes(other))]) {
      const fault = customFields.has(id) ? catalogue.custom.faultOf(id) : undefined;
      if (!fault) continue;
      const place = fault.span ? `, at character ${fault.span.position + 1}` : '';
      const message = `The formula of ${quoted(customFields.name.get(id))}${written.includes(id) ? '' : ' would break'}${place}: ${fault.message}`;
      throw new PlanError('INVALID', message, [], written.includes(id) ? fault.span : undefined);
    }
  }

  refuseBuiltInName(edit: Edit): void {
    const name =
      edit.kind === 'createCustomField'
        ? edit.field.name
        : edit.kind === 'updateCustomField'
          ? edit.changes.name
          : null;
    if (name && !this.plan.customFields.name.find(name) && isReservedName(name)) {
      throw new PlanError('INVALID', `There is already a built-in field ${quoted(name)}.`);
    }
  }

  private current(baselineId?: string | null): NonNullable<Fields['latest']> {
    const baseline = this.baselineOf(baselineId);
    const { minutesPerDay, minutesPerWeek, daysPerMonth } = this.plan.settings;
    const key = [
      baseline,
      versionOf([...this.sources, TODAY]),
      minutesPerDay,
      minutesPerWeek,
      daysPerMonth,
      ...SEARCHED_COLUMNS.map((column) => this.plan.tasks[column].inUse),
    ].join();
    if (this.latest?.key !== key)
      this.latest = { key, catalogue: new Catalogue(this.plan, this.schedule, baseline), tests: new Map() };
    return this.latest;
  }
}
