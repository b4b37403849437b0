import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { choiceLabel } from '@longpole/gantt';
import { OpenProject } from '../../open-project/open-project';
import { Icon } from '../../ui/icon';
import { Browsing } from '../state/browsing';

@Component({
  selector: 'lp-conflict-list',
  imports: [Icon],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @if (conflicts.error(); as error) {
      <p class="alert" role="alert">{{ error.message }}</p>
    } @else if (conflicts.value(); as page) {
      @for (conflict of page.conflicts; track $index) {
        <button type="button" class="option" (click)="browsing.goTo(conflict.task.id)">
          <strong>{{ conflict.task.name }}</strong>
          <span class="count">{{ choiceLabel(conflict.kind) }}</span>
          <span class="message muted">{{ conflict.message }}</span>
        </button>
      } @empty {
        <div class="empty-state">
          <lp-icon name="done" />
          <p>Every link, constraint and deadline is met.</p>
        </div>
      }
      @if (page.totalCount > page.conflicts.length) {
        <p class="muted">
          These are the first {{ page.conflicts.length }} of {{ page.totalCount.toLocaleString() }}.
        </p>
      }
    } @else {
      <div class="activity"></div>
    }
  `,
  styles: `
    :host {
      display: grid;
      gap: 2px;
      margin: -6px -8px;
    }
    .option {
      display: grid;
      grid-template-columns: 1fr auto;
      gap: 2px 8px;
      align-items: baseline;
      padding: 8px;
    }
    strong {
      font-weight: 600;
    }
    .message {
      grid-column: span 2;
      font-size: 12.5px;
    }
    :host > p {
      padding: 8px;
    }
  `,
})
export class ConflictList {
  protected readonly conflicts = inject(OpenProject).conflicts;
  protected readonly browsing = inject(Browsing);
  protected readonly choiceLabel = choiceLabel;
}
