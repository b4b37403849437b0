import { ChangeDetectionStrategy, Component, inject, signal } from '@angular/core';
import { AccountApi } from '@longpole/client';
import { FormStatus } from '../saving/form-status';
import { reloadAfterEdits } from '../saving/reload-after-edits';
import { Submission } from '../saving/submission';
import { Viewer } from '../session/viewer';
import { AppBar } from '../shell/app-bar';
import { Notices } from '../ui/notices';
import { remote } from '../ui/remote';
import { timeAgo } from '../ui/time-ago';

@Component({
  selector: 'lp-account-page',
  imports: [AppBar, FormStatus],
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
  protected readonly tokenChange = new Submission(() => 'New token');
  protected readonly passwordChange = new Submission(() => 'Change your password');
  protected readonly secret = signal('');
  protected readonly timeAgo = timeAgo;

  constructor() {
    reloadAfterEdits(this.tokens.reload);
  }

  protected expiry(moment: string | null): string {
    if (!moment) return 'Never';
    return Date.parse(moment) < Date.now()
      ? 'Expired'
      : new Date(moment).toLocaleDateString(undefined, { dateStyle: 'medium' });
  }

  protected createToken(event: Event): void {
    void this.tokenChange.submit(event, async ({ name, days }, origin) =>
      this.secret.set(await this.api.createToken({ name, days: Number(days) || null }, origin)),
    );
  }

  protected copy(box: HTMLInputElement): void {
    box.select();
    // A page without TLS has no clipboard, and the selection is then all that can be done.
    void navigator.clipboard?.writeText(box.value).then(() => this.notices.show('The token is copied.'));
  }

  protected revoke(id: string, name: string): void {
    this.secret.set('');
    void this.notices.attempt(() => this.api.revokeToken(id, { label: `Revoke the token “${name}”` }));
  }

  protected changePassword(event: Event): void {
    void this.passwordChange.submit(event, async ({ current, password }, origin) => {
      await this.api.changePassword({ current, password }, origin);
      this.notices.show('Your password is changed, and your other sessions have ended.');
    });
  }
}
