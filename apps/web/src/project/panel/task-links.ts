import {
  ChangeDetectionStrategy,
  Component,
  computed,
  DestroyRef,
  inject,
  input,
  signal,
} from '@angular/core';
import type { EditInput, LinkType, TaskDetails } from '@longpole/client';
import { LiveField } from '../../open-project/live-field';
import { liveValuesOf } from '../../open-project/live-values';
import { OpenProject } from '../../open-project/open-project';
import { Icon } from '../../ui/icon';
import { Notices } from '../../ui/notices';
import { localAmount } from '../../ui/numbers';
import { reasonOf } from '../editing/editor';
import { apiAmount } from '../editing/task-fields';
import { TaskPicker } from '../search/task-picker';
import { Browsing } from '../state/browsing';

/** The links on one side of a task. */
@Component({
  selector: 'lp-task-links',
  imports: [Icon, LiveField, TaskPicker],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @let page = task()[side()];
    <ul [attr.aria-label]="side() === 'predecessors' ? 'Predecessors' : 'Successors'">
      @for (link of links(); track link.id) {
        <li>
          <button type="button" class="option" [title]="link.task.name" (click)="browsing.goTo(link.task.id)">
            <span class="muted">{{ link.task.number }}</span>
            <span class="spacer clipped">{{ link.task.name }}</span>
            @if (link.driving) {
              <span class="count">driving</span>
            }
          </button>
          <lp-live-field
            [label]="'Type of the link with ' + link.task.name"
            [value]="link.liveType"
            [choices]="types()"
          />
          <lp-live-field
            [label]="'Lag of the link with ' + link.task.name"
            placeholder="Lag"
            [value]="link.liveLag"
          />
          @if (project.canEdit()) {
            <button
              type="button"
              class="button small"
              [title]="'Unlink ' + link.task.name"
              (click)="apply({ deleteDependency: link.id })"
            >
              <lp-icon name="close" />
            </button>
          }
        </li>
      }
    </ul>
    @if (page.totalCount > page.dependencies.length) {
      <p class="muted">Only the first {{ page.dependencies.length }} are listed.</p>
    }
    @let prompt = side() === 'predecessors' ? 'Add a predecessor' : 'Add a successor';
    @if (project.canEdit()) {
      <lp-task-picker
        [purpose]="prompt + ' of “' + task().name + '”'"
        [label]="prompt"
        [placeholder]="prompt + ' by name or number'"
        (picked)="add($event.id)"
      />
    }
    @if (refusal()) {
      <p class="alert" role="alert">{{ refusal() }}</p>
    }
  `,
  styles: `
    :host {
      display: grid;
      grid-template-columns: 100%;
      gap: 4px;
    }
    li {
      display: grid;
      grid-template-columns: minmax(0, 1fr) 50px 52px 24px;
      gap: 3px;
      align-items: center;
      margin-left: -8px;
    }
    .option {
      gap: 6px;
      padding-right: 3px;
      white-space: nowrap;
    }
  `,
})
export class TaskLinks {
  readonly task = input.required<TaskDetails & { revision: number }>();
  readonly side = input.required<'predecessors' | 'successors'>();

  protected readonly browsing = inject(Browsing);
  protected readonly project = inject(OpenProject);
  private readonly notices = inject(Notices);
  private readonly destruction = inject(DestroyRef);

  protected readonly refusal = signal('');
  protected readonly types = computed(() => {
    const present = this.task()[this.side()].dependencies.map(({ type }) => type);
    return [
      ...new Set<LinkType>([...(this.project.summary.value()?.settings.allowedLinkTypes ?? []), ...present]),
    ];
  });
  protected readonly links = computed(() => {
    const { name, revision } = this.task();
    return this.task()[this.side()].dependencies.map((link) => {
      const { id } = link;
      const item = {
        place: ['link', id],
        name: `the link between “${name}” and “${link.task.name}”`,
        revision,
      };
      const live = liveValuesOf(this.project, item);
      return {
        ...link,
        liveType: live('Type', link.type, (type) => ({
          updateDependency: { id, changes: { type: type as LinkType } },
        })),
        liveLag: live('Lag', localAmount(link.lag), (lag) => ({
          updateDependency: { id, changes: { lag: apiAmount(lag || '0d') } },
        })),
      };
    });
  });

  protected add(otherId: string): void {
    const [predecessorId, successorId] =
      this.side() === 'predecessors' ? [otherId, this.task().id] : [this.task().id, otherId];
    void this.apply({ addDependency: { dependency: { predecessorId, successorId } } });
  }

  /** The panel may have moved on to another task by the time that a refusal comes. */
  protected async apply(edit: EditInput): Promise<void> {
    const refusal = await this.project.apply(edit).then(() => '', reasonOf);
    if (!this.destruction.destroyed) this.refusal.set(refusal);
    else if (refusal) this.notices.show(refusal);
  }
}
