import { Dialog } from '@angular/cdk/dialog';
import { ChangeDetectionStrategy, Component, effect, inject, untracked } from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import { RouterOutlet } from '@angular/router';
import { interval } from 'rxjs';
import { OpenEditors } from '../saving/open-editors';
import { type SessionState, Viewer } from '../session/viewer';
import { ClosedPage } from '../shell/closed-page';
import { Notices } from '../ui/notices';
import { noteUserOfTab } from './next-page';

const CHECK_INTERVAL_MS = 3000;

/** Shows a page once it is known whose it is, and only for as long as their session lasts. */
@Component({
  selector: 'lp-session-gate',
  imports: [ClosedPage, RouterOutlet],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { '(document:visibilitychange)': 'check()' },
  template: `
    @if (viewer.session() === 'open') {
      <router-outlet />
    } @else if (viewer.session() !== 'unknown') {
      <lp-closed-page heading="Your session has ended" text="Sign in to carry on where you were.">
        <button type="button" class="button primary" (click)="signIn()">Sign in</button>
        <button type="button" class="button outlined" (click)="signOut()">Sign out</button>
      </lp-closed-page>
    } @else if (viewer.error(); as error) {
      <lp-closed-page heading="The page could not be opened" [text]="error.message + ' Trying again…'" />
    } @else {
      <div class="activity"></div>
    }
  `,
})
export class SessionGate {
  protected readonly viewer = inject(Viewer);
  private readonly dialog = inject(Dialog);
  private readonly editors = inject(OpenEditors);
  private readonly notices = inject(Notices);
  private hasEnded = false;

  constructor() {
    interval(CHECK_INTERVAL_MS)
      .pipe(takeUntilDestroyed())
      .subscribe(() => this.check());
    effect(() => {
      const session = this.viewer.session();
      untracked(() => this.follow(session));
    });
  }

  /** A server without accounts has no session to end. */
  protected check(): void {
    if (!document.hidden && this.viewer.user() !== null) this.viewer.reload();
  }

  /**
   * The server answers with the sign-in page, which leads back here. The fresh page then sends the edits that
   * were stopped.
   */
  protected signIn(): void {
    location.reload();
  }

  protected signOut(): void {
    void this.notices.attempt(() => this.viewer.signOut());
  }

  private follow(session: SessionState): void {
    switch (session) {
      case 'open':
        noteUserOfTab(this.viewer.user()?.name ?? '');
        // The user has signed in again in another tab.
        if (this.hasEnded) location.reload();
        return;
      case 'ended':
        this.hasEnded = true;
        return this.dialog.closeAll();
      case 'replaced':
        // What is half typed is kept for its author, and must not be saved in the newcomer's name.
        this.editors.closePage();
        this.dialog.closeAll();
        return location.replace(document.baseURI);
    }
  }
}
