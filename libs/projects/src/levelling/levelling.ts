import { EventEmitter, on } from 'node:events';
import { PlanError } from '@longpole/plan';
import type { LevellingOptions } from '@longpole/resources';
import { Slots } from '../slots';
import type { JobOptions, Workers } from '../workers';
import type { LevellingAnswer, LevellingJob, LevellingProposal } from './levelling-job';

export interface LevellingProgress {
  percentDone: number;
  proposal: LevellingProposal | null;
}

/**
 * Levels projects in a worker. It keeps nothing between requests, so any server can apply what another
 * proposed.
 */
export class Levelling {
  /** Each job holds a core and a whole plan, so the jobs of one project wait for each other. */
  private readonly queues = new Map<number, { turns: Slots; length: number }>();

  constructor(private readonly workers: Workers) {}

  async propose(
    projectId: number,
    options: LevellingOptions,
    job: JobOptions<number> = {},
  ): Promise<LevellingProposal> {
    const queue = this.queues.get(projectId) ?? { turns: new Slots(1), length: 0 };
    this.queues.set(projectId, queue);
    queue.length++;
    try {
      const answer = await queue.turns.take(() => {
        job.signal?.throwIfAborted();
        return this.workers.run<LevellingAnswer, number>(
          'levelling',
          { projectId, options } satisfies LevellingJob,
          job,
        );
      });
      if ('refusal' in answer) throw new PlanError(answer.refusal.kind, answer.refusal.message);
      return answer.proposal;
    } finally {
      if (--queue.length === 0) this.queues.delete(projectId);
    }
  }

  /** Progress, and last the proposal or the error that ended it. Closing the iterator cancels the job. */
  follow(projectId: number, options: LevellingOptions): AsyncIterableIterator<LevellingProgress | Error> {
    const news = new EventEmitter();
    const cancel = new AbortController();
    const heard = on(news, 'news', { close: ['end'] });
    const tell = (value: LevellingProgress | Error): void => void news.emit('news', value);
    tell({ percentDone: 0, proposal: null });
    void this.propose(projectId, options, {
      signal: cancel.signal,
      onNews: (percentDone) => tell({ percentDone, proposal: null }),
    })
      .then((proposal) => tell({ percentDone: 100, proposal }), tell)
      .finally(() => news.emit('end'));
    return {
      next: () => heard.next().then((step) => (step.done ? step : { value: step.value[0] })),
      return: async () => (cancel.abort(), await heard.return?.(), { done: true, value: undefined }),
      [Symbol.asyncIterator](): AsyncIterableIterator<LevellingProgress | Error> {
        return this;
      },
    };
  }
}
