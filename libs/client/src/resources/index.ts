export type {
  AssignmentChanges,
  LevellingOptions,
  LevellingProposalFragment as LevellingProposal,
  RepeatFragment as Repeat,
  ResourceChanges,
  ResourceNameFragment as ResourceName,
  ResourceViewInput,
  SheetResourceFragment as SheetResource,
  TaskAssignmentFragment as TaskAssignment,
  UsageBucketFragment as UsageBucket,
} from '../generated/operations';
export * from './resource-api';
