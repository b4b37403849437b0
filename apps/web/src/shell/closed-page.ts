import { ChangeDetectionStrategy, Component, effect, inject, input } from '@angular/core';
import { Title } from '@angular/platform-browser';
import { Icon } from '../ui/icon';
import { AppBar } from './app-bar';

/** Stands in place of a page that cannot be shown, and says why. Its content is the ways on. */
@Component({
  selector: 'lp-closed-page',
  imports: [AppBar, Icon],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <lp-app-bar />
    <main>
      <div class="empty-state spacer" role="alert">
        <lp-icon name="warning" />
        <h1>{{ heading() }}</h1>
        <p>{{ text() }}</p>
        <div class="ways"><ng-content /></div>
      </div>
    </main>
  `,
  styleUrl: '../ui/project-frame.css',
  styles: '.ways { display: flex; gap: 8px; }',
})
export class ClosedPage {
  readonly heading = input.required<string>();
  readonly text = input.required<string>();

  constructor() {
    const title = inject(Title);
    effect(() => title.setTitle(`${this.heading()} · Longpole`));
  }
}
