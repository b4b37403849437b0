import type { Plan, TaskId } from '@longpole/plan';
import { Passes } from './passes/passes';
import { Causes } from './readings/causes';
import { Conflicts } from './readings/conflicts';
import { Explainer } from './readings/explanation';
import { Progress } from './readings/progress';
import { Slack } from './readings/slack';
import { Stretches } from './readings/stretches';
import { Scope } from './scope';

/** The ways of reading one state of the dates. */
interface Readings {
  slack: Slack;
  stretches: Stretches;
  conflicts: Conflicts;
  causes: Causes;
  explainer: Explainer;
}

/** A plan scheduled under one set of settings and calendars. */
export class Engine {
  readonly scope: Scope;
  readonly passes: Passes;
  readonly progress: Progress;
  readings: Readings;

  /**
   * It takes over the memory of `former`, as new arrays of a million would each set off the garbage
   * collector.
   */
  constructor(plan: Plan, former?: Engine) {
    this.scope = new Scope(plan, former?.scope);
    this.passes = new Passes(this.scope, former?.passes);
    this.progress = new Progress(this.scope);
    this.readings = this.run();
  }

  /**
   * Takes in edits to these tasks. False if a new engine must do it instead. After that, or a throw, it can
   * still take in the same tasks once the edits are undone.
   */
  update(edited: Set<TaskId>): boolean {
    if (!this.scope.order.mend(edited)) return false;
    this.scope.roles.update(edited);
    for (const task of edited) {
      this.passes.revisit(task);
      this.progress.forget(task);
    }
    this.readings = this.run();
    return true;
  }

  private run(): Readings {
    const { scope, passes, progress } = this;
    passes.run();
    const causes = new Causes(scope, passes);
    const conflicts = new Conflicts(scope, passes, progress);
    return {
      slack: new Slack(scope, passes, progress),
      stretches: new Stretches(scope, passes),
      conflicts,
      causes,
      explainer: new Explainer(scope, passes, causes, conflicts),
    };
  }
}
