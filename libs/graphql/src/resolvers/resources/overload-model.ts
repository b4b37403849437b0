import type { OpenProject } from '@longpole/projects';
import type { Overload, TaskScope } from '@longpole/resources';

/** With what it takes to find its tasks, if they are asked for. */
export interface FoundOverload extends Overload {
  project: OpenProject;
  scope: TaskScope;
}
