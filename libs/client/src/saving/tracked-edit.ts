/** An edit is `unknown` when it may have reached the server, and no answer has come back. */
export type EditState = 'waiting' | 'saved' | 'refused' | 'unknown';

export interface TypedText {
  label: string;
  text: string;
  /** What a list holds for the option with this text. */
  value?: string;
}

/**
 * Names the cell, field or form in which an edit was made, such as `['task', projectId, taskId, 'notes']`.
 */
export type EditPlace = readonly string[];

/** An edit as its author knows it, which is what lets it be shown once its editor has gone. */
export interface EditOrigin {
  label: string;
  /** A new edit in a place replaces the one that was refused there. */
  place?: EditPlace;
  typed?: readonly TypedText[];
  /** Whether it still means the same after a conflict, so that its author may insist on it. */
  mayOverwrite?: boolean;
  /** Its author has been told of a conflict, and insists. */
  overwrites?: boolean;
}

/** A GraphQL request as plain data, which can be stored and sent by a later page. */
export interface Mutation {
  query: string;
  variables: Record<string, unknown>;
}

export interface TrackedEdit extends EditOrigin {
  /** The request id. However often it is sent, the server applies the edit once. */
  id: string;
  /** The edits of one lane are sent one at a time, in order. */
  lane: string;
  /** The project that was open when it was made. */
  project?: { id: string; name: string };
  /** When it was handed over, by `Date.now`. */
  madeAt: number;
  state: EditState;
  /** Why it is in that state; for a saved edit, the server's warnings. It is empty while all goes well. */
  reason: string;
  /** The code of the `RequestError` that stopped it. */
  code?: string;
  /** It is being sent, or will be, without anyone asking. */
  isQueued: boolean;
  mayHaveArrived: boolean;
  /** An undo or a redo would take back the wrong change if an edit before it were refused. */
  needsEarlierEdits?: boolean;
  /** It is left out where the request holds a secret or a file. */
  mutation?: Mutation;
}

export function isSamePlace(one: EditPlace | undefined, other: EditPlace | undefined): boolean {
  return one !== undefined && one.join('/') === other?.join('/');
}

/** `crypto.randomUUID` exists only on pages served over HTTPS or from this machine. */
export function randomId(): string {
  return Array.from(crypto.getRandomValues(new Uint32Array(4)), (part) => part.toString(36)).join('');
}
