import type { ProjectSummary, Store } from '@longpole/store';
import { OpenProject } from './open-project';

const MOST_TASKS = 1_500_000;
const MOST_PROJECTS = 200;

/** The open projects. The least recently used leave when there are too many, or too many tasks in all. */
export class ProjectCache {
  /** In order of use, the latest last. */
  private readonly entries = new Map<number, { project: Promise<OpenProject>; taskCount: number }>();

  constructor(private readonly store: Store) {}

  async open({ id, revision, taskCount }: ProjectSummary): Promise<OpenProject> {
    const loading = this.entries.get(id)?.project ?? this.load(id);
    this.entries.delete(id);
    this.entries.set(id, { project: loading, taskCount });
    this.evict();
    const project = await loading;
    await project.reach(revision);
    return project;
  }

  forget(id: number): void {
    this.entries.delete(id);
  }

  private load(id: number): Promise<OpenProject> {
    return OpenProject.load(this.store, id).catch((error: unknown) => {
      this.forget(id);
      throw error;
    });
  }

  private evict(): void {
    let tasks = [...this.entries.values()].reduce((sum, { taskCount }) => sum + taskCount, 0);
    for (const [id, { taskCount }] of this.entries) {
      if (this.entries.size === 1 || (tasks <= MOST_TASKS && this.entries.size <= MOST_PROJECTS)) return;
      this.forget(id);
      tasks -= taskCount;
    }
  }
}
