import { ChangeDetectionStrategy, Component, computed, inject } from '@angular/core';
import { RouterLink } from '@angular/router';
import { AccountApi, type Role } from '@longpole/client';
import { FormStatus } from '../saving/form-status';
import { reloadAfterEdits } from '../saving/reload-after-edits';
import { Submission } from '../saving/submission';
import { ProjectWatch } from '../session/project-watch';
import { reloadWithSession } from '../session/reload-with-session';
import { GANTT, ScreenAddresses } from '../session/screen-addresses';
import { Viewer } from '../session/viewer';
import { AppBar } from '../shell/app-bar';
import { Notices } from '../ui/notices';
import { remote } from '../ui/remote';

const ROLES: Record<Role, string> = { VIEWER: 'Viewer', EDITOR: 'Editor', OWNER: 'Owner' };

@Component({
  selector: 'lp-members-page',
  imports: [AppBar, FormStatus, RouterLink],
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './members-page.html',
  styleUrl: './settings-page.css',
})
export class MembersPage {
  private readonly api = inject(AccountApi);
  private readonly notices = inject(Notices);
  private readonly projectId = inject(ProjectWatch).projectId;
  protected readonly planLink = inject(ScreenAddresses).linkTo(GANTT);
  protected readonly viewer = inject(Viewer).user;
  protected readonly project = remote(
    () => this.projectId,
    (id) => this.api.members(id),
  );
  private readonly users = remote(
    () => true,
    () => this.api.users(),
  );
  protected readonly addition = new Submission(() => 'Add a member');
  protected readonly labels = ROLES;
  protected readonly roles = Object.keys(ROLES) as Role[];

  protected readonly others = computed(() => {
    const members = new Set(this.project.value()?.members.map(({ user }) => user.name));
    return (this.users.value() ?? []).map(({ name }) => name).filter((name) => !members.has(name));
  });

  constructor() {
    reloadAfterEdits(this.project.reload);
    reloadWithSession(this.project.reload);
  }

  protected add(event: Event): void {
    const { projectId } = this;
    void this.addition.submit(event, ({ user, role }, origin) =>
      this.api.addMember({ projectId, user, role: role as Role }, origin),
    );
  }

  protected async choose(user: string, former: Role, box: HTMLSelectElement): Promise<void> {
    const role = box.value as Role;
    if (!(await this.set(user, role, `Make ${user} ${ROLES[role].toLowerCase()}`))) box.value = former;
  }

  protected remove(user: string): void {
    void this.set(user, null, `Remove ${user} from the project`);
  }

  private set(user: string, role: Role | null, label: string): Promise<boolean> {
    return this.notices.succeeds(() =>
      this.api.setMember({ projectId: this.projectId, user, role }, { label }),
    );
  }
}
