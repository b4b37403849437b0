import { ChangeDetectionStrategy, Component, model, signal } from '@angular/core';
import { Icon } from '../../ui/icon';
import { ProjectResources } from './project-resources';

const MOST_LISTED = 100;

/** Ticks work resources, found by name or group. None ticked means all. */
@Component({
  selector: 'lp-resource-picker',
  imports: [Icon],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <input
      #box
      type="search"
      aria-label="Find resources"
      placeholder="Find resources"
      (input)="search.set(box.value)"
    />
    <div class="list" role="group" aria-label="Resources">
      <label class="option">
        <input
          #all
          type="checkbox"
          [checked]="ids().length === 0"
          (change)="ids.set([]); all.checked = true"
        />All resources
      </label>
      @for (resource of found.value()?.rows; track resource.id) {
        <label class="option">
          <input type="checkbox" [checked]="ids().includes(resource.id)" (change)="toggle(resource.id)" />
          <span class="clipped spacer">{{ resource.name }}</span>
          @if (resource.overloaded) {
            <span class="alert" title="Overloaded"><lp-icon name="warning" /></span>
          }
        </label>
      }
      @if ((found.value()?.totalCount ?? 0) > mostListed) {
        <p class="muted">Search to find the others.</p>
      }
    </div>
  `,
  styles: `
    :host {
      display: grid;
      grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
      gap: 4px;
      min-height: 0;
    }
    .list {
      overflow: auto;
      scrollbar-width: thin;
    }
    .alert {
      --size: 14px;
      display: flex;
    }
    p {
      padding: 4px 8px;
    }
  `,
})
export class ResourcePicker {
  readonly ids = model.required<string[]>();

  private readonly resources = new ProjectResources();
  protected readonly mostListed = MOST_LISTED;
  protected readonly search = signal('');
  protected readonly found = this.resources.load(this.search, (search, signal) =>
    this.resources.api.names({ search, kind: 'WORK', sortBy: 'NAME' }, MOST_LISTED, signal),
  );

  protected toggle(id: string): void {
    this.ids.update((ids) => (ids.includes(id) ? ids.filter((other) => other !== id) : [...ids, id]));
  }
}
