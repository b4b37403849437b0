import { Dialog } from '@angular/cdk/dialog';
import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { RouterLink } from '@angular/router';
import { OUTBOX } from '@longpole/client';
import { CircleUser, KeyRound, LogOut, UserCog, Users } from 'lucide';
import { openForm } from '../saving/form-dialog';
import { ProjectWatch } from '../session/project-watch';
import { Viewer } from '../session/viewer';
import { Icon } from '../ui/icon';
import { Notices } from '../ui/notices';
import { Popover } from '../ui/popover';

/** Empty on a server without accounts. */
@Component({
  selector: 'lp-account-menu',
  imports: [Icon, Popover, RouterLink],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @if (viewer.user(); as user) {
      @if (project && !project.loss()) {
        <a class="button" [routerLink]="['/projects', project.projectId, 'members']"
          ><lp-icon [name]="icons.Users" />Members</a
        >
      }
      <lp-popover [label]="'Account: ' + user.name" [caption]="user.name" [icon]="icons.CircleUser">
        <ng-template>
          @if (viewer.session() === 'open') {
            <a class="option" routerLink="/account"><lp-icon [name]="icons.KeyRound" />Tokens and password</a>
            @if (user.isAdministrator) {
              <a class="option" routerLink="/users"><lp-icon [name]="icons.UserCog" />Users</a>
            }
            <hr />
          }
          <button type="button" class="option" (click)="signOut()">
            <lp-icon [name]="icons.LogOut" />Sign out
          </button>
        </ng-template>
      </lp-popover>
    }
  `,
  styles: ':host { display: contents; }',
})
export class AccountMenu {
  private readonly outbox = inject(OUTBOX);
  private readonly dialog = inject(Dialog);
  private readonly notices = inject(Notices);
  protected readonly viewer = inject(Viewer);
  protected readonly project = inject(ProjectWatch, { optional: true });
  protected readonly icons = { CircleUser, KeyRound, LogOut, UserCog, Users };

  protected signOut(): void {
    if (!this.outbox.isSending()) return void this.notices.attempt(() => this.viewer.signOut());
    openForm(this.dialog, {
      title: 'Sign out with changes waiting?',
      text: 'They stay in this browser, and are sent when you next sign in here.',
      action: 'Sign out',
      submit: () => this.viewer.signOut(),
    });
  }
}
