import { ChangeDetectionStrategy, Component, effect, ElementRef, inject, input } from '@angular/core';
import * as lucide from 'lucide';

const ICONS = {
  add: lucide.Plus,
  baseline: lucide.History,
  chart: lucide.ChartNoAxesGantt,
  close: lucide.X,
  collapse: lucide.ChevronsDownUp,
  columns: lucide.Columns3,
  critical: lucide.Route,
  dark: lucide.Moon,
  delete: lucide.Trash2,
  done: lucide.CircleCheck,
  down: lucide.ChevronDown,
  expand: lucide.ChevronsUpDown,
  filter: lucide.ListFilter,
  fit: lucide.MoveHorizontal,
  fitTask: lucide.ScanSearch,
  goTo: lucide.Crosshair,
  group: lucide.Group,
  light: lucide.Sun,
  moveOn: lucide.ArrowRightToLine,
  outline: lucide.ListTree,
  panel: lucide.PanelRight,
  save: lucide.Save,
  search: lucide.Search,
  subtree: lucide.Focus,
  today: lucide.CalendarDays,
  up: lucide.ChevronUp,
  upload: lucide.Upload,
  warning: lucide.TriangleAlert,
  zoomIn: lucide.ZoomIn,
  zoomOut: lucide.ZoomOut,
};

export type IconName = keyof typeof ICONS;

@Component({
  selector: 'lp-icon',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { 'aria-hidden': 'true' },
  template: '',
  styles: ':host { display: inline-flex; flex: none; width: var(--size, 16px); height: var(--size, 16px); }',
})
export class Icon {
  readonly name = input.required<IconName | lucide.IconNode>();

  constructor() {
    const host: HTMLElement = inject(ElementRef).nativeElement;
    effect(() => {
      const name = this.name();
      const drawing = typeof name === 'string' ? ICONS[name] : name;
      host.replaceChildren(
        lucide.createElement(drawing, { width: '100%', height: '100%', 'stroke-width': 1.8 }),
      );
    });
  }
}
