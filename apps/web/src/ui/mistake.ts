import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import type { RequestError } from '@longpole/client';

/** Why a formula or a search was refused, under its text with the place marked. */
@Component({
  selector: 'lp-mistake',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { role: 'alert' },
  template: `
    @if (parts(); as parts) {
      <code
        ><span [textContent]="parts[0]"></span><mark [textContent]="parts[1] || ' '"></mark
        ><span [textContent]="parts[2]"></span
      ></code>
    }
    <p class="alert">{{ error().message }}</p>
  `,
  styles: `
    :host {
      display: grid;
      gap: 4px;
      padding: 8px 10px;
      border-radius: 6px;
      background: var(--alert-wash);
      overflow-wrap: anywhere;
    }
    code {
      white-space: pre-wrap;
    }
    mark {
      border-radius: 2px;
      background: var(--lp-alert);
      color: var(--lp-surface);
    }
  `,
})
export class Mistake {
  readonly error = input.required<RequestError>();
  readonly text = input.required<string>();

  protected readonly parts = computed(() => {
    const text = this.text();
    const span = this.error().mistake;
    return (
      span && [
        text.slice(0, span.position),
        text.slice(span.position, span.position + span.length),
        text.slice(span.position + span.length),
      ]
    );
  });
}
