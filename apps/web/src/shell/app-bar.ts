import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { RouterLink } from '@angular/router';
import { Icon } from '../ui/icon';
import { Theme } from '../ui/theme';
import { AccountMenu } from './account-menu';

@Component({
  selector: 'lp-app-bar',
  imports: [AccountMenu, Icon, RouterLink],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { role: 'banner' },
  template: `
    <a routerLink="/" title="All projects"><img src="icon.svg" alt="" width="22" height="22" />Longpole</a>
    <ng-content />
    <span class="spacer"></span>
    <ng-content select="[actions]" />
    <lp-account-menu />
    <button
      type="button"
      class="button"
      [title]="theme.isDark() ? 'Light theme' : 'Dark theme'"
      (click)="theme.toggle()"
    >
      <lp-icon [name]="theme.isDark() ? 'light' : 'dark'" />
    </button>
  `,
  styles: `
    :host {
      display: flex;
      flex: none;
      gap: 10px;
      align-items: center;
      height: 46px;
      padding: 0 10px 0 14px;
      border-bottom: 1px solid var(--lp-line);
      background: var(--lp-surface);
    }
    a {
      display: flex;
      gap: 8px;
      align-items: center;
      font-size: 14px;
      font-weight: 650;
      letter-spacing: -0.01em;
    }
  `,
})
export class AppBar {
  protected readonly theme = inject(Theme);
}
