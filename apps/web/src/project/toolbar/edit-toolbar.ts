import { ChangeDetectionStrategy, Component, inject, Injector } from '@angular/core';
import * as lucide from 'lucide';
import { Icon } from '../../ui/icon';
import { keyText } from '../../ui/keys';
import { type Command, Commands } from '../commands/commands';

@Component({
  selector: 'lp-edit-toolbar',
  imports: [Icon],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { role: 'group', 'aria-label': 'Edit' },
  template: `
    @for (group of buttons; track $index) {
      @for (command of group; track command.label) {
        <button
          type="button"
          class="button"
          [attr.aria-label]="command.label"
          [attr.data-repeatable]="command.repeats"
          [title]="tooltipOf(command)"
          [disabled]="command.enabled?.() === false"
          (click)="commands.run(command)"
        >
          <lp-icon [name]="command.icon" />
          @if (command === commands.all.insertBelow) {
            <span class="caption">{{ command.label }}</span>
          }
        </button>
      }
      @if (!$last) {
        <span class="divider"></span>
      }
    }
    <button
      #more
      type="button"
      class="button"
      title="More commands"
      aria-haspopup="menu"
      (click)="openMenu(more)"
    >
      <lp-icon [name]="moreIcon" />
    </button>
  `,
  styles: `
    :host {
      display: flex;
      gap: 2px;
      align-items: center;
    }
    .caption {
      display: var(--caption, inline);
    }
  `,
})
export class EditToolbar {
  protected readonly commands = inject(Commands);
  private readonly injector = inject(Injector);
  private readonly all = this.commands.all;

  protected readonly moreIcon = lucide.Ellipsis;
  protected readonly buttons: Command[][] = [
    [this.all.undo, this.all.redo],
    [
      this.all.insertBelow,
      this.all.outdent,
      this.all.indent,
      this.all.link,
      this.all.unlink,
      this.all.delete,
    ],
  ];

  protected tooltipOf({ label, keys, detail }: Command): string {
    return [label, detail?.()].filter(Boolean).join(': ') + (keys ? ` (${keyText(keys[0])})` : '');
  }

  protected async openMenu(button: HTMLElement): Promise<void> {
    const { all } = this;
    (await import('../commands/command-menu')).openCommandMenu(this.injector, button, [
      [all.insertAbove, all.insertChild, all.moveUp, all.moveDown, all.milestone],
      [all.cut, all.copy, all.paste, all.duplicate, all.fillDown, all.changeMany],
      [all.settings, all.calendars, all.taskTypes, all.customFields],
      [all.history, all.shortcuts],
    ]);
  }
}
