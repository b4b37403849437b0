import type { Projects } from '@longpole/projects';

export interface Context {
  projects: Projects;
  /** Who is calling. Undo and request ids are theirs alone. */
  actor: string;
}
