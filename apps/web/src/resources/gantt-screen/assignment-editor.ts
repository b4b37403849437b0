import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import type { AssignmentChanges, ResourceName, TaskAssignment } from '@longpole/client';
import { liveValuesOf } from '../../open-project/live-values';
import { LiveControl, type LiveValue } from '../../saving/live-control';
import { hoursText, moneyText, quantityText } from '../../ui/amounts';
import { Icon } from '../../ui/icon';
import { readNumber, typedNumber } from '../../ui/number-input';
import { ProjectResources } from '../shared/project-resources';
import { ResourceFinder } from '../shared/resource-finder';

type LiveValues = Record<'percent' | 'quantity' | 'per' | 'amount' | 'extra' | 'segment', LiveValue>;

/** Who and what is on a task, and what that costs. */
@Component({
  selector: 'lp-assignment-editor',
  imports: [Icon, LiveControl, ResourceFinder],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { role: 'group', 'aria-label': 'Assignments' },
  templateUrl: './assignment-editor.html',
  styleUrl: './assignment-editor.css',
})
export class AssignmentEditor {
  readonly taskId = input.required<string>();

  protected readonly resources = new ProjectResources();
  private readonly answer = this.resources.load(this.taskId, (id, signal) =>
    this.resources.api.assignments(id, signal),
  );
  protected readonly task = computed(() => {
    const { task, revision = 0 } = this.answer.value() ?? {};
    if (!task) return null;
    const { id, name } = task;
    const live = liveValuesOf(this.resources.project, { place: ['costs', id], name: `“${name}”`, revision });
    return {
      ...task,
      assignments: task.assignments.map((each) => ({ ...each, live: this.liveValues(each, name, revision) })),
      liveFixedCost: live('Fixed cost', typedNumber(task.fixedCost), (text) => ({
        updateTask: { id, changes: { fixedCost: readNumber(text || '0', -Infinity) } },
      })),
    };
  });
  private readonly settings = this.resources.loadSettings();
  protected readonly hoursText = hoursText;
  protected readonly quantityText = quantityText;
  protected readonly rates = [
    ['', 'in all'],
    ['HOURS', 'an hour'],
    ['DAYS', 'a day'],
    ['WEEKS', 'a week'],
    ['MONTHS', 'a month'],
  ];

  protected money(amount: number): string {
    return moneyText(amount, this.settings.value()?.settings.currency);
  }

  protected add({ id }: ResourceName): void {
    void this.resources.edit({ addAssignment: { taskId: this.taskId(), resourceId: id } });
  }

  protected create(name: string): void {
    const tempId = this.resources.project.queue.temporaryId();
    const edits = [
      { createResource: { tempId, resource: { name } } },
      { addAssignment: { taskId: this.taskId(), resourceId: tempId } },
    ];
    const origin = { label: 'New resource', typed: [{ label: 'Name', text: name }] };
    // A refusal stays on the screen with the name.
    this.resources.project.submit({ edits, origin }).catch(() => undefined);
  }

  private liveValues(assignment: TaskAssignment, taskName: string, revision: number): LiveValues {
    const { id, units } = assignment;
    const name = `“${assignment.resource.name}” on “${taskName}”`;
    const live = liveValuesOf(this.resources.project, { place: ['assignment', id], name, revision });
    const value = (label: string, text: string, read: (text: string) => AssignmentChanges): LiveValue =>
      live(label, text, (typed) => ({ updateAssignment: { id, changes: read(typed) } }));
    return {
      percent: value('Units', typedNumber(Number((units * 100).toFixed(2))), (text) => ({
        units: readNumber(text) / 100,
      })),
      quantity: value('Quantity', typedNumber(units), (text) => ({ units: readNumber(text) })),
      per: value('Use', assignment.unitsPer ?? '', (per) => ({
        unitsPer: (per || null) as TaskAssignment['unitsPer'],
      })),
      amount: value('Amount', typedNumber(assignment.fixedCost), (text) => ({
        fixedCost: readNumber(text, -Infinity),
      })),
      extra: value('Extra', typedNumber(assignment.extraQuantity), (text) => ({
        extraQuantity: readNumber(text || '0'),
      })),
      segment: value('Segment', String(assignment.segment ?? ''), (text) => ({
        segment: text === '' ? null : Number(text),
      })),
    };
  }
}
