import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import { headerTiers, type TimeAxis } from '@longpole/chart';

@Component({
  selector: 'lp-time-header',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { 'aria-hidden': 'true' },
  template: `
    <div class="tier upper">
      @for (tick of tiers().upper; track $index) {
        <div class="tick" [style.left.px]="tick.left" [style.width.px]="tick.width">
          <span [style.width.px]="tick.left < 0 ? -tick.left : 0"></span>{{ tick.label }}
        </div>
      }
    </div>
    <div class="tier">
      @for (tick of tiers().lower; track $index) {
        <div class="tick" [style.left.px]="tick.left" [style.width.px]="tick.width">{{ tick.label }}</div>
      }
    </div>
  `,
  styles: `
    :host {
      display: grid;
      grid-template-rows: 1fr 1fr;
      height: 48px;
      overflow: hidden;
      background: var(--_header);
      color: var(--_muted);
      font-size: 11px;
    }
    .tier {
      position: relative;
      border-bottom: 1px solid var(--_line);
    }
    .tick {
      position: absolute;
      display: flex;
      align-items: center;
      justify-content: center;
      box-sizing: border-box;
      height: 100%;
      overflow: hidden;
      border-left: 1px solid var(--_line);
      white-space: nowrap;
    }
    .tick span {
      flex: none;
    }
    .upper .tick {
      justify-content: start;
      padding: 0 8px;
      color: var(--_text);
      font-size: 12px;
      font-weight: 550;
    }
  `,
})
export class TimeHeader {
  readonly axis = input.required<TimeAxis>();

  protected readonly tiers = computed(() => headerTiers(this.axis()));
}
