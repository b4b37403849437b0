import { EDIT_KINDS, PlanError } from '@longpole/plan';
import {
  type BatchOptions,
  type MovedTask,
  type OpenProject,
  pastClip,
  type Receipt,
  type RequestedEdit,
} from '@longpole/projects';
import type { Context } from '../context';
import type {
  CopyTasksEdit,
  EditInput,
  MutationResolvers,
  Resolvers,
  ResolversParentTypes,
} from '../generated/resolver-types';
import { itemsOf } from '../models';

type EditResult = ResolversParentTypes['EditResult'];
type Options = BatchOptions & { dryRun?: boolean };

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
    const { kind, message, taskIds, span } = error;
    if (kind !== 'CYCLE') return { __typename: REFUSAL_TYPES[kind], message, ...span };
    const existing = taskIds.filter((task) => project?.plan.tasks.has(task)).slice(0, LONGEST_CYCLE_PATH);
    return { __typename: 'DependencyCycle', message, path: project ? itemsOf(project, existing) : [] };
  }
}

async function previewed(project: OpenProject, edits: RequestedEdit[]): Promise<EditResult> {
  const { moved, missedDeadlines, ...totals } = await project.preview(edits);
  const withTask = ({ taskId, ...dates }: MovedTask): ResolversParentTypes['MovedTask'] => ({
    ...dates,
    task: { project, id: taskId },
  });
  return {
    __typename: 'EditPreview',
    ...totals,
    moved: moved.map(withTask),
    missedDeadlines: missedDeadlines.map(withTask),
  };
}

/**
 * An `EditInput` holds one field, named for its kind: an id, the project's changes, or the edit's arguments.
 */
function editsOf(input: EditInput): RequestedEdit[] {
  if (input.updateProject) return [{ kind: 'updateProject', changes: input.updateProject }];
  const [[kind, value]] = Object.entries(input);
  return value === false
    ? []
    : [{ kind, ...(typeof value === 'string' ? { id: value } : (value as object)) } as RequestedEdit];
}

/**
 * Tasks to be copied from another project are read now, as this project's turn must not wait for that one's.
 */
async function withClips(
  { projects }: Context,
  projectId: string,
  edits: RequestedEdit[],
): Promise<RequestedEdit[]> {
  const resolved: RequestedEdit[] = [];
  for (const edit of edits) {
    const { fromProjectId, fromRevision, selection, place } = edit as unknown as CopyTasksEdit;
    if (fromRevision != null) {
      resolved.push({
        kind: 'copyTasks',
        place,
        ...(await pastClip(projects, fromProjectId ?? projectId, selection, fromRevision)),
      });
      continue;
    }
    const isForeign = fromProjectId != null && fromProjectId !== projectId;
    resolved.push(
      isForeign ? { kind: 'copyTasks', place, ...(await projects.clip(fromProjectId, selection)) } : edit,
    );
  }
  return resolved;
}

/** With accounts, a batch is its user's, whichever browser sent it. */
function optionsFor({ caller }: Context, options: BatchOptions): BatchOptions {
  return { ...options, sessionId: caller.undoSession(options.sessionId) };
}

function applyBatch(
  context: Context,
  projectId: string,
  requested: RequestedEdit[],
  { dryRun, ...options }: Options = {},
): Promise<EditResult> {
  return resultOf(context, projectId, async (project) => {
    if (dryRun) return previewed(project, await withClips(context, projectId, requested));
    let edits: RequestedEdit[];
    try {
      edits = await withClips(context, projectId, requested);
    } catch (error) {
      // What the first try of this request copied may have gone since.
      const earlier = await context.projects.receiptFor(projectId, context.actor, options);
      if (!earlier) throw error;
      return applied(earlier);
    }
    return applied(await project.apply(edits, context.actor, optionsFor(context, options)));
  });
}

/** Each kind of edit is also a mutation with the same arguments: a batch of one. */
const singleEdits: MutationResolvers = Object.fromEntries(
  [...EDIT_KINDS, 'pasteTasks'].map((kind) => [
    kind,
    (_: unknown, { projectId, ...edit }: { projectId: string }, context: Context) =>
      applyBatch(context, projectId, [{ kind, ...edit } as RequestedEdit]),
  ]),
);

export const editResolvers: Resolvers = {
  Mutation: {
    ...singleEdits,
    applyEdits: (_, { projectId, edits, ...options }, context) =>
      applyBatch(context, projectId, edits.flatMap(editsOf), options),
    undo: (_, { projectId, ...options }, context) =>
      resultOf(context, projectId, (project) =>
        project.undo(context.actor, optionsFor(context, options)).then(applied),
      ),
    redo: (_, { projectId, ...options }, context) =>
      resultOf(context, projectId, (project) =>
        project.redo(context.actor, optionsFor(context, options)).then(applied),
      ),
  },
};
