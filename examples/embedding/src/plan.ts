import { Component, signal } from '@angular/core';
import {
  formatInstant,
  Gantt,
  type GanttColumn,
  type GanttIntent,
  MemorySource,
  type MemoryTask,
} from '@longpole/gantt';

@Component({
  selector: 'app-root',
  imports: [Gantt],
  template: `
    <lp-gantt
      [source]="source"
      [span]="source.span()"
      [columns]="columns"
      [editable]="true"
      (intended)="apply($event)"
    />
  `,
})
export class Plan {
  readonly tasks = signal<MemoryTask[]>([
    { id: 'shed', name: 'Shed' },
    { id: 'base', parentId: 'shed', name: 'Pour the base', start: '2027-03-01', finish: '2027-03-04' },
    {
      id: 'walls',
      parentId: 'shed',
      name: 'Raise the walls',
      start: '2027-03-04',
      finish: '2027-03-10',
      predecessorIds: ['base'],
    },
  ]);
  readonly source = new MemorySource(this.tasks);
  readonly columns: GanttColumn<MemoryTask>[] = [
    {
      id: 'name',
      label: 'Task',
      width: 240,
      tree: true,
      text: (row) => row.name,
      editor: { kind: 'text', text: (row) => row.name },
    },
    { id: 'start', label: 'Start', width: 140, text: (row) => row.data.start ?? '' },
  ];

  apply(intent: GanttIntent<MemoryTask>): void {
    if (intent.kind === 'editCell') this.change(intent.row.id, { name: intent.text });
    if (intent.kind === 'moveBar' || intent.kind === 'resizeBar') {
      this.change(intent.row.id, {
        start: formatInstant(intent.period.start),
        finish: formatInstant(intent.period.finish),
      });
    }
  }

  private change(id: string, changes: Partial<MemoryTask>): void {
    this.tasks.update((tasks) => tasks.map((task) => (task.id === id ? { ...task, ...changes } : task)));
  }
}
