import { allOf, type Predicate } from '@longpole/expression';
import { type Plan, ROOT, type TaskId } from '@longpole/plan';
import type { Schedule } from '@longpole/schedule';
import { Arrangement } from './arranging/arrangement';
import { groupListing } from './arranging/groups';
import { HEADER } from './listing';
import { select, type SelectionRules } from './arranging/selection';
import { sortListing } from './arranging/sorted-listing';
import { Cache } from './cache';
import { filterOf, searchOf } from './criteria';
import { Expansion } from './expansion';
import type { Catalogue } from './fields/catalogue';
import { Fields } from './fields/fields';
import { checkLimit } from './limits';
import type { Ordering } from './sorting/ordering';
import { Totalling } from './totals/totalling';
import { View } from './view';
import type { ViewSpec } from './view-spec';

/** About six views of a million rows. */
const CACHE_BYTES = 64 * 2 ** 20;

/** Opens views of one project, and keeps the recent ones until an edit touches what they read. */
export class Views {
  readonly fields: Fields;
  private readonly cache = new Cache(CACHE_BYTES);
  /** A request may ask for the row of every task it returns, each time with the same view. */
  private readonly latestExpansions = new WeakMap<Arrangement, { key: string; expansion: Expansion }>();

  constructor(
    private readonly plan: Plan,
    private readonly schedule: Schedule,
  ) {
    this.fields = new Fields(plan, schedule);
  }

  open(spec: ViewSpec): View {
    const { plan, schedule, cache } = this;
    const baseline = this.fields.baselineOf(spec.baselineId);
    const catalogue = this.fields.catalogue(spec.baselineId);
    checkLimit('toggled', spec.toggled?.length ?? 0);
    const search = searchOf(spec, catalogue);
    const marking = spec.searchMode === 'MARK' ? search : null;
    const criteria = [filterOf(spec, catalogue, plan.settings), marking ? null : search].filter(
      (criterion) => criterion !== null,
    );
    const sort = orderingsOf(spec.sort, 'sortFields', catalogue);
    const groupBy = orderingsOf(spec.groupBy, 'groupFields', catalogue);
    checkLimit('kept', spec.keptIds?.length ?? 0);
    const kept = new Set(criteria.length > 0 ? spec.keptIds?.map(Number) : []);
    const passes = criteria.length > 0 ? allOf(criteria.map(({ test }) => test)) : null;
    const rules: SelectionRules = {
      root: this.rootOf(spec),
      test: passes && kept.size > 0 ? (task) => passes(task) || kept.has(task) : passes,
      treeMode: spec.treeMode ?? 'ANCESTORS',
      leavesOnly: groupBy.length > 0,
    };

    const { minutesPerDay, minutesPerWeek, daysPerMonth } = plan.settings;
    const key = JSON.stringify([
      [rules.root, rules.treeMode, baseline, minutesPerDay, minutesPerWeek, daysPerMonth],
      criteria.map((criterion) => criterion.key),
      [...kept],
      [sort, groupBy].map((orderings) =>
        orderings.map(({ field, descending }) => [field.custom ?? field.name, descending]),
      ),
    ]);
    const sources = [
      plan.outline,
      ...this.fields.sources,
      ...[...criteria, ...[...sort, ...groupBy].map(({ field }) => field)].flatMap((part) => part.sources),
    ];
    schedule.refresh();
    const arrangement = cache.get(key, sources, () => this.arrange(rules, sort, groupBy));
    const isMatch = marking?.test ?? (rules.test && ((task: TaskId) => arrangement.isMatch(task)));
    const matches =
      isMatch &&
      cache.get(key + JSON.stringify([marking?.key]), [...sources, ...(marking?.sources ?? [])], () =>
        positionsWhere(arrangement, isMatch),
      );
    return new View(
      plan,
      schedule,
      new Totalling(plan, schedule, catalogue),
      arrangement,
      this.expand(arrangement, spec),
      matches,
      search?.test ?? null,
    );
  }

  /** A view outlives the task that it is rooted in, and is then empty. */
  private rootOf({ rootId }: ViewSpec): TaskId | null {
    if (rootId == null) return ROOT;
    return this.plan.tasks.has(Number(rootId)) ? Number(rootId) : null;
  }

  private arrange(rules: SelectionRules, sort: Ordering[], groupBy: Ordering[]): Arrangement {
    const { outline, tasks, settings } = this.plan;
    const selection = select(outline, rules);
    if (groupBy.length > 0) {
      const listing = groupListing(selection.tasks, groupBy, sort, settings);
      return new Arrangement(listing, tasks.nextId, selection.reasons, listing.headers);
    }
    return new Arrangement(
      sort.length > 0 ? sortListing(selection, sort) : selection,
      tasks.nextId,
      selection.reasons,
    );
  }

  private expand(arrangement: Arrangement, { expandToLevel, asSaved, toggled }: ViewSpec): Expansion {
    const { savedOpen } = this.plan.tasks;
    const key = JSON.stringify([expandToLevel, asSaved, toggled]);
    let latest = this.latestExpansions.get(arrangement);
    if (latest?.key !== key) {
      latest = {
        key,
        expansion: new Expansion(
          arrangement,
          expandToLevel ?? Infinity,
          toggled ?? [],
          asSaved && savedOpen.inUse ? savedOpen : null,
        ),
      };
      this.latestExpansions.set(arrangement, latest);
    }
    return latest.expansion;
  }
}

function orderingsOf(
  specs: ViewSpec['sort'],
  limit: 'sortFields' | 'groupFields',
  catalogue: Catalogue,
): Ordering[] {
  checkLimit(limit, specs?.length ?? 0);
  return (specs ?? []).map(({ field, descending }) => ({
    field: catalogue.require(field),
    descending: descending ?? false,
  }));
}

function positionsWhere({ tasks }: Arrangement, test: Predicate): Int32Array {
  const positions = new Int32Array(tasks.length);
  let count = 0;
  for (let position = 0; position < tasks.length; position++) {
    if (tasks[position] !== HEADER && test(tasks[position])) positions[count++] = position;
  }
  return positions.slice(0, count);
}
