import {
  ChangeDetectionStrategy,
  Component,
  computed,
  inject,
  input,
  linkedSignal,
  untracked,
} from '@angular/core';
import { type CustomFieldType, type EditInput, type EditOrigin, type Receipt } from '@longpole/client';
import { OpenProject } from '../../open-project/open-project';
import type { OwnField } from '../../open-project/own-field';
import { FormFooter } from '../../saving/form-footer';
import { Submission } from '../../saving/submission';
import { Mistake } from '../../ui/mistake';
import { counted } from '../../ui/text';
import { Editor } from '../editing/editor';
import { Display } from '../state/display';
import { ChoiceList } from './choice-list';
import { changesOf, draftOf, type FieldDraft, retyped } from './field-draft';
import { AGGREGATE_LABELS, FIELD_TYPES } from './field-types';
import { FormulaBox } from './formula-box';

/**
 * Adds, changes or deletes one custom field. Whatever would lose values is said first, and done on a second
 * press.
 */
@Component({
  selector: 'lp-field-form',
  imports: [ChoiceList, FormFooter, FormulaBox, Mistake],
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './field-form.html',
  styleUrl: './field-form.css',
})
export class FieldForm {
  /** Undefined for a new one. */
  readonly field = input.required<OwnField | undefined>();

  private readonly project = inject(OpenProject);
  private readonly display = inject(Display);
  private readonly editor = inject(Editor);
  private readonly baseRevision = this.project.shownRevision();
  /** As the field was when the form opened. */
  private readonly original = computed(() => draftOf(untracked(this.field)?.custom));

  protected readonly types = Object.entries(FIELD_TYPES).map(([type, { label }]) => ({
    type: type as CustomFieldType,
    label,
  }));
  protected readonly aggregateLabels = AGGREGATE_LABELS;
  protected readonly counted = counted;
  protected readonly draft = linkedSignal(this.original);
  protected readonly traits = computed(() => FIELD_TYPES[this.draft().type]);
  protected readonly submission = new Submission(() => `Custom field “${this.draft().name}”`, {
    mayOverwrite: true,
    isChanged: () => this.draft() !== this.original(),
  });
  // Each of these is about the draft as it stands.
  protected readonly lostCount = linkedSignal({ source: this.draft, computation: () => 0 });
  protected readonly isDeleting = linkedSignal({ source: this.draft, computation: () => false });

  protected change(changes: Partial<FieldDraft>): void {
    this.draft.update((draft) => ({ ...draft, ...changes }));
  }

  protected retype(type: CustomFieldType): void {
    this.draft.update((draft) => retyped(draft, type));
  }

  protected save(): Promise<void> {
    return this.submission.finish((origin) => this.send(origin));
  }

  protected delete({ custom }: OwnField): Promise<void> {
    return this.submission.finish((origin) => this.submit({ deleteCustomField: custom.id }, origin));
  }

  /** False if it has only found that values would be lost. */
  private async send(origin: EditOrigin): Promise<boolean> {
    const id = this.field()?.custom.id;
    const changes = changesOf(this.draft(), id ? this.original() : null, this.editor.words());
    if (!id) {
      const { createdIds } = await this.submit({ createCustomField: { field: changes } }, origin);
      this.display.showColumn(`#${createdIds[0]}`);
      return true;
    }
    const dropValues = this.lostCount() > 0;
    const { type, choices } = changes;
    if (!dropValues && (type ?? choices))
      this.lostCount.set(await this.project.fieldsApi.valuesLostBy(id, { type, choices }));
    if (!dropValues && this.lostCount() > 0) return false;
    if (Object.keys(changes).length > 0)
      await this.submit({ updateCustomField: { id, changes, dropValues } }, origin);
    return true;
  }

  private submit(edit: EditInput, origin: EditOrigin): Promise<Receipt> {
    return this.project.submit({ edits: [edit], baseRevision: this.baseRevision, origin });
  }
}
