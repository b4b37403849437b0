import { ChangeDetectionStrategy, Component, computed, inject, input } from '@angular/core';
import { remote } from '../../ui/remote';
import { counted } from '../../ui/text';
import { Browsing } from '../state/browsing';
import { Display } from '../state/display';
import { OpenProject } from '../state/open-project';
import { factsOf } from './task-facts';

@Component({
  selector: 'lp-task-sheet',
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './task-sheet.html',
  styleUrl: './task-sheet.css',
})
export class TaskSheet {
  readonly taskId = input.required<string>();

  protected readonly browsing = inject(Browsing);
  protected readonly display = inject(Display);
  private readonly project = inject(OpenProject);

  protected readonly details = remote(
    () => ({ id: this.taskId(), baselineId: this.display.baselineId(), changes: this.project.changes() }),
    ({ id, baselineId }, signal) => this.project.api.task(id, baselineId, signal),
  );

  protected readonly task = computed(() => {
    const task = this.details.value();
    if (!task) return null;
    const tags = [
      `#${task.number}`,
      task.code ?? `WBS ${task.wbs}`,
      task.isSummary && `Summary of ${counted(task.descendantCount, 'task')}`,
      task.isMilestone && 'Milestone',
      task.manual && 'Manual',
      !task.active && 'Inactive',
    ];
    return {
      ...task,
      ancestry: task.path.slice(0, -1).slice(-3).join(' › '),
      tags: tags.filter(Boolean),
      sections: factsOf(task, this.display.unitLengths()),
      links: [
        { title: 'Predecessors', ...task.predecessors },
        { title: 'Successors', ...task.successors },
      ].filter(({ totalCount }) => totalCount > 0),
    };
  });
}
