import { formatInstant } from '@longpole/calendar';
import { builtInFields, type CustomField, type CustomFieldType, type ValueInput } from '@longpole/client';
import { parseDateText } from '@longpole/gantt';
import type { OwnField } from '../../open-project/own-field';
import { localAmount, parseNumberText } from '../../ui/numbers';
import { exactDuration, typedValue, withIcon } from '../columns/value-text';
import { declaredTaskField } from './declared-editing';
import {
  apiAmount,
  readChoice,
  refuse,
  refuseDoubt,
  TASK_FIELDS,
  type TaskField,
  type Vocabulary,
} from './task-fields';

export { combined } from './combined-changes';

const EDITORS: Partial<Record<CustomFieldType, Pick<TaskField, 'kind' | 'example'>>> = {
  LONG_TEXT: { kind: 'longText' },
  DURATION: { kind: 'text', example: '3d, 2w, 4h' },
  DATE: { kind: 'date' },
  DATE_RANGE: { kind: 'text', example: '4 Jan to 8 Jan' },
  BOOLEAN: { kind: 'choice' },
  CHOICE: { kind: 'choice' },
  CHOICES: { kind: 'choices' },
  LINK: { kind: 'text', example: 'https://…' },
};

/** How any column is typed into. Undefined for one that is read-only. */
export function taskFieldOf(id: string, { customFields }: Vocabulary): TaskField | undefined {
  const own = customFields.find((field) => field.id === id);
  if (own) return own.custom.formula || own.custom.readOnly ? undefined : customTaskField(own);
  const builtIn = builtInFields().find(({ columnId }) => columnId === id);
  return TASK_FIELDS[id] ?? (builtIn && declaredTaskField(builtIn));
}

/** What was typed, as the API spells it. Throws a `RequestError` for text that makes no sense. */
export function apiText(type: CustomFieldType, text: string, words: Vocabulary): string {
  if (text === '') return '';
  if (type === 'DATE') return apiDate(text, words);
  if (type === 'DATE_RANGE')
    return text
      .split(/ to | - |–/)
      .map((part) => apiDate(part.trim(), words))
      .join(' to ');
  if (type === 'DURATION') return apiAmount(text);
  if (type !== 'NUMBER' && type !== 'MONEY' && type !== 'PERCENT') return text;
  return String(
    parseNumberText(text) ??
      refuseDoubt(text) ??
      refuse(`“${text}” is not a number. Write one as ${localAmount('1250.5')}.`),
  );
}

function customTaskField({ id, custom }: OwnField): TaskField {
  const names = custom.choices.map(({ name }) => name);
  const offered: Partial<Record<CustomFieldType, string[]>> = {
    BOOLEAN: ['Yes', 'No'],
    CHOICE: ['', ...names],
    CHOICES: names,
  };
  const choices = offered[custom.type];
  return {
    kind: 'text',
    ...EDITORS[custom.type],
    ...(choices && { choices: () => choices }),
    text(task, { lengths }) {
      if (task.isSummary && custom.aggregate) return null;
      const { text = '', number = null } = task.custom?.[id] ?? {};
      const isDuration = custom.type === 'DURATION' && number !== null;
      const exact = isDuration ? exactDuration(number, [custom.format ?? 'd', 'h', 'm'], lengths) : undefined;
      return typedValue(custom, exact ?? text) || (custom.type === 'BOOLEAN' ? 'No' : '');
    },
    changes: (text, words) => ({ values: [{ field: id, ...valueOf(custom, text, words) }] }),
  };
}

function valueOf(field: CustomField, text: string, words: Vocabulary): Omit<ValueInput, 'field'> {
  if (text === '') return {};
  if (field.type === 'CHOICES') return { items: choicesIn(text, field) };
  return { text: field.type === 'CHOICE' ? choiceOf(text, field) : apiText(field.type, text, words) };
}

/** A copied cell has the icon too. */
function exactChoice(text: string, { choices }: CustomField): string | undefined {
  return choices.find((choice) => choice.name === text || withIcon(choice) === text)?.name;
}

function choiceOf(text: string, field: CustomField): string {
  return exactChoice(text, field) ?? readChoice(text, field.choices, ({ name }) => name).name;
}

/** A name may hold commas itself, so the longest run of parts that is a name is taken first. */
function choicesIn(text: string, field: CustomField): string[] {
  const parts = text.split(',');
  const names: string[] = [];
  while (parts.length > 0) {
    const last = parts.findLastIndex((_, end) =>
      exactChoice(
        parts
          .slice(0, end + 1)
          .join()
          .trim(),
        field,
      ),
    );
    const name = parts
      .splice(0, Math.max(1, last + 1))
      .join()
      .trim();
    if (name) names.push(choiceOf(name, field));
  }
  return names;
}

function apiDate(text: string, { near }: Vocabulary): string {
  const typed =
    parseDateText(text, near) ?? refuse(`“${text}” is not a date. Write one as 4 Jan 2027 or 2027-01-04.`);
  return formatInstant(typed.day + (typed.minutes ?? 0));
}
