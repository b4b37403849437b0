import { computed, inject, Injectable, signal } from '@angular/core';
import { DEFAULT_UNIT_LENGTHS } from '@longpole/calendar';
import type { RowContent } from '@longpole/client';
import type { TierChoice } from '@longpole/gantt';
import { columnsOf, extrasOf, numberColumnWidth } from '../columns';
import { partOf, readAddress } from './address';
import { type Layout, USUAL_LAYOUT } from './layout';
import { OpenProject } from './open-project';

const BY_VALUE = { equal: (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b) };

/** The page's layout, and the columns and row contents that follow from it. */
@Injectable()
export class Display {
  private readonly project = inject(OpenProject);
  private readonly state = signal(partOf(readAddress(location.search), USUAL_LAYOUT));
  private readonly columnIds = computed(() => this.state().columns);
  private readonly chosenWidths = computed(() => this.state().widths);
  private readonly widths = computed(() => ({
    number: numberColumnWidth(this.project.summary.value()?.taskCount ?? 0),
    ...this.chosenWidths(),
  }));

  readonly layout = this.state.asReadonly();
  readonly panel = computed(() => this.state().panel);
  readonly baselineId = computed(() => this.state().baselineId);
  readonly unitLengths = computed(() => this.project.summary.value()?.settings ?? DEFAULT_UNIT_LENGTHS);
  readonly columns = computed(() => columnsOf(this.columnIds(), this.widths(), this.project.fields(), this.unitLengths()));
  readonly rowContent = computed<RowContent>(() => {
    const { barLabel: label, showSlack: slack, showActuals: actuals } = this.state();
    return { extras: extrasOf(this.columnIds()), baselineId: this.baselineId(), drawing: { label, slack, actuals } };
  }, BY_VALUE);
  readonly tiers = computed<TierChoice>(() => {
    const { upperTier: upper, lowerTier: lower, weekNumbers } = this.state();
    return { upper, lower, weekNumbers };
  }, BY_VALUE);

  change(changes: Partial<Layout>): void {
    this.state.update((layout) => ({ ...layout, ...changes }));
  }

  resizeColumn({ id, width }: { id: string; width: number }): void {
    this.change({ widths: { ...this.chosenWidths(), [id]: width } });
  }
}
