import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { ActivatedRoute, RouterLink } from '@angular/router';
import { AccountApi } from '@longpole/client';
import { CircleUser, KeyRound, LogOut, UserCog, Users } from 'lucide';
import { Icon } from '../ui/icon';
import { Notices } from '../ui/notices';
import { Popover } from '../ui/popover';
import { Viewer } from './viewer';

/** Empty on a server without accounts. */
@Component({
  selector: 'lp-account-menu',
  imports: [Icon, Popover, RouterLink],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @if (user(); as user) {
      @if (projectId) {
        <a class="button" [routerLink]="['/projects', projectId, 'members']"><lp-icon [name]="icons.Users" />Members</a>
      }
      <lp-popover [label]="'Account: ' + user.name" [caption]="user.name" [icon]="icons.CircleUser">
        <ng-template>
          <a class="option" routerLink="/account"><lp-icon [name]="icons.KeyRound" />Tokens and password</a>
          @if (user.isAdministrator) {
            <a class="option" routerLink="/users"><lp-icon [name]="icons.UserCog" />Users</a>
          }
          <hr />
          <button type="button" class="option" (click)="signOut()"><lp-icon [name]="icons.LogOut" />Sign out</button>
        </ng-template>
      </lp-popover>
    }
  `,
  styles: ':host { display: contents; }',
})
export class AccountMenu {
  private readonly api = inject(AccountApi);
  private readonly notices = inject(Notices);
  protected readonly user = inject(Viewer).user;
  protected readonly projectId = inject(ActivatedRoute)
    .snapshot.pathFromRoot.map(({ params }) => params['id'])
    .find(Boolean);
  protected readonly icons = { CircleUser, KeyRound, LogOut, UserCog, Users };

  /** A fresh page, so that nothing of this user's stays in memory. */
  protected signOut(): void {
    void this.notices.attempt(() => this.api.signOut().then(() => location.assign('sign-in')));
  }
}
