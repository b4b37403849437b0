import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { RouterOutlet } from '@angular/router';
import { Notices } from './ui/notices';
import { Theme } from './ui/theme';

@Component({
  selector: 'lp-app',
  imports: [RouterOutlet],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <router-outlet />
    <div role="status">
      @if (notices.current(); as notice) {
        <p class="toast">{{ notice }}</p>
      }
    </div>
  `,
})
export class App {
  protected readonly notices = inject(Notices);

  constructor() {
    inject(Theme).restore();
  }
}
