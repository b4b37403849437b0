import { computed, inject, type Signal } from '@angular/core';
import { BY_VALUE } from '../../open-project/by-value';
import { OpenProject } from '../../open-project/open-project';
import { remote } from '../../ui/remote';
import { Browsing } from './browsing';
import { Display } from './display';

/** The texts of the totals row by column, or null while it is off. Call it where `inject` works. */
export function totalsRow(): Signal<Record<string, string> | null> {
  const project = inject(OpenProject);
  const display = inject(Display);
  const browsing = inject(Browsing);
  const isShown = computed(() => display.layout().showTotals);
  // It follows the rows, so that it never delays them.
  const asked = computed(() => {
    if (!isShown() || !browsing.rows.isOpen()) return undefined;
    const { fields, extras } = display.rowContent();
    const view = { ...browsing.inputOf(), toggled: [], expandToLevel: null };
    return {
      question: { view, fields, costs: extras.includes('costs') },
      revision: browsing.rows.revision(),
    };
  }, BY_VALUE);
  const totals = remote(asked, ({ question }, signal) => project.fieldsApi.totals(question, signal));

  return computed(() => {
    if (!isShown()) return null;
    const group = totals.error() ? undefined : totals.value();
    const textOf = (id: string): string =>
      (group && display.kinds().get(id)?.total?.(group, display.unitLengths())) ?? '';
    return Object.fromEntries(display.columnIds().map((id) => [id, textOf(id)]));
  });
}
