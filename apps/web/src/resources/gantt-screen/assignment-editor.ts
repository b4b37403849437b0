import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import type { AssignmentChanges, ResourceName, TaskAssignment } from '@longpole/client';
import { Icon } from '../../ui/icon';
import { hoursText, moneyText, quantityText } from '../amounts';
import { ProjectResources } from '../project-resources';
import { ResourceFinder } from '../resource-finder';

type Field = HTMLInputElement | HTMLSelectElement;

/** Who and what is on a task, and what that costs. */
@Component({
  selector: 'lp-assignment-editor',
  imports: [Icon, ResourceFinder],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { role: 'group', 'aria-label': 'Assignments' },
  templateUrl: './assignment-editor.html',
  styleUrl: './assignment-editor.css',
})
export class AssignmentEditor {
  readonly taskId = input.required<string>();

  protected readonly resources = new ProjectResources();
  protected readonly task = this.resources.load(this.taskId, (id, signal) => this.resources.api.assignments(id, signal));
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

  protected percent({ units }: TaskAssignment): number {
    return Number((units * 100).toFixed(2));
  }

  protected add({ id }: ResourceName): void {
    void this.resources.edit({ addAssignment: { taskId: this.taskId(), resourceId: id } });
  }

  protected create(name: string): void {
    const tempId = `resource-${Date.now()}`;
    void this.resources.edit(
      { createResource: { tempId, resource: { name } } },
      { addAssignment: { taskId: this.taskId(), resourceId: tempId } },
    );
  }

  protected change({ id }: TaskAssignment, field: Field, former: string | number, changes: AssignmentChanges): void {
    void this.resources.editFrom(field, former, { updateAssignment: { id, changes } });
  }

  protected changeRate(assignment: TaskAssignment, field: Field): void {
    this.change(assignment, field, assignment.unitsPer ?? '', { unitsPer: (field.value || null) as TaskAssignment['unitsPer'] });
  }

  protected changeFixedCost(field: HTMLInputElement, former: number): void {
    void this.resources.editFrom(field, former, {
      updateTask: { id: this.taskId(), changes: { fixedCost: Number(field.value) } },
    });
  }
}
