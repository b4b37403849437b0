import { dateText, type Instant } from '@longpole/calendar';
import { describeTask, type LinkId, quoted, type TaskId } from '@longpole/plan';
import { NONE } from '../passes/dates';
import type { Passes } from '../passes/passes';
import { constraintsOf, type End } from '../rules/constraints';
import type { Scope } from '../scope';
import { EXTERNAL, PLAIN, SUMMARY } from '../work/roles';
import type { Progress } from './progress';
import { lengthText, linkText } from './wording';

export type ConflictKind = 'CONSTRAINT' | 'DEADLINE' | 'MANUAL' | 'CALENDAR';

export interface Conflict {
  kind: ConflictKind;
  message: string;
}

/** A conflict whose words are not written until someone reads them. */
interface Finding {
  kind: ConflictKind;
  words(): string;
}

/** What the schedule could not satisfy. It holds for one state of the dates. */
export class Conflicts {
  private listed?: { outlineVersion: number; tasks: TaskId[] };

  constructor(
    private readonly scope: Scope,
    private readonly passes: Passes,
    private readonly progress: Progress,
  ) {}

  has(task: TaskId): boolean {
    return this.scope.roles.role[task] !== PLAIN && this.find(task).length > 0;
  }

  of(task: TaskId): Conflict[] {
    return this.find(task).map(({ kind, words }) => ({
      kind,
      message: `${describeTask(this.scope.plan, task)} ${words()}.`,
    }));
  }

  tasks(): TaskId[] {
    const { outline } = this.scope.plan;
    if (this.listed?.outlineVersion !== outline.version) {
      const tasks: TaskId[] = [];
      for (const task of outline.layout.order) if (this.has(task)) tasks.push(task);
      this.listed = { outlineVersion: outline.version, tasks };
    }
    return this.listed.tasks;
  }

  private find(task: TaskId): Finding[] {
    const { roles, plan } = this.scope;
    if (this.passes.startOf(task) === NONE || roles.inactive[task] === 1 || roles.role[task] === EXTERNAL)
      return [];
    const findings = this.missedDeadline(task);
    if (this.progress.actualFinish(task) !== null) return findings;
    findings.push(
      ...(plan.tasks.manual.get(task) ? this.brokenByTypedDates(task) : this.brokenConstraints(task)),
    );
    return findings.concat(this.calendarClashes(task));
  }

  private missedDeadline(task: TaskId): Finding[] {
    const deadline = this.scope.plan.tasks.deadline.get(task);
    const finish = this.passes.finishOf(task);
    if (deadline === null || finish <= deadline) return [];
    const words = (): string =>
      `finishes on ${dateText(finish)}, ${this.gapText(task, deadline, finish)}after its deadline of ${dateText(deadline)}`;
    return [{ kind: 'DEADLINE', words }];
  }

  private brokenConstraints(task: TaskId): Finding[] {
    const { plan, roles, rules } = this.scope;
    return constraintsOf(plan.tasks, task).flatMap(({ type, end, date, noLater, words }): Finding[] => {
      if (!noLater) return [];
      const rule = (): string => `${words} ${dateText(date)}`;
      const reached = this.dateOf(task, end);
      if (roles.time[task].between(date, reached) > 0) {
        return [
          { kind: 'CONSTRAINT', words: () => `${rule()}, but cannot ${end} until ${dateText(reached)}` },
        ];
      }
      const link = rules.beatsLinks(type) ? this.worstBrokenLink(task) : 0;
      return link ? [{ kind: 'CONSTRAINT', words: () => `${rule()}, but ${this.brokenLinkText(link)}` }] : [];
    });
  }

  private brokenByTypedDates(task: TaskId): Finding[] {
    const findings: Finding[] = [];
    const link = this.worstBrokenLink(task);
    if (link)
      findings.push({
        kind: 'MANUAL',
        words: () => `is scheduled by hand, but ${this.brokenLinkText(link)}`,
      });
    if (this.scope.roles.role[task] !== SUMMARY) return findings;
    const { placer } = this.passes.placed;
    placer.rollUp(task);
    const { start, finish } = placer;
    if (start !== NONE && (start < this.passes.startOf(task) || finish > this.passes.finishOf(task))) {
      const words = (): string =>
        `is scheduled by hand, but the tasks below it run from ${dateText(start)} to ${dateText(finish)}`;
      findings.push({ kind: 'MANUAL', words });
    }
    return findings;
  }

  private calendarClashes(task: TaskId): Finding[] {
    const { workloads, plan } = this.scope;
    if (plan.tasks.calendarId.get(task) === null) return [];
    const clashing = workloads.crewOf(task).filter((assignment) => workloads.clashes(assignment));
    return clashing.map((assignment) => {
      const resource = quoted(plan.resources.name.get(plan.assignments.resourceId.get(assignment)));
      return {
        kind: 'CALENDAR',
        words: () => `has no working time in common with ${resource}, so its own calendar alone is used`,
      };
    });
  }

  /** The link, its own or a summary's above it, that the task's dates fall furthest short of; or 0. */
  private worstBrokenLink(task: TaskId): LinkId {
    const { links, linksInto, outline } = this.scope.plan;
    const { dates, placer } = this.passes.placed;
    if (this.progress.actualStart(task) !== null) return 0;
    let worst = 0;
    let most = 0;
    for (let holder = task; holder; holder = outline.parent(holder)) {
      if (holder !== task && dates.startLimit[holder] === NONE && dates.finishLimit[holder] === NONE) break;
      for (let link = linksInto.first(holder); link; link = linksInto.next(link)) {
        const own = this.dateOf(task, links.holdsBackStart(link) ? 'start' : 'finish');
        const shortfall = this.scope.roles.time[task].between(own, placer.timing.earliestAllowedBy(link));
        if (shortfall > most) [worst, most] = [link, shortfall];
      }
    }
    return worst;
  }

  private brokenLinkText(link: LinkId): string {
    const { plan } = this.scope;
    const allowed = this.passes.placed.placer.timing.earliestAllowedBy(link);
    return `a link lets it ${plan.links.holdsBackStart(link) ? 'start' : 'finish'} only ${linkText(plan, link)}: ${dateText(allowed)}`;
  }

  private gapText(task: TaskId, from: Instant, to: Instant): string {
    const time = this.scope.roles.time[task];
    const minutes = time.between(from, to);
    return minutes > 0 ? `${lengthText(this.scope.plan, minutes, time)} ` : '';
  }

  private dateOf(task: TaskId, end: End): Instant {
    return end === 'start' ? this.passes.startOf(task) : this.passes.finishOf(task);
  }
}
