import { signal } from '@angular/core';
import type { ProjectFieldFragment } from '../generated/operations';

/**
 * The server's built-in fields. They are the same in every project, so the first summary to arrive serves for
 * all.
 */
export const builtInFields = signal<readonly ProjectFieldFragment[]>([]);
