import type { Plan } from '@longpole/plan';
import { Ledger } from '@longpole/resources';
import type { Schedule } from '@longpole/schedule';
import { type Group, type Header, type Totals, totalsOf } from '../arranging/groups';
import { HEADER } from '../listing';
import type { Catalogue } from '../fields/catalogue';
import type { FieldValue } from '../fields/field-value';
import { type Source, type TaskField, versionOf } from '../fields/task-field';
import { type Pivot, pivotOf, type PivotSpec } from './pivot';
import { totalOf } from '../fields/tally';

/** For each header or whole view, the totals last worked out. They go when it does. */
const KNOWN = new WeakMap<
  object,
  WeakMap<TaskField | Ledger, { version: number; total: FieldValue | Totals }>
>();

function remembered<Total extends FieldValue | Totals>(
  owner: object,
  key: TaskField | Ledger,
  sources: readonly Source[],
  compute: () => Total,
): Total {
  const totals = KNOWN.get(owner) ?? new WeakMap();
  KNOWN.set(owner, totals);
  const version = versionOf(sources);
  if (totals.get(key)?.version !== version) totals.set(key, { version, total: compute() });
  return totals.get(key)?.total as Total;
}

/** Adds up the fields of some of a plan's tasks. */
export class Totalling {
  constructor(
    private readonly plan: Plan,
    private readonly schedule: Schedule,
    private readonly catalogue: Catalogue,
  ) {}

  /** `owner` stands for these rows, for as long as they stay the same. */
  group(owner: object, { field, label }: Pick<Header, 'field' | 'label'>, rows: () => Int32Array): Group {
    const { outline, settings } = this.plan;
    const ledger = Ledger.of(this.plan, this.schedule);
    const totalOfField = (name: string): FieldValue => {
      const totalled = this.catalogue.require(name);
      const sources = [...totalled.sources, outline.activity];
      return remembered(owner, totalled, sources, () =>
        totalOf(totalled, this.counted(rows()), outline, settings),
      );
    };
    const totals = remembered(owner, ledger, [ledger], () => totalsOf(this.counted(rows()), ledger));
    return { field, label, ...totals, totalOf: totalOfField };
  }

  pivot(spec: PivotSpec, rows: Int32Array): Pivot {
    return pivotOf(spec, this.counted(rows), this.plan, this.schedule, this.catalogue);
  }

  /** Only active tasks count toward a total. */
  private counted(rows: Int32Array): Int32Array {
    const { outline, tasks } = this.plan;
    if (!tasks.active.inUse && !rows.includes(HEADER)) return rows;
    return rows.filter((task) => task !== HEADER && outline.isActive(task));
  }
}
