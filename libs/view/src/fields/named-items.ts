import { fold, type NamedItems, spellingOf } from '@longpole/expression';
import { type Choice, choiceIdOf, type Plan } from '@longpole/plan';

/** The tables whose names are the values of a built-in field. */
const ITEM_NOUNS = { resources: 'resource', calendars: 'calendar', taskTypes: 'task type' } as const;

/** The only id with just this name or, failing any, the only one whose name is spelled alike. */
function only<Id>(ids: readonly Id[], nameOf: (id: Id) => string, name: string, spell: (name: string) => string): Id | undefined {
  const spelling = spell(name);
  const alike = ids.filter((id) => spell(nameOf(id)) === spelling);
  const found = alike.length > 1 ? alike.filter((id) => nameOf(id) === name) : alike;
  return found.length === 1 ? found[0] : undefined;
}

export function itemsOfTable(plan: Plan, name: keyof typeof ITEM_NOUNS): NamedItems {
  const table = plan[name];
  return {
    noun: ITEM_NOUNS[name],
    nameOf: (id) => (table.has(Number(id)) ? table.name.get(Number(id)) : undefined),
    idOf: (text) => only([...table.ids()], (id) => table.name.get(id), text, fold)?.toString(),
  };
}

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
