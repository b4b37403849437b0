import { ChangeDetectionStrategy, Component, computed, inject } from '@angular/core';
import type { SortKey } from '@longpole/gantt';
import { ImportReportButton } from '../files/import-report-button';
import { conditionCount } from '../open-project/filter-tree';
import { OpenProject } from '../open-project/open-project';
import { filterOf, noFilters, type ViewState } from '../open-project/view-state';
import { Icon } from '../ui/icon';
import { remote } from '../ui/remote';
import { counted } from '../ui/text';
import { Chosen } from './editing/chosen';
import { Browsing } from './state/browsing';

/** Says what is being shown, and lets each thing that shapes it be undone. */
@Component({
  selector: 'lp-status-bar',
  imports: [Icon, ImportReportButton],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <span class="counts" role="status">{{ counts() }}</span>
    @for (chip of chips(); track chip.action) {
      <button type="button" class="chip" [title]="chip.action" (click)="browsing.change(chip.undo)">
        <span class="clipped">{{ chip.text }}</span><lp-icon name="close" />
      </button>
    }
    <span class="spacer"></span>
    @if (problem(); as problem) {
      <p class="problem alert" role="alert" [title]="problem">
        <lp-icon name="warning" /><span class="clipped">{{ problem }}</span>
      </p>
    } @else if (project.queue.isBusy()) {
      <span class="counts saving">{{
        project.queue.isHeldUp() ? 'Waiting for the server…' : 'Saving…'
      }}</span>
    }
    <lp-import-report-button />
  `,
  styles: `
    :host {
      --size: 13px;
      display: flex;
      flex: none;
      gap: 8px;
      align-items: center;
      height: 30px;
      padding: 0 14px;
      border-top: 1px solid var(--lp-line);
      background: var(--lp-header);
      font-size: 12px;
    }
    .counts {
      margin-right: 6px;
      color: var(--lp-muted);
      white-space: nowrap;
    }
    .chip,
    .problem {
      display: flex;
      gap: 5px;
      align-items: center;
      min-width: 0;
      padding: 2px 6px 2px 9px;
      border-radius: 11px;
      font-weight: 500;
    }
    .chip {
      max-width: 340px;
      background: var(--accent-wash);
      color: var(--lp-accent);
    }
    .problem {
      padding-right: 10px;
      background: var(--alert-wash);
    }
  `,
})
export class StatusBar {
  protected readonly browsing = inject(Browsing);
  private readonly chosen = inject(Chosen);
  protected readonly project = inject(OpenProject);

  private readonly rootId = computed(() => this.browsing.view().rootId ?? undefined);
  private readonly root = remote(this.rootId, (id, signal) => this.project.api.task(id, null, signal));

  protected readonly counts = computed(() => {
    const { rows, selection } = this.browsing;
    const tasks = this.project.summary.value()?.taskCount ?? 0;
    const matches = rows.matchCount();
    return [
      counted(tasks, 'task'),
      matches !== null &&
        counted(matches, 'match', 'matches') + (selection().every === 'marked' ? ' selected' : ''),
      rows.isOpen() && rows.rowCount() !== tasks && counted(rows.rowCount(), 'row') + ' shown',
      this.chosen.description(),
    ]
      .filter(Boolean)
      .join(' · ');
  });

  protected readonly chips = computed<{ text: string; action: string; undo: Partial<ViewState> }[]>(() => {
    const view = this.browsing.view();
    const filters = conditionCount(filterOf({ ...view, namedFilters: [] }));
    const named = view.namedFilters.flatMap(({ name, isOn }) => (isOn ? name : []));
    const names = (keys: readonly SortKey[]): string =>
      keys.map(({ field, descending }) => this.project.labelOf(field) + (descending ? ' ↓' : '')).join(', ');
    return [
      view.rootId !== null && {
        text: `Within ${this.root.value()?.name ?? 'one task'}`,
        action: 'Show the whole project',
        undo: { rootId: null },
      },
      filters + named.length > 0 && {
        text:
          [...named, ...(filters > 0 ? [counted(filters, 'filter')] : [])].join(', ') +
          (view.filterEnabled ? '' : ', off'),
        action: 'Clear the filters',
        undo: noFilters(view),
      },
      view.groupBy.length > 0 && {
        text: `Grouped by ${names(view.groupBy)}`,
        action: 'Stop grouping',
        undo: { groupBy: [] },
      },
      view.sort.length > 0 && {
        text: `Sorted by ${names(view.sort)}`,
        action: 'Return to outline order',
        undo: { sort: [] },
      },
    ].filter((chip) => chip !== false);
  });

  /** The search box shows its own mistakes. */
  protected readonly problem = computed(() => {
    const lost = this.project.error();
    const refusal = this.browsing.refusal();
    if (lost) return `${lost.message} Trying again…`;
    return refusal?.code === 'BAD_SEARCH' ? null : refusal?.message;
  });
}
