import { type Facts, TABLE_NAMES } from '@longpole/plan';
import { type ProjectSummary, type Store, TrimmedError } from '@longpole/store';
import { LRUCache } from 'lru-cache';
import { OpenProject } from './open-project';

export interface Budget {
  /** For open projects, as `bytesOf` estimates them. The latest one stays whatever its size. */
  memoryBytes: number;
  /** How many revisions of each project the log keeps at least. */
  history: number;
}

/** From the settled memory of the benchmark's plans, with their dates and cached views. */
const BYTES = { project: 200_000, task: 400, otherRow: 80 };

function bytesOf(facts: Facts): number {
  return TABLE_NAMES.reduce(
    (sum, name) => sum + facts[name].count * (name === 'tasks' ? BYTES.task : BYTES.otherRow),
    BYTES.project,
  );
}

/** The open projects. The least recently used leave when together they pass the budget. */
export class ProjectCache {
  private readonly entries: LRUCache<number, { project: Promise<OpenProject>; bytes: number }>;

  constructor(
    private readonly store: Store,
    private readonly budget: Budget,
  ) {
    const maxSize = Math.min(budget.memoryBytes, Number.MAX_SAFE_INTEGER);
    // A project larger than the budget counts as all of it, as the cache would otherwise not keep it.
    this.entries = new LRUCache({ maxSize, sizeCalculation: ({ bytes }) => Math.min(bytes, maxSize) });
  }

  get usage(): { projects: number; bytes: number } {
    return {
      projects: this.entries.size,
      bytes: [...this.entries.values()].reduce((sum, { bytes }) => sum + bytes, 0),
    };
  }

  async open(summary: ProjectSummary): Promise<OpenProject> {
    const { id, revision, taskCount } = summary;
    const known = this.entries.get(id)?.project;
    const loading = known ?? OpenProject.load(this.store, id, this.budget.history);
    if (!known) this.entries.set(id, { project: loading, bytes: BYTES.project + taskCount * BYTES.task });
    const isKept = (): boolean => this.entries.peek(id)?.project === loading;
    try {
      const project = await loading;
      await project.reach(revision);
      if (isKept()) this.entries.set(id, { project: loading, bytes: bytesOf(project.plan) });
      return project;
    } catch (error) {
      if (isKept()) this.forget(id);
      // It has fallen behind what the log holds, so it is read afresh.
      if (error instanceof TrimmedError) return this.open(summary);
      throw error;
    }
  }

  forget(id: number): void {
    this.entries.delete(id);
  }
}
