import { AccountError, type Caller, type Role } from '@longpole/accounts';
import { defaultFieldResolver, getNamedType, type GraphQLField, type GraphQLSchema } from 'graphql';
import type { Context } from '../context';
import type { MutationApplyEditsArgs } from '../generated/resolver-types';

// All data is reached through a root field, so guarding those guards everything.

type Arguments = Record<string, unknown>;
type Rule = (caller: Caller, args: Arguments) => void;
type Field = GraphQLField<unknown, Context, Arguments>;

const anyone: Rule = () => undefined;
const anyAccount: Rule = (caller) => void caller.requireAccount();
const administrator: Rule = (caller) => (caller.requireAccount(), caller.requireAdministrator());

const member =
  (least: Role, argument = 'projectId'): Rule =>
  (caller, args) =>
    caller.requireRole(args[argument] as string, least);

const owner: Rule = (caller, args) => (anyAccount(caller, args), member('OWNER')(caller, args));

/** Copying also reads the project that it copies from. */
const editor: Rule = (caller, args) => {
  member('EDITOR')(caller, args);
  const copies = (args as Partial<MutationApplyEditsArgs>).edits?.map(({ copyTasks }) => copyTasks) ?? [args];
  for (const copy of copies) if (copy?.fromProjectId != null) member('VIEWER', 'fromProjectId')(caller, copy);
};

/**
 * Any other root field must take `projectId`: a mutation is for its editors, and a subscription for its
 * viewers.
 */
const RULES: Record<string, Rule> = {
  projects: anyone,
  project: member('VIEWER', 'id'),
  viewer: anyone,
  users: anyAccount,
  tokens: anyAccount,
  createProject: anyone,
  createSampleProject: anyone,
  deleteProject: member('OWNER', 'id'),
  setMember: owner,
  addMember: owner,
  // Only a shared view needs an editor, and only the view itself can tell which it is.
  saveView: member('VIEWER'),
  deleteView: member('VIEWER'),
  changePassword: anyAccount,
  createToken: anyAccount,
  revokeToken: anyAccount,
  createUser: administrator,
  updateUser: administrator,
  deleteUser: administrator,
};

function ruleFor({ name, args }: Field, usual: Rule): Rule {
  if (name in RULES) return RULES[name];
  if (args.some((argument) => argument.name === 'projectId')) return usual;
  throw new Error(`No rule says who may use ${name}.`);
}

const isEdit = ({ type }: Field): boolean => getNamedType(type).name === 'EditResult';

/** A stranger gets just what anyone gets for a project that does not exist. */
function answerToStranger(field: Field, args: Arguments, caller: Caller, refusal: AccountError): unknown {
  if (field.name === 'project') return null;
  if (field.name === 'deleteProject') return false;
  // An owner who leaves a project may have to say so twice.
  if (field.name === 'setMember' && !args['role'] && args['user'] === caller.name) return [];
  if (isEdit(field)) return { __typename: 'NotFound', message: refusal.message };
  throw refusal;
}

/** A batch that has been applied gets its first answer, even if the caller could no longer send it. */
async function answerToRefused(
  field: Field,
  args: Arguments,
  context: Context,
  refusal: unknown,
): Promise<unknown> {
  const { projects, actor, caller } = context;
  const mayBeRepeat = isEdit(field) && !args['dryRun'];
  const earlier = mayBeRepeat && (await projects.receiptFor(args['projectId'] as string, actor, args));
  if (earlier) return { __typename: 'EditApplied', ...earlier };
  if (refusal instanceof AccountError && refusal.code === 'NOT_FOUND')
    return answerToStranger(field, args, caller, refusal);
  throw refusal;
}

function guardOperation(field: Field, rule: Rule): void {
  const { resolve = defaultFieldResolver } = field;
  field.resolve = (source, args, context, info) => {
    try {
      rule(context.caller, args);
    } catch (error) {
      return answerToRefused(field, args, context, error);
    }
    return resolve(source, args, context, info);
  };
}

function guardSubscription(field: Field, rule: Rule): void {
  const { subscribe = defaultFieldResolver } = field;
  field.subscribe = async (source, args, context, info) => {
    rule(context.caller, args);
    const events = ((await subscribe(source, args, context, info)) as AsyncIterable<unknown>)[
      Symbol.asyncIterator
    ]();
    const close = async (): Promise<IteratorResult<unknown>> =>
      (await events.return?.()) ?? { done: true, value: undefined };
    const mayStillHear = (): Promise<boolean> =>
      context
        .identify()
        .then((caller) => (rule(caller, args), true))
        .catch((error: unknown) => (error instanceof AccountError ? false : Promise.reject(error)));
    const next = async (): Promise<IteratorResult<unknown>> => {
      const event = await events.next();
      context.spent.cost = 0;
      // This one checks access itself, so as to tell how it was lost.
      if (field.name === 'projectChanged') return event;
      return event.done || (await mayStillHear()) ? event : close();
    };
    return { [Symbol.asyncIterator]: () => ({ next, return: close }) };
  };
}

export function guardAccess(schema: GraphQLSchema): void {
  const fieldsOf = (type: ReturnType<GraphQLSchema['getQueryType']>): Field[] =>
    Object.values(type?.getFields() ?? {});
  for (const field of fieldsOf(schema.getQueryType()))
    guardOperation(field, ruleFor(field, member('VIEWER')));
  for (const field of fieldsOf(schema.getMutationType())) guardOperation(field, ruleFor(field, editor));
  for (const field of fieldsOf(schema.getSubscriptionType()))
    guardSubscription(field, ruleFor(field, member('VIEWER')));
}
