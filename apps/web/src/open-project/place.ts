/** Where the user is, in terms that outlast a change of the rows' numbers. */
export interface Place {
  /** The row at the top edge, unless the anchor is found. */
  top: number;
  /** A task to keep on the same line of the screen. */
  anchorId: string | null;
  anchorLine: number;
  focusId: string | null;
}

export const TOP: Place = { top: 0, anchorId: null, anchorLine: 0, focusId: null };
