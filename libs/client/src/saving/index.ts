export { EditStorage } from './edit-storage';
export { OUTBOX, type Outbox } from './outbox';
export { isTemporaryId } from './temporary-ids';
export {
  type EditOrigin,
  type EditPlace,
  type EditState,
  isSamePlace,
  randomId,
  type TrackedEdit,
  type TypedText,
} from './tracked-edit';
