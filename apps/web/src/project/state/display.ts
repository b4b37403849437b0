import { computed, effect, inject, Injectable, signal } from '@angular/core';
import { DEFAULT_UNIT_LENGTHS } from '@longpole/calendar';
import { builtInFields, type RowContent } from '@longpole/client';
import type { TierChoice } from '@longpole/gantt';
import { partOf } from '../../open-project/address';
import { BY_VALUE } from '../../open-project/by-value';
import { LastView } from '../../open-project/last-view';
import { type Layout, USUAL_LAYOUT } from '../../open-project/layout';
import type { ColumnLook } from '../../open-project/looks';
import { OpenProject } from '../../open-project/open-project';
import { isOwnField, MOST_VALUES } from '../../open-project/own-field';
import { remote } from '../../ui/remote';
import { numberColumnWidth, readsValues, TREE_COLUMN } from '../columns/built-in-columns';
import { frozenToEdges, usualColumns, withColumn } from '../columns/column-order';
import { columnKindsOf, gridColumn } from '../columns/grid-columns';
import { rowStyler } from '../columns/rule-styles';

/** The page's layout, and the columns and row contents that follow from it. */
@Injectable()
export class Display {
  private readonly project = inject(OpenProject);
  readonly opening = new LastView(this.project.api.projectId).openingAddress();
  private readonly state = signal(partOf(this.opening, USUAL_LAYOUT));
  private readonly looks = computed(() => this.state().columnLooks);
  private readonly rules = computed(() => this.state().rules);
  private readonly headings = computed(() => this.state().headings);
  private readonly widths = computed<Layout['widths']>(
    () => ({
      number: numberColumnWidth(this.project.summary.value()?.taskCount ?? 0),
      ...this.state().widths,
    }),
    BY_VALUE,
  );
  /** It may name fields that are deleted, or not known yet. */
  private readonly chosenIds = computed(() => {
    const chosen = this.state().columns ?? usualColumns(this.project.customFields().map(({ id }) => id));
    return withColumn([...new Set(chosen)], TREE_COLUMN, ['number', TREE_COLUMN]);
  }, BY_VALUE);
  private readonly tests = computed(() => [...new Set(this.rules().map(({ test }) => test))], BY_VALUE);
  /** A rule that no longer makes sense would have every row refused. */
  private readonly brokenTests = remote(
    () => (this.tests().length > 0 && this.project.fields().length > 0 ? [...this.tests()] : undefined),
    async (tests, signal) => {
      const mistakes = await Promise.all(tests.map((test) => this.project.fieldsApi.mistakeIn(test, signal)));
      return tests.filter((_, place) => mistakes[place]);
    },
  );

  /** The first rows do not wait to hear which custom fields are the usual ones. */
  readonly hasRows = signal(false);
  /** The column that was last added, until it has been scrolled to. */
  readonly newColumn = signal<string | null>(null);
  readonly isChecking = computed(() => this.project.summary.isLoading() || this.brokenTests.isLoading());
  readonly layout = this.state.asReadonly();
  readonly panel = computed(() => this.state().panel);
  readonly baselineId = computed(() => this.state().baselineId);
  readonly unitLengths = computed(() => this.project.summary.value()?.settings ?? DEFAULT_UNIT_LENGTHS);
  readonly kinds = computed(() => columnKindsOf(this.project.fields()));
  readonly columnIds = computed(
    () =>
      frozenToEdges(
        this.chosenIds().filter((id) => this.kinds().has(id)),
        this.looks(),
      ),
    BY_VALUE,
  );
  readonly columns = computed(() =>
    this.columnIds().flatMap((id) => {
      const kind = this.kinds().get(id);
      const field = this.project.fields().find(({ columnId }) => columnId === id);
      const setting = {
        width: this.widths()[id],
        look: this.looks()[id],
        field,
        rules: this.rules(),
        units: this.unitLengths(),
      };
      return kind ? gridColumn(id, kind, setting) : [];
    }),
  );
  readonly rowStyle = computed(() => rowStyler(this.rules(), this.headings()));
  readonly rowContent = computed<RowContent>(() => {
    const { barLabel: label, showSlack: slack, showActuals: actuals, columns } = this.state();
    // Until the summary is here, every column that was chosen is taken to exist.
    const mayExist = (id: string): boolean => this.project.fields().length === 0 || this.kinds().has(id);
    const valueIds =
      columns || this.hasRows() ? this.chosenIds().filter((id) => readsValues(id) && mayExist(id)) : [];
    return {
      extras: [...new Set(this.chosenIds().flatMap((id) => this.kinds().get(id)?.needs ?? []))].sort(),
      baselineId: this.baselineId(),
      drawing: { label, slack, actuals },
      fields: valueIds.slice(0, MOST_VALUES).sort(),
      searches: this.tests().filter((test) => !this.brokenTests.value()?.includes(test)),
    };
  }, BY_VALUE);
  readonly tiers = computed<TierChoice>(() => {
    const { upperTier: upper, lowerTier: lower, weekNumbers } = this.state();
    return { upper, lower, weekNumbers };
  }, BY_VALUE);

  constructor() {
    effect(() => {
      const fields = this.project.fields();
      if (fields.length > 0) builtInFields.set(fields.filter((field) => !isOwnField(field)));
    });
  }

  change(changes: Partial<Layout>): void {
    this.state.update((layout) => ({ ...layout, ...changes }));
  }

  /** It may be of a field so new that the summary does not have it yet. */
  showColumn(id: string): void {
    const offered = [...this.kinds().keys()];
    if (!offered.includes(id)) offered.splice(offered.indexOf('percentComplete'), 0, id);
    this.change({ columns: withColumn(this.chosenIds(), id, offered) });
    this.newColumn.set(id);
  }

  hideColumn(id: string): void {
    this.change({ columns: this.chosenIds().filter((other) => other !== id) });
  }

  changeColumn(id: string, changes: ColumnLook): void {
    const looks = Object.entries({ ...this.looks(), [id]: { ...this.looks()[id], ...changes } });
    this.change({
      columnLooks: Object.fromEntries(looks.filter(([, look]) => JSON.stringify(look) !== '{}')),
    });
  }

  resizeColumn({ id, width }: { id: string; width: number }): void {
    this.change({ widths: { ...this.state().widths, [id]: width } });
  }
}
