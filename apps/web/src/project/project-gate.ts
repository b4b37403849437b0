import { Dialog } from '@angular/cdk/dialog';
import { ChangeDetectionStrategy, Component, computed, effect, inject, untracked } from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import { RouterLink, RouterOutlet } from '@angular/router';
import type { Role } from '@longpole/client';
import { type Loss, ProjectWatch } from '../session/project-watch';
import { ScreenAddresses } from '../session/screen-addresses';
import { Viewer } from '../session/viewer';
import { ClosedPage } from '../shell/closed-page';
import { Notices } from '../ui/notices';

const LOSSES: Record<Loss, { heading: string; text: string }> = {
  DELETED: { heading: 'This project has been deleted', text: 'It is no longer on this server.' },
  REMOVED: {
    heading: 'You are no longer a member of this project',
    text: 'One of its owners can give you access again.',
  },
  UNEXPLAINED: {
    heading: 'This project is not available',
    text: 'There is no such project, or you are not a member of it. If it still exists, one of its owners can give you access.',
  },
};
const MISSING = {
  heading: 'This project is not available',
  text: 'There is no such project on this server.',
};

const ROLE_NEWS: Record<Role, string> = {
  VIEWER: 'You are now a viewer of this project, so you can no longer change it.',
  EDITOR: 'You are now an editor of this project.',
  OWNER: 'You are now an owner of this project.',
};

/** Shows a project's screens only for as long as the user may see it, and says when their role changes. */
@Component({
  selector: 'lp-project-gate',
  imports: [ClosedPage, RouterLink, RouterOutlet],
  providers: [ProjectWatch, ScreenAddresses],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @if (closure(); as closure) {
      <lp-closed-page [heading]="closure.heading" [text]="closure.text">
        <a class="button outlined" routerLink="/">All projects</a>
      </lp-closed-page>
    } @else {
      <router-outlet />
    }
  `,
})
export class ProjectGate {
  private readonly watch = inject(ProjectWatch);
  private readonly viewer = inject(Viewer);
  private readonly dialog = inject(Dialog);
  private readonly notices = inject(Notices);

  protected readonly closure = computed(() => {
    const loss = this.watch.loss();
    return loss === 'UNEXPLAINED' && !this.viewer.user() ? MISSING : loss && LOSSES[loss];
  });

  constructor() {
    effect(() => {
      if (this.watch.loss()) untracked(() => this.dialog.closeAll());
    });
    this.watch.roleChanged.pipe(takeUntilDestroyed()).subscribe((role) => {
      // A form that could no longer be saved hands what was typed in it to the outbox as it closes.
      if (role === 'VIEWER') this.dialog.closeAll();
      this.notices.show(ROLE_NEWS[role]);
    });
  }
}
