import { fileURLToPath } from 'node:url';

/** What the build put beside the command's scripts. */
export const bundledUrl = (path: string): URL => new URL(path, import.meta.url);
export const bundledPath = (path: string): string => fileURLToPath(bundledUrl(path));
