/** A file that cannot be imported. The message names the file, the place, the cause and the way out. */
export class ImportError extends Error {}

/** Thrown by readers, which know the place but leave naming the file to `importFile`. */
export class Fault extends Error {
  constructor(
    /** `line 12`, `row 14`, or null for the file as a whole. */
    readonly place: string | null,
    message: string,
  ) {
    super(message);
  }
}
