import { DIALOG_DATA, DialogRef } from '@angular/cdk/dialog';
import { ChangeDetectionStrategy, Component, inject, signal } from '@angular/core';
import { formatInstant } from '@longpole/calendar';
import { periodFrom, type ProjectSummary, RequestError, type SheetResource } from '@longpole/client';
import { choiceLabel } from '@longpole/gantt';
import { OpenProject } from '../../project/state/open-project';
import { Icon } from '../../ui/icon';
import { openingDay } from '../opening-day';
import { RepeatSelect } from './repeat-select';

export const KINDS = ['WORK', 'MATERIAL', 'COST'] as const;

const BLANK = {
  name: '',
  kind: 'WORK',
  unit: null,
  maxUnits: 1,
  rate: 0,
  overtimeRate: 0,
  accrual: 'EVENLY',
  availability: [],
  deliveries: [],
  rateChanges: [],
} satisfies Partial<SheetResource>;

type Draft = Pick<SheetResource, keyof typeof BLANK>;

const draftOf = (source: Draft): Draft =>
  structuredClone(Object.fromEntries(Object.keys(BLANK).map((field) => [field, source[field as keyof Draft]])) as Draft);

/** A resource with its dated lists. The form changes a draft in place, which is saved as one edit. */
@Component({
  selector: 'lp-resource-dialog',
  imports: [Icon, RepeatSelect],
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './resource-dialog.html',
  styleUrl: './resource-dialog.css',
})
export class ResourceDialog {
  protected readonly given = inject<SheetResource | undefined>(DIALOG_DATA, { optional: true });
  protected readonly dialog = inject(DialogRef);
  protected readonly project = inject(OpenProject);
  private readonly day = formatInstant(openingDay(periodFrom(this.project.summary.value() as ProjectSummary))).slice(0, 10);

  protected readonly draft = draftOf(this.given ?? BLANK);
  protected readonly refusal = signal('');
  protected readonly kinds = KINDS;
  protected readonly effects = [
    ['SUBTRACT', 'Fewer by'],
    ['ADD', 'More by'],
    ['SET', 'Exactly'],
  ] as const;
  protected readonly accruals = [
    ['EVENLY', 'Evenly'],
    ['START', 'At the start'],
    ['MIDDLE', 'In the middle'],
    ['END', 'At the end'],
  ] as const;
  protected readonly choiceLabel = choiceLabel;

  protected addRange(): void {
    this.draft.availability.push({ name: '', from: this.day, to: this.day, effect: 'SUBTRACT', units: 1, recurrence: null });
  }

  protected addDelivery(): void {
    this.draft.deliveries.push({ at: this.day, quantity: 1, recurrence: null, until: null });
  }

  protected addRateChange(): void {
    const { rate, overtimeRate } = this.draft;
    this.draft.rateChanges.push({ from: this.day, rate, overtimeRate, costPerUse: this.given?.costPerUse ?? 0 });
  }

  protected async save(): Promise<void> {
    const { given, draft } = this;
    const isChanged = ([field, value]: [string, unknown]): boolean =>
      JSON.stringify(value) !== JSON.stringify(given?.[field as keyof Draft]);
    const changes = Object.fromEntries(Object.entries(draft).filter(isChanged));
    try {
      await this.project.apply(given ? { updateResource: { id: given.id, changes } } : { createResource: { resource: changes } });
      this.dialog.close();
    } catch (error) {
      this.refusal.set(RequestError.from(error).message);
    }
  }
}
