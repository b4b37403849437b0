import { formatInstant, MINUTES_PER_DAY, wallClockNow } from '@longpole/calendar';
import type { Condition } from '@longpole/gantt';
import type { ViewState } from '../../open-project/view-state';

interface BuiltInView {
  name: string;
  detail: string;
  rows(): Partial<ViewState>;
}

const YES: Condition = { operator: 'EQUAL', values: ['true'] };

const where = (field: string, condition: Condition): Partial<ViewState> => ({
  customFilter: { match: 'all', rules: [{ field, condition }] },
});
const dayFromNow = (days: number): string =>
  formatInstant(wallClockNow() + days * MINUTES_PER_DAY).slice(0, 10);

/** They choose rows, and leave the columns and looks as they are. */
export const BUILT_IN_VIEWS: BuiltInView[] = [
  { name: 'All tasks', detail: 'With no filter, sort or grouping', rows: () => ({}) },
  { name: 'Critical', detail: 'On the critical path', rows: () => where('critical', YES) },
  {
    name: 'Late',
    detail: 'Past its deadline, or unfinished and due before the status date or else today',
    rows: () => ({
      search: '= finish > deadline or (progress < 100% and finish < coalesce(statusDate(), today()))',
    }),
  },
  {
    name: 'Milestones',
    detail: 'As a list, by date',
    rows: () => ({
      ...where('milestone', YES),
      treeMode: 'LEAVES',
      sort: [{ field: 'finish', descending: false }],
    }),
  },
  {
    name: 'Next three weeks',
    detail: 'Running at some time in the 21 days from today',
    rows: () => where('dates', { operator: 'OVERLAPS', values: [0, 20].map(dayFromNow) }),
  },
  {
    name: 'By resource',
    detail: 'Grouped by their resources',
    rows: () => ({ groupBy: [{ field: 'resource', descending: false }] }),
  },
];
