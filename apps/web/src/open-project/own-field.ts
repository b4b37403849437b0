import type { CustomField, ProjectField } from '@longpole/client';

/** A custom field, among a project's fields. */
export type OwnField = ProjectField & { custom: CustomField };

/** The server gives a task's values of at most this many fields at once. */
export const MOST_VALUES = 100;

export function isOwnField(field: ProjectField): field is OwnField {
  return field.custom !== null;
}

export function isCustomId(id: string): boolean {
  return /^#\d+$/.test(id);
}

/** As a formula or a search spells it. */
export function spelledName(name: string): string {
  return /^\p{L}[\p{L}\d]*$/u.test(name) ? name : `[${name.replaceAll(']', ']]')}]`;
}
