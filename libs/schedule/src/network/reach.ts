import type { TaskId } from '@longpole/plan';
import { IntList } from './int-list';
import { type Network, type Node, nodeOf } from './network';

/** Which tasks a new link may not join to one task, as it would close a loop. */
export interface LinkBans {
  asPredecessor(other: TaskId): boolean;
  asSuccessor(other: TaskId): boolean;
}

function reachedFrom(network: Network, first: Node, way: 'addPredecessors' | 'addSuccessors'): Uint8Array {
  const reached = new Uint8Array(nodeOf(network.plan.tasks.nextId));
  const pending = new IntList();
  for (pending.push(first); pending.length > 0;) {
    const node = pending.items[--pending.length];
    if (reached[node]) continue;
    reached[node] = 1;
    network[way](node, pending);
  }
  return reached;
}

export function linkBans(network: Network, task: TaskId): LinkBans {
  const before = reachedFrom(network, nodeOf(task), 'addPredecessors');
  const after = reachedFrom(network, network.entryOf(task), 'addSuccessors');
  return {
    asPredecessor: (other) => after[nodeOf(other)] === 1,
    asSuccessor: (other) => before[network.entryOf(other)] === 1,
  };
}
