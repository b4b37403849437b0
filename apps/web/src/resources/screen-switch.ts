import { ChangeDetectionStrategy, Component, effect, inject, input } from '@angular/core';
import { Router, RouterLink, RouterLinkActive } from '@angular/router';
import { ProjectResources } from './project-resources';

const SCREENS = [
  ['resources/board', 'Board'],
  ['resources/sheet', 'Resources'],
  ['resources/usage', 'Usage'],
  ['resources/costs', 'Costs'],
  ['pivot', 'Pivot'],
];

const keyFor = (projectId: string): string => `longpole.gantt.${projectId}`;

/** The Gantt chart's address as this tab left it. */
export const ganttQueryOf = (projectId: string): string => sessionStorage.getItem(keyFor(projectId)) ?? '';

/** Links to a project's screens. It keeps the Gantt chart's address meanwhile, so that its view is there on return. */
@Component({
  selector: 'lp-screen-switch',
  imports: [RouterLink, RouterLinkActive],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { role: 'navigation', 'aria-label': 'Screens' },
  template: `
    <a [routerLink]="['/projects', id]" [queryParams]="ganttParams" [attr.aria-current]="onGantt() ? 'page' : null">Gantt</a>
    @for (screen of screens; track screen[0]) {
      <a routerLinkActive ariaCurrentWhenActive="page" [routerLink]="'/projects/' + id + '/' + screen[0]" (click)="leave()">{{
        screen[1]
      }}</a>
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
export class ScreenSwitch {
  readonly onGantt = input(true);

  private readonly resources = new ProjectResources();
  protected readonly id = this.resources.api.projectId;
  protected readonly screens = SCREENS;
  private readonly key = keyFor(this.id);
  protected readonly ganttParams = inject(Router).parseUrl(ganttQueryOf(this.id)).queryParams;

  constructor() {
    const router = inject(Router);
    // Only a first visit with no view in its address goes on to the board.
    const isArrival = sessionStorage.getItem(this.key) === null && location.search === '';
    const settings = this.resources.load(
      () => (isArrival && this.onGantt()) || undefined,
      (_, signal) => this.resources.api.settings(signal),
    );
    const steering = effect(() => {
      if (!this.onGantt()) sessionStorage.setItem(this.key, sessionStorage.getItem(this.key) ?? '');
      const opensOn = settings.value()?.settings.opensOn;
      if (opensOn) steering.destroy();
      if (opensOn === 'BOARD') void router.navigate(['/projects', this.id, 'resources', 'board'], { replaceUrl: true });
    });
  }

  protected leave(): void {
    if (this.onGantt()) sessionStorage.setItem(this.key, location.search);
  }
}
