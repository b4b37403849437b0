import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { counted, dayText } from '../../ui/text';
import { Browsing } from '../state/browsing';
import { Explanation } from '../state/explanation';

/** "Why this date": the task, then each task that drives it, back to the first cause. */
@Component({
  selector: 'lp-date-chain',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @if (explanation.chain.error(); as error) {
      <p class="alert" role="alert">{{ error.message }}</p>
    } @else if (explanation.chain.value(); as chain) {
      <ol aria-label="Chain of causes">
        @for (step of chain.steps; track $index) {
          <li [attr.aria-current]="step.task.id === browsing.focusedTaskId()">
            <button type="button" (click)="explanation.visit(step.task.id)">
              <strong class="spacer">{{ step.task.name }}</strong>
              <span class="date muted">{{ dayText(step.task.start) }}</span>
            </button>
            @for (sentence of step.sentences; track $index) {
              <p [class.muted]="!$first">{{ sentence }}</p>
            }
          </li>
        }
      </ol>
      @if (chain.totalCount - chain.steps.length; as more) {
        <p class="muted">The chain goes on for {{ counted(more, 'more step') }}.</p>
      }
    } @else {
      <div class="activity"></div>
    }
  `,
  styleUrl: './date-chain.css',
})
export class DateChain {
  protected readonly explanation = inject(Explanation);
  protected readonly browsing = inject(Browsing);
  protected readonly counted = counted;
  protected readonly dayText = dayText;
}
