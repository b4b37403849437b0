import { type Instant, MINUTES_PER_HOUR, startOfDay, wallClockNow } from '@longpole/calendar';
import { type ImportedFile, samplePlan } from '@longpole/formats';
import { clipOf, newProjectFacts, Plan, PlanError, ROOT, type TaskId } from '@longpole/plan';
import type { ChangeLog, ProjectSummary, Provenance, Receipt, Store } from '@longpole/store';
import type { SelectionSpec } from '@longpole/view';
import { type BatchOptions, checkOptions } from './batch-request';
import { newProject } from './digest';
import { Files } from './files/files';
import { Levelling } from './levelling/levelling';
import { missingProject, type OpenProject } from './open-project';
import { type Budget, ProjectCache } from './project-cache';
import { type Follower, type ProjectChange, ProjectFeed } from './project-feed';
import { SavedViews } from './saved-views';
import { Workers } from './workers';

const PROJECT_ID = /^[1-9]\d{0,8}$/;
const START_OF_WORK = 8 * MINUTES_PER_HOUR;

/** The whole report of the file that a project came from. */
export interface FileReport {
  fileName: string;
  format: string;
  importedAt: Date;
  warnings: ImportedFile['fullWarnings'];
}

/** Every project on the server. */
export class Projects {
  readonly files: Files;
  readonly levelling: Levelling;
  readonly savedViews: SavedViews;
  private readonly cache: ProjectCache;
  private readonly feed: ProjectFeed;

  constructor(
    private readonly store: Store,
    workerFolder: URL,
    budget: Budget = { memoryBytes: Infinity, history: Infinity },
  ) {
    const workers = new Workers(workerFolder, store.url);
    this.files = new Files(workers);
    this.levelling = new Levelling(workers);
    this.savedViews = new SavedViews(store.savedViews);
    this.cache = new ProjectCache(store, budget);
    this.feed = new ProjectFeed(store);
  }

  /** What is in memory. */
  get usage(): ProjectCache['usage'] {
    return this.cache.usage;
  }

  list(where?: { origin: string }): Promise<ProjectSummary[]> {
    return this.store.list(where);
  }

  /** Always asks the database, so a write through any server is seen at once. */
  async find(id: string): Promise<ProjectSummary | null> {
    if (!PROJECT_ID.test(id)) return null;
    const summary = await this.store.find(Number(id));
    if (!summary) this.cache.forget(Number(id));
    return summary;
  }

  async require(id: string): Promise<ProjectSummary> {
    const summary = await this.find(id);
    if (!summary) throw missingProject();
    return summary;
  }

  async open(project: ProjectSummary | string): Promise<OpenProject> {
    return this.cache.open(typeof project === 'string' ? await this.require(project) : project);
  }

  log(id: number): ChangeLog {
    return this.store.log(id);
  }

  /** What a batch was told when it was applied, if it has been. */
  async receiptFor(id: string, actor: string, { requestId }: BatchOptions): Promise<Receipt | null> {
    checkOptions({ requestId });
    if (!requestId || !PROJECT_ID.test(id)) return null;
    return this.log(Number(id)).receiptFor(actor, requestId);
  }

  async importReport(id: number): Promise<FileReport | null> {
    const report = await this.store.importReport(id);
    return report && { ...report, warnings: report.warnings as unknown as FileReport['warnings'] };
  }

  async follow(id: string, follower: Follower): Promise<AsyncIterableIterator<ProjectChange>> {
    return this.feed.follow((await this.require(id)).id, follower);
  }

  /** Some tasks of a project, as `copyTasks` needs them to paste into another. */
  async clip(id: string, selection: SelectionSpec): Promise<{ source: Plan; tasks: TaskId[] }> {
    const project = await this.open(id);
    const source = clipOf(project.plan, project.schedule, project.select(selection).tasks);
    return { source, tasks: source.outline.children.of(ROOT) };
  }

  async create(name: string, start?: Instant | null, provenance?: Provenance): Promise<ProjectSummary> {
    return this.add(
      Plan.fromNew(newProjectFacts(name, start ?? startOfDay(wallClockNow()) + START_OF_WORK)),
      provenance,
    );
  }

  createSample(provenance?: Provenance): Promise<ProjectSummary> {
    return this.add(samplePlan(), provenance);
  }

  async delete(id: string): Promise<boolean> {
    const existed = PROJECT_ID.test(id) && (await this.store.delete(Number(id)));
    if (existed) this.cache.forget(Number(id));
    return existed;
  }

  private async add(plan: Plan, provenance?: Provenance): Promise<ProjectSummary> {
    const [id] = await this.store.insert([newProject(plan)], provenance);
    const summary = await this.store.find(id);
    if (!summary) throw new PlanError('NOT_FOUND', 'That project was made, and has been deleted since.');
    return summary;
  }
}
