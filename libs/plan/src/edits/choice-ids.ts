import type { Choice } from '../facts/custom-field';
import { choiceIdOf } from '../notation/custom-values';
import type { CustomFieldChanges } from './edit';

/**
 * A field's new choices, each with the id of the one that it continues. Saved views know a choice by its id.
 */
export function choicesWithIds(
  given: NonNullable<CustomFieldChanges['choices']>,
  former: readonly Choice[],
): Choice[] {
  const unclaimed = new Map(former.map((choice) => [choice.name, choiceIdOf(choice)]));
  const claim = (name: string | null | undefined): string | undefined => {
    const id = unclaimed.get(name ?? '');
    unclaimed.delete(name ?? '');
    return id;
  };
  const ids = given
    .map(({ formerName }) => claim(formerName))
    .map((id, at) => id ?? claim(given[at].name.trim()));
  const taken = new Set(ids);
  return given.map(({ name: typed, icon }, at) => {
    const name = typed.trim();
    let id = ids[at] ?? name;
    // A new choice may have the name that another began with.
    while (ids[at] === undefined && taken.has(id)) id += '+';
    taken.add(id);
    return { name, icon: icon || null, ...(id !== name && { id }) };
  });
}
