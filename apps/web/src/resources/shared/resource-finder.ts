import {
  ChangeDetectionStrategy,
  Component,
  computed,
  input,
  linkedSignal,
  output,
  signal,
} from '@angular/core';
import type { ResourceName, ResourceViewInput } from '@longpole/client';
import { choiceLabel } from '@longpole/gantt';
import { keepUnchosenText } from '../../saving/unchosen-text';
import { ProjectResources } from './project-resources';

const MOST_OFFERED = 8;
let finders = 0;

/** A box that offers resources as their name is typed. */
@Component({
  selector: 'lp-resource-finder',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <input
      #box
      role="combobox"
      autocomplete="off"
      [value]="name()"
      [placeholder]="label()"
      [attr.aria-label]="label()"
      [attr.aria-controls]="id"
      [attr.aria-expanded]="offers().length > 0"
      [attr.aria-activedescendant]="offers().length > 0 ? id + active() : null"
      (click)="search.set(search() ?? '')"
      (focus)="box.select()"
      (input)="search.set(box.value)"
      (blur)="leave(box)"
      (keydown)="onKey($event, box)"
    />
    <div
      class="popover"
      role="listbox"
      [id]="id"
      [attr.aria-label]="label()"
      [hidden]="offers().length === 0"
    >
      @for (offer of offers(); track $index) {
        <div
          class="option"
          role="option"
          [id]="id + $index"
          [attr.aria-selected]="$index === active()"
          (mousedown)="$event.preventDefault(); choose(offer, box)"
        >
          @if (offer.resource; as resource) {
            <span class="clipped spacer">{{ resource.name }}</span>
            <span [class]="resource.overloaded ? 'alert' : 'muted'">{{
              resource.overloaded ? 'Overloaded' : choiceLabel(resource.kind)
            }}</span>
          } @else {
            <span class="clipped">New resource “{{ offer.name }}”</span>
          }
        </div>
      }
    </div>
  `,
  styles:
    ':host { position: relative; display: grid; } .popover { position: absolute; z-index: 3; inset: calc(100% + 4px) 0 auto; }',
})
export class ResourceFinder {
  readonly label = input.required<string>();
  /** What the box shows while nothing is being typed. */
  readonly name = input('');
  readonly kind = input<ResourceViewInput['kind']>();
  readonly mayCreate = input(false);
  /**
   * Given where a choice is saved at once, it names that edit, so that text which is left unchosen is kept.
   */
  readonly purpose = input('');
  readonly found = output<ResourceName>();
  readonly named = output<string>();

  private readonly resources = new ProjectResources();
  protected readonly id = `resource-finder-${finders++}-`;
  protected readonly choiceLabel = choiceLabel;
  /** Null while it is closed. */
  protected readonly search = signal<string | null>(null);
  private readonly matches = this.resources.load(
    () => this.search() ?? undefined,
    (search, signal) =>
      this.resources.api.names({ search, kind: this.kind(), sortBy: 'NAME' }, MOST_OFFERED, signal),
  );
  protected readonly offers = computed((): { name: string; resource?: ResourceName }[] => {
    const typed = this.search()?.trim();
    const rows = this.matches.value()?.rows ?? [];
    const isNew =
      this.mayCreate() &&
      typed &&
      !this.matches.isLoading() &&
      !rows.some(({ name }) => name.toLowerCase() === typed.toLowerCase());
    return [
      ...rows.map((resource) => ({ name: resource.name, resource })),
      ...(isNew ? [{ name: typed }] : []),
    ];
  });
  protected readonly active = linkedSignal(() => (this.offers(), 0));
  private readonly keepText = keepUnchosenText(this.purpose, () => this.search() ?? '');

  protected onKey(event: KeyboardEvent, box: HTMLInputElement): void {
    const { length } = this.offers();
    if (event.key === 'ArrowDown' && this.search() === null) this.search.set('');
    else if (length === 0) return;
    else if (event.key === 'ArrowDown' || event.key === 'ArrowUp')
      this.active.update((at) => (at + (event.key === 'ArrowUp' ? length - 1 : 1)) % length);
    else if (event.key === 'Escape') this.close(box);
    else if (event.key !== 'Enter') return;
    // The offers in sight may still be those for what was typed before.
    else if (!this.matches.isLoading()) this.choose(this.offers()[this.active()], box);
    event.preventDefault();
    event.stopPropagation();
  }

  protected choose(
    { name, resource }: { name: string; resource?: ResourceName },
    box: HTMLInputElement,
  ): void {
    this.close(box);
    if (resource) this.found.emit(resource);
    else this.named.emit(name);
  }

  /** Another window taking the focus is no reason to close. */
  protected leave(box: HTMLInputElement): void {
    if (document.activeElement === box) return;
    this.keepText();
    this.close(box);
  }

  protected close(box: HTMLInputElement): void {
    this.search.set(null);
    box.value = this.name();
  }
}
