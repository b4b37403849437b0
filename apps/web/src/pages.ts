import { type EnvironmentProviders, makeEnvironmentProviders } from '@angular/core';
import {
  type ActivatedRouteSnapshot,
  BaseRouteReuseStrategy,
  provideRouter,
  RouteReuseStrategy,
  type Routes,
} from '@angular/router';
import { SessionGate } from './accounts/session-gate';
import { ProjectGate } from './project/project-gate';
import { ProjectPage } from './project/project-page';

/** A page belongs to one project for as long as it lives. */
class PageForEachProject extends BaseRouteReuseStrategy {
  override shouldReuseRoute(future: ActivatedRouteSnapshot, current: ActivatedRouteSnapshot): boolean {
    return super.shouldReuseRoute(future, current) && future.params['id'] === current.params['id'];
  }
}

const PROJECT_SCREENS: Routes = [
  // Not lazy, as a second round of scripts would delay the first rows.
  { path: '', component: ProjectPage },
  { path: 'pivot', loadComponent: async () => (await import('./pivot/pivot-page')).PivotPage },
  {
    path: 'resources',
    loadChildren: async () => (await import('./resources/resource-routes')).RESOURCE_ROUTES,
  },
  {
    path: 'members',
    title: 'Members · Longpole',
    loadComponent: async () => (await import('./accounts/members-page')).MembersPage,
  },
];

const SIGNED_IN_PAGES: Routes = [
  {
    path: '',
    title: 'Projects · Longpole',
    loadComponent: async () => (await import('./project-list/project-list')).ProjectList,
  },
  { path: 'projects/:id', component: ProjectGate, children: PROJECT_SCREENS },
  {
    path: 'account',
    title: 'Your account · Longpole',
    loadComponent: async () => (await import('./accounts/account-page')).AccountPage,
  },
  {
    path: 'users',
    title: 'Users · Longpole',
    loadComponent: async () => (await import('./accounts/users-page')).UsersPage,
  },
];

export function providePages(): EnvironmentProviders {
  return makeEnvironmentProviders([
    provideRouter([
      {
        path: 'sign-in',
        title: 'Sign in · Longpole',
        loadComponent: async () => (await import('./accounts/sign-in-page')).SignInPage,
      },
      { path: '', component: SessionGate, children: SIGNED_IN_PAGES },
      { path: '**', redirectTo: '' },
    ]),
    { provide: RouteReuseStrategy, useClass: PageForEachProject },
  ]);
}
