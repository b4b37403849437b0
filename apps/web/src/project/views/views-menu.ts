import { Dialog } from '@angular/cdk/dialog';
import { ChangeDetectionStrategy, Component, computed, inject, viewChild } from '@angular/core';
import { type SavedView, SavedViewsApi } from '@longpole/client';
import { Bookmark, Pencil } from 'lucide';
import { partOf } from '../../open-project/address';
import { USUAL_LAYOUT } from '../../open-project/layout';
import { OpenProject } from '../../open-project/open-project';
import { readDefinition, withViewOf, writeDefinition } from '../../open-project/view-definition';
import { noFilters, type ViewState, WHOLE_PLAN } from '../../open-project/view-state';
import { type FormField, openForm } from '../../saving/form-dialog';
import { Icon } from '../../ui/icon';
import { Popover } from '../../ui/popover';
import { remote } from '../../ui/remote';
import { Browsing } from '../state/browsing';
import { Display } from '../state/display';
import { BUILT_IN_VIEWS } from './built-in-views';
import { ViewUpkeep } from './view-upkeep';

@Component({
  selector: 'lp-views-menu',
  imports: [Icon, Popover],
  changeDetection: ChangeDetectionStrategy.OnPush,
  providers: [ViewUpkeep],
  templateUrl: './views-menu.html',
})
export class ViewsMenu {
  protected readonly project = inject(OpenProject);
  private readonly browsing = inject(Browsing);
  private readonly display = inject(Display);
  private readonly upkeep = inject(ViewUpkeep);
  private readonly dialog = inject(Dialog);
  private readonly api = new SavedViewsApi(this.project.api.projectId);
  private readonly menu = viewChild(Popover);

  protected readonly icons = { views: Bookmark, edit: Pencil };
  protected readonly builtIn = BUILT_IN_VIEWS;
  protected readonly saved = remote(
    () => this.menu()?.isOpen() || undefined,
    (_, signal) => this.api.list(signal),
  );
  protected readonly present = computed(() => writeDefinition(this.browsing.address()));
  protected readonly sections = computed(() =>
    [false, true]
      .map((shared) => ({
        title: shared ? 'Shared' : 'Private',
        views: this.saved.value()?.filter((view) => view.shared === shared) ?? [],
      }))
      .filter(({ views }) => views.length > 0),
  );

  protected showRows(rows: Partial<ViewState>): void {
    const view = this.browsing.view();
    this.browsing.change({ ...WHOLE_PLAN, ...noFilters(view), expansion: view.expansion, ...rows });
  }

  protected open({ definition }: SavedView): void {
    const address = withViewOf(readDefinition(definition), this.browsing.address());
    this.display.change(partOf(address, USUAL_LAYOUT));
    this.browsing.change(partOf(address, WHOLE_PLAN));
    this.upkeep.reportDeletedFields(address);
  }

  protected saveNew(): void {
    openForm(this.dialog, {
      title: 'Save this view',
      text: 'Keeps the columns, filters, sort, grouping, zoom and colours.',
      fields: [{ label: 'Name', value: '' }, ...this.sharing(false)],
      action: 'Save',
      submit: ([name, shared], origin) =>
        this.api.save({ name, shared: !!shared, definition: this.present() }, origin),
    });
  }

  protected edit({ id, name, shared, version, definition }: SavedView): void {
    openForm(this.dialog, {
      title: 'Change the saved view',
      fields: [
        { label: 'Name', value: name },
        { label: 'Replace it with what is shown now', type: 'checkbox', value: '' },
        ...this.sharing(shared),
      ],
      action: 'Save',
      submit: ([newName, replace, share], origin) =>
        this.api.save(
          { id, version, name: newName, shared: !!share, definition: replace ? this.present() : definition },
          origin,
        ),
      remove: (origin) => this.api.delete(id, origin),
    });
  }

  private sharing(shared: boolean): FormField[] {
    return this.project.canEdit()
      ? [{ label: 'Share with everyone in the project', type: 'checkbox', value: shared ? 'on' : '' }]
      : [];
  }
}
