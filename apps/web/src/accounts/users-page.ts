import { Dialog } from '@angular/cdk/dialog';
import { ChangeDetectionStrategy, Component, inject, signal } from '@angular/core';
import { AccountApi } from '@longpole/client';
import { AppBar } from '../ui/app-bar';
import { openForm } from '../ui/form-dialog';
import { Notices } from '../ui/notices';
import { remote } from '../ui/remote';
import { Submission } from './submission';
import { Viewer } from './viewer';

@Component({
  selector: 'lp-users-page',
  imports: [AppBar],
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
  protected readonly change = new Submission(() => (this.users.reload(), this.viewer.reload()));
  /** Whose password the form sets, if it is not adding a user. */
  protected readonly resetting = signal<string | null>(null);

  protected add(event: Event): void {
    void this.change.submit(event, ({ name, password }) => this.api.createUser({ name, password }));
  }

  protected setPassword(event: Event, name: string): void {
    void this.change.submit(event, async ({ password }) => {
      await this.api.updateUser({ name, password });
      this.resetting.set(null);
      this.notices.show(`The password of ${name} is set, and their sessions have ended.`);
    });
  }

  protected async setAdministrator(name: string, box: HTMLInputElement): Promise<void> {
    if (!(await this.change.attempt(() => this.api.updateUser({ name, isAdministrator: box.checked }))))
      box.checked = !box.checked;
  }

  protected remove(name: string): void {
    openForm(this.dialog, {
      title: `Remove ${name}?`,
      text: 'Their sessions and tokens end at once. Projects that only they own go to the first administrator.',
      action: 'Remove',
      destructive: true,
      submit: () => this.api.deleteUser(name).then(this.users.reload),
    });
  }
}
