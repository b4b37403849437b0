import { Dialog } from '@angular/cdk/dialog';
import { ChangeDetectionStrategy, Component, inject, signal } from '@angular/core';
import { AccountApi } from '@longpole/client';
import { openForm } from '../saving/form-dialog';
import { FormStatus } from '../saving/form-status';
import { reloadAfterEdits } from '../saving/reload-after-edits';
import { Submission } from '../saving/submission';
import { reloadWithSession } from '../session/reload-with-session';
import { Viewer } from '../session/viewer';
import { AppBar } from '../shell/app-bar';
import { Notices } from '../ui/notices';
import { remote } from '../ui/remote';

@Component({
  selector: 'lp-users-page',
  imports: [AppBar, FormStatus],
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './users-page.html',
  styleUrl: './settings-page.css',
})
export class UsersPage {
  private readonly api = inject(AccountApi);
  private readonly dialog = inject(Dialog);
  private readonly notices = inject(Notices);
  protected readonly viewer = inject(Viewer);
  protected readonly users = remote(
    () => true,
    () => this.api.users(),
  );
  protected readonly addition = new Submission(() => 'Add a user');
  protected readonly reset = new Submission(() => `Set the password of ${this.resetting()}`);
  /** Whose password the form sets, if it is not adding a user. */
  protected readonly resetting = signal<string | null>(null);

  constructor() {
    reloadAfterEdits(this.users.reload);
    reloadAfterEdits(this.viewer.reload);
    reloadWithSession(this.users.reload);
  }

  protected add(event: Event): void {
    void this.addition.submit(event, ({ name, password }, origin) =>
      this.api.createUser({ name, password }, origin),
    );
  }

  protected setPassword(event: Event, name: string): void {
    void this.reset.submit(event, async ({ password }, origin) => {
      await this.api.updateUser({ name, password }, origin);
      this.resetting.set(null);
      this.notices.show(`The password of ${name} is set, and their sessions have ended.`);
    });
  }

  protected async setAdministrator(name: string, box: HTMLInputElement): Promise<void> {
    const isAdministrator = box.checked;
    const label = isAdministrator ? `Make ${name} an administrator` : `Make ${name} an ordinary user`;
    const isSaved = await this.notices.succeeds(() =>
      this.api.updateUser({ name, isAdministrator }, { label }),
    );
    if (!isSaved) box.checked = !isAdministrator;
  }

  protected remove(name: string): void {
    openForm(this.dialog, {
      title: `Remove ${name}?`,
      text: 'Their sessions and tokens end at once. Projects that only they own go to the first administrator.',
      action: 'Remove',
      destructive: true,
      submit: (_, origin) => this.api.deleteUser(name, origin),
    });
  }
}
