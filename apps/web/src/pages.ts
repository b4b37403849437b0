import { type EnvironmentProviders, makeEnvironmentProviders } from '@angular/core';
import { type ActivatedRouteSnapshot, BaseRouteReuseStrategy, provideRouter, RouteReuseStrategy } from '@angular/router';
import { ProjectPage } from './project/project-page';

/** A page belongs to one project for as long as it lives. */
class PageForEachProject extends BaseRouteReuseStrategy {
  override shouldReuseRoute(future: ActivatedRouteSnapshot, current: ActivatedRouteSnapshot): boolean {
    return super.shouldReuseRoute(future, current) && future.params['id'] === current.params['id'];
  }
}

export function providePages(): EnvironmentProviders {
  return makeEnvironmentProviders([
    provideRouter([
      {
        path: '',
        title: 'Projects · Longpole',
        loadComponent: async () => (await import('./project-list/project-list')).ProjectList,
      },
      // Not lazy, as a second round of scripts would delay the first rows.
      { path: 'projects/:id', component: ProjectPage },
      { path: 'projects/:id/pivot', loadComponent: async () => (await import('./pivot/pivot-page')).PivotPage },
      { path: 'projects/:id/resources', loadChildren: async () => (await import('./resources/resource-routes')).RESOURCE_ROUTES },
      {
        path: 'projects/:id/members',
        title: 'Members · Longpole',
        loadComponent: async () => (await import('./accounts/members-page')).MembersPage,
      },
      {
        path: 'sign-in',
        title: 'Sign in · Longpole',
        loadComponent: async () => (await import('./accounts/sign-in-page')).SignInPage,
      },
      {
        path: 'account',
        title: 'Your account · Longpole',
        loadComponent: async () => (await import('./accounts/account-page')).AccountPage,
      },
      { path: 'users', title: 'Users · Longpole', loadComponent: async () => (await import('./accounts/users-page')).UsersPage },
      { path: '**', redirectTo: '' },
    ]),
    { provide: RouteReuseStrategy, useClass: PageForEachProject },
  ]);
}
