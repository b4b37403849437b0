import { conversionOf, customText } from '@longpole/plan';
import type { Resolvers } from '../generated/resolver-types';
import { type CustomFieldItem, fact, findItem, itemsOf, opened } from '../models';

const limit =
  (end: 'least' | 'most') =>
  ({ project: { plan }, id }: CustomFieldItem): string | null => {
    const type = plan.customFields.type.get(id);
    return (
      customText(
        { type: type === 'DATE_RANGE' ? 'DATE' : type },
        plan.customFields[end].get(id),
        plan.settings,
      ) || null
    );
  };

export const customFieldResolvers: Resolvers = {
  Project: {
    customFields: opened((project) => itemsOf(project, project.plan.customFields.ids())),
    customField: opened((project, { id }) => findItem(project, 'customFields', id)),
  },
  Task: {
    values: ({ project, id }, { fields, baselineId }) =>
      project.views.fields.valuesOf(id, fields, baselineId),
    passes: ({ project, id }, { searches, baselineId, ignoreMistakes }) =>
      project.views.fields.passes(id, searches, baselineId, ignoreMistakes ?? false),
  },
  CustomField: {
    name: fact(({ customFields }) => customFields.name),
    type: fact(({ customFields }) => customFields.type),
    format: fact(({ customFields }) => customFields.format),
    choices: ({ project, id }) => [...project.plan.customFields.choices.get(id)],
    formula: fact(({ customFields }) => customFields.formula),
    aggregate: fact(({ customFields }) => customFields.aggregate),
    required: fact(({ customFields }) => customFields.required),
    readOnly: fact(({ customFields }) => customFields.readOnly),
    least: limit('least'),
    most: limit('most'),
    valuesLostBy: ({ project, id }, { changes }) => conversionOf(project.plan, id, changes).lostCount,
  },
};
