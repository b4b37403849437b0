import { ChangeDetectionStrategy, Component, input, signal } from '@angular/core';
import type { ImportWarning } from '@longpole/client';
import { toggledIn } from '../open-project/view-state';

/** A warning's own sentence names this many of its items. */
const NAMED_IN_MESSAGE = 5;

/** What an import guessed, dropped or moved. A warning that covers many things opens to name them all. */
@Component({
  selector: 'lp-import-warnings',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <ul aria-label="Import report">
      @for (warning of warnings(); track $index) {
        @let items = warning.items ?? []; @let isOpen = opened().includes($index);
        <li class="warning">
          <span class="kind" [class]="warning.kind">{{ warning.kind }}</span>
          <div class="spacer">
            {{ isOpen ? warning.heading + ':' : warning.message }}
            @if (items.length > namedInMessage) {
              <button type="button" class="link" [attr.aria-expanded]="isOpen" (click)="toggle($index)">
                {{ isOpen ? 'Show fewer' : items.length < warning.count ? 'Show more' : 'Show all' }}
              </button>
            }
            @if (isOpen) {
              <ul class="items" tabindex="0" [attr.aria-label]="warning.heading">
                @for (item of items; track $index) {
                  <li>{{ item }}</li>
                }
              </ul>
              @if (items.length < warning.count) {
                <p class="muted">The report names {{ items.length.toLocaleString() }} of them.</p>
              }
            }
          </div>
          @if (warning.count > 1) {
            <span class="count-of muted">× {{ warning.count.toLocaleString() }}</span>
          }
        </li>
      } @empty {
        <li class="muted">Nothing was guessed, dropped or moved.</li>
      }
    </ul>
  `,
  styleUrl: './import-warnings.css',
})
export class ImportWarnings {
  readonly warnings = input.required<readonly ImportWarning[]>();

  protected readonly namedInMessage = NAMED_IN_MESSAGE;
  protected readonly opened = signal<readonly number[]>([]);

  protected toggle(index: number): void {
    this.opened.update((opened) => toggledIn(opened, index));
  }
}
