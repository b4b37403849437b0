import { ChangeDetectionStrategy, Component, input, model } from '@angular/core';
import type { SheetChoices, SheetPreview } from '@longpole/client';
import { dayText } from '../ui/text';

const ROLES = Object.entries({
  name: 'Name',
  id: 'ID',
  level: 'Outline level',
  wbs: 'WBS',
  parent: 'Parent',
  duration: 'Duration',
  start: 'Start',
  finish: 'Finish',
  dates: 'Start to finish',
  deadline: 'Deadline',
  milestone: 'Milestone',
  predecessors: 'Predecessors',
  successors: 'Successors',
  percentComplete: '% complete',
  resources: 'Resources',
  notes: 'Notes',
  custom: 'Custom field',
  ignore: 'Leave out',
});

const ENCODINGS = Object.entries({
  'utf-8': 'Unicode (UTF-8)',
  'windows-1252': 'Western European',
  'windows-1250': 'Central European',
  'windows-1254': 'Turkish',
  'windows-1251': 'Cyrillic',
  'windows-1253': 'Greek',
  'windows-1256': 'Arabic',
  shiftjis: 'Japanese',
  gbk: 'Chinese',
  'euc-kr': 'Korean',
  macintosh: 'Mac Roman',
  cp850: 'DOS',
});

/** What the server made of a sheet's first rows, with a control for each guess. */
@Component({
  selector: 'lp-sheet-preview',
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './sheet-preview.html',
  styleUrl: './sheet-preview.css',
})
export class SheetPreviewPanel {
  readonly preview = input.required<SheetPreview>();
  readonly choices = model.required<SheetChoices>();

  protected readonly roles = ROLES;
  protected readonly encodings = ENCODINGS;
  protected readonly day = dayText;

  protected choose(changes: Partial<SheetChoices>): void {
    this.choices.update((choices) => ({ ...choices, ...changes }));
  }

  /** The latest choice comes last, so that it takes the role from any other column. */
  protected chooseRole(letter: string, role: string): void {
    const { [letter]: _former, ...others } = this.choices().columns;
    this.choose({ columns: { ...others, [letter]: role } });
  }
}
