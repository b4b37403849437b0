import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { startOfDay } from '@longpole/calendar';
import { BAR_LABELS, type Drawing } from '@longpole/client';
import { choiceLabel, TIER_UNITS } from '@longpole/gantt';
import { OpenProject } from '../../open-project/open-project';
import { Icon } from '../../ui/icon';
import { Popover } from '../../ui/popover';
import { Dialogs } from '../dialogs/dialogs';
import { Editor } from '../editing/editor';
import { ChartMarkers } from '../state/chart-markers';
import { Display } from '../state/display';

const SWITCHES = [
  ['showSlack', 'Slack'],
  ['showActuals', 'Actual progress'],
  ['weekNumbers', 'Week numbers'],
  ['showCheckboxes', 'Checkboxes'],
] as const;
const TIERS = [
  ['upperTier', 'Upper tier'],
  ['lowerTier', 'Lower tier'],
] as const;
const LABEL_NAMES: Record<Drawing['label'], string> = {
  both: 'Name and resources',
  name: 'Name',
  resources: 'Resources',
  dates: 'Dates',
  none: 'None',
};

/** What is drawn on the chart. */
@Component({
  selector: 'lp-chart-menu',
  imports: [Icon, Popover],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @let layout = display.layout();
    <lp-popover #menu label="Chart" icon="chart">
      <ng-template>
        @for (each of switches; track each[0]) {
          <label class="option">
            <input type="checkbox" [checked]="layout[each[0]]" (change)="set(each[0], !layout[each[0]])" />{{
              each[1]
            }}
          </label>
        }
        <hr />
        <label class="option">
          <span class="spacer">Labels</span>
          <select #labelList (change)="set('barLabel', labelList.value)">
            @for (label of labels; track label) {
              <option [value]="label" [selected]="label === layout.barLabel">{{ labelNames[label] }}</option>
            }
          </select>
        </label>
        @for (tier of tiers; track tier[0]) {
          <label class="option">
            <span class="spacer">{{ tier[1] }}</span>
            <select #unitList (change)="set(tier[0], unitList.value || null)">
              <option value="">To suit the zoom</option>
              @for (unit of units; track unit) {
                <option [value]="unit" [selected]="unit === layout[tier[0]]">
                  {{ choiceLabel(unit.toUpperCase()) }}s
                </option>
              }
            </select>
          </label>
        }
        @if (project.canEdit()) {
          <hr />
          <h2>Markers</h2>
          @for (marker of markers.list(); track marker.id) {
            <button type="button" class="option" (click)="menu.close(); dialogs.marker(marker.id)">
              <span class="swatch" [style.background]="marker.colour"></span
              ><span class="clipped">{{ marker.name }}</span>
            </button>
          }
          <button type="button" class="option" (click)="menu.close(); addMarker()">
            <lp-icon name="add" />Add a marker…
          </button>
        }
      </ng-template>
    </lp-popover>
  `,
  styles: `
    select {
      width: 178px;
      height: 26px;
      margin-left: 12px;
    }
    .option {
      max-width: 300px;
    }
    .swatch {
      flex: none;
      width: 10px;
      height: 10px;
      margin: 3px;
      border-radius: 3px;
      background: var(--lp-accent);
    }
  `,
})
export class ChartMenu {
  protected readonly display = inject(Display);
  protected readonly markers = inject(ChartMarkers);
  protected readonly dialogs = inject(Dialogs);
  protected readonly project = inject(OpenProject);
  private readonly editor = inject(Editor);

  protected readonly switches = SWITCHES;
  protected readonly tiers = TIERS;
  protected readonly units = TIER_UNITS;
  protected readonly labels = BAR_LABELS;
  protected readonly labelNames = LABEL_NAMES;
  protected readonly choiceLabel = choiceLabel;

  protected set(key: string, value: unknown): void {
    this.display.change({ [key]: value });
  }

  protected addMarker(): void {
    const { near, workday } = this.editor.words();
    this.dialogs.newMarker(startOfDay(near) + workday.from);
  }
}
