import { fold, type NamedItems, spellingOf } from '@longpole/expression';
import { type AssignmentId, type Choice, choiceIdOf, type Column, type Plan } from '@longpole/plan';
import type { Read, Reader } from './readers';

/** The tables whose names are the values of a built-in field. */
const ITEM_NOUNS = { resources: 'resource', calendars: 'calendar', taskTypes: 'task type' } as const;

/** The only id with just this name or, failing any, the only one whose name is spelled alike. */
function only<Id>(
  ids: readonly Id[],
  nameOf: (id: Id) => string,
  name: string,
  spell: (name: string) => string,
): Id | undefined {
  const spelling = spell(name);
  const alike = ids.filter((id) => spell(nameOf(id)) === spelling);
  const found = alike.length > 1 ? alike.filter((id) => nameOf(id) === name) : alike;
  return found.length === 1 ? found[0] : undefined;
}

function itemsOfTable(plan: Plan, name: keyof typeof ITEM_NOUNS): NamedItems {
  const table = plan[name];
  return {
    noun: ITEM_NOUNS[name],
    nameOf: (id) => (table.has(Number(id)) ? table.name.get(Number(id)) : undefined),
    idOf: (text) => only<number>([...table.ids()], (id) => table.name.get(id), text, fold)?.toString(),
  };
}

/** Reads a column of ids as the names of the rows that they stand for. */
export function namesIn(
  plan: Plan,
  table: keyof typeof ITEM_NOUNS,
  ids: Column<number | null>,
): Reader<string | null> {
  const names = plan[table].name;
  return {
    sources: [ids, names],
    items: itemsOfTable(plan, table),
    get(task) {
      const id = ids.get(task);
      return id === null ? null : names.get(id);
    },
  };
}

const NO_NAMES: readonly string[] = [];

export const readResourceNames: Read<readonly string[]> = ({ plan }) => {
  const { assignments, assignmentsOfTask, resources } = plan;
  const nameOf = (assignment: AssignmentId): string =>
    resources.name.get(assignments.resourceId.get(assignment));
  return {
    sources: [assignmentsOfTask, assignments.resourceId, resources.name],
    items: itemsOfTable(plan, 'resources'),
    get: (task) => (assignmentsOfTask.first(task) ? assignmentsOfTask.of(task).map(nameOf) : NO_NAMES),
  };
};

export function itemsOfChoices(choices: readonly Choice[]): NamedItems {
  const find = (name: string, nameOf: (choice: Choice) => string): string | undefined => {
    const choice = only(choices, nameOf, name, spellingOf);
    return choice && choiceIdOf(choice);
  };
  return {
    noun: 'choice',
    nameOf: (id) => choices.find((choice) => choiceIdOf(choice) === id)?.name,
    idOf: (name) => find(name, (choice) => choice.name),
    formerIdOf: (name) => find(name, choiceIdOf),
  };
}
