import { computed, inject } from '@angular/core';
import { type EditInput, RequestError, ResourceApi, type ResourceSettings } from '@longpole/client';
import { OpenProject } from '../../open-project/open-project';
import { Notices } from '../../ui/notices';
import { type Remote, remote } from '../../ui/remote';

/** What every view of resources needs from the open project. Construct it where `inject` works. */
export class ProjectResources {
  readonly project = inject(OpenProject);
  readonly api = new ResourceApi(this.project.api.projectId);
  private readonly notices = inject(Notices);

  /** Loads again after every edit, and when the question changes in value. */
  load<Question, Value>(
    question: () => Question | undefined,
    ask: (question: Question, signal: AbortSignal) => Promise<Value>,
  ): Remote<Value> {
    const asked = computed(question, { equal: (a, b) => JSON.stringify(a) === JSON.stringify(b) });
    return remote(
      () =>
        asked() === undefined
          ? undefined
          : { question: asked() as Question, changes: this.project.changes() },
      (request, signal) => ask(request.question, signal),
    );
  }

  loadSettings(): Remote<ResourceSettings> {
    return remote(this.project.changes, (_, signal) => this.api.settings(signal));
  }

  /** Says why if it is refused. */
  async edit(...edits: EditInput[]): Promise<boolean> {
    try {
      await this.project.submit({ edits, baseRevision: this.project.shownRevision() });
      return true;
    } catch (error) {
      this.notices.show(RequestError.from(error).message);
      return false;
    }
  }
}
