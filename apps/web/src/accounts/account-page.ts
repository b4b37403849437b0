import { ChangeDetectionStrategy, Component, inject, signal } from '@angular/core';
import { AccountApi } from '@longpole/client';
import { timeAgo } from '../project-list/time-ago';
import { AppBar } from '../ui/app-bar';
import { Notices } from '../ui/notices';
import { remote } from '../ui/remote';
import { Submission } from './submission';
import { Viewer } from './viewer';

@Component({
  selector: 'lp-account-page',
  imports: [AppBar],
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './account-page.html',
  styleUrl: './settings-page.css',
})
export class AccountPage {
  private readonly api = inject(AccountApi);
  private readonly notices = inject(Notices);
  protected readonly viewer = inject(Viewer).user;
  protected readonly tokens = remote(
    () => true,
    () => this.api.tokens(),
  );
  protected readonly tokenChange = new Submission(this.tokens.reload);
  protected readonly passwordChange = new Submission();
  protected readonly secret = signal('');
  protected readonly timeAgo = timeAgo;

  protected expiry(moment: string | null): string {
    if (!moment) return 'Never';
    return Date.parse(moment) < Date.now() ? 'Expired' : new Date(moment).toLocaleDateString(undefined, { dateStyle: 'medium' });
  }

  protected createToken(event: Event): void {
    void this.tokenChange.submit(event, async ({ name, days }) =>
      this.secret.set(await this.api.createToken({ name, days: Number(days) || null })),
    );
  }

  protected copy(box: HTMLInputElement): void {
    box.select();
    // A page without TLS has no clipboard, and the selection is then all that can be done.
    void navigator.clipboard?.writeText(box.value).then(() => this.notices.show('The token is copied.'));
  }

  protected revoke(id: string): void {
    this.secret.set('');
    void this.tokenChange.attempt(() => this.api.revokeToken(id));
  }

  protected changePassword(event: Event): void {
    void this.passwordChange.submit(event, async ({ current, password }) => {
      await this.api.changePassword({ current, password });
      this.notices.show('Your password is changed, and your other sessions have ended.');
    });
  }
}
