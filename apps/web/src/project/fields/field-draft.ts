import type { CustomField, CustomFieldChanges, CustomFieldType } from '@longpole/client';
import { BROWSER_NUMBERS } from '../../ui/numbers';
import { typedValue } from '../columns/value-text';
import { apiText } from '../editing/custom-editing';
import { unambiguous, type Vocabulary } from '../editing/task-fields';
import { FIELD_TYPES } from './field-types';
import { formulaFromLocal, formulaToLocal } from './local-formula';

export interface ChoiceDraft {
  name: string;
  icon: string;
  formerName?: string;
}

/** A custom field as its form holds it. Empty text stands for nothing. */
export interface FieldDraft {
  name: string;
  type: CustomFieldType;
  format: string;
  choices: readonly ChoiceDraft[];
  formula: string;
  aggregate: string;
  required: boolean;
  readOnly: boolean;
  least: string;
  most: string;
}

export function draftOf(field: CustomField | undefined): FieldDraft {
  const { name = '', type = 'TEXT', required = false, readOnly = false } = field ?? {};
  return {
    name,
    type,
    required,
    readOnly,
    format: field?.format ?? '',
    choices:
      field?.choices.map((choice) => ({
        name: choice.name,
        icon: choice.icon ?? '',
        formerName: choice.name,
      })) ?? [],
    formula: formulaToLocal(field?.formula ?? '', BROWSER_NUMBERS),
    aggregate: field?.aggregate ?? '',
    least: typedValue({ type }, field?.least ?? ''),
    most: typedValue({ type }, field?.most ?? ''),
  };
}

/** Drops whatever does not suit the new type. */
export function retyped(draft: FieldDraft, type: CustomFieldType): FieldDraft {
  const former = FIELD_TYPES[draft.type];
  const next = FIELD_TYPES[type];
  const aggregate = next.aggregates.find((suited) => suited === draft.aggregate) ?? '';
  return {
    ...draft,
    type,
    aggregate,
    ...(former.formats !== next.formats && { format: '', least: '', most: '' }),
  };
}

/** Only what the user has changed, so that it overwrites nobody else's change. */
export function changesOf(
  draft: FieldDraft,
  former: FieldDraft | null,
  words: Vocabulary,
): CustomFieldChanges {
  const now = settingsOf(draft, words);
  if (former?.type !== draft.type) return { ...now, choices: now.choices?.length ? now.choices : undefined };
  const before: Record<string, unknown> = settingsOf(former, words);
  return Object.fromEntries(
    Object.entries(now).filter(([key, value]) => JSON.stringify(value) !== JSON.stringify(before[key])),
  );
}

function settingsOf({ type, choices, ...draft }: FieldDraft, words: Vocabulary): CustomFieldChanges {
  const limit = (text: string): string | null => apiText(type, text.trim(), words) || null;
  return {
    ...draft,
    type,
    format: draft.format || null,
    choices: type.startsWith('CHOICE') ? choices.filter(({ name }) => name.trim()) : undefined,
    formula: draft.formula.trim()
      ? unambiguous(() => formulaFromLocal(draft.formula, BROWSER_NUMBERS))
      : null,
    aggregate: FIELD_TYPES[type].aggregates.find((suited) => suited === draft.aggregate) ?? null,
    least: limit(draft.least),
    most: limit(draft.most),
  };
}
