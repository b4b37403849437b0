import type { Routes } from '@angular/router';
import { BoardScreen } from './board/board-screen';
import { CostScreen } from './costs/cost-screen';
import { ResourcesPage } from './resources-page';
import { SheetScreen } from './sheet/sheet-screen';
import { UsageScreen } from './usage/usage-screen';

export const RESOURCE_ROUTES: Routes = [
  {
    path: '',
    component: ResourcesPage,
    children: [
      { path: 'board', component: BoardScreen },
      { path: 'sheet', component: SheetScreen },
      { path: 'usage', component: UsageScreen },
      { path: 'costs', component: CostScreen },
      { path: '**', redirectTo: 'sheet' },
    ],
  },
];
