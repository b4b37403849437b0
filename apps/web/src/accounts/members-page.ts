import { ChangeDetectionStrategy, Component, computed, inject } from '@angular/core';
import { ActivatedRoute, RouterLink } from '@angular/router';
import { AccountApi, type Role } from '@longpole/client';
import { AppBar } from '../ui/app-bar';
import { remote } from '../ui/remote';
import { Submission } from './submission';
import { Viewer } from './viewer';

const ROLES: Record<Role, string> = { VIEWER: 'Viewer', EDITOR: 'Editor', OWNER: 'Owner' };

@Component({
  selector: 'lp-members-page',
  imports: [AppBar, RouterLink],
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './members-page.html',
  styleUrl: './settings-page.css',
})
export class MembersPage {
  private readonly api = inject(AccountApi);
  protected readonly projectId: string = inject(ActivatedRoute).snapshot.params['id'];
  protected readonly viewer = inject(Viewer).user;
  protected readonly project = remote(
    () => this.projectId,
    (id) => this.api.members(id),
  );
  private readonly users = remote(
    () => true,
    () => this.api.users(),
  );
  protected readonly change = new Submission(this.project.reload);
  protected readonly labels = ROLES;
  protected readonly roles = Object.keys(ROLES) as Role[];

  protected readonly others = computed(() => {
    const members = new Set(this.project.value()?.members.map(({ user }) => user.name));
    return (this.users.value() ?? []).map(({ name }) => name).filter((name) => !members.has(name));
  });

  protected add(event: Event): void {
    void this.change.submit(event, ({ user, role }) => this.set(user, role as Role));
  }

  protected async choose(user: string, former: Role, box: HTMLSelectElement): Promise<void> {
    if (!(await this.change.attempt(() => this.set(user, box.value as Role)))) box.value = former;
  }

  protected remove(user: string): void {
    void this.change.attempt(() => this.set(user, null));
  }

  private set(user: string, role: Role | null): Promise<void> {
    return this.api.setMember({ projectId: this.projectId, user, role });
  }
}
