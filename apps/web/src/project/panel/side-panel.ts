import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { type Panel, PANELS } from '../../open-project/layout';
import { Icon } from '../../ui/icon';
import { Editor } from '../editing/editor';
import { Browsing } from '../state/browsing';
import { Display } from '../state/display';
import { ConflictList } from './conflict-list';
import { DateChain } from './date-chain';
import { HistoryList } from './history-list';
import { TaskSheet } from './task-sheet';

const LABELS: Record<Panel, string> = {
  details: 'Task',
  why: 'Why this date',
  conflicts: 'Conflicts',
  history: 'History',
};

@Component({
  selector: 'lp-side-panel',
  imports: [ConflictList, DateChain, HistoryList, Icon, TaskSheet],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { role: 'region', 'aria-label': 'Side panel', '(keydown.escape)': 'editor.chart()?.focus()' },
  template: `
    @let shown = display.panel() ?? 'details';
    <header>
      <div role="tablist">
        @for (panel of panels; track panel) {
          <button
            type="button"
            role="tab"
            [attr.aria-selected]="panel === shown"
            (click)="display.change({ panel })"
          >
            {{ labels[panel] }}
          </button>
        }
      </div>
      <button
        type="button"
        class="button small"
        title="Close the panel"
        (click)="display.change({ panel: null })"
      >
        <lp-icon name="close" />
      </button>
    </header>
    <div role="tabpanel" tabindex="0" [attr.aria-label]="labels[shown]">
      @if (shown === 'conflicts') {
        <lp-conflict-list />
      } @else if (shown === 'history') {
        <lp-history-list />
      } @else if (browsing.focusedTaskId(); as taskId) {
        @if (shown === 'why') {
          <lp-date-chain />
        } @else {
          <lp-task-sheet [taskId]="taskId" />
        }
      } @else {
        <div class="empty-state">
          <lp-icon name="panel" />
          <p>
            Choose a task to see
            {{ shown === 'why' ? 'what sets its dates' : 'its dates, links and resources' }}.
          </p>
        </div>
      }
    </div>
  `,
  styleUrl: './side-panel.css',
})
export class SidePanel {
  protected readonly display = inject(Display);
  protected readonly browsing = inject(Browsing);
  protected readonly editor = inject(Editor);
  protected readonly panels = PANELS;
  protected readonly labels = LABELS;
}
