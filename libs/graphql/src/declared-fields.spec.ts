import { readFileSync } from 'node:fs';
import {
  bearsOnDates,
  type FieldDeclaration,
  FIELD_TOPICS,
  newProjectFacts,
  storedFields,
} from '@longpole/plan';
import { BUILT_IN_FIELDS } from '@longpole/view';
import {
  buildSchema,
  getNamedType,
  type GraphQLEnumType,
  type GraphQLInputObjectType,
  type GraphQLObjectType,
  type GraphQLType,
  isEnumType,
  isNonNullType,
} from 'graphql';
import { typeDefs } from './generated/type-defs';

const schema = buildSchema(typeDefs);
const outputs = (schema.getType('Task') as GraphQLObjectType).getFields();
const inputs = (schema.getType('TaskChanges') as GraphQLInputObjectType).getFields();
const { tasks } = newProjectFacts('Test', 0);

const SCALARS_OF_FIELD: Record<FieldDeclaration['type'], string[]> = {
  TEXT: ['String', 'ID'],
  NUMBER: ['Int', 'Float'],
  PERCENT: ['Float'],
  DURATION: ['Int', 'Float'],
  DATE: ['LocalDateTime'],
  DATE_RANGE: [],
  BOOLEAN: ['Boolean'],
  CHOICE: ['enum'],
  LIST: ['String'],
};
const SCALAR_OF_COLUMN = {
  integer: 'Int',
  decimal: 'Float',
  flag: 'Boolean',
  text: 'String',
  choice: 'enum',
};

function scalarOf(field: { type: GraphQLType } | undefined): string | undefined {
  const type = getNamedType(field?.type);
  return isEnumType(type) ? 'enum' : type?.name;
}

describe('the GraphQL schema', () => {
  it.each(BUILT_IN_FIELDS)('gives and takes $name as it is declared', ({ type, api, entry }) => {
    if (api) expect(SCALARS_OF_FIELD[type]).toContain(scalarOf(outputs[api]));
    if (entry) expect(SCALARS_OF_FIELD[type]).toContain(scalarOf(inputs[entry.input]));
  });

  it.each(storedFields.filter(({ namesFrom }) => !namesFrom))(
    'follows the column $column',
    ({ column, apiName, edit }) => {
      const { type, blank } = tasks[column];
      const scalar = { ...SCALAR_OF_COLUMN, instant: 'LocalDateTime' }[type];
      expect(scalarOf(outputs[apiName])).toBe(scalar);
      expect(isNonNullType(outputs[apiName].type)).toBe(blank !== null);
      expect(scalarOf(inputs[apiName])).toBe(edit && scalar);
    },
  );

  it('has the declared topics', () => {
    expect((schema.getType('FieldTopic') as GraphQLEnumType).getValues().map(({ name }) => name)).toEqual(
      FIELD_TOPICS,
    );
  });
});

describe('the Prisma schema', () => {
  const [model] = /^model Task \{[^}]*\}/m.exec(readFileSync('prisma/schema.prisma', 'utf8')) ?? [''];
  const types = new Map([...model.matchAll(/^ {2}(\w+) +(\S+)/gm)].map(([, name, type]) => [name, type]));
  const columns = [...tasks.columns].filter(([name]) => name !== 'segments');

  it('has no field that a task lacks', () => {
    expect([...types.keys()].sort()).toEqual(['projectId', 'id', ...columns.map(([name]) => name)].sort());
  });

  it.each(columns)('stores %s with the type of its column', (name, { type, blank }) => {
    const scalar = { ...SCALAR_OF_COLUMN, instant: 'DateTime', choice: '[A-Z]\\w+' }[type];
    expect(types.get(name)).toMatch(new RegExp(`^${scalar}${blank === null ? '\\?' : ''}$`));
  });
});

it.each(storedFields.filter(({ movesDates }) => movesDates))(
  'a change to $column reschedules',
  ({ column }) => {
    expect(bearsOnDates({ table: 'tasks', id: 1, before: { [column]: 0 }, after: { [column]: 1 } })).toBe(
      true,
    );
  },
);
