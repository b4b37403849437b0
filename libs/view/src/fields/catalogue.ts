import { spellingOf } from '@longpole/expression';
import { ViewError } from '../view-error';
import type { TaskField } from './task-field';

/** Finds fields by name, label or alias, in any case. */
export class Catalogue {
  private readonly bySpelling = new Map<string, TaskField>();

  constructor(readonly fields: readonly TaskField[]) {
    for (const field of fields) {
      for (const name of [field.name, field.label, ...(field.aliases ?? [])]) this.bySpelling.set(spellingOf(name), field);
    }
  }

  find(name: string): TaskField | undefined {
    return this.bySpelling.get(spellingOf(name));
  }

  require(name: string): TaskField {
    const field = this.find(name);
    if (field) return field;
    const known = this.fields.map((other) => other.name).join(', ');
    throw new ViewError('UNKNOWN_FIELD', `There is no field "${name.slice(0, 80)}". The fields are: ${known}.`);
  }
}
