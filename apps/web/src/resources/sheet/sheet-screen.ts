import { Dialog } from '@angular/cdk/dialog';
import { ChangeDetectionStrategy, Component, computed, inject, Injector, signal } from '@angular/core';
import type { ResourceChanges, SheetResource } from '@longpole/client';
import { choiceLabel } from '@longpole/gantt';
import { SlidersHorizontal } from 'lucide';
import { openForm } from '../../ui/form-dialog';
import { Icon } from '../../ui/icon';
import { counted } from '../../ui/text';
import { hoursText, moneyText, quantityText } from '../amounts';
import { ProjectResources } from '../project-resources';
import { Roster } from '../roster';
import { SortButton } from '../sort-button';
import { KINDS, ResourceDialog } from './resource-dialog';

/** A row a resource, edited in place. What changes over time is in its dialog. */
@Component({
  selector: 'lp-sheet-screen',
  imports: [Icon, SortButton],
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './sheet-screen.html',
  styleUrls: ['../screen.css', './sheet-screen.css'],
})
export class SheetScreen {
  private readonly resources = new ProjectResources();
  private readonly dialog = inject(Dialog);
  private readonly injector = inject(Injector);

  protected readonly canEdit = this.resources.project.canEdit;
  protected readonly roster = new Roster();
  protected readonly settings = this.resources.loadSettings();
  protected readonly currency = computed(() => this.settings.value()?.settings.currency ?? '');
  protected readonly page = this.resources.load(this.roster.window, (window, signal) => this.resources.api.sheet(window, signal));
  protected readonly choosingId = signal<string | null>(null);
  protected readonly kinds = KINDS;
  protected readonly detailsIcon = SlidersHorizontal;
  protected readonly choiceLabel = choiceLabel;
  protected readonly counted = counted;
  protected readonly moneyText = moneyText;

  protected calendarsFor({ id, calendar }: SheetResource): { id: string; name: string }[] {
    return this.settings.value()?.calendars.filter((each) => id === this.choosingId() || each.id === calendar?.id) ?? [];
  }

  protected usedText({ kind, workMinutes, quantity, unit }: SheetResource): string {
    return kind === 'WORK' ? hoursText(workMinutes) : kind === 'MATERIAL' ? quantityText(quantity, unit) : '';
  }

  protected datedText({ availability, deliveries, rateChanges }: SheetResource): string {
    const lists = [
      [availability, 'range'],
      [deliveries, 'delivery', 'deliveries'],
      [rateChanges, 'rate change'],
    ] as const;
    return lists.flatMap(([{ length }, one, many]) => (length > 0 ? counted(length, one, many) : [])).join(', ');
  }

  protected change(
    resource: SheetResource,
    name: keyof ResourceChanges,
    field: HTMLInputElement | HTMLSelectElement,
    former: string | number | null | undefined,
  ): void {
    const value = field.type === 'number' ? Number(field.value) : field.value.trim() || null;
    void this.resources.editFrom(field, former ?? '', { updateResource: { id: resource.id, changes: { [name]: value } } });
  }

  protected changeCurrency(field: HTMLInputElement): void {
    void this.resources.editFrom(field, this.currency(), {
      updateProject: { currency: field.value.trim().toUpperCase() || null },
    });
  }

  protected open(resource?: SheetResource): void {
    this.dialog.open(ResourceDialog, { data: resource, injector: this.injector, ariaLabel: resource?.name ?? 'New resource' });
  }

  protected remove({ id, name }: SheetResource): void {
    openForm(this.dialog, {
      title: `Delete ${name}?`,
      text: 'Its assignments go with it. Its tasks stay.',
      action: 'Delete',
      destructive: true,
      submit: () => this.resources.project.apply({ deleteResource: id }),
    });
  }
}
