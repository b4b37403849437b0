import { ROOT, type TaskId } from '@longpole/plan';
import { cycleError } from '../refusals';
import { IntList, withRoomFor } from './int-list';
import { gateOf, type Network, type Node, nodeOf, taskOf } from './network';

const UNSEEN = -1;
const OPEN = -2;
/** Mending gives up after moving about as many nodes as this many fresh sorts would visit. */
const MENDING_BUDGET = 8;

/** Every node, after all that it depends on. It is sorted once, and mended where edits break it. */
export class Order {
  readonly nodes = new IntList();
  private ranks = new Int32Array(0);
  private readonly sortedAt: number;

  /** Throws a `PlanError` that names the loop if there is one. */
  constructor(private readonly network: Network) {
    this.makeRoom();
    this.nodes.items = withRoomFor(this.nodes.items, network.plan.tasks.count + 2);
    this.sort();
    this.sortedAt = network.version;
  }

  /** Whether the network is still the one that was sorted. */
  get isCurrent(): boolean {
    return this.sortedAt === this.network.version;
  }

  has(node: Node): boolean {
    return this.ranks[node] >= 0;
  }

  rankOf(node: Node): number {
    return this.ranks[node];
  }

  /**
   * Takes in the links and places of these tasks. False if there is a loop, or if sorting afresh would be
   * quicker.
   */
  mend(edited: Iterable<TaskId>): boolean {
    const { network } = this;
    const tasks = [...edited].filter((task) => network.plan.tasks.has(task));
    this.makeRoom();
    for (const task of tasks)
      for (const node of [network.entryOf(task), nodeOf(task)]) if (!this.has(node)) this.append(node);

    let budget = MENDING_BUDGET * this.nodes.length;
    const keep = (before: Node, after: Node): boolean => {
      if (this.ranks[before] < this.ranks[after]) return true;
      budget -= this.ranks[before] - this.ranks[after];
      return budget > 0 && this.moveBehind(before, after);
    };
    const neighbours = new IntList();
    return tasks.every((task) => {
      neighbours.length = 0;
      network.addOuterPredecessors(task, neighbours);
      const predecessors = neighbours.length;
      network.addOuterSuccessors(task, neighbours);
      return neighbours.values.every((other, at) =>
        at < predecessors ? keep(other, network.entryOf(task)) : keep(nodeOf(task), other),
      );
    });
  }

  private makeRoom(): void {
    this.ranks = withRoomFor(this.ranks, nodeOf(this.network.plan.tasks.nextId), UNSEEN);
  }

  private append(node: Node): void {
    this.ranks[node] = this.nodes.length;
    this.nodes.push(node);
  }

  /**
   * Depth first from the project's end, so that a plan whose links all point down the outline keeps the
   * outline's order.
   */
  private sort(): void {
    const { ranks } = this;
    // An open node stays on the stack, complemented, until all before it are placed.
    const stack = new IntList();
    this.append(gateOf(ROOT));
    stack.push(nodeOf(ROOT));
    while (stack.length > 0) {
      const node = stack.items[--stack.length];
      if (node < 0) this.append(~node);
      else if (ranks[node] === OPEN) throw cycleError(this.network.plan, loopOn(stack, node));
      else if (ranks[node] === UNSEEN) {
        ranks[node] = OPEN;
        stack.push(~node);
        this.network.addPredecessors(node, stack);
      }
    }
  }

  /**
   * Moves `after`, and what follows from it between the two, to just behind `before` (Marchetti-Spaccamela,
   * Nanni and Rohnert). Every pair that was in order stays so. False if `before` itself follows from it.
   */
  private moveBehind(before: Node, after: Node): boolean {
    const { ranks, nodes } = this;
    const first = ranks[after];
    const last = ranks[before];
    const follows = new Uint8Array(last - first + 1);
    const stack = new IntList();
    for (stack.push(after); stack.length > 0;) {
      const node = stack.items[--stack.length];
      if (node === before) return false;
      if (ranks[node] < first || ranks[node] > last || follows[ranks[node] - first]) continue;
      follows[ranks[node] - first] = 1;
      this.network.addSuccessors(node, stack);
    }
    let rank = first;
    const put = (node: Node): void => {
      nodes.items[rank] = node;
      ranks[node] = rank++;
    };
    for (let at = first; at <= last; at++) {
      if (follows[at - first]) stack.push(nodes.items[at]);
      else put(nodes.items[at]);
    }
    stack.values.forEach(put);
    return true;
  }
}

/** The tasks of the open nodes from `node` up the stack, each before the one that waits for it. */
function loopOn(stack: IntList, node: Node): TaskId[] {
  const open = stack.values.filter((entry) => entry < 0).map((entry) => ~entry);
  return [...new Set([node, ...open.subarray(open.indexOf(node)).reverse()].map(taskOf))];
}
