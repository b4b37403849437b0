import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { RouterOutlet } from '@angular/router';
import { EditTray } from './saving/edit-tray';
import { keepEditsAcrossPages } from './saving/edits-across-pages';
import { ignoreRepeatedClicks } from './saving/repeated-clicks';
import { Notices } from './ui/notices';
import { Theme } from './ui/theme';

@Component({
  selector: 'lp-app',
  imports: [EditTray, RouterOutlet],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <router-outlet />
    <lp-edit-tray />
    <div role="status">
      @if (notices.current(); as notice) {
        <p class="toast" [attr.role]="notice.isFailure ? 'alert' : null">{{ notice.text }}</p>
      }
    </div>
  `,
})
export class App {
  protected readonly notices = inject(Notices);

  constructor() {
    inject(Theme).restore();
    keepEditsAcrossPages();
    ignoreRepeatedClicks();
  }
}
