import { type Plan, ROOT, type TaskId } from '@longpole/plan';
import type { IntList } from './int-list';

/**
 * A step of a pass. Every task has one that gives it its dates. A summary also has a gate, where its links
 * and constraints are gathered before its children are placed; its own dates come after theirs.
 */
export type Node = number;

export const nodeOf = (task: TaskId): Node => task << 1;
export const gateOf = (task: TaskId): Node => (task << 1) | 1;
export const taskOf = (node: Node): TaskId => node >> 1;
export const isGate = (node: Node): boolean => (node & 1) === 1;

/** What must be scheduled before what: the active links and the outline, read straight from the plan. */
export class Network {
  constructor(readonly plan: Plan) {}

  /** Goes up whenever what must come before what may have changed. */
  get version(): number {
    const { outline, linksInto, linksOutOf, links } = this.plan;
    return outline.version + linksInto.version + linksOutOf.version + links.active.version;
  }

  /** The node that a task's predecessors lead to. */
  entryOf(task: TaskId): Node {
    return task === ROOT || this.plan.outline.isSummary(task) ? gateOf(task) : nodeOf(task);
  }

  addPredecessors(node: Node, list: IntList): void {
    const task = taskOf(node);
    const { children } = this.plan.outline;
    if (node === this.entryOf(task)) this.addOuterPredecessors(task, list);
    else if (!isGate(node)) {
      list.push(gateOf(task));
      for (let child = children.last(task); child; child = children.previous(child)) list.push(nodeOf(child));
    }
  }

  addSuccessors(node: Node, list: IntList): void {
    const task = taskOf(node);
    const { children } = this.plan.outline;
    if (!isGate(node)) this.addOuterSuccessors(task, list);
    else
      for (let child = children.first(task); child; child = children.next(child))
        list.push(this.entryOf(child));
  }

  /** What comes before a task's entry. */
  addOuterPredecessors(task: TaskId, list: IntList): void {
    const { links, linksInto, outline } = this.plan;
    if (task !== ROOT) list.push(gateOf(outline.parent(task)));
    for (let link = linksInto.first(task); link; link = linksInto.next(link)) {
      if (links.active.get(link)) list.push(nodeOf(links.predecessorId.get(link)));
    }
  }

  /** What comes after a task's own node. */
  addOuterSuccessors(task: TaskId, list: IntList): void {
    const { links, linksOutOf, outline, tasks } = this.plan;
    if (tasks.has(task)) list.push(nodeOf(outline.parent(task)));
    for (let link = linksOutOf.first(task); link; link = linksOutOf.next(link)) {
      if (links.active.get(link)) list.push(this.entryOf(links.successorId.get(link)));
    }
  }
}
