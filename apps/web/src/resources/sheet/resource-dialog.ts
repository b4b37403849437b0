import { DIALOG_DATA } from '@angular/cdk/dialog';
import { ChangeDetectionStrategy, Component, inject, signal } from '@angular/core';
import { formatInstant } from '@longpole/calendar';
import { periodFrom, type ProjectSummary, ResourceApi, type SheetResource } from '@longpole/client';
import { choiceLabel } from '@longpole/gantt';
import { OpenProject } from '../../open-project/open-project';
import { FormFooter } from '../../saving/form-footer';
import { changedFields, rebased } from '../../saving/rebase';
import { Submission } from '../../saving/submission';
import { Icon } from '../../ui/icon';
import { NumberInput } from '../../ui/number-input';
import { openingDay } from '../shared/opening-day';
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

/** A resource, and the revision at which it was so. */
export interface ShownResource {
  resource: SheetResource;
  revision: number;
}

type Draft = Pick<SheetResource, keyof typeof BLANK>;

const draftOf = (source: Draft): Draft =>
  structuredClone(
    Object.fromEntries(Object.keys(BLANK).map((field) => [field, source[field as keyof Draft]])) as Draft,
  );

/** A resource with its dated lists. The form changes a draft in place, which is saved as one edit. */
@Component({
  selector: 'lp-resource-dialog',
  imports: [FormFooter, Icon, NumberInput, RepeatSelect],
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './resource-dialog.html',
  styleUrl: './resource-dialog.css',
})
export class ResourceDialog {
  protected given = inject<ShownResource | undefined>(DIALOG_DATA, { optional: true });
  protected readonly project = inject(OpenProject);
  private readonly api = new ResourceApi(this.project.api.projectId);
  private readonly day = formatInstant(
    openingDay(periodFrom(this.project.summary.value() as ProjectSummary)),
  ).slice(0, 10);

  protected readonly current = signal(draftOf(this.given?.resource ?? BLANK));
  protected readonly submission = new Submission(
    () => (this.given ? `Resource “${this.given.resource.name}”` : 'New resource'),
    {
      isChanged: () => Object.keys(this.changes()).length > 0,
      catchUp: () => this.catchUp(),
    },
  );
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
    this.current().availability.push({
      name: '',
      from: this.day,
      to: this.day,
      effect: 'SUBTRACT',
      units: 1,
      recurrence: null,
    });
  }

  protected addDelivery(): void {
    this.current().deliveries.push({ at: this.day, quantity: 1, recurrence: null, until: null });
  }

  protected addRateChange(): void {
    const { rate, overtimeRate } = this.current();
    this.current().rateChanges.push({
      from: this.day,
      rate,
      overtimeRate,
      costPerUse: this.given?.resource.costPerUse ?? 0,
    });
  }

  protected save(): void {
    const { given } = this;
    const edit = given
      ? { updateResource: { id: given.resource.id, changes: this.changes() } }
      : { createResource: { resource: this.current() } };
    void this.submission.finish((origin) =>
      this.project.submit({ edits: [edit], baseRevision: given?.revision, origin }),
    );
  }

  private changes(): Partial<Draft> {
    return changedFields(draftOf(this.given?.resource ?? BLANK), this.current());
  }

  private async catchUp(): Promise<void> {
    if (!this.given) return;
    const shown = this.given.resource;
    const { resource, revision } = await this.api.details(shown.id);
    if (!resource) return;
    this.current.set(rebased(draftOf(shown), this.current(), draftOf(resource)));
    this.given = { resource, revision };
  }
}
