import { ChangeDetectionStrategy, Component, computed, input, model } from '@angular/core';
import type { ProjectField } from '@longpole/client';
import { ConditionEditor } from '@longpole/gantt';
import type { FilterGroup, FilterRule } from '../../open-project/filter-tree';
import { Icon } from '../../ui/icon';
import { localField } from '../columns/local-conditions';

export const NEW_RULE: FilterRule = { field: 'name', condition: null };

/** Edits a group of rules, and the groups inside it with copies of itself. */
@Component({
  selector: 'lp-filter-group-editor',
  imports: [ConditionEditor, Icon],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { role: 'group' },
  templateUrl: './filter-group-editor.html',
  styleUrl: './filter-group-editor.css',
})
export class FilterGroupEditor {
  readonly group = model.required<FilterGroup>();
  readonly fields = input.required<readonly ProjectField[]>();

  protected readonly localFields = computed(() => this.fields().map(localField));
  protected readonly matches = ['all', 'any', 'none'] as const;

  protected isRule(node: FilterRule | FilterGroup): node is FilterRule {
    return 'field' in node;
  }

  protected setMatch(index: number): void {
    this.group.update((group) => ({ ...group, match: this.matches[index] }));
  }

  protected addRule(): void {
    this.setRules([...this.group().rules, NEW_RULE]);
  }

  protected addGroup(): void {
    this.setRules([
      ...this.group().rules,
      { match: this.group().match === 'all' ? 'any' : 'all', rules: [NEW_RULE] },
    ]);
  }

  protected change(index: number, changes: Partial<FilterRule> | FilterGroup): void {
    const { rules } = this.group();
    this.setRules(rules.with(index, { ...rules[index], ...changes }));
  }

  protected remove(index: number): void {
    this.setRules(this.group().rules.toSpliced(index, 1));
  }

  private setRules(rules: FilterGroup['rules']): void {
    this.group.update((group) => ({ ...group, rules }));
  }
}
