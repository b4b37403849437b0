import { DIALOG_DATA, DialogRef } from '@angular/cdk/dialog';
import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { keyText } from '../../ui/keys';

/** A command, which is listed by the first of its keys if it has any. */
export interface Shortcut {
  label: string;
  keys?: readonly string[];
}

/** The keys that the chart and the page handle themselves. The commands list their own. */
const MOVING: [string, string][] = [
  ['Move; with Shift, select', '↑ ↓ ← →'],
  ['Next cell that can be edited', 'Tab'],
  ['Next row; on the last, add a task', 'Enter'],
  ['First or last column', 'Home, End'],
  ['First or last row', 'Ctrl+Home, End'],
  ['A screen up or down', 'Page Up, Down'],
  ['Replace a cell', 'Just type'],
  ['Edit a cell', 'F2'],
  ['Give up an edit or a drag', 'Esc'],
  ['Open or close a row', 'Space'],
  ['Tick a row', 'Shift+Space'],
  ['Select all that the view shows', 'Ctrl+A'],
  ['Menu of the row', 'Shift+F10'],
  ['Leave the grid', 'Esc, then Tab'],
  ['Search', 'Ctrl+F'],
  ['Go to a task', 'Ctrl+G'],
  ['Zoom in, out, or to fit', 'Alt+= - 0'],
  ['Scroll to the bar', 'Alt+.'],
  ['Split a bar', 'Alt+drag'],
];

@Component({
  selector: 'lp-shortcuts-dialog',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <div class="dialog">
      <h2>Keyboard shortcuts</h2>
      <div class="lists">
        @for (list of lists; track $index) {
          <dl>
            @for (line of list; track line[0]) {
              <dt>{{ line[0] }}</dt>
              <dd>
                <kbd>{{ keyText(line[1]) }}</kbd>
              </dd>
            }
          </dl>
        }
      </div>
      <footer><button type="button" class="button primary" (click)="dialog.close()">Close</button></footer>
    </div>
  `,
  styles: `
    .dialog {
      --width: 760px;
    }
    .lists {
      display: grid;
      grid-template-columns: repeat(auto-fit, minmax(280px, 1fr));
      gap: 5px 40px;
      align-items: start;
    }
    dl {
      display: grid;
      grid-template-columns: 1fr auto;
      gap: 5px 12px;
    }
    dd {
      text-align: end;
    }
  `,
})
export class ShortcutsDialog {
  protected readonly dialog = inject(DialogRef);
  protected readonly keyText = keyText;
  protected readonly lists = [
    MOVING,
    inject<readonly Shortcut[]>(DIALOG_DATA).flatMap(({ label, keys }): [string, string][] =>
      keys ? [[label.replace('…', ''), keys[0]]] : [],
    ),
  ];
}
