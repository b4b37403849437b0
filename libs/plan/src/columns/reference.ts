/**
 * What a column of ids refers to, and what becomes of a row when the row that it refers to is deleted or
 * copied.
 */
export interface Reference {
  /** The name of a table. */
  to: string;
  /** Whether the column's blank, which refers to nothing, is allowed. */
  optional: boolean;
  /**
   * - `cascade`: this row is deleted too.
   * - `clear`: this row stays, and refers to nothing.
   * - `refuse`: the delete is refused.
   */
  onDelete: 'cascade' | 'clear' | 'refuse';
  /**
   * - `follow`: this row is copied too, and its copy refers to the other's copy.
   * - `require`: this row is copied only if the other is, and its copy refers to the other's copy.
   * - `share`: a copy of this row refers to the same row. In another project, that is its namesake or a copy.
   * - `stay`: this row stays with the original, and is not copied.
   */
  onCopy: 'follow' | 'require' | 'share' | 'stay';
}
