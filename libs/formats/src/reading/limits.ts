/** Of a file, and of what an archive unpacks to. */
export const MAX_FILE_BYTES = 512 * 2 ** 20;
