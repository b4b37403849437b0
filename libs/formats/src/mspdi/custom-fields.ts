import type { CustomFieldId, CustomFieldType, CustomValue, Facts, TaskId } from '@longpole/plan';
import type { Element } from './element';

const TASK_FIELDS = 188_743_680;
const run = (first: number, count: number): number[] => Array.from({ length: count }, (_, at) => first + at);

/** Project's spare task fields: the ids of Text1 to Text30, and so on. */
export const SLOTS = [
  { name: 'Text', type: 'TEXT', offsets: [51, 54, 57, 60, 63, ...run(66, 5), ...run(317, 20)] },
  { name: 'Number', type: 'NUMBER', offsets: [...run(87, 5), ...run(302, 15)] },
  { name: 'Cost', type: 'MONEY', offsets: [...run(106, 3), ...run(258, 7)] },
  { name: 'Flag', type: 'BOOLEAN', offsets: [...run(72, 10), ...run(292, 10)] },
  { name: 'Duration', type: 'DURATION', offsets: [...run(103, 3), ...run(275, 7)] },
  { name: 'Date', type: 'DATE', offsets: run(265, 10) },
  { name: 'Start', type: 'DATE', offsets: [52, 55, 58, 61, 64, 282, 284, 286, 288, 290] },
  { name: 'Finish', type: 'DATE', offsets: [53, 56, 59, 62, 65, 283, 285, 287, 289, 291] },
].flatMap(({ name, type, offsets }) =>
  offsets.map((offset, at) => ({
    id: String(TASK_FIELDS + offset),
    name: `${name}${at + 1}`,
    type: type as CustomFieldType,
  })),
);

function valueOf(attribute: Element, type: CustomFieldType): CustomValue | null {
  const text = attribute.text('Value');
  const number = text === null || !Number.isFinite(Number(text)) ? null : Number(text);
  if (type === 'NUMBER' || type === 'MONEY')
    return number === null || type === 'NUMBER' ? number : Math.round(number) / 100;
  if (type === 'BOOLEAN') return text === null ? null : /^(1|true|yes)$/i.test(text);
  if (type === 'DURATION') return text?.startsWith('P') ? attribute.minutes('Value') : null;
  return type === 'DATE' ? (/^\d{4}-/.test(text ?? '') ? attribute.instant('Value') : null) : text;
}

/** Tasks' extended attributes. A field is made when a task first fills it. */
export class CustomFieldReader {
  private readonly names = new Map<string | null, string | null>();
  private readonly ids = new Map<string, CustomFieldId>();

  constructor(private readonly facts: Facts) {}

  readDefinition(definition: Element): void {
    this.names.set(definition.text('FieldID'), definition.text('Alias') ?? definition.text('FieldName'));
  }

  readValues(taskId: TaskId, task: Element): void {
    const { customFields, customValues } = this.facts;
    for (const [key, attribute] of new Map(
      task.all('ExtendedAttribute').map((each) => [each.text('FieldID'), each]),
    )) {
      if (key === null) continue;
      const known = this.ids.get(key);
      const { name, type }: { name: string; type: CustomFieldType } = known
        ? { name: '', type: customFields.type.get(known) }
        : (SLOTS.find(({ id }) => id === key) ?? { name: `Field ${key}`, type: 'TEXT' });
      const value = valueOf(attribute, type);
      if (value === null) continue;
      const fieldId = known ?? customFields.add({ key, name, type });
      this.ids.set(key, fieldId);
      customValues.add({ fieldId, taskId, value });
    }
  }

  resolve(): void {
    const { name } = this.facts.customFields;
    for (const [key, field] of this.ids) name.set(field, this.names.get(key) ?? name.get(field));
  }
}
