import { ChangeDetectionStrategy, Component, computed, inject, input, type OnInit } from '@angular/core';
import { type IsActiveMatchOptions, Router, RouterLink, RouterLinkActive } from '@angular/router';
import { writeAddress } from '../open-project/address';
import { LastView } from '../open-project/last-view';
import { OpenProject } from '../open-project/open-project';
import { GANTT, ScreenAddresses } from '../session/screen-addresses';

const BOARD = '/resources/board';
const SCREENS = [
  { path: GANTT, label: 'Gantt' },
  { path: BOARD, label: 'Board' },
  { path: '/resources/sheet', label: 'Resources' },
  { path: '/resources/usage', label: 'Usage' },
  { path: '/resources/costs', label: 'Costs' },
  { path: '/pivot', label: 'Pivot' },
];
const SAME_PATH: IsActiveMatchOptions = {
  paths: 'exact',
  queryParams: 'ignored',
  matrixParams: 'ignored',
  fragment: 'ignored',
};

/** The address that the Gantt chart has on return to it. Call it where `inject` works. */
export function ganttQueryOf(projectId: string): string {
  return writeAddress(new LastView(projectId).addressFor(inject(ScreenAddresses).queryOf(GANTT)));
}

/** Links to a project's screens, each as the user left it. */
@Component({
  selector: 'lp-screen-switch',
  imports: [RouterLink, RouterLinkActive],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { role: 'navigation', 'aria-label': 'Screens' },
  template: `
    @for (screen of screens(); track screen.label) {
      <a
        routerLinkActive
        ariaCurrentWhenActive="page"
        [routerLinkActiveOptions]="samePath"
        [routerLink]="screen.link"
        >{{ screen.label }}</a
      >
    }
  `,
  styles: `
    :host {
      display: flex;
      flex: none;
      gap: 2px;
      padding: 2px;
      border-radius: 8px;
      background: var(--hover);
    }
    a {
      padding: 3px 10px;
      border-radius: 6px;
      color: var(--lp-muted);
      font-weight: 500;
    }
    a:hover,
    [aria-current] {
      color: var(--lp-text);
    }
    [aria-current] {
      background: var(--raised);
      box-shadow: 0 0 0 1px var(--lp-line);
    }
  `,
})
export class ScreenSwitch implements OnInit {
  readonly onGantt = input(true);

  private readonly project = inject(OpenProject);
  private readonly addresses = inject(ScreenAddresses);
  private readonly router = inject(Router);

  protected readonly samePath = SAME_PATH;
  protected readonly screens = computed(() =>
    SCREENS.map(({ path, label }) => ({ label, link: this.addresses.linkTo(path) })),
  );

  /**
   * Only a first visit with no view in its address goes on to the board. The chart has its summary by now.
   */
  ngOnInit(): void {
    const hasLeftChart = SCREENS.some(({ path }) => path !== GANTT && this.addresses.hasVisited(path));
    const isArrival =
      this.onGantt() &&
      !hasLeftChart &&
      this.router.parseUrl(this.router.url).queryParamMap.keys.length === 0;
    const opensOnBoard = this.project.summary.value()?.settings.opensOn === 'BOARD';
    if (isArrival && opensOnBoard)
      void this.router.navigateByUrl(this.addresses.linkTo(BOARD), { replaceUrl: true });
  }
}
