import { type Edit, EDIT_KINDS, PlanError } from '@longpole/plan';
import type { MovedTask, OpenProject, Receipt } from '@longpole/projects';
import type { Context } from '../context';
import type { EditInput, MutationResolvers, Resolvers, ResolversParentTypes } from '../generated/resolver-types';
import { itemsOf } from '../models';

type EditResult = ResolversParentTypes['EditResult'];

const LONGEST_CYCLE_PATH = 1000;
const REFUSAL_TYPES = { INVALID: 'InvalidEdit', NOT_FOUND: 'NotFound', CONFLICT: 'EditConflict' } as const;

const applied = (receipt: Receipt): EditResult => ({ __typename: 'EditApplied', ...receipt });

/** A refused edit is data, not a GraphQL error. */
async function resultOf(
  { projects }: Context,
  projectId: string,
  edit: (project: OpenProject) => Promise<EditResult>,
): Promise<EditResult> {
  let project: OpenProject | undefined;
  try {
    project = await projects.open(projectId);
    return await edit(project);
  } catch (error) {
    if (!(error instanceof PlanError)) throw error;
    const { kind, message, taskIds } = error;
    if (kind !== 'CYCLE') return { __typename: REFUSAL_TYPES[kind], message };
    const existing = taskIds.filter((task) => project?.plan.tasks.has(task)).slice(0, LONGEST_CYCLE_PATH);
    return { __typename: 'DependencyCycle', message, path: project ? itemsOf(project, existing) : [] };
  }
}

async function previewed(project: OpenProject, edits: Edit[]): Promise<EditResult> {
  const { moved, missedDeadlines, ...totals } = await project.preview(edits);
  const withTask = ({ taskId, ...dates }: MovedTask): ResolversParentTypes['MovedTask'] => ({
    ...dates,
    task: { project, id: taskId },
  });
  return { __typename: 'EditPreview', ...totals, moved: moved.map(withTask), missedDeadlines: missedDeadlines.map(withTask) };
}

/** An `EditInput` holds one field, named for its kind: an id, the project's changes, or the edit's arguments. */
function editsOf(input: EditInput): Edit[] {
  if (input.updateProject) return [{ kind: 'updateProject', changes: input.updateProject }];
  const [[kind, value]] = Object.entries(input);
  return value === false ? [] : [{ kind, ...(typeof value === 'string' ? { id: value } : (value as object)) } as Edit];
}

/** Each kind of edit is also a mutation with the same arguments: a batch of one. */
const singleEdits: MutationResolvers = Object.fromEntries(
  EDIT_KINDS.map((kind) => [
    kind,
    (_: unknown, { projectId, ...edit }: { projectId: string }, context: Context) =>
      resultOf(context, projectId, (project) => project.apply([{ kind, ...edit } as Edit], context.actor).then(applied)),
  ]),
);

export const editResolvers: Resolvers = {
  Mutation: {
    ...singleEdits,
    applyEdits: (_, { projectId, edits: inputs, dryRun, requestId }, context) =>
      resultOf(context, projectId, (project) => {
        const edits = inputs.flatMap(editsOf);
        return dryRun ? previewed(project, edits) : project.apply(edits, context.actor, requestId).then(applied);
      }),
    undo: (_, { projectId }, context) => resultOf(context, projectId, (project) => project.undo(context.actor).then(applied)),
    redo: (_, { projectId }, context) => resultOf(context, projectId, (project) => project.redo(context.actor).then(applied)),
  },
};
