import {
  defaultFieldResolver,
  getNamedType,
  getNullableType,
  type GraphQLField,
  type GraphQLSchema,
  isCompositeType,
  isListType,
  isObjectType,
} from 'graphql';
import type { Context } from '../context';
import type { ProjectHandle } from '../models';
import { refusal } from '../refusals';
import { shapeOf } from './query-shape';

// A query's cost is counted as it runs, before each list is written out. A guess from its text would have to
// assume that every page is full, and would refuse the nested queries that suit small projects.

const MOST_COST = 1_000_000;
const TASKS_PER_COST_OF_VIEW = 20;

type Field = GraphQLField<unknown, Context>;

function spend({ spent }: Context, cost: number): void {
  if ((spent.cost += cost) <= MOST_COST) return;
  throw refusal(
    'LIMIT_EXCEEDED',
    'A query may cost at most 1,000,000, about one for each value in its reply. Ask for smaller pages.',
  );
}

function chargeForItems(field: Field): void {
  const { resolve = defaultFieldResolver } = field;
  field.resolve = (source, args, context, info) => {
    const charge = (items: unknown): unknown => {
      if (!Array.isArray(items) || items.length === 0) return items;
      const fields = info.fieldNodes.reduce(
        (sum, { selectionSet }) => sum + shapeOf(selectionSet, info.fragments).fields,
        0,
      );
      spend(context, items.length * fields);
      return items;
    };
    const result = resolve(source, args, context, info);
    return result instanceof Promise ? result.then(charge) : charge(result);
  };
}

/** A view may have to look at every task, however few rows it gives. */
function chargeForView(field: Field): void {
  const { resolve = defaultFieldResolver } = field;
  field.resolve = (project, args, context, info) => {
    spend(context, (project as ProjectHandle).taskCount / TASKS_PER_COST_OF_VIEW);
    return resolve(project, args, context, info);
  };
}

export function guardCost(schema: GraphQLSchema): void {
  for (const type of Object.values(schema.getTypeMap())) {
    if (!isObjectType(type) || type.name.startsWith('__')) continue;
    for (const field of Object.values(type.getFields())) {
      if (isListType(getNullableType(field.type)) && isCompositeType(getNamedType(field.type)))
        chargeForItems(field);
      if (type.name === 'Project' && field.args.some(({ name }) => name === 'view' || name === 'selection'))
        chargeForView(field);
    }
  }
}
