import { computed, effect, inject, Injectable, untracked } from '@angular/core';
import { SavedViewsApi } from '@longpole/client';
import { searchWithoutIds } from '@longpole/expression';
import type { Address } from '../../open-project/address';
import { BY_VALUE } from '../../open-project/by-value';
import { rulesIn } from '../../open-project/filter-tree';
import { OpenProject } from '../../open-project/open-project';
import { readDefinition, writeDefinition } from '../../open-project/view-definition';
import { filterOf } from '../../open-project/view-state';
import { Notices } from '../../ui/notices';
import { remote } from '../../ui/remote';
import { Browsing } from '../state/browsing';
import { Display } from '../state/display';
import { areNone, type LastingNames, lastingNamesOf, namesIn, withLastingNames } from './lasting-names';

/**
 * Gives the names in a view their ids, keeps them up to date, and says when something that the view uses is
 * deleted.
 */
@Injectable()
export class ViewUpkeep {
  private readonly project = inject(OpenProject);
  private readonly browsing = inject(Browsing);
  private readonly display = inject(Display);
  private readonly notices = inject(Notices);
  private readonly savedViews = new SavedViewsApi(this.project.api.projectId);

  private readonly worded = computed(() => ({ ...this.browsing.view(), rules: this.display.layout().rules }));
  private readonly names = computed(() => namesIn(this.worded(), this.project.fields()), BY_VALUE);
  private readonly lasting = remote(
    // Anything may have been renamed in a new revision.
    () => (areNone(this.names()) ? undefined : { names: this.names(), changes: this.project.changes() }),
    ({ names }, signal) => lastingNamesOf(names, this.project.fieldsApi, signal),
  );
  /** Of the fields that this page has known, so that one can be named after it is gone. */
  private readonly labels = new Map<string, string>();
  private said: string | null = null;
  private brokenRules: readonly string[] = [];

  constructor() {
    effect(() => {
      const names = this.lasting.value();
      if (names) untracked(() => this.adopt(names));
    });
    // The view that is shown has already passed over deleted fields, so the one before it is looked at.
    let former = this.display.opening;
    effect(() => {
      const fields = this.project.fields();
      const present = { ...former, ...this.browsing.view(), ...this.display.layout() };
      if (fields.length === 0) return;
      untracked(() => this.reportDeletedFields(former, this.labels.size > 0));
      for (const { id, label } of fields) this.labels.set(id, label);
      former = present;
    });
    const once = effect(() => {
      if (!this.display.hasRows() || this.project.fields().length === 0) return;
      once.destroy();
      // It is tried again at the next visit.
      untracked(() => this.giveSavedViewsIds().catch(() => undefined));
    });
  }

  /** Says what a view does without, as its fields have been deleted. */
  reportDeletedFields(view: Address, isInUse = false): void {
    const uses: Record<string, readonly string[]> = {
      filter: rulesIn(filterOf(view)).map(({ field }) => field),
      sorting: view.sort.map(({ field }) => field),
      grouping: view.groupBy.map(({ field }) => field),
      search: view.searchFields,
      // A column that is in sight when its field is deleted is seen to go.
      column: isInUse ? [] : (view.columns ?? []),
    };
    const lost = Object.entries(uses).filter(([, fields]) =>
      fields.some((field) => this.project.hasLost(field)),
    );
    if (lost.length === 0) return;
    const label = this.labels.get(lost[0][1].find((field) => this.project.hasLost(field)) ?? '');
    const parts = new Intl.ListFormat('en-GB').format(lost.map(([part]) => part));
    this.say(
      `${label ? `The field “${label}”` : 'A custom field'} has been deleted, so this view is shown without its ${parts}.`,
    );
  }

  /** One deletion can cost a view several things, which come to light one after another. */
  private say(message: string): void {
    const shown = this.notices.current()?.text === this.said ? this.said : null;
    this.said = shown?.includes(message) ? shown : [shown ?? [], message].flat().join(' ');
    this.notices.show(this.said);
  }

  private adopt(names: LastingNames): void {
    const { rules, ...rows } = withLastingNames(this.worded(), names);
    const isNew = (key: string, value: unknown): boolean =>
      !BY_VALUE.equal(value, this.worded()[key as keyof typeof rows]);
    const broken = this.worded().rules.flatMap(({ test }) => {
      const { mistake } = names.search(test);
      return mistake ? `The colour rule “${searchWithoutIds(test)}” is not applied. ${mistake}` : [];
    });
    const news = broken.filter((message) => !this.brokenRules.includes(message));
    this.brokenRules = broken;
    if (news.length > 0) this.say(news.join(' '));
    if (isNew('rules', rules)) this.display.change({ rules });
    if (Object.entries(rows).some(([key, value]) => isNew(key, value))) this.browsing.change(rows);
  }

  /** Views from before there were ids name things in words, which would not outlast the next renaming. */
  private async giveSavedViewsIds(): Promise<void> {
    for (const saved of await this.savedViews.list(new AbortController().signal)) {
      const { id, name, shared, version, definition } = saved;
      const view = readDefinition(definition);
      const names = namesIn(view, this.project.fields());
      const hasIds = /\[#\d+:|#\[/.test(definition);
      const mayChange = (!shared || this.project.canEdit()) && writeDefinition(view) === definition;
      if (hasIds || areNone(names) || !mayChange) continue;
      const lasting = writeDefinition({
        ...view,
        ...withLastingNames(view, await lastingNamesOf(names, this.project.fieldsApi)),
      });
      if (lasting !== definition)
        await this.savedViews.save(
          { id, name, shared, version, definition: lasting },
          { label: `View “${name}”` },
        );
    }
  }
}
