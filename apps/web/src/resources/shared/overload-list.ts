import { ChangeDetectionStrategy, Component, input, output } from '@angular/core';
import { periodFrom, rangeInput, type ViewInput } from '@longpole/client';
import type { Period } from '@longpole/gantt';
import { quantityText } from '../../ui/amounts';
import { periodText } from './period-text';
import { ProjectResources } from './project-resources';

/** Overloads, each with the tasks that cause it. */
@Component({
  selector: 'lp-overload-list',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @if (list.value(); as list) {
      <ul aria-label="Overloads">
        @for (overload of list.overloads; track $index) {
          <li>
            <p>
              <b class="clipped">{{ overload.resource.name }}</b>
              <span class="alert"
                >needs {{ quantityText(overload.neededUnits) }} of
                {{ quantityText(overload.availableUnits) }}</span
              >
              <span class="muted dates">{{ periodText(periodFrom(overload)) }}</span>
            </p>
            @for (task of overload.tasks.tasks; track task.id) {
              <button type="button" class="option" (click)="taskChosen.emit(task.id)">
                <span class="muted">{{ task.number }}</span><span class="clipped">{{ task.name }}</span>
              </button>
            }
            @if (overload.tasks.totalCount - overload.tasks.tasks.length; as others) {
              <p class="muted">and {{ others.toLocaleString() }} more</p>
            }
          </li>
        }
      </ul>
      @if (list.totalCount === 0) {
        <p class="muted">No one is overloaded.</p>
      } @else if (list.totalCount > list.overloads.length) {
        <p class="muted">The first {{ list.overloads.length }} of {{ list.totalCount.toLocaleString() }}.</p>
      }
    }
  `,
  styles: `
    :host {
      display: block;
      padding: 0 6px 6px;
      overflow: auto;
      scrollbar-width: thin;
    }
    li + li {
      margin-top: 6px;
      padding-top: 6px;
      border-top: 1px solid var(--lp-line);
    }
    p {
      display: flex;
      flex-wrap: wrap;
      gap: 0 8px;
      padding: 3px 8px;
    }
    b {
      font-weight: 600;
    }
    .dates {
      flex: 1 0 160px;
    }
    .option {
      min-height: 24px;
    }
    .option .muted {
      min-width: 24px;
      font-variant-numeric: tabular-nums;
    }
  `,
})
export class OverloadList {
  readonly resourceIds = input<string[] | null>(null);
  readonly period = input<Period | null>(null);
  readonly view = input<ViewInput | null>(null);
  readonly taskChosen = output<string>();

  private readonly resources = new ProjectResources();
  protected readonly list = this.resources.load(
    () => ({ resourceIds: this.resourceIds(), view: this.view(), period: this.period() }),
    ({ period, ...question }, signal) =>
      this.resources.api.overloads({ ...question, ...(period && rangeInput(period)) }, signal),
  );
  protected readonly quantityText = quantityText;
  protected readonly periodText = periodText;
  protected readonly periodFrom = periodFrom;
}
