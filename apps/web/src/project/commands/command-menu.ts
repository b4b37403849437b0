import { CdkMenu, CdkMenuItem } from '@angular/cdk/menu';
import {
  createFlexibleConnectedPositionStrategy,
  createOverlayRef,
  type FlexibleConnectedPositionStrategyOrigin,
} from '@angular/cdk/overlay';
import { ComponentPortal } from '@angular/cdk/portal';
import {
  afterNextRender,
  ChangeDetectionStrategy,
  Component,
  DestroyRef,
  effect,
  inject,
  type Injector,
  input,
  output,
  viewChild,
} from '@angular/core';
import { OpenProject } from '../../open-project/open-project';
import { Icon } from '../../ui/icon';
import { keyText } from '../../ui/keys';
import { Editor } from '../editing/editor';
import { type Command, Commands } from './commands';

/** Opens at a point, or under a button. */
export function openCommandMenu(
  injector: Injector,
  origin: FlexibleConnectedPositionStrategyOrigin,
  groups: Command[][],
): void {
  const positions = (['top', 'bottom'] as const).flatMap((overlayY) =>
    (['start', 'end'] as const).map((side) => ({
      originX: side,
      originY: 'bottom' as const,
      overlayX: side,
      overlayY,
    })),
  );
  const positionStrategy = createFlexibleConnectedPositionStrategy(injector, origin)
    .withPositions(positions)
    .withFlexibleDimensions(false)
    .withViewportMargin(8);
  const overlay = createOverlayRef(injector, {
    positionStrategy,
    hasBackdrop: true,
    backdropClass: 'cdk-overlay-transparent-backdrop',
    disposeOnNavigation: true,
  });
  const menu = overlay.attach(new ComponentPortal(CommandMenu, null, injector));
  const forget = injector.get(DestroyRef).onDestroy(() => overlay.dispose());
  const close = (command?: Command): void => {
    forget();
    overlay.dispose();
    if (command) injector.get(Commands).run(command);
    else if (origin instanceof HTMLElement) origin.focus();
    else injector.get(Editor).chart()?.focus();
  };
  menu.setInput(
    'groups',
    groups.filter((group) => group.length > 0),
  );
  menu.instance.closed.subscribe(close);
  overlay.backdropClick().subscribe(() => close());
  overlay.backdropElement?.addEventListener('contextmenu', (event) => {
    event.preventDefault();
    close();
  });
}

@Component({
  selector: 'lp-command-menu',
  imports: [CdkMenu, CdkMenuItem, Icon],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: {
    '(keydown.escape)': 'closed.emit(undefined)',
    '(keydown.tab)': '$event.preventDefault(); closed.emit(undefined)',
  },
  template: `
    <div cdkMenu class="popover" aria-label="Commands">
      @for (group of groups(); track $index) {
        @if (!$first) {
          <hr />
        }
        @for (command of group; track command.label) {
          <button
            type="button"
            class="option"
            cdkMenuItem
            [cdkMenuItemDisabled]="command.enabled?.() === false"
            (cdkMenuItemTriggered)="closed.emit(command)"
            (keydown.enter)="$event.preventDefault()"
          >
            <lp-icon [name]="command.icon" /><span class="spacer">{{ command.label }}</span>
            @if (command.keys; as keys) {
              <span class="keys muted" aria-hidden="true">{{ keyText(keys[0]) }}</span>
            }
          </button>
        }
      }
    </div>
  `,
  styles: `
    .keys {
      margin-left: 20px;
      font-size: 11.5px;
    }
    .option:focus-visible {
      outline: 0;
      background: var(--accent-wash);
    }
    [aria-disabled='true'] {
      opacity: 0.45;
      cursor: default;
    }
  `,
})
export class CommandMenu {
  readonly groups = input.required<Command[][]>();
  /** With the command that was chosen, if any. */
  readonly closed = output<Command | undefined>();

  protected readonly keyText = keyText;
  private readonly menu = viewChild.required(CdkMenu);

  constructor() {
    afterNextRender(() => this.menu().focusFirstItem('program'));
    // Its commands were chosen for the role that the user had when it opened.
    const { canEdit } = inject(OpenProject);
    const couldEdit = canEdit();
    effect(() => {
      if (canEdit() !== couldEdit) this.closed.emit(undefined);
    });
  }
}
