import { Location } from '@angular/common';
import { DestroyRef, inject, Injectable } from '@angular/core';
import { Router, type UrlTree } from '@angular/router';
import { keptInTab } from './kept-in-tab';
import { ProjectWatch } from './project-watch';

/** A screen is named by its path within the project. */
export const GANTT = '';

/**
 * The address of each of a project's screens as the user left it in this tab, for the links that lead back.
 */
@Injectable()
export class ScreenAddresses {
  private readonly router = inject(Router);
  private readonly base = `/projects/${inject(ProjectWatch).projectId}`;
  private readonly queries = keptInTab<Record<string, string>>('addresses', {});

  constructor() {
    const history = inject(Location);
    inject(DestroyRef).onDestroy(history.onUrlChange((url) => this.visit(url)));
    if (history.path().startsWith(`${this.base}/`)) this.visit(history.path());
  }

  queryOf(screen: string): string {
    return this.queries()[screen] ?? '';
  }

  linkTo(screen: string): UrlTree {
    return this.router.parseUrl(`${this.base}${screen}?${this.queryOf(screen)}`);
  }

  hasVisited(screen: string): boolean {
    return screen in this.queries();
  }

  remember(screen: string, query: string): void {
    this.queries.update((queries) => ({ ...queries, [screen]: query }));
  }

  private visit(url: string): void {
    const { pathname, search } = new URL(url, location.origin);
    if (`${pathname}/`.startsWith(`${this.base}/`))
      this.remember(pathname.slice(this.base.length), search.slice(1));
  }
}
