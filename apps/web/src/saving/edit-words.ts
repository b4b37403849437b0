import type { EditState, TrackedEdit } from '@longpole/client';

export const STATE_NAMES: Record<EditState, string> = {
  waiting: 'Waiting',
  saved: 'Saved',
  refused: 'Not saved',
  unknown: 'Not confirmed',
};

/** Why an edit is not saved, and what happens next. It is empty while all goes well. */
export function explanationOf({ state, reason, code, isQueued }: TrackedEdit): string {
  if (code === 'UNAUTHENTICATED') return 'Your session has ended. Sign in, and Longpole takes this up again.';
  if (reason === '' || state === 'refused' || state === 'saved') return reason;
  if (state === 'waiting') return `${reason} This will be sent as soon as it can be.`;
  return isQueued
    ? `${reason} Longpole keeps asking, and will not save this twice.`
    : `${reason} Check whether this took effect before you do it again.`;
}
