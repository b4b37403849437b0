import { computed, inject, Injectable, linkedSignal } from '@angular/core';
import type { Highlight } from '@longpole/gantt';
import { OpenProject } from '../../open-project/open-project';
import { remote } from '../../ui/remote';
import { Browsing } from './browsing';
import { Display } from './display';

const MOST_STEPS = 200;

/** Why the focused task has its dates, while the panel asks. */
@Injectable()
export class Explanation {
  private readonly project = inject(OpenProject);
  private readonly browsing = inject(Browsing);
  private readonly display = inject(Display);
  private visitedId: string | null = null;

  /** Follows the focus, except on a visit to one of the chain's own steps. */
  private readonly taskId = linkedSignal<string | null, string | null>({
    source: () => (this.display.panel() === 'why' ? this.browsing.focusedTaskId() : null),
    computation: (focused, previous) =>
      focused === this.visitedId && focused !== null ? (previous?.value ?? focused) : focused,
  });

  readonly chain = remote(
    () => {
      const taskId = this.taskId();
      return taskId === null ? undefined : { taskId, changes: this.project.changes() };
    },
    ({ taskId }, signal) => this.project.api.explanation(taskId, MOST_STEPS, signal),
  );

  readonly highlight = computed<Highlight | null>(() => {
    const steps = this.chain.value()?.steps;
    if (!steps) return null;
    return {
      rows: new Set(steps.map((step) => step.task.id)),
      links: new Set(steps.flatMap((step) => step.dependency?.id ?? [])),
    };
  });

  async visit(taskId: string): Promise<void> {
    this.visitedId = taskId;
    await this.browsing.goTo(taskId);
    this.taskId();
    this.visitedId = null;
  }
}
