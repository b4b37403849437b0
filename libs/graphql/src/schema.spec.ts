import { readFileSync } from 'node:fs';
import { EDIT_KINDS } from '@longpole/plan';
import {
  buildSchema,
  findBreakingChanges,
  type GraphQLInputObjectType,
  isInterfaceType,
  isObjectType,
} from 'graphql';
import { typeDefs } from './generated/type-defs';

const schema = buildSchema(typeDefs);

describe('the schema', () => {
  it('breaks nothing in the contract', () => {
    const contract = buildSchema(readFileSync(`${__dirname}/testing/contract.graphql`, 'utf8'));
    expect(findBreakingChanges(contract, schema)).toEqual([]);
  });

  it('describes every field', () => {
    const types = Object.values(schema.getTypeMap()).filter(
      (type) => isObjectType(type) || isInterfaceType(type),
    );
    const undescribed = types
      .filter(({ name }) => !name.startsWith('__'))
      .flatMap((type) =>
        Object.values(type.getFields()).flatMap((field) =>
          field.description ? [] : `${type.name}.${field.name}`,
        ),
      );
    expect(undescribed).toEqual([]);
  });

  it('offers each kind of edit alone and in a batch', () => {
    const kinds = [...EDIT_KINDS, 'pasteTasks'];
    expect(Object.keys((schema.getType('EditInput') as GraphQLInputObjectType).getFields())).toEqual(kinds);
    expect(Object.keys(schema.getMutationType().getFields())).toEqual(expect.arrayContaining(kinds));
  });
});
