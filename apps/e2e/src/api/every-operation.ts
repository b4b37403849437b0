import {
  buildClientSchema,
  getIntrospectionQuery,
  getNamedType,
  getNullableType,
  isEnumType,
  isInputObjectType,
  isLeafType,
  isListType,
  isNonNullType,
} from 'graphql';

const SCALARS = { String: 'ten letters', Int: 1, Float: 1, Boolean: true, LocalDateTime: '2027-03-01T08:00' };

/** The least value of a type. Every id within it is `id`. */
function sampleOf(wrapped, id) {
  const type = getNullableType(wrapped);
  if (isListType(type)) return [sampleOf(type.ofType, id)];
  if (isEnumType(type)) return type.getValues()[0].value;
  if (!isInputObjectType(type)) return type.name === 'ID' ? id : SCALARS[type.name];
  if (type.name === 'EditInput') return { updateTask: { id, changes: { name: 'Edited' } } };
  if (type.name === 'SelectionInput') return { marks: [{ id }] };
  return samplesOf(Object.values(type.getFields()), id);
}

function samplesOf(inputs, id) {
  const needed = inputs.filter(({ type, defaultValue }) => isNonNullType(type) && defaultValue === undefined);
  return Object.fromEntries(needed.map(({ name, type }) => [name, sampleOf(type, id)]));
}

function selectionFor(type) {
  if (isLeafType(type)) return '';
  return type.name === 'EditResult' ? '{ __typename ... on EditError { message } }' : '{ __typename }';
}

/**
 * A call of each root field of the server's schema. `call` fills in whatever arguments it needs beyond those
 * given.
 */
export async function everyOperation(caller) {
  const schema = buildClientSchema(await caller.graphql(getIntrospectionQuery()));
  const roots = {
    query: schema.getQueryType(),
    mutation: schema.getMutationType(),
    subscription: schema.getSubscriptionType(),
  };
  return Object.entries(roots).flatMap(([kind, root]) =>
    Object.values(root.getFields()).map(({ name, args, type }) => ({
      kind,
      name,
      takes: (argument) => args.some((each) => each.name === argument),
      call(given, itemId) {
        const variables = { ...samplesOf(args, itemId), ...given };
        const used = args.filter((argument) => argument.name in variables);
        const list = (write) => (used.length > 0 ? `(${used.map(write).join(', ')})` : '');
        const declared = list((each) => `$${each.name}: ${each.type}`);
        const passed = list((each) => `${each.name}: $${each.name}`);
        return {
          query: `${kind}${declared} { answer: ${name}${passed} ${selectionFor(getNamedType(type))} }`,
          variables,
        };
      },
    })),
  );
}
