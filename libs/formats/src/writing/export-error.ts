/** A file that cannot be written as asked. The message names the cause and the way out. */
export class ExportError extends Error {}
