import { grown } from '../columns/column';
import type { IdArray } from '../columns/table';

type Comparison<Id> = (a: Id, b: Id) => number;

/**
 * Ids by index, 0 where none is set. It is barer than a column, as every pass of the scheduler walks these.
 */
class Ids<Value extends number> {
  private values = new Int32Array(0);

  /** `capacity` is how many to make room for at once, if it turns out to be needed at all. */
  constructor(private readonly capacity: number) {}

  get(index: number): Value {
    return (index < this.values.length ? this.values[index] : 0) as Value;
  }

  set(index: number, id: number): void {
    if (index >= this.values.length) this.values = grown(this.values, index, this.capacity + 16, 0);
    this.values[index] = id;
  }
}

/**
 * Many sorted lists of ids, one for each owner, chained through typed arrays: the children of each task, or
 * the links into it. 0 ends a list, so a walk is
 * `for (let id = lists.first(owner); id; id = lists.next(id))`.
 */
export class OrderedLists<Owner extends number = number, Id extends number = number> {
  /** Goes up with every addition and removal. */
  version = 0;
  private readonly firsts: Ids<Id>;
  private readonly lasts: Ids<Id>;
  private readonly counts: Ids<number>;
  private readonly nexts: Ids<Id>;
  private readonly previouses: Ids<Id>;
  /** A run of insertions usually lands in one place, so the search for the next begins here. */
  private latest = { owner: 0, id: 0 as Id };

  constructor(
    ids: IdArray<Id>,
    owners: { nextId: number },
    private readonly ownerOf: (id: Id) => Owner,
    private readonly compare: Comparison<Id> = (a, b) => a - b,
  ) {
    this.firsts = new Ids(owners.nextId);
    this.lasts = new Ids(owners.nextId);
    this.counts = new Ids(owners.nextId);
    this.nexts = new Ids(ids.at(-1) ?? 0);
    this.previouses = new Ids(ids.at(-1) ?? 0);
    const unsorted = new Set<Owner>();
    // Counted, as an iterator is slow in a loop that is compiled while it runs.
    for (let at = 0; at < ids.length; at++) {
      const id = ids[at];
      const owner = ownerOf(id);
      const last = this.last(owner);
      if (last && compare(last, id) > 0) unsorted.add(owner);
      this.chain(owner, last, id);
    }
    for (const owner of unsorted) this.sort(owner);
  }

  first(owner: Owner): Id {
    return this.firsts.get(owner);
  }

  last(owner: Owner): Id {
    return this.lasts.get(owner);
  }

  next(id: Id): Id {
    return this.nexts.get(id);
  }

  previous(id: Id): Id {
    return this.previouses.get(id);
  }

  count(owner: Owner): number {
    return this.counts.get(owner);
  }

  /** The owner's list, or the part of it from one index up to another. */
  of(owner: Owner, from = 0, to = Infinity): Id[] {
    const ids: Id[] = [];
    for (let id = this.first(owner), at = 0; id && at < to; id = this.next(id), at++)
      if (at >= from) ids.push(id);
    return ids;
  }

  add(id: Id): void {
    const owner = this.ownerOf(id);
    let before = this.last(owner);
    if (before && this.compare(before, id) > 0 && this.latest.id && this.latest.owner === owner) {
      before = this.latest.id;
      while (this.next(before) && this.compare(this.next(before), id) < 0) before = this.next(before);
    }
    while (before && this.compare(before, id) > 0) before = this.previous(before);
    this.chain(owner, before, id);
    this.latest = { owner, id };
  }

  /** Call it while `ownerOf` still gives the owner that the id was added under. */
  remove(id: Id): void {
    const owner = this.ownerOf(id);
    this.join(owner, this.previous(id), this.next(id));
    this.counts.set(owner, this.count(owner) - 1);
    this.version++;
    if (this.latest.id === id) this.latest.id = 0 as Id;
  }

  private chain(owner: Owner, before: Id, id: Id): void {
    this.join(owner, id, before ? this.next(before) : this.first(owner));
    this.join(owner, before, id);
    this.counts.set(owner, this.count(owner) + 1);
    this.version++;
  }

  private join(owner: Owner, before: Id, after: Id): void {
    if (before) this.nexts.set(before, after);
    else this.firsts.set(owner, after);
    if (after) this.previouses.set(after, before);
    else this.lasts.set(owner, before);
  }

  private sort(owner: Owner): void {
    let before = 0 as Id;
    for (const id of this.of(owner).sort(this.compare)) {
      this.join(owner, before, id);
      before = id;
    }
    this.join(owner, before, 0 as Id);
  }
}
