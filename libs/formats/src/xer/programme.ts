import type { TaskId } from '@longpole/plan';
import { amendTask, type ScheduledPlan } from '../reading/format';
import type { Report } from '../reading/report';
import type { Row } from './tables';

/**
 * Each round carries dates across one more link between projects. Only a loop through several projects needs
 * more.
 */
const MOST_ROUNDS = 100;

/**
 * One scheduled project, with the task that each activity became: its own, or the stub of another project's.
 */
export interface Member extends ScheduledPlan {
  taskOfRow: ReadonlyMap<Row, TaskId>;
  reportDifferences(): void;
}

interface Stub {
  member: Member;
  task: TaskId;
  owner: Member;
  original: TaskId;
}

/**
 * The projects of one file. P6 schedules them together, so each external stub takes the dates computed for
 * its original.
 */
export class Programme {
  private readonly members: Member[] = [];

  constructor(
    private readonly size: number,
    private readonly report: Report,
  ) {}

  /** The last project to join sets off the work. */
  join(member: Member): void {
    if (this.members.push(member) < this.size) return;
    const stubs = this.stubs();
    let rounds = 0;
    while (rounds < MOST_ROUNDS && this.copyDates(stubs)) rounds++;
    if (rounds === MOST_ROUNDS) {
      this.report.note(
        'guessed',
        'The links between projects seem to form a loop, so the dates of external tasks never settled',
      );
    }
    for (const { reportDifferences } of this.members) reportDifferences();
  }

  private stubs(): Stub[] {
    const isStub = ({ plan }: Member, task: TaskId): boolean => plan.tasks.kind.get(task) === 'EXTERNAL';
    return this.members.flatMap((member) =>
      [...member.taskOfRow]
        .filter(([, task]) => isStub(member, task))
        .flatMap(([row, task]) =>
          this.members.flatMap((owner) => {
            const original = owner.taskOfRow.get(row);
            return original && !isStub(owner, original) ? [{ member, task, owner, original }] : [];
          }),
        ),
    );
  }

  /** Whether any stub moved. */
  private copyDates(stubs: Stub[]): boolean {
    const amendments = stubs.flatMap(({ member: { plan }, task, owner: { schedule }, original }) => {
      const dates = {
        manualStart: schedule.start(original),
        manualFinish: schedule.finish(original),
        deadline: schedule.actualStart(original) === null ? schedule.lateFinish(original) : null,
      };
      const isSame = Object.entries(dates).every(
        ([field, date]) => plan.tasks.columns.get(field)?.get(task) === date,
      );
      return isSame ? [] : [() => amendTask(plan, task, dates)];
    });
    for (const amend of amendments) amend();
    for (const { schedule } of this.members) schedule.refresh();
    return amendments.length > 0;
  }
}
