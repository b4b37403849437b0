import { Dialog } from '@angular/cdk/dialog';
import { ChangeDetectionStrategy, Component, effect, inject } from '@angular/core';
import { Title } from '@angular/platform-browser';
import { RouterLink, RouterOutlet } from '@angular/router';
import { Redo2, Undo2 } from 'lucide';
import { OpenProject } from '../open-project/open-project';
import { AppBar } from '../shell/app-bar';
import { ScreenSwitch } from '../shell/screen-switch';
import { Icon } from '../ui/icon';
import { Notices } from '../ui/notices';
import { LevelButton } from './levelling/level-button';

/** The frame of the board, the resource sheet, the usage table and the cost charts. */
@Component({
  selector: 'lp-resources-page',
  imports: [AppBar, Icon, LevelButton, RouterLink, RouterOutlet, ScreenSwitch],
  providers: [OpenProject],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { '(document:keydown)': 'onShortcut($event)' },
  templateUrl: './resources-page.html',
  styleUrl: '../ui/project-frame.css',
  styles: `
    [actions] {
      display: flex;
      gap: 2px;
    }
    .outage {
      padding: 6px 14px;
      background: var(--alert-wash);
    }
  `,
})
export class ResourcesPage {
  protected readonly project = inject(OpenProject);
  protected readonly icons = { Undo2, Redo2 };
  private readonly notices = inject(Notices);
  private readonly dialog = inject(Dialog);

  constructor() {
    const title = inject(Title);
    effect(() => title.setTitle(`${this.project.summary.value()?.name ?? 'Project'} · Resources · Longpole`));
  }

  protected revert(step: 'undo' | 'redo'): void {
    void this.notices.attempt(() => this.project[step]());
  }

  protected onShortcut(event: KeyboardEvent): void {
    const key = event.key.toLowerCase();
    const isTyping = event.target instanceof HTMLInputElement || this.dialog.openDialogs.length > 0;
    if (!(event.ctrlKey || event.metaKey) || isTyping || (key !== 'z' && key !== 'y')) return;
    if (!this.project.canEdit()) return;
    event.preventDefault();
    this.revert(key === 'y' || event.shiftKey ? 'redo' : 'undo');
  }
}
