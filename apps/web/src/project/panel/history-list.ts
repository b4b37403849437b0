import { ChangeDetectionStrategy, Component, inject, signal } from '@angular/core';
import { OpenProject } from '../../open-project/open-project';
import { remote } from '../../ui/remote';

const AT_FIRST = 100;
const AT_MOST = 1000;
const VERBS = { EDIT: '', UNDO: 'Undid: ', REDO: 'Redid: ' };

/** Who changed what, the latest first. */
@Component({
  selector: 'lp-history-list',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @let entries = history.value();
    @if (history.error(); as error) {
      <p class="alert" role="alert">{{ error.message }}</p>
    } @else if (entries?.length === 0) {
      <div class="empty-state"><p>Nothing has been changed yet.</p></div>
    }
    <ol aria-label="Changes">
      @for (entry of entries; track entry.revision) {
        <li>
          <p [class.reverted]="entry.reverted">{{ verbs[entry.kind] }}{{ entry.summary }}</p>
          <p class="muted">
            {{ entry.actor }} · <time [dateTime]="entry.appliedAt">{{ timeText(entry.appliedAt) }}</time>
          </p>
        </li>
      }
    </ol>
    @if (entries?.length === limit() && limit() < most) {
      <button type="button" class="link" (click)="limit.set(most)">Show earlier changes</button>
    }
  `,
  styles: `
    li {
      padding: 7px 0;
      border-bottom: 1px solid var(--lp-line);
    }
    li:first-child {
      padding-top: 0;
    }
    .muted {
      font-size: 11.5px;
    }
    .reverted {
      color: var(--lp-muted);
      text-decoration: line-through;
    }
    .link {
      margin-top: 10px;
    }
  `,
})
export class HistoryList {
  private readonly project = inject(OpenProject);
  private readonly format = new Intl.DateTimeFormat('en-GB', { dateStyle: 'medium', timeStyle: 'short' });

  protected readonly verbs = VERBS;
  protected readonly most = AT_MOST;
  protected readonly limit = signal(AT_FIRST);
  protected readonly history = remote(
    () => ({ limit: this.limit(), changes: this.project.changes() }),
    ({ limit }, signal) => this.project.editingApi.history(limit, signal),
  );

  protected timeText(moment: string): string {
    return this.format.format(new Date(moment));
  }
}
