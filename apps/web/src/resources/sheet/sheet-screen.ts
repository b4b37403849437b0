import { Dialog } from '@angular/cdk/dialog';
import { ChangeDetectionStrategy, Component, computed, inject, Injector, signal } from '@angular/core';
import type { ResourceChanges, SheetResource } from '@longpole/client';
import { choiceLabel } from '@longpole/gantt';
import { SlidersHorizontal } from 'lucide';
import { liveValuesOf } from '../../open-project/live-values';
import { openForm } from '../../saving/form-dialog';
import { LiveControl, type LiveValue } from '../../saving/live-control';
import { hoursText, moneyText, quantityText } from '../../ui/amounts';
import { Icon } from '../../ui/icon';
import { readNumber, typedNumber } from '../../ui/number-input';
import { counted } from '../../ui/text';
import { ProjectResources } from '../shared/project-resources';
import { Roster } from '../shared/roster';
import { SortButton } from '../shared/sort-button';
import { KINDS, ResourceDialog } from './resource-dialog';

type LiveColumn = 'name' | 'kind' | 'group' | 'calendarId' | 'maxUnits' | 'rate' | 'costPerUse';

/** A row a resource, edited in place. What changes over time is in its dialog. */
@Component({
  selector: 'lp-sheet-screen',
  imports: [Icon, LiveControl, SortButton],
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './sheet-screen.html',
  styleUrls: ['../shared/screen.css', './sheet-screen.css'],
})
export class SheetScreen {
  private readonly resources = new ProjectResources();
  private readonly dialog = inject(Dialog);
  private readonly injector = inject(Injector);

  protected readonly canEdit = this.resources.project.canEdit;
  protected readonly roster = new Roster('sheet');
  protected readonly settings = this.resources.loadSettings();
  protected readonly currency = computed(() => this.settings.value()?.settings.currency ?? '');
  protected readonly page = this.resources.load(this.roster.window, (window, signal) =>
    this.resources.api.sheet(window, signal),
  );
  protected readonly resourceRows = computed(() => {
    const { rows = [], revision = 0 } = this.page.value() ?? {};
    return rows.map((resource) => ({ ...resource, live: this.liveValues(resource, revision) }));
  });
  protected readonly liveCurrency = computed(() => {
    const item = { place: ['settings'], name: 'the project', revision: this.settings.value()?.revision ?? 0 };
    const live = liveValuesOf(this.resources.project, item);
    return live('Currency', this.currency(), (code) => ({
      updateProject: { currency: code.toUpperCase() || null },
    }));
  });
  protected readonly choosingId = signal<string | null>(null);
  protected readonly kinds = KINDS;
  protected readonly detailsIcon = SlidersHorizontal;
  protected readonly choiceLabel = choiceLabel;
  protected readonly counted = counted;
  protected readonly moneyText = moneyText;

  constructor() {
    this.roster.keepScrollOf('.scroller', this.page.value);
  }

  protected calendarsFor({ id, calendar }: SheetResource): { id: string; name: string }[] {
    return (
      this.settings
        .value()
        ?.calendars.filter((each) => id === this.choosingId() || each.id === calendar?.id) ?? []
    );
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
    return lists
      .flatMap(([{ length }, one, many]) => (length > 0 ? counted(length, one, many) : []))
      .join(', ');
  }

  protected open(resource?: SheetResource): void {
    const data = resource && { resource, revision: this.page.value()?.revision };
    this.dialog.open(ResourceDialog, {
      data,
      injector: this.injector,
      ariaLabel: resource?.name ?? 'New resource',
    });
  }

  protected remove({ id, name }: SheetResource): void {
    openForm(this.dialog, {
      title: `Delete ${name}?`,
      text: 'Its assignments go with it. Its tasks stay.',
      action: 'Delete',
      destructive: true,
      submit: (_, origin) => this.resources.project.apply({ deleteResource: id }, origin),
    });
  }

  private liveValues(resource: SheetResource, revision: number): Record<LiveColumn, LiveValue> {
    const { id } = resource;
    const live = liveValuesOf(this.resources.project, {
      place: ['resource', id],
      name: `“${resource.name}”`,
      revision,
    });
    const value = (label: string, text: string, read: (text: string) => ResourceChanges): LiveValue =>
      live(label, text, (typed) => ({ updateResource: { id, changes: read(typed) } }));
    return {
      name: value('Name', resource.name, (name) => ({ name })),
      kind: value('Kind', resource.kind, (kind) => ({ kind: kind as SheetResource['kind'] })),
      group: value('Group', resource.group ?? '', (group) => ({ group: group || null })),
      calendarId: value('Calendar', resource.calendar?.id ?? '', (calendarId) => ({
        calendarId: calendarId || null,
      })),
      maxUnits: value('Units', typedNumber(resource.maxUnits), (text) => ({ maxUnits: readNumber(text) })),
      rate: value('Rate', typedNumber(resource.rate), (text) => ({ rate: readNumber(text || '0') })),
      costPerUse: value('Cost per use', typedNumber(resource.costPerUse), (text) => ({
        costPerUse: readNumber(text || '0'),
      })),
    };
  }
}
