import { DialogRef } from '@angular/cdk/dialog';
import { ChangeDetectionStrategy, Component, inject, linkedSignal, signal } from '@angular/core';
import { RequestError } from '@longpole/client';
import { Icon } from '../../ui/icon';
import { Mistake } from '../../ui/mistake';
import { colourOptions } from '../dialogs/colours';
import { Display } from '../state/display';
import { type ColourRule, MOST_RULES } from '../state/looks';
import { OpenProject } from '../state/open-project';
import { withFieldIds, withFieldNames } from './lasting-names';

const NEW_RULE: ColourRule = { test: '', target: 'row', colour: '#d9a514' };

@Component({
  selector: 'lp-rules-dialog',
  imports: [Icon, Mistake],
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './rules-dialog.html',
  styles: `
    .dialog {
      --width: 760px;
      gap: 8px;
    }
    .line {
      display: flex;
      gap: 6px;
      align-items: center;
    }
    .swatch {
      flex: none;
      width: 14px;
      height: 14px;
      border-radius: 3px;
    }
    select {
      max-width: 150px;
    }
  `,
})
export class RulesDialog {
  protected readonly dialog = inject(DialogRef);
  protected readonly display = inject(Display);
  private readonly project = inject(OpenProject);
  private readonly given = this.display
    .layout()
    .rules.map((rule) => ({ ...rule, test: withFieldNames(rule.test, this.project.customFields()) }));

  protected readonly mostRules = MOST_RULES;
  protected readonly colourOptions = colourOptions;
  protected readonly rules = signal<readonly ColourRule[]>(this.given.length > 0 ? this.given : [NEW_RULE]);
  protected readonly mistakes = linkedSignal<unknown, (RequestError | null)[]>({ source: this.rules, computation: () => [] });

  protected add(): void {
    this.rules.update((rules) => [...rules, NEW_RULE]);
  }

  protected change(index: number, changes: Partial<ColourRule>): void {
    this.rules.update((rules) => rules.with(index, { ...rules[index], ...changes }));
  }

  protected raise(index: number): void {
    this.rules.update((rules) => rules.toSpliced(index - 1, 2, rules[index], rules[index - 1]));
  }

  protected async apply(): Promise<void> {
    const rules = this.rules();
    const mistakes = await Promise.all(rules.map(({ test }) => this.project.fieldsApi.mistakeIn(test).catch(RequestError.from)));
    if (mistakes.some(Boolean)) return this.mistakes.set(mistakes);
    const lasting = rules.map((rule) => ({ ...rule, test: withFieldIds(rule.test.trim(), this.project.customFields()) }));
    this.display.change({ rules: lasting.filter(({ test }) => test) });
    this.dialog.close();
  }
}
