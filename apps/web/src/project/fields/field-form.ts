import { DialogRef } from '@angular/cdk/dialog';
import { ChangeDetectionStrategy, Component, computed, inject, input, linkedSignal, signal, untracked } from '@angular/core';
import { type CustomFieldType, RequestError } from '@longpole/client';
import { Mistake } from '../../ui/mistake';
import { counted } from '../../ui/text';
import { Editor } from '../editing/editor';
import { Display } from '../state/display';
import { OpenProject } from '../state/open-project';
import { ChoiceList } from './choice-list';
import { changesOf, draftOf, type FieldDraft, retyped } from './field-draft';
import { AGGREGATE_LABELS, FIELD_TYPES } from './field-types';
import { FormulaBox } from './formula-box';
import type { OwnField } from './own-field';

/** Adds, changes or deletes one custom field. Whatever would lose values is said first, and done on a second press. */
@Component({
  selector: 'lp-field-form',
  imports: [ChoiceList, FormulaBox, Mistake],
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './field-form.html',
  styleUrl: './field-form.css',
})
export class FieldForm {
  /** Undefined for a new one. */
  readonly field = input.required<OwnField | undefined>();

  protected readonly dialog = inject(DialogRef);
  private readonly project = inject(OpenProject);
  private readonly display = inject(Display);
  private readonly editor = inject(Editor);
  /** As the field was when the form opened. */
  private readonly original = computed(() => draftOf(untracked(this.field)?.custom));

  protected readonly types = Object.entries(FIELD_TYPES).map(([type, { label }]) => ({ type: type as CustomFieldType, label }));
  protected readonly aggregateLabels = AGGREGATE_LABELS;
  protected readonly counted = counted;
  protected readonly draft = linkedSignal(this.original);
  protected readonly traits = computed(() => FIELD_TYPES[this.draft().type]);
  protected readonly busy = signal(false);
  // Each of these is about the draft as it stands.
  protected readonly refusal = linkedSignal<FieldDraft, RequestError | null>({ source: this.draft, computation: () => null });
  protected readonly lostCount = linkedSignal({ source: this.draft, computation: () => 0 });
  protected readonly isDeleting = linkedSignal({ source: this.draft, computation: () => false });

  protected change(changes: Partial<FieldDraft>): void {
    this.draft.update((draft) => ({ ...draft, ...changes }));
  }

  protected retype(type: CustomFieldType): void {
    this.draft.update((draft) => retyped(draft, type));
  }

  protected save(): Promise<void> {
    return this.attempt(async () => {
      const id = this.field()?.custom.id;
      const changes = changesOf(this.draft(), id ? this.original() : null, this.editor.words());
      if (id) {
        const dropValues = this.lostCount() > 0;
        const { type, choices } = changes;
        if (!dropValues && (type ?? choices))
          this.lostCount.set(await this.project.fieldsApi.valuesLostBy(id, { type, choices }));
        if (!dropValues && this.lostCount() > 0) return;
        if (Object.keys(changes).length > 0) await this.project.apply({ updateCustomField: { id, changes, dropValues } });
      } else {
        const [created] = await this.project.apply({ createCustomField: { field: changes } });
        this.display.showColumn(`#${created}`);
      }
      this.dialog.close();
    });
  }

  protected delete({ custom }: OwnField): Promise<void> {
    return this.attempt(async () => {
      await this.project.apply({ deleteCustomField: custom.id });
      this.dialog.close();
    });
  }

  private async attempt(action: () => Promise<void>): Promise<void> {
    this.busy.set(true);
    this.refusal.set(null);
    await action().catch((cause) => this.refusal.set(RequestError.from(cause)));
    this.busy.set(false);
  }
}
