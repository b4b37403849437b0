import type { TaskId } from '@longpole/plan';
import { Agenda } from '../network/agenda';
import { IntList } from '../network/int-list';
import { gateOf, type Node, nodeOf } from '../network/network';
import type { Scope } from '../scope';

/** A walk along the network that begins at what was edited and stops where dates stop changing. */
export abstract class Pass {
  protected readonly agenda: Agenda;
  private readonly moved = new IntList();

  constructor(
    protected readonly scope: Scope,
    direction: 1 | -1,
  ) {
    this.agenda = new Agenda(scope.order, direction);
  }

  abstract visit(node: Node): void;

  revisit(task: TaskId): void {
    this.agenda.add(nodeOf(task));
    this.agenda.add(gateOf(task));
  }

  /** Brings the dates up to date, and has `follower`, which reads them, revisit the tasks that moved. */
  run(follower?: Pass): void {
    if (this.agenda.isEverything) follower?.agenda.addEverything();
    this.agenda.sweep(this);
    if (follower) for (const task of this.moved.values) follower.revisit(task);
    this.moved.length = 0;
  }

  protected noteMoved(task: TaskId): void {
    this.moved.push(task);
  }
}
