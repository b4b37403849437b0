import { IntList, withRoomFor } from './int-list';
import type { Node } from './network';
import type { Order } from './order';

/** The nodes that a pass must visit again. It begins with all of them. */
export class Agenda {
  isEverything = true;
  private isDue = new Uint8Array(0);
  private due = 0;
  private readonly added = new IntList();

  constructor(
    private readonly order: Order,
    private readonly direction: 1 | -1,
  ) {}

  add(node: Node): void {
    if (this.isEverything || this.isDue[node] === 1 || !this.order.has(node)) return;
    this.isDue = withRoomFor(this.isDue, node + 1);
    this.isDue[node] = 1;
    this.due++;
    this.added.push(node);
  }

  addEverything(): void {
    this.isEverything = true;
    this.isDue.fill(0);
    this.due = this.added.length = 0;
  }

  /** A visit may add nodes further on. If it throws, its node and the rest stay due. */
  sweep(pass: { visit(node: Node): void }): void {
    const { direction } = this;
    const { items: nodes, length } = this.order.nodes;
    if (this.isEverything) {
      for (let rank = direction > 0 ? 0 : length - 1; rank >= 0 && rank < length; rank += direction)
        pass.visit(nodes[rank]);
      this.isEverything = false;
    }
    for (let rank = this.firstRank(); this.due > 0; rank += direction) {
      const node = nodes[rank];
      if (node >= this.isDue.length || this.isDue[node] === 0) continue;
      pass.visit(node);
      this.isDue[node] = 0;
      this.due--;
    }
    this.added.length = 0;
  }

  private firstRank(): number {
    const { order, direction } = this;
    let first = order.nodes.length;
    for (const node of this.added.values) first = Math.min(first, direction * order.rankOf(node));
    return Math.abs(first);
  }
}
