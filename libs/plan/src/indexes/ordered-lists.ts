import { grown } from '../columns/column';

type Comparison = (a: number, b: number) => number;

/** Ids by index, 0 where none is set. It is barer than a column, as every pass of the scheduler walks these. */
class Ids {
  private values = new Int32Array(0);

  /** `capacity` is how many to make room for at once, if it turns out to be needed at all. */
  constructor(private readonly capacity: number) {}

  get(index: number): number {
    return index < this.values.length ? this.values[index] : 0;
  }

  set(index: number, id: number): void {
    if (index >= this.values.length) this.values = grown(this.values, index, this.capacity + 16, 0);
    this.values[index] = id;
  }
}

/**
 * Many sorted lists of ids, one for each owner, chained through typed arrays: the children of each task, or the links
 * into it. 0 ends a list, so a walk is `for (let id = lists.first(owner); id; id = lists.next(id))`.
 */
export class OrderedLists {
  /** Goes up with every addition and removal. */
  version = 0;
  private readonly firsts: Ids;
  private readonly lasts: Ids;
  private readonly counts: Ids;
  private readonly nexts: Ids;
  private readonly previouses: Ids;
  /** A run of insertions usually lands in one place, so the search for the next begins here. */
  private latest = { owner: 0, id: 0 };

  constructor(
    ids: Int32Array,
    owners: { nextId: number },
    private readonly ownerOf: (id: number) => number,
    private readonly compare: Comparison = (a, b) => a - b,
  ) {
    this.firsts = new Ids(owners.nextId);
    this.lasts = new Ids(owners.nextId);
    this.counts = new Ids(owners.nextId);
    this.nexts = new Ids(ids.at(-1) ?? 0);
    this.previouses = new Ids(ids.at(-1) ?? 0);
    const unsorted = new Set<number>();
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

  first(owner: number): number {
    return this.firsts.get(owner);
  }

  last(owner: number): number {
    return this.lasts.get(owner);
  }

  next(id: number): number {
    return this.nexts.get(id);
  }

  previous(id: number): number {
    return this.previouses.get(id);
  }

  count(owner: number): number {
    return this.counts.get(owner);
  }

  /** The owner's list, or the part of it from one index up to another. */
  of(owner: number, from = 0, to = Infinity): number[] {
    const ids: number[] = [];
    for (let id = this.first(owner), at = 0; id && at < to; id = this.next(id), at++) if (at >= from) ids.push(id);
    return ids;
  }

  add(id: number): void {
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
  remove(id: number): void {
    const owner = this.ownerOf(id);
    this.join(owner, this.previous(id), this.next(id));
    this.counts.set(owner, this.count(owner) - 1);
    this.version++;
    if (this.latest.id === id) this.latest.id = 0;
  }

  private chain(owner: number, before: number, id: number): void {
    this.join(owner, id, before ? this.next(before) : this.first(owner));
    this.join(owner, before, id);
    this.counts.set(owner, this.count(owner) + 1);
    this.version++;
  }

  private join(owner: number, before: number, after: number): void {
    if (before) this.nexts.set(before, after);
    else this.firsts.set(owner, after);
    if (after) this.previouses.set(after, before);
    else this.lasts.set(owner, before);
  }

  private sort(owner: number): void {
    let before = 0;
    for (const id of this.of(owner).sort(this.compare)) {
      this.join(owner, before, id);
      before = id;
    }
    this.join(owner, before, 0);
  }
}
