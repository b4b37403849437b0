import type { Value } from '@longpole/expression';
import {
  type ChoiceColumn,
  type Column,
  FIELD_TOPICS,
  type FieldDeclaration,
  type StoredField,
  storedFields,
} from '@longpole/plan';
import { COMPUTED_FIELDS } from './computed-fields';
import { namesIn } from './named-items';
import { type FieldContext, fromColumn, ownAmount, type Read } from './readers';
import type { TaskField } from './task-field';

function readStored({ column: name, declaration, namesFrom, isSearched }: StoredField): Read<Value> {
  return (context) => {
    const column: Column<Value> = context.plan.tasks[name];
    const numbers = column as Column<number | null>;
    if (namesFrom) return namesIn(context.plan, namesFrom, numbers);
    return {
      ...fromColumn(column),
      ...(isSearched && { isSearched: () => column.inUse }),
      ...(declaration?.isMoney && { parts: ownAmount(context, numbers) }),
      ...(column.type === 'choice' && {
        choices: (column as ChoiceColumn<string | null>).choices.filter((choice) => choice !== null),
      }),
    };
  };
}

const READABLE_FIELDS: readonly (FieldDeclaration & { read: Read<Value> })[] = [
  ...COMPUTED_FIELDS,
  ...storedFields.flatMap((field) =>
    field.declaration ? { ...field.declaration, read: readStored(field) } : [],
  ),
].sort((a, b) => FIELD_TOPICS.indexOf(a.topic) - FIELD_TOPICS.indexOf(b.topic));

/** Every built-in field that views know, stored or computed, in the order that they are offered. */
export const BUILT_IN_FIELDS: readonly FieldDeclaration[] = READABLE_FIELDS;

/** The built-in fields with their values in one project. */
export function builtInFields(context: FieldContext): TaskField[] {
  return READABLE_FIELDS.map(({ read, ...declaration }) => {
    const { name, label, type, isMoney, aggregate } = declaration;
    return { name, label, type, isMoney, aggregate, declaration, ...read(context) } as TaskField;
  });
}

/** All the names that a search, a filter, a sort or an export knows a built-in field by. */
export function namesOf({ name, label, header, columnId, api, aliases = [] }: FieldDeclaration): string[] {
  return [name, label, header, columnId, api, ...aliases].filter((each) => each !== undefined);
}
