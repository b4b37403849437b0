import { type Facts, TABLE_NAMES } from '@longpole/plan';
import { type ProjectSummary, type Store, TrimmedError } from '@longpole/store';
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
  /** In order of use, the latest last. */
  private readonly entries = new Map<number, { project: Promise<OpenProject>; bytes: number }>();

  constructor(
    private readonly store: Store,
    private readonly budget: Budget,
  ) {}

  get usage(): { projects: number; bytes: number } {
    return { projects: this.entries.size, bytes: [...this.entries.values()].reduce((sum, { bytes }) => sum + bytes, 0) };
  }

  async open(summary: ProjectSummary): Promise<OpenProject> {
    const { id, revision, taskCount } = summary;
    const entry = this.entries.get(id) ?? {
      project: OpenProject.load(this.store, id, this.budget.history),
      bytes: taskCount * BYTES.task,
    };
    this.entries.delete(id);
    this.entries.set(id, entry);
    this.evict();
    try {
      const project = await entry.project;
      await project.reach(revision);
      entry.bytes = bytesOf(project.plan);
      this.evict();
      return project;
    } catch (error) {
      if (this.entries.get(id) === entry) this.forget(id);
      // It has fallen behind what the log holds, so it is read afresh.
      if (error instanceof TrimmedError) return this.open(summary);
      throw error;
    }
  }

  forget(id: number): void {
    this.entries.delete(id);
  }

  private evict(): void {
    let { bytes } = this.usage;
    for (const [id, entry] of this.entries) {
      if (this.entries.size === 1 || bytes <= this.budget.memoryBytes) return;
      this.forget(id);
      bytes -= entry.bytes;
    }
  }
}
